namespace Epi;

/// <summary>Tests whether a measure is the same in every stratum.</summary>
internal static class Homogeneity
{
    private const int SmallSet = 10;

    public static Validation<Problem, TestResult> Of<T>(Validation<Problem, Stratified<T>> strata, Measure measure)
        where T : StudyTable =>
        strata
            .Then(s =>
            {
                var measures = Comparisons.MainMeasures(s.Strata[0]);
                if (!measures.Contains(measure))
                    return Problems.Unsupported(measure, "a test of homogeneity in this design", measures);
                return measure == Measure.OddsRatio ? BreslowDay(s) : CochranQ(s, measure);
            })
            .To(test =>
                test with
                {
                    Context = strata.Unwrap().About with { Adjusted = null },
                    Hypothesis = $"one {measure.Name()} in every stratum",
                }
            );

    /// <summary>The test as part of an analysis, which leaves it out where it would mean nothing: across matched sets.</summary>
    public static Validation<Problem, TestResult> Unasked<T>(Stratified<T> strata, Measure measure)
        where T : StudyTable
    {
        var tiny = strata.Strata.Count(table =>
            table is CountTable { Cells.Total: <= SmallSet } or RateCohortTable { Cases: <= 1 }
        );
        return tiny > 2 && 2 * tiny > strata.Strata.Count
            ? Problems.NoInformation(
                "Most of the strata are too small, as matched sets are, for a test of whether they differ.",
                "Compare a few wide groups of them instead."
            )
            : Of(Checked.Ok(strata), measure);
    }

    private static Problem TooFew =>
        Problems.NoInformation("Fewer than two strata give an estimate to compare.", "Use fewer, wider strata.");

    private static Validation<Problem, TestResult> BreslowDay<T>(Stratified<T> strata)
        where T : StudyTable =>
        Informative
            .Of(strata, Measure.OddsRatio)
            .Then<Informative, TestResult>(used =>
            {
                if (used.Tables.Length < 2)
                    return TooFew;
                var tables = used.Symbols();
                var (r, s) = MantelHaenszel.OddsRatioSums(tables);
                if (r.Value == 0 || s.Value == 0)
                    return Problems.NoInformation(
                        "The odds ratio is 0 in every stratum, or ∞ in every one, so there is no spread to test.",
                        "Test a difference instead."
                    );

                var fits = Array.ConvertAll(tables, t => Fit(t.Values, r.Value / s.Value));
                Expr Excess((double Excess, double Variance, double) fit) =>
                    Expr.Input("e", "exposed cases, less those expected at the pooled odds ratio", fit.Excess);
                Expr Variance((double, double Variance, double) fit) => Expr.Input("v", "variance of that count", fit.Variance);
                var plain = Expr.Sum(fits, fit => Excess(fit).Squared() / Variance(fit))
                    .Called("BD", "Breslow and Day's statistic");
                var corrected =
                    plain - (Expr.Sum(fits, Excess).Squared() / Expr.Sum(fits, Variance)).Called("C", "Tarone's correction");
                return TestResult.OfChiSquare(
                    "Breslow-Day-Tarone",
                    Interval.Ratios.Clip(corrected),
                    fits.Length - 1,
                    "Breslow and Day 1980; Tarone 1985"
                ) with
                {
                    Warnings = [.. Warnings.Sparse(fits.Min(fit => fit.Least), () => "fewer, wider strata"), .. used.Warnings],
                };
            });

    // Cell a less its fitted value at this odds ratio, the variance at the fit, and the smallest fitted cell.
    private static (double Excess, double Variance, double Least) Fit(Fourfold t, double ratio)
    {
        var moved =
            ratio <= 1
                ? OddsRatioScore.Moved(t, ratio, 1 - ratio)
                : -OddsRatioScore.Moved(t.Swapped, 1 / ratio, (ratio - 1) / ratio);
        double[] cells = [t.A - moved, t.B + moved, t.C + moved, t.D - moved];

        // The smallest cell may have lost its digits, but the odds ratio gives it from the other three.
        var least = Array.IndexOf(cells, cells.Min());
        cells[least] = least is 0 or 3
            ? ratio * cells[1] * cells[2] / cells[3 - least]
            : cells[0] * cells[3] / (ratio * cells[3 - least]);
        return (moved, 1 / cells.Sum(cell => 1 / cell), cells[least]);
    }

    private static Validation<Problem, TestResult> CochranQ<T>(Stratified<T> strata, Measure measure)
        where T : StudyTable
    {
        var request = new Request(measure, Method.Wald, Level.Usual);

        // Matched sets are many, but of few kinds.
        var estimates = strata
            .Strata.GroupBy(table =>
                table is RateCohortTable t
                    ? new(t.ExposedCases, t.ExposedTime.Value, t.UnexposedCases, t.UnexposedTime.Value)
                    : ((CountTable)(StudyTable)table).Cells
            )
            .SelectMany(alike => Enumerable.Repeat(Comparisons.Of(alike.First(), request), alike.Count()))
            .Where(estimate => estimate.IsSuccess)
            .Select(estimate => estimate.Unwrap())
            .ToArray();
        if (estimates.Length < 2)
            return TooFew;
        Expr Y(Estimate e) =>
            Expr.Input(
                "y",
                measure.IsRatio() ? $"log of the {measure.Name()}" : measure.Name(),
                ((Wald)e.Inference).Center.Value
            );
        Expr W(Estimate e) => Expr.Input("w", "1 / its variance", Math.Pow(((Wald)e.Inference).Error.Value, -2));
        var mean = (Expr.Sum(estimates, e => W(e) * Y(e)) / Expr.Sum(estimates, W)).Called("ȳ", "weighted mean");

        var warnings = Provenance
            .None.Warned(
                estimates.Any(e => e.Warnings.Any(w => w.Kind == Code.Sparse))
                    ? Warnings.Sparse(expected: 0, () => "fewer, wider strata")
                    : []
            )
            .Warned(Warnings.IdleStrata(strata.Strata.Count - estimates.Length, strata.Strata.Count));
        return TestResult.OfChiSquare(
            "Inverse-variance Q",
            Expr.Sum(estimates, e => W(e) * (Y(e) - mean).Squared()).Using(mean),
            estimates.Length - 1,
            "Cochran 1954"
        ) with
        {
            Warnings = warnings.Warnings,
        };
    }
}
