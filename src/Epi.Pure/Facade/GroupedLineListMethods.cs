namespace Epi;

/// <summary>From a line list to strata and larger tables. A row whose stratum is missing is left out.</summary>
public static partial class GroupedLineListMethods
{
    /// <summary>Makes the next table once for each combination of these columns, conditions or <c>Bands</c>.</summary>
    /// <example>Read("oswego.csv").By("sex").Cohort("cakes", "ill").RiskRatio()</example>
    public static Validation<Problem, GroupedLineList> By(this Validation<Problem, LineList> list, params Variable[] columns) =>
        GroupedLineList.Of(list, columns);

    /// <summary>Counts by two columns, conditions or <c>Bands</c>.</summary>
    /// <example>Read("oswego.csv").Crosstab(Column("age").Bands(20, 50), "ill").Trend()</example>
    public static Validation<Problem, CrossTable> Crosstab(
        this Validation<Problem, LineList> list,
        Variable rows,
        Variable columns
    ) => CrosstabRows.Of(list, rows, columns);

    /// <summary>
    /// How two exposures act together on a risk. For another design, use <c>By(second)</c>, the design, and
    /// <c>Interaction("yes")</c>.
    /// </summary>
    /// <example>Read("oswego.csv").Interaction("cakes", "coffee", "ill")</example>
    public static Validation<Problem, InteractionAnalysis> Interaction(
        this Validation<Problem, LineList> list,
        Condition first,
        Condition second,
        Condition outcome,
        double level = 0.95
    ) => list.By(Condition.OrUnnamed(second).Asked).Cohort(first, outcome).Interaction("yes", level);

    /// <summary>A cohort table for each stratum.</summary>
    /// <example>Read("oswego.csv").By("sex").Cohort("cakes", "ill")</example>
    public static Validation<Problem, Stratified<CohortTable>> Cohort(
        this Validation<Problem, GroupedLineList> list,
        Condition exposure,
        Condition outcome
    ) => StratumRows.Tables(list, exposure, outcome, cells => new CohortTable(cells));

    /// <summary>A cross-sectional table for each stratum.</summary>
    /// <example>Read("oswego.csv").By("sex").CrossSectional("cakes", "ill")</example>
    public static Validation<Problem, Stratified<CrossSectionalTable>> CrossSectional(
        this Validation<Problem, GroupedLineList> list,
        Condition exposure,
        Condition outcome
    ) => StratumRows.Tables(list, exposure, outcome, cells => new CrossSectionalTable(cells));

    /// <summary>A case-control table for each stratum.</summary>
    /// <example>Read("oswego.csv").By("sex").CaseControl("cakes", "ill")</example>
    public static Validation<Problem, Stratified<CaseControlTable>> CaseControl(
        this Validation<Problem, GroupedLineList> list,
        Condition exposure,
        Condition outcome
    ) => StratumRows.Tables(list, exposure, outcome, cells => new CaseControlTable(cells));

    /// <summary>A table of cases and person-time for each stratum.</summary>
    /// <example>Read("oswego.csv").By("sex").RateCohort("cakes", "ill", "age", Years(1))</example>
    public static Validation<Problem, Stratified<RateCohortTable>> RateCohort(
        this Validation<Problem, GroupedLineList> list,
        Condition exposure,
        Condition outcome,
        string time,
        Given<TimeAmount> unit
    ) => StratumRows.RateTables(list, exposure, outcome, time, unit);

    /// <summary>The cases and person-time of each stratum, to be standardized. The outcome may be a count of cases.</summary>
    /// <example>Read("oswego.csv").By("sex").Rates("ill", "age", Years(1))</example>
    public static Validation<Problem, RateTable> Rates(
        this Validation<Problem, GroupedLineList> list,
        Condition outcome,
        string time,
        Given<TimeAmount> unit
    ) => StratumRows.Rates(list, outcome, time, unit);

    /// <summary>Each stratum's share of rows that have the outcome. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Read("oswego.csv").By("sex").Prevalence("ill")</example>
    public static Validation<Problem, EstimateTable> Prevalence(
        this Validation<Problem, GroupedLineList> list,
        Condition outcome,
        Method method = Method.Score,
        double level = 0.95
    ) => StratumRows.Shares(list, outcome, Measure.Prevalence, method, level);

    /// <summary>Each stratum's share of rows that fell ill in an outbreak. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Read("oswego.csv").By("sex").AttackRate("ill")</example>
    public static Validation<Problem, EstimateTable> AttackRate(
        this Validation<Problem, GroupedLineList> list,
        Condition outcome,
        Method method = Method.Score,
        double level = 0.95
    ) => StratumRows.Shares(list, outcome, Measure.Risk, method, level);

    /// <summary>The cases and people of each stratum, to be standardized.</summary>
    /// <example>Read("oswego.csv").By("sex").Risks("ill")</example>
    public static Validation<Problem, RiskTable> Risks(this Validation<Problem, GroupedLineList> list, Condition outcome) =>
        StratumRows.Risks(list, outcome);
}
