namespace Epi;

/// <summary>The adjusted measures of a cross-sectional study.</summary>
public static partial class StratifiedCrossSectionalMethods
{
    /// <summary>Names the exposure and the outcome, for every result that follows.</summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).Labeled("exposure", "disease")</example>
    public static Validation<Problem, Stratified<CrossSectionalTable>> Labeled(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(strata, exposure, outcome);

    /// <summary>
    /// The strata, the crude and the adjusted estimates side by side, with the change between them and the tests.
    /// </summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).Analyze()</example>
    public static Validation<Problem, StratifiedAnalysis<CrossSectionalTable>> Analyze(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        double level = 0.95
    ) => (strata, Level.Of(level)).To((s, l) => new StratifiedAnalysis<CrossSectionalTable>(s, l));

    /// <summary>The one table of all strata together.</summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).Crude()</example>
    public static Validation<Problem, CrossSectionalTable> Crude(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata
    ) => strata.Then(Stratification.Crude);

    /// <summary>The pooled test: Cochran-Mantel-Haenszel with no continuity correction, or Exact or MidP.</summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).Test()</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        Test test = Epi.Test.MantelHaenszel
    ) => MantelHaenszel.Test(strata, test);

    /// <summary>
    /// Tests that a measure is the same in every stratum: Breslow-Day with Tarone's correction for the odds ratio, inverse-
    /// variance Q for the others.
    /// </summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).Homogeneity(Measure.PrevalenceRatio)</example>
    public static Validation<Problem, TestResult> Homogeneity(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        Measure measure
    ) => Epi.Homogeneity.Of(strata, measure);

    /// <summary>
    /// Takes two strata as a second exposure, and measures how the two act together. <paramref name="exposed"/> names the
    /// stratum that has it.
    /// </summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).Interaction("2")</example>
    public static Validation<Problem, InteractionAnalysis> Interaction(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        string exposed,
        double level = 0.95
    ) => InteractionAnalysis.Of(strata, exposed, level);

    /// <summary>The Mantel-Haenszel prevalence ratio, with the variance of Greenland and Robins (1985).</summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).PrevalenceRatio()</example>
    public static Validation<Problem, Estimate> PrevalenceRatio(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.PrevalenceRatio, Method.Wald, level);

    /// <summary>The Mantel-Haenszel prevalence difference, with the variance of Sato (1989).</summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).PrevalenceDifference()</example>
    public static Validation<Problem, Estimate> PrevalenceDifference(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.PrevalenceDifference, Method.Wald, level);

    /// <summary>
    /// The Mantel-Haenszel odds ratio, Σ(ad/N)/Σ(bc/N). Methods: Wald (Robins, Breslow and Greenland 1986); Exact and MidP,
    /// whose value is the conditional maximum-likelihood estimate.
    /// </summary>
    /// <example>Stratify(CrossSectional(34, 105, 16, 80), CrossSectional(39, 69, 32, 96)).OddsRatio()</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, Stratified<CrossSectionalTable>> strata,
        Method method = Method.Wald,
        double level = 0.95
    ) => MantelHaenszel.Of(strata, Measure.OddsRatio, method, level);
}
