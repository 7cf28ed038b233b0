namespace Epi;

/// <summary>The catalogue of warnings.</summary>
internal static class Warnings
{
    public const string SparseCode = "sparse";

    private const double FewestExpected = 5;

    public static Warning Clipped { get; } =
        new("clipped", "A limit fell outside the measure's possible range, and was cut to it.");

    /// <summary>The warning, if any, for a large-sample method whose smallest expected count is this.</summary>
    public static Warning[] Sparse(double expected, Func<string> instead) =>
        expected < FewestExpected
            ? [new(SparseCode, $"An expected count is under 5, too few for a large-sample method. Use {instead()}.")]
            : [];

    public static Warning NegativeFraction(string message) => new("negative-fraction", message);

    public static Warning Asymmetric(double middle) =>
        new(
            "asymmetric",
            $"On the log scale these limits are centered on {Digits.Of(middle)}, further from the ratio than rounding "
                + "explains. Either a number is misprinted or this is not a Wald interval."
        );

    public static Warning IdleStrata(int idle, int all) =>
        new(
            "uninformative-strata",
            $"{Digits.Count(idle)} of the {Digits.Count(all)} strata added nothing to this, for lack of a group or of variation."
        );

    public static Warning FewEvents { get; } =
        new(
            SparseCode,
            "There are under 5 cases or non-cases for each coefficient, so the ratios may be too far from 1. Use fewer terms."
        );

    public static Warning SkippedColumn(string message) => new("skipped-column", message);

    public static Warning IgnoresCompeting { get; } =
        new(
            "ignores-competing",
            "Competing events are counted as censored, as if those people could still have the outcome. This overstates the risk."
        );

    public static Warning Recurrent { get; } =
        new(
            "recurrent-events",
            "Recurrences are counted as independent events, so the interval may be too narrow. FirstEvent() leaves them out."
        );

    public static Warning NeverAtRisk(long events) =>
        new(
            "never-at-risk",
            $"{Words.Counted(events, "event")} came at the very time of entry, when the person was not yet at risk, and "
                + "did not count. "
                + "To count such an event, make its exit a little later than its entry."
        );

    public static Warning Gap(TimeAmount time) =>
        new(
            "gap-in-follow-up",
            $"Everyone at risk had left by {time}, and others entered only then or later. The curve cannot be trusted "
                + "past that time."
        );

    public static Warning LowerInCases { get; } =
        new(
            "lower-in-cases",
            "Cases tend to score lower than controls, and a higher score is taken to mean disease. If a low one does, "
                + "negate the scores."
        );

    /// <summary>The numbers can be used, but make more sense in another order or unit.</summary>
    public static Warning DoubtfulInput(string message) => new("doubtful-input", message);

    public static Warning NoError { get; } =
        new("zero-cell", "A corrected cell is 0, so there is no standard error, and the interval rules nothing out.");

    public static Warning ImpossibleDraws(int impossible, int all) =>
        new(
            "impossible-draws",
            $"{Digits.Count(impossible)} of the {Digits.Count(all)} draws implied a negative count, and were set aside. "
                + "The data rule out part of the distributions given."
        );

    public static Warning PartialStandard(string ages, string standard, double share) =>
        new(
            "partial-standard",
            $"The strata leave out some ages of the {standard} standard, so this is for ages {ages} only, which are "
                + $"{Digits.Percent(share)} of it. Compare it only with figures for the same ages."
        );

    public static Warning Overlapping(string first, string second) =>
        new(
            "overlapping-strata",
            $"The strata {Words.Quote(first)} and {Words.Quote(second)} seem to hold some of the same people, who "
                + "then count twice. Leave out any total, and give each person to one stratum."
        );

    public static Warning NumberedAges(string first, string ages) =>
        new(
            "strata-differ",
            $"The strata are numbered, and were taken for the standard's bands in order: {Words.Quote(first)} for ages {ages}. "
                + "If they are years of age, make bands of them with Column(\"age\").Bands(…)."
        );

    public static Warning TiedCutoffs(string[] others) =>
        new(
            "tied-cutoffs",
            $"This is the lowest of the cutoffs with the greatest Youden index. {Words.Some(others, 6)} "
                + $"{(others.Length == 1 ? "does" : "do")} as well, with less sensitivity and more specificity."
        );

    public static Warning Resorted(string[] strata) =>
        new(
            "strata-differ",
            $"The strata were sorted as {Words.SomeQuoted(strata, 6)}, which is not their order in the list, and numbers with no "
                + "names were paired with them in this order. Check that they were given so."
        );

    public static Warning StrataDiffer(string own, string other) =>
        new(
            "strata-differ",
            $"The two populations' strata have different names, and were paired in order: {Words.Quote(own)} with {Words.Quote(other)}. "
                + "Check that they are the same strata."
        );
}
