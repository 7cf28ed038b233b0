using Epi.Numerics;

namespace Epi;

/// <summary>The distributions and tests of an I×J table.</summary>
internal static class CrossTables
{
    public static Validation<Problem, NumberTable> Expected(CrossTable t) =>
        Peopled(t)
            .To(_ => new NumberTable(
                t,
                "Expected counts",
                (i, j) => (double)t.RowTotals[i] * t.ColumnTotals[j] / t.Total,
                Cell.Of
            ));

    public static Validation<Problem, NumberTable> Joint(CrossTable t) =>
        Peopled(t).To(_ => new NumberTable(t, "Joint distribution", (i, j) => (double)t.Cells[i][j] / t.Total, Cell.Percent));

    public static Validation<Problem, NumberTable> RowShares(CrossTable t) =>
        NoneEmpty(t.RowTotals, t.RowNames, "Row")
            .To(_ => new NumberTable(
                t,
                "Shares within each row",
                (i, j) => (double)t.Cells[i][j] / t.RowTotals[i],
                Cell.Percent
            ));

    public static Validation<Problem, NumberTable> ColumnShares(CrossTable t) =>
        NoneEmpty(t.ColumnTotals, t.ColumnNames, "Column")
            .To(_ => new NumberTable(
                t,
                "Shares within each column",
                (i, j) => (double)t.Cells[i][j] / t.ColumnTotals[j],
                Cell.Percent
            ));

    public static Validation<Problem, IReadOnlyList<double>> Marginal(CrossTable t, long[] totals) =>
        Peopled(t).To(IReadOnlyList<double> (_) => [.. totals.Select(total => (double)total / t.Total)]);

    /// <summary>Pearson's test of independence. An empty row or column tells nothing, and costs no degree of freedom.</summary>
    public static Validation<Problem, TestResult> Independence(CrossTable t) =>
        Peopled(t)
            .Then<CrossTable, TestResult>(_ =>
            {
                var (rows, columns, n) = (Occupied(t.RowTotals), Occupied(t.ColumnTotals), (double)t.Total);
                if (rows.Length < 2 || columns.Length < 2)
                    return Problems.NoInformation(
                        "Everyone is in one row or one column, so there is no association to test.",
                        "It takes more data."
                    );
                var cells = rows.SelectMany(i =>
                        columns.Select(j =>
                            (Observed: (double)t.Cells[i][j], Row: (double)t.RowTotals[i], Column: (double)t.ColumnTotals[j])
                        )
                    )
                    .ToArray();
                var statistic = Expr.Sum(cells, cell =>
                {
                    var expected = Expr.Input("E", "row total × column total / N", cell.Row * cell.Column / n);
                    return (Expr.Input("O", "count in the cell", cell.Observed) - expected)
                            .Exactly(Precise.Cross(cell.Observed, n, cell.Row, cell.Column) / n)
                            .Squared() / expected;
                });
                return TestResult.OfChiSquare("Pearson", statistic, (rows.Length - 1) * (columns.Length - 1), "Pearson 1900") with
                {
                    Context = t.Context,
                    Warnings = Warnings.Sparse(cells.Min(cell => cell.Row * cell.Column / n), () =>
                        "Test(Test.Fisher), or fewer, wider categories"
                    ),
                };
            });

    public static Validation<Problem, TestResult> Trend(Validation<Problem, CrossTable> table, IEnumerable<double>? scores) =>
        (table.Then(TwoColumns).Then(Peopled), scores is null ? Checked.Ok<double[]>([]) : Check.Numbers(scores)).Then(
            (t, given) => (scores is null ? Trends.Scores(t) : given).Then(x => Trends.Test(t, x))
        );

    /// <summary>Each row's ratio against a reference row: the first, unless one is named.</summary>
    public static Validation<Problem, EstimateTable> Ratios(
        Validation<Problem, CrossTable> table,
        Measure measure,
        string? reference,
        Method method,
        double level
    ) =>
        (table.Then(TwoColumns), Comparisons.Ask<CohortTable>(measure, method, level)).Then<CrossTable, Request, EstimateTable>(
            (t, request) =>
            {
                var at = reference is null
                    ? 0
                    : t
                        .RowNames.ToList()
                        .FindIndex(name => string.Equals(name, reference.Trim(), StringComparison.OrdinalIgnoreCase));
                if (at < 0)
                    return Problems.UnclearValues(
                        $"No row is called {Words.Quote(reference)}.",
                        $"The rows are {Words.Some([.. t.RowNames.Select(name => Words.Quote(name))], 12)}."
                    );
                var context = t.Context;
                string Row(int i) => t.HasNames ? $"\"{t.RowNames[i]}\"" : $"row {t.RowNames[i]}";
                Context Against(int i) =>
                    context with
                    {
                        Contrast = $"in {Row(i)}{(context.Exposure is { } by ? $" of \"{by}\"" : "")} as in {Row(at)}",
                    };
                return new EstimateTable(
                    $"{measure.Title()}s{context.Subject}, against {(t.HasNames ? "" : "row ")}{t.RowNames[at]}",
                    request,
                    [
                        .. t
                            .Cells.Select((row, i) => (row, i))
                            .Where(pair => pair.i != at)
                            .Select(pair => new NamedEstimate(
                                t.RowNames[pair.i],
                                AnalysisLine.Of(request, r =>
                                    Comparisons.Of(
                                        new CohortTable(new(pair.row[0], pair.row[1], t.Cells[at][0], t.Cells[at][1]))
                                        {
                                            Context = Against(pair.i),
                                        },
                                        r
                                    )
                                )
                            )
                            {
                                Term = new(context.Exposure ?? "", t.RowNames[pair.i], t.RowNames[at]),
                            }),
                    ],
                    context
                );
            }
        );

    public static Validation<Problem, CrossTable> Peopled(CrossTable t) =>
        t.Total > 0 ? t : Problems.EmptyGroup("The table holds nobody.");

    public static int[] Occupied(long[] totals) => [.. Enumerable.Range(0, totals.Length).Where(i => totals[i] > 0)];

    private static Validation<Problem, CrossTable> TwoColumns(CrossTable t) =>
        t.ColumnNames.Count != 2
            ? Problems.Unsupported(
                $"This needs two columns, cases and non-cases, and the table has {Digits.Count(t.ColumnNames.Count)}.",
                "Make the outcome yes or no, or use Test()."
            )
        : !t.IsTyped && t.ColumnNames[0] != "yes"
            ? Problems.UnclearValues(
                $"The columns are {Words.Quote(t.ColumnNames[0])} and {Words.Quote(t.ColumnNames[1])}, and Epi does not guess "
                    + "which holds the cases.",
                $"Give the outcome as Column({Words.Quote(t.Context.Outcome)}).Is(…)."
            )
        : t;

    private static Validation<Problem, bool> NoneEmpty(long[] totals, IReadOnlyList<string> names, string what)
    {
        var empty = Array.IndexOf(totals, 0);
        return empty < 0 ? true : Problems.EmptyGroup($"{what} {names[empty]} holds nobody, so it has no shares.");
    }
}
