using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace Epi.Host.Drawing;

/// <summary>A picture as SVG, drawn by OxyPlot, which is loaded only when this class is first used.</summary>
internal sealed class Svg
{
    private const double Size = 13,
        TitleSize = 16,
        Edge = 14,
        LineHeight = 18,
        PieSide = 170,
        FullWidth = 720,
        LeastWidth = 260;

    private readonly double width;

    private readonly SvgText text = new();
    private readonly PlotModel model = new()
    {
        DefaultFont = SvgText.Fonts,
        DefaultFontSize = Size,
        TitleFontSize = TitleSize,
        SubtitleFontSize = Size - 1,
        SubtitleColor = SvgMarks.Faint,
        TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
        TitlePadding = 8,
        ClipTitle = false,
        Background = OxyColors.White,
        Padding = new(Edge),
        PlotAreaBorderThickness = new(0),
        Culture = CultureInfo.InvariantCulture,
    };

    private Svg(double width) => this.width = width;

    private bool IsNarrow => width < 540;

    private double WidestName => IsNarrow ? width / 4 : 170;

    /// <summary>
    /// The svg element. Its ids start with <paramref name="id"/>, so that several can share a page. With less than its usual
    /// <paramref name="room"/>, in pixels, it is laid out anew and its text keeps its size.
    /// </summary>
    public static string Of(Graphic graphic, string id = "epi", double room = double.PositiveInfinity)
    {
        var width = Math.Clamp(room, LeastWidth, graphic is Chart { IsSquare: true } ? 540 : FullWidth);
        return graphic is FlowChart flow ? SvgFlow.Of(flow, width) : new Svg(width).Draw(graphic, id);
    }

    private string Draw(Graphic graphic, string id)
    {
        (model.Title, model.Subtitle) = (
            text.Wrapped(graphic.Title, TitleSize * 1.08, width - (2 * Edge)),
            text.Wrapped(graphic.Caption, Size - 1, width - (2 * Edge))
        );
        if (graphic.Title + graphic.Caption == "")
            (model.Title, model.Subtitle) = (null, null);
        var plotHeight = graphic is Chart chart ? Add(chart) : Add((Pies)graphic);
        string Export(double height) =>
            new SvgExporter
            {
                Width = width,
                Height = height,
                IsDocument = false,
                TextMeasurer = text,
                UseVerticalTextAlignmentWorkaround = true,
            }.ExportToString(model);

        // A trial tells how much the titles, labels and legend take, and the picture is made that much taller.
        var trial = plotHeight + 4000;
        Export(trial);
        var wanted = graphic switch
        {
            Chart { IsSquare: true } => model.PlotArea.Width,
            Pies => plotHeight * model.PlotArea.Width,
            _ => plotHeight,
        };
        var height = Math.Ceiling(trial - model.PlotArea.Height + wanted);
        var svg = XElement.Parse(Export(height));

        // OxyPlot sets the baseline at the foot of each line's box, which leaves no room for descenders.
        foreach (var words in svg.Descendants(SvgText.Space + "text"))
            words.SetAttributeValue("y", -(double)words.Attribute("font-size")! / 4);
        if (graphic is Chart { Below: { } table } above)
            height = AddTable(svg, table, above.X, height);
        return Finished(svg, graphic, id, width, height);
    }

    // Gives the picture's height with the table at its foot.
    private double AddTable(XElement svg, AxisTable table, Axis x, double top)
    {
        var (axis, baseline) = ((FixedAxis)model.Axes[0], top);
        void Write(string words, double room, bool isBold)
        {
            foreach (var line in text.Wrapped(words, Size * 1.08, room).Split('\n'))
            {
                svg.Add(SvgText.Element(line, Edge, baseline, Size, "start", isBold));
                baseline += LineHeight;
            }
        }

        Write(table.Title, model.PlotArea.Right - Edge, isBold: true);
        foreach (var (name, values) in table.Rows)
        {
            foreach (var (tick, value) in x.Ticks.Zip(values).Where(each => axis.Shows(each.First)))
                svg.Add(SvgText.Element(value, axis.Transform(tick.At), baseline, Size, "middle"));
            Write(name, WidestName, isBold: false);
        }

        svg.AddFirst(
            new XElement(
                SvgText.Space + "rect",
                new XAttribute("width", svg.Attribute("width")!.Value),
                new XAttribute("height", baseline),
                new XAttribute("fill", "white")
            )
        );
        return baseline;
    }

    private static string Finished(XElement svg, Graphic graphic, string id, double width, double height)
    {
        foreach (var node in svg.DescendantNodes().OfType<XText>())
            node.Value = SvgText.Restored(node.Value);
        foreach (var link in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "id" or "clip-path"))
            link.Value = link.Value.Replace("clipPath", $"{id}-clip", StringComparison.Ordinal);
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(
            new XElement(svg.Name.Namespace + "title", Cells.Legal(graphic.Title)),
            new XElement(svg.Name.Namespace + "desc", Cells.Legal(graphic.Caption))
        );
        return svg.ToString();
    }

    // Gives the height of the plot itself.
    private double Add(Chart chart)
    {
        var (x, y) = (chart.X, chart.Y);
        var labels = Array.ConvertAll(y.Ticks, Labeled);
        var height = !y.IsRows
            ? 320
            : Math.Max(
                90,
                16 + (labels.Length * ((IsNarrow ? 14 : 8) + (1.2 * Size * labels.Max(tick => tick.Label.Split('\n').Length))))
            );
        Tick[] notes = [.. labels.Where(tick => tick.Note != "").Select(tick => tick with { Label = SvgText.Plain(tick.Note) })];
        Tick[] weights = [.. labels.Where(tick => tick.Weight != "").Select(tick => tick with { Label = tick.Weight })];
        double Widest(IEnumerable<Tick> ticks) => text.Widest(ticks, Size);
        var table = chart.Below?.Rows ?? [];
        var counts = Widest(table.SelectMany(row => row.Values).Select(value => new Tick(0, value)));

        // The table's names stand to the left of the axis, beyond the 50 pixels or so that its labels take.
        var names = Widest(table.Select(row => new Tick(0, text.Wrapped(row.Name, Size * 1.08, WidestName))));
        var indent = Math.Max(0, names + (counts / 2) - 50);
        model.Padding = new(Edge + indent, Edge, Edge, Edge);
        var upright = y.Title == "" ? null : text.Wrapped(y.Title, Size, height, mostLines: 4);
        var room = Math.Max(
            100,
            width
                - 70
                - indent
                - Widest(labels)
                - Widest(notes)
                - Widest(weights)
                - text.MeasureText(upright ?? "", "", Size, 0).Height
        );
        Tick[] across = [.. x.Ticks.Select(tick => tick with { Label = SvgText.Plain(tick.Label) })];
        var closest = Enumerable
            .Zip(across, across.Skip(1))
            .Min(pair => (double?)(x.Share(pair.Second.At) - x.Share(pair.First.At)))
            ?? 1;
        var every = (int)Math.Ceiling((Math.Max(Widest(across), counts) + 4) / (closest * room));

        model.Axes.Add(
            new FixedAxis(x, [.. across.Where((_, i) => i % every == 0)], AxisPosition.Bottom)
            {
                Title = text.Wrapped(x.Title, Size, room, mostLines: 4),
                MajorGridlineStyle = y.IsRows ? LineStyle.Solid : LineStyle.None,
            }
        );
        model.Axes.Add(
            new FixedAxis(y, labels, AxisPosition.Left)
            {
                Title = upright,
                MajorGridlineStyle = y.IsRows ? LineStyle.None : LineStyle.Solid,
            }
        );
        if (notes is not [])
            model.Axes.Add(new FixedAxis(y, notes, AxisPosition.Right));
        if (weights is not [])
            model.Axes.Add(new FixedAxis(y, weights, AxisPosition.Right) { PositionTier = 1 });
        var widestEntry = Math.Max(room - 60, 80);
        foreach (var mark in chart.Marks)
            model.Series.Add(SvgMarks.Of(mark, mark.Name is { } name ? text.Wrapped(name, Size, widestEntry) : null));
        AddLegend(room, table is [] ? LegendPosition.BottomCenter : LegendPosition.TopCenter);
        return height;
    }

    // Where there is no room for a row's figures on the far side, they go under its name.
    private Tick Labeled(Tick tick)
    {
        if (!IsNarrow)
            return tick with { Label = text.Wrapped(tick.Label, Size, width * 0.3, mostLines: 8) };
        var lines = ((string[])[tick.Label, tick.Note, tick.Weight]).Where(words => words != "");
        return new(tick.At, string.Join('\n', lines.Select(words => text.Wrapped(words, Size, width * 0.44, mostLines: 8))));
    }

    // Gives the height of the plot as a share of its width. OxyPlot's own pie series takes the whole plot for one circle.
    private double Add(Pies pies)
    {
        var across = IsNarrow ? 2 : Math.Clamp(pies.Items.Length, 3, 4);
        var side = PieSide * Math.Min(1, width / across / (FullWidth / 4));
        var names = Array.ConvertAll(pies.Items, pie => text.Wrapped(pie.Name, Size, side - 10, mostLines: 3));
        var (shelves, tall) = (
            pies.Items.Chunk(across).ToArray(),
            0.95 + (0.1 * PieSide / side * names.Max(name => name.Split('\n').Length))
        );
        model.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Minimum = 0,
                Maximum = across,
                IsAxisVisible = false,
            }
        );
        model.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Minimum = -tall * shelves.Length,
                Maximum = 0,
                IsAxisVisible = false,
            }
        );
        for (var i = 0; i < pies.Items.Length; i++)
        {
            var center = new Point(
                (i % across) + 0.5 + ((across - shelves[i / across].Length) / 2.0),
                -0.46 - (tall * (i / across))
            );
            foreach (var part in SvgMarks.Slices(pies, pies.Items[i], center))
                model.Annotations.Add(part);
            model.Annotations.Add(SvgMarks.Words(names[i], new(center.X, center.Y - 0.46), VerticalAlignment.Top));
        }

        foreach (var (name, series) in pies.Names.Select((name, i) => (name, i)).Where(_ => pies.NeedsKey))
            model.Series.Add(
                SvgMarks.Of(new Mark.Bars([]) { Series = series }, text.Wrapped($"{pies.Label(name)}: {name}", Size, width - 120))
            );
        AddLegend(width - 60, LegendPosition.BottomCenter);
        return tall * shelves.Length / across;
    }

    // The entries go one under another unless they fit on one line.
    private void AddLegend(double room, LegendPosition position)
    {
        var entries = model.Series.Select(series => series.Title).OfType<string>();
        var length = entries.Sum(entry => text.MeasureText(entry, "", Size, 0).Width + 50);
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = position,
                LegendOrientation = length <= room ? LegendOrientation.Horizontal : LegendOrientation.Vertical,
                LegendFontSize = Size,
                LegendSymbolLength = 24,
                LegendMargin = 2,
                LegendItemSpacing = 16,
                LegendLineSpacing = 4,
                LegendPadding = 4,
            }
        );
    }

    /// <summary>An axis with the ticks that it is given, and a little room so that a mark at its end is drawn whole.</summary>
    private sealed class FixedAxis : LinearAxis
    {
        private readonly Tick[] ticks;

        public FixedAxis(Axis axis, Tick[] ticks, AxisPosition position)
        {
            (this.ticks, Position, Minimum, Maximum, ClipTitle) = (ticks, position, axis.Min, axis.Max, false);
            (AxislineStyle, TickStyle) = axis.IsRows ? (LineStyle.None, TickStyle.None) : (LineStyle.Solid, TickStyle.Outside);
            (AxislineColor, TicklineColor, MajorGridlineColor) = (
                SvgMarks.Faint,
                SvgMarks.Faint,
                OxyColor.FromRgb(232, 232, 232)
            );
            (MinimumDataMargin, MaximumDataMargin, AxisTitleDistance) = (8, 8, 8);
        }

        public bool Shows(Tick tick) => ticks.Any(own => own.At == tick.At);

        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        ) =>
            (majorLabelValues, majorTickValues, minorTickValues) = (
                [.. ticks.Select(tick => tick.At)],
                [.. ticks.Select(tick => tick.At)],
                []
            );

        protected override string FormatValueOverride(double x) => ticks.MinBy(tick => Math.Abs(tick.At - x))?.Label ?? "";
    }
}
