namespace Epi;

internal sealed partial class Code
{
    public static readonly Code Sparse = new("sparse", "The counts are small");
    public static readonly Code Clipped = new("clipped", "A limit was cut to its range");
    public static readonly Code NegativeFraction = new("negative-fraction", "The fraction is negative");
    public static readonly Code Asymmetric = new("asymmetric", "The limits are lopsided");
    public static readonly Code UninformativeStrata = new("uninformative-strata", "Some strata added nothing");
    public static readonly Code OverlappingStrata = new("overlapping-strata", "The strata seem to overlap");
    public static readonly Code StrataDiffer = new("strata-differ", "The strata were paired in order");
    public static readonly Code PartialStandard = new("partial-standard", "This is for some ages only");
    public static readonly Code IgnoresCompeting = new("ignores-competing", "Competing events were censored");
    public static readonly Code RecurrentEvents = new("recurrent-events", "Recurrences count as independent");
    public static readonly Code NeverAtRisk = new("never-at-risk", "Events at entry did not count");
    public static readonly Code GapInFollowUp = new("gap-in-follow-up", "For a while nobody was at risk");
    public static readonly Code LowerInCases = new("lower-in-cases", "Cases score lower than controls");
    public static readonly Code TiedCutoffs = new("tied-cutoffs", "Other cutoffs do as well");
    public static readonly Code ImpossibleDraws = new("impossible-draws", "Some draws were set aside");
    public static readonly Code FewStudies = new("few-studies", "There are few studies");
    public static readonly Code FewClusters = new("few-clusters", "There are few clusters");
    public static readonly Code ExtremeWeights = new("extreme-weights", "A few rows sway the result");
    public static readonly Code ExtremeUnit = new("extreme-unit", "A term's unit is extreme");
    public static readonly Code Overdispersion = new("overdispersion", "The intervals are too narrow");
    public static readonly Code SmallSets = new("small-sets", "There are many small groups");
    public static readonly Code Extrapolated = new("extrapolated", "A value is beyond the data");
    public static readonly Code HeldFixed = new("held-fixed", "A derived column was held fixed");
    public static readonly Code RiskAboveOne = new("risk-above-one", "A predicted risk is above 1");
}

/// <summary>The wording of every warning: what was found, and apart from that the remedy. These are about methods.</summary>
internal static partial class Warnings
{
    public const string AsStrata = "pool the tables as strata, with Stratify(…), which needs nothing added";

    public static Warning Clipped => new(Code.Clipped, "A limit fell outside the measure's possible range, and was cut to it.");

    public static Warning SparseTable =>
        new(
            Code.Sparse,
            "An expected count is under 5, too few for Wald intervals and the chi-square test.",
            "Use the exact test, Method.Exact for an odds ratio or rate ratio, and Method.Score for other ratios and differences of proportions."
        );

    // A sparse study's own remedy is a method that cannot be pooled. Strata give a fixed effect, so they suit only studies that agree.
    public static Warning SparseStudy(bool studiesAgree) =>
        new(
            Code.Sparse,
            "The counts are small, which makes inverse-variance weights rough.",
            studiesAgree
                ? $"If you have the counts, {AsStrata}."
                : "These studies differ, so keep to Random(), and see whether it changes without the small ones."
        );

    public static Warning RepeatedStudies(string[] names) =>
        new(
            Code.DoubtfulInput,
            $"There is more than one estimate of {Words.SomeQuoted(names, 4)}, and each was counted as another study.",
            "Keep one estimate of each study, as with Where. If they are of different people, give each a name of its own."
        );

    public static Warning NotRatios =>
        new(
            Code.Asymmetric,
            "These look like logarithms or differences, whose limits lie evenly around them, but they were pooled as ratios.",
            "For differences, use MetaOfDifferences. For logarithms, first replace each of the three columns, as in With(\"lower\", Column(\"lower\").Exp())."
        );

    public static Warning OpenBand(string band, string standard, bool isLowest, double reach) =>
        new(
            Code.PartialStandard,
            $"Nobody in the band {Words.Quote(band)} is {(isLowest ? "under" : "over")} {reach}, yet it has the weight of all its ages in the {standard} standard.",
            "For these ages alone, cut the bands where the data end too, as in Bands(20, 40, 60) for those of 20 and over."
        );

    public static Warning FewEvents =>
        new(
            Code.Sparse,
            "There are under 5 cases or non-cases for each coefficient, so the ratios may be too far from 1.",
            "Use fewer terms."
        );

    public static Warning FewRanks => new(Code.Sparse, "A group has under 5 values, so this p-value is rough.");

    public static Warning IgnoresCompeting =>
        new(
            Code.IgnoresCompeting,
            "Competing events are counted as censored, as if those people could still have the outcome. This overstates the risk."
        );

    public static Warning Recurrent =>
        new(
            Code.RecurrentEvents,
            "Recurrences are counted as independent events, so the interval may be too narrow.",
            "FirstEvent() leaves them out."
        );

    public static Warning RecurrentInModel =>
        new(
            Code.RecurrentEvents,
            "One person's repeated events are counted as independent, so the intervals may be too narrow.",
            "Put ClusteredBy(person) before FollowUp, or FirstEvent() after it."
        );

    public static Warning LowerInCases =>
        new(
            Code.LowerInCases,
            "Cases tend to score lower than controls, and a higher score is taken to mean disease.",
            "If a low one does, negate the scores."
        );

    public static Warning NoError =>
        new(Code.ZeroCell, "A corrected cell is 0, so there is no standard error, and the interval rules nothing out.");

    public static Warning NoSpread =>
        new(
            Code.NoInformation,
            "The values do not vary at all, so there is no standard error, and the interval rules nothing out."
        );

    public static Warning WorseThanCoin =>
        new(
            Code.DoubtfulInput,
            "This test would be worse than a coin.",
            "Give the prevalence first, then the sensitivity and the specificity."
        );

    public static Warning TruthAsScores =>
        new(
            Code.DoubtfulInput,
            "One list holds only 0 and 1, as if it said who is a case.",
            "Roc takes the cases' scores, and then the controls' scores."
        );

    public static Warning TinySmr =>
        new(
            Code.DoubtfulInput,
            "Over 100 times as many cases were expected as were seen.",
            "Check the rates' unit: 500 per 100,000 is 500 / Years(100_000)."
        );

    /// <summary>The warning, if any, for a large-sample method whose smallest expected count is this.</summary>
    public static Warning[] Sparse(double expected, Func<string> instead) =>
        expected < 5
            ? [new(Code.Sparse, "An expected count is under 5, too few for a large-sample method.", $"Use {instead()}.")]
            : [];

    public static Warning SparseRows(string[] rows) =>
        new(Code.Sparse, $"An expected count is under 5 for {Words.List(rows)}.", "Use method: Method.Score.");

    public static Warning ClippedMeasures(string[] measures) =>
        new(Code.Clipped, $"A Wald limit was cut to the possible range for the {Words.List(measures)}.");

    /// <summary>A problem that did not stop the work, since something else could be done or nothing was asked yet.</summary>
    public static Warning Of(Problem problem, Code? code = null) => new(code ?? problem.Kind, problem.Says, problem.Advice);

    public static Warning StandIn(Problem problem, Measure measure, Method method) =>
        new(problem.Kind, $"{problem.Says} The method marked * is used instead.", $"To ask for it, use {measure.Call(method)}.");

    public static Warning NegativeFraction(bool isProtective) =>
        new(
            Code.NegativeFraction,
            $"The fraction is negative because the exposed have {(isProtective ? "less" : "more")} disease.",
            $"Use {(isProtective ? Measure.PreventedFraction : Measure.AttributableFraction)}()."
        );

    public static Warning Asymmetric(double middle) =>
        new(
            Code.Asymmetric,
            $"On the log scale these limits are centered on {Digits.Of(middle)}, further from the ratio than rounding "
                + $"explains. Either a number is misprinted or this is not a Wald interval."
        );

    public static Warning? IdleStrata(int idle, int all) =>
        idle == 0
            ? null
            : new(
                Code.UninformativeStrata,
                $"{idle} of the {all} strata added nothing to this, for lack of a group or of variation."
            );

    public static Warning? IdleSets(int idle, int all, bool areAlike) =>
        idle == 0
            ? null
            : new(
                Code.UninformativeStrata,
                areAlike
                    ? (Phrase)
                        $"{idle} of the {all} sets with a case and a control added nothing, since their members are alike in every term."
                    : (Phrase)$"{idle} of the {all} sets added nothing, for lack of a case or of a control."
            );

    public static Warning? IdleCategories(string[] categories) =>
        categories is []
            ? null
            : new(
                Code.UninformativeStrata,
                $"The model leaves out {Words.Some(categories, 8)}, found only in sets that lack a case or a control."
            );

    public static Warning NeverAtRisk(long events) =>
        new(
            Code.NeverAtRisk,
            $"{Words.Counted(events, "event")} came at the very time of entry, when the person was not yet at risk, and did not count.",
            "To count such an event, make its exit a little later than its entry."
        );

    public static Warning Gap(TimeAmount time) =>
        new(
            Code.GapInFollowUp,
            $"Everyone at risk had left by {time}, and others entered only then or later. The curve cannot be trusted past that time."
        );

    public static Warning ImpossibleDraws(int impossible, int all) =>
        new(
            Code.ImpossibleDraws,
            $"{impossible} of the {all} draws implied a negative count, and were set aside. The data rule out part of the distributions given."
        );

    public static Warning PartialStandard(string ages, string standard, double share) =>
        new(
            Code.PartialStandard,
            $"The strata leave out some ages of the {standard} standard, so this is for ages {ages} only, which are "
                + $"{Digits.Percent(share)} of it. Compare it only with figures for the same ages."
        );

    public static Warning Overlapping(string first, string second) =>
        new(
            Code.OverlappingStrata,
            $"The strata {Words.Quote(first)} and {Words.Quote(second)} seem to hold some of the same people, who then count twice.",
            "Leave out any total, and give each person to one stratum."
        );

    public static Warning NumberedAges(string first, string ages) =>
        new(
            Code.StrataDiffer,
            $"The strata are numbered, and were taken for the standard's bands in order: {Words.Quote(first)} for ages {ages}.",
            "If they are years of age, make bands of them with Column(\"age\").Bands(…)."
        );

    public static Warning Resorted(string[] strata) =>
        new(
            Code.StrataDiffer,
            $"The strata were sorted as {Words.SomeQuoted(strata, 6)}, which is not their order in the list, and numbers with no "
                + $"names were paired with them in this order.",
            "Check that they were given so."
        );

    public static Warning StrataDiffer(string own, string other) =>
        new(
            Code.StrataDiffer,
            $"The two populations' strata have different names, and were paired in order: {Words.Quote(own)} with {Words.Quote(other)}.",
            "Check that they are the same strata."
        );

    public static Warning? TiedCutoffs(string[] others) =>
        others is []
            ? null
            : new(
                Code.TiedCutoffs,
                $"This is the lowest of the cutoffs with the greatest Youden index. {Words.Some(others, 6)} "
                    + $"{(others.Length == 1 ? "does" : "do")} as well, with less sensitivity and more specificity."
            );

    public static Warning FewStudies(int count) =>
        new(
            Code.FewStudies,
            $"With only {count} studies τ² is little more than a guess, and the plain random-effects interval is too narrow.",
            "Random(Method.HartungKnapp) allows for that."
        );

    public static Warning FewForEgger(int count) =>
        new(
            Code.FewStudies,
            $"With only {count} studies this test can find little, so a large p-value is no sign that none is missing."
        );

    public static Warning UnevenDifference(double middle) =>
        new(
            Code.Asymmetric,
            $"These limits are centered on {Digits.Of(middle)}, further from the difference than rounding explains. Either a number is "
                + $"misprinted, or this is not a difference with a Wald interval."
        );

    public static Warning FewClusters(long count) =>
        new(
            Code.FewClusters,
            $"With only {Words.Counted(count, "cluster")} the standard error is itself unsure, and may well be too small."
        );

    public static Warning SmallSubgroup(int enough) =>
        new(
            Code.FewClusters,
            $"The rows of this subgroup lie in fewer than {enough} clusters, so its intervals may well be too narrow.",
            "Study a wider group."
        );

    public static Warning ExtremeWeights(double times, bool areInverse) =>
        new(
            Code.ExtremeWeights,
            $"The highest weight is {Digits.Of(times)} times the mean, so a few rows sway the result.",
            areInverse
                ? "Few people like them were in their group. Use fewer confounders, or keep the rows where both groups occur."
                : "Check that they are right."
        );

    public static Warning ExtremeUnit(Place term, bool isHuge, string unit) =>
        new(
            Code.ExtremeUnit,
            $"One unit of {term.Name} is so {(isHuge ? "large" : "small")} a step that its ratio "
                + $"{(isHuge ? "or a limit is enormous, or next to 0" : "is all but 1")}.",
            $"For the ratio per {unit}, give the term as {term.Code} / {unit}."
        );

    public static Warning Overdispersion(double times) =>
        new(
            Code.Overdispersion,
            $"The counts vary {Digits.Of(times)} times as much as a Poisson model allows, so these intervals are too narrow.",
            "Add any missing term, or put ClusteredBy(column) before Poisson, with a column that tells the rows apart."
        );

    public static Warning SmallSets(string term, string code) =>
        new(
            Code.SmallSets,
            "A coefficient for each of many small groups pushes the other ratios away from 1, as far as their square.",
            $"If the categories of {term} are matched sets, use By({code}).ConditionalLogistic(outcome, terms) without that term."
        );

    public static Warning Extrapolated(string term) =>
        new(Code.Extrapolated, $"One of these values of {term} lies outside those that the model was fitted to.");

    public static Warning HeldFixed(string term, string source) =>
        new(
            Code.HeldFixed,
            $"{Words.Quote(term)} was made from {Words.Quote(source)}, and yet was held fixed here.",
            "For it to change too, give its formula as the term, and not the name of its column."
        );

    public static Warning RiskAboveOne(string prediction, string rows) =>
        new(Code.RiskAboveOne, $"The {prediction} is above 1 in {rows}.", "For risks themselves, use Logistic.");
}
