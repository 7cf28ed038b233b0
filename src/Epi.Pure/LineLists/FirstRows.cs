namespace Epi;

/// <summary>The first rows of a line list, as they are written.</summary>
public sealed partial record FirstRows : Printable
{
    private const int MostShown = 40;

    private readonly string[] numbers;
    private readonly Block[] receipts;
    private readonly Func<int, int, Cell>? rounded;

    private FirstRows(Selection all, int[] rows, bool isWhole = false)
    {
        receipts =
        [
            .. all.Provenance.Receipts.Where(_ => isWhole).Select(receipt => receipt.Note(Naming.None)),
            .. all.Provenance.LeftOut > 0 && isWhole ? all.Provenance.LeftOutNote : [],
        ];
        Cell Rounded(ColumnData column, int value) =>
            column.Values is WorkedNumbers && !column.Values.IsMissing(value)
                ? Cell.Short(column.Values.Numbers[value])
                : column.Values.Shown(value);
        rounded = isWhole ? (i, position) => Rounded(all.Column(position), all.Column(position).Codes[rows[i]]) : null;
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

    /// <summary>All rows of a summary, with the numbers that were worked out rounded as a result's are.</summary>
    internal static Validation<Problem, FirstRows> Whole(LineList list) =>
        Selection.Of(list, list.Step.Names.Positions).To(all => new FirstRows(all, all.InOrder, isWhole: true));

    internal override IEnumerable<Block> Blocks() =>
        [
            rounded is not null
                ? new Grid(
                    [
                        .. Columns.Select(
                            (name, j) =>
                                new GridColumn(
                                    name,
                                    Numeric: j > 0 && Rows.All(row => row[j] == "" || Words.AsNumber(row[j]) is not null)
                                )
                        ),
                    ],
                    [.. Rows.Select(Cell[] (row, i) => [.. row.Select((_, position) => rounded(i, position))])]
                )
                {
                    MostShown = MostShown,
                }
                : new Grid(
                    [new("Row"), .. Columns.Select(name => GridColumn.Words(name))],
                    [
                        .. Rows.Select(
                            Cell[] (row, i) =>
                                [new(numbers[i], Words.AsNumber(numbers[i])), .. row.Select(text => new Cell(text))]
                        ),
                    ]
                ),
            .. Warnings.Select(warning => warning.Note),
            .. receipts,
        ];
}
