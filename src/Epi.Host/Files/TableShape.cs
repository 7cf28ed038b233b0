namespace Epi.Host.Files;

/// <summary>What the rows of a table usually hold, learned from some of them. Titles and notes stand out against it.</summary>
internal sealed class TableShape
{
    private const int Trial = 60,
        Kinds = 6;

    private readonly List<SheetRow> rows = [];
    private readonly CellKind[] usual;
    private readonly int[] filled;

    public TableShape(List<SheetRow> sample, int from)
    {
        var (end, fullest, lengths) = (Math.Min(sample.Count, from + Trial), 0, new Dictionary<int, int>());
        for (var i = from; i < end; i++)
            fullest = Math.Max(fullest, sample[i].Filled);
        for (var i = from; i < end; i++)
        {
            var length = sample[i].Cells.Length;
            lengths[length] = lengths.GetValueOrDefault(length) + 1;
            if (lengths[length] > lengths.GetValueOrDefault(Length))
                Length = length;
            if (2 * sample[i].Filled <= fullest)
                continue;
            rows.Add(sample[i]);
            Width = Math.Max(Width, sample[i].Extent);
        }

        (usual, filled) = (new CellKind[Width], new int[Width]);
        for (var column = 0; column < Width; column++)
        {
            var counts = new int[Kinds];
            foreach (var row in rows)
                counts[(int)row.Kind(column)]++;
            filled[column] = rows.Count - counts[(int)CellKind.Blank];
            var (texts, numbers, answers, dates) = (
                counts[(int)CellKind.Text],
                counts[(int)CellKind.Number],
                counts[(int)CellKind.Answer],
                counts[(int)CellKind.Date]
            );
            usual[column] =
                texts + numbers + answers + dates == 0 ? CellKind.Blank
                : texts > numbers + answers + dates ? CellKind.Text
                : numbers >= Math.Max(answers, dates) ? CellKind.Number
                : answers >= dates ? CellKind.Answer
                : CellKind.Date;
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

    /// <summary>How many other rows have this row's value in this column.</summary>
    public int Repeats(SheetRow row, int column)
    {
        var count = 0;
        foreach (var other in rows)
            if (other.Number != row.Number && other[column].Equals(row[column], StringComparison.OrdinalIgnoreCase))
                count++;
        return count;
    }
}
