namespace Epi;

public static partial class Prelude
{
    /// <summary>A test's results against the truth: first those with the disease, then those without.</summary>
    /// <example>Diagnostic(80, 16, 24, 294).Analyze()</example>
    public static Validation<Problem, DiagnosticTable> Diagnostic(
        long truePositives,
        long falseNegatives,
        long falsePositives,
        long trueNegatives
    ) => DiagnosticTable.Of(truePositives, falseNegatives, falsePositives, trueNegatives);

    /// <summary>The chance of disease given a positive result: P·Se / (P·Se + (1 − P)(1 − Sp)).</summary>
    /// <example>PositivePredictiveValue(0.01, 0.99, 0.99)</example>
    public static Validation<Problem, Number> PositivePredictiveValue(
        GivenNumber prevalence,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) => Bayes.Predictive(positive: true, prevalence, sensitivity, specificity);

    /// <summary>The chance of no disease given a negative result: (1 − P)Sp / ((1 − P)Sp + P(1 − Se)).</summary>
    /// <example>NegativePredictiveValue(0.1, 0.9, 0.8)</example>
    public static Validation<Problem, Number> NegativePredictiveValue(
        GivenNumber prevalence,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) => Bayes.Predictive(positive: false, prevalence, sensitivity, specificity);

    /// <summary>The share who test positive: P·Se + (1 − P)(1 − Sp).</summary>
    /// <example>ApparentPrevalence(0.01, 0.99, 0.99)</example>
    public static Validation<Problem, Number> ApparentPrevalence(
        GivenNumber prevalence,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) => Bayes.Apparent(prevalence, sensitivity, specificity);

    /// <summary>The prevalence behind a share of positives: (apparent + Sp − 1)/(Se + Sp − 1) (Rogan and Gladen 1978).</summary>
    /// <example>TruePrevalence(0.25, 0.93, 0.91)</example>
    public static Validation<Problem, Number> TruePrevalence(
        GivenNumber apparent,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) => Bayes.True(apparent, sensitivity, specificity);

    /// <summary>
    /// The prevalence behind an estimated share of positives, with the limits carried along and cut to 0 and 1.
    /// </summary>
    /// <example>TruePrevalence(Prevalence(48, 400), 0.93, 0.96)</example>
    public static Validation<Problem, Estimate> TruePrevalence(
        Given<Estimate> apparent,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) => Bayes.True(apparent, sensitivity, specificity);

    /// <summary>The probability of disease after a result: the odds before it, times its likelihood ratio.</summary>
    /// <example>PostTestProbability(0.1, 11)</example>
    public static Validation<Problem, Number> PostTestProbability(GivenNumber preTest, GivenNumber likelihoodRatio) =>
        Bayes.After(preTest, likelihoodRatio);

    /// <summary>The probability of disease after a result, with the limits of its likelihood ratio carried along.</summary>
    /// <example>PostTestProbability(0.1, Diagnostic(80, 16, 24, 294).PositiveLikelihoodRatio())</example>
    public static Validation<Problem, Estimate> PostTestProbability(GivenNumber preTest, Given<Estimate> likelihoodRatio) =>
        Bayes.After(preTest, likelihoodRatio);

    /// <summary>Independent tests that are called positive only if all of them are.</summary>
    /// <example>InSeries((0.9, 0.8), (0.8, 0.95))</example>
    public static Validation<Problem, CombinedTest> InSeries(
        params IEnumerable<(double Sensitivity, double Specificity)> tests
    ) => CombinedTest.Of(inSeries: true, tests);

    /// <summary>Independent tests that are called positive if any of them is.</summary>
    /// <example>InParallel((0.9, 0.8), (0.8, 0.95))</example>
    public static Validation<Problem, CombinedTest> InParallel(
        params IEnumerable<(double Sensitivity, double Specificity)> tests
    ) => CombinedTest.Of(inSeries: false, tests);

    /// <summary>The ROC curve of the cases' and the controls' scores. A higher score means disease.</summary>
    /// <example>Roc([3, 5, 6, 8], [1, 2, 3, 4, 6]).Auc()</example>
    public static Validation<Problem, RocCurve> Roc(IEnumerable<double> cases, IEnumerable<double> controls) =>
        RocCurve.Of(cases, controls);

    /// <summary>The sample covariance: Σ(x − x̄)(y − ȳ)/(n − 1).</summary>
    /// <example>Covariance([1, 2, 3, 4, 5], [2, 1, 4, 3, 5])</example>
    public static Validation<Problem, Number> Covariance(IEnumerable<double> x, IEnumerable<double> y) =>
        Covariation.Of(x, y).Then(pairs => pairs.Covariance());

    /// <summary>Pearson's correlation, with the interval of Fisher's z.</summary>
    /// <example>Correlation([1, 2, 3, 4, 5], [2, 1, 4, 3, 5])</example>
    public static Validation<Problem, Estimate> Correlation(IEnumerable<double> x, IEnumerable<double> y, double level = 0.95) =>
        Covariation.Correlation(Covariation.Of(x, y), level);

    /// <summary>
    /// One thing measured several times by each observer, one list for each: the bias from a known value, and the standard
    /// deviations within and between observers.
    /// </summary>
    /// <example>RepeatedMeasurements([[201, 203, 199], [207, 209, 210]], knownValue: 200)</example>
    public static Validation<Problem, ObserverVariation> RepeatedMeasurements(
        IEnumerable<IEnumerable<double>> observers,
        double? knownValue = null
    ) => ObserverVariation.Of(observers, knownValue);
}
