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
                yield return Warnings.HeldFixed(factor.Label, source);
        }
    }

    private static Fit Usual(Fit fit, double events)
    {
        var isFew = events < FewestForEach * fit.Terms.Predictors.Length && fit.Method != Method.Profile;
        return fit.Warned(isFew ? [Warnings.FewEvents] : []).Warned(ExtremeUnits(fit));
    }

    private static Warning? Overdispersion(Fit fit)
    {
        var df = fit.Count - fit.Beta.Length;
        if (fit.Rows.Design is not null || df < 1 || fit.Likelihood.Outcome.Max() <= 1)
            return null;
        var (residuals, variances) = ((IndependentRows)fit.Likelihood).EachRow(fit.Beta);
        var pearson = residuals.Zip(variances, (residual, variance) => Precise.ZeroOr(residual * residual, variance)).Sum();
        return pearson > 1.25 * df && Gamma.ChiSquareAbove(pearson, df) < 0.01 ? Warnings.Overdispersion(pearson / df) : null;
    }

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
            yield return Warnings.ExtremeUnit(
                fit.Rows.Selection.Place(number.Variable) with
                {
                    Name = number.Label,
                },
                isHuge,
                Literals.Number(Math.Pow(10, Math.Floor(Math.Log10(step))))
            );
        }

        static double Span(NumberFactor number) => number.Seen.Upper - number.Seen.Lower;
    }
}
