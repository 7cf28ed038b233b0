namespace Epi;

/// <summary>How good a test is.</summary>
public static partial class DiagnosticMethods
{
    /// <summary>Names the test and the disease, for printing.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).Labeled("rapid test", "malaria")</example>
    public static Validation<Problem, DiagnosticTable> Labeled(
        this Validation<Problem, DiagnosticTable> table,
        string test,
        string truth
    ) => StudyTable.Labeled(table, test, truth);

    /// <summary>The table with its labels, and every measure of the test.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).Analyze()</example>
    public static Validation<Problem, DiagnosticAnalysis> Analyze(
        this Validation<Problem, DiagnosticTable> table,
        double level = 0.95
    ) => DiagnosticAnalysis.Of(table, level);

    /// <summary>The share of the diseased who test positive. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).Sensitivity()</example>
    public static Validation<Problem, Estimate> Sensitivity(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.Sensitivity, method, level);

    /// <summary>The share of the healthy who test negative. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).Specificity()</example>
    public static Validation<Problem, Estimate> Specificity(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.Specificity, method, level);

    /// <summary>The share of positives who have the disease, in this sample. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).PositivePredictiveValue()</example>
    public static Validation<Problem, Estimate> PositivePredictiveValue(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.PositivePredictiveValue, method, level);

    /// <summary>
    /// The positive predictive value at another prevalence, by way of the likelihood ratio. Methods: Score, Wald, Haldane.
    /// </summary>
    /// <example>Diagnostic(80, 16, 24, 294).PositivePredictiveValue(prevalence: 0.01)</example>
    public static Validation<Problem, Estimate> PositivePredictiveValue(
        this Validation<Problem, DiagnosticTable> table,
        GivenNumber prevalence,
        Method method = Method.Score,
        double level = 0.95
    ) => DiagnosticMeasures.Predictive(table, positive: true, prevalence, method, level);

    /// <summary>The share of negatives who are free of the disease, in this sample. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).NegativePredictiveValue()</example>
    public static Validation<Problem, Estimate> NegativePredictiveValue(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.NegativePredictiveValue, method, level);

    /// <summary>
    /// The negative predictive value at another prevalence, by way of the likelihood ratio. Methods: Score, Wald, Haldane.
    /// </summary>
    /// <example>Diagnostic(80, 16, 24, 294).NegativePredictiveValue(prevalence: 0.01)</example>
    public static Validation<Problem, Estimate> NegativePredictiveValue(
        this Validation<Problem, DiagnosticTable> table,
        GivenNumber prevalence,
        Method method = Method.Score,
        double level = 0.95
    ) => DiagnosticMeasures.Predictive(table, positive: false, prevalence, method, level);

    /// <summary>Sensitivity/(1 − specificity), which is a risk ratio. Methods: Wald, Score, Haldane.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).PositiveLikelihoodRatio()</example>
    public static Validation<Problem, Estimate> PositiveLikelihoodRatio(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.PositiveLikelihoodRatio, method, level);

    /// <summary>(1 − sensitivity)/specificity, which is a risk ratio. Methods: Wald, Score, Haldane.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).NegativeLikelihoodRatio()</example>
    public static Validation<Problem, Estimate> NegativeLikelihoodRatio(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.NegativeLikelihoodRatio, method, level);

    /// <summary>Sensitivity + specificity − 1, which is a risk difference. Methods: Wald, Score, Newcombe.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).YoudenIndex()</example>
    public static Validation<Problem, Estimate> YoudenIndex(
        this Validation<Problem, DiagnosticTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => DiagnosticMeasures.Of(table, Measure.YoudenIndex, method, level);

    /// <summary>
    /// The area under the curve: the chance that a case outscores a control. Methods: Wald (DeLong and others 1988), Score
    /// (Newcombe 2006).
    /// </summary>
    /// <example>Roc([3, 5, 6, 8], [1, 2, 3, 4, 6]).Auc()</example>
    public static Validation<Problem, Estimate> Auc(
        this Validation<Problem, RocCurve> curve,
        Method method = Method.Wald,
        double level = 0.95
    ) => RocArea.Of(curve, method, level);

    /// <summary>
    /// The observed value with the greatest Youden index when positive means at or above it; the lowest of any that tie.
    /// </summary>
    /// <example>Roc([3, 5, 6, 8], [1, 2, 3, 4, 6]).BestCutoff()</example>
    public static Validation<Problem, RocPoint> BestCutoff(this Validation<Problem, RocCurve> curve) =>
        curve.To(all => all.Best());

    /// <summary>A test's results against the truth, from two columns or conditions.</summary>
    /// <example>Read("cohort.csv").Diagnostic(test: "screen", truth: "disease").Analyze()</example>
    public static Validation<Problem, DiagnosticTable> Diagnostic(
        this Validation<Problem, LineList> list,
        Condition test,
        Condition truth
    ) => ScoreRows.Diagnostic(list, test, truth);

    /// <summary>The ROC curve of a column of scores. A higher score means disease.</summary>
    /// <example>Read("cohort.csv").Roc(score: "marker", truth: "disease").Auc()</example>
    public static Validation<Problem, RocCurve> Roc(this Validation<Problem, LineList> list, string score, Condition truth) =>
        ScoreRows.Roc(list, score, truth);
}
