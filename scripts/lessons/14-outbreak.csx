// An outbreak
// From a line list to the food that did it

Lesson.Part("The line list");
Lesson.Say("""
    In 1940, many of those who came to a church supper in Oswego County, New York, fell ill that night with vomiting and
    diarrhea. These are the real interviews, from a teaching case of the US Centers for Disease Control and Prevention. They form
    a line list: a row for each person, and a column for each question.
    """);
var supper = Read(ExampleFile("oswego.csv"));
Show(supper);
Lesson.Try("Look before you analyze. Why is the time of onset missing for so many? Keep only the ill, and look again.",
    """supper.Where("ill")""");
Lesson.Seen("Among the ill, no onset is missing. The blanks were those who stayed well, so they are no fault in the data.");
Lesson.Say("What share of the guests fell ill?");
var attack = supper.AttackRate("ill");
Show(attack);
Lesson.Say($"So {attack:%} fell ill. In an outbreak this share is called the attack rate, though it is a risk and not a rate.");
Lesson.Try("Were men and women hit alike? Put M for F.", """supper.Where(Column("sex").Is("F")).AttackRate("ill")""");
Lesson.Seen($"""
    It was {supper.Where(Column("sex").Is("F")).AttackRate("ill"):%} of the women and
    {supper.Where(Column("sex").Is("M")).AttackRate("ill"):%} of the men. The intervals are wide, and overlap a great deal.
    """);

Lesson.Part("When did they fall ill?");
Lesson.Say("The epidemic curve counts the cases by their time of onset.");
Show(supper.Where("ill")
    .EpidemicCurve("onset.date", time: "onset.time", year: 1940));
Lesson.Say("""
    One short, steep wave suggests one source, met by everyone at about the same time. Spread from person to person would give
    wave after wave.
    """);
Lesson.Try("Here are the ages of the ill. Take out the Where, to compare all of the guests. Was any age spared?",
    """supper.Where("ill").Histogram("age")""");
Lesson.Seen("The ill are of all ages, as the guests were. That fits something that young and old both ate.");

Lesson.Part("Which food?");
Lesson.Say("""
    The guests are a closed cohort. For each food, compare the attack rate of those who ate it with that of those who did not.
    The culprit should have a high ratio, and should have been eaten by most of the ill.
    """);
Show(supper.AttackRates(outcome: "ill"));
Lesson.Try("Choose your suspect, and put its name in place of the ham.", """supper.Cohort("baked.ham", "ill").Analyze()""");
Lesson.Seen("The ham has a ratio near 1. Only the vanilla ice cream has a high one, and was eaten by nearly all of the ill.");

Lesson.Part("The suspect");
var vanilla = supper.Cohort("vanilla.ice.cream", "ill");
Show(vanilla);
Show(vanilla.RiskRatio());
{
    var t = vanilla.OrThrow();
    Lesson.Say($"""
        Those who ate the vanilla ice cream had {vanilla.RiskRatio()} times the risk, and they include {t.ExposedCases} of the
        {t.ExposedCases + t.UnexposedCases} who fell ill. The other {t.UnexposedCases} may have forgotten, shared a spoon, or had
        another illness. A high attack rate alone proves nothing: it was {supper.Cohort("baked.ham", "ill").ExposedRisk():%} for
        the ham, but {supper.Cohort("baked.ham", "ill").UnexposedRisk():%} without it.
        """);
}
Lesson.Try("See all of the foods at once.", """supper.AttackRates("ill").Plot()""");
Lesson.Seen("One interval lies wholly above 1, far from the rest. The other foods scatter around 1.");

Lesson.Part("One food can hide behind another");
Lesson.Say("Chocolate ice cream seems to protect. Could it? Stratify by vanilla, and compare like with like.");
var chocolate = supper.By("vanilla.ice.cream")
    .Cohort("chocolate.ice.cream", "ill");
Show(chocolate);
Show(chocolate.RiskRatio());
Lesson.Say($"""
    The ratio moves from {chocolate.Crude().RiskRatio()} to {chocolate.RiskRatio()}. Nearly all who passed over the chocolate took
    the vanilla, so chocolate looked good by comparison. That is confounding.

    The table points to a food, and the work goes on in the kitchen: who made it, from what, and how long it stood in the warm.
    """);
Lesson.Try("Turn it round. Does vanilla survive adjustment for chocolate? For sex?",
    """supper.By("chocolate.ice.cream")""" + "\n    " + """.Cohort("vanilla.ice.cream", "ill").RiskRatio()""");
Lesson.Seen($"""
    It does. Adjusted for chocolate the ratio is
    {supper.By("chocolate.ice.cream").Cohort("vanilla.ice.cream", "ill").RiskRatio()}, and for sex
    {supper.By("sex").Cohort("vanilla.ice.cream", "ill").RiskRatio()}. The real cause stays when the others are held fixed.
    """);

Lesson.Part("Exercises");
{
    var age = Lesson.Pick(14, 45);
    var older = supper.Where(Column("age").AtLeast(age));
    var risk = older.AttackRate("ill");
    Lesson.Say("""The guests of the Oswego supper are in Read(ExampleFile("oswego.csv")), here called supper.""");
    Lesson.Ask($"What was the attack rate among the guests aged {age} or more?", risk,
        """Start from supper.Where(Column("age").AtLeast(…)), and ask for AttackRate("ill").""",
        (OddsOf(risk.Value), "That is the odds. An attack rate divides by everyone in the group."),
        (1 - risk.OrThrow().Value, "That is the share who stayed well."));
}
{
    var (a, ate, c, rest) = (Lesson.Pick(40, 52), Lesson.Pick(62, 70), Lesson.Pick(5, 8), Lesson.Pick(40, 50));
    var wedding = Cohort(a, ate, c, rest);
    Lesson.Say($"At a made-up wedding, {a} of the {ate} who ate the chicken fell ill, and {c} of the {rest} who did not.");
    Lesson.Ask("What is the ratio of the attack rates?", wedding.RiskRatio(), "Divide the eaters' attack rate by the others'.",
        (wedding.OddsRatio(), "That is the odds ratio. With an illness this common, it is far above the risk ratio."),
        (Cohort(c, rest, a, ate).RiskRatio(), "The table is turned round. Those who ate it go above the line."),
        ((double)a / c, "You compared the counts of cases. Compare the attack rates."));
    Lesson.Ask("If the chicken was the cause, what share of all the cases is due to it?",
        wedding.PopulationAttributableFraction(),
        "Multiply (RR − 1)/RR by the share of the cases who ate it.",
        ((double)a / (a + c), "That is the share of the cases who ate it. Some of them would have fallen ill anyway."),
        (wedding.AttributableFraction(), "That is the share of the eaters' cases. The question is about all the cases."));
}
{
    Lesson.Choose("""
        Thirty people across a city have the same rare Salmonella, and no meal in common is known. Which study would you do?
        """,
        "A case-control study: ask them, and some people who are well, what they ate.",
        hint: "Is there a list of everyone who was at risk?",
        ("A cohort study of the whole city.",
            "That needs everyone at risk to be asked. With so few cases, a sample of the well will do."),
        ("Interview only the cases, and blame the food that most of them ate.",
            "That has no comparison. Most of the well may have eaten it too."));
}
