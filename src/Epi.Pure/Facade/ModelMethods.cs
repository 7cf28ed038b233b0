namespace Epi;

/// <summary>Regression on a line list.</summary>
public static partial class ModelMethods
{
    /// <summary>
    /// Logistic regression. A term is a yes/no column, a column of numbers, a condition, <c>Bands</c>, <c>Categories</c>,
    /// a <c>Spline</c>, any other variable, or a product by <c>Times</c>.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"])</example>
    public static Validation<Problem, LogisticModel> Logistic(
        this Validation<Problem, LineList> list,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => RowModels.Logistic(ModelSource.Of(list), outcome, terms);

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
    ) => RowModels.Poisson(ModelSource.Of(list), cases, time, unit, terms);

    /// <summary>
    /// A term's odds ratio, e^β, adjusted for the other terms, with Wald's interval. For a number it is per unit.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).OddsRatio("age")</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, LogisticModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model, term, category, level);

    /// <summary>Every term's odds ratio, at any level.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).OddsRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> OddsRatios(
        this Validation<Problem, LogisticModel> model,
        double level = 0.95
    ) => Regression.All(model, level);

    /// <summary>Tests the terms that one model adds to another of the same rows, by the fall in deviance.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).LikelihoodRatioTest(Read("oswego.csv").Logistic("ill", ["age"]))</example>
    public static Validation<Problem, TestResult> LikelihoodRatioTest(
        this Validation<Problem, LogisticModel> model,
        Given<LogisticModel> other
    ) => ModelTests.LikelihoodRatio(model, other.Value);

    /// <summary>
    /// A term's rate ratio, e^β, adjusted for the other terms, with Wald's interval. For a number it is per unit.
    /// </summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"]).RateRatio("cakes")</example>
    public static Validation<Problem, Estimate> RateRatio(
        this Validation<Problem, PoissonModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model, term, category, level);

    /// <summary>Every term's rate ratio, at any level.</summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"]).RateRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> RateRatios(
        this Validation<Problem, PoissonModel> model,
        double level = 0.95
    ) => Regression.All(model, level);

    /// <summary>Tests the terms that one model adds to another of the same rows, by the fall in deviance.</summary>
    /// <example>Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes", "milk"]).LikelihoodRatioTest(Read("oswego.csv").Poisson("ill", "age", Years(1), ["cakes"]))</example>
    public static Validation<Problem, TestResult> LikelihoodRatioTest(
        this Validation<Problem, PoissonModel> model,
        Given<PoissonModel> other
    ) => ModelTests.LikelihoodRatio(model, other.Value);

    /// <summary>
    /// Firth's (1993) penalized logistic regression, with profile limits. It has a finite answer where <c>Logistic</c>
    /// finds separation, and less bias with few cases.
    /// </summary>
    /// <example>Read("oswego.csv").FirthLogistic("ill", ["vanilla.ice.cream", "milk"])</example>
    public static Validation<Problem, LogisticModel> FirthLogistic(
        this Validation<Problem, LineList> list,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => RowModels.Firth(ModelSource.Of(list), outcome, terms);

    /// <summary>
    /// Adjusted risk ratios, by Poisson regression of a yes/no outcome with the plain sandwich variance (Zou 2004).
    /// </summary>
    /// <example>Read("oswego.csv").ModifiedPoisson("ill", ["vanilla.ice.cream", "age"])</example>
    public static Validation<Problem, ModifiedPoissonModel> ModifiedPoisson(
        this Validation<Problem, LineList> list,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => RowModels.ModifiedPoisson(ModelSource.Of(list), outcome, terms);

    /// <summary>Linear regression of a number by least squares, with t limits. Terms are as for <c>Logistic</c>.</summary>
    /// <example>Read("oswego.csv").Linear("age", ["coffee", "milk"])</example>
    public static Validation<Problem, LinearModel> Linear(
        this Validation<Problem, LineList> list,
        Variable outcome,
        IEnumerable<Variable> terms
    ) => RowModels.Linear(ModelSource.Of(list), outcome, terms);

    /// <summary>
    /// Logistic regression within matched sets, by the exact conditional likelihood. A set may have any number of cases.
    /// </summary>
    /// <example>Read("oswego.csv").By(Column("age").Bands(15, 30, 50)).ConditionalLogistic("ill", ["vanilla.ice.cream"])</example>
    public static Validation<Problem, ConditionalLogisticModel> ConditionalLogistic(
        this Validation<Problem, GroupedLineList> sets,
        Condition outcome,
        IEnumerable<Variable> terms
    ) => MatchedSets.Fit(sets, outcome, terms);

    /// <summary>
    /// Cox regression on columns of the follow-up's list, with Efron's rule for ties. A competing event ends follow-up, so
    /// the hazards are cause-specific.
    /// </summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").Cox(["smoker"])</example>
    public static Validation<Problem, CoxModel> Cox(this Validation<Problem, FollowUpStudy> study, IEnumerable<Variable> terms) =>
        study.Then(all => CoxRows.Fit(all, terms));

    /// <summary>Cox regression with the groups as strata, each with a baseline hazard of its own.</summary>
    /// <example>Read("cohort.csv").By("screen").FollowUp("years", Years(1), "disease").Cox(["smoker"])</example>
    public static Validation<Problem, CoxModel> Cox(
        this Validation<Problem, FollowUpGroups> strata,
        IEnumerable<Variable> terms
    ) => strata.Then(all => CoxRows.Fit(all.Everyone, terms, all.Context.Exposure));

    /// <summary>
    /// A number as a smooth curve in a model: a restricted cubic spline with these knots, straight beyond the outer two.
    /// Read it with <c>Compare</c> or <c>Plot()</c>.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", [Column("age").Spline(12, 36, 64)])</example>
    public static Variable Spline(this Variable number, params IEnumerable<double> knots) =>
        new Spline(Variable.OrUnnamed(number), knots is null ? null : new(knots));
}
