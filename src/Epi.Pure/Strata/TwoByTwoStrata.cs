namespace Epi;

/// <summary>A 2×2 table for each stratum, from rows that hold their cells. They have no measures until a design is chosen.</summary>
public sealed partial record TwoByTwoStrata : Finding
{
    private readonly Func<int, KeyValue[]> keysOf;

    private TwoByTwoStrata(string[] names, TwoByTwoTable[] strata, Func<int, KeyValue[]> keysOf, Context context) =>
        (Names, Strata, this.keysOf, Context) = (names, strata, keysOf, context);

    /// <summary>The strata's names.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The tables, in the same order.</summary>
    public IReadOnlyList<TwoByTwoTable> Strata { get; }

    private GroupedLineList? Source { get; init; }

    /// <summary>The one table of rows that were not grouped.</summary>
    internal TwoByTwoTable Only => Strata[0] with { Context = Context };

    /// <summary>A row that lacks any of its four cells is left out.</summary>
    internal static Validation<Problem, TwoByTwoStrata> Of(LineList list, GroupedLineList? by, Variable?[] given)
    {
        var cells = Array.ConvertAll(given, Variable.OrUnnamed);
        return Selection
            .For(list, [.. cells, .. by?.Variables ?? []])
            .Then(rows =>
                rows.Read(
                    cells.Select(cell => rows.CountsOf(cell)).Every(),
                    by is null ? new Levels(new int[rows.RowCount], [""]) : Levels.Crossed(by.Variables, rows),
                    (read, counts, strata) =>
                        Summed(read.Settling(Code.UnusedCounts, Code.OverlappingRows), counts, strata, by?.By)
                            .To(all => all with { Source = by })
                )
            );
    }

    internal Validation<Problem, Stratified<T>> As<T>(Func<TwoByTwoTable, Validation<Problem, T>> design)
        where T : StudyTable =>
        Strata
            .Select(
                (cells, i) =>
                    design(cells)
                        .To(table =>
                            (T)(table with { StratumName = Names[i], Context = Context with { Adjusted = null, LeftOut = null } })
                        )
            )
            .Every()
            .To(all => new Stratified<T>(all, Context, keysOf) { Source = Source });

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading($"2×2 tables{(Context with { Adjusted = null }).Subject}"),
            new Grid(
                [
                    GridColumn.Words(Context.Adjusted ?? ""),
                    new("Ill", Group: "Exposed"),
                    new("Not ill", Group: "Exposed"),
                    new("Ill", Group: "Unexposed"),
                    new("Not ill", Group: "Unexposed"),
                ],
                [.. Strata.Select(Cell[] (table, i) => [Cell.Of(Names[i], keysOf(i)), table.A, table.B, table.C, table.D])]
            )
            {
                MostShown = StrataLayout.MostListed,
            },
            new Remark("Next, the design: .Cohort(), .CrossSectional() or .CaseControl()."),
        ];

    private static Validation<Problem, TwoByTwoStrata> Summed(Selection rows, double[][] counts, Levels strata, string? by)
    {
        var (complete, context) = rows.Warned(Rules.Of(new AsCells(rows, counts)))
            .Complete(row => strata.Codes[row] >= 0 && counts.All(cell => !double.IsNaN(cell[row])));
        if (complete is [])
            return context.NoCompleteRow(rows.List.Source);
        var groups = complete.GroupBy(row => strata.Codes[row]).OrderBy(group => group.Key).ToArray();
        var (places, keysOf) = (Array.ConvertAll(groups, group => group.Key), strata.KeysOf);

        // A sum too large for a count stays too large, so that the table's own check finds it.
        long Sum(IEnumerable<int> group, int cell) =>
            (long)Math.Min(1e18, group.Sum(row => rows.Weight(row) * counts[cell][row]));
        return groups
            .Select(group => TwoByTwoTable.Of(Sum(group, 0), Sum(group, 1), Sum(group, 2), Sum(group, 3)))
            .Every()
            .To(tables => new TwoByTwoStrata(
                Array.ConvertAll(places, place => strata.Names[place]),
                tables,
                i => keysOf(places[i]),
                context with
                {
                    Adjusted = by,
                }
            ));
    }
}
