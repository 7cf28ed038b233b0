namespace Epi;

/// <summary>The adjusted measures of a case-control study.</summary>
public static partial class StratifiedCaseControlMethods
{
    /// <summary>Names the exposure and the outcome, for every result that follows.</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).Labeled("exposure", "disease")</example>
    public static Validation<Problem, Stratified<CaseControlTable>> Labeled(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(strata, exposure, outcome);

    /// <summary>
    /// The strata, the crude and the adjusted estimates side by side, with the change between them and the tests.
    /// </summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).Analyze()</example>
    public static Validation<Problem, StratifiedAnalysis<CaseControlTable>> Analyze(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        double level = 0.95
    ) => (strata, Level.Of(level)).To((s, l) => new StratifiedAnalysis<CaseControlTable>(s, l));

    /// <summary>The one table of all strata together.</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).Crude()</example>
    public static Validation<Problem, CaseControlTable> Crude(this Validation<Problem, Stratified<CaseControlTable>> strata) =>
        strata.Then(Stratification.Crude);

    /// <summary>The pooled test: Cochran-Mantel-Haenszel with no continuity correction, or Exact or MidP.</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).Test()</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        Test test = Epi.Test.MantelHaenszel
    ) => MantelHaenszel.Test(strata, test);

    /// <summary>
    /// Tests that a measure is the same in every stratum: Breslow-Day with Tarone's correction for the odds ratio, inverse-
    /// variance Q for the others.
    /// </summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).Homogeneity(Measure.OddsRatio)</example>
    public static Validation<Problem, TestResult> Homogeneity(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        Measure measure
    ) => Epi.Homogeneity.Of(strata, measure);

    /// <summary>
    /// Takes two strata as a second exposure, and measures how the two act together. <paramref name="exposed"/> names the
    /// stratum that has it.
    /// </summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).Interaction("2")</example>
    public static Validation<Problem, InteractionAnalysis> Interaction(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        string exposed,
        double level = 0.95
    ) => InteractionAnalysis.Of(strata, exposed, level);

    /// <summary>
    /// The Mantel-Haenszel odds ratio, Σ(ad/N)/Σ(bc/N). Methods: Wald (Robins, Breslow and Greenland 1986); Exact and MidP,
    /// whose value is the conditional maximum-likelihood estimate.
    /// </summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).OddsRatio()</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        Method method = Method.Wald,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.OddsRatio, method, level);

    /// <summary>The Mantel-Haenszel exposure difference, with the variance of Sato (1989).</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).ExposureDifference()</example>
    public static Validation<Problem, Estimate> ExposureDifference(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.ExposureDifference, Method.Wald, level);

    /// <summary>The relative excess of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).RelativeExcess()</example>
    public static Validation<Problem, Estimate> RelativeExcess(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        Method method = Method.Wald,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RelativeExcess, method, level);

    /// <summary>The attributable fraction of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).AttributableFraction()</example>
    public static Validation<Problem, Estimate> AttributableFraction(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        Method method = Method.Wald,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.AttributableFraction, method, level);

    /// <summary>The prevented fraction of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(CaseControl(18, 3, 11, 9), CaseControl(20, 7, 8, 16)).PreventedFraction()</example>
    public static Validation<Problem, Estimate> PreventedFraction(
        this Validation<Problem, Stratified<CaseControlTable>> strata,
        Method method = Method.Wald,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.PreventedFraction, method, level);
}
