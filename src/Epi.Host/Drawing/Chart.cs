namespace Epi.Host.Drawing;

internal readonly record struct Point(double X, double Y);

internal enum Shape
{
    Dot,
    Ring,
    Square,
    Diamond,
    Cross,
    Tick,
    Left,
    Right,
    Up,
    Down,
}

/// <summary>
/// Something drawn, in its axes' positions. Marks of one series look alike, and one with a name is in the legend.
/// </summary>
internal abstract record Mark(int Series = 0, string? Name = null)
{
    /// <summary>Strokes, each through its points.</summary>
    internal sealed record Lines(Point[][] Strokes) : Mark;

    /// <summary>A faint line to read others against.</summary>
    internal sealed record Guide(Point From, Point To) : Mark;

    /// <summary>The area between two lines that have the same X.</summary>
    internal sealed record Band(Point[] Lower, Point[] Upper) : Mark;

    /// <summary>Boxes, each from its lower left corner to its upper right.</summary>
    internal sealed record Bars((Point From, Point To)[] Boxes) : Mark;

    internal sealed record Dots(Shape Shape, Point[] Points) : Mark
    {
        /// <summary>Each one's area as a share of the largest, if they differ.</summary>
        public double[]? Areas { get; init; }
    }

    /// <summary>A pooled estimate: a diamond as wide as its interval.</summary>
    internal sealed record Diamond(Point Left, Point Middle, Point Right) : Mark;
}

/// <summary>The one description of a picture, from which the terminal's text and the SVG are both drawn.</summary>
internal abstract record Graphic(string Title, string Caption) : Figure
{
    /// <summary>The numbers that are drawn, for a file. They are set out only when asked for.</summary>
    public required Func<Grid> Data { get; init; }

    public sealed override IEnumerable<TextLine> Lines(int width) =>
        [.. TextLayout.Lines([new Heading(Title)], width), .. Drawn(width), .. TextLayout.Lines([new Remark(Caption)], width)];

    /// <summary>The same with each title that is given: its own, and those of its axes if it has any.</summary>
    public virtual Graphic Titled(string? title, string? x, string? y) => this with { Title = title ?? Title };

    protected abstract IEnumerable<TextLine> Drawn(int width);
}

/// <summary>A table under a chart, with a column beneath each tick of its axis.</summary>
internal sealed record AxisTable(string Title, (string Name, string[] Values)[] Rows);

/// <summary>Marks between two axes, the first drawn lowest.</summary>
internal sealed record Chart(string Title, string Caption, Axis X, Axis Y, Mark[] Marks) : Graphic(Title, Caption)
{
    /// <summary>Whether a step across must be as long as a step up.</summary>
    public bool IsSquare { get; init; }

    public AxisTable? Below { get; init; }

    public override Graphic Titled(string? title, string? x, string? y) =>
        this with
        {
            Title = title ?? Title,
            X = X with { Title = x ?? X.Title },
            Y = Y with { Title = y ?? Y.Title },
        };

    protected override IEnumerable<TextLine> Drawn(int width) => TextChart.Lines(this, width);
}

/// <summary>A box of a flow diagram, with the lines of the box that branches off above it, if one does.</summary>
internal sealed record Stage(string[] Lines, string[] Leaving);

/// <summary>Boxes joined by arrows from top to bottom, with those who leave set off to the side.</summary>
internal sealed record FlowChart(string Title, string Caption, Stage[] Stages) : Graphic(Title, Caption)
{
    protected override IEnumerable<TextLine> Drawn(int width) => TextFlow.Lines(this, width);
}

internal sealed record Pie(string Name, string[] Slices);

/// <summary>Circles cut into equal, named slices. A name has the same look in every circle.</summary>
internal sealed record Pies(string Title, string Caption, Pie[] Items) : Graphic(Title, Caption)
{
    public string[] Names => [.. Items.SelectMany(pie => pie.Slices).Distinct()];

    /// <summary>What is written on a slice: its name if all are short, or else a number that a key explains.</summary>
    public string Label(string name) => NeedsKey ? Digits.Count(Array.IndexOf(Names, name) + 1) : name;

    public bool NeedsKey => Names.Any(name => Cells.Width(Cells.Safe(name)) > 2);

    protected override IEnumerable<TextLine> Drawn(int width) => TextPies.Lines(this, width);
}
