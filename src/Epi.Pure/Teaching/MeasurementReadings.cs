namespace Epi;

/// <summary>How the accuracy of tests and the agreement of observers are put into words.</summary>
internal static class MeasurementReadings
{
    private const string Spectrum =
        "It holds for people like these: a test often does better on clear-cut cases than on early or mild ones.";
    private const string OnPrevalence =
        "A predictive value depends on the prevalence, so it does not carry over to where the disease is rarer or commoner.";

    public static Reading Of(Estimate e)
    {
        var say = new Phrases(e);
        var (share, value) = (say.Percent(e.Value), say.Number(e.Value));
        var useless = new Sides("a worse", "a test that tells nothing", "a better", " test than tossing a coin");
        Reading Share(string finding, string caveat) => new(say.Start(finding), say.Percent, caveat);
        Reading Plain(string finding, string caveat, Sides sides) =>
            new(say.Start(finding), say.Number, caveat) { Sides = sides };
        Reading Likelihood(string result, Sides sides) =>
            Plain(
                double.IsInfinity(e.Value)
                    ? $"nobody without {say.Outcome} had a {result} result, which makes the likelihood ratio infinite, "
                        + "so go by the interval instead"
                    : $"a {result} result was {value} times as likely in people with {say.Outcome} as in people without",
                $"Multiply the odds of disease before the test by this ratio, to get the odds after a {result} result.",
                sides
            );
        return e.Measure switch
        {
            Measure.Sensitivity => Share($"{say.TheTest} was positive in {share} of the people with {say.Outcome}", Spectrum),
            Measure.Specificity => Share(
                $"{say.TheTest} was negative in {share} of the people without {say.Outcome}",
                "Where the disease is rare, even a small share of false positives can outnumber the true ones."
            ),
            Measure.PositivePredictiveValue => Share(
                $"at this prevalence, {share} of the people who test positive have {say.Outcome}",
                OnPrevalence
            ),
            Measure.NegativePredictiveValue => Share(
                $"at this prevalence, {share} of the people who test negative are free of {say.Outcome}",
                OnPrevalence
            ),
            Measure.PostTestProbability => Share(
                $"after this result, the probability of {say.Outcome} is {share}",
                "The probability before the test was taken as known, and the answer depends on it as much as on the test."
            ),
            Measure.PositiveLikelihoodRatio => Likelihood("positive", useless),
            Measure.NegativeLikelihoodRatio => Likelihood("negative", useless.Reversed),
            Measure.YoudenIndex => Plain(
                $"sensitivity plus specificity, less 1, is {value}, where a perfect test has 1",
                "The index weighs a missed case and a false alarm alike, which patients seldom do.",
                useless
            ),
            Measure.Auc => Plain(
                $"a random person with {say.Outcome} scores{(e.Context.Tested is null ? "" : $" on {say.TheTest}")} above "
                    + $"a random person without with a probability of {value}, "
                    + "counting ties as half",
                "The area sums up every cutoff at once, so it does not say how the test does at the one you would use.",
                useless
            ),
            Measure.Agreement => Share(
                $"the two observers agreed on {share} of the subjects",
                "Some of that would happen by chance, which kappa allows for, and two observers can agree and both be wrong."
            ),
            Measure.Kappa => Plain(
                $"kappa is {value}, where 0 is the agreement that chance would give and 1 is full agreement",
                "Kappa depends on how common each category is, and two observers can agree and both be wrong.",
                new("less", "chance agreement", "more", " agreement than by chance")
            ),
            _ => Plain(
                $"the correlation{(e.Context.Exposure is null ? "" : $" of {say.Exposure} with {say.Outcome}")} is "
                    + $"{value}, where -1 and 1 are perfect straight lines",
                "Correlation measures only how well a straight line fits: it is neither agreement nor proof of a cause.",
                new("a falling", "a level line", "a rising", " line")
            ),
        };
    }
}
