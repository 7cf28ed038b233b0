namespace Epi.Host.Files;

/// <summary>
/// One pass over a table's rows: keeps the people's cells in the wanted columns, and an account of the other rows.
/// </summary>
internal sealed class Gatherer(string name, Header header, ReadChoices choices, int[] columns)
{
    private const int MostKept = 1000;

    private readonly Margins margins = new(header);

    // Row numbers run on by one except after a row that is not a person, so only the jumps are kept.
    private readonly List<(int Row, long Number)> jumps = [];
    private readonly List<long> shortRows = [],
        possibleTotals = [],
        possibleNotes = [];
    private long expected = -1;
    private int count;

    public ColumnBuilder[] Builders { get; } = Array.ConvertAll(columns, _ => new ColumnBuilder());

    public List<RowSetAside> SetAside { get; } = [];

    /// <summary>The rows that may have been taken for the wrong thing. They are told when the file is read.</summary>
    public IEnumerable<Warning> Doubts
    {
        get
        {
            if (header.Doubted is not [])
                yield return Epi.Warnings.PossiblePeople(name, header.Number, Rows([.. header.Doubted]));
            if (possibleTotals.Count > 0)
                yield return Epi.Warnings.PossibleTotals(name, Rows(possibleTotals));
            if (possibleNotes.Count > 0)
                yield return Epi.Warnings.PossibleNotes(name, Rows(possibleNotes));
        }
    }

    public IEnumerable<Warning> Warnings => shortRows is [] ? Doubts : [.. Doubts, Epi.Warnings.ShortRows(name, Rows(shortRows))];

    public long RowNumber(int row)
    {
        var after = ~jumps.BinarySearch((row, long.MaxValue));
        return after == 0 ? row : jumps[after - 1].Number + row - jumps[after - 1].Row;
    }

    /// <summary>Counts a person whose cells the caller adds.</summary>
    public void Count(long number)
    {
        if (number != expected)
            Jump(number);
        expected = number + 1;
        if (++count > FileLimits.Rows)
            throw TooManyRows();
    }

    /// <summary>Whether a row is more than a blank line, and is not to be skipped.</summary>
    public bool Wants(SheetRow row) =>
        (row.Filled > 0 || header.Vouches(row) || choices.Keeps(row.Number)) && !choices.Skips(row.Number);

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

    // In a table of one column, a blank line may be somebody's missing value, so it is not passed over in silence.
    private void Jump(long number)
    {
        jumps.Add((count, number));
        if (header.Fields.Length > 1 || expected < 0)
            return;
        for (var blank = expected; blank < number && SetAside.Count < MostKept; blank++)
            if (!choices.Skips(blank) && !SetAside.Exists(row => row.Row == blank))
                SetAside.Add(new(blank, "blank", ""));
    }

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
        if (!choices.Keeps(row.Number) && !header.Vouches(row))
            Doubt(row);
        Count(row.Number);
        for (var i = 0; i < columns.Length; i++)
            Builders[i].Add(row.Shown(header.Fields[columns[i]]));
    }

    private void Doubt(SheetRow row)
    {
        if (possibleTotals.Count < MostKept && margins.MayBeTotals(row))
            possibleTotals.Add(row.Number);
        else if (possibleNotes.Count < MostKept && margins.MayBeNote(row))
            possibleNotes.Add(row.Number);
    }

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
                $"In {name}, row {row.Number} has {Words.Counted(row.Cells.Length, "field")} and the header has "
                    + $"{width}: {Words.Quote(text)}{extra}.",
                "Remove the extra field, or put quotes around a value that holds the separator. If the header is not "
                    + $"row {header.Number} or the separator is another, give Read headerRow or separator."
            );
        }

        foreach (var (column, lastLine) in row.Breaks)
        {
            if (choices.Keeps(row.Number) || header.Vouches(row) || !StartsRow(lastLine, column))
                continue;
            throw new UnreadableException(
                $"In {name}, a quote in row {row.Number} is closed only in a later line, "
                    + "which looks like another person: "
                    + $"{Words.Quote(row[column].ReplaceLineEndings(" "))}.",
                $"Close it or remove it. If it is one value, give Read keepRows: [{row.Number}]."
            );
        }
    }

    // A blank field too many is a trailing separator, unless the cells before it have moved into columns of another kind.
    private bool IsShifted(SheetRow row)
    {
        var (shape, last) = (header.Shape, row.Extent - 1);
        if (row.Extent != header.Row.Extent || shape.IsAlwaysFilled(last))
            return false;
        bool IsMisplaced(int column) =>
            row.Kind(column) >= CellKind.Text && shape.Usual(column) != CellKind.Blank && row.Kind(column) != shape.Usual(column);
        return (row.Kind(last) > CellKind.Text && !shape.IsMostlyFilled(last)) || row.Columns.Any(IsMisplaced);
    }

    // Two stray quotes in one column make one valid field of the lines between them, which then ends with the start of a row.
    private bool StartsRow(string line, int column)
    {
        var start = new SheetRow(0, line.Split(choices.Separator ?? ',', StringSplitOptions.TrimEntries));
        var typed = Enumerable.Range(0, column).Where(header.Shape.IsTyped).ToArray();
        return start.Cells.Length == column + 1
            && typed.All(i => start.Kind(i) != CellKind.Text)
            && typed.Any(i => header.Shape.Fits(start, i));
    }

    private UnreadableException TooManyRows() =>
        new($"{name} has more than {FileLimits.Rows} rows.", "Let a database count the rows: see LineListOf.");
}
