namespace Epi;

/// <summary>Numbers laid out as the table that they came from. It is a list of rows.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is read as a table.")]
public sealed partial record NumberTable : Printable, IReadOnlyList<IReadOnlyList<double>>, IHasUnshown
{
    private readonly double[][] rows;
    private readonly Func<IEnumerable<Block>> blocks;
    private readonly object[] about;

    internal NumberTable(
        CrossTable table,
        string title,
        Func<int, int, double> value,
        Func<double, Cell> show,
        string[]? rowNames = null,
        string[]? columnNames = null
    )
    {
        var (down, across) = (rowNames ?? table.RowNames, columnNames ?? table.ColumnNames);
        rows = [.. down.Select((_, i) => across.Select((_, j) => value(i, j)).ToArray())];
        (Warnings, about) = (table.Warnings, [title, table.Context, down, across]);
        blocks = () =>
            [
                new Heading(title + table.Context.Subject),
                table.Grid(across, down, (i, j) => show(rows[i][j])),
                .. table.Warnings.Select(warning => warning.Note),
                .. table.Context.Provenance.LeftOutNote,
            ];
    }

    /// <summary>How many rows there are.</summary>
    public int Count => rows.Length;

    /// <summary>The warnings of the table that it came from.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    object?[] IHasUnshown.Unshown => about;

    /// <summary>A row, counted from 0.</summary>
    public IReadOnlyList<double> this[int index] => rows[index].AsReadOnly();

    IEnumerator<IReadOnlyList<double>> IEnumerable<IReadOnlyList<double>>.GetEnumerator() =>
        rows.Select(IReadOnlyList<double> (row) => row.AsReadOnly()).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<IReadOnlyList<double>>)this).GetEnumerator();

    internal override IEnumerable<Block> Blocks() => blocks();
}
