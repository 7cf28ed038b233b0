namespace Epi;

/// <summary>The difference, ratio and odds ratio of a 2×2 table in which neither group is empty.</summary>
internal static class CountMeasures
{
    public static Validation<Problem, Estimate> Difference(CountTable table, Request request, Measure measure)
    {
        var t = table.SampledSymbols;
        var value = t.Difference.Called(measure);
        return request.Method switch
        {
            Method.Score => Estimate.Of(request, value, new DifferenceScore(t.Values), table.About),
            Method.Newcombe => Estimate.Of(request, value, new Newcombe(t, value), table.About),
            _ => ByWald(table, request, value, Wald.Linear(value, t.DifferenceVariance, Interval.Differences), Method.Score, () =>
                $"In each group either everyone or nobody is {table.Words.Feature}, so the Wald standard error is 0."
            ),
        };
    }

    public static Validation<Problem, Estimate> Ratio(CountTable table, Request request, Measure measure)
    {
        if (Gaps.NoCases(table) is { } gap)
            return gap.At(table.Symbols.Ratio.Called(measure));
        var t = request.Method == Method.Haldane ? table.Symbols.PlusHalf() : table.Symbols;
        var value = t.Ratio.Called(measure);
        if (request.Method == Method.Score)
            return Estimate.Of(request, value, new RiskRatioScore(t.Values), table.About);
        var wald = Wald.Log(value, t.LogRatioVariance, Source(request, "Katz and others 1978"));
        return ByWald(table, request, value, wald, Method.Score, () => Gaps.ZeroCells(table, 0, 2) ?? Gaps.AllCases);
    }

    public static Validation<Problem, Estimate> OddsRatio(CountTable table, Request request)
    {
        if (Gaps.NoVariation(table) is { } gap)
            return gap.At(table.Symbols.OddsRatio.Called(Measure.OddsRatio));
        if (request.Method is Method.Exact or Method.MidP)
        {
            var s = table.Symbols;
            return Conditional(
                new(table.Cells.Model, request.Method == Method.MidP, s.A)
                {
                    Law = ("P(X = k) is in proportion to C(n₁, k) × C(n₀, m₁ − k) × OR^k", () => [s.First, s.Second, s.With]),
                },
                request,
                table.About
            );
        }

        var t = request.Method == Method.Haldane ? table.Symbols.PlusHalf() : table.Symbols;
        var value = t.OddsRatio.Called(Measure.OddsRatio);
        if (request.Method == Method.Score)
            return Estimate.Of(request, value, new OddsRatioScore(t.Values), table.About);
        var wald = Wald.Log(value, t.LogOddsRatioVariance, Source(request, "Woolf 1955"));
        return ByWald(table, request, value, wald, Method.Exact, () => Gaps.ZeroCells(table, 0, 1, 2, 3)!);
    }

    /// <summary>The conditional maximum-likelihood odds ratio, with its exact or mid-P limits.</summary>
    public static Validation<Problem, Estimate> Conditional(ExactTails tails, Request request, Context context) =>
        Estimate.Of(request, tails.MostLikely().Called(Measure.OddsRatio), tails, context);

    private static string Source(Request request, string wald) => request.Method == Method.Haldane ? "Haldane 1956" : wald;

    private static Validation<Problem, Estimate> ByWald(
        CountTable table,
        Request request,
        Expr value,
        Wald wald,
        Method instead,
        Func<string> whyNot
    ) =>
        wald.Works
            ? Estimate.Of(
                request,
                value,
                wald,
                table.About,
                Warnings.Sparse(table.Cells.LeastExpected, () => request.Measure.Call(instead))
            )
            : Problems.ZeroCell(whyNot(), request.Measure, instead).At(value, wald.Error);
}
