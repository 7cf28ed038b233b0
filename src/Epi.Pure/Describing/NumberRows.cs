namespace Epi;

/// <summary>Reads a line list's numbers for their means, medians and extremes.</summary>
internal static class NumberRows
{
    public static Validation<Problem, Estimate> Mean(Validation<Problem, LineList> list, Variable? variable, double level) =>
        (list.Then(l => Read(l, [], variable)), Request.Of(Measure.Mean, Method.T, level)).Then(
            (read, request) => Means.Of(read.Spreads[0], request, read.Context)
        );

    public static Validation<Problem, Estimate> Median(Validation<Problem, LineList> list, Variable? variable, double level) =>
        (list.Then(l => Read(l, [], variable)), Request.Of(Measure.Median, Method.Exact, level)).Then(
            (read, request) =>
                Medians
                    .Of(read.Numbers.InOrder()[0], request, read.Context)
                    .To(median => median with { Sizes = new(Total: read.Spreads[0].Count) })
        );

    public static Validation<Problem, EstimateTable> Mean(
        Validation<Problem, GroupedLineList> list,
        Variable? variable,
        double level
    ) => ForEachGroup(list, variable, Request.Of(Measure.Mean, Method.T, level), read => read.Spreads, Means.Of);

    public static Validation<Problem, EstimateTable> Median(
        Validation<Problem, GroupedLineList> list,
        Variable? variable,
        double level
    ) =>
        ForEachGroup(list, variable, Request.Of(Measure.Median, Method.Exact, level), read => read.Numbers.InOrder(), Medians.Of);

    public static Validation<Problem, TestResult> Ranks(Validation<Problem, GroupedLineList> list, Variable? variable) =>
        list.Then(l =>
            Read(l.List, l.Variables, variable, largest: double.PositiveInfinity)
                .Then(read => RankTest.Of(read.Numbers.InOrder(), read.Context with { Exposure = l.By }))
        );

    public static Validation<Problem, Number> Extreme(Validation<Problem, LineList> list, Variable? variable, bool isLargest) =>
        list.Then(l => Read(l, [], variable, largest: double.PositiveInfinity))
            .To(read =>
            {
                var (values, about) = (read.Numbers.InOrder()[0], read.Context);
                var (word, symbol) = isLargest ? ("largest", "max") : ("smallest", "min");
                var found = Expr.Call($"the {word} of {{0}} values", values.At(isLargest ? values.Total : 1), values.Total);
                return new Number(
                    found.Called(symbol, $"{word} value{about.Subject}"),
                    new("No value is a code for missing, or a slip of the pen.", "")
                )
                {
                    About = about.OfRows,
                };
            });

    public static Validation<Problem, Estimate> MeanDifference(
        Validation<Problem, LineList> list,
        Condition? given,
        Variable? variable,
        double level
    )
    {
        var exposure = Condition.OrUnnamed(given);
        return (
            list.Then(l => Read(l, [exposure.Asked], variable, exposure)),
            Request.Of(Measure.MeanDifference, Method.Welch, level)
        ).Then((read, request) => Means.Difference(read.Spreads[1], read.Spreads[0], request, read.Context));
    }

    private static Validation<Problem, EstimateTable> ForEachGroup<T>(
        Validation<Problem, GroupedLineList> list,
        Variable? variable,
        Validation<Problem, Request> asked,
        Func<Found, T[]> summarize,
        Func<T, Request, Context, Validation<Problem, Estimate>> estimate
    ) =>
        (list.Then(l => Read(l.List, l.Variables, variable)), asked).To(
            (read, request) =>
            {
                var (each, groups) = (
                    summarize(read),
                    Enumerable.Range(0, read.Spreads.Length).Where(i => read.Spreads[i].Count > 0)
                );
                return StratumRows.ForEachGroup(
                    request,
                    read.Context with
                    {
                        Exposure = list.Unwrap().By,
                    },
                    read.Numbers.Groups,
                    groups,
                    (i, method, own) => estimate(each[i], method, own),
                    i => new(Total: read.Spreads[i].Count),
                    RowColumn.Total("Rows")
                );
            }
        );

    private static Validation<Problem, Found> Read(
        LineList list,
        Variable[] by,
        Variable? given,
        Condition? exposure = null,
        double largest = TimeAmount.Longest
    )
    {
        var variable = Variable.OrUnnamed(given);
        return Selection
            .For(list, [variable, .. by])
            .Then(rows =>
            {
                var numbers = variable.Evaluate(rows).Then(column => GroupedNumbers.Read(rows, variable, column, largest));
                var groups = by is [] ? GroupedNumbers.OneGroup : Levels.Crossed(by, rows);
                return rows.Read(numbers, groups, (read, values, levels) =>
                    Summed(new(read, values, levels), variable, exposure)
                );
            });
    }

    private static Validation<Problem, Found> Summed(GroupedNumbers numbers, Variable variable, Condition? exposure)
    {
        var rows = numbers.Rows with { Describes = true, Compared = exposure is null ? null : (exposure.Asked, variable) };
        var spreads = numbers.Spreads();
        var used = spreads.Sum(spread => spread.Count);
        if (used == 0)
            return rows.ContextOf().NoCompleteRow(rows.List.Source + rows.ContextOf().Subject);
        var context = rows.LeavingOut(
            rows.ContextOf(exposure, variable),
            used,
            rows.Total - used,
            numbers.IsComplete,
            rows.Positions
        );
        return new Found(numbers, spreads, context);
    }

    private sealed record Found(GroupedNumbers Numbers, Spread[] Spreads, Context Context);
}
