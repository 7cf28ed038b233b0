namespace Epi;

/// <summary>The measures of the accuracy of tests, and of the agreement of observers.</summary>
internal static class AccuracyMeasures
{
    private const string OnPrevalence =
        "A predictive value depends on the prevalence, so it does not carry over to where the disease is rarer or commoner.";

    public static MeasureDefinition? Of(Measure measure) =>
        measure switch
        {
            Measure.Sensitivity => Share("sensitivity", "Se", ("true positives", "people with the disease"), say =>
                say.InPercent(
                    $"{say.TheTest} was positive in {say.Share} of the people with {say.Outcome}",
                    "It holds for people like these: a test often does better on clear-cut cases than on early or mild ones."
                )
            ),
            Measure.Specificity => Share("specificity", "Sp", ("true negatives", "people without the disease"), say =>
                say.InPercent(
                    $"{say.TheTest} was negative in {say.Share} of the people without {say.Outcome}",
                    "Where the disease is rare, even a small share of false positives can outnumber the true ones."
                )
            ),
            Measure.PositivePredictiveValue => Share(
                "positive predictive value",
                "PPV",
                ("true positives", "positive results"),
                say =>
                    say.InPercent(
                        $"at this prevalence, {say.Share} of the people who test positive have {say.Outcome}",
                        OnPrevalence
                    )
            ),
            Measure.NegativePredictiveValue => Share(
                "negative predictive value",
                "NPV",
                ("true negatives", "negative results"),
                say =>
                    say.InPercent(
                        $"at this prevalence, {say.Share} of the people who test negative are free of {say.Outcome}",
                        OnPrevalence
                    )
            ),
            Measure.PostTestProbability => new("post-test probability", "P′", Neutral: null, say =>
                say.InPercent(
                    $"after this result, the probability of {say.Outcome} is {say.Share}",
                    "The probability before the test was taken as known, and the answer depends on it as much as on the test."
                )
            )
            {
                IsShare = true,
            },
            Measure.PositiveLikelihoodRatio => new("positive likelihood ratio", "LR₊", Neutral: 1, say =>
                LikelihoodRatio(say, "positive", BetterThanCoin)
            ),
            Measure.NegativeLikelihoodRatio => new("negative likelihood ratio", "LR₋", Neutral: 1, say =>
                LikelihoodRatio(say, "negative", BetterThanCoin.Reversed)
            ),
            Measure.YoudenIndex => new("Youden index", "J", Neutral: 0, say =>
                say.InNumbers(
                    $"sensitivity plus specificity, less 1, is {say.Amount}, where a perfect test has 1",
                    "The index weighs a missed case and a false alarm alike, which patients seldom do.",
                    BetterThanCoin
                )
            ),
            Measure.Auc => new("area under the ROC curve", "AUC", Neutral: 0.5, say =>
                say.InNumbers(
                    $"a random person with {say.Outcome} scores{(say.About.Tested is null ? "" : $" on {say.TheTest}")} above "
                        + $"a random person without with a probability of {say.Amount}, counting ties as half",
                    "The area sums up every cutoff at once, so it does not say how the test does at the one you would use.",
                    BetterThanCoin
                )
            ),
            Measure.Agreement => Share("agreement", "p", ("agreements", "subjects"), say =>
                say.InPercent(
                    $"the two observers agreed on {say.Share} of the subjects",
                    "Some of that would happen by chance, which kappa allows for, and two observers can agree and both be wrong."
                )
            ),
            Measure.Kappa => new("kappa", "κ", Neutral: 0, say =>
                say.InNumbers(
                    $"kappa is {say.Amount}, where 0 is the agreement that chance would give and 1 is full agreement",
                    "Kappa depends on how common each category is, and two observers can agree and both be wrong.",
                    new("less", "chance agreement", "more", " agreement than by chance")
                )
            ),
            Measure.Correlation => new("correlation", "r", Neutral: 0, say =>
                say.InNumbers(
                    $"the correlation{(say.About.Exposure is null ? "" : $" of {say.Exposure} with {say.Outcome}")} is "
                        + $"{say.Amount}, where -1 and 1 are perfect straight lines",
                    "Correlation measures only how well a straight line fits: it is neither agreement nor proof of a cause.",
                    new("a falling", "a level line", "a rising", " line")
                )
            ),
            _ => null,
        };

    private static MeasureDefinition Share(string name, string symbol, (string, string) counts, Func<Phrases, Reading> read) =>
        new(name, symbol, Neutral: null, read) { Counts = counts, IsShare = true };

    private static Sides BetterThanCoin => new("a worse", "a test that tells nothing", "a better", " test than tossing a coin");

    private static Reading LikelihoodRatio(Phrases say, string result, Sides sides) =>
        say.InNumbers(
            double.IsInfinity(say.Value)
                ? $"nobody without {say.Outcome} had a {result} result, which makes the likelihood ratio infinite, so go by the interval instead"
                : $"a {result} result was {say.Amount} times as likely in people with {say.Outcome} as in people without",
            $"Multiply the odds of disease before the test by this ratio, to get the odds after a {result} result.",
            sides
        );
}
