// Confounding
// Crude and adjusted results, and effect modification

Lesson.Part("Two towns");
Lesson.Say("Here are a year's deaths in two made-up towns of the same size. Take living in the first as the exposure.");
var crude = RateCohort(276, Years(10_000), 204, Years(10_000));
Show(crude.RateRatio());
Lesson.Say($"""
    The first town's crude rate, which lumps everyone together, is {crude.RelativeExcess():%} higher. Before you move away, split
    the same people by age. A rate within one such stratum is a specific rate.
    """);
var towns = Stratify(
    ("young", RateCohort(24, Years(2000), 60, Years(5000))),
    ("middle", RateCohort(72, Years(3000), 72, Years(3000))),
    ("old", RateCohort(180, Years(5000), 72, Years(2000))));
Show(towns);
Lesson.Try("This is the ratio among the young. Put in the numbers of the old.",
    "RateCohort(24, Years(2000), 60, Years(5000)).RateRatio()");
Lesson.Seen("The ratio is 1 among the young, and 1 among the old. At no age is the first town worse.");

Lesson.Part("Adjusting");
Show(towns.Plot());
Lesson.Say("""
    At every age the towns have the same rate. The first just has more old people. Age is a confounder: it affects the outcome,
    it differs between the groups, and it is not a step on the way from the exposure to the outcome.

    The Mantel-Haenszel method compares like with like inside each stratum, and takes a weighted average:
    """);
Show(towns.RateRatio());
Lesson.Say($"""
    Judge confounding by the change from crude to adjusted, here {crude.RateRatio()} to {towns.RateRatio()}, and not by a test.
    """);
Lesson.Try("In this made-up population the true ratio is two. Give both groups the same share with the confounder. Then undo "
    + "that, and make its ratio 1. What does confounding need?",
    "Population(0.5, 0.05, 2, Years(1)).WithConfounder(0.8, 0.2, ratio: 4)\n    .Cohort(1_000_000).Draw(seed: 1).RiskRatio()");
Lesson.Seen("""
    Either change brings the ratio back to two. A confounder must both differ between the groups and affect the outcome.
    """);

Lesson.Part("Simpson's paradox");
Lesson.Say("""
    Confounding can even reverse a result. These made-up patients had a new treatment or an old one, and the event is death.
    """);
var mild = Cohort(5, 100, 40, 400);
var severe = Cohort(120, 400, 40, 100);
var patients = Stratify(("mild", mild), ("severe", severe));
Show(patients);
Show(patients.Crude().RiskRatio());
Show(patients.RiskRatio());
Lesson.Say($"""
    The new treatment does better in mild disease, with a ratio of {mild.RiskRatio()}, and in severe disease, with
    {severe.RiskRatio()}. It looks worse over all because doctors gave it to the sickest.
    """);
Lesson.Try("See how the adjusted ratio is put together.", "patients.RiskRatio().Explain()");
Lesson.Seen("""
    Each stratum adds a term above the line and one below it. So the result is a weighted average of the strata's ratios.
    """);

Lesson.Part("Effect modification");
Lesson.Say("Sometimes the strata disagree with each other. These are made up too:");
var younger = Cohort(60, 1000, 10, 1000);
var older = Cohort(150, 1000, 100, 1000);
var ages = Stratify(("younger", younger), ("older", older));
Show(younger.RiskRatio());
Show(older.RiskRatio());
Show(ages.Homogeneity(Measure.RiskRatio));
Lesson.Say($"""
    Age modifies the risk ratio. That is no bias to be removed. It is a finding, and one average, {ages.RiskRatio()}, would hide
    it: report each stratum. But say which measure you mean. The risk differences here are {younger.RiskDifference()} and
    {older.RiskDifference()}, so on that scale age modifies nothing.
    """);
Lesson.Try("Ask the same of Measure.RiskDifference.", "ages.Homogeneity(Measure.RiskRatio)");
Lesson.Seen($"""
    Its p-value is {ages.Homogeneity(Measure.RiskDifference)}: the two differences are the same. Modification depends on the
    scale.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var young = Cohort(Lesson.Pick(14, 18), 200, Lesson.Pick(22, 28), 800);
    var old = Cohort(Lesson.Pick(190, 220), 700, Lesson.Pick(55, 65), 300);
    var both = Stratify(("young", young), ("old", old));
    var (first, second) = (young.RiskRatio().OrThrow().Value, old.RiskRatio().OrThrow().Value);
    Lesson.Say("A cohort is split by age.");
    Show(both);
    Lesson.Ask("What is the crude risk ratio?", both.Crude().RiskRatio(),
        "Use the row of totals, as if you did not know the ages.",
        (both.RiskRatio(), "That is the adjusted ratio. The crude one ignores age."),
        (both.Crude().OddsRatio(), "That is the odds ratio."),
        (1 / both.Crude().RiskRatio().OrThrow().Value, "The table is turned round. The exposed go above the line."));
    Lesson.Ask("What is the Mantel-Haenszel risk ratio?", both.RiskRatio(), "Use Stratify(Cohort(…), Cohort(…)).RiskRatio().",
        (both.Crude().RiskRatio(), "That is the crude ratio, still confounded by age."),
        ((first + second) / 2, "That is the plain mean of the two ratios. The stratum with more information must weigh more."),
        (1 / both.RiskRatio().OrThrow().Value, "The table is turned round. The exposed go above the line."));
}
{
    Lesson.Ask("""
        You want the whole effect of salt on stroke. Which of these should you not adjust for? Answer with a number.
        (1) Age, since older people here eat more salt.
        (2) Smoking, since smokers here eat more salt.
        (3) Blood pressure, which salt raises.
        """, 3, "A confounder is not a step on the way from the exposure to the outcome.",
        (1, "Age affects stroke and goes with salt, and salt does not cause it. It is a confounder."),
        (2, "Smoking affects stroke and goes with salt, and salt does not cause it. It is a confounder."));
}
