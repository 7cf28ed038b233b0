// Cohorts
// Differences, ratios and attributable fractions

Lesson.Part("Difference and ratio");
Lesson.Say("""
    A cohort study follows people with and without an exposure, and compares how often they fall ill. The figures here are
    classroom examples. In the first, the exposure is the drug tamoxifen and the outcome is a recurrence of breast cancer.
    """);
var trial = TwoByTwo(321, 365, 411, 278).Cohort()
    .Labeled("tamoxifen", "recurrence");
Show(trial);
Lesson.Say("""
    TwoByTwo takes the four cells as a textbook prints them: the exposed who fell ill and who did not, and then the same for the
    unexposed. That one order serves every design. Each result says what it was given, so check that line against your question.
    """);
Show(trial.RiskDifference());
Show(trial.RiskRatio());
Lesson.Say($"""
    Subtract the risks, and there are {-100 * trial.RiskDifference().OrThrow().Value:0} fewer recurrences in each hundred women.
    Divide them, and the risk on the drug is {trial.RiskRatio():%} of the risk without it. The ratio says how strong the effect
    is. The difference says how many people it touches.
    """);
Lesson.Try("Cohort(…) alone takes each group's cases and total. Make both totals a hundred times as large. What stays the same?",
    "Cohort(321, 686, 411, 689).Analyze()");
Lesson.Seen("""
    The risk ratio is the same, and the risk difference is a hundredth of what it was. The same strength now touches few people.
    """);

Lesson.Part("Number needed");
Show(trial.NumberNeeded());
Lesson.Say($"""
    This is one over the difference. About {trial.NumberNeeded():0} women must be treated, for as long as in the trial, for one
    fewer to have a recurrence.
    """);
Lesson.Try("Interpret() puts any result into sentences. Try it on NumberNeeded() too.", "trial.RiskRatio().Interpret()");
Lesson.Seen("The sentences give the finding, the range that fits the data, and what to beware of. A report needs all three.");

Lesson.Part("With person-time");
Lesson.Say("Rates are compared in the same two ways. Here is cancer in blind people, against people who have some sight:");
var blind = RateCohort(136, Years(22_050), 1709, Years(127_650));
Show(blind.RateRatio());
Show(blind.RateDifference().Per(Years(1000)));
Lesson.Say("A ratio has no unit. A difference of rates keeps the unit of the rates.");
Lesson.Try("Swap the two groups. What happens to the ratio? And to the difference?",
    "RateCohort(136, Years(22_050), 1709, Years(127_650)).RateRatio()");
Lesson.Seen($"The ratio becomes one over itself, {1 / blind.RateRatio().OrThrow().Value}. The difference only changes its sign.");

Lesson.Part("How much is due to the exposure?");
Lesson.Say("Now smokers, against non-smokers. Write RR for the risk ratio.");
var smoking = Cohort(19, 154, 15, 214);
Show(smoking.RiskRatio());
Show(Plot(("Smoking", smoking.RiskRatio()),
    ("Tamoxifen", trial.RiskRatio())));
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
Lesson.Seen("""
    The two risks come first, then their ratio, and then the fraction. Its limits are those of the ratio, put through the same
    formula.
    """);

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
Lesson.Say("If you know the exposed share of the population, and not of the cases, use Levin's formula:");
Show(LevinFraction(ratio, exposedInPopulation: 0.35));
Lesson.Try("Try a ratio of fifty, with one case in a hundred exposed. Does a strong cause have to be an important one?",
    "PopulationAttributableFraction(4.1, 0.95)");
Lesson.Seen($"""
    It accounts for only {PopulationAttributableFraction(50, 0.01):%} of all cases. A strong cause that is rare can matter less
    than a weak one that is common.
    """);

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
{
    Lesson.Choose("""
        Smoking multiplies the risk of a rare cancer by ten, and that of common heart disease by two. Which does it cause more
        of?
        """,
        "It may well be heart disease. That depends on the risk differences.",
        hint: "Which measure says how many people an effect touches?",
        ("The cancer, since its ratio is higher.",
            "That takes strength for numbers. Ten times a tiny risk can still be few cases."),
        ("The same of both, since the smokers are the same.",
            "That ignores how common each disease is. Compare the extra cases."));
}
