namespace Epi;

/// <summary>The ratios of one group to another.</summary>
internal static class RatioMeasures
{
    public static MeasureDefinition? Of(Measure measure) =>
        measure switch
        {
            Measure.RiskRatio => new("risk ratio", "RR", Neutral: 1, say => Ratio(say, "risk", Caveats.NotCause))
            {
                Premise = _ => Caveats.SamePeriod,
            },
            Measure.RateRatio => new("rate ratio", "IDR", Neutral: 1, say => Ratio(say, "rate", Caveats.NotCause)),
            Measure.PrevalenceRatio => new("prevalence ratio", "PR", Neutral: 1, say =>
                Ratio(say, "prevalence", Caveats.OneTime)
            ),
            Measure.OddsRatio => new("odds ratio", "OR", Neutral: 1, say =>
                say.About.OfCaseControl ? OddsOfExposure(say) : OddsOfDisease(say)
            )
            {
                Premise = about =>
                    about.OfCaseControl ? "The controls show the exposure of the population that the cases came from." : null,
            },
            Measure.HazardRatio => new("hazard ratio", "HR", Neutral: 1, say =>
                Ratio(
                    say,
                    "hazard",
                    "A hazard is the rate at one moment among those still being followed, not the chance of an event over a period, "
                        + "and one ratio sums it up only if that ratio holds throughout follow-up."
                )
            )
            {
                Premise = _ => "Those who were censored would have fared like those with the same terms who stayed.",
            },
            Measure.StandardizedRatio => new("standardized ratio", "SRR", Neutral: 1, say =>
                Ratio(
                    say,
                    "standardized occurrence",
                    "The ratio depends on the standard if it is not the same in every stratum.",
                    "in this population as in the reference"
                )
            ),
            Measure.ReportedRatio => new("reported ratio", "RR", Neutral: 1, say =>
                new(
                    $"The {(say.Estimate.Caveat is null ? "reported" : "pooled")} ratio is {say.Amount}",
                    say.Number,
                    "Whether it compares risks, rates or odds, and what it is adjusted for, only the publication can say."
                )
                {
                    Sides = Sides.Of("occurrence"),
                }
            ),
            Measure.Smr => new("SMR", "SMR", Neutral: 1, ReadSmr) { IsFunction = true },
            _ => null,
        };

    private static Reading Ratio(Phrases say, string noun, string caveat, string? contrast = null)
    {
        contrast ??= say.About.Contrast;
        var sides = contrast is null ? Sides.Of(noun) : Sides.Of(noun, "");
        return say.InNumbers(Times(say, $"the {noun}{say.OfOutcome}{say.Over} was", contrast), caveat, sides);
    }

    private static Reading OddsOfDisease(Phrases say) =>
        say.InNumbers(
            Times(say, $"the odds{say.OfOutcome}{say.Over} were", say.About.Contrast),
            say.About.OfPrevalence
                ? "These are odds of having the disease at one time: they say nothing of new cases, and overstate the prevalence ratio."
                : "These are odds, not risks: unless the outcome is rare, their ratio lies further from 1 than the risk ratio does.",
            OddsSides(say.About.Contrast is null ? " with the exposure" : "")
        );

    private static Reading OddsOfExposure(Phrases say) =>
        say.InNumbers(
            Times(
                say,
                $"the odds of {(say.About.Exposure is null ? "exposure" : say.Exposure)} were",
                $"among cases{say.OfOutcome} as among controls"
            ),
            "These are odds: their ratio stands in for a risk ratio only if the disease is rare or the controls were sampled "
                + "to make it so, and it is no proof of a cause.",
            OddsSides(" of exposure among cases")
        );

    private static Sides OddsSides(string where) => new("lower", "equal odds", "higher", " odds" + where);

    private static Reading ReadSmr(Phrases say)
    {
        var counts = say.Estimate.Counts is { } both ? $": {Digits.Short(both.Observed)} against {Digits.Of(both.Expected)}" : "";
        return say.InNumbers(
            $"there were {say.Amount} times as many cases{say.OfOutcome} as the reference rates predict{counts}",
            "Each SMR is weighted by its own population's make-up, so two of them cannot safely be compared with each other.",
            new("fewer", "as many as expected", "more", " cases than expected")
        );
    }

    private static string Times(Phrases say, string subject, string? contrast)
    {
        var groups = contrast ?? $"among {say.TheExposed} as among {say.TheUnexposed}";
        return say.Value switch
        {
            0 or double.PositiveInfinity =>
                $"a zero count makes the {say.Estimate.Measure.Name()}{(say.About.Unfiltered with { Adjusted = null }).Subject} "
                    + $"{(say.Value == 0 ? "0" : "infinite")}, which is not to be taken literally, so go by the interval",
            1 => $"{subject} just as high {groups}",
            < 1 => $"{subject} {say.Amount} times as high {groups} ({Digits.Percent(1 - say.Value)} lower)",
            _ => $"{subject} {say.Amount} times as high {groups}",
        };
    }
}
