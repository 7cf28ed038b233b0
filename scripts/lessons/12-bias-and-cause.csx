// Bias and cause
// Misclassification, selection and causal pies

Lesson.Part("Errors that are alike in both groups");
Lesson.Say("""
    Here is a case-control study of a made-up town. It is so large that chance plays almost no part, and whatever moves its
    result is bias.
    """);
var town = Population(exposed: 0.3, baselineRisk: 0.01, riskRatio: 3,
    over: Years(5));
var study = town.CaseControl(1_000_000, 1_000_000, Controls.Base);
Show(study.Draw(seed: 1).OddsRatio());
Lesson.Say("Now let people misreport their exposure, cases and controls alike. This is non-differential misclassification.");
var blurred = study
    .WithMisclassification(sensitivity: 0.7, specificity: 0.9)
    .Draw(seed: 1);
Show(blurred.OddsRatio());
Lesson.Say($"""
    Each group now holds some of the other's people, so the true {town.Truth(Measure.RiskRatio)} shrinks to {blurred.OddsRatio()}.
    For a yes-or-no exposure, such errors pull toward 1 on average. With more levels of exposure, or in one small study, they
    need not.
    """);
Lesson.Try("If you know the error rates, you can undo them. What if your guess at them is a little off?",
    "blurred.CorrectedForMisclassification(0.7, 0.9).OddsRatio()");
Lesson.Seen($"""
    The right error rates bring back the truth. A specificity of {0.85} gives
    {blurred.CorrectedForMisclassification(0.7, 0.85).OddsRatio()}: a correction is only as good as its guesses.
    """);

Lesson.Part("Errors that differ");
Lesson.Say("The ill search their memories harder than the well. Here is a town in which the exposure does nothing at all:");
var harmless = Population(0.3, 0.01, riskRatio: 1, over: Years(5))
    .CaseControl(1_000_000, 1_000_000);
var recalled = harmless
    .WithMisclassification(0.6, 1, caseSensitivity: 0.9).Draw(seed: 1);
Show(recalled.OddsRatio());
Lesson.Say($"""
    Recall alone made an odds ratio of {recalled.OddsRatio()}, with a narrow interval. Differential misclassification can push a
    result either way.
    """);
Lesson.Try("Now let the cases hide their exposure: give them a lower sensitivity than the controls.",
    "harmless.WithMisclassification(0.6, 1, caseSensitivity: 0.9)\n    .Draw(seed: 1).OddsRatio()");
Lesson.Seen("The odds ratio falls below 1. The same harmless exposure now seems to protect.");

Lesson.Part("Selection");
Lesson.Say("Bias can also enter by who takes part. In the same town, half of the exposed who are asked to be controls refuse.");
var chosen = harmless.WithSelection(exposedOthers: 0.5).Draw(seed: 1);
Show(chosen.OddsRatio());
Lesson.Say($"""
    The controls understate how common the exposure is, and the odds ratio is {chosen.OddsRatio()}. It is multiplied by the
    cross-product of the four chances of taking part. So refusals bias it only if they depend on exposure and disease together.
    """);
Lesson.Try("Let exposed cases refuse as often: add exposedCases: 0.5, with a comma between.",
    "harmless.WithSelection(exposedOthers: 0.5)\n    .Draw(seed: 1).OddsRatio()");
Lesson.Seen("The odds ratio is back at 1. Refusal that depends on the exposure alone cancels out.");

Lesson.Part("Causal pies");
Lesson.Say("""
    Suppose that an association is real. What is a cause? Rothman pictures a sufficient cause as a pie. Its slices are component
    causes, and the disease begins when any one pie is complete. Here are three made-up pies, and how common each slice is:
    """);
var pies = CausalPies(
    [["germ", "hunger"], ["germ", "gene", "smoke"], ["germ", "old age"]],
    ("germ", 0.3), ("hunger", 0.1), ("gene", 0.4), ("smoke", 0.5),
    ("old age", 0.1));
Show(pies.Plot());
Lesson.Try("Would the germ alone make anyone ill? Guess what share of people complete a pie, and then look.", "pies");
Lesson.Seen("The germ fills no pie alone. Far fewer complete a pie than carry the germ.");
Show(pies);
{
    var (parts, risk) = (pies.OrThrow().Components, pies.OrThrow().Risk);
    Lesson.Say($"""
        The germ is a necessary cause: without it there are no cases. It is not sufficient, since {parts[0].Prevalence:%} carry
        it and only {risk:%} fall ill.

        Remove the gene, and {parts[2].AttributableFraction:%} of the cases go. Remove smoke, and the very same cases go. So the
        fractions add up to {parts.Sum(part => part.AttributableFraction):%}, and nothing is wrong. It makes no sense to split a
        disease into so much from genes and the rest from the environment.
        """);
}
Lesson.Try("Here are two pies. Make smoke rare. The gene has not changed, but how much does it matter now?", """
    CausalPies([["gene", "smoke"], ["other"]],
        ("gene", 0.4), ("smoke", 0.5), ("other", 0.05))
    """);
Lesson.Seen("The gene's share of the cases shrinks. How strong a cause looks depends on how common its partners are.");

Lesson.Part("Exercises, with made-up numbers");
{
    var (seen, willing, others) = (Lesson.Pick(24, 36) / 10.0, Lesson.Pick(40, 55) / 100.0, Lesson.Pick(75, 85) / 100.0);
    Lesson.Ask($"""
        A study finds an odds ratio of {seen}. All of the cases took part, but only {willing:%} of exposed controls and {others:%}
        of unexposed controls. What would the odds ratio have been, had everyone taken part?
        """, seen * willing / others, "Restore each kind of control, by dividing its count by its chance of taking part.",
        (seen * others / willing, "That is turned round. Exposed controls were too few, so the study's ratio is too high."),
        (seen * willing, "You restored only the exposed controls. Some of the unexposed refused too."),
        (seen, "The refusals depended on exposure among the controls only, so they did bias it."));
}
{
    var (a, b, c) = (Lesson.Pick(50, 70) / 100.0, Lesson.Pick(40, 55) / 100.0, Lesson.Pick(4, 14) / 100.0);
    var model = CausalPies([["A", "B"], ["C"]], ("A", a), ("B", b), ("C", c)).OrThrow();
    Lesson.Say($"""
        A disease has two sufficient causes: A with B, and C alone. Independently, {a:%} have A, {b:%} have B and {c:%} have C.
        """);
    Lesson.Ask("What is the risk?", model.Risk, "Find the chance that neither pie is complete, and take it from 1.",
        (a * b + c, "You added the two pies, and so counted twice those who complete both."),
        (a * b * c, "That is the share who complete both. One is enough."),
        (a * b, "That is the first pie alone."));
    Lesson.Ask("What share of the cases would not occur without A?", model.Components[0].AttributableFraction,
        "Find the risk with A gone, and compare it with the risk now.",
        (a * b / model.Risk, "That is the share who complete A's pie. Some of them have C too, and would still fall ill."),
        (c / model.Risk, "That is the share that would remain. Take it from 1."),
        (a * b * (1 - c), "That is the fall in the risk. Divide it by the risk."));
}
{
    Lesson.Choose("""
        Mothers of ill babies recall their medicines better than other mothers do. How could a study best avoid this bias?
        """,
        "Take the medicines from pharmacy records made before the births.",
        hint: "The error must not depend on who fell ill.",
        ("Interview many more mothers.", "That cures chance, and not bias. The result would be precisely wrong."),
        ("Interview the mothers of ill babies more carefully.", "That widens the gap between the groups. Treat both alike."));
}
