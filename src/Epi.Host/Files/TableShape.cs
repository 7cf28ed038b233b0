namespace Epi.Host.Files;

/// <summary>What the rows of a table usually hold, learned from some of them. Titles and notes stand out against it.</summary>
internal sealed class TableShape
{
    private const int Trial = 60;

    // The rows of the sample that are more than half as full as the fullest.
    private readonly List<SheetRow> rows;
    private readonly CellKind[] usual;
    private readonly int[] filled;

    public TableShape(List<SheetRow> head, int from)
    {
        var sample = head.GetRange(from, Math.Min(head.Count - from, Trial));
        var (fullest, lengths) = (0, new Dictionary<int, int>());
        foreach (var row in sample)
        {
            fullest = Math.Max(fullest, row.Filled);
            var length = row.Cells.Length;
            lengths[length] = lengths.GetValueOrDefault(length) + 1;
            if (lengths[length] > lengths.GetValueOrDefault(Length))
                Length = length;
        }

        rows = sample.FindAll(row => 2 * row.Filled > fullest);
        foreach (var row in rows)
            Width = Math.Max(Width, row.Extent);
        (usual, filled) = (new CellKind[Width], new int[Width]);
        for (var column = 0; column < Width; column++)
        {
            var counts = new int[(int)CellKind.Date + 1];
            foreach (var row in rows)
                counts[(int)row.Kind(column)]++;
            filled[column] = rows.Count - counts[(int)CellKind.Blank];
            usual[column] = Commonest(counts);
        }
    }

    /// <summary>One past the last column that holds anything.</summary>
    public int Width { get; }

    /// <summary>The commonest number of fields in a row.</summary>
    public int Length { get; }

    public CellKind Usual(int column) => column < Width ? usual[column] : CellKind.Blank;

    /// <summary>Whether a column holds numbers, answers or dates, so that words in it are out of place.</summary>
    public bool IsTyped(int column) => Usual(column) > CellKind.Text;

    public bool IsMostlyFilled(int column) => column < Width && 2 * filled[column] > rows.Count;

    /// <summary>Whether every row but one at most, which may be the row in question, has a value in this column.</summary>
    public bool IsAlwaysFilled(int column) => column < Width && filled[column] >= Math.Max(1, rows.Count - 1);

    /// <summary>Whether a column numbers its rows, so that no word can be a value of it.</summary>
    public bool IsSerial(int column)
    {
        var numbers = Numbers(column, except: null);
        double[] steps = [.. numbers.Skip(1).Select((number, i) => number - numbers[i])];
        var mostlyCounts = steps is not [] && 3 * steps.Count(step => step == 1) >= 2 * steps.Length;
        return mostlyCounts || (steps.Length >= 5 && steps.All(step => step > 0 && double.IsInteger(step)));
    }

    public double[] Numbers(int column, SheetRow? except) =>
        [.. rows.Where(row => row.Number != except?.Number).Select(row => Numeral.Of(row[column]).Value).Where(double.IsFinite)];

    /// <summary>What this column holds in the other rows, less any that are copies of this one.</summary>
    public IEnumerable<string> Others(SheetRow row, int column) =>
        rows.Where(other => !other.IsCopyOf(row)).Select(other => other[column]);

    /// <summary>How many of those have this row's value.</summary>
    public int Repeats(SheetRow row, int column) =>
        Others(row, column).Count(cell => cell.Equals(row[column], StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the cell is a number, an answer or a date, in a column of those.</summary>
    public bool Fits(SheetRow row, int column) => IsTyped(column) && row.Kind(column) == Usual(column);

    /// <summary>Whether the cell has a label where such a value belongs, as a header does.</summary>
    public bool Names(SheetRow row, int column) =>
        IsTyped(column)
        && row.Kind(column) is CellKind.Text or CellKind.Answer
        && !Fits(row, column)
        && Wording.IsLabel(row[column])
        && Repeats(row, column) == 0;

    /// <summary>Whether the row has what only a person has: an answer, a date or a level, in a column of those.</summary>
    public bool HasFacts(SheetRow row) =>
        row.Columns.Any(column =>
            Usual(column) == CellKind.Text
                ? Repeats(row, column) > 1 && Totals.Label(row[column]) == TotalsLabel.None
                : Fits(row, column) && Usual(column) != CellKind.Number
        );

    private static CellKind Commonest(int[] counts)
    {
        var (numbers, answers, dates) = (counts[(int)CellKind.Number], counts[(int)CellKind.Answer], counts[(int)CellKind.Date]);
        if (counts[(int)CellKind.Text] > numbers + answers + dates)
            return CellKind.Text;
        if (numbers + answers + dates == 0)
            return CellKind.Blank;
        if (numbers >= Math.Max(answers, dates))
            return CellKind.Number;
        return answers >= dates ? CellKind.Answer : CellKind.Date;
    }
}
