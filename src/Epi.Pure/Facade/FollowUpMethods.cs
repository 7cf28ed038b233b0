namespace Epi;

/// <summary>Person-time, rates, survival and risk from individual records.</summary>
public static partial class FollowUpMethods
{
    /// <summary>Names the outcome, for printing.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).Labeled("leukemia")</example>
    public static Validation<Problem, FollowUpStudy> Labeled(this Validation<Problem, FollowUpStudy> followUp, string outcome) =>
        FollowUps.Labeled(followUp, outcome);

    /// <summary>Everyone's time at risk: the sum of exit − entry.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).PersonTime()</example>
    public static Validation<Problem, TimeAmount> PersonTime(this Validation<Problem, FollowUpStudy> followUp) =>
        followUp.To(FollowUps.PersonTime);

    /// <summary>
    /// Events over person-time, recurrences included; FirstEvent() first leaves those out. Methods: Exact, Wald, Score, MidP.
    /// </summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).Rate()</example>
    public static Validation<Problem, Estimate> Rate(
        this Validation<Problem, FollowUpStudy> followUp,
        Method method = Method.Exact,
        double level = 0.95
    ) => FollowUps.Rate(followUp, method, level);

    /// <summary>
    /// The share free of any event at a time: Π(1 − d/n) (Kaplan and Meier 1958), with Greenwood's variance on the log-log
    /// scale.
    /// </summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).Survival(Years(4))</example>
    public static Validation<Problem, Estimate> Survival(
        this Validation<Problem, FollowUpStudy> followUp,
        Given<TimeAmount> at,
        double level = 0.95
    ) => FollowUps.At(followUp, Measure.Survival, at, level);

    /// <summary>
    /// The risk of the outcome by a time, allowing for competing events (Aalen and Johansen 1978). With none it is 1 −
    /// survival.
    /// </summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).Risk(Years(4))</example>
    public static Validation<Problem, Estimate> Risk(
        this Validation<Problem, FollowUpStudy> followUp,
        Given<TimeAmount> at,
        double level = 0.95
    ) => FollowUps.At(followUp, Measure.Risk, at, level);

    /// <summary>The time at which survival reaches ½, or None if it never does.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).MedianSurvival()</example>
    public static Validation<Problem, Option<MedianTime>> MedianSurvival(
        this Validation<Problem, FollowUpStudy> followUp,
        double level = 0.95
    ) => MedianTime.Of(followUp, level);

    /// <summary>The Kaplan-Meier table: those at risk, the events, survival and risk at the time of each event.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).LifeTable()</example>
    public static Validation<Problem, LifeTable> LifeTable(
        this Validation<Problem, FollowUpStudy> followUp,
        double level = 0.95
    ) => Epi.LifeTable.Of(followUp, level);

    /// <summary>People, events, losses, person-time, the rate, the median, and the risk at round times.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).Analyze()</example>
    public static Validation<Problem, FollowUpAnalysis> Analyze(
        this Validation<Problem, FollowUpStudy> followUp,
        double level = 0.95
    ) => FollowUpAnalysis.Of(followUp, level);

    /// <summary>Counts the competing events as the outcome too.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).AnyEvent().Rate()</example>
    public static Validation<Problem, FollowUpStudy> AnyEvent(this Validation<Problem, FollowUpStudy> followUp) =>
        followUp.To(study => study.AnyEventCounted());

    /// <summary>Counts the competing events as censored. The risk is then overstated, and says so.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).IgnoringCompeting().Risk(Years(4))</example>
    public static Validation<Problem, FollowUpStudy> IgnoringCompeting(this Validation<Problem, FollowUpStudy> followUp) =>
        followUp.To(study => study.CompetingCensored());

    /// <summary>
    /// Ends each person's follow-up at their first event, so that recurrences and the time after it do not count.
    /// </summary>
    /// <example>FollowUp(Event(Years(2), person: 1), Event(Years(5), Years(2), person: 1)).FirstEvent().Rate()</example>
    public static Validation<Problem, FollowUpStudy> FirstEvent(this Validation<Problem, FollowUpStudy> followUp) =>
        followUp.To(study => study.ToFirstEvent());

    /// <summary>Cases and person-time in bands of follow-up time. An event on a cut belongs to the earlier band.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).ByTime(Years(1), Years(3))</example>
    public static Validation<Problem, RateTable> ByTime(
        this Validation<Problem, FollowUpStudy> followUp,
        params IEnumerable<TimeAmount> cuts
    ) => Lexis.ByTime(followUp, cuts);

    /// <summary>Cases and person-time in bands of age, which people pass through as they are followed.</summary>
    /// <example>Read("cohort.csv").FollowUpByDates("entry", "exit", "disease", birth: "born").ByAge(50, 60)</example>
    public static Validation<Problem, RateTable> ByAge(
        this Validation<Problem, FollowUpStudy> followUp,
        params IEnumerable<double> years
    ) => Lexis.ByAge(followUp, years);

    /// <summary>Cases and person-time in calendar periods, cut on 1 January of each of these years.</summary>
    /// <example>Read("cohort.csv").FollowUpByDates("entry", "exit", "disease", birth: "born").ByPeriod(2010, 2015)</example>
    public static Validation<Problem, RateTable> ByPeriod(
        this Validation<Problem, FollowUpStudy> followUp,
        params IEnumerable<double> years
    ) => Lexis.ByPeriod(followUp, years);

    /// <summary>
    /// Cases and person-time by age and calendar period together: each period of the first age band, then of the next.
    /// </summary>
    /// <example>Read("cohort.csv").FollowUpByDates("entry", "exit", "disease", birth: "born").ByAgeAndPeriod([60], [2015])</example>
    public static Validation<Problem, RateTable> ByAgeAndPeriod(
        this Validation<Problem, FollowUpStudy> followUp,
        IEnumerable<double> ages,
        IEnumerable<double> periods
    ) => Lexis.ByBoth(followUp, ages, periods);

    /// <summary>
    /// Split follow-up as a line list, with a row for each person in each band. It has the list's own columns, and new ones
    /// such as "age band", "cases" and "person-years", for <c>RateCohort</c> or <c>Poisson</c>.
    /// </summary>
    /// <example>Read("cohort.csv").FollowUpByDates("entry", "exit", "disease", birth: "born").ByAge(50, 60).SplitRows().Poisson("cases", "person-years", Years(1), ["smoker", "age band"])</example>
    public static Validation<Problem, LineList> SplitRows(this Validation<Problem, RateTable> rates) =>
        rates.Then(Epi.SplitRows.Of);

    /// <summary>
    /// The log-rank test of the outcome's rate in two groups (Mantel 1966). z above 0 means more events in this one.
    /// </summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).LogRank(FollowUp(Event(Years(1)), Event(Years(4))))</example>
    public static Validation<Problem, TestResult> LogRank(
        this Validation<Problem, FollowUpStudy> followUp,
        Given<FollowUpStudy> other
    ) => LogRankTest.Of(followUp, other);

    /// <summary>The table of cases and person-time with this group as the exposed, for RateRatio and the rest.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5))).Versus(FollowUp(Event(Years(30)))).RateRatio()</example>
    public static Validation<Problem, RateCohortTable> Versus(
        this Validation<Problem, FollowUpStudy> followUp,
        Given<FollowUpStudy> unexposed
    ) => FollowUps.Versus(followUp, unexposed);

    /// <summary>Survival at a time, which in an actuarial table is the end of an interval.</summary>
    /// <example>Actuarial(126, (Years(1), 47, 19), (Years(1), 5, 17)).Survival(Years(2))</example>
    public static Validation<Problem, Estimate> Survival(this Validation<Problem, LifeTable> table, Given<TimeAmount> at) =>
        Epi.LifeTable.At(table, Measure.Survival, at);

    /// <summary>The risk by a time, which in an actuarial table is the end of an interval.</summary>
    /// <example>Actuarial(126, (Years(1), 47, 19), (Years(1), 5, 17)).Risk(Years(2))</example>
    public static Validation<Problem, Estimate> Risk(this Validation<Problem, LifeTable> table, Given<TimeAmount> at) =>
        Epi.LifeTable.At(table, Measure.Risk, at);
}
