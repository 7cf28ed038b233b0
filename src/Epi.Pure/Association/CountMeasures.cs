using Epi.Numerics;

namespace Epi;

/// <summary>The difference, ratio and odds ratio of a 2×2 table in which neither group is empty.</summary>
internal static class CountMeasures
{
    public static Validation<Problem, Estimate> Difference(CountTable table, Request request)
    {
        var t = table.Sampled;
        return request.Method switch
        {
            Method.Score => Estimate.Of(request, t.Difference, new DifferenceScore(t), table.Context),
            Method.Newcombe => Estimate.Of(request, t.Difference, new Newcombe(t), table.Context),
            _ when t.DifferenceVariance == 0 => Problems.ZeroCell(
                $"In each group either everyone or nobody is {table.Words.Feature}, so the Wald standard error is 0.", request.Measure, Method.Score),
            _ => ByWald(table, request, t.Difference, Wald.Linear(t.Difference, t.DifferenceVariance, Interval.Differences), Method.Score),
        };
    }

    public static Validation<Problem, Estimate> Ratio(CountTable table, Request request)
    {
        if (Gaps.NoCases(table) is { } gap) return gap;
        var t = request.Method == Method.Haldane ? table.Sampled.Plus(0.5) : table.Sampled;
        return request.Method switch
        {
            Method.Score => Estimate.Of(request, t.Ratio, new RiskRatioScore(t), table.Context),
            Method.Wald when (Gaps.ZeroCells(table, 0, 2) ?? AllCases(t)) is { } why => Problems.ZeroCell(why, request.Measure, Method.Score),
            _ => ByWald(table, request, t.Ratio, Wald.Log(t.Ratio, t.LogRatioVariance), Method.Score),
        };
    }

    public static Validation<Problem, Estimate> OddsRatio(CountTable table, Request request)
    {
        if (Gaps.NoVariation(table) is { } gap) return gap;
        var t = request.Method == Method.Haldane ? table.Sampled.Plus(0.5) : table.Sampled;
        return request.Method switch
        {
            Method.Score => Estimate.Of(request, t.OddsRatio, new OddsRatioScore(t), table.Context),
            Method.Exact or Method.MidP => Conditional(t.Model, request, table.Context),
            Method.Wald when Gaps.ZeroCells(table, 0, 1, 2, 3) is { } why => Problems.ZeroCell(why, request.Measure, Method.Exact),
            _ => ByWald(table, request, t.OddsRatio, Wald.Log(t.OddsRatio, t.LogOddsRatioVariance), Method.Exact),
        };
    }

    /// <summary>The conditional maximum-likelihood odds ratio, with its exact or mid-P limits.</summary>
    public static Validation<Problem, Estimate> Conditional(CountModel model, Request request, Context context) =>
        Estimate.Of(request, ExactSolver.MostLikely(model), new ExactTails(model, request.Method == Method.MidP), context);

    public static string? AllCases(Fourfold t) => t.Without == 0 ? "Everyone is a case, so the Wald standard error is 0." : null;

    private static Validation<Problem, Estimate> ByWald(CountTable table, Request request, double value, Wald wald, Method whenSparse) =>
        Estimate.Of(request, value, wald, table.Context, Warnings.Sparse(table.Cells.LeastExpected, () => request.Measure.Call(whenSparse)));
}
