namespace Epi;

/// <summary>From a line list to tables. A row that lacks a value which the analysis needs is left out, and counted.</summary>
public static partial class LineListMethods
{
    /// <summary>Only the rows that meet a condition.</summary>
    /// <example>Read("oswego.csv").Where(Column("sex").Is("F")).Prevalence("ill")</example>
    public static Validation<Problem, LineList> Where(this Validation<Problem, LineList> list, Condition condition) =>
        Filtered.Where(list, condition);

    /// <summary>Counts each row as many times as this column says, for data that are already grouped.</summary>
    /// <example>Read("oswego.csv").WeightedBy("id").Prevalence("ill")</example>
    public static Validation<Problem, LineList> WeightedBy(this Validation<Problem, LineList> list, string column) =>
        RowWeights.By(list, column);

    /// <summary>The number of rows, and each column's kind, values and missing values.</summary>
    /// <example>Read("oswego.csv").Describe()</example>
    public static Validation<Problem, Description> Describe(this Validation<Problem, LineList> list) => list.Then(Description.Of);

    /// <summary>The share of rows that have the outcome. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Read("oswego.csv").Prevalence("ill")</example>
    public static Validation<Problem, Estimate> Prevalence(
        this Validation<Problem, LineList> list,
        Condition outcome,
        Method method = Method.Score,
        double level = 0.95
    ) => PrevalenceRows.Of(list, outcome, Measure.Prevalence, method, level);

    /// <summary>The share of rows that fell ill in an outbreak, which is a risk. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Read("oswego.csv").AttackRate("ill")</example>
    public static Validation<Problem, Estimate> AttackRate(
        this Validation<Problem, LineList> list,
        Condition outcome,
        Method method = Method.Score,
        double level = 0.95
    ) => PrevalenceRows.Of(list, outcome, Measure.Risk, method, level);

    /// <summary>The 2×2 table of a cohort in which everyone was followed for the same period.</summary>
    /// <example>Read("oswego.csv").Cohort(exposure: "vanilla.ice.cream", outcome: "ill")</example>
    public static Validation<Problem, CohortTable> Cohort(
        this Validation<Problem, LineList> list,
        Condition exposure,
        Condition outcome
    ) => TableRows.Table(list, exposure, outcome, cells => new CohortTable(cells));

    /// <summary>The 2×2 table of a survey at one time.</summary>
    /// <example>Read("oswego.csv").CrossSectional(Column("age").AtLeast(40), "coffee")</example>
    public static Validation<Problem, CrossSectionalTable> CrossSectional(
        this Validation<Problem, LineList> list,
        Condition exposure,
        Condition outcome
    ) => TableRows.Table(list, exposure, outcome, cells => new CrossSectionalTable(cells));

    /// <summary>The 2×2 table of a case-control study. The outcome is true for cases and false for controls.</summary>
    /// <example>Read("oswego.csv").CaseControl("vanilla.ice.cream", "ill")</example>
    public static Validation<Problem, CaseControlTable> CaseControl(
        this Validation<Problem, LineList> list,
        Condition exposure,
        Condition outcome
    ) => TableRows.Table(list, exposure, outcome, cells => new CaseControlTable(cells));

    /// <summary>
    /// The cases and person-time of two groups. The column <paramref name="time"/> holds each row's time at risk, in
    /// <paramref name="unit"/>, and the outcome may be a count of cases.
    /// </summary>
    /// <example>Read("oswego.csv").RateCohort("cakes", "ill", time: "age", unit: Years(1))</example>
    public static Validation<Problem, RateCohortTable> RateCohort(
        this Validation<Problem, LineList> list,
        Condition exposure,
        Condition outcome,
        string time,
        Given<TimeAmount> unit
    ) => TableRows.Rates(list, exposure, outcome, time, unit);

    /// <summary>
    /// The outbreak table, strongest exposure first. With no exposure named, it takes every other yes/no column.
    /// </summary>
    /// <example>Read("oswego.csv").AttackRates("ill")</example>
    public static Validation<Problem, AttackRateTable> AttackRates(
        this Validation<Problem, LineList> list,
        Condition outcome,
        params Condition[] exposures
    ) => AttackRateTable.Of(list, outcome, exposures, Method.Wald, 0.95);

    /// <summary>
    /// The outbreak table for a list of columns (or all yes/no columns), by a method of <c>RiskRatio</c> and at any level.
    /// </summary>
    /// <example>Read("oswego.csv").AttackRates("ill", ["cakes", "milk"], Method.Score, 0.9)</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, AttackRateTable> AttackRates(
        this Validation<Problem, LineList> list,
        Condition outcome,
        IEnumerable<string>? exposures = null,
        Method method = Method.Wald,
        double level = 0.95
    ) => AttackRateTable.Of(list, outcome, exposures?.Select(Condition (name) => name), method, level);

    /// <summary>The first rows, as they are written.</summary>
    /// <example>Read("cohort.csv").Head(3)</example>
    public static Validation<Problem, FirstRows> Head(this Validation<Problem, LineList> list, int rows = 6) =>
        FirstRows.Of(list, rows);
}
