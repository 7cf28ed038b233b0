namespace Epi;

/// <summary>The measures of a cohort.</summary>
public static partial class CohortMethods
{
    /// <summary>Names the exposure and the outcome, for every table and result that follows.</summary>
    /// <example>Cohort(19, 154, 15, 214).Labeled("exposure", "disease")</example>
    public static Validation<Problem, CohortTable> Labeled(
        this Validation<Problem, CohortTable> table,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(table, exposure, outcome);

    /// <summary>The table with its labels, every measure of the design, and the tests.</summary>
    /// <example>Cohort(19, 154, 15, 214).Analyze()</example>
    public static Validation<Problem, CohortAnalysis> Analyze(this Validation<Problem, CohortTable> table, double level = 0.95) =>
        (table, Level.Of(level)).To((t, l) => new CohortAnalysis(t, l));

    /// <summary>A test of no association: Mantel-Haenszel by default, or Pearson, Yates, Exact, MidP or Fisher.</summary>
    /// <example>Cohort(19, 154, 15, 214).Test(Test.Exact)</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, CohortTable> table,
        Test test = Epi.Test.MantelHaenszel
    ) => NullTests.Of(table, test);

    /// <summary>Gives the period over which the risks were measured.</summary>
    /// <example>Cohort(19, 154, 15, 214).Over(Years(10))</example>
    public static Validation<Problem, CohortTable> Over(this Validation<Problem, CohortTable> table, Given<TimeAmount> period) =>
        StudyTable.Over(table, period);

    /// <summary>The risk among the exposed. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Cohort(19, 154, 15, 214).ExposedRisk()</example>
    public static Validation<Problem, Estimate> ExposedRisk(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => Comparisons.Group(table, exposed: true, Measure.Risk, method, level);

    /// <summary>The risk among the unexposed. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Cohort(19, 154, 15, 214).UnexposedRisk()</example>
    public static Validation<Problem, Estimate> UnexposedRisk(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => Comparisons.Group(table, exposed: false, Measure.Risk, method, level);

    /// <summary>
    /// The exposed group's risk less the unexposed group's: R₁ − R₀. Methods: Wald, Score (Miettinen and Nurminen 1985),
    /// Newcombe (1998).
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).RiskDifference()</example>
    public static Validation<Problem, Estimate> RiskDifference(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RiskDifference, method, level);

    /// <summary>
    /// The exposed group's risk over the unexposed group's: R₁/R₀. Methods: Wald on the log scale (Katz and others 1978),
    /// Score (Miettinen and Nurminen 1985), Haldane.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).RiskRatio()</example>
    public static Validation<Problem, Estimate> RiskRatio(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RiskRatio, method, level);

    /// <summary>
    /// The odds of disease among the exposed over those among the unexposed: ad/bc. Methods: Wald on the log scale (Woolf
    /// 1955), Score, Exact and MidP (conditional, Cornfield 1956), Haldane.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).OddsRatio(Method.Exact)</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.OddsRatio, method, level);

    /// <summary>
    /// The excess as a multiple of the unexposed group's occurrence: RR − 1. Methods: those of <c>RiskRatio</c>.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).RelativeExcess()</example>
    public static Validation<Problem, Estimate> RelativeExcess(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RelativeExcess, method, level);

    /// <summary>
    /// The share of exposed cases that is due to the exposure, if it is a cause: 1 − 1/RR. Methods: those of
    /// <c>RiskRatio</c>.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).AttributableFraction()</example>
    public static Validation<Problem, Estimate> AttributableFraction(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.AttributableFraction, method, level);

    /// <summary>
    /// The share of would-be exposed cases that the exposure prevents, as in vaccine efficacy: 1 − RR. Methods: those of
    /// <c>RiskRatio</c>.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).PreventedFraction()</example>
    public static Validation<Problem, Estimate> PreventedFraction(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PreventedFraction, method, level);

    /// <summary>
    /// The share of all cases that is due to the exposure, if it is a cause: exposed share of cases × (1 − 1/RR). The
    /// interval is Wald's on ln(1 − PAF) (Walter 1976).
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).PopulationAttributableFraction()</example>
    public static Validation<Problem, Estimate> PopulationAttributableFraction(
        this Validation<Problem, CohortTable> table,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PopulationAttributableFraction, Method.Wald, level);

    /// <summary>
    /// The exposed cases beyond those expected without the exposure: (R₁ − R₀) × the number exposed. Methods: those of
    /// <c>RiskDifference</c>.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).ExcessCases()</example>
    public static Validation<Problem, Estimate> ExcessCases(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.ExcessCases, method, level);

    /// <summary>
    /// How many must be exposed for one case more or one fewer: 1/|R₁ − R₀|. Methods: those of <c>RiskDifference</c>.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).NumberNeeded()</example>
    public static Validation<Problem, NumberNeededEstimate> NumberNeeded(
        this Validation<Problem, CohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.NumberNeeded(table, method, level);
}
