namespace Epi;

/// <summary>The first rows of a line list, as they are written.</summary>
public sealed record FirstRows : Printable
{
    private readonly long[] numbers;

    private FirstRows(IReadOnlyList<string> columns, long[] numbers, string[][] rows) =>
        (Columns, this.numbers, Rows) = (columns, numbers, rows);

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Each row's cells, as text.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    internal static Validation<Problem, FirstRows> Of(Validation<Problem, LineList> list, int rows) =>
        (list.Then(l => Selection.Of(l, [.. Enumerable.Range(0, l.Columns.Count)])), Check.Count(rows)).Then(
            (all, _) =>
            {
                var chosen = Enumerable.Range(0, all.RowCount).Where(row => all.Chosen(row) == Truth.Yes).Take(rows).ToArray();
                var columns = all
                    .List.Columns.Select((_, i) => all.Column(i))
                    .Select(column => column.Codes() is var codes ? Array.ConvertAll(chosen, row => column.Text(codes[row])) : [])
                    .ToArray();
                return Checked.Ok(
                    new FirstRows(
                        all.List.Columns,
                        Array.ConvertAll(chosen, all.List.Rows.RowNumber),
                        [.. chosen.Select((_, row) => Array.ConvertAll(columns, column => column[row]))]
                    )
                );
            }
        );

    internal override IEnumerable<Block> Blocks() =>
        [
            new Grid(
                [new("Row"), .. Columns.Select(name => GridColumn.Words(name))],
                [.. Rows.Select(Cell[] (row, i) => [numbers[i], .. row.Select(text => new Cell(text))])]
            ),
        ];
}
