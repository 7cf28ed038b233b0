namespace Epi;

/// <summary>What can be asked of a meta-analysis.</summary>
public static partial class PoolingMethods
{
    /// <summary>The fixed-effect average: Σwy / Σw, where w is 1 over a study's variance.</summary>
    /// <example>Meta(("Leeds", Reported(1.8, 1.1, 2.9)), ("Oslo", Reported(1.1, 0.8, 1.5)), ("Patras", Reported(2.4, 1.2, 4.8))).Fixed()</example>
    public static Validation<Problem, Estimate> Fixed(this Validation<Problem, MetaAnalysis> meta, double level = 0.95) =>
        (meta, Level.Of(level)).Then((m, l) => m.Pooling.Fixed(l));

    /// <summary>
    /// The random-effects average, with weights 1/(variance + τ²). <c>Method.HartungKnapp</c> uses t on k − 1 degrees of
    /// freedom and a factor of at least 1, so it is never the narrower.
    /// </summary>
    /// <example>Meta(("Leeds", Reported(1.8, 1.1, 2.9)), ("Oslo", Reported(1.1, 0.8, 1.5)), ("Patras", Reported(2.4, 1.2, 4.8))).Random(Method.HartungKnapp)</example>
    public static Validation<Problem, Estimate> Random(
        this Validation<Problem, MetaAnalysis> meta,
        Method method = Method.Wald,
        double level = 0.95
    ) =>
        meta.Then(m =>
            Request
                .Of(m.Measure, method, level, [Method.Wald, Method.HartungKnapp])
                .Then(asked => m.Pooling.Random(method, asked.Level))
        );

    /// <summary>Where the true value of a new study would lie: the random-effects average ± t√(τ² + SE²), on k − 2 df.</summary>
    /// <example>Meta(("Leeds", Reported(1.8, 1.1, 2.9)), ("Oslo", Reported(1.1, 0.8, 1.5)), ("Patras", Reported(2.4, 1.2, 4.8))).PredictionInterval()</example>
    public static Validation<Problem, Estimate> PredictionInterval(
        this Validation<Problem, MetaAnalysis> meta,
        double level = 0.95
    ) => (meta, Level.Of(level)).Then((m, l) => m.Pooling.Prediction(l));

    /// <summary>Cochran's Q test that every study estimates the same value.</summary>
    /// <example>Meta(("Leeds", Reported(1.8, 1.1, 2.9)), ("Oslo", Reported(1.1, 0.8, 1.5)), ("Patras", Reported(2.4, 1.2, 4.8))).Homogeneity()</example>
    public static Validation<Problem, TestResult> Homogeneity(this Validation<Problem, MetaAnalysis> meta) =>
        meta.To(m => m.Pooling.Homogeneity());

    /// <summary>
    /// The strata as the studies of a meta-analysis. With <c>Method.Haldane</c>, ½ is added to the cells of those that have a
    /// zero.
    /// </summary>
    /// <example>Stratify(Cohort(12, 80, 5, 90), Cohort(30, 200, 21, 210), Cohort(9, 50, 8, 45)).Meta(Measure.RiskRatio)</example>
    public static Validation<Problem, MetaAnalysis> Meta<T>(
        this Validation<Problem, Stratified<T>> strata,
        Measure measure,
        Method method = Method.Wald
    )
        where T : StudyTable => StudyChecks.Of(strata, measure, method);

    /// <summary>A file with a row for each study: the columns of its name, its published ratio, and that ratio's limits at this level.</summary>
    /// <example>Read("trials.csv").Meta("study", "ratio", "lower", "upper")</example>
    public static Validation<Problem, MetaAnalysis> Meta(
        this Validation<Problem, LineList> list,
        string study,
        string ratio,
        string lower,
        string upper,
        double level = 0.95
    ) => StudyChecks.Of(list, [study, ratio, lower, upper], level);
}
