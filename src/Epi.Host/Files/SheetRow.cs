namespace Epi.Host.Files;

/// <summary>What one cell looks like, on its own.</summary>
internal enum CellKind : byte
{
    Blank,
    Missing,
    Text,
    Number,
    Answer,
    Date,
}

/// <summary>A row of a text file or a sheet, as trimmed text, before it is known to be a person.</summary>
internal sealed class SheetRow
{
    public SheetRow(long number, string[] cells)
    {
        (Number, Cells) = (number, cells);
        for (var i = cells.Length - 1; i >= 0; i--)
        {
            if (cells[i] == "")
                continue;
            Filled++;
            First = i;
            Extent = Math.Max(Extent, i + 1);
        }
    }

    public long Number { get; }

    public string[] Cells { get; }

    /// <summary>Whether the first field was in quotes.</summary>
    public bool StartsQuoted { get; init; }

    /// <summary>Whether every field was.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>The stretches of cells that are merged across, each with its value in the first.</summary>
    public IReadOnlyList<(int First, int Last)> Merged { get; init; } = [];

    /// <summary>For each field that holds a line break, its place and what follows the last break.</summary>
    public (int Column, string LastLine)[] Breaks { get; init; } = [];

    /// <summary>How many cells are not blank.</summary>
    public int Filled { get; }

    /// <summary>The first cell that is not blank.</summary>
    public int First { get; }

    /// <summary>One past the last cell that is not blank.</summary>
    public int Extent { get; }

    /// <summary>The places of the cells that are not blank.</summary>
    public IEnumerable<int> Columns => Enumerable.Range(First, Extent - First).Where(column => Cells[column] != "");

    public string Text => string.Join(", ", Cells.Where(cell => cell != ""));

    private CellKind[] Kinds => field ??= new CellKind[Cells.Length];

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>A cell's value, or that of the merged cell which covers it.</summary>
    public string Shown(int column)
    {
        for (var i = 0; i < Merged.Count; i++)
            if (Merged[i].First < column && column <= Merged[i].Last)
                return this[Merged[i].First];
        return this[column];
    }

    public CellKind Kind(int column)
    {
        if (this[column] == "")
            return CellKind.Blank;
        if (Kinds[column] == CellKind.Blank)
            Kinds[column] = KindOf(Cells[column]);
        return Kinds[column];
    }

    public int Count(CellKind kind) => Columns.Count(column => Kind(column) == kind);

    public bool IsCopyOf(SheetRow other)
    {
        if (Extent != other.Extent)
            return false;
        for (var column = 0; column < Extent; column++)
            if (!Notation.Same(Cells[column], other.Cells[column]))
                return false;
        return true;
    }

    private static CellKind KindOf(string cell) =>
        cell switch
        {
            { Length: > 60 } => CellKind.Text,
            _ when Notation.IsMissing(cell) => CellKind.Missing,
            _ when !double.IsNaN(Numeral.Of(cell).Value) => CellKind.Number,
            _ when AnswerWords.Anywhere(cell) is not null => CellKind.Answer,
            _ when WrittenDate.Of(cell, 2000).IsDate => CellKind.Date,
            _ => CellKind.Text,
        };
}
