// How they connect
// From a rate to a risk, and to a prevalence

Lesson.Part("From rate to risk");
Lesson.Say("""
    It is tempting to say that risk = rate × time. But each person who falls ill leaves fewer at risk, so the same rate yields
    fewer new cases each year. With a constant rate ID (for incidence density) and no competing cause, the risk over a time t is
    1 − e^(−ID·t). The figures in this lesson are made up.
    """);
var rate = 0.01 / Years(1);
var period = Years(20);
Show(RiskFromRate(rate, period));
Lesson.Say($"""
    Multiplying would give {rate.Value * period.Value}, and the risk is {RiskFromRate(rate, period)}. The shortcut is good while
    the product is small, say under a tenth. After that it is too high, and in the end it passes 1.
    """);
Lesson.Try("Try one year, and then two hundred. What does rate × time say for each?", "RiskFromRate(rate, Years(20))");
Lesson.Seen($"""
    For one year the two nearly agree. For two hundred, the product is {200 * rate.Value} and the risk is
    {RiskFromRate(rate, Years(200))}. No risk can pass 1.
    """);

Lesson.Part("From survival to risk");
Lesson.Say("""
    A survival curve gives the share still free of the event at each time. The risk between two times belongs to those who
    reach the first of them, so divide the fall in the curve by its height at the start.
    """);
var (start, end) = (0.8, 0.6);
Show(RiskFromSurvival(start, end));
Lesson.Say($"The curve fell by {start - end}, but that is {RiskFromSurvival(start, end):%} of those who were still at risk.");
Lesson.Try("Keep the fall the same, but start lower down the curve.", "RiskFromSurvival(0.8, 0.6)");
Lesson.Seen($"""
    From {0.4} to {0.2} the risk is {RiskFromSurvival(0.4, 0.2):%}. The same fall is a larger share when fewer are left.
    """);

Lesson.Part("From rate to prevalence");
Lesson.Say("""
    Think of the ill as water in a bath. New cases run in at the rate ID. They drain out by recovery or death, after a mean
    duration D. Here is a simulated town in which nobody is ill at first:
    """);
var incidence = 50 / Years(1000);
var duration = Years(4);
var town = OpenPopulation(10_000, incidence, duration,
    over: Years(40), seed: 1);
Show(town.Plot());
Lesson.Try("Start with half of the town ill: add illAtStart: 5000 after the seed. Where does it end up?",
    "OpenPopulation(10_000, incidence, duration, Years(40), seed: 1).Plot()");
Lesson.Seen("""
    The prevalence falls, and settles at the same level. The rate and the duration fix that level, and the start does not.
    """);

Lesson.Part("The steady state");
Lesson.Say("""
    The level stops moving when as many leave as enter. With a prevalence P, the well fall ill at (1 − P)·ID and the ill leave
    at P/D. Set these equal, and P/(1 − P) = ID·D, or P = ID·D/(1 + ID·D).
    """);
Show(PrevalenceFromRate(incidence, duration));
Lesson.Say($"""
    The simulation knew nothing of this formula, and its second half averages {town.OrThrow().Settled:0.0000}, against the
    {PrevalenceFromRate(incidence, duration):0.0000} predicted. When the prevalence is under about a tenth, P is close to ID·D
    itself. Here that would give {incidence.Value * duration.Value}, which is too high.

    So a disease can be common because many get it, or because it lasts. A drug that keeps patients alive without curing them
    raises the prevalence.
    """);
Lesson.Try("Give the town such a drug, which doubles the duration. Then give it a cure that takes Weeks(2).",
    "PrevalenceFromRate(incidence, Years(4))");
Lesson.Seen($"""
    The drug raises the prevalence to {PrevalenceFromRate(incidence, Years(8)):%}, and the cure brings it down to
    {PrevalenceFromRate(incidence, Weeks(2)):%}. The rate never changed.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var (cases, years) = (Lesson.Pick(25, 45), Lesson.Pick(12, 20));
    Lesson.Ask($"The rate is {cases} per thousand person-years, and nothing competes. What is the risk over {years} years?",
        RiskFromRate(cases / Years(1000), Years(years)), "The risk is 1 − e^(−ID·t), or RiskFromRate(rate, over).",
        (cases * years / 1000.0, "That is rate × time, which forgets that the number at risk shrinks."),
        (Math.Exp(-cases * years / 1000.0), "That is the share who stay well. Take it from 1."),
        (RiskFromRate(cases / Years(1000), Months(years)), "You took the period for months, and it is in years."));
}
{
    var (early, late) = (Lesson.Pick(72, 85) / 100.0, Lesson.Pick(48, 60) / 100.0);
    Lesson.Ask($"""
        Of some patients, {early:%} are alive after one year and {late:%} after five. For one who is alive after a year, what is
        the risk of dying by the end of the fifth?
        """, RiskFromSurvival(early, late), "Divide the fall in survival by the survival at the start.",
        (early - late, "That is a share of all the patients. Only those alive after a year were at risk."),
        (late / early, "That is the chance of surviving. Take it from 1."),
        (1 - late, "That is the risk from the very start, the first year included."));
}
{
    var (cases, months) = (10 * Lesson.Pick(8, 15), 6 * Lesson.Pick(3, 7));
    var product = cases / 1000.0 * months / 12;
    Lesson.Ask($"""
        In a steady state, a disease arises at {cases} per thousand person-years and lasts {months} months on average. What is
        its prevalence?
        """, PrevalenceFromRate(cases / Years(1000), Months(months)), "P = ID·D/(1 + ID·D), with ID and D in one unit of time.",
        (product, "That is ID·D, the prevalence odds. This disease is too common for odds to pass for a share."),
        (PrevalenceFromRate(cases / Years(1000), Years(months)), "You took the months for years. Put both in one unit."),
        (12 * product, "You took the months for years, and stopped at ID·D, which is the odds."));
}
{
    Lesson.Choose("A survey finds more asthma in one town than in another. What can you conclude?",
        "It starts more often there, or lasts longer, or both.",
        hint: "What two things fix the level of water in the bath?",
        ("It starts more often there.", "That reads a prevalence as an incidence. Longer illness raises a prevalence too."),
        ("Its treatment is worse there.", "That is only one possibility. More new cases would raise the prevalence too."));
}
