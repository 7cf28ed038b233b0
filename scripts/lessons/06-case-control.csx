// Case-control studies
// The odds ratio, and what it estimates

Lesson.Part("Starting from the cases");
Lesson.Say("""
    A cohort must be huge to catch a rare disease. A case-control study takes the cases, and only a sample of the population that
    they came from, the controls. Then it asks who was exposed. Here is a classroom example, of amphetamines and stroke:
    """);
var cells = TwoByTwo(10, 5, 337, 1016);
Show(cells);
var study = cells.CaseControl();
{
    var t = study.OrThrow();
    Lesson.Say($"""
        Of the exposed, {Proportion(t.ExposedCases, t.ExposedCases + t.ExposedControls):%} are cases. That is not a risk: with
        ten times the controls it would be {Proportion(t.ExposedCases, t.ExposedCases + 10 * t.ExposedControls):%}, and the
        number of controls was the investigator's choice. No risk can be had from this table, and Epi offers none.

        What it does give is the odds of exposure in the cases, over the odds in the controls:
        """);
}
Show(study.OddsRatio());
Lesson.Say("The warning is about the interval, with so few exposed people. The next lesson takes that up.");
Lesson.Try("The controls are the second and fourth numbers. Take ten times as many. Does the odds ratio move?",
    "TwoByTwo(10, 5, 337, 1016).CaseControl().OddsRatio()");
Lesson.Seen($"It stays at {study.OddsRatio()}, since the controls' odds of exposure are the same. Only the interval narrows.");

Lesson.Part("One odds ratio, two ways");
Lesson.Say("""
    In another classroom example, the disease is breast cancer and the exposure is a late first birth. Compare the odds of
    exposure in cases and controls. Then compare the odds of being a case in the exposed and the unexposed.
    """);
double a = 683, c = 2537;   // cases: exposed, unexposed
double b = 1498, d = 8747;  // controls: exposed, unexposed
Show((a / c) / (b / d));
Show((a / b) / (c / d));
Lesson.Say($"""
    Both are ad/bc, here {a * d / (b * c)}. We measure the first, and we want the second. The fraction of people who were sampled
    as controls cancels out, so long as it is the same for the exposed and the unexposed.
    """);
Lesson.Try("Now let the exposed controls be twice as willing to take part, by doubling b. What happens?", "(a * d) / (b * c)");
Lesson.Seen($"The odds ratio halves, to {a * d / (2 * b * c)}. The sampling no longer cancels out. That is selection bias.");

Lesson.Part("When is it a risk ratio?");
Lesson.Say("""
    Take a made-up town with a common disease, and draw the controls from those who are still well at the end. The study is
    huge, so that chance plays almost no part.
    """);
var town = Population(exposed: 0.3, baselineRisk: 0.2, riskRatio: 2.5,
    over: Years(10));
var atEnd = town.CaseControl(1_000_000, 1_000_000, Controls.Survivors)
    .Draw(seed: 1).OddsRatio();
Show(atEnd);
Lesson.Say($"""
    The risk ratio is {town.Truth(Measure.RiskRatio)}, and the odds ratio is well beyond it. With such controls the two are close
    only if the disease is rare. But controls can be drawn from everyone at the start, or from those at risk as the cases arise:
    """);
var atStart = town.CaseControl(1_000_000, 1_000_000, Controls.Base)
    .Draw(seed: 1).OddsRatio();
var meanwhile = town.CaseControl(1_000_000, 1_000_000, Controls.Density)
    .Draw(seed: 1).OddsRatio();
Show(Plot(("At the start", atStart), ("Meanwhile", meanwhile),
    ("At the end", atEnd)));
Lesson.Say($"""
    Controls from the start estimate the risk ratio. Those drawn meanwhile estimate the rate ratio, which here is
    {town.Truth(Measure.RateRatio)}. Neither needs a rare disease.
    """);
Lesson.Try("Lower the baseline risk. When does the odds ratio come within a tenth of the risk ratio?",
    "Population(0.3, 0.2, 2.5, Years(10)).Truth(Measure.OddsRatio)");
Lesson.Seen($"""
    At a baseline risk of {0.05:%} it is {Population(0.3, 0.05, 2.5, Years(10)).Truth(Measure.OddsRatio)}, just within a tenth.
    The rarer the disease, the closer they come.
    """);

Lesson.Part("Matching");
Lesson.Say("If each case has a control of its own, of the same age perhaps, count pairs and not people. These are made up:");
var pairs = MatchedPairs(bothExposed: 40, onlyCaseExposed: 24,
    onlyControlExposed: 6, neitherExposed: 30);
Show(pairs.OddsRatio());
{
    var p = pairs.OrThrow();
    var apart = CaseControl(p.BothExposed + p.OnlyCaseExposed, p.NeitherExposed + p.OnlyControlExposed,
        p.BothExposed + p.OnlyControlExposed, p.NeitherExposed + p.OnlyCaseExposed);
    Lesson.Say($"""
        Only pairs that differ say anything: the odds ratio is {p.OnlyCaseExposed}/{p.OnlyControlExposed}. Matching made the
        controls resemble the cases, so to ignore it here pulls the odds ratio toward 1, to {apart.OddsRatio()}.
        """);
}
Lesson.Try("Change the first and the last number as much as you like.", "MatchedPairs(40, 24, 6, 30).OddsRatio()");
Lesson.Seen("Nothing moves, not even the interval. Pairs that agree say nothing about the exposure.");

Lesson.Part("Odds ratios from a model");
Lesson.Say("""
    Papers often use logistic regression, whose coefficient β is the logarithm of an odds ratio. So e^β is the odds ratio. Here
    it is for cake and illness, in real records of a church supper:
    """);
var supper = Read(ExampleFile("oswego.csv"));
var cakes = supper.Logistic("ill", ["cakes"]).OddsRatio("cakes");
Show(cakes);
Show(supper.Cohort("cakes", "ill").OddsRatio());
Lesson.Say($"The model's β is {Math.Log(cakes.OrThrow().Value)}, and e^β is {cakes}. With one term, that is the table's own.");
Lesson.Try("""A model can hold other things fixed. Add "age" after "cakes", with a comma between.""",
    """supper.Logistic("ill", ["cakes"])""");
Lesson.Seen("Each term gets an odds ratio with the other held fixed. That of cakes moves only a little.");

Lesson.Part("Exercises, with made-up numbers");
{
    var (exposed, cases, others, controls) = (Lesson.Pick(55, 75), 10 * Lesson.Pick(11, 13), Lesson.Pick(40, 60), 240);
    Lesson.Ask($"Of {cases} cases, {exposed} were exposed. Of {controls} controls, {others} were. What is the odds ratio?",
        CaseControl(exposed, cases - exposed, others, controls - others).OddsRatio(),
        "Find the unexposed of each group. Then divide the cases' odds of exposure by the controls'.",
        (CaseControl(others, controls - others, exposed, cases - exposed).OddsRatio(),
            "The table is turned round. The cases' odds go above the line."),
        (CaseControl(exposed, cases, others, controls).OddsRatio(),
            "You used the totals. Odds are the exposed over the unexposed."),
        (Cohort(exposed, exposed + others, cases - exposed, cases + controls - exposed - others).RiskRatio(),
            "You worked out risks as in a cohort. They depend on how many controls were chosen."));
}
{
    var (both, first, second, neither) = (Lesson.Pick(25, 40), Lesson.Pick(30, 45), Lesson.Pick(8, 13), Lesson.Pick(50, 70));
    Lesson.Ask($"""
        In {both} matched pairs both were exposed, in {first} only the case, in {second} only the control, and in {neither}
        neither. What is the odds ratio?
        """, MatchedPairs(both, first, second, neither).OddsRatio(), "Use only the pairs that differ.",
        ((double)second / first, "That is turned round. Pairs with only the case exposed go above the line."),
        (CaseControl(both + first, neither + second, both + second, neither + first).OddsRatio(), "You broke up the pairs."));
}
{
    var beta = Lesson.Pick(35, 95) / 100.0;
    Lesson.Ask($"A logistic regression gives an exposure the coefficient {beta}. What is its odds ratio?", Math.Exp(beta),
        "It is e^β, or Math.Exp(β).",
        (beta, "That is the logarithm of the odds ratio."),
        (Math.Pow(10, beta), "You raised ten to it. The logarithm is a natural one."),
        (Math.Exp(-beta), "That is turned round: it is for the unexposed against the exposed."));
}
{
    Lesson.Choose("You study smoking and bladder cancer, with the cases of one hospital. Who would make the best controls?",
        "A random sample of the people who would come to that hospital if they got it.",
        hint: "Controls stand for the population that gave the cases.",
        ("The hospital's patients with lung disease.", "They smoke more than the population does. That would hide the effect."),
        ("People who have never smoked.",
            "That chooses controls by their exposure. Its share among them is what you must find out."));
}
