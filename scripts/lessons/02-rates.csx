// Rates and person-time
// Counting cases when people come and go

Lesson.Part("Person-time");
Lesson.Say("""
    A risk needs everyone to be followed for the whole period. A town is not like that. It is an open population: people are
    born, arrive, leave and die. So we add up the time that each person spends at risk, and divide the new cases by this
    person-time. The result is the incidence rate, also called the incidence density. The figures are classroom examples.
    """);
var rate = Rate(cases: 47, time: Months(158));
Show(rate);
Show(rate.Per(Years(1)));
Lesson.Say($"""
    These are one rate in two units, as a speed can be told by the second or by the hour. No risk could be {rate.Per(Years(1))}.
    A rate is not a share of people, it has no upper limit, and it means nothing without its unit.
    """);
Lesson.Try("Give the rate per week, with Weeks(1), and then per thousand years.", "rate.Per(Years(1))");
Lesson.Seen($"""
    It is {rate.Per(Weeks(1))} per person-week, and {rate.Per(Years(1000))} per thousand person-years. Only the unit has
    changed.
    """);

Lesson.Part("Five people");
Lesson.Say("""
    Five people are watched for death from leukemia. Two are alive at the end, one is lost to follow-up, one dies in a car
    crash, and one dies of leukemia. A person is censored when we stop seeing them while they are still at risk.
    """);
var five = FollowUp(
    Censored(Years(5)), Censored(Years(5)),  // alive at the end
    Censored(Years(1)),                      // lost
    Competing(Years(3)),                     // crash
    Event(Years(2)));                        // leukemia
Show(five.PlotTimeAtRisk());
Lesson.Try("Every line counts, however it ended. Get their sum in months too, by adding .In(Months(1)).", "five.PersonTime()");
Lesson.Seen($"""
    The lines add up to {five.PersonTime()}, which is {five.PersonTime().In(Months(1))}. That is what a rate divides by.
    """);
Show(five.Rate());
Lesson.Say($"""
    That is one death in {five.PersonTime()}. The person who was lost counts for as long as we saw them. This is fair only if
    those who leave are no more and no less likely to die than those who stay.

    The crash is a competing cause: after it, death from leukemia is not just unseen but impossible. For death from any cause,
    it counts as an event, over the same person-time:
    """);
Show(five.AnyEvent().Rate());
Lesson.Try("Suppose that the lost person had stayed well to the end. Change their time. Which way does the rate move?",
    "FollowUp(Censored(Years(5)), Censored(Years(5)),\n    Censored(Years(1)), Competing(Years(3)), Event(Years(2))).Rate()");
Lesson.Seen("The rate falls. There is more person-time below the line, and still one death above it.");

Lesson.Part("First events and all events");
Lesson.Say("""
    Some diseases come again. Here are two made-up children, each followed for a year. The first has two ear infections, and
    the second has none.
    """);
var ears = FollowUp(
    Event(Months(2), person: 1),
    Event(Months(5), entry: Months(2), person: 1),
    Censored(Months(12), entry: Months(5), person: 1),
    Censored(Months(12), person: 2));
Show(ears.Rate());
Show(ears.FirstEvent().Rate());
Lesson.Say($"""
    The rate of all infections uses all {ears.PersonTime()}. The rate of first infections uses only
    {ears.FirstEvent().PersonTime()}: a child who has had a first infection is no longer at risk of a first one. Time belongs
    below the line only while an event in it would count above the line.
    """);
Lesson.Try("Put FirstEvent() before the plot, and see which time drops out.", "ears.PlotTimeAtRisk()");
Lesson.Seen("The first child's line stops at their first infection. The second child's is as long as before.");

Lesson.Part("One over the rate");
Lesson.Say("A rate is events per time, so one over it is time per event: the mean wait, if the rate never changes.");
var mortality = 0.013 / Years(1);
Show(WaitingTime(mortality));
Lesson.Say($"""
    With {mortality.Value} deaths per person-year in a steady state, life would last {WaitingTime(mortality):0} years on average. Real
    populations are not steady. A young, growing one has few deaths, and one over its rate is far more than anyone lives.
    """);
Lesson.Try("Halve the rate. Is the answer a believable length of life?", "WaitingTime(0.013 / Years(1))");
Lesson.Seen($"""
    Half the rate gives {WaitingTime(0.0065 / Years(1)):0} years. Young countries do have such rates, and nobody there lives so
    long.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var (cases, months) = (Lesson.Pick(21, 59), 10 * Lesson.Pick(70, 140));
    Lesson.Ask($"A clinic sees {cases} infections in {months} person-months. What is the rate per person-year?",
        Rate(cases, Months(months)).Per(Years(1)), "Turn the months into years, and then divide the cases by them.",
        (Rate(cases, Months(months)), "That is the rate per month, and the question asks for years."),
        (Rate(cases, Years(12 * months)), "You divided by twelve. A year holds more infections than a month, so multiply."),
        (WaitingTime(cases / Years(months / 12.0)), "That is the years per infection. Turn the fraction over."));
}
{
    var (well, lost, ill, left, onset) = (Lesson.Pick(30, 50), Lesson.Pick(15, 25), Lesson.Pick(10, 14), Lesson.Pick(3, 4), 2);
    var end = Lesson.Pick(8, 10);
    var time = Years(well * end + lost * left + ill * onset);
    Lesson.Say($"""
        In a study of first strokes, {well} people are still well when it ends after {end} years, {lost} move away well after
        {left} years, and {ill} have a stroke after {onset} years.
        """);
    Lesson.Ask("How many person-years were at risk?", (int)time.Value, "For each kind of person, multiply people by years.",
        (well * end + ill * onset, "You left out those who moved away. Their time counts until they left."),
        (well * end + lost * left, "You left out the cases. They were at risk until their strokes."),
        ((well + ill) * end + lost * left, "You kept the cases to the end. A first stroke ends the time at risk."),
        ((well + lost + ill) * end, "You gave everyone the whole study. Time stops at a stroke, or on leaving."));
    Lesson.Ask("What is the rate per thousand person-years?", Rate(ill, time).Per(Years(1000)),
        "Divide the strokes by the person-years, and multiply by a thousand.",
        (Rate(ill, time), "That is per one person-year. Multiply it by a thousand."),
        (1000.0 * ill / (well + lost + ill), "You divided by people, as for a risk. A rate divides by person-time."));
}
{
    Lesson.Choose("""
        Workers join and leave a factory all the time, and you know the dates. What should you report of their injuries?
        """,
        "A rate: injuries over the time that all of them worked.",
        hint: "What is fair when people are watched for different lengths of time?",
        ("A risk: injuries over everyone who ever worked there.",
            "That counts a week of work the same as ten years. A risk needs one period for all."),
        ("A prevalence: the share who are injured today.",
            "That misses everyone who has recovered or left. New events need follow-up."));
}
