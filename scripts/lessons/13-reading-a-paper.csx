// Reading a paper
// Checking a printed interval, and getting more from it

Lesson.Part("A ratio lives on the log scale");
Lesson.Say("""
    Halving a risk is as large an effect as doubling it, though a half is nearer to 1 than two is. Logarithms put that right. So
    a Wald interval for a ratio is made on the log scale, where it is symmetric. These figures are classroom examples.
    """);
var trial = Cohort(321, 686, 411, 689).RiskRatio();
Show(trial);
Show((0.784 / 0.709, 0.868 / 0.784));
Lesson.Say($"""
    Each limit is a factor of {trial.OrThrow().Upper / trial.OrThrow().Value} from the estimate. Put another way, the estimate is
    the square root of the product of its limits. That gives you a check which needs no data.
    """);
Lesson.Try("Try the check. Then try the plain mean of the limits.", "Math.Sqrt(0.709 * 0.868)");
Lesson.Seen($"""
    The root gives back {trial}. The plain mean is a little higher, and the wider the interval, the further off it is.
    """);

Lesson.Part("An interval that cannot be right");
Lesson.Say("Suppose that a paper prints this risk ratio with a 95% Wald interval, and calls it significant:");
var printed = Reported(1.76, lower: 1.0842, upper: 3.353);
Show(printed);
Show((1.76 / 1.0842, 3.353 / 1.76));
Lesson.Say("""
    The two factors differ by more than rounding can explain, so one of the three numbers is wrong. An exact or a score interval
    may be lopsided, so first be sure of the method. Then look for the counts. This paper gives them:
    """);
var actual = Cohort(19, 154, 15, 214).RiskRatio();
Show(actual);
Lesson.Say($"""
    The lower limit is {actual.Lower}, and not {printed.Lower}. One over it is {1 / actual.OrThrow().Lower}, so perhaps a minus
    sign was lost from its logarithm. The true interval takes in 1.
    """);
Lesson.Try("Without the counts, you could have rebuilt the lower limit from the other two numbers. Why does this work?",
    "1.76 * 1.76 / 3.353");
Lesson.Seen($"It gives {1.76 * 1.76 / 3.353}, the true lower limit. The estimate squared is the product of the limits.");

Lesson.Part("Not significant is not no effect");
Lesson.Say("""
    It would be as wrong to conclude now that there is no association. From three printed numbers, Epi draws the whole curve:
    """);
var mended = Reported(1.76, 0.924, 3.353);
Show(mended.Plot());
Show((mended.PValue(1), mended.PValue(3)));
Lesson.Say($"""
    No effect has a p-value of {mended.PValue(1)}, and a tripled risk has {mended.PValue(3)}. The data fit a tripling a little
    better than they fit no effect. The study points to harm, and is too small to say how much.
    """);
Lesson.Try("Here is a made-up result that is significant. Which of the two would worry you more?",
    "Reported(1.03, 1.01, 1.05).Plot()");
Lesson.Seen("""
    This curve is narrow, and all of it lies near 1: the effect is surely small. The other leaves room for a tripled risk.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var (ratio, factor) = (Lesson.Pick(140, 190) / 100.0, Lesson.Pick(150, 190) / 100.0);
    var upper = Math.Round(ratio * factor, 2);
    Lesson.Ask($"A paper's risk ratio is {ratio}, and its upper Wald limit is {upper}. The lower limit is smudged. What is it?",
        ratio * ratio / upper, "The estimate is as many times the lower limit as the upper limit is times the estimate.",
        (2 * ratio - upper, "You made it symmetric on the ordinary scale. A ratio's interval is symmetric on the log scale."),
        (upper / ratio, "That is the factor between the estimate and a limit. Divide the estimate by it."));
}
{
    var (lower, upper) = (Lesson.Pick(75, 92) / 100.0, Lesson.Pick(300, 450) / 100.0);
    var ratio = Math.Sqrt(lower * upper);
    var result = Reported(Math.Round(ratio, 2), lower, upper).OrThrow();
    Lesson.Ask($"Another gives only the 95% Wald interval of an odds ratio, {lower} to {upper}. What was the estimate?", ratio,
        "Take the square root of the product of the limits.",
        ((lower + upper) / 2, "That is the middle on the ordinary scale. Take the middle on the log scale."),
        (lower * upper, "That is the product of the limits. Take its square root."));
    Lesson.Ask($"With the estimate rounded to {result}, what is the two-sided p-value of no association?", result.PValue(1),
        "Use Reported(ratio, lower, upper).PValue(…), with the ratio that means no association.",
        (result.PValue(1).OrThrow() / 2, "That is a one-sided p-value. Double it."),
        (0, "No association is a ratio of 1, and not of 0."));
}
{
    Lesson.Choose("""
        One study finds a ratio of two, and calls it significant. A smaller one also finds two, and does not. Do they conflict?
        """,
        "No. They agree on the estimate, and the smaller one is less precise.",
        hint: "Compare the estimates and intervals, and not the labels.",
        ("Yes. One found an effect, and the other found none.",
            "That reads not significant as no effect. Both curves peak at the same place."),
        ("No, but the smaller one weakens the evidence.",
            "That counts studies as votes. Together they give a narrower interval around two."));
}
