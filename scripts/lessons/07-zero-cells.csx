// Zero cells
// When a formula breaks, and what to do then

Lesson.Part("A result that can fail");
Lesson.Say("In this classroom example, half of the exposed fell ill, and none of the unexposed.");
var study = Cohort(5, 10, 0, 10);
Show(study.RiskRatio());
Lesson.Say("""
    The usual interval needs one over each count of cases, and there is no one over zero. A program could crash here, or print
    nonsense, or quietly change your data. In Epi every result is either a value or a problem, which says what broke and what
    would work. A problem travels through whatever you do next, so it cannot slip into a report as a number.
    """);
Lesson.Try("See which step breaks.", "study.RiskRatio().Explain()");
Lesson.Seen("The risks can be worked out. It is the standard error that needs one over the unexposed cases, and there are none.");

Lesson.Part("The formula failed, and not the data");
Show(study.RiskDifference(Method.Score));
var score = study.RiskRatio(Method.Score);
Show(score);
Lesson.Say($"""
    The difference has no trouble. The ratio is infinite, which is the honest summary of something over nothing. What matters is
    its lower limit: ratios under {score.Lower} fit these data poorly. The score method finds that by testing each possible ratio
    in turn, so it needs no standard error.
    """);
Show(score.Plot());
Lesson.Say("The curve gives the p-value of each ratio. It rises and never comes down, so there is no upper limit.");
Lesson.Try("Take away the exposed cases too. Can any method say something about the ratio now?",
    "Cohort(5, 10, 0, 10).RiskRatio(Method.Score)");
Lesson.Seen("""
    None can. With no cases in either group, every ratio fits equally well, and Epi says so. The difference still has an
    interval.
    """);

Lesson.Part("Exact methods");
Lesson.Say("""
    An exact method counts the possibilities. Suppose that the exposure did nothing, and these five were going to fall ill
    anyway. How likely is it that all five would land in the exposed half?
    """);
var chance = 10.0 / 20 * 9 / 19 * 8 / 18 * 7 / 17 * 6 / 16;
Show(chance);
Show(study.Test(Test.Exact));
Show(study.OddsRatio(Method.Exact));
Lesson.Say($"""
    That chance, {chance}, is the one-sided p-value, and twice it is the two-sided one. Exact intervals are cautious: they hold
    the truth at least as often as they claim, and often more.
    """);
Lesson.Try("Method.MidP counts only half of the chance of the table that was seen. How does the limit move?",
    "study.OddsRatio(Method.Exact)");
Lesson.Seen($"""
    The lower limit rises from {study.OddsRatio(Method.Exact).Lower} to {study.OddsRatio(Method.MidP).Lower}. Mid-P is less
    cautious, and closer to its level on average.
    """);

Lesson.Part("What adding a half does");
Lesson.Say("An old remedy, Haldane's, adds ½ to every cell. Epi does so only if you ask.");
var half = study.RiskRatio(Method.Haldane);
Show(half);
var (withTenth, withHalf, withOne) = (5.1 / 0.1, 5.5 / 0.5, 6.0 / 1.0);
Show((withTenth, withHalf, withOne));
Lesson.Say($"""
    It looks like an ordinary result. But add a tenth and the ratio is {withTenth}; add one and it is {withOne}. The estimate
    of {half} comes from what was added, as much as from what was seen. And its interval reaches down to {half.Lower}, so it
    takes in 1, which the score and exact intervals both leave out.
    """);
Lesson.Try("Put in a large table with no zero, such as the first with a hundred added to each count. Does the half matter now?",
    "Cohort(5, 10, 0, 10).RiskRatio(Method.Haldane)");
Lesson.Seen("With large counts the half makes almost no difference. It matters only where the data say little.");

Lesson.Part("No cases is not no risk");
var none = Risk(0, 10, Years(1), Method.Exact);
Show(none);
Lesson.Say($"Nobody in the unexposed group fell ill, and yet their risk could be as high as {none.Upper:%}.");
Lesson.Try("How many people must stay well before the upper limit is under one in a hundred?",
    "Risk(0, 10, Years(1), Method.Exact)");
Lesson.Seen($"It takes about {370} people. The upper limit is roughly {3.7} over the number who were watched.");

Lesson.Part("Exercises, with made-up numbers");
{
    var (ill, size) = (Lesson.Pick(4, 7), Lesson.Pick(14, 24));
    var table = Cohort(ill, size, 0, size);
    var test = table.Test(Test.Exact).OrThrow();
    Lesson.Say($"Of {size} who ate the oysters, {ill} fell ill. Of {size} who did not, none did.");
    Lesson.Ask("What is the lower 95% score limit of the risk ratio?", table.RiskRatio(Method.Score).Lower,
        "Make the Cohort(…), and ask for RiskRatio(Method.Score).",
        (table.RiskRatio(Method.Haldane).Lower, "That is the limit after adding ½ to every cell."),
        (Cohort(0, size, ill, size).RiskRatio(Method.Score).Upper, "The table is turned round. The exposed come first."));
    Lesson.Ask("What is the exact two-sided p-value?", test, "Ask the table for Test(Test.Exact).",
        (test.PGreater, "That is a one-sided p-value, or the mid-P one, which here is the same. Double it."),
        (table.Test(), "That is the chi-square test, which needs larger counts than these."));
}
{
    var people = Lesson.Pick(30, 90);
    Lesson.Ask($"None of {people} patients has a side effect. What is the upper limit of the exact 95% interval for its risk?",
        Proportion(0, people, Method.Exact).Upper, "Use Proportion(count, total, Method.Exact).",
        (0, "No cases is not no risk. A small risk could easily have given none."),
        (3.0 / people, "That is the rule of three, which gives a one-sided limit. This interval is two-sided."),
        (0.5 / (people + 1), "That is an estimate with ½ added, and not a limit."));
}
{
    Lesson.Choose("None of forty people in a trial had a serious reaction to a vaccine. What should the report say?",
        "None was seen, but a risk of several in a hundred is not ruled out.",
        hint: "Look at the upper limit of the exact interval.",
        ("The vaccine causes no serious reactions.",
            "That takes no cases for no risk. A small risk could easily have given none."),
        ("Nothing can be said, since there were no cases.",
            "That throws away what was learned. A large risk would have shown itself."));
}
