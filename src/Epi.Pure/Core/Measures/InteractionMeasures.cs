namespace Epi;

/// <summary>The measures of how two exposures act together.</summary>
internal static class InteractionMeasures
{
    private const string Sum = "the sum of the separate excesses";

    private const string OnScale =
        "Interaction depends on the scale: effects that add do not multiply, and the additive scale tells most about whom to protect.";

    public static MeasureDefinition? Of(Measure measure) =>
        measure switch
        {
            Measure.Reri => new("RERI", "RERI", Neutral: 0, say =>
                say.InNumbers(
                    $"the excess ratio with {Both(say)} together was {say.Number(Math.Abs(say.Value))} "
                        + $"{(say.Value < 0 ? "less" : "more")} than {Sum}",
                    OnScale,
                    Adding
                )
            ),
            Measure.AttributableProportion => new("attributable proportion", "AP", Neutral: 0, say =>
                say.InPercent(
                    say.Value >= 0
                        ? $"{say.Share} of the disease in those with {Both(say)} lay beyond {Sum}"
                        : $"those with {Both(say)} had less disease than {Sum} predicts, by {say.Percent(-say.Value)} of their own",
                    OnScale,
                    Adding
                )
            ),
            Measure.SynergyIndex => new("synergy index", "SI", Neutral: 1, say =>
                say.InNumbers($"the excess with {Both(say)} together was {say.Amount} times {Sum}", OnScale, Adding)
            ),
            Measure.RatioOfRatios => new("ratio of ratios", "M", Neutral: 1, say =>
                say.About.Contrast is { } contrast
                    ? say.InNumbers(
                        $"the studies' ratios were {say.Amount} times as high {contrast}",
                        Caveats.OfStudies,
                        Sides.Of("ratio", "")
                    )
                    : say.InNumbers(
                        $"the ratio with {Both(say)} together was {say.Amount} times the product of the separate ratios",
                        OnScale,
                        Adding with
                        {
                            At = "ratios that multiply",
                        }
                    )
            ),
            _ => null,
        };

    private static Sides Adding => new("a smaller", "excesses that add", "a larger", " joint effect than that");

    private static string Both(Phrases say) =>
        say.About.Exposure is { } pair ? $"the two exposures ({pair})" : "the two exposures";
}
