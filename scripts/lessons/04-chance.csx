// Chance
// What an interval and a p-value tell you

Lesson.Part("Accuracy and precision");
Lesson.Say("""
    A study can miss the truth in two ways. Chance scatters its result, and bias pushes it to one side. A precise study has
    little scatter. An accurate one has little of either. In a made-up town we know the truth, so we can do one study a thousand
    times and watch.
    """);
var town = Population(exposed: 0.5, baselineRisk: 0.2, riskRatio: 2,
    over: Years(1));
var small = town.Cohort(100).Repeat(Measure.Risk, 1000, seed: 1);
Show(small);
Lesson.Try("Make each study a hundred times as large. By how much does the spread shrink?",
    "town.Cohort(100).Repeat(Measure.Risk, 1000, seed: 1)");
Lesson.Seen("The spread is about a tenth of what it was. Precision grows only as the square root of the size.");
Lesson.Say("Now a large study that overlooks some of the cases:");
var flawed = town.Cohort(10_000).WithMisdiagnosis(0.8, specificity: 1)
    .Repeat(Measure.Risk, 1000, seed: 1);
Show(flawed);
Lesson.Say($"""
    It is precise, and wrong: its results cluster around {flawed.OrThrow().Median} when the truth is {flawed.OrThrow().Truth}.
    Size cures chance, but not bias, and a confidence interval speaks only of chance.
    """);
Lesson.Try("Look at its intervals against the truth.", "flawed.Plot()");
Lesson.Seen("The intervals are narrow, and not one of them reaches the truth. Each is sure of the wrong answer.");

Lesson.Part("What 95% means");
Show(small.Plot());
Lesson.Say($"""
    These are the first of the small studies. The truth stays put, and the intervals move. Of all {small.OrThrow().Times},
    {small.OrThrow().Coverage:%} hold it. The 95% is this record of the method in the long run. Your own interval either holds
    the truth or does not, and you cannot tell which.
    """);
Lesson.Try("Ask for less confidence, with level: 0.5 after the seed. What do you gain, and what do you lose?",
    "town.Cohort(100).Repeat(Measure.Risk, 1000, seed: 1).Plot()");
Lesson.Seen("The intervals are about a third as wide, and about half of them miss. You cannot have both narrow and sure.");

Lesson.Part("The Wald interval, and where it fails");
Lesson.Say("The simplest interval, Wald's, is the estimate ± z standard errors. Explain() shows the working of any result.");
var risk = Risk(30, 100, Years(1), Method.Wald, level: 0.90);
Show(risk.Explain());
Lesson.Try("Leave three cases, and then one. What becomes of the lower limit?", "Risk(30, 100, Years(1), Method.Wald, 0.90)");
Lesson.Seen("""
    With three cases it is nearly 0. With one it would be below 0, which no risk can be, so Epi cuts it there and warns.
    """);
Lesson.Say("With few cases the uncertainty is lopsided, but a Wald interval is always symmetric. Compare an exact one:");
var many = Years(100_000);
Show(Rate(9, many, Method.Wald, 0.90).Per(many));
Show(Rate(9, many, Method.Exact, 0.90).Per(many));
Lesson.Say("How often does each method's 95% interval really hold a small risk? Epi can sum over every possible result:");
var byWald = Coverage(Method.Wald, total: 50, probability: 0.02);
var byScore = Coverage(Method.Score, 50, 0.02);
var byExact = Coverage(Method.Exact, 50, 0.02);
Show((byWald, byScore, byExact));
Lesson.Say($"""
    Wald's holds it only {byWald:%} of the time, mostly because a study with no cases gives it no interval
    at all. The exact method never falls below its level, and pays by being wide. The score method, Epi's default for a
    proportion, is usually near the level, on one side or the other.
    """);
Lesson.Try("Raise the total until Wald's interval is nearly honest. How many cases would you then expect?",
    "Coverage(Method.Wald, 50, 0.02)");
Lesson.Seen($"""
    With {1000} people it holds the truth {Coverage(Method.Wald, 1000, 0.02):%} of the time. That is about twenty cases: it is
    the cases that count, and not the people.
    """);

Lesson.Part("The p-value function");
Lesson.Say("""
    Take any hypothesis about the truth. If it were right, how often would a study land at least as far from it as ours did?
    That is its p-value. Every hypothesis has one, and together they make a curve:
    """);
Show(risk.Plot());
Lesson.Say($"""
    The peak is at the estimate, {risk}. Cut the curve at p = {risk.PValue(risk.Lower)} and you have the {risk.OrThrow().Level:%}
    interval, {risk.Lower} to {risk.Upper}. Nothing sudden happens at a limit: values just outside fit the data nearly as well as
    values just inside. So read the whole curve, and do not sort results into significant and not.
    """);
Lesson.Try("Find the p-values of a few more hypotheses, on both sides of a limit.", "risk.PValue(0.25)");
Lesson.Seen("The p-value falls smoothly as you move away from the estimate. Nothing jumps as you cross a limit.");

Lesson.Part("Exercises, with made-up numbers");
{
    var (ill, all) = (Lesson.Pick(12, 24), 10 * Lesson.Pick(6, 9));
    var wald = Proportion(ill, all, Method.Wald, 0.90).OrThrow();
    var error = (double)wald.StandardError;
    Lesson.Ask($"Of {all} people, {ill} fall ill. What is the lower limit of the risk's {wald.Level:%} Wald interval?",
        wald.Lower, "Take z standard errors from the risk R, where the standard error is √(R(1 − R)/N).",
        (Proportion(ill, all, Method.Wald).Lower, "That is the limit at 95%. A lower level has a smaller z."),
        (wald.Value - error, "That is one standard error below the risk. Multiply the standard error by z."),
        (wald.Upper, "That is the upper limit."));
}
{
    var (exposed, unexposed, size) = (Lesson.Pick(24, 30), Lesson.Pick(14, 19), 10 * Lesson.Pick(10, 15));
    var test = Cohort(exposed, size, unexposed, size).Test().OrThrow();
    Lesson.Ask($"""
        Cohort({exposed}, {size}, {unexposed}, {size}).Test() compares the risks of two groups. Run it. What is the p-value of
        equal risks, if a difference in either direction would count against them?
        """, test, "Both directions count, so take the two-sided p-value.",
        (test.PGreater, "That is a one-sided p-value. It counts only a higher risk in the first group."),
        (test.PLess, "That is the one-sided p-value for a lower risk in the first group."));
    Lesson.Ask("""
        What does that p-value tell you? Answer with a number.
        (1) The probability that the risks are equal.
        (2) How often a gap this large or larger would arise, if the risks were equal.
        (3) Whether the gap is large enough to matter.
        """, 2, "A p-value starts by supposing that the hypothesis is true.",
        (1, "A p-value supposes that the risks are equal, so it cannot also be the probability that they are."),
        (3, "A trivial gap has a small p-value in a large study. For size, read the estimate and its interval."));
}
