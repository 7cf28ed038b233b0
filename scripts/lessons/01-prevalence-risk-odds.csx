// Prevalence, risk and odds
// Who is ill now, and who falls ill

Lesson.Say("""
    Epidemiology starts by counting cases, and by asking what to divide them by. A line that starts with epi> is code, and its
    result is under it. At each pause the prompt is yours, and nothing that you type there can spoil the lesson. The figures
    are classroom examples.
    """);

Lesson.Part("Prevalence");
Lesson.Say("Prevalence is the share of a population that has a disease at one moment. A survey measures it:");
var survey = Prevalence(cases: 70, population: 1038);
Show(survey);
Lesson.Say($"""
    So {survey:%} were ill on the day, however long ago their illness began. The confidence interval (CI), from {survey.Lower:%}
    to {survey.Upper:%}, shows how far chance could have moved the result. The word var gave the result a name, to use again.
    """);
Show(Plot(("This survey", survey), ("A tenth as large", Prevalence(7, 104))));
Lesson.Say("The dot is the estimate, and the line is its interval. A small survey leaves much more in doubt.");
Lesson.Try("Make both counts ten times as large. What changes, and what does not?", "Prevalence(70, 1038)");
Lesson.Seen($"The prevalence stays at {survey:%}. The interval is about a third as wide: more people bring more precision.");

Lesson.Part("A moment or a period");
Lesson.Say("That was a point prevalence. A period prevalence counts everyone who is ill at any time in a period, old or new.");
Show(Prevalence(5000, 1_500_000).Per(1000));
Show(PeriodPrevalence(existingCases: 5000, newCases: 1000,
    population: 1_500_000, over: Years(1)).Per(1000));
Lesson.Say("""
    Either one tells a health service how many need care. Neither tells a healthy person their chance of falling ill. Per makes
    a small share easier to read. In a long number C# allows _ between the thousands, but never a comma or a point.
    """);
Lesson.Try("Think of colds: few have one today, but most catch one in a year. Put in such numbers.",
    "PeriodPrevalence(5000, 1000, 1_500_000, Years(1))");
Lesson.Seen("The period prevalence can be many times the point prevalence, when an illness is common and short.");

Lesson.Part("Risk");
Lesson.Say("""
    For that chance, follow a closed population: people who are all free of the disease at the start, and whom nobody joins.
    The risk is the share of them who fall ill. It is also called the incidence proportion, or the cumulative incidence.
    """);
Show(Risk(cases: 11, atRisk: 3076, over: Years(13)));
Lesson.Say("""
    A risk means nothing without its period, so Epi insists on one. These two are the same number, and not the same danger:
    """);
Show(Risk(10, 100, Months(1)));
Show(Risk(10, 100, Years(10)));
Lesson.Try("Put in more cases than there are people at risk. Can a risk be above 1?", "Risk(10, 100, Years(10))");
Lesson.Seen("Epi gives a problem, and no number. A risk is a share of those at risk, so it lies from 0 to 1.");

Lesson.Part("Case fatality");
Lesson.Say("Case fatality is a risk too. Those at risk are the people who have the disease, and the event is death from it.");
var fatality = CaseFatality(deaths: 100, cases: 1000, over: Years(2));
Show(fatality);
Lesson.Say($"Of these patients {fatality:%} died in that time. That says how grave the disease is, and not how common.");
Lesson.Try("Suppose that as many mild cases again went uncounted, and none of them died. Count them in.",
    "CaseFatality(100, 1000, Years(2))");
Lesson.Seen($"""
    The same deaths among twice the cases give {CaseFatality(100, 2000, Years(2)):%}. Missed mild cases make a disease look
    graver.
    """);

Lesson.Part("Odds");
Lesson.Say("""
    A probability divides those who fall ill by everyone. Odds divide them by those who do not: odds = p/(1 − p). Odds of three
    to one are three chances in four.
    """);
var likely = ProbabilityOf(odds: 3);
var unlikely = ProbabilityOf(odds: 1.0 / 80);
Show((likely, unlikely));
Lesson.Say($"""
    Odds of {OddsOf(likely)} are far from their probability of {likely}, but odds of {OddsOf(unlikely)} are close to theirs,
    {unlikely}. Odds and risk are alike only when both are small. Mind the decimal point in the code: in C#, one whole number
    over another drops the fraction.
    """);
Lesson.Try("Try smaller probabilities. From where on would you be content to call the odds a risk?", "OddsOf(0.2)");
Lesson.Seen($"""
    A probability of {0.1} has odds of {OddsOf(0.1)}, and one of {0.01} has {OddsOf(0.01)}. Under about a tenth, they are close.
    """);

Lesson.Part("Exercises, with made-up numbers");
{
    var (people, old, fresh, years) = (50 * Lesson.Pick(16, 24), Lesson.Pick(90, 130), Lesson.Pick(150, 220), Lesson.Pick(3, 8));
    var period = Years(years);
    var (prevalence, risk) = (Prevalence(old, people), Risk(fresh, people - old, period));
    Lesson.Say($"""
        All {people} adults of a village are examined, and {old} have diabetes, which does not go away. Everyone is then
        followed for {period}, in which {fresh} more develop it.
        """);
    Lesson.Ask("What was the prevalence at the start?", prevalence, "Divide those who were ill that day by everyone.",
        (OddsOf(prevalence.Value), "That is the odds. A prevalence has everyone below the line, the ill included."),
        (Prevalence(old + fresh, people), "That is the period prevalence. At the start, the new cases were not yet ill."));
    Lesson.Ask($"What was the risk over the {period}?", risk, "Divide the new cases by those who were well at the start.",
        (OddsOf(risk.Value), "That is the odds. A risk divides by all who were at risk, those who fell ill included."),
        (Proportion(fresh, people), "You divided by everyone. Those who had diabetes already were not at risk of getting it."),
        (Proportion(old + fresh, people), "That is the period prevalence. A risk counts only the new cases."));
}
{
    var risk = Lesson.Pick(15, 35) / 100.0;
    Lesson.Ask($"The risk of a relapse within a year is {risk:%}. What are the odds of one?", OddsOf(risk),
        "Divide the probability of a relapse by the probability of none.",
        (risk, "That is the risk. Odds divide it by the probability of no relapse."),
        (OddsOf(1 - risk), "That is the odds against a relapse. Turn the fraction over."),
        (ProbabilityOf(risk), "You went from odds to a probability. This way it is p/(1 − p)."));
}
{
    Lesson.Choose("A new drug keeps people with diabetes alive for longer, and cures nobody. What happens over the years?",
        "The prevalence rises, and the risk of getting diabetes stays the same.",
        hint: "Which measure counts old cases as well as new ones?",
        ("The risk of getting diabetes rises.",
            "That is about new cases. A drug for the ill does nothing to those who are well."),
        ("The prevalence falls.", "That would need fewer people living with it. Here they stay among the cases for longer."));
}
