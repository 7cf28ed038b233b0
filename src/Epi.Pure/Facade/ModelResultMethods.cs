namespace Epi;

/// <summary>What can be asked of a fitted model.</summary>
public static partial class ModelResultMethods
{
    /// <summary>A term's hazard ratio, e^β, adjusted for the other terms. For a number it is per unit.</summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").Cox(["smoker"]).HazardRatio("smoker")</example>
    public static Validation<Problem, Estimate> HazardRatio(
        this Validation<Problem, CoxModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model, term, category, level);

    /// <summary>Every term's hazard ratio, at any level.</summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").Cox(["smoker"]).HazardRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> HazardRatios(
        this Validation<Problem, CoxModel> model,
        double level = 0.95
    ) => Regression.All(model, level);

    /// <summary>A term's odds ratio within sets, e^β, adjusted for the other terms. For a number it is per unit.</summary>
    /// <example>Read("oswego.csv").By(Column("age").Bands(15, 30, 50)).ConditionalLogistic("ill", ["vanilla.ice.cream"]).OddsRatio("vanilla.ice.cream")</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, ConditionalLogisticModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model, term, category, level);

    /// <summary>Every term's odds ratio within sets, at any level.</summary>
    /// <example>Read("oswego.csv").By(Column("age").Bands(15, 30, 50)).ConditionalLogistic("ill", ["vanilla.ice.cream"]).OddsRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> OddsRatios(
        this Validation<Problem, ConditionalLogisticModel> model,
        double level = 0.95
    ) => Regression.All(model, level);

    /// <summary>A term's risk ratio, e^β, adjusted for the other terms. For a number it is per unit.</summary>
    /// <example>Read("oswego.csv").ModifiedPoisson("ill", ["vanilla.ice.cream", "age"]).RiskRatio("vanilla.ice.cream")</example>
    public static Validation<Problem, Estimate> RiskRatio(
        this Validation<Problem, ModifiedPoissonModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model, term, category, level);

    /// <summary>Every term's risk ratio, at any level.</summary>
    /// <example>Read("oswego.csv").ModifiedPoisson("ill", ["vanilla.ice.cream", "age"]).RiskRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> RiskRatios(
        this Validation<Problem, ModifiedPoissonModel> model,
        double level = 0.95
    ) => Regression.All(model, level);

    /// <summary>The same model of a survey at one time, so that its tables, pictures and sentences speak of prevalence.</summary>
    /// <example>Read("villages.csv").ClusteredBy("village").ModifiedPoisson("anemia", ["female", "age"]).AsPrevalence()</example>
    public static Validation<Problem, ModifiedPoissonModel> AsPrevalence(this Validation<Problem, ModifiedPoissonModel> model) =>
        model.To(m => m.OfPrevalence());

    /// <summary>A term's prevalence ratio, e^β, adjusted for the other terms. For a number it is per unit.</summary>
    /// <example>Read("villages.csv").ClusteredBy("village").ModifiedPoisson("anemia", ["female", "age"]).PrevalenceRatio("female")</example>
    public static Validation<Problem, Estimate> PrevalenceRatio(
        this Validation<Problem, ModifiedPoissonModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model.AsPrevalence(), term, category, level);

    /// <summary>Every term's prevalence ratio, at any level.</summary>
    /// <example>Read("villages.csv").ClusteredBy("village").ModifiedPoisson("anemia", ["female", "age"]).PrevalenceRatios(0.9)</example>
    public static Validation<Problem, EstimateTable> PrevalenceRatios(
        this Validation<Problem, ModifiedPoissonModel> model,
        double level = 0.95
    ) => Regression.All(model.AsPrevalence(), level);

    /// <summary>A term's difference in the mean, β, adjusted for the other terms. For a number it is per unit.</summary>
    /// <example>Read("oswego.csv").Linear("age", ["coffee", "milk"]).Difference("coffee")</example>
    public static Validation<Problem, Estimate> Difference(
        this Validation<Problem, LinearModel> model,
        string term,
        string? category = null,
        double level = 0.95
    ) => Regression.One(model, term, category, level);

    /// <summary>Every term's difference in the mean, at any level.</summary>
    /// <example>Read("oswego.csv").Linear("age", ["coffee", "milk"]).Differences(0.9)</example>
    public static Validation<Problem, EstimateTable> Differences(
        this Validation<Problem, LinearModel> model,
        double level = 0.95
    ) => Regression.All(model, level);

    /// <summary>
    /// The ratio or difference between two values of a number, through every term that is worked out from it, such as a
    /// spline or a square.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", [Column("age").Spline(12, 36, 64)]).Compare("age", 60, 20)</example>
    public static Validation<Problem, Estimate> Compare<T>(
        this Validation<Problem, T> model,
        string term,
        double value,
        double reference,
        double level = 0.95
    )
        where T : Regression =>
        (model, Check.Text(term), Check.Numbers([value, reference], "the values"), Level.Of(level)).Then(
            (m, _, _, l) => Contrasts.Compare(m.Fit, term, value, reference, l)
        );

    /// <summary>
    /// The model's prediction, as a variable for any list with the same columns: a probability, rate, risk or mean. Of a
    /// Cox or conditional model it is the ratio to someone with every term at 0 or at its reference.
    /// </summary>
    /// <example>Read("oswego.csv").With("p", Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Predicted()).Head()</example>
    public static DerivedColumn Predicted<T>(this Validation<Problem, T> model)
        where T : Regression => Prediction.Of(model);

    /// <summary>Tests that all coefficients of these terms are 0: by chi-square, or by F under a sample's design.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).WaldTest("vanilla.ice.cream", "age")</example>
    public static Validation<Problem, TestResult> WaldTest<T>(this Validation<Problem, T> model, params string[] terms)
        where T : Regression =>
        (model, Check.Each(terms, term => Check.Text(term))).Then((m, names) => ModelTests.Wald(m.Fit, names));

    /// <summary>
    /// Tests the terms that one model adds to another of the same kind and rows, by twice the rise in the log-likelihood.
    /// </summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").Cox(["smoker"]).LikelihoodRatioTest(Read("cohort.csv").FollowUp("years", Years(1), "disease").Cox([]))</example>
    public static Validation<Problem, TestResult> LikelihoodRatioTest<T>(this Validation<Problem, T> model, Given<T> other)
        where T : Regression => ModelTests.LikelihoodRatio(model, other.Value);

    /// <summary>
    /// Tests that the hazard ratios stay the same over time: the score test against 1 − Kaplan-Meier survival, for all
    /// terms together and for each (Grambsch and Therneau 1994).
    /// </summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").Cox(["smoker"]).ProportionalHazardsTest()</example>
    public static Validation<Problem, TestResult> ProportionalHazardsTest(this Validation<Problem, CoxModel> model) =>
        model.Then(CoxRows.ProportionalHazards);

    /// <summary>
    /// The risks that the model predicts for its own rows with everyone exposed and with nobody, products included. Limits
    /// are by the delta method.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Standardize("vanilla.ice.cream")</example>
    public static Validation<Problem, StandardizedRisks> Standardize(
        this Validation<Problem, LogisticModel> model,
        Variable exposure
    ) => Averages.Of(model, exposure).To(averages => new StandardizedRisks(averages));

    /// <summary>
    /// The means that the model predicts for its own rows with everyone exposed and with nobody, products included.
    /// </summary>
    /// <example>Read("oswego.csv").Linear("age", ["coffee", "milk"]).Standardize("coffee")</example>
    public static Validation<Problem, StandardizedMeans> Standardize(
        this Validation<Problem, LinearModel> model,
        Variable exposure
    ) => Averages.Of(model, exposure).To(averages => new StandardizedMeans(averages));

    /// <summary>The mean risk with everyone exposed, with limits on the logit scale.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Standardize("vanilla.ice.cream").ExposedRisk()</example>
    public static Validation<Problem, Estimate> ExposedRisk(
        this Validation<Problem, StandardizedRisks> risks,
        double level = 0.95
    ) => (risks, Level.Of(level)).Then((r, l) => r.Risk(exposed: true, l));

    /// <summary>The mean risk with nobody exposed, with limits on the logit scale.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Standardize("vanilla.ice.cream").UnexposedRisk()</example>
    public static Validation<Problem, Estimate> UnexposedRisk(
        this Validation<Problem, StandardizedRisks> risks,
        double level = 0.95
    ) => (risks, Level.Of(level)).Then((r, l) => r.Risk(exposed: false, l));

    /// <summary>The mean risk with everyone exposed, less that with nobody.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Standardize("vanilla.ice.cream").RiskDifference()</example>
    public static Validation<Problem, Estimate> RiskDifference(
        this Validation<Problem, StandardizedRisks> risks,
        double level = 0.95
    ) => (risks, Level.Of(level)).Then((r, l) => r.Difference(l));

    /// <summary>The mean risk with everyone exposed over that with nobody, with limits on the log scale.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Standardize("vanilla.ice.cream").RiskRatio()</example>
    public static Validation<Problem, Estimate> RiskRatio(
        this Validation<Problem, StandardizedRisks> risks,
        double level = 0.95
    ) => (risks, Level.Of(level)).Then((r, l) => r.Ratio(l));

    /// <summary>1 − the mean risk with nobody exposed over that as the rows are (Greenland and Drescher 1993).</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Standardize("vanilla.ice.cream").PopulationAttributableFraction()</example>
    public static Validation<Problem, Estimate> PopulationAttributableFraction(
        this Validation<Problem, StandardizedRisks> risks,
        double level = 0.95
    ) => (risks, Level.Of(level)).Then((r, l) => r.Fraction(l));

    /// <summary>The mean with everyone exposed, less that with nobody, with t limits.</summary>
    /// <example>Read("oswego.csv").Linear("age", ["coffee", "milk"]).Standardize("coffee").MeanDifference()</example>
    public static Validation<Problem, Estimate> MeanDifference(
        this Validation<Problem, StandardizedMeans> means,
        double level = 0.95
    ) => (means, Level.Of(level)).Then((m, l) => m.Difference(l));

    /// <summary>Each term's crude estimate: from a model of that term alone, of the same kind and on the same rows.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["vanilla.ice.cream", "age"]).Univariable()</example>
    public static Validation<Problem, EstimateTable> Univariable<T>(this Validation<Problem, T> model, double level = 0.95)
        where T : Regression => (model, Level.Of(level)).To((m, l) => m.Univariable(l));
}
