namespace Epi;

/// <summary>The measures of a person-time cohort.</summary>
public static partial class RateCohortMethods
{
    /// <summary>Names the exposure and the outcome, for every table and result that follows.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).Labeled("exposure", "disease")</example>
    public static Validation<Problem, RateCohortTable> Labeled(
        this Validation<Problem, RateCohortTable> table,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(table, exposure, outcome);

    /// <summary>The table with its labels, every measure of the design, and the tests.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).Analyze()</example>
    public static Validation<Problem, RateCohortAnalysis> Analyze(
        this Validation<Problem, RateCohortTable> table,
        double level = 0.95
    ) => (table, Level.Of(level)).To((t, l) => new RateCohortAnalysis(t, l));

    /// <summary>A test of no association: Mantel-Haenszel by default, or Pearson, Yates, Exact, MidP or Fisher.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).Test(Test.Exact)</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, RateCohortTable> table,
        Test test = Epi.Test.MantelHaenszel
    ) => NullTests.Of(table, test);

    /// <summary>The rate among the exposed. Methods: Exact, Wald, Score, MidP.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).ExposedRate()</example>
    public static Validation<Problem, Estimate> ExposedRate(
        this Validation<Problem, RateCohortTable> table,
        Method method = Method.Exact,
        double level = 0.95
    ) => Comparisons.Group(table, exposed: true, method, level);

    /// <summary>The rate among the unexposed. Methods: Exact, Wald, Score, MidP.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).UnexposedRate()</example>
    public static Validation<Problem, Estimate> UnexposedRate(
        this Validation<Problem, RateCohortTable> table,
        Method method = Method.Exact,
        double level = 0.95
    ) => Comparisons.Group(table, exposed: false, method, level);

    /// <summary>The exposed group's rate less the unexposed group's: a/T₁ − c/T₀, with Wald's interval.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).RateDifference()</example>
    public static Validation<Problem, Estimate> RateDifference(
        this Validation<Problem, RateCohortTable> table,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RateDifference, Method.Wald, level);

    /// <summary>
    /// The exposed group's rate over the unexposed group's: (a/T₁)/(c/T₀). Methods: Wald on the log scale, Score (Wilson),
    /// Exact, MidP.
    /// </summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).RateRatio()</example>
    public static Validation<Problem, Estimate> RateRatio(
        this Validation<Problem, RateCohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RateRatio, method, level);

    /// <summary>
    /// The excess as a multiple of the unexposed group's occurrence: IRR − 1. Methods: those of <c>RateRatio</c>.
    /// </summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).RelativeExcess()</example>
    public static Validation<Problem, Estimate> RelativeExcess(
        this Validation<Problem, RateCohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RelativeExcess, method, level);

    /// <summary>
    /// The share of exposed cases that is due to the exposure, if it is a cause: 1 − 1/IRR. Methods: those of
    /// <c>RateRatio</c>.
    /// </summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).AttributableFraction()</example>
    public static Validation<Problem, Estimate> AttributableFraction(
        this Validation<Problem, RateCohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.AttributableFraction, method, level);

    /// <summary>
    /// The share of would-be exposed cases that the exposure prevents, as in vaccine efficacy: 1 − IRR. Methods: those of
    /// <c>RateRatio</c>.
    /// </summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).PreventedFraction()</example>
    public static Validation<Problem, Estimate> PreventedFraction(
        this Validation<Problem, RateCohortTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PreventedFraction, method, level);

    /// <summary>
    /// The share of all cases that is due to the exposure, if it is a cause: exposed share of cases × (1 − 1/IRR). The
    /// interval is Wald's on ln(1 − PAF).
    /// </summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).PopulationAttributableFraction()</example>
    public static Validation<Problem, Estimate> PopulationAttributableFraction(
        this Validation<Problem, RateCohortTable> table,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PopulationAttributableFraction, Method.Wald, level);
}
