namespace Epi;

/// <summary>The measures of a case-control study.</summary>
public static partial class CaseControlMethods
{
    /// <summary>Names the exposure and the outcome, for every table and result that follows.</summary>
    /// <example>CaseControl(10, 337, 5, 1016).Labeled("exposure", "disease")</example>
    public static Validation<Problem, CaseControlTable> Labeled(
        this Validation<Problem, CaseControlTable> table,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(table, exposure, outcome);

    /// <summary>The table with its labels, every measure of the design, and the tests.</summary>
    /// <example>CaseControl(10, 337, 5, 1016).Analyze()</example>
    public static Validation<Problem, CaseControlAnalysis> Analyze(
        this Validation<Problem, CaseControlTable> table,
        double level = 0.95
    ) => (table, Level.Of(level)).To((t, l) => new CaseControlAnalysis(t, l));

    /// <summary>A test of no association: Mantel-Haenszel by default, or Pearson, Yates, Exact, MidP or Fisher.</summary>
    /// <example>CaseControl(10, 337, 5, 1016).Test(Test.Exact)</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, CaseControlTable> table,
        Test test = Epi.Test.MantelHaenszel
    ) => NullTests.Of(table, test);

    /// <summary>
    /// The odds of exposure among cases over those among controls: ad/bc. Methods: Wald on the log scale (Woolf 1955),
    /// Score, Exact and MidP (conditional, Cornfield 1956), Haldane.
    /// </summary>
    /// <example>CaseControl(10, 337, 5, 1016).OddsRatio()</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, CaseControlTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.OddsRatio, method, level);

    /// <summary>
    /// The exposed share of the cases less that of the controls. Methods: Wald, Score (Miettinen and Nurminen 1985),
    /// Newcombe (1998).
    /// </summary>
    /// <example>CaseControl(10, 337, 5, 1016).ExposureDifference()</example>
    public static Validation<Problem, Estimate> ExposureDifference(
        this Validation<Problem, CaseControlTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.ExposureDifference, method, level);

    /// <summary>
    /// The excess as a multiple of the unexposed group's occurrence: OR − 1. Methods: those of <c>OddsRatio</c>.
    /// </summary>
    /// <example>CaseControl(10, 337, 5, 1016).RelativeExcess()</example>
    public static Validation<Problem, Estimate> RelativeExcess(
        this Validation<Problem, CaseControlTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.RelativeExcess, method, level);

    /// <summary>
    /// The share of exposed cases that is due to the exposure, if it is a cause: 1 − 1/OR. Methods: those of
    /// <c>OddsRatio</c>.
    /// </summary>
    /// <example>CaseControl(10, 337, 5, 1016).AttributableFraction()</example>
    public static Validation<Problem, Estimate> AttributableFraction(
        this Validation<Problem, CaseControlTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.AttributableFraction, method, level);

    /// <summary>
    /// The share of would-be exposed cases that the exposure prevents, as in vaccine efficacy: 1 − OR. Methods: those of
    /// <c>OddsRatio</c>.
    /// </summary>
    /// <example>CaseControl(10, 337, 5, 1016).PreventedFraction()</example>
    public static Validation<Problem, Estimate> PreventedFraction(
        this Validation<Problem, CaseControlTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PreventedFraction, method, level);

    /// <summary>
    /// The share of all cases that is due to the exposure, if it is a cause: exposed share of cases × (1 − 1/OR). The
    /// interval is Wald's on ln(1 − PAF) (Walter 1975).
    /// </summary>
    /// <example>CaseControl(10, 337, 5, 1016).PopulationAttributableFraction()</example>
    public static Validation<Problem, Estimate> PopulationAttributableFraction(
        this Validation<Problem, CaseControlTable> table,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PopulationAttributableFraction, Method.Wald, level);
}
