namespace Epi;

/// <summary>Anything that Epi prints as text and tables. <c>ToString()</c> gives what the prompt shows.</summary>
public abstract record Printable
{
    private protected Printable() { }

    private string? OwnTitle { get; init; }

    /// <summary>The result as aligned plain text, within 80 columns, the same in every culture.</summary>
    public sealed override string ToString() => TextLayout.Plain(Described());

    /// <summary>The one description of this result, from which every medium draws it.</summary>
    internal abstract IEnumerable<Block> Blocks();

    /// <summary>Its blocks where it stands alone, under the user's title if it was given one.</summary>
    internal Block[] Described()
    {
        Block[] blocks = [.. Blocks()];
        return (OwnTitle, blocks) switch
        {
            (null, _) => blocks,
            (_, [Heading { HoldsFacts: true } own, .. var rest]) =>
            [
                new Heading(OwnTitle),
                .. rest,
                new Note(NoteKind.Remark, $"{own.Text}."),
            ],
            (_, [Heading, .. var rest]) => [new Heading(OwnTitle), .. rest],
            _ => [new Heading(OwnTitle), .. blocks],
        };
    }

    internal virtual Printable WithTitle(string title) => this with { OwnTitle = title };
}

/// <summary>A piece of a result's description. Its strings are plain text, never markup.</summary>
internal abstract record Block;

/// <summary>The title of a result, or of a part of one.</summary>
internal sealed record Heading(string Text) : Block
{
    /// <summary>Whether it gives counts that nothing below it does, and so becomes a note if the user gives another title.</summary>
    public bool HoldsFacts { get; init; }
}

/// <summary>A heading over results: level 0 is a report's title, and 1 to 3 are its parts.</summary>
internal sealed record Section(string Text, int Level) : Block;

internal sealed record Paragraph(string Text, bool Strong = false) : Block
{
    /// <summary>The numbers in the sentence as a table of one row, for files. It is made only when asked for.</summary>
    public Func<Grid>? AsTable { get; init; }

    /// <summary>The text as <see cref="Paper"/> words it, if that differs.</summary>
    public string? OnPaper { get; init; }
}

/// <summary>A block that lays itself out, as a picture does.</summary>
internal abstract record Figure : Block
{
    public abstract IEnumerable<TextLine> Lines(int width);
}

/// <summary>A numbered step of working. Each line is an equation, given as its sides.</summary>
internal sealed record Worked(int Number, string Title, string? Remark, string[][] Lines) : Block;

internal enum NoteKind
{
    Remark,
    Warning,
    Problem,
}

internal sealed record Note(NoteKind Kind, string Text, string? Code = null) : Block
{
    /// <summary>The text as <see cref="Paper"/> words it, if that differs. An empty one leaves the note out.</summary>
    public string? OnPaper { get; init; }

    public string Whole => Kind == NoteKind.Remark ? Text : $"{Kind} ({Code}): {Text}";
}

/// <summary>A table. Its first column names the rows.</summary>
internal sealed record Grid(IReadOnlyList<GridColumn> Columns, IReadOnlyList<Cell[]> Rows) : Block
{
    /// <summary>A table of words only.</summary>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public Grid(IReadOnlyList<GridColumn> columns, IReadOnlyList<string[]> rows)
        : this(columns, rows.Select(row => Array.ConvertAll(row, text => new Cell(text))).ToArray()) { }

    /// <summary>How many rows a screen shows, from the two ends. A file holds them all.</summary>
    public int MostShown { get; init; } = int.MaxValue;

    /// <summary>For a table that may leave rows out: the same with all of them, for a CSV file.</summary>
    public Func<Grid>? InFull { get; init; }

    /// <summary>The same in more rows and less width, for a terminal that this one does not fit.</summary>
    public Grid? Narrow { get; init; }
}

/// <summary>
/// A cell as it is shown, and the numbers behind it at full precision: none, one, or a pair such as two limits.
/// </summary>
internal readonly record struct Cell(string Text, double? First = null, double? Second = null)
{
    /// <summary>The date or time that the text spells, for a file that has dates of its own.</summary>
    public DateTime? Date { get; init; }

    /// <summary>The text as <see cref="Paper"/> rounds it, if that differs.</summary>
    public string? OnPaper { get; init; }

    /// <summary>A cell that has no value.</summary>
    public static Cell Blank { get; } = new("–");

    public static implicit operator Cell(string text) => new(text);

    public static implicit operator Cell(long count) => new(Digits.Count(count), count);

    public static Cell Of(DateTime date, string format) =>
        new(date.ToString(format, System.Globalization.CultureInfo.InvariantCulture)) { Date = date };

    public static Cell Of(double value) => new(Digits.Of(value), value);

    public static Cell Short(double value) => new(Digits.Short(value), value);

    public static Cell Amount(double value) => new(Digits.Amount(value), value);

    public static Cell Percent(double share) => new(Digits.Percent(share), share);

    public static Cell P(double p) => new(Digits.P(p), p) { OnPaper = Paper.P(p) };

    /// <summary>A sum of time at risk, or of people. On paper, those with fractions all have one decimal.</summary>
    public static Cell PersonTime(double time) =>
        Short(time) with
        {
            OnPaper = time is >= 10 and < 1e5 && time % 1 != 0 ? Digits.Fixed(time, 1) : null,
        };
}

/// <summary>A column of numbers, set to the right, or of words. Neighbors with the same group share a title above.</summary>
internal sealed record GridColumn(string Title, bool Numeric = true, string Group = "")
{
    /// <summary>What to call the two numbers of a cell, where a file gives each a column.</summary>
    public (string First, string Second) Pair { get; init; } = ("lower", "upper");

    /// <summary>The title where there is no line for groups.</summary>
    public string Name => Group == "" ? Title : $"{Group}: {Title}";

    /// <summary>Each run of neighbors that share a group: its title, where it starts and how many columns it spans.</summary>
    public static IEnumerable<(string Group, int Start, int Span)> Runs(IReadOnlyList<GridColumn> columns)
    {
        var start = 0;
        while (start < columns.Count)
        {
            var group = columns[start].Group;
            var span = columns.Skip(start).TakeWhile(column => column.Group == group).Count();
            yield return (group, start, span);
            start += span;
        }
    }

    public static GridColumn Words(string title = "") => new(title, Numeric: false);
}
