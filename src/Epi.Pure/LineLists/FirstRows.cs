namespace Epi;

/// <summary>The first rows of a line list, as they are written.</summary>
public sealed partial record FirstRows : Printable
{
    private readonly string[] numbers;

    private FirstRows(Selection all, int[] rows)
    {
        var columns = Array.ConvertAll(all.List.Step.Names.Positions, all.Column);
        (Columns, Warnings) = (all.List.Columns, all.Provenance.Warnings);
        numbers = Array.ConvertAll(rows, row => all.List.Step.Cite(row));
        Rows = Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => column.Values.Shown(column.Codes[row])));
    }

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Each row's cells, as text.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>What to know about the list.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal static Validation<Problem, FirstRows> Of(Validation<Problem, LineList> list, int rows) =>
        (list.Then(l => Selection.Of(l, l.Step.Names.Positions)), Check.Count(rows)).Then(
            (all, _) =>
            {
                var order = all.State.Order ?? Enumerable.Range(0, all.RowCount);
                return Checked.Ok(new FirstRows(all, [.. order.Where(row => all.Chosen(row) == Truth.Yes).Take(rows)]));
            }
        );

    internal override IEnumerable<Block> Blocks() =>
        [
            new Grid(
                [new("Row"), .. Columns.Select(name => GridColumn.Words(name))],
                [
                    .. Rows.Select(
                        Cell[] (row, i) => [new(numbers[i], Words.AsNumber(numbers[i])), .. row.Select(text => new Cell(text))]
                    ),
                ]
            ),
            .. Warnings.Select(warning => warning.Note),
        ];
}
