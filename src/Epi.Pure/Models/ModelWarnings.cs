using Epi.Numerics;

namespace Epi;

/// <summary>What a reviewer would ask of a model. Each goes into its context, and so reaches all that is made from it.</summary>
internal static class ModelWarnings
{
    private const int FewestForEach = 5;

    // e to this power is a million million.
    private const double Enormous = 27.6;

    /// <summary><paramref name="events"/> are the cases, or the non-cases if those are fewer.</summary>
    public static Fit Usual(Fit fit, double events) =>
        fit.Warned(
                events < FewestForEach * fit.Terms.Predictors.Length && fit.Method != Method.Profile ? [Warnings.FewEvents] : []
            )
            .Warned(ExtremeUnits(fit));

    public static Warning[] Overdispersion(Fit fit)
    {
        var df = fit.Count - fit.Beta.Length;
        if (fit.Rows.Design is not null || df < 1 || fit.Likelihood.Outcome.Max() <= 1)
            return [];
        var (residuals, variances) = ((IndependentRows)fit.Likelihood).EachRow(fit.Beta);
        var pearson = residuals.Zip(variances, (residual, variance) => Precise.ZeroOr(residual * residual, variance)).Sum();
        return pearson > 1.25 * df && Gamma.ChiSquareAbove(pearson, df) < 0.01
            ?
            [
                new(
                    "overdispersion",
                    $"The counts vary {Digits.Of(pearson / df)} times as much as a Poisson model allows, so these intervals are too narrow. "
                        + "Add any missing term, or put ClusteredBy(column) before Poisson, with a column that tells the rows apart."
                ),
            ]
            : [];
    }

    public static string SmallSets(Variable term) =>
        $"If the categories of {term.Label} are matched sets, use By({Literal.Of(term.Label).Code}).ConditionalLogistic(outcome, terms) without that term.";

    public static Warning OneTermForEachSet(Variable term) =>
        new(
            "small-sets",
            $"A coefficient for each of many small groups pushes the other ratios away from 1, as far as their square. {SmallSets(term)}"
        );

    public static Warning RepeatedEvents { get; } =
        new(
            Warnings.Recurrent.Code,
            "One person's repeated events are counted as independent, so the intervals may be too narrow. Put ClusteredBy(person) before "
                + "FollowUp, or FirstEvent() after it."
        );

    public static Warning[] IdleSets(int idle, int all, string sets, string why) =>
        idle == 0
            ? []
            : [new("uninformative-strata", $"{Digits.Count(idle)} of the {Digits.Count(all)} {sets} added nothing, {why}.")];

    private static IEnumerable<Warning> ExtremeUnits(Fit fit)
    {
        foreach (var (j, predictor) in fit.Terms.Predictors.Index())
        {
            if (
                predictor.IsSpline
                || predictor.Parts.Select(part => part.Factor).OfType<NumberFactor>().FirstOrDefault() is not { } number
            )
                continue;
            var reach = Math.Abs(fit.Value(fit.SlopesOf(j))) + (2 * Math.Sqrt(fit.Covariance.Of(fit.SlopesOf(j))));
            var span = number.Seen.Upper - number.Seen.Lower;
            if (!((reach > Enormous && span < 1) || (reach < 1e-9 && span > 1e3)))
                continue;
            var unit = Digits.Exact(Math.Pow(10, Math.Floor(Math.Log10(span))));
            yield return new(
                "extreme-unit",
                $"One unit of {number.Label} is {(span < 1 ? "far more than its whole range, so its ratio is enormous or next to 0" : "so small a step that its ratio is all but 1")}. "
                    + $"For the ratio per {unit}, give the term as {number.Variable.Code} / {unit}."
            );
        }
    }
}
