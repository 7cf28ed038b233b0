namespace Epi;

/// <summary>Direct and indirect standardization.</summary>
public static partial class StandardizationMethods
{
    /// <summary>The rate of all strata together. Methods: those of <c>Rate</c>.</summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).Crude()</example>
    public static Validation<Problem, Estimate> Crude(
        this Validation<Problem, RateTable> rates,
        Method method = Method.Exact,
        double level = 0.95
    ) => Standardization.Crude(rates, method, level);

    /// <summary>
    /// The directly standardized rate, Σ w·rate/Σ w, by these weights, one for each stratum. Methods: Gamma (Fay and Feuer
    /// 1997), Wald.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).Standardize([4000, 10000])</example>
    public static Validation<Problem, Estimate> Standardize(
        this Validation<Problem, RateTable> rates,
        IEnumerable<double> weights,
        Method method = Method.Gamma,
        double level = 0.95
    ) => Standardization.Direct(rates, Weighting.Of(weights), method, level);

    /// <summary>
    /// This population's standardized rate over the reference's, both by these weights, one for each stratum, with Wald's
    /// interval.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).StandardizedRatio(Rates((5, Years(1000)), (225, Years(9000))), [4000, 10000])</example>
    public static Validation<Problem, Estimate> StandardizedRatio(
        this Validation<Problem, RateTable> rates,
        Given<RateTable> reference,
        IEnumerable<double> weights,
        double level = 0.95
    ) => Standardization.Compare(rates, reference.Value, Weighting.Of(weights), Measure.StandardizedRatio, level);

    /// <summary>
    /// This population's standardized rate less the reference's, both by these weights, one for each stratum, with Wald's
    /// interval.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).StandardizedDifference(Rates((5, Years(1000)), (225, Years(9000))), [4000, 10000])</example>
    public static Validation<Problem, Estimate> StandardizedDifference(
        this Validation<Problem, RateTable> rates,
        Given<RateTable> reference,
        IEnumerable<double> weights,
        double level = 0.95
    ) => Standardization.Compare(rates, reference.Value, Weighting.Of(weights), Measure.StandardizedDifference, level);

    /// <summary>
    /// The directly standardized rate, Σ w·rate/Σ w, by a standard population. Methods: Gamma (Fay and Feuer 1997), Wald.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).Standardize(Standard.Who2000)</example>
    public static Validation<Problem, Estimate> Standardize(
        this Validation<Problem, RateTable> rates,
        Given<Standard> weights,
        Method method = Method.Gamma,
        double level = 0.95
    ) => Standardization.Direct(rates, Weighting.Of(weights), method, level);

    /// <summary>
    /// This population's standardized rate over the reference's, both by a standard population, with Wald's interval.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).StandardizedRatio(Rates((5, Years(1000)), (225, Years(9000))), Standard.Who2000)</example>
    public static Validation<Problem, Estimate> StandardizedRatio(
        this Validation<Problem, RateTable> rates,
        Given<RateTable> reference,
        Given<Standard> weights,
        double level = 0.95
    ) => Standardization.Compare(rates, reference.Value, Weighting.Of(weights), Measure.StandardizedRatio, level);

    /// <summary>
    /// This population's standardized rate less the reference's, both by a standard population, with Wald's interval.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).StandardizedDifference(Rates((5, Years(1000)), (225, Years(9000))), Standard.Who2000)</example>
    public static Validation<Problem, Estimate> StandardizedDifference(
        this Validation<Problem, RateTable> rates,
        Given<RateTable> reference,
        Given<Standard> weights,
        double level = 0.95
    ) => Standardization.Compare(rates, reference.Value, Weighting.Of(weights), Measure.StandardizedDifference, level);

    /// <summary>
    /// Indirect standardization: the cases observed over those expected at a reference population's rates. Methods: Exact,
    /// Wald, Score, MidP.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).Smr(Rates((5, Years(1000)), (225, Years(9000))))</example>
    public static Validation<Problem, Estimate> Smr(
        this Validation<Problem, RateTable> rates,
        Given<RateTable> referenceRates,
        Method method = Method.Exact,
        double level = 0.95
    ) => IndirectStandardization.Smr(rates, referenceRates.Value, method, level);

    /// <summary>
    /// Indirect standardization: the cases observed over those expected at these known rates, one for each stratum.
    /// </summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).Smr([5 / Years(1000), 25 / Years(1000)])</example>
    public static Validation<Problem, Estimate> Smr(
        this Validation<Problem, RateTable> rates,
        IEnumerable<RateAmount> referenceRates,
        Method method = Method.Exact,
        double level = 0.95
    ) => IndirectStandardization.Smr(rates, referenceRates, method, level);

    /// <summary>The risk of all strata together. Methods: those of <c>Risk</c>.</summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).Crude()</example>
    public static Validation<Problem, Estimate> Crude(
        this Validation<Problem, RiskTable> risks,
        Method method = Method.Score,
        double level = 0.95
    ) => Standardization.Crude(risks, method, level);

    /// <summary>
    /// The directly standardized risk, Σ w·risk/Σ w, by these weights, one for each stratum. Methods: Gamma (Fay and Feuer
    /// 1997), Wald.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).Standardize([4000, 10000])</example>
    public static Validation<Problem, Estimate> Standardize(
        this Validation<Problem, RiskTable> risks,
        IEnumerable<double> weights,
        Method method = Method.Gamma,
        double level = 0.95
    ) => Standardization.Direct(risks, Weighting.Of(weights), method, level);

    /// <summary>
    /// This population's standardized risk over the reference's, both by these weights, one for each stratum, with Wald's
    /// interval.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).StandardizedRatio(Risks((5, 1000), (225, 9000)), [4000, 10000])</example>
    public static Validation<Problem, Estimate> StandardizedRatio(
        this Validation<Problem, RiskTable> risks,
        Given<RiskTable> reference,
        IEnumerable<double> weights,
        double level = 0.95
    ) => Standardization.Compare(risks, reference.Value, Weighting.Of(weights), Measure.StandardizedRatio, level);

    /// <summary>
    /// This population's standardized risk less the reference's, both by these weights, one for each stratum, with Wald's
    /// interval.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).StandardizedDifference(Risks((5, 1000), (225, 9000)), [4000, 10000])</example>
    public static Validation<Problem, Estimate> StandardizedDifference(
        this Validation<Problem, RiskTable> risks,
        Given<RiskTable> reference,
        IEnumerable<double> weights,
        double level = 0.95
    ) => Standardization.Compare(risks, reference.Value, Weighting.Of(weights), Measure.StandardizedDifference, level);

    /// <summary>
    /// The directly standardized risk, Σ w·risk/Σ w, by a standard population. Methods: Gamma (Fay and Feuer 1997), Wald.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).Standardize(Standard.Who2000)</example>
    public static Validation<Problem, Estimate> Standardize(
        this Validation<Problem, RiskTable> risks,
        Given<Standard> weights,
        Method method = Method.Gamma,
        double level = 0.95
    ) => Standardization.Direct(risks, Weighting.Of(weights), method, level);

    /// <summary>
    /// This population's standardized risk over the reference's, both by a standard population, with Wald's interval.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).StandardizedRatio(Risks((5, 1000), (225, 9000)), Standard.Who2000)</example>
    public static Validation<Problem, Estimate> StandardizedRatio(
        this Validation<Problem, RiskTable> risks,
        Given<RiskTable> reference,
        Given<Standard> weights,
        double level = 0.95
    ) => Standardization.Compare(risks, reference.Value, Weighting.Of(weights), Measure.StandardizedRatio, level);

    /// <summary>
    /// This population's standardized risk less the reference's, both by a standard population, with Wald's interval.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).StandardizedDifference(Risks((5, 1000), (225, 9000)), Standard.Who2000)</example>
    public static Validation<Problem, Estimate> StandardizedDifference(
        this Validation<Problem, RiskTable> risks,
        Given<RiskTable> reference,
        Given<Standard> weights,
        double level = 0.95
    ) => Standardization.Compare(risks, reference.Value, Weighting.Of(weights), Measure.StandardizedDifference, level);

    /// <summary>
    /// Indirect standardization: the cases observed over those expected at a reference population's risks. Methods: Exact,
    /// Wald, Score, MidP.
    /// </summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).Smr(Risks((5, 1000), (225, 9000)))</example>
    public static Validation<Problem, Estimate> Smr(
        this Validation<Problem, RiskTable> risks,
        Given<RiskTable> referenceRisks,
        Method method = Method.Exact,
        double level = 0.95
    ) => IndirectStandardization.Smr(risks, referenceRisks.Value, method, level);

    /// <summary>Gives the period over which the risks were measured.</summary>
    /// <example>Risks((30, 3000), (30, 1000)).Over(Years(5))</example>
    public static Validation<Problem, RiskTable> Over(this Validation<Problem, RiskTable> risks, Given<TimeAmount> period) =>
        StudyTable.Over(risks, period);

    /// <summary>The standard merged into wider age bands: from 0, and from each cut.</summary>
    /// <example>Standard.Who2000.Bands(15, 45, 65)</example>
    public static Validation<Problem, Standard> Bands(
        this Validation<Problem, Standard> standard,
        params IEnumerable<double> cuts
    ) => Standard.Merged(standard, cuts);

    /// <summary>Each group's rate in another unit.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").Rate().Per(Years(100))</example>
    public static Validation<Problem, EstimateTable> Per(this Validation<Problem, EstimateTable> rates, Given<TimeAmount> unit) =>
        (rates, TimeAmount.CheckUnit(unit)).Then((table, _) => table.InUnit(estimate => Estimates.Per(estimate, unit)));

    /// <summary>Each group's prevalence or risk per so many people.</summary>
    /// <example>Read("oswego.csv").By("sex").Prevalence("ill").Per(100)</example>
    public static Validation<Problem, EstimateTable> Per(this Validation<Problem, EstimateTable> shares, double people) =>
        shares.Then(table => table.InUnit(estimate => Estimates.Per(estimate, people)));

    /// <summary>The strata with their person-time counted in another unit, and their rates shown per so much of it.</summary>
    /// <example>Rates(("0-64", 30, Days(900_000)), ("65+", 30, Days(400_000))).Per(Years(1000))</example>
    public static Validation<Problem, RateTable> Per(this Validation<Problem, RateTable> rates, Given<TimeAmount> unit) =>
        (rates, TimeAmount.CheckUnit(unit)).Then((table, to) => table.InUnit(to));
}
