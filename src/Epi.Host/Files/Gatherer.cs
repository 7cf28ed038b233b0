namespace Epi.Host.Files;

/// <summary>
/// One pass over a table's rows: keeps the people's cells in the wanted columns, and an account of the other rows.
/// </summary>
internal sealed class Gatherer(string name, Header header, ReadChoices choices, int[] columns)
{
    public const string PossibleTotals = "possible-totals";

    private const int MostKept = 1000;

    private readonly Margins margins = new(header);

    // Row numbers run on by one except after a row that is not a person, so only the jumps are kept.
    private readonly List<(int Row, long Number)> jumps = [];
    private readonly List<long> shortRows = [],
        doubtful = [];
    private long expected = -1;
    private int count;

    public ColumnBuilder[] Builders { get; } = Array.ConvertAll(columns, _ => new ColumnBuilder());

    public List<RowSetAside> SetAside { get; } = [];

    public IEnumerable<Warning> Warnings
    {
        get
        {
            if (doubtful.Count > 0)
            {
                yield return new(
                    PossibleTotals,
                    $"In {name}, {Rows(doubtful)} may hold totals, but counted as people. "
                        + "To leave rows out, give Read their numbers as skipRows; to confirm them, as keepRows."
                );
            }

            if (shortRows.Count > 0)
                yield return new(
                    "short-rows",
                    $"In {name}, fields are lacking at the end of {Rows(shortRows)}, and count as missing."
                );
        }
    }

    public long RowNumber(int row) => jumps.FindLast(jump => jump.Row <= row) is var last ? last.Number + row - last.Row : 0;

    /// <summary>Counts a person whose cells the caller adds.</summary>
    public void Count(long number)
    {
        if (number != expected)
            jumps.Add((count, number));
        expected = number + 1;
        if (++count > FileLimits.Rows)
            throw TooManyRows();
    }

    /// <summary>Takes a row that is not blank and is not near the end.</summary>
    public void Take(SheetRow row) => Take(row, margins.Anywhere(row));

    /// <summary>Takes the last rows.</summary>
    public void Finish(List<SheetRow> rows)
    {
        var reasons = margins.AtEnd(rows, whole: count == 0);
        for (var i = 0; i < rows.Count; i++)
            Take(rows[i], reasons[i]);
    }

    private static string Rows(List<long> numbers) =>
        (numbers.Count == 1 ? "row " : "rows ")
        + (
            numbers.Count < MostKept
                ? Words.Some(numbers.ConvertAll(Digits.Count), 5)
                : $"{string.Join(", ", numbers.Take(5).Select(Digits.Count))} and many more"
        );

    private void Take(SheetRow row, string? reason)
    {
        if (reason is not null && !choices.Keeps(row.Number))
        {
            if (SetAside.Count < MostKept)
                SetAside.Add(new(row.Number, reason, row.Text));
            return;
        }

        Check(row);
        if (row.Cells.Length < header.Row.Extent && shortRows.Count < MostKept)
            shortRows.Add(row.Number);
        if (doubtful.Count < MostKept && !choices.Keeps(row.Number) && MayBeTotals(row))
            doubtful.Add(row.Number);
        Count(row.Number);
        for (var i = 0; i < columns.Length; i++)
            Builders[i].Add(row[header.Fields[columns[i]]]);
    }

    private static bool MayBeTotals(SheetRow row) =>
        Totals.LabelIn(row) is >= 0 and var at
        && (Totals.Label(row[at]) == true || Notation.Same(row[at], "sum"))
        && (at == row.First || row.Count(CellKind.Date) == 0);

    private void Check(SheetRow row)
    {
        var (width, named) = (header.Row.Cells.Length, header.Number == 0 ? header.Row.Cells.Length : header.Row.Extent);
        if (
            row.Extent > width
            || (row.Cells.Length > Math.Max(width, header.Shape.Length) && (row.Extent > named || IsShifted(row)))
        )
        {
            var text = string.Join(choices.Separator ?? ',', row.Cells);
            var extra = row.Extent > width && text.Length > 40 ? $", with {Words.Quote(row[row.Extent - 1])} at its end" : "";
            throw new UnreadableException(
                $"In {name}, row {Digits.Count(row.Number)} has {Words.Counted(row.Cells.Length, "field")} and the header has "
                    + $"{Digits.Count(width)}: {Words.Quote(text)}{extra}.",
                "Remove the extra field, or put quotes around a value that holds the separator. If the header is not "
                    + $"row {Digits.Count(header.Number)} or the separator is another, give Read headerRow or separator."
            );
        }

        foreach (var (column, lastLine) in row.Breaks)
        {
            if (choices.Keeps(row.Number) || !StartsRow(lastLine, column))
                continue;
            throw new UnreadableException(
                $"In {name}, a quote in row {Digits.Count(row.Number)} is closed only in a later line, "
                    + "which looks like another person: "
                    + $"{Words.Quote(row[column].ReplaceLineEndings(" "))}.",
                $"Close it or remove it. If it is one value, give Read keepRows: [{Digits.Count(row.Number)}]."
            );
        }
    }

    // A blank field too many is a trailing separator, unless the cells before it have moved into columns of another kind.
    private bool IsShifted(SheetRow row) =>
        row.Extent == header.Row.Extent
        && !header.Shape.IsAlwaysFilled(row.Extent - 1)
        && (
            (row.Kind(row.Extent - 1) > CellKind.Text && !header.Shape.IsMostlyFilled(row.Extent - 1))
            || Enumerable
                .Range(0, row.Extent)
                .Any(column =>
                    row.Kind(column) >= CellKind.Text
                    && header.Shape.Usual(column) != CellKind.Blank
                    && row.Kind(column) != header.Shape.Usual(column)
                )
        );

    // Two stray quotes in one column make one valid field of the lines between them, which then ends with the start of a row.
    private bool StartsRow(string line, int column) =>
        line.Split(choices.Separator ?? ',') is var last
        && column > 0
        && last.Length == column + 1
        && new SheetRow(0, Array.ConvertAll(last, part => part.Trim())) is var start
        && Enumerable.Range(0, column).Where(header.Shape.IsTyped).ToArray() is [_, ..] typed
        && typed.All(i => start.Kind(i) != CellKind.Text)
        && typed.Any(i => start.Kind(i) == header.Shape.Usual(i));

    private UnreadableException TooManyRows() =>
        new($"{name} has more than {Digits.Count(FileLimits.Rows)} rows.", "Let a database count the rows: see LineListOf.");
}
