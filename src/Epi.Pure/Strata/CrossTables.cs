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
        (table.Then(TwoColumns), Comparisons.Ask<CohortTable>(measure, method, level)).Then(
            (t, request) => RowCalled(t, reference).To(at => Ratios(t, at, request))
        );

    public static Validation<Problem, CrossTable> Peopled(CrossTable t) =>
        t.Total > 0 ? t : Problems.EmptyGroup("The table holds nobody.");

    public static int[] Occupied(long[] totals) => [.. Enumerable.Range(0, totals.Length).Where(i => totals[i] > 0)];

    private static Validation<Problem, int> RowCalled(CrossTable t, string? name)
    {
        if (name is null)
            return 0;
        var at = t.RowNames.ToList().FindIndex(row => string.Equals(row, name.Trim(), StringComparison.OrdinalIgnoreCase));
        if (at < 0)
            at = t.RowNames.ToList().FindIndex(row => Sameness.Word(row) == Sameness.Word(name));
        return at >= 0
            ? at
            : Problems.UnclearValues(
                $"No row is called {Words.Quote(name)}.",
                $"The rows are {Words.SomeQuoted(t.RowNames, 12)}."
            );
    }

    private static EstimateTable Ratios(CrossTable t, int reference, Request request)
    {
        var (context, names) = (t.Context, t.RowNames);
        var ofExposure = context.Exposure is { } by ? $" of \"{by}\"" : "";
        string Named(int row) => t.HasNames ? $"\"{names[row]}\"" : $"row {names[row]}";

        EstimateRow Row(int row)
        {
            var cells = new Fourfold(t.Cells[row][0], t.Cells[row][1], t.Cells[reference][0], t.Cells[reference][1]);
            var pair = new CohortTable(cells)
            {
                Context = context with { Contrast = $"in {Named(row)}{ofExposure} as in {Named(reference)}" },
            };
            var own = row == reference ? new(request.Measure) { Role = RowRole.Reference } : Comparisons.Row(pair, request);
            return own.Called(names[row], t.KeysOf?.Invoke(row) ?? [new(context.Exposure ?? "group", names[row], row)]) with
            {
                Term = new(context.Exposure ?? "", names[row]),
                Sizes = new(cells.A, cells.First),
            };
        }

        // The rows behind an odds ratio may be cases and controls, who have no risk.
        RowColumn[] counts =
            request.Measure == Measure.OddsRatio
                ? [RowColumn.Cases(), new("Non-cases", row => (long)(row.Sizes.Total - row.Sizes.Cases)!)]
                : [RowColumn.Cases(), RowColumn.Total(), RowColumn.Risk];
        var title = $"{request.Measure.Title()}s{context.Subject}, against {(t.HasNames ? "" : "row ")}{names[reference]}";
        return new(
            title,
            request,
            Enumerable.Range(0, names.Count).OrderBy(row => row != reference).Select(Row),
            context,
            counts
        );
    }

    private static Validation<Problem, CrossTable> TwoColumns(CrossTable t)
    {
        if (t.ColumnNames.Count != 2)
            return Problems.Unsupported(
                $"This needs two columns, cases and non-cases, and the table has {t.ColumnNames.Count}.",
                "Make the outcome yes or no, or use Test()."
            );
        if (t.IsTyped || t.ColumnNames[0] == "yes")
            return t;
        return Problems.UnclearValues(
            $"The columns are {Words.Quote(t.ColumnNames[0])} and {Words.Quote(t.ColumnNames[1])}, and Epi does not guess "
                + "which holds the cases.",
            $"Give the outcome as Column({Words.Quote(t.Context.Outcome)}).Is(…)."
        );
    }

    private static Validation<Problem, bool> NoneEmpty(long[] totals, IReadOnlyList<string> names, string what)
    {
        var empty = Array.IndexOf(totals, 0);
        return empty < 0 ? true : Problems.EmptyGroup($"{what} {names[empty]} holds nobody, so it has no shares.");
    }
}
