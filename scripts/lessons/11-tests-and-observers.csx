// Tests and observers
// What a positive result means, and how measurements vary

Lesson.Part("Sensitivity and specificity");
Lesson.Say("""
    To judge a test, try it on people whose true state is known. Its sensitivity is the share of the ill whom it finds. Its
    specificity is the share of the well whom it clears. The figures in this lesson are made up.
    """);
var test = TwoByTwo(90, 20, 10, 380).Diagnostic();
Show(test);
Show(test.Sensitivity());
Show(test.Specificity());
Lesson.Try("Find both in the table. Then call everyone positive, by moving the second row up into the first.",
    "TwoByTwo(90, 20, 10, 380).Diagnostic().Specificity()");
Lesson.Seen("Such a test finds every case, and its specificity is 0. Neither number means anything without the other.");

Lesson.Part("Where to draw the line");
Lesson.Say("Many tests give a number. Each cutoff trades sensitivity against specificity, and the ROC curve shows every trade.");
var glucose = Roc(cases: [98, 108, 115, 121, 126, 134, 150, 172],
    controls: [78, 84, 88, 91, 95, 99, 103, 106, 112, 124]);
Show(glucose.Plot());
Lesson.Say($"""
    The area under it, {glucose.Auc()}, is the chance that a random case scores higher than a random control. A coin would get a
    half. Which cutoff is best depends on what a missed case and a false alarm each cost.
    """);
Lesson.Try("Here is every cutoff. Which would you choose for a first screening, with a second test to follow?", "glucose");
Lesson.Seen("""
    A low cutoff misses few cases, and raises many false alarms. That suits a first screening, since the second test clears
    them.
    """);

Lesson.Part("What a positive result means");
Lesson.Say("""
    A patient asks the opposite question: my test is positive, so am I ill? That is the positive predictive value, and it depends
    on the prevalence. Take a very good test, and a rare disease:
    """);
double prevalence = 0.01, sensitivity = 0.99, specificity = 0.99;
Show(PositivePredictiveValue(prevalence, sensitivity, specificity));
{
    const int People = 10_000;
    var (ill, well) = (People * prevalence, People * (1 - prevalence));
    Lesson.Say($"""
        Picture {People} people. Of the {ill} who are ill, {ill * sensitivity} test positive. Of the {well} who are well,
        {well * (1 - specificity)} do. So only {PositivePredictiveValue(prevalence, sensitivity, specificity):%} of the positives
        are ill.
        """);
}
Lesson.Try("Use the same test in a clinic where a third of the patients have the disease.",
    "PositivePredictiveValue(0.01, 0.99, 0.99)");
Lesson.Seen($"""
    Now {PositivePredictiveValue(1.0 / 3, 0.99, 0.99):%} of the positives are ill. The test is the same, and the people are not.
    """);

Lesson.Part("Apparent and true prevalence");
Lesson.Say("A survey counts positives, true and false together. If you know the test's errors, you can work back.");
var apparent = ApparentPrevalence(prevalence, sensitivity, specificity);
Show(apparent);
var seen = 0.25;
var real = TruePrevalence(seen, sensitivity: 0.93, specificity: 0.91);
Show(real);
Lesson.Say($"""
    The very good test makes {prevalence:%} look like {apparent:%}. With the poorer one, an apparent {seen:%} is really {real:%}.
    The correction is (apparent + specificity − 1)/(sensitivity + specificity − 1).
    """);
Lesson.Try("Lower the apparent prevalence, step by step. Why can it not go below the share of false positives?",
    "TruePrevalence(0.25, 0.93, 0.91)");
Lesson.Seen($"""
    At {1 - 0.91:%} the true prevalence reaches 0, and below that Epi gives a problem. So many test positive even if nobody is
    ill.
    """);

Lesson.Part("Observers differ");
Lesson.Say("Three laboratories each measure the cholesterol of one sample four times. Its true value is known.");
var labs = RepeatedMeasurements(
    [[199, 201, 200, 202], [210, 211, 209, 210], [188, 204, 195, 209]],
    knownValue: 200);
Show(labs);
Lesson.Say($"""
    The second is precise but biased, by {labs.OrThrow().Observers[1].Bias}. The third is nearly unbiased but imprecise, with a
    standard deviation (SD) of {labs.OrThrow().Observers[2].StandardDeviation}. Repeats average away the variation within a
    laboratory. They do nothing for the variation between laboratories, so never send the cases to one and the controls to
    another.
    """);
Lesson.Try("Here are the first two alone. Recalibrate the second, by taking ten off each. Which deviation falls?",
    "RepeatedMeasurements([[199, 201, 200, 202], [210, 211, 209, 210]])");
Lesson.Seen("The deviation between the laboratories falls to almost nothing. The one within them stays as it was.");
Lesson.Say("For a yes or a no, count agreement. One reader of some X-rays is in the rows, and another in the columns.");
var readers = Crosstab([[4, 6], [6, 84]], ["yes", "no"], ["yes", "no"]);
Show(readers);
Show(readers.Kappa());
Lesson.Say($"""
    They agree on {readers.Agreement():%}, but since both mostly say no, luck alone would bring them close to that. Kappa is how
    far they get from luck toward full agreement: here {readers.Kappa():%} of the way.
    """);
Lesson.Try("Keep the disagreements, but share the agreements equally between yes and no.", "Crosstab([[4, 6], [6, 84]]).Kappa()");
Lesson.Seen($"""
    They agree just as often, but kappa rises to {Crosstab([[44, 6], [6, 44]]).Kappa()}. Kappa depends on how common a yes is.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var (found, missed, alarms, cleared) = (Lesson.Pick(70, 85), Lesson.Pick(15, 22), Lesson.Pick(45, 60), Lesson.Pick(650, 800));
    var trial = Diagnostic(found, missed, alarms, cleared);
    Lesson.Ask($"""
        A test is positive in {found} people who have a disease, and in {alarms} who do not. It is negative in {missed} who have
        it, and in {cleared} who do not. What is its sensitivity?
        """, trial.Sensitivity(), "Of those who have the disease, what share test positive?",
        (trial.PositivePredictiveValue(), "The table is turned round. That is the share of the positives who are ill."),
        (trial.Specificity(), "That is the specificity, which is about the well."),
        (Proportion(missed, found + missed), "That is the share of the ill whom it misses."));
}
{
    var (share, finds, clears) = (Lesson.Pick(2, 5) / 100.0, Lesson.Pick(80, 88) / 100.0, Lesson.Pick(90, 94) / 100.0);
    Lesson.Say($"Another test has a sensitivity of {finds:%} and a specificity of {clears:%}.");
    Lesson.Ask($"Where the prevalence is {share:%}, what share of those who test positive are ill?",
        PositivePredictiveValue(share, finds, clears), "Picture many people. Count the true positives, and then the false ones.",
        (finds, "That is the share of the ill who test positive. The question is the other way round."),
        (ApparentPrevalence(share, finds, clears), "That is the share of everyone who test positive."),
        (share * finds / ((1 - share) * (1 - clears)), "That is the odds. Divide the true positives by all of the positives."));

    var positive = Lesson.Pick(14, 19) / 100.0;
    Lesson.Ask($"In another town, {positive:%} test positive. What is the true prevalence there?",
        TruePrevalence(positive, finds, clears), "It is (apparent + specificity − 1)/(sensitivity + specificity − 1).",
        (positive, "That is the apparent prevalence, false positives and all."),
        (ApparentPrevalence(positive, finds, clears), "You went from true to apparent. Go the other way."),
        (positive + clears - 1, "You took off the false positives. Now divide by sensitivity + specificity − 1."));
}
{
    Lesson.Choose("""
        A test that did well in a hospital is to be used for screening the general public. What should you expect?
        """,
        "A smaller share of its positives will be ill.",
        hint: "Which of its measures depends on the prevalence?",
        ("The same share of its positives will be ill.",
            "That treats a predictive value as fixed. It falls with the prevalence."),
        ("A smaller share of its negatives will be well.",
            "That goes the wrong way. Where few are ill, a negative is even surer."));
}
