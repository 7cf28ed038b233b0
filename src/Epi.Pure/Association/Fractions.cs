namespace Epi;

/// <summary>The shares of cases that an exposure accounts for.</summary>
internal static class Fractions
{
    /// <summary>
    /// The relative excess, attributable fraction or prevented fraction of a ratio, with its limits carried along.
    /// </summary>
    public static Estimate OfRatio(Estimate ratio, Measure measure) =>
        (measure, ratio.Value) switch
        {
            (Measure.RelativeExcess, _) => ratio.As(measure, Conversion.RatioToExcess),
            (Measure.AttributableFraction, < 1) => ratio
                .As(measure, Conversion.RatioToAttributable)
                .Warn(Warnings.NegativeFraction(isProtective: true)),
            (Measure.AttributableFraction, _) => ratio.As(measure, Conversion.RatioToAttributable),
            (_, > 1) => ratio.As(measure, Conversion.Complement).Warn(Warnings.NegativeFraction(isProtective: false)),
            _ => ratio.As(measure, Conversion.Complement),
        };

    /// <summary>The population attributable fraction, by Wald's method on ln(1 − PAF).</summary>
    public static Validation<Problem, Estimate> Population(StudyTable table, Request request)
    {
        var (remaining, exactFraction, variance, source) = table switch
        {
            CaseControlTable t => OfCaseControl(t.Symbols),
            CountTable t => OfCohort(t.Symbols),
            _ => OfRates(((RateCohortTable)table).Split),
        };
        remaining = remaining.Called("U", "share of the cases that would remain with nobody exposed");
        var fraction = (1 - remaining).Exactly(exactFraction).Called(Measure.PopulationAttributableFraction);
        if ((table is CaseControlTable ? Gaps.NoVariation(table) : Gaps.NoCases(table)) is { } gap)
            return gap.At(fraction);

        var wald = Wald.On(Scale.LogComplement, fraction, variance, Interval.UpToOne, source);
        if (Math.Abs(exactFraction) > 0.5)
            wald = wald with { Center = wald.Center.Exactly(-Math.Log(remaining.Value)) };
        var related = Measure.AttributableFraction.Call(table is CohortTable ? Method.Score : Method.Exact);
        if (!wald.Works)
            return Problems
                .ZeroCell(WhyNot(table), $"This measure has no other method. Use {related} for the fraction among the exposed.")
                .At(fraction, wald.Error);

        var leastExpected = table is CountTable counts
            ? counts.Cells.LeastExpected
            : ((RateCohortTable)table).Split.LeastExpected;
        return Estimate
            .Of(request, fraction, wald, table.About, Warnings.Sparse(leastExpected, () => related))
            .To(estimate => estimate.Value < 0 ? estimate.Warn(Warnings.NegativeFraction(isProtective: true)) : estimate);
    }

    private static string WhyNot(StudyTable table) =>
        table switch
        {
            CaseControlTable t => Gaps.ZeroCells(t, 1, 3)!,
            CountTable t => Gaps.ZeroCells(t, 2) ?? Gaps.AllCases,
            RateCohortTable { UnexposedCases: 0 } => Gaps.DividesByZero("unexposed cases"),
            _ => "There are no exposed cases, so the Wald standard error is 0.",
        };

    // Each gives 1 − PAF, the PAF with its own digits, and the variance of ln(1 − PAF).
    // A cohort's variance is (b + PAF·(a + d))/(N·c), multiplied out so that a negative PAF cancels nothing.
    private static (Expr, double, Expr, string) OfCohort(Symbols t) =>
        (
            t.SecondShare / (t.With / t.Total),
            t.Values.Cross / (t.With.Value * t.Second.Value),
            ((t.A * t.D * (t.Total - t.C)) + (t.B * t.C.Squared())) / (t.Total * t.C * t.With * t.Second),
            "Walter 1976"
        );

    private static (Expr, double, Expr, string) OfCaseControl(Symbols t) =>
        (
            t.C / t.With / (t.D / t.Without),
            t.Values.Cross / (t.With.Value * t.D.Value),
            (t.A / (t.C * t.With)) + (t.B / (t.D * t.Without)),
            "Walter 1975"
        );

    private static (Expr, double, Expr, string) OfRates(Split s) =>
        (
            s.SecondRate / (s.Total / s.TotalTime),
            Precise.Cross(s.X.Value, 1, s.Y.Value, s.NullOdds.Value) / s.Total.Value,
            s.X / (s.Y * s.Total),
            "The delta method"
        );
}
