using Epi.Numerics;

namespace Epi;

/// <summary>The shares of cases that an exposure accounts for.</summary>
internal static class Fractions
{
    /// <summary>The relative excess, attributable fraction or prevented fraction of a ratio, with its limits carried along.</summary>
    public static Estimate OfRatio(Estimate ratio, Measure measure) => (measure, ratio.Value) switch
    {
        (Measure.RelativeExcess, _) => ratio.As(measure, Conversion.RatioToExcess),
        (Measure.AttributableFraction, < 1) => ratio.As(measure, Conversion.RatioToAttributable).Warn(Protective),
        (Measure.AttributableFraction, _) => ratio.As(measure, Conversion.RatioToAttributable),
        (_, > 1) => ratio.As(measure, Conversion.Complement).Warn(
            Warnings.NegativeFraction("The fraction is negative because the exposed have more disease. Use AttributableFraction().")),
        _ => ratio.As(measure, Conversion.Complement),
    };

    /// <summary>The population attributable fraction, by Wald's method on ln(1 − PAF).</summary>
    public static Validation<Problem, Estimate> Population(StudyTable table, Request request) => table switch
    {
        CaseControlTable t => Population(t, request, Gaps.NoVariation(t), Gaps.ZeroCells(t, 1, 3), t.Cells.LeastExpected, OfCaseControl(t.Cells)),
        CountTable t => Population(t, request, Gaps.NoCases(t), Gaps.ZeroCells(t, 2) ?? CountMeasures.AllCases(t.Cells), t.Cells.LeastExpected, OfCohort(t.Cells)),
        _ => OfRates((RateCohortTable)table, request),
    };

    private static Warning Protective =>
        Warnings.NegativeFraction("The fraction is negative because the exposed have less disease. Use PreventedFraction().");

    // (b + PAF·(a + d))/(N·c), multiplied out so that a negative PAF cancels nothing.
    private static Parts OfCohort(Fourfold t) => new(
        t.Cross / (t.With * t.Second),
        t.C * t.Total / (t.With * t.Second),
        ((t.A * t.D * (t.Total - t.C)) + (t.B * t.C * t.C)) / (t.Total * t.C * t.With * t.Second));

    private static Parts OfCaseControl(Fourfold t) =>
        new(t.Cross / (t.With * t.D), t.C * t.Without / (t.With * t.D), (t.A / (t.C * t.With)) + (t.B / (t.D * t.Without)));

    private static Validation<Problem, Estimate> OfRates(RateCohortTable table, Request request)
    {
        var s = table.Split;
        var zero = s.Y == 0 ? Gaps.DividesByZero("unexposed cases") : s.X == 0 ? "There are no exposed cases, so the Wald standard error is 0." : null;
        return Population(table, request, Gaps.NoCases(table), zero, s.LeastExpected,
            new((s.X - (s.Y * s.NullOdds)) / s.Total, s.Y * (1 + s.NullOdds) / s.Total, s.X / (s.Y * s.Total)));
    }

    private static Validation<Problem, Estimate> Population(StudyTable table, Request request, Problem? gap, string? zero, double leastExpected, Parts parts)
    {
        if (gap is not null) return gap;
        var related = Measure.AttributableFraction.Call(table is CohortTable ? Method.Score : Method.Exact);
        if (zero is not null) return Problems.ZeroCell(zero, $"This measure has no other method. Use {related} for the fraction among the exposed.");

        var center = Math.Abs(parts.Fraction) < 0.5 ? -Precise.Log1P(-parts.Fraction) : -Math.Log(parts.Remaining);
        var wald = new Wald(center, Math.Sqrt(parts.Variance), Scale.LogComplement, new(double.NegativeInfinity, 1));
        return Estimate.Of(request, parts.Fraction, wald, table.Context, Warnings.Sparse(leastExpected, () => related))
            .To(estimate => estimate.Value < 0 ? estimate.Warn(Protective) : estimate);
    }

    /// <summary>The PAF, 1 − PAF with its own digits, and the variance of ln(1 − PAF).</summary>
    private readonly record struct Parts(double Fraction, double Remaining, double Variance);
}
