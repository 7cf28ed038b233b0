namespace Epi;

/// <summary>The measures of one group.</summary>
internal static class OccurrenceMeasures
{
    private const string NotNew =
        "Prevalence counts old and new cases alike, so it depends on how long the disease lasts as well as on how often it starts.";

    private const string Artificial =
        "It is an artificial figure, good only for comparing with others that use the same standard.";

    public static MeasureDefinition? Of(Measure measure) =>
        measure switch
        {
            Measure.Proportion => new("proportion", "p", Neutral: null, say =>
                say.InPercent($"the proportion{say.OfOutcome} was {say.Share}", Caveats.OnlyChance)
            )
            {
                IsFunction = true,
                IsShare = true,
            },
            Measure.Prevalence => Counted("prevalence", "P", ("cases", "population"), say =>
                say.InPercent($"{say.Share} of the population had {say.Outcome} at one point in time", NotNew) with
                {
                    TellsAssumption = true,
                }
            ),
            Measure.PeriodPrevalence => Counted("period prevalence", "P", ("cases", "population"), say =>
                say.InPercent($"{say.Share} of the population had {say.Outcome} at some time{say.Over}", NotNew)
            ),
            Measure.TruePrevalence => new("true prevalence", "TP", Neutral: null, say =>
                say.InPercent(
                    $"allowing for the test's errors, {say.Share} of the population had {say.Outcome}",
                    "The test's sensitivity and specificity were taken as known, so the real uncertainty is greater."
                )
            )
            {
                IsShare = true,
            },
            Measure.Risk => Counted("risk", "R", ("new cases", "people at risk"), ReadRisk),
            Measure.CaseFatality => Counted("case fatality", "CF", ("deaths", "cases"), say =>
                say.InPercent(
                    $"{say.Share} of the cases{say.OfOutcome} died{say.Over}",
                    "It describes only the cases that were found, so it is too high if mild ones were missed."
                )
            ),
            Measure.Survival => new("survival", "S", Neutral: null, say =>
                say.InPercent($"an estimated {say.Share} stayed free of any event{say.Over}", Caveats.Censoring)
            )
            {
                IsShare = true,
            },
            Measure.StandardizedRisk => new("standardized risk", "SR", Neutral: null, say =>
                say.InPercent($"the risk{say.OfOutcome}{say.Over} would be {say.Share} in the standard population", Artificial)
            )
            {
                IsFunction = true,
                IsShare = true,
            },
            Measure.Rate => new("rate", "ID", Neutral: null, say =>
                say.InNumbers(
                    $"new cases{say.OfOutcome} arose at a rate of {say.Amount}{say.Per}",
                    "A rate is a speed, not a probability: it gives a risk only together with a period."
                )
            )
            {
                IsFunction = true,
            },
            Measure.StandardizedRate => new("standardized rate", "SR", Neutral: null, say =>
                say.InNumbers($"the rate{say.OfOutcome} would be {say.Amount}{say.Per} in the standard population", Artificial)
            )
            {
                IsFunction = true,
            },
            Measure.Mean => new("mean", "x̄", Neutral: null, say =>
                say.InNumbers(
                    $"the mean{say.OfOutcome} was {say.Amount}",
                    "The interval is for the mean, not for where single values lie, and a few extreme values can pull a mean far."
                )
            ),
            Measure.Median => new("median", "M", Neutral: null, say =>
                say.InNumbers(
                    $"the median{say.OfOutcome} was {say.Amount}, with as many values above it as below",
                    "The interval is for the median, not for where single values lie: for that, read the quartiles."
                )
            ),
            _ => null,
        };

    private static MeasureDefinition Counted(string name, string symbol, (string, string) counts, Func<Phrases, Reading> read) =>
        new(name, symbol, Neutral: null, read)
        {
            IsFunction = true,
            Counts = counts,
            IsShare = true,
        };

    private static Reading ReadRisk(Phrases say)
    {
        var caveat = say.About.Period is null
            ? "A risk means little without its period, so say how long these people were followed."
            : "It holds for that period only: over a longer one the risk would be at least as high.";
        return say.InPercent($"the risk{say.OfOutcome}{say.Over} was {say.Share}", caveat) with { TellsAssumption = true };
    }
}
