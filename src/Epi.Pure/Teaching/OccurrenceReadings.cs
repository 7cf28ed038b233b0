namespace Epi;

/// <summary>How the measures of one group are put into words.</summary>
internal static class OccurrenceReadings
{
    public const string Censoring =
        "This takes those who were censored to have had the same outlook as those who stayed in the study.";

    private const string OnlyChance =
        "The interval allows for chance only, not for errors in who was studied or how they were classified.";
    private const string NotNew =
        "Prevalence counts old and new cases alike, "
        + "so it depends on how long the disease lasts as well as on how often it starts.";
    private const string Standard = "It is an artificial figure, good only for comparing with others that use the same standard.";

    public static Reading? Of(Estimate e)
    {
        var say = new Phrases(e);
        var share = say.Percent(e.Value);
        Reading Share(string finding, string caveat) => new(say.Start(finding), say.Percent, caveat);
        Reading Rate(string finding, string caveat) => new(say.Start(finding), say.Number, caveat);
        return e.Measure switch
        {
            Measure.Proportion => Share($"the proportion{say.OfOutcome} was {share}", OnlyChance),
            Measure.Prevalence => Share($"{share} of the population had {say.Outcome} at one point in time", NotNew),
            Measure.PeriodPrevalence => Share($"{share} of the population had {say.Outcome} at some time{say.Over}", NotNew),
            Measure.TruePrevalence => Share(
                $"allowing for the test's errors, {share} of the population had {say.Outcome}",
                "The test's sensitivity and specificity were taken as known, so the real uncertainty is greater."
            ),
            Measure.Risk => Share(
                $"the risk{say.OfOutcome}{say.Over} was {share}",
                e.Context.Period is null
                    ? "A risk means little without its period, so say how long these people were followed."
                    : "It holds for that period only: over a longer one the risk would be at least as high."
            ),
            Measure.CaseFatality => Share(
                $"{share} of the cases{say.OfOutcome} died{say.Over}",
                "It describes only the cases that were found, so it is too high if mild ones were missed."
            ),
            Measure.Survival => Share($"an estimated {share} stayed free of any event{say.Over}", Censoring),
            Measure.StandardizedRisk => Share(
                $"the risk{say.OfOutcome}{say.Over} would be {share} in the standard population",
                Standard
            ),
            Measure.Rate => Rate(
                $"new cases{say.OfOutcome} arose at a rate of {say.Number(e.Value)}{say.Per}",
                "A rate is a speed, not a probability: it gives a risk only together with a period."
            ),
            Measure.StandardizedRate => Rate(
                $"the rate{say.OfOutcome} would be {say.Number(e.Value)}{say.Per} in the standard population",
                Standard
            ),
            _ => null,
        };
    }
}
