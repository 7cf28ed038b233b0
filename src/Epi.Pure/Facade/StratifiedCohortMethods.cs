namespace Epi;

/// <summary>The adjusted measures of a cohort.</summary>
public static partial class StratifiedCohortMethods
{
    /// <summary>Names the exposure and the outcome, for every result that follows.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Labeled("exposure", "disease")</example>
    public static Validation<Problem, Stratified<CohortTable>> Labeled(
        this Validation<Problem, Stratified<CohortTable>> strata,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(strata, exposure, outcome);

    /// <summary>
    /// The strata, the crude and the adjusted estimates side by side, with the change between them and the tests.
    /// </summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Analyze()</example>
    public static Validation<Problem, StratifiedAnalysis<CohortTable>> Analyze(
        this Validation<Problem, Stratified<CohortTable>> strata,
        double level = 0.95
    ) => (strata, Level.Of(level)).To((s, l) => new StratifiedAnalysis<CohortTable>(s, l));

    /// <summary>The one table of all strata together.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Crude()</example>
    public static Validation<Problem, CohortTable> Crude(this Validation<Problem, Stratified<CohortTable>> strata) =>
        strata.Then(Stratification.Crude);

    /// <summary>The pooled test: Cochran-Mantel-Haenszel with no continuity correction, or Exact or MidP.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Test()</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, Stratified<CohortTable>> strata,
        Test test = Epi.Test.MantelHaenszel
    ) => MantelHaenszel.Test(strata, test);

    /// <summary>
    /// Tests that a measure is the same in every stratum: Breslow-Day with Tarone's correction for the odds ratio, inverse-
    /// variance Q for the others.
    /// </summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Homogeneity(Measure.RiskRatio)</example>
    public static Validation<Problem, TestResult> Homogeneity(
        this Validation<Problem, Stratified<CohortTable>> strata,
        Measure measure
    ) => Epi.Homogeneity.Of(strata, measure);

    /// <summary>
    /// Takes two strata as a second exposure, and measures how the two act together. <paramref name="exposed"/> names the
    /// stratum that has it.
    /// </summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Interaction("2")</example>
    public static Validation<Problem, InteractionAnalysis> Interaction(
        this Validation<Problem, Stratified<CohortTable>> strata,
        string exposed,
        double level = 0.95
    ) => InteractionAnalysis.Of(strata, exposed, level);

    /// <summary>Gives the period over which the risks were measured.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).Over(Years(5))</example>
    public static Validation<Problem, Stratified<CohortTable>> Over(
        this Validation<Problem, Stratified<CohortTable>> strata,
        Given<TimeAmount> period
    ) => StudyTable.Over(strata, period);

    /// <summary>The Mantel-Haenszel risk ratio, with the variance of Greenland and Robins (1985).</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).RiskRatio()</example>
    public static Validation<Problem, Estimate> RiskRatio(
        this Validation<Problem, Stratified<CohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RiskRatio, Method.Wald, level);

    /// <summary>The Mantel-Haenszel risk difference, with the variance of Sato (1989).</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).RiskDifference()</example>
    public static Validation<Problem, Estimate> RiskDifference(
        this Validation<Problem, Stratified<CohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RiskDifference, Method.Wald, level);

    /// <summary>
    /// The Mantel-Haenszel odds ratio, Σ(ad/N)/Σ(bc/N). Methods: Wald (Robins, Breslow and Greenland 1986); Exact and MidP,
    /// whose value is the conditional maximum-likelihood estimate.
    /// </summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).OddsRatio()</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, Stratified<CohortTable>> strata,
        Method method = Method.Wald,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.OddsRatio, method, level);

    /// <summary>The relative excess of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).RelativeExcess()</example>
    public static Validation<Problem, Estimate> RelativeExcess(
        this Validation<Problem, Stratified<CohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RelativeExcess, Method.Wald, level);

    /// <summary>The attributable fraction of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).AttributableFraction()</example>
    public static Validation<Problem, Estimate> AttributableFraction(
        this Validation<Problem, Stratified<CohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.AttributableFraction, Method.Wald, level);

    /// <summary>The prevented fraction of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).PreventedFraction()</example>
    public static Validation<Problem, Estimate> PreventedFraction(
        this Validation<Problem, Stratified<CohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.PreventedFraction, Method.Wald, level);
}
