namespace Epi.Host.Files;

/// <summary>The row that names a table's columns, found among the first rows of a file that are not blank.</summary>
internal sealed class Header
{
    private const int LastCandidate = 100,
        LongestPreamble = 15;

    private Header(List<SheetRow> head, int index, long number)
    {
        (Number, Above, Shape) = (number, head[..Math.Max(0, index)], new TableShape(head, index + 1));
        Below = head[(index + 1)..];
        var cells = index < 0 ? new string[head.Max(row => row.Cells.Length)] : (string[])head[index].Cells.Clone();
        if (index >= 0 && HasRowNames(head[index], Below))
            cells = ["", .. cells];
        Row = new(number, index < 0 ? Array.ConvertAll(cells, _ => "") : [.. cells]);

        // Where groups are named above the header, a name that belongs to no group is often merged up into that row.
        var groups = index > 0 && head[index - 1] is { Filled: > 1 } above && above.Number == number - 1 ? above : null;
        var (names, fields) = (new List<string>(), new List<int>());
        for (var field = 0; field < cells.Length; field++)
        {
            if (Row[field] == "" && Below.TrueForAll(row => row[field] == ""))
                continue;
            names.Add(
                index < 0 ? $"column{Digits.Count(field + 1)}"
                : Row[field] == "" ? groups?[field] ?? ""
                : Row[field]
            );
            fields.Add(field);
        }

        (Names, Fields) = ([.. names], [.. fields]);
    }

    /// <summary>Its row's number, or 0 if the file has no header.</summary>
    public long Number { get; }

    public SheetRow Row { get; }

    /// <summary>The columns, less those with no name and no values.</summary>
    public string[] Names { get; }

    /// <summary>Each column's place in a row.</summary>
    public int[] Fields { get; }

    public List<SheetRow> Above { get; }

    /// <summary>The first rows of the table.</summary>
    public List<SheetRow> Below { get; }

    public TableShape Shape { get; }

    /// <summary>Takes from the rows those that are not blank, until there are enough to find the header by.</summary>
    public static List<SheetRow> Head(Func<SheetRow?> next, ReadChoices choices)
    {
        var (head, counted, cells) = (new List<SheetRow>(), 0, 0);
        while (
            (counted < 5 || (counted < 2 * LastCandidate && cells < 200_000))
            && next() is { } row
            && !(row.Number > choices.LastRow)
        )
        {
            if (row.Filled == 0 || choices.Skips(row.Number))
                continue;
            head.Add(row);
            if (!(row.Number < choices.HeaderRow))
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
        var index = given is null ? Guess(head) : head.FindIndex(row => row.Number == given);
        return index >= 0
            ? new(head, index, head[index].Number)
            : throw new UnreadableException(
                $"In {name}, row {Digits.Count(given ?? 0)} holds nothing.",
                "Give as headerRow the row that names the columns, from 1."
            );
    }

    private static int Guess(List<SheetRow> head)
    {
        var (best, top) = (0, default(Fit));
        for (var i = 0; i < Math.Min(head.Count, LastCandidate); i++)
        {
            var fit = Fit.Of(head[i], new TableShape(head, i + 1), first: i == 0);
            var apart = i > 0 && (head[i].Number > head[i - 1].Number + 1 || head[i].Cells.Length != head[best].Cells.Length);

            // A row that covers the table gives way only to one that plainly names its numbers and answers.
            if (
                i == 0
                || (
                    top.Covers
                        ? fit.NamesTyped && (fit.Score > top.Score || (fit.Score == top.Score && apart))
                        : fit.Score > top.Score
                )
            )
                (best, top) = (i, fit);
            if (i > best && fit.Covers && !HasGapSoon(head, i))
                break;
        }

        return best;
    }

    // A block of details above a narrow table looks like rows of it, until the blank row that ends the block.
    private static bool HasGapSoon(List<SheetRow> head, int index) =>
        Math.Min(head.Count - 1, LongestPreamble) is var last
        && index < last
        && head[last].Number - head[index].Number > last - index;

    // R's write.table leaves the column of row names out of the header.
    private static bool HasRowNames(SheetRow names, List<SheetRow> below) =>
        names.StartsQuoted
        && below.Count > 0
        && below.TrueForAll(row => row.StartsQuoted && row.Cells.Length == names.Cells.Length + 1)
        && below.Exists(row => row.Extent > names.Cells.Length)
        && below.DistinctBy(row => row[0]).Count() == below.Count;

    /// <summary>How well a row would do as the names of the rows below it.</summary>
    private readonly record struct Fit(int Score, bool Covers, bool NamesTyped)
    {
        public static Fit Of(SheetRow row, TableShape below, bool first)
        {
            var (score, used, unnamed, typed, typedNames, seen) = (0, 0, 0, 0, 0, new HashSet<string>());
            for (var column = 0; column < Math.Max(below.Width, row.Extent); column++)
            {
                if (below.Width > 0 && !below.IsMostlyFilled(column))
                    continue;
                var isName =
                    (
                        row.Kind(column) == CellKind.Text
                        || (first && row.Kind(column) == CellKind.Answer && row[column].Length == 1)
                    )
                    && (first || below.Repeats(row, column) < 2 || below.IsTyped(column))
                    && seen.Add(row[column]);
                used++;
                unnamed += row[column] == "" && column > 0 ? 1 : 0;
                typed += below.IsTyped(column) && (column > 0 || row[column] != "") ? 1 : 0;
                typedNames += isName && below.IsTyped(column) ? 1 : 0;
                score += isName
                    ? below.IsTyped(column)
                        ? 9
                        : 5
                    : row[column] == ""
                        ? 0
                        : 1;
            }

            return new(score, 4 * unnamed < used, typedNames > 0 && 4 * typedNames > 3 * typed);
        }
    }
}
