namespace Epi;

/// <summary>How comparisons of groups are put into words, each in the terms of its design.</summary>
internal static class ComparisonReadings
{
    private const string NotCause =
        "An association is not proof of a cause: bias and confounding can also produce one, or hide one.";
    private const string IfCausal = "holds only if the link is causal, and free of bias and confounding";

    private const string OneTime =
        "These are cases present at one time, not new ones, so the exposure may have followed the disease, "
        + "or changed how long it lasts.";

    public static Reading? Of(Estimate e)
    {
        var say = new Phrases(e);
        return e.Measure switch
        {
            Measure.RiskRatio => Ratio(e, "risk", NotCause),
            Measure.RateRatio => Ratio(e, "rate", NotCause),
            Measure.PrevalenceRatio => Ratio(e, "prevalence", OneTime),
            Measure.OddsRatio => OddsRatio(e),
            Measure.StandardizedRatio => Ratio(
                e with
                {
                    Context = e.Context with { Contrast = "in this population as in the reference" },
                },
                "standardized occurrence",
                "The ratio depends on the standard if it is not the same in every stratum."
            ),
            Measure.ReportedRatio => new(
                $"The reported ratio is {say.Number(e.Value)}",
                say.Number,
                "Whether it compares risks, rates or odds, and what it is adjusted for, only the publication can say."
            )
            {
                Sides = Of("occurrence"),
            },
            Measure.Smr => new(
                say.Start($"there were {say.Number(e.Value)} times as many cases{say.OfOutcome} as the reference rates predict")
                    + (e.Counts is var (observed, expected) ? $": {Digits.Short(observed)} against {Digits.Of(expected)}" : ""),
                say.Number,
                "Each SMR is weighted by its own population's make-up, so two of them cannot safely be compared with each other."
            )
            {
                Sides = new("fewer", "as many as expected", "more", " cases than expected"),
            },
            Measure.RiskDifference or Measure.NumberNeeded => Difference(e, "risk", NotCause),
            Measure.RateDifference => Difference(e, "rate", NotCause),
            Measure.PrevalenceDifference => Difference(e, "prevalence", OneTime),
            Measure.StandardizedDifference => Difference(
                e,
                e.PerUnit is null ? "standardized risk" : "standardized rate",
                "The size of the difference depends on the standard that was chosen.",
                "in this population",
                "in the reference"
            ),
            Measure.ExposureDifference => Difference(
                e,
                "share exposed",
                "This compares exposure, not disease: the investigator chose how many controls to take, "
                    + "so the study gives no risk.",
                "among cases",
                "among controls"
            ),
            _ => Impact(e, say) ?? Interaction(e, say),
        };
    }

    private static Sides Of(string noun, string where = " with the exposure") =>
        noun == "odds"
            ? new("lower", "equal odds", "higher", " odds" + where)
            : new("a lower", $"the same {noun}", "a higher", $" {noun}{where}");

    private static Reading Ratio(Estimate e, string noun, string caveat)
    {
        var say = new Phrases(e);
        var groups = e.Context.Contrast ?? $"among {say.TheExposed} as among {say.TheUnexposed}";
        return new(
            say.Start(Times(e, $"the {noun}{say.OfOutcome}{say.Over} {(noun == "odds" ? "were" : "was")}", groups)),
            say.Number,
            caveat
        )
        {
            Sides = e.Context.Contrast is null ? Of(noun) : Of(noun, ""),
        };
    }

    private static string Times(Estimate e, string subject, string groups) =>
        e.Value switch
        {
            0 or double.PositiveInfinity =>
                $"a zero count makes the {e.Measure.Name()}{(e.Context with { Adjusted = null, Group = null }).Subject} "
                    + $"{(e.Value == 0 ? "0" : "infinite")}, which is not to be taken literally, so go by the interval",
            1 => $"{subject} just as high {groups}",
            _ => $"{subject} {new Phrases(e).Number(e.Value)} times as high {groups}"
                + (e.Value < 1 ? $" ({Digits.Percent(1 - e.Value)} lower)" : ""),
        };

    private static Reading OddsRatio(Estimate e)
    {
        var say = new Phrases(e);
        return e.Context.OfCaseControl
            ? new(
                say.Start(
                    Times(
                        e,
                        $"the odds of {(e.Context.Exposure is null ? "exposure" : say.Exposure)} were",
                        $"among cases{say.OfOutcome} as among controls"
                    )
                ),
                say.Number,
                "These are odds: their ratio stands in for a risk ratio only if the disease is rare or the controls were sampled "
                    + "to make it so, and it is no proof of a cause."
            )
            {
                Sides = Of("odds", " of exposure among cases"),
            }
            : Ratio(
                e,
                "odds",
                e.Context.OfPrevalence
                    ? "These are odds of having the disease at one time: they say nothing of new cases, "
                        + "and overstate the prevalence ratio."
                    : "These are odds, not risks: unless the outcome is rare, "
                        + "their ratio lies further from 1 than the risk ratio does."
            );
    }

    private static Reading Difference(Estimate e, string noun, string caveat, string? first = null, string? second = null)
    {
        var say = new Phrases(e);
        var subject =
            e.Measure != Measure.ExposureDifference ? $"the {noun}{say.OfOutcome}{say.Over}"
            : e.Context.Exposure is null ? $"the {noun}"
            : $"the share with {say.Exposure}";
        var (one, other) = (first ?? $"among {say.TheExposed}", second ?? $"among {say.TheUnexposed}");
        var size = e.PerUnit is null
            ? $"{say.Points(Math.Abs(e.Value))} percentage points"
            : $"{say.Number(Math.Abs(e.Value))} cases{say.Per}";
        string Signed(double x) => (x > 0 ? "+" : "") + (e.PerUnit is null ? say.Points(x) : say.Number(x));
        return new(
            say.Start(
                e.Value == 0
                    ? $"{subject} was the same {one} as {other}"
                    : $"{subject} was {size} {(e.Value > 0 ? "higher" : "lower")} {one} than {other}"
            ),
            Signed,
            caveat
        )
        {
            Sides = first is null ? Of(noun) : Of(noun, " " + first),
        };
    }

    private static Reading? Impact(Estimate e, Phrases say)
    {
        var (size, cases) = (say.Percent(Math.Abs(e.Value)), $"cases{say.OfOutcome}{say.Over}");
        var caveat =
            $"The fraction {IfCausal}" + (e.Context.OfCaseControl ? ", and if the odds ratio is close to the risk ratio." : ".");
        var sides = new Sides("less", "as much disease in both groups", "more", " disease with the exposure");
        Reading Fraction(string finding) => new(say.Start(finding), say.Percent, caveat) { Sides = sides };
        string Negative(string way, string instead) =>
            $"there was {way} disease among {say.TheExposed}, so the {e.Measure.Name()} is negative"
            + $"{(double.IsFinite(e.Value) ? $" ({say.Percent(e.Value)})" : "")} and the {instead} fraction is the one to report";
        return (e.Measure, e.Value) switch
        {
            (Measure.AttributableFraction or Measure.PopulationAttributableFraction, < 0) => Fraction(
                Negative("less", "prevented")
            ),
            (Measure.AttributableFraction, _) => Fraction(
                $"if {say.Exposure} is a cause, {size} of the {cases} among the exposed would not have occurred without it"
            ),
            (Measure.PopulationAttributableFraction, _) => Fraction(
                $"if {say.Exposure} is a cause, "
                    + $"{size} of all the {cases} in this population would not have occurred without it"
            ),
            (Measure.PreventedFraction, _) => Fraction(
                e.Value < 0
                    ? Negative("more", "attributable")
                    : $"if {say.Exposure} protects, it prevented {size} of the {cases} that the exposed would otherwise have had"
            ) with
            {
                Sides = sides.Reversed,
            },
            (Measure.RelativeExcess, _) => Fraction(
                double.IsInfinity(e.Value)
                    ? "a zero in the data makes the relative excess infinite, so go by the interval instead"
                    : $"the {(e.Context.OfCaseControl ? "odds" : "occurrence")}{say.OfOutcome}{say.Over} "
                        + $"{(e.Context.OfCaseControl ? "were" : "was")} "
                        + $"{size} {(e.Value < 0 ? "lower" : "higher")} among {say.TheExposed} than among {say.TheUnexposed}"
            ) with
            {
                Caveat = NotCause,
            },
            (Measure.ExcessCases, _) => new(
                say.Start(
                    $"there were {say.Number(Math.Abs(e.Value))} {(e.Value < 0 ? "fewer" : "more")} {cases} "
                        + $"among {say.TheExposed} than if they had had the risk of {say.TheUnexposed}"
                ),
                say.Number,
                $"To put those cases down to the exposure {IfCausal}."
            )
            {
                Sides = sides,
            },
            _ => null,
        };
    }

    private static Reading? Interaction(Estimate e, Phrases say)
    {
        var (both, value) = (
            e.Context.Exposure is { } pair ? $"the two exposures ({pair})" : "the two exposures",
            say.Number(e.Value)
        );
        var scale =
            e.Measure == Measure.RatioOfRatios ? "the product of the separate ratios" : "the sum of the separate excesses";
        var finding = e.Measure switch
        {
            Measure.Reri =>
                $"the excess ratio with {both} together was {say.Number(Math.Abs(e.Value))} {(e.Value < 0 ? "less" : "more")} "
                    + $"than {scale}",
            Measure.AttributableProportion when e.Value >= 0 =>
                $"{say.Percent(e.Value)} of the disease in those with {both} lay beyond {scale}",
            Measure.AttributableProportion =>
                $"those with {both} had less disease than {scale} predicts, by {say.Percent(-e.Value)} of their own",
            Measure.SynergyIndex => $"the excess with {both} together was {value} times {scale}",
            Measure.RatioOfRatios => $"the ratio with {both} together was {value} times {scale}",
            _ => null,
        };
        return finding is null
            ? null
            : new(
                say.Start(finding),
                e.Measure == Measure.AttributableProportion ? say.Percent : say.Number,
                "Interaction depends on the scale: effects that add do not multiply, "
                    + "and the additive scale tells most about whom to protect."
            )
            {
                Sides = new(
                    "a smaller",
                    e.Measure == Measure.RatioOfRatios ? "ratios that multiply" : "excesses that add",
                    "a larger",
                    " joint effect than that"
                ),
            };
    }
}
