namespace Epi;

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

internal sealed record Paragraph(Phrase Words, bool Strong = false) : Block
{
    public string Text => Words.ToString();
}

/// <summary>Data that take another form in each medium, as an estimate is a sentence on a screen and a row in a file.</summary>
internal sealed record View(Func<Medium, Block> Form) : Block
{
    public static View Statement(Phrase sentence, Func<Grid> row, bool strong = true) =>
        new(medium => medium == Medium.File ? row() with { IsStatement = true } : new Paragraph(sentence, strong));
}

/// <summary>One of the things that a row is about, such as its sex or its term.</summary>
/// <param name="Name">What its column is called.</param>
/// <param name="Value">Its value. A date is year first.</param>
/// <param name="Order">Its place among the values of that column.</param>
internal sealed record KeyValue(string Name, string Value, int Order = 0)
{
    /// <summary>Whether it is one of the user's variables, and not a word of Epi's.</summary>
    public bool IsVariable { get; init; }

    /// <summary>The code behind the value, if that is a label.</summary>
    public string? Code { get; init; }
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

/// <summary>What is to be said of a result. The remedy, which may be in C#, is apart, for a medium that must do without it.</summary>
internal record Note(NoteKind Kind, Phrase Says, string? Code = null, Phrase Remedy = default) : Block
{
    public string Text => Says.Then(Remedy).ToString();

    public string Lead => Kind == NoteKind.Remark ? "" : $"{Kind} ({Code}): ";

    public string Whole => Lead + Text;
}

/// <summary>A note that is no fault. A routine one says only that all is well, and a document leaves it out.</summary>
internal sealed record Remark(Phrase Says, bool IsRoutine = false) : Note(NoteKind.Remark, Says);

/// <summary>A table. Its first column names the rows.</summary>
internal sealed record Grid(IReadOnlyList<GridColumn> Columns, IReadOnlyList<Cell[]> Rows) : Block
{
    /// <summary>A table of words only.</summary>
    [OverloadResolutionPriority(-1)]
    public Grid(IReadOnlyList<GridColumn> columns, IReadOnlyList<string[]> rows)
        : this(columns, rows.Select(row => Array.ConvertAll(row, text => new Cell(text))).ToArray()) { }

    /// <summary>How many rows a screen shows, from the two ends. A file holds them all.</summary>
    public int MostShown { get; init; } = int.MaxValue;

    /// <summary>Whether it is the one row of an estimate or a test, which is a sentence in any other medium.</summary>
    public bool IsStatement { get; init; }
}

/// <summary>
/// A cell as it is shown, and the numbers behind it at full precision: none, one, or a pair such as two limits.
/// </summary>
internal readonly record struct Cell(Phrase Words, double? First = null, double? Second = null)
{
    public string Text => Words.ToString();

    /// <summary>The date or time that the text spells, for a file that has dates of its own.</summary>
    public DateTime? Date { get; init; }

    /// <summary>For the name of a group by several variables: its value of each, which a file gives a column.</summary>
    public KeyValue[]? Keys { get; private init; }

    /// <summary>A cell that has no value.</summary>
    public static Cell Blank { get; } = new("–");

    public static implicit operator Cell(string text) => new(text);

    public static implicit operator Cell(long count) => new(Digits.Count(count), count);

    public static Cell Of(DateTime date, string format) =>
        new(date.ToString(format, CultureInfo.InvariantCulture)) { Date = date };

    public static Cell Of(string name, KeyValue[] keys) =>
        new(name) { Keys = keys.Count(key => key.IsVariable) > 1 ? Array.FindAll(keys, key => key.IsVariable) : null };

    public static Cell Of(double value) => new(Digits.Of(value), value);

    public static Cell Short(double value) => new(Digits.Short(value), value);

    public static Cell Amount(double value) => new(Digits.Amount(value), value);

    public static Cell Percent(double share) => new(Digits.Percent(share), share);

    public static Cell P(double p) => new($"{new Quantity(p, Rounding.P)}", p);

    /// <summary>A sum of time at risk, or of people. On paper, those with fractions all have one decimal.</summary>
    public static Cell PersonTime(double time) => new($"{new Quantity(time, Rounding.PersonTime)}", time);
}

/// <summary>A column of numbers, set to the right, or of words. Neighbors with the same group share a title above.</summary>
internal sealed record GridColumn(string Title, bool Numeric = true, string Group = "")
{
    /// <summary>What to call the two numbers of a cell, where a file gives each a column.</summary>
    public (string First, string Second) Pair { get; init; } = ("lower", "upper");

    /// <summary>The column whose cells each name a measure. Its title says nothing of its table.</summary>
    public static GridColumn Measures { get; } = Words("Measure") with { NamesMeasures = true };

    public bool NamesMeasures { get; private init; }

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
