using Epi.Numerics;

namespace Epi;

/// <summary>What a reviewer would ask of a model. Each goes into its context, and so reaches all that is made from it.</summary>
internal static class ModelWarnings
{
    private const int FewestForEach = 5;

    // e to this power is a million million.
    private const double Enormous = 27.6;

    public static Fit OfYesOrNo(Fit fit) => Usual(fit, Math.Min(fit.Cases, fit.Count - fit.Cases));

    public static Fit OfEvents(Fit fit) => Usual(fit, fit.Cases);

    public static Fit OfCounts(Fit fit) => OfEvents(fit).Warned(Overdispersion(fit));

    /// <summary>A column that With made from another is only numbers to a model, and does not move when the other is set.</summary>
    public static IEnumerable<Warning> HeldFixed(Fit fit, IReadOnlyCollection<Factor> moved)
    {
        var set = moved
            .SelectMany(factor => ModelTerms.ColumnsOf(fit.List, factor))
            .Select(column => fit.List.Columns[column])
            .ToArray();
        foreach (var factor in fit.Terms.Factors.Except(moved))
        {
            var sources = ModelTerms.ColumnsOf(fit.List, factor).SelectMany(column => fit.Rows.Selection.Column(column).MadeFrom);
            if (sources.Intersect(set).FirstOrDefault() is { } source)
                yield return new(
                    "held-fixed",
                    $"{Words.Quote(factor.Label)} was made from {Words.Quote(source)} by With, and yet was held fixed here. For it to "
                        + "change too, give its formula as the term, and not the name of its column."
                );
        }
    }

    private static Fit Usual(Fit fit, double events)
    {
        var isFew = events < FewestForEach * fit.Terms.Predictors.Length && fit.Method != Method.Profile;
        return fit.Warned(isFew ? [Warnings.FewEvents] : []).Warned(ExtremeUnits(fit));
    }

    private static Warning[] Overdispersion(Fit fit)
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
        foreach (var (j, predictor) in fit.Terms.Predictors.Index().Where(each => !each.Item.IsSpline))
        {
            var reach = Math.Abs(fit.Value(fit.SlopesOf(j))) + (2 * Math.Sqrt(fit.Covariance.Of(fit.SlopesOf(j))));
            var numbers = predictor.Parts.Select(part => part.Factor).OfType<NumberFactor>();
            var isHuge = reach > Enormous;
            if ((isHuge ? numbers.MinBy(Span) : numbers.MaxBy(Span)) is not { } number)
                continue;
            var isTiny = reach < 1e-9 && Span(number) > 1e3;
            if (!isHuge && !isTiny)
                continue;

            // One far value can stretch the range, so the step is also kept to one that has an ordinary ratio.
            var step = isHuge ? Math.Min(Span(number), 10 / reach) : Span(number);
            var unit = Digits.Exact(Math.Pow(10, Math.Floor(Math.Log10(step))));
            var why = isHuge
                ? "so large a step that its ratio or a limit is enormous, or next to 0"
                : "so small a step that its ratio is all but 1";
            yield return new(
                "extreme-unit",
                $"One unit of {number.Label} is {why}. For the ratio per {unit}, give the term as {number.Variable.Code} / {unit}."
            );
        }

        static double Span(NumberFactor number) => number.Seen.Upper - number.Seen.Lower;
    }
}
