namespace Epi;

/// <summary>The adjusted measures of a person-time cohort.</summary>
public static partial class StratifiedRateCohortMethods
{
    /// <summary>Names the exposure and the outcome, for every result that follows.</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).Labeled("exposure", "disease")</example>
    public static Validation<Problem, Stratified<RateCohortTable>> Labeled(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(strata, exposure, outcome);

    /// <summary>
    /// The strata, the crude and the adjusted estimates side by side, with the change between them and the tests.
    /// </summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).Analyze()</example>
    public static Validation<Problem, StratifiedAnalysis<RateCohortTable>> Analyze(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        double level = 0.95
    ) => (strata, Level.Of(level)).To((s, l) => new StratifiedAnalysis<RateCohortTable>(s, l));

    /// <summary>The one table of all strata together.</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).Crude()</example>
    public static Validation<Problem, RateCohortTable> Crude(this Validation<Problem, Stratified<RateCohortTable>> strata) =>
        strata.Then(Stratification.Crude);

    /// <summary>The Cochran-Mantel-Haenszel test, with no continuity correction.</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).Test()</example>
    public static Validation<Problem, TestResult> Test(this Validation<Problem, Stratified<RateCohortTable>> strata) =>
        MantelHaenszel.Test(strata, Epi.Test.MantelHaenszel);

    /// <summary>
    /// Tests that a measure is the same in every stratum: Breslow-Day with Tarone's correction for the odds ratio, inverse-
    /// variance Q for the others.
    /// </summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).Homogeneity(Measure.RateRatio)</example>
    public static Validation<Problem, TestResult> Homogeneity(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        Measure measure
    ) => Epi.Homogeneity.Of(strata, measure);

    /// <summary>
    /// Takes two strata as a second exposure, and measures how the two act together. <paramref name="exposed"/> names the
    /// stratum that has it.
    /// </summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).Interaction("2")</example>
    public static Validation<Problem, InteractionAnalysis> Interaction(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        string exposed,
        double level = 0.95
    ) => InteractionAnalysis.Of(strata, exposed, level);

    /// <summary>The Mantel-Haenszel rate ratio, with the variance of Greenland and Robins (1985).</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).RateRatio()</example>
    public static Validation<Problem, Estimate> RateRatio(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RateRatio, Method.Wald, level);

    /// <summary>The Mantel-Haenszel rate difference, with the variance of Greenland and Robins (1985).</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).RateDifference()</example>
    public static Validation<Problem, Estimate> RateDifference(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RateDifference, Method.Wald, level);

    /// <summary>The relative excess of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).RelativeExcess()</example>
    public static Validation<Problem, Estimate> RelativeExcess(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.RelativeExcess, Method.Wald, level);

    /// <summary>The attributable fraction of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).AttributableFraction()</example>
    public static Validation<Problem, Estimate> AttributableFraction(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.AttributableFraction, Method.Wald, level);

    /// <summary>The prevented fraction of the pooled ratio, with its limits carried along.</summary>
    /// <example>Stratify(RateCohort(34, Years(1312), 16, Years(1140)), RateCohort(39, Years(862), 32, Years(1368))).PreventedFraction()</example>
    public static Validation<Problem, Estimate> PreventedFraction(
        this Validation<Problem, Stratified<RateCohortTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.PreventedFraction, Method.Wald, level);
}
