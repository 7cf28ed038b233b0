using Epi.Numerics;

namespace Epi;

/// <summary>The measures of person-time cohorts and of matched pairs.</summary>
internal static class SplitMeasures
{
    public static Validation<Problem, Estimate> RateRatio(RateCohortTable table, Request request) =>
        Ratio(table, table.Split, request, "exposed cases", "unexposed cases");

    public static Validation<Problem, Estimate> OddsRatio(MatchedPairsTable table, Request request) =>
        Ratio(table, table.Split, request, "pairs with only the case exposed", "pairs with only the control exposed");

    public static Validation<Problem, Estimate> RateDifference(RateCohortTable table, Request request)
    {
        var (s, first, second) = (table.Split, table.ExposedTime.Value, table.UnexposedTime.Value);
        if (s.Total == 0)
        {
            return Problems.ZeroCell("There is no case in either group, so the Wald standard error is 0.",
                "Use ExposedRate(Method.Exact) and UnexposedRate(Method.Exact) to see how high each rate could still be.");
        }

        var difference = Precise.Cross(s.X, second, s.Y, first) / (first * second);
        var variance = (s.X / (first * first)) + (s.Y / (second * second));
        return Estimate.Of(request, difference, Wald.Linear(difference, variance, Interval.Anything), table.Context,
            Warnings.Sparse(s.LeastExpected, () => Measure.RateRatio.Call(Method.Exact)), table.ExposedTime.Basis);
    }

    private static Validation<Problem, Estimate> Ratio(StudyTable table, Split s, Request request, string xName, string yName)
    {
        if (Gaps.NoCases(table) is { } gap) return gap;
        if (request.Method != Method.Wald)
            return Estimate.Of(request, s.Ratio, Wilson.OddsBy(request.Method, s.X, s.Y).Through(Conversion.Over(s.NullOdds)), table.Context);

        return s.X == 0 || s.Y == 0
            ? Problems.ZeroCell(Gaps.DividesByZero(s.X == 0 ? xName : yName), request.Measure, Method.Exact)
            : Estimate.Of(request, s.Ratio, Wald.Log(s.Ratio, (1 / s.X) + (1 / s.Y)), table.Context,
                Warnings.Sparse(s.LeastExpected, () => request.Measure.Call(Method.Exact)));
    }
}
