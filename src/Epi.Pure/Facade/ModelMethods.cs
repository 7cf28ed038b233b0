namespace Epi;

/// <summary>Regression on a line list.</summary>
public static partial class ModelMethods
{
    /// <summary>
    /// Logistic regression. A term is a yes/no column, a column of numbers, a condition, <c>Bands</c>, <c>Categories</c>,
    /// or a product by <c>Times</c>.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"])</example>
    public static Validation<Problem, LogisticModel> Logistic(
        this Validation<Problem, LineList> list,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => ModelRows.Logistic(list, outcome, terms);

    /// <summary>
    /// Poisson regression of a count or yes/no outcome, with each row's person-time in the column <paramref name="time"/>.
    /// Terms are as for <c>Logistic</c>.
    /// </summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"])</example>
    public static Validation<Problem, PoissonModel> Poisson(
        this Validation<Problem, LineList> list,
        Condition cases,
        string time,
        Given<TimeAmount> unit,
        IEnumerable<Variable> terms
    ) => ModelRows.Poisson(list, cases, time, unit, terms);

    /// <summary>
    /// A term's odds ratio, e^β, adjusted for the other terms, with Wald's interval. For a number it is per unit.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).OddsRatio("age")</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, LogisticModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Model.Ratio(model, term, category, level);

    /// <summary>Every term's odds ratio, at any level.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).OddsRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> OddsRatios(
        this Validation<Problem, LogisticModel> model,
        double level = 0.95
    ) => Model.Ratios(model, level);

    /// <summary>Tests the terms that one model adds to another of the same rows, by the fall in deviance.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).LikelihoodRatioTest(Read("oswego.csv").Logistic("ill", ["age"]))</example>
    public static Validation<Problem, TestResult> LikelihoodRatioTest(
        this Validation<Problem, LogisticModel> model,
        Given<LogisticModel> other
    ) => Model.Compare(model, other.Value);

    /// <summary>
    /// A term's rate ratio, e^β, adjusted for the other terms, with Wald's interval. For a number it is per unit.
    /// </summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"]).RateRatio("cakes")</example>
    public static Validation<Problem, Estimate> RateRatio(
        this Validation<Problem, PoissonModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Model.Ratio(model, term, category, level);

    /// <summary>Every term's rate ratio, at any level.</summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"]).RateRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> RateRatios(
        this Validation<Problem, PoissonModel> model,
        double level = 0.95
    ) => Model.Ratios(model, level);

    /// <summary>Tests the terms that one model adds to another of the same rows, by the fall in deviance.</summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"]).LikelihoodRatioTest(Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes"]))</example>
    public static Validation<Problem, TestResult> LikelihoodRatioTest(
        this Validation<Problem, PoissonModel> model,
        Given<PoissonModel> other
    ) => Model.Compare(model, other.Value);
}
