// Cohorts
// Differences, ratios and attributable fractions

Lesson.Part("Difference and ratio");
Lesson.Say("""
    A cohort study follows people with and without an exposure, and compares how often they fall ill. The figures here are
    classroom examples. In the first, the exposure is the drug tamoxifen and the outcome is a recurrence of breast cancer.
    """);
var trial = Cohort(exposedCases: 321, exposedTotal: 686,
    unexposedCases: 411, unexposedTotal: 689)
    .Labeled("tamoxifen", "recurrence");
Show(trial);
Show(trial.RiskDifference());
Show(trial.RiskRatio());
Lesson.Say($"""
    Subtract the risks, and there are {-100 * trial.RiskDifference().OrThrow().Value:0} fewer recurrences in each hundred women.
    Divide them, and the risk on the drug is {trial.RiskRatio():%} of the risk without it. The ratio says how strong the effect
    is. The difference says how many people it touches.
    """);
Lesson.Try("Make both totals a hundred times as large, so that recurrence is rare. Which measure stays as it was?",
    "Cohort(321, 686, 411, 689).Analyze()");

Lesson.Part("Number needed");
Show(trial.NumberNeeded());
Lesson.Say($"""
    This is one over the difference. About {trial.NumberNeeded():0} women must be treated, for as long as in the trial, for one
    fewer to have a recurrence.
    """);
Lesson.Try("Interpret() puts any result into sentences. Try it on NumberNeeded() too.", "trial.RiskRatio().Interpret()");

Lesson.Part("With person-time");
Lesson.Say("Rates are compared in the same two ways. Here is cancer in blind people, against people who have some sight:");
var blind = RateCohort(136, Years(22_050), 1709, Years(127_650));
Show(blind.RateRatio());
Show(blind.RateDifference().Per(Years(1000)));
Lesson.Say("A ratio has no unit. A difference of rates keeps the unit of the rates.");
Lesson.Try("Swap the two groups. What happens to the ratio? And to the difference?",
    "RateCohort(136, Years(22_050), 1709, Years(127_650)).RateRatio()");

Lesson.Part("How much is due to the exposure?");
Lesson.Say("Now smokers, against non-smokers. Write RR for the risk ratio.");
var smoking = Cohort(19, 154, 15, 214);
Show(smoking.RiskRatio());
Show(smoking.RelativeExcess());
Show(smoking.AttributableFraction());
Show(smoking.ExcessCases());
Lesson.Say($"""
    The relative excess, RR − 1, says that the smokers' risk is {smoking.RelativeExcess():%} higher. The attributable fraction,
    (RR − 1)/RR, says that this excess is {smoking.AttributableFraction():%} of their risk. So about {smoking.ExcessCases():0} of
    their {smoking.OrThrow().ExposedCases} cases were avoidable, if smoking is the cause and the groups are otherwise alike.

    Mind the interval. These data fit anything from a risk {1 - smoking.RiskRatio().OrThrow().Lower:%} lower to one
    {smoking.RiskRatio().Upper} times as high.
    """);
Lesson.Try("Follow the working, step by step.", "smoking.AttributableFraction().Explain()");

Lesson.Part("In the whole population");
Lesson.Say("""
    Removing an exposure helps only the exposed. For the share of all cases that would go, multiply the attributable fraction by
    the share of the cases who are exposed.
    """);
var (ratio, share) = (4.1, 0.95);
Show(PopulationAttributableFraction(ratio, exposedShareOfCases: share));
Lesson.Say($"""
    The exposure accounts for {1 - 1 / ratio:%} of the exposed cases, and those are {share:%} of all cases. That makes
    {PopulationAttributableFraction(ratio, share):%}.
    """);
Lesson.Try("Try a ratio of fifty, with one case in a hundred exposed. Does a strong cause have to be an important one?",
    "PopulationAttributableFraction(4.1, 0.95)");

Lesson.Part("Exercises, with made-up numbers");
{
    var (a, exposed, c, unexposed) =
        (Lesson.Pick(70, 90), 10 * Lesson.Pick(20, 23), Lesson.Pick(36, 48), 10 * Lesson.Pick(38, 45));
    var (study, turned) = (Cohort(a, exposed, c, unexposed), Cohort(c, unexposed, a, exposed));
    Lesson.Say($"In ten years, {a} of {exposed} welders develop bronchitis, and {c} of {unexposed} clerks.");
    Lesson.Ask("What is the risk ratio, for welders against clerks?", study.RiskRatio(),
        "Divide the welders' risk by the clerks'.",
        (turned.RiskRatio(), "The table is turned round. The exposed, here the welders, go above the line."),
        (study.OddsRatio(), "That is the odds ratio. A risk divides the cases by everyone in the group."),
        ((double)a / c, "You compared the counts of cases. The groups differ in size, so compare their risks."),
        (study.RiskDifference(), "That is the difference. Divide, and do not subtract."));
    Lesson.Ask("If welding is the cause, what share of the welders' cases is due to it?", study.AttributableFraction(),
        "It is (RR − 1)/RR.",
        (study.RelativeExcess(), "That is the relative excess, RR − 1. Divide it by RR."),
        (study.PopulationAttributableFraction(), "That is the share of all the cases, the clerks' included."),
        (turned.RiskRatio(), "That is the share that would have happened anyway. Take it from 1."));
    Lesson.Ask("How many people must weld for ten years, for one more case? Do not round it up.", study.NumberNeeded(),
        "It is one over the risk difference.",
        (study.RiskDifference(), "That is the risk difference. Take one over it."),
        ((double)exposed / a, "That is one over the welders' risk. Some of them would have fallen ill as clerks too."),
        (study.ExcessCases(), "That is the number of excess cases among these welders."));
}
