namespace Epi;

/// <summary>The measures of how much disease an exposure accounts for.</summary>
internal static class ImpactMeasures
{
    private const string IfCausal = "holds only if the link is causal, and free of bias and confounding";

    public static MeasureDefinition? Of(Measure measure) =>
        measure switch
        {
            Measure.AttributableFraction => new("attributable fraction", "AF", Neutral: 0, say =>
                Attributable(say, $"the {Cases(say)} among the exposed")
            )
            {
                Premise = _ => Caveats.Causal,
            },
            Measure.PopulationAttributableFraction => new("population attributable fraction", "PAF", Neutral: 0, say =>
                Attributable(say, $"all the {Cases(say)} in this population")
            )
            {
                Premise = _ => Caveats.Causal,
            },
            Measure.PreventedFraction => new("prevented fraction", "PF", Neutral: 0, ReadPrevented)
            {
                Premise = _ => Caveats.Causal,
            },
            Measure.RelativeExcess => new("relative excess", "RE", Neutral: 0, ReadRelativeExcess),
            Measure.ExcessCases => new("excess cases", "EC", Neutral: 0, say =>
                say.InNumbers(
                    $"there were {say.Number(Math.Abs(say.Value))} {(say.Value < 0 ? "fewer" : "more")} {Cases(say)} "
                        + $"among {say.TheExposed} than if they had had the risk of {say.TheUnexposed}",
                    $"To put those cases down to the exposure {IfCausal}.",
                    MoreDisease
                )
            )
            {
                Premise = _ => Caveats.Causal,
            },
            _ => null,
        };

    private static Sides MoreDisease => new("less", "as much disease in both groups", "more", " disease with the exposure");

    private static Reading Attributable(Phrases say, string cases)
    {
        var finding =
            say.Value < 0
                ? Negative(say, "less", "prevented")
                : $"if {say.Exposure} is a cause, {say.Share} of {cases} would not have occurred without it";
        return say.InPercent(finding, Caveat(say), MoreDisease);
    }

    private static Reading ReadPrevented(Phrases say)
    {
        var finding =
            say.Value < 0
                ? Negative(say, "more", "attributable")
                : $"if {say.Exposure} protects, it prevented {say.Share} of the {Cases(say)} that the exposed would otherwise have had";
        return say.InPercent(finding, Caveat(say), MoreDisease.Reversed);
    }

    private static Reading ReadRelativeExcess(Phrases say)
    {
        var (noun, was) = say.About.OfCaseControl ? ("odds", "were") : ("occurrence", "was");
        var finding = double.IsInfinity(say.Value)
            ? "a zero in the data makes the relative excess infinite, so go by the interval instead"
            : $"the {noun}{say.OfOutcome}{say.Over} {was} {say.Percent(Math.Abs(say.Value))} {(say.Value < 0 ? "lower" : "higher")} "
                + $"among {say.TheExposed} than among {say.TheUnexposed}";
        return say.InPercent(finding, Caveats.NotCause, MoreDisease);
    }

    private static string Cases(Phrases say) => $"cases{say.OfOutcome}{say.Over}";

    private static string Caveat(Phrases say) =>
        $"The fraction {IfCausal}" + (say.About.OfCaseControl ? ", and if the odds ratio is close to the risk ratio." : ".");

    private static string Negative(Phrases say, string way, string instead) =>
        $"there was {way} disease among {say.TheExposed}, so the {say.Estimate.Measure.Name()} is negative"
        + $"{(double.IsFinite(say.Value) ? $" ({say.Share})" : "")} and the {instead} fraction is the one to report";
}
