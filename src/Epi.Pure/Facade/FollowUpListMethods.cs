namespace Epi;

/// <summary>From a line list to follow-up, and the follow-up of several groups side by side.</summary>
public static partial class FollowUpListMethods
{
    /// <summary>
    /// Follow-up from a column of times in <paramref name="unit"/>. The other columns hold the time of a late entry, whose
    /// spell each row is, and the age in years at time 0.
    /// </summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease", competing: "died").Analyze()</example>
    public static Validation<Problem, FollowUpStudy> FollowUp(
        this Validation<Problem, LineList> list,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        string? person = null,
        string? age = null
    ) => list.FollowUp(time, unit, outcome, competing, entry, Variable.IfNamed(person), age);

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, FollowUpStudy> FollowUp(
        this Validation<Problem, LineList> list,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        Variable? person = null,
        string? age = null
    ) => new FollowUpRows(new ByDurations(time, unit, entry, age), outcome, competing, person).Of(list);

    /// <summary>Follow-up in years since each person's entry, from columns of dates.</summary>
    /// <example>Read("cohort.csv").FollowUpByDates("entry", "exit", "disease", birth: "born").Rate()</example>
    public static Validation<Problem, FollowUpStudy> FollowUpByDates(
        this Validation<Problem, LineList> list,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        string? person = null
    ) => list.FollowUpByDates(entry, exit, outcome, competing, birth, Variable.IfNamed(person));

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").FollowUpByDates("entry", "exit", "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, FollowUpStudy> FollowUpByDates(
        this Validation<Problem, LineList> list,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        Variable? person = null
    ) => new FollowUpRows(new ByDates(entry, exit, birth), outcome, competing, person).Of(list);

    /// <summary>The follow-up of each group, from a column of times.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease")</example>
    public static Validation<Problem, FollowUpGroups> FollowUp(
        this Validation<Problem, GroupedLineList> list,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        string? person = null,
        string? age = null
    ) => list.FollowUp(time, unit, outcome, competing, entry, Variable.IfNamed(person), age);

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, FollowUpGroups> FollowUp(
        this Validation<Problem, GroupedLineList> list,
        string time,
        Given<TimeAmount> unit,
        Condition outcome,
        Condition? competing = null,
        string? entry = null,
        Variable? person = null,
        string? age = null
    ) => new FollowUpRows(new ByDurations(time, unit, entry, age), outcome, competing, person).Of(list);

    /// <summary>The follow-up of each group, from columns of dates.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUpByDates("entry", "exit", "disease")</example>
    public static Validation<Problem, FollowUpGroups> FollowUpByDates(
        this Validation<Problem, GroupedLineList> list,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        string? person = null
    ) => list.FollowUpByDates(entry, exit, outcome, competing, birth, Variable.IfNamed(person));

    /// <summary>The same, with each person told by a variable.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUpByDates("entry", "exit", "disease", person: Column("id").AsWritten())</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, FollowUpGroups> FollowUpByDates(
        this Validation<Problem, GroupedLineList> list,
        string entry,
        string exit,
        Condition outcome,
        Condition? competing = null,
        string? birth = null,
        Variable? person = null
    ) => new FollowUpRows(new ByDates(entry, exit, birth), outcome, competing, person).Of(list);

    /// <summary>The log-rank test of the outcome's rate across all of the groups.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").LogRank()</example>
    public static Validation<Problem, TestResult> LogRank(this Validation<Problem, FollowUpGroups> groups) =>
        groups.Then(all => all.Compared());

    /// <summary>Gray's (1988) test of equal risks of the outcome in all of the groups, where other events compete with it.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease", competing: "died").GrayTest()</example>
    public static Validation<Problem, TestResult> GrayTest(this Validation<Problem, FollowUpGroups> groups) =>
        groups.Then(all => all.ComparedBy(Epi.GrayTest.Of));

    /// <summary>Each group's survival at a time.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").Survival(Years(5))</example>
    public static Validation<Problem, EstimateTable> Survival(
        this Validation<Problem, FollowUpGroups> groups,
        Given<TimeAmount> at,
        double level = 0.95
    ) => FollowUpGroups.At(groups, Measure.Survival, at, level);

    /// <summary>Each group's risk by a time.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").Risk(Years(5))</example>
    public static Validation<Problem, EstimateTable> Risk(
        this Validation<Problem, FollowUpGroups> groups,
        Given<TimeAmount> at,
        double level = 0.95
    ) => FollowUpGroups.At(groups, Measure.Risk, at, level);

    /// <summary>Each group's rate. Methods: Exact, Wald, Score, MidP.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").Rate()</example>
    public static Validation<Problem, EstimateTable> Rate(
        this Validation<Problem, FollowUpGroups> groups,
        Method method = Method.Exact,
        double level = 0.95
    ) => FollowUpGroups.Rates(groups, method, level);

    /// <summary>One group's own follow-up, to analyze or split.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").Group("yes").Analyze()</example>
    public static Validation<Problem, FollowUpStudy> Group(this Validation<Problem, FollowUpGroups> groups, string name) =>
        FollowUpGroups.Named(groups, name);
}
