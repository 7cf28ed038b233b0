namespace Epi;

/// <summary>The differences between one group and another.</summary>
internal static class DifferenceMeasures
{
    public static MeasureDefinition? Of(Measure measure) =>
        measure switch
        {
            Measure.RiskDifference => new("risk difference", "RD", Neutral: 0, say => OfExposure(say, "risk", Caveats.NotCause))
            {
                Premise = _ => Caveats.SamePeriod,
                IsShare = true,
            },
            Measure.NumberNeeded => new("number needed", "NN", Neutral: 0, say => OfExposure(say, "risk", Caveats.NotCause))
            {
                Premise = _ => Caveats.Causal,
            },
            Measure.RateDifference => new("rate difference", "IDD", Neutral: 0, say => OfExposure(say, "rate", Caveats.NotCause)),
            Measure.PrevalenceDifference => new("prevalence difference", "PD", Neutral: 0, say =>
                OfExposure(say, "prevalence", Caveats.OneTime)
            )
            {
                IsShare = true,
            },
            Measure.StandardizedDifference => new("standardized difference", "SD", Neutral: 0, ReadStandardized)
            {
                IsShare = true,
            },
            Measure.ExposureDifference => new("exposure difference", "ED", Neutral: 0, ReadSharesExposed) { IsShare = true },
            Measure.MeanDifference => new("mean difference", "MD", Neutral: 0, ReadMeans),
            Measure.ReportedDifference => new("reported difference", "D", Neutral: 0, say =>
                say.InNumbers(
                    $"the {(say.Estimate.Caveat is null ? "reported" : "pooled")} difference is {say.Amount}",
                    "What it is a difference of, and what it is adjusted for, only the publication can say.",
                    Sides.Of("value")
                )
            ),
            Measure.DifferenceBetweenStudies => new("difference between studies", "D", Neutral: 0, say =>
                say.InNumbers(
                    $"the studies' values were {say.Number(Math.Abs(say.Value))} {(say.Value < 0 ? "lower" : "higher")} {say.About.Than ?? "with the term than without"}",
                    Caveats.OfStudies,
                    Sides.Of("value", "")
                )
            ),
            _ => null,
        };

    private static Reading OfExposure(Phrases say, string noun, string caveat)
    {
        var finding = Apart(say, $"the {noun}{say.OfOutcome}{say.Over}", $"among {say.TheExposed}", $"among {say.TheUnexposed}");
        return Signed(say, finding, caveat, Sides.Of(noun));
    }

    private static Reading ReadStandardized(Phrases say)
    {
        var noun = say.Estimate.PerUnit is null ? "standardized risk" : "standardized rate";
        return Signed(
            say,
            Apart(say, $"the {noun}{say.OfOutcome}{say.Over}", "in this population", "in the reference"),
            "The size of the difference depends on the standard that was chosen.",
            Sides.Of(noun, " in this population")
        );
    }

    private static Reading ReadSharesExposed(Phrases say) =>
        Signed(
            say,
            Apart(
                say,
                say.About.Exposure is null ? "the share exposed" : $"the share with {say.Exposure}",
                "among cases",
                "among controls"
            ),
            "This compares exposure, not disease: the investigator chose how many controls to take, so the study gives no risk.",
            Sides.Of("share exposed", " among cases")
        );

    private static Reading ReadMeans(Phrases say)
    {
        var groups = say.About.Contrast ?? $"among {say.TheExposed} as among {say.TheUnexposed}";
        var finding =
            say.Value == 0
                ? $"the mean{say.OfOutcome} was the same {groups}"
                : $"the mean{say.OfOutcome} was {say.Number(Math.Abs(say.Value))} {(say.Value > 0 ? "higher" : "lower")} "
                    + (say.About.Than ?? $"among {say.TheExposed} than among {say.TheUnexposed}");
        return new(say.Start(finding), x => (x > 0 ? "+" : "") + say.Number(x), Caveats.NotCause)
        {
            Sides = say.About.Contrast is null ? Sides.Of("mean") : Sides.Of("mean", ""),
        };
    }

    private static string Apart(Phrases say, string subject, string one, string other)
    {
        var size = say.Estimate.PerText is null
            ? $"{say.Points(Math.Abs(say.Value))} percentage points"
            : $"{say.Number(Math.Abs(say.Value))}{(say.Estimate.PerUnit is null ? "" : " cases")}{say.Per}";
        return say.Value == 0
            ? $"{subject} was the same {one} as {other}"
            : $"{subject} was {size} {(say.Value > 0 ? "higher" : "lower")} {one} than {other}";
    }

    private static Reading Signed(Phrases say, string finding, string caveat, Sides sides)
    {
        string Limit(double x) => (x > 0 ? "+" : "") + (say.Estimate.PerText is null ? say.Points(x) : say.Number(x));
        return new(say.Start(finding), Limit, caveat) { Sides = sides };
    }
}
