namespace Epi.Host.Files;

/// <summary>The row that names a table's columns, found among the first rows of a file that are not blank.</summary>
internal sealed class Header
{
    private readonly bool isQuoted;

    private Header(List<SheetRow> head, int index, long number)
    {
        var first = index + 1 + (index < 0 ? 0 : Subheadings.After(head, index));
        (Number, Above, Shape) = (number, head[..Math.Max(0, index)], new TableShape(head, first));
        (Headings, Below) = (head[(index + 1)..first], head[first..]);
        var cells = index < 0 ? new string[head.Max(row => row.Cells.Length)] : (string[])head[index].Cells.Clone();
        if (index >= 0 && HasRowNames(head[index], Below))
            cells = ["", .. cells];
        Row = new(number, index < 0 ? Array.ConvertAll(cells, _ => "") : [.. cells]);

        // Where groups are named above the header, a name that belongs to no group is often merged up into that row.
        var groups = index > 0 && head[index - 1] is { Filled: > 1 } above && above.Number == number - 1 ? above : null;
        var (names, fields) = (new List<string>(), new List<int>());
        for (var field = 0; field < cells.Length; field++)
        {
            var name = Row[field] == "" ? ChoiceAt(field) : Row[field];
            if (name == "" && Below.TrueForAll(row => row[field] == ""))
                continue;
            if (name == "")
                name = groups?[field] ?? "";
            names.Add(index < 0 ? $"column{Digits.Count(field + 1)}" : name);
            fields.Add(field);
        }

        (Names, Fields) = ([.. names], [.. fields]);
        isQuoted = index >= 0 && head[index].IsQuoted;
    }

    /// <summary>Its row's number, or 0 if the file has no header.</summary>
    public long Number { get; }

    public SheetRow Row { get; }

    /// <summary>The columns, less those with no name and no values.</summary>
    public string[] Names { get; }

    /// <summary>Each column's place in a row.</summary>
    public int[] Fields { get; }

    public List<SheetRow> Above { get; }

    /// <summary>The further rows of headings under the names.</summary>
    public List<SheetRow> Headings { get; }

    /// <summary>The first rows of the table, after those.</summary>
    public List<SheetRow> Below { get; }

    public TableShape Shape { get; }

    /// <summary>The rows that were taken for titles or names, yet look like the people below them.</summary>
    public long[] Doubted { get; private init; } = [];

    /// <summary>Takes from the rows those that are not blank, until there are enough to find the header by.</summary>
    public static List<SheetRow> Head(Func<SheetRow?> next, ReadChoices choices)
    {
        var (head, counted, cells) = (new List<SheetRow>(), 0, 0);
        while (counted < 5 || (counted < 2 * HeaderGuess.LastCandidate && cells < 200_000))
        {
            if (next() is not { } row || row.Number > choices.LastRow)
                break;
            if (row.Filled == 0 || choices.Skips(row.Number))
                continue;
            head.Add(row);
            if (row.Number >= (choices.HeaderRow ?? 0))
                (counted, cells) = (counted + 1, cells + row.Cells.Length);
        }

        return head;
    }

    public static Header Find(List<SheetRow> head, int? given, string name)
    {
        if (head.Count == 0)
            throw new UnreadableException(
                $"{name} is empty.",
                "Put the columns' names in the first row, and one person in each row below."
            );
        if (given == 0)
            return new(head, -1, 0);
        if (given is null)
            return Guessed(head, name);
        var index = head.FindIndex(row => row.Number == given);
        return index >= 0
            ? new(head, index, head[index].Number)
            : throw new UnreadableException(
                $"In {name}, row {given.Value} holds nothing.",
                "Give as headerRow the row that names the columns, from 1."
            );
    }

    /// <summary>
    /// Whether a row is a person whatever it holds. Nobody puts quotes around every field of a note or a blank line and not
    /// around the names, so that is how <c>Save</c> writes a doubtful row, and how others write a lone missing value.
    /// </summary>
    public bool Vouches(SheetRow row) =>
        row.IsQuoted && row.Cells.Length == Row.Cells.Length && (!isQuoted || (row.Cells.Length == 1 && row.Filled == 0));

    private static Header Guessed(List<SheetRow> head, string name)
    {
        var index = Subheadings.HeaderOf(head, HeaderGuess.Of(head));
        var (row, below) = (head[index], new TableShape(head, index + 1 + Subheadings.After(head, index)));
        var number = Digits.Count(row.Number);
        if (HeaderGuess.IsPerson(row, below))
        {
            var titles = index == 0 ? "" : $" and skipRows: [{string.Join(", ", head[..index].Select(title => title.Number))}]";
            throw new UnreadableException(
                $"In {name}, row {number} looks like a person, and not like the columns' names: {Words.Quote(row.Text)}.",
                $"If no row has the names, give Read headerRow: 0{titles}. If this one does, give headerRow: {number}."
            );
        }

        var doubted = head[..index].FindAll(title => HeaderGuess.Likeness(title, below) > 0);
        var repeated = row.Columns.Count(column => below.Repeats(row, column) > 0);
        if (repeated > 1 && 2 * repeated > row.Filled)
            doubted.Add(row);
        return new(head, index, row.Number) { Doubted = [.. doubted.Select(each => each.Number)] };
    }

    // A column with no name of its own goes by its heading, after its question's name if the heading is not the only such.
    private string ChoiceAt(int field)
    {
        if (Headings is not [var choices, ..] || choices[field] == "")
            return "";
        var isOnly = choices.Cells.Concat(Row.Cells).Count(cell => Notation.Same(cell, choices[field])) == 1;
        return isOnly ? choices[field] : $"{Row.Cells.Take(field).LastOrDefault(name => name != "")} - {choices[field]}";
    }

    // R's write.table leaves the column of row names out of the header.
    private static bool HasRowNames(SheetRow names, List<SheetRow> below) =>
        names.StartsQuoted
        && below.TrueForAll(row => row.StartsQuoted && row.Cells.Length == names.Cells.Length + 1)
        && below.Exists(row => row.Extent > names.Cells.Length)
        && below.DistinctBy(row => row[0]).Count() == below.Count;
}
