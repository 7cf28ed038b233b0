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
    ) => StudyChecks.Of(list, [study, ratio, lower, upper], level, Published.Ratio);

    /// <summary>The same for published differences, which are pooled on the plain scale.</summary>
    /// <example>LineListOf([new { Study = "A", D = -0.2, From = -1.3, To = 0.9 }, new { Study = "B", D = 1.0, From = 0.4, To = 1.6 }]).MetaOfDifferences("study", "d", "from", "to")</example>
    public static Validation<Problem, MetaAnalysis> MetaOfDifferences(
        this Validation<Problem, LineList> list,
        string study,
        string difference,
        string lower,
        string upper,
        double level = 0.95
    ) => StudyChecks.Of(list, [study, difference, lower, upper], level, Published.Difference);

    /// <summary>A table of <c>Random()</c> without each study in turn.</summary>
    /// <example>Read("trials.csv").Meta("study", "ratio", "lower", "upper").LeaveOneOut()</example>
    public static Validation<Problem, EstimateTable> LeaveOneOut(
        this Validation<Problem, MetaAnalysis> meta,
        Method method = Method.Wald,
        double level = 0.95
    ) => meta.Then(m => m.LeaveOneOut(method, level));

    /// <summary>Egger's (1997) test that small studies find the same as large ones: of the intercept of y/SE on 1/SE, by t on k − 2.</summary>
    /// <example>Read("trials.csv").Meta("study", "ratio", "lower", "upper").EggerTest()</example>
    public static Validation<Problem, TestResult> EggerTest(this Validation<Problem, MetaAnalysis> meta) =>
        meta.Then(m => m.Pooling.Egger());

    /// <summary>
    /// Meta-regression on columns of the list that the studies came from: mixed effects by REML, with Hartung and Knapp's intervals.
    /// </summary>
    /// <example>Read("trials.csv").Meta("study", "ratio", "lower", "upper").Regression([Column("study").Is("Leeds", "Oslo").Named("north")])</example>
    public static Validation<Problem, MetaRegression> Regression(
        this Validation<Problem, MetaAnalysis> meta,
        IEnumerable<Variable> terms
    ) => MetaRegression.Of(meta, terms);

    /// <summary>One term of a meta-regression, or one of its categories: a ratio of ratios, or a difference.</summary>
    /// <example>Read("trials.csv").Meta("study", "ratio", "lower", "upper").Regression([Column("study").Is("Leeds", "Oslo").Named("north")]).Effect("north")</example>
    public static Validation<Problem, Estimate> Effect(
        this Validation<Problem, MetaRegression> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => model.Then(m => m.Effect(term, category, level));
}
