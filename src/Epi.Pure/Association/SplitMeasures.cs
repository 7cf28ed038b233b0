namespace Epi;

/// <summary>The measures of person-time cohorts and of matched pairs.</summary>
internal static class SplitMeasures
{
    public static Validation<Problem, Estimate> RateDifference(RateCohortTable table, Request request)
    {
        var s = table.Split;
        var (first, second) = (s.FirstTime!, s.SecondTime!);
        var difference = (s.FirstRate - s.SecondRate)
            .Exactly(Precise.Cross(s.X.Value, second.Value, s.Y.Value, first.Value) / (first.Value * second.Value))
            .Called(Measure.RateDifference);
        var wald = Wald.Linear(difference, (s.X / first.Squared()) + (s.Y / second.Squared()), Interval.Anything);
        return wald.Works
            ? Estimate.Of(
                request,
                difference,
                wald,
                table.About,
                Warnings.Sparse(s.LeastExpected, () => Measure.RateRatio.Call(Method.Exact)),
                table.ExposedTime.Basis
            )
            : Problems
                .ZeroCell(
                    "There is no case in either group, so the Wald standard error is 0.",
                    "Use ExposedRate(Method.Exact) and UnexposedRate(Method.Exact) to see how high each rate could still be."
                )
                .At(difference, wald.Error);
    }

    public static Validation<Problem, Estimate> Ratio(StudyTable table, Split s, Request request)
    {
        var value = s.Ratio.Called(table.RatioMeasure);
        if (Gaps.NoCases(table) is { } gap)
            return gap.At(value);
        if (request.Method != Method.Wald)
            return Estimate.Of(request, value, Wilson.OddsBy(request.Method, s.X, s.Y, Conversion.Over(s.NullOdds)), table.About);

        var wald = Wald.Log(value, (1 / s.X) + (1 / s.Y));
        return wald.Works
            ? Estimate.Of(
                request,
                value,
                wald,
                table.About,
                Warnings.Sparse(s.LeastExpected, () => request.Measure.Call(Method.Exact))
            )
            : Problems
                .ZeroCell(Gaps.DividesByZero(((Expr.Named)(s.X.Value == 0 ? s.X : s.Y)).Meaning), request.Measure, Method.Exact)
                .At(value, wald.Error);
    }
}
