namespace Epi;

/// <summary>Counts in any number of rows and columns.</summary>
public sealed partial record CrossTable : Finding, IHasParts
{
    internal CrossTable(long[][] counts, string[]? rowNames = null, string[]? columnNames = null)
    {
        static string[] Numbered(int count) => [.. Enumerable.Range(1, count).Select(i => Digits.Count(i))];
        (Cells, RowNames, ColumnNames, HasNames) = (
            counts,
            rowNames ?? Numbered(counts.Length),
            columnNames ?? Numbered(counts[0].Length),
            rowNames is not null
        );
        (RowTotals, ColumnTotals) = (
            Array.ConvertAll(counts, row => row.Sum()),
            [.. ColumnNames.Select((_, j) => counts.Sum(row => row[j]))]
        );
    }

    /// <summary>The counts, as a list of rows.</summary>
    public IReadOnlyList<IReadOnlyList<long>> Counts => [.. Cells.Select(row => row.AsReadOnly())];

    /// <summary>The rows' names.</summary>
    public IReadOnlyList<string> RowNames { get; }

    /// <summary>The columns' names.</summary>
    public IReadOnlyList<string> ColumnNames { get; }

    internal long[][] Cells { get; }

    internal long[] RowTotals { get; }

    internal long[] ColumnTotals { get; }

    internal long Total => RowTotals.Sum();

    /// <summary>Whether the rows have names, and not just positions.</summary>
    internal bool HasNames { get; }

    /// <summary>Whether the user gave the columns in their order, so that the first is known to hold any cases.</summary>
    internal bool IsTyped { get; private init; }

    /// <summary>Each row's place, where the user or the file gave an order, whatever the names say.</summary>
    internal int[]? GivenPlaces { get; init; }

    internal Func<int, KeyValue[]>? KeysOf { get; init; }

    internal static Validation<Problem, CrossTable> Named(
        Validation<Problem, CrossTable> table,
        IEnumerable<string>? rowNames,
        IEnumerable<string>? columnNames
    )
    {
        static Validation<Problem, string[]> Given(IEnumerable<string>? names, string name) =>
            names is null ? Checked.Ok<string[]>([]) : Check.Each(names, text => Check.Text(text, $"One of the {name}"), name);

        return (table, Given(rowNames, nameof(rowNames)), Given(columnNames, nameof(columnNames))).Then<
            CrossTable,
            string[],
            string[],
            CrossTable
        >(
            (t, rows, columns) =>
            {
                if (rows.Length > 0 && Check.Unpaired(t.RowNames.Count, "rows", rows.Length, nameof(rowNames)) is { } down)
                    return down;
                if (
                    columns.Length > 0
                    && Check.Unpaired(t.ColumnNames.Count, "columns", columns.Length, nameof(columnNames)) is { } across
                )
                    return across;
                return new CrossTable(t.Cells, rows is [] ? null : rows, columns is [] ? null : columns) { IsTyped = true };
            }
        );
    }

    internal static Validation<Problem, CrossTable> Of(IEnumerable<IEnumerable<long>>? counts) =>
        Check
            .Each(counts, row => Check.Each(row, count => Check.Count(count, "A count"), "A row"))
            .Then<long[][], CrossTable>(rows =>
                rows.Any(row => row.Length != rows[0].Length)
                    ? Problems.LengthMismatch(
                        $"The rows have from {rows.Min(row => row.Length)} to {rows.Max(row => row.Length)} counts.",
                        "Give every row a count for every column."
                    )
                    : Check
                        .Count(Stratification.Total(rows, row => row.Sum(count => (double)count)), "The table's total")
                        .To(_ => new CrossTable(rows))
            );

    Part[] IHasParts.Parts => [Part.Of(CrossTables.Independence(this))];

    private protected override IEnumerable<Block> Body()
    {
        long[][] withTotals = [.. Cells.Select(long[] (row, i) => [.. row, RowTotals[i]]), [.. ColumnTotals, Total]];
        return
        [
            new Heading($"Counts{Context.Subject}"),
            Grid([.. ColumnNames, "Total"], [.. RowNames, "Total"], (i, j) => withTotals[i][j]),
        ];
    }

    internal Grid Grid(IReadOnlyList<string> columns, IReadOnlyList<string> rows, Func<int, int, Cell> cell) =>
        new(
            [
                GridColumn.Words(Context.Exposure ?? ""),
                .. columns.Select((name, j) => new GridColumn(name, Group: j < ColumnNames.Count ? Context.Outcome ?? "" : "")),
            ],
            [.. rows.Select(Cell[] (name, i) => [name, .. columns.Select((_, j) => cell(i, j))])]
        );
}
