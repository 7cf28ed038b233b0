namespace Epi;

/// <summary>How results that have no interval are put into words.</summary>
internal static class NumberReadings
{
    private const string Known =
        "The numbers that went in were taken as known, so it has no interval, and is no surer than they are.";

    public static string?[]? Of(Printable result) =>
        result switch
        {
            Calculation { Working: { Formula: Expr.Named named, Grounds: var grounds } } =>
            [
                $"The result, {named.Meaning}, is {Digits.Amount(named.Value)}.",
                Known,
                grounds.Assumes.StartsWith("Nothing", StringComparison.Ordinal) ? null : Phrases.Rests(grounds.Assumes),
            ],
            SampleSize { Plan: var plan } size =>
            [
                $"The study needs {Digits.Short(plan.First.Value)} {plan.Design.First} and {Digits.Count(plan.Second)} "
                    + $"{plan.Design.Second}.",
                $"If the true {plan.Design.Ratio.Name()} is the one given, {Digits.Percent(size.Power)} of such "
                    + "studies will have a "
                    + $"{Digits.Level(size.Level)} confidence interval that leaves out 1.",
                "Recruit more to allow for losses and for adjusting, or if a smaller ratio would still matter.",
            ],
            EValues e =>
            [
                $"To explain away the {e.Ratio.Measure.Name()} of {EstimateLayout.Value(e.Ratio)}, "
                    + "an unmeasured confounder would need a risk "
                    + (double.IsFinite(e.Value) ? $"ratio of at least {Digits.Of(e.Value)}" : "ratio without limit")
                    + " with both the exposure and the outcome.",
                e.Limit.Value == 1
                    ? "The confidence interval reaches 1 already, with no confounder at all."
                    : $"To bring the confidence interval to 1 it would need {Digits.Of(e.Limit)}.",
                "This does not say whether such a confounder exists, and nothing of other kinds of bias.",
            ],
            RocPoint point =>
            [
                $"Calling a score of {Digits.Exact(point.Cutoff)} or more positive finds {Digits.Percent(point.Sensitivity)} of "
                    + "those with the "
                    + $"disease, and clears {Digits.Percent(point.Specificity)} of those without.",
                "A cutoff that was chosen from these data will do less well on new people.",
            ],
            CombinedTest test =>
            [
                $"Together the tests find {Digits.Percent(test.Sensitivity)} of those with the disease, and clear "
                    + $"{Digits.Percent(test.Specificity)} of those without.",
                "This holds only if they err independently, which tests of the same sign or sample seldom do.",
            ],
            SufficientCauses pies when pies.Components.MaxBy(part => part.AttributableFraction) is { } most =>
            [
                $"In this model {Digits.Percent(pies.Risk)} of people complete a sufficient cause, and fall ill.",
                $"Taking away \"{most.Name}\" would prevent {Digits.Percent(most.AttributableFraction)} of the cases, "
                    + "and no other component would prevent more.",
                "A case can be prevented through any of its components, so the fractions can sum past 100%.",
            ],
            Repetitions studies =>
            [
                $"Of {Digits.Count(studies.Times)} simulated studies, "
                    + $"{Digits.Percent(studies.Coverage)} had a {Digits.Level(studies.Level)} "
                    + $"interval that held the true {studies.Measure.Name()}, {Digits.Of(studies.Truth)}.",
                studies.Median.Match(median => $"Their median estimate was {Digits.Of(median)}.", () => "None gave an estimate."),
                "A larger study scatters less, but only a better design or analysis moves its center to the truth.",
            ],
            _ => null,
        };
}
