namespace Epi;

/// <summary>What the sentences about one estimate are made of.</summary>
/// <param name="Finding">The first sentence, without its full stop.</param>
/// <param name="Amount">Writes a limit.</param>
/// <param name="Caveat">What a reader is most likely to get wrong.</param>
internal sealed record Reading(string Finding, Func<double, string> Amount, string Caveat)
{
    public Sides? Sides { get; init; }
}

/// <summary>What is so below a measure's neutral value, at it and above it, and the words that follow either side.</summary>
internal sealed record Sides(string Below, string At, string Above, string Where = "")
{
    public Sides Reversed => new(Above, At, Below, Where);
}

/// <summary>
/// Puts results into words. An interval that holds the neutral value is read as a whole, and never as proof of it.
/// </summary>
internal static class Interpreting
{
    public static Validation<Problem, Interpretation> Of<T>(Validation<Problem, T> result)
        where T : Printable =>
        result.Then(finding =>
            finding switch
            {
                Estimate estimate => new Interpretation(Sentences(estimate), estimate.Warnings, estimate.Context),
                NumberNeededEstimate needed => Of(needed),
                TestResult test => Of(test),
                MedianTime median => Of(median),
                IStrata strata => Of(strata.Measures[0]),
                Adjustment measure => Of(measure),
                DiagnosticTable
                or DiagnosticAnalysis
                    when Contents.Of(finding) is [{ Result.IsSuccess: true } se, { Result.IsSuccess: true } sp, ..] => Both(
                    (Estimate)se.Result.Unwrap(),
                    (Estimate)sp.Result.Unwrap()
                ),
                _ when NumberReadings.Of(finding) is { } sentences => new Interpretation(
                    sentences,
                    [],
                    (finding as Finding)?.Context ?? Context.None
                ),
                AttackRateTable table => Strongest(Contents.Of(table), "exposure"),
                Model or EstimateTable => Strongest(Contents.Of(finding), finding is Model ? "term" : "row"),
                _ => Contents.Of(finding) is [var first, ..] ? Of(first.Result) : Nothing,
            }
        );

    private static Validation<Problem, Interpretation> Nothing =>
        Problems.Unsupported("There is no estimate or test here to interpret.", Contents.AskForOne("Interpret"));

    private static string?[] Sentences(Estimate e)
    {
        e = EstimateLayout.Readable([e])(e);
        var reading = OccurrenceReadings.Of(e) ?? ComparisonReadings.Of(e) ?? MeasurementReadings.Of(e);
        var third =
            reading.Sides is { } sides ? Verdict(e, sides)
            : e is { AlsoAssumes: { } assumed, Measure: Measure.Risk or Measure.Prevalence }
                ? Phrases.Rests(assumed.Split(". ")[0].TrimEnd('.') + ".")
            : null;
        var caveat = e.Context.CorrectedFor is null
            ? reading.Caveat
            : (e.Before is { } before && double.IsFinite(before) ? $"Uncorrected it was {Digits.Of(before)}, and the" : "The")
                + " correction is only as good as the values that were assumed for the bias.";
        return [reading.Finding + ".", Range(e, reading.Amount), third, caveat];
    }

    private static Interpretation Both(Estimate first, Estimate second) =>
        new([.. Sentences(first)[..2], .. Sentences(second)[..2]], [.. first.Warnings.Union(second.Warnings)], first.Context);

    private static string Range(Estimate e, Func<double, string> amount) =>
        "The data are compatible with "
        + (double.IsFinite(e.Lower), double.IsFinite(e.Upper)) switch
        {
            (true, true) => $"values from {amount(e.Lower)} to {amount(e.Upper)}",
            (true, false) => $"any value from {amount(e.Lower)} up, with no upper limit",
            (false, true) => $"any value up to {amount(e.Upper)}, with no lower limit",
            _ => "any value at all",
        }
        + $" ({Phrases.Interval(e)}).";

    private static string Verdict(Estimate e, Sides sides)
    {
        var neutral = e.Measure.Neutral() ?? 0;
        if (e.Lower > neutral || e.Upper < neutral)
            return $"All of that range means {(e.Lower > neutral ? sides.Above : sides.Below)}{sides.Where}"
                + (e.Level < 0.9 ? "." : ", so chance alone is an unlikely explanation.");
        var open =
            e.Lower == neutral ? sides.Above
            : e.Upper == neutral ? sides.Below
            : $"both {sides.Below} and {sides.Above}";
        return $"That range includes {Digits.Short(neutral)} ({sides.At}), but as only one value among many: "
            + $"it leaves room for {open}{sides.Where}.";
    }

    private static Interpretation Of(NumberNeededEstimate n)
    {
        var say = new Phrases(n.Difference);
        string Way(Direction direction) => direction == Direction.Harm ? "more" : "fewer";
        return new(
            [
                n.Direction == Direction.Neither
                    ? $"The risk{say.OfOutcome}{say.Over} was the same in both groups, so the number needed is infinite."
                    : $"There was one {Way(n.Direction)} case{say.OfOutcome}{say.Over} for every {Digits.Of(n.Value)} people "
                        + $"{say.Exposed}.",
                "The data are compatible with anything from "
                    + (
                        n.ThroughInfinity
                            ? $"one case fewer for every {Digits.Of(n.Lower)}, through equal risks, "
                                + $"to one case more for every {Digits.Of(n.Upper)}"
                            : $"one case {Way(n.LowerDirection)} for every {Digits.Of(n.Lower)} to "
                                + (double.IsFinite(n.Upper) ? $"one for every {Digits.Of(n.Upper)}" : "equal risks")
                    )
                    + $" ({Phrases.Interval(n.Difference)}).",
                "The exposure makes that difference only if the link is causal, "
                    + "and the number holds only for this period and baseline risk.",
            ],
            n.Warnings,
            n.Context
        );
    }

    private static Interpretation Of(MedianTime median)
    {
        string Time(double time) =>
            double.IsFinite(time) ? $"{Digits.Amount(time)} {median.Unit}" : "beyond the end of follow-up";
        var among = median.Context.Group is { } group ? $" among {group}" : "";
        return new(
            [
                $"An estimated half of the people{among} were still free of any event after {Time(median.Value)}.",
                $"The data are compatible with a median from {Time(median.Lower)} to {Time(median.Upper)} "
                    + $"({Digits.Level(median.Level)} confidence interval).",
                OccurrenceReadings.Censoring,
            ],
            [],
            median.Context
        );
    }

    private static Interpretation Of(TestResult test)
    {
        var about =
            test.Context switch
            {
                { Exposure: { } x, Outcome: { } y } when test.Hypothesis is "no association" or "no trend" =>
                    $" between \"{x}\" and \"{y}\"",
                _ => "",
            } + (test.Context.Adjusted is { } by ? $", adjusted for {by}" : "");
        var often = test.P switch
        {
            < 0.001 => "fewer than 1 in 1000",
            >= 0.995 => "all or nearly all",
            _ => $"about {Digits.Percent(test.P)} of",
        };
        return new(
            [
                $"Under the hypothesis of {test.Hypothesis}{about}, "
                    + $"chance would give a result at least as extreme as this one in {often} "
                    + $"such studies ({test.Test} test, p {Digits.PIs(test.P)}).",
                test.P switch
                {
                    < 0.01 => "The data fit that hypothesis badly, unless bias is at work.",
                    < 0.1 =>
                        "The data sit a little uneasily with that hypothesis, but neither rule it out nor show it to be true.",
                    _ => "The data are compatible with that hypothesis, which does not show it to be true: "
                        + "a small study can miss a large difference.",
                },
                "A p-value is not the chance that the hypothesis is true, and says nothing of size: for that, "
                    + "read an estimate and its interval.",
            ],
            test.Warnings,
            test.Context
        );
    }

    private static Validation<Problem, Interpretation> Of(Adjustment measure) =>
        measure.Adjusted.To(adjusted =>
        {
            var own = Sentences(adjusted);
            var crude = measure.CrudeLine.Estimate is { } e
                ? $"Without adjusting, the {e.Measure.Name()} is {EstimateLayout.Value(e)}"
                : null;
            var close = crude is null
                ? own[3]
                : crude
                    + (
                        measure.Homogeneity.Match(
                            test => test.P < 0.05 && test.Warnings.All(warning => warning.Code != Warnings.SparseCode),
                            _ => false
                        )
                            ? $", but the strata disagree (p {Digits.PIs(measure.Homogeneity.Unwrap().P)}), so report "
                                + "each one's own"
                        : measure.Change.Match(
                            change => Math.Abs(change) < 0.1,
                            () => measure.CrudeLine.Estimate!.Value == adjusted.Value
                        )
                            ? ", within 10% of that, though factors that were not adjusted for may still confound it"
                        : ", and a gap of this size suggests confounding"
                            + (
                                adjusted.Measure == Measure.OddsRatio
                                    ? ", though with a common outcome an odds ratio shifts even without it"
                                    : ""
                            )
                    )
                    + ".";
            return new Interpretation([own[0], own[1], own[2], close], adjusted.Warnings, adjusted.Context);
        });

    // The highest of many estimates or, of terms that may well protect, the one whose interval lies furthest from 1.
    private static Validation<Problem, Interpretation> Strongest(Part[] parts, string noun)
    {
        var all = parts.Where(part => part.Result.IsSuccess).Select(part => (Estimate)part.Result.Unwrap()).ToArray();
        if (all is [])
            return parts is [] ? Nothing : Of(parts[0].Result);
        var highest = noun == "exposure" || !all[0].Measure.IsRatio();
        var best = all.MaxBy(e => highest ? e.Value : Math.Max(e.Lower, 1 / e.Upper))!;
        var own = Sentences(best);
        var why = highest ? $"has the highest {best.Measure.Name()}" : "is the most clearly apart from 1";
        return new Interpretation(
            all.Length == 1
                ? own
                :
                [
                    own[0],
                    own[1],
                    own[2],
                    $"Of {Words.Counted(all.Length, noun)} this one {why}, and the pick of many tends to be overstated: "
                        + "read the others too, and weigh bias and confounding before calling it a cause.",
                ],
            best.Warnings,
            best.Context
        );
    }
}
