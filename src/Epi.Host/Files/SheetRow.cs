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
            if (cells[i] != "")
                (Filled, First, Extent) = (Filled + 1, i, Math.Max(Extent, i + 1));
    }

    public long Number { get; }

    public string[] Cells { get; }

    /// <summary>Whether the first field was in quotes.</summary>
    public bool StartsQuoted { get; init; }

    /// <summary>For each field that holds a line break, its place and what follows the last break.</summary>
    public (int Column, string LastLine)[] Breaks { get; init; } = [];

    /// <summary>How many cells are not blank.</summary>
    public int Filled { get; }

    /// <summary>The first cell that is not blank.</summary>
    public int First { get; }

    /// <summary>One past the last cell that is not blank.</summary>
    public int Extent { get; }

    public string Text => string.Join(", ", Cells.Where(cell => cell != ""));

    private CellKind[] Kinds => field ??= new CellKind[Cells.Length];

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public CellKind Kind(int column) =>
        this[column] == "" ? CellKind.Blank
        : Kinds[column] != CellKind.Blank ? Kinds[column]
        : Kinds[column] = KindOf(Cells[column]);

    public int Count(CellKind kind)
    {
        var count = 0;
        for (var column = 0; column < Extent; column++)
            count += Kind(column) == kind ? 1 : 0;
        return count;
    }

    private static CellKind KindOf(string cell) =>
        cell.Length > 60 ? CellKind.Text
        : Notation.IsMissing(cell) ? CellKind.Missing
        : !double.IsNaN(Numeral.Of(cell).Value) ? CellKind.Number
        : AnswerWords.Anywhere(cell) is not null ? CellKind.Answer
        : WrittenDate.Of(cell, 2000).IsDate ? CellKind.Date
        : CellKind.Text;
}
