namespace Epi;

public static partial class Prelude
{
    /// <summary>The odds of a probability: p/(1 − p).</summary>
    /// <example>OddsOf(0.2)</example>
    public static Validation<Problem, Number> OddsOf(GivenNumber probability) => Relations.OddsOf(probability);

    /// <summary>The probability of some odds: odds/(1 + odds).</summary>
    /// <example>ProbabilityOf(1.0 / 80)</example>
    public static Validation<Problem, Number> ProbabilityOf(GivenNumber odds) => Relations.ProbabilityOf(odds);

    /// <summary>The risk over a period at a constant rate, with nothing competing: 1 − exp(−rate × time).</summary>
    /// <example>RiskFromRate(0.01 / Years(1), Years(20))</example>
    public static Validation<Problem, Number> RiskFromRate(Given<RateAmount> rate, Given<TimeAmount> over) =>
        Relations.RiskFromRates([(rate, over)]);

    /// <summary>The risk over a period from an estimated rate, 1 − exp(−rate × time), with its limits carried along.</summary>
    /// <example>RiskFromRate(Rate(5, Years(130)), Years(2))</example>
    public static Validation<Problem, Estimate> RiskFromRate(Given<Estimate> rate, Given<TimeAmount> over) =>
        Relations.RiskFromRate(rate, over);

    /// <summary>The risk over successive periods, each with its own rate: 1 − exp(−Σ rate × time).</summary>
    /// <example>RiskFromRates((4.7 / Years(100000), Years(15)), (35.9 / Years(100000), Years(10)))</example>
    public static Validation<Problem, Number> RiskFromRates(
        params IEnumerable<(Given<RateAmount> Rate, Given<TimeAmount> Over)> periods
    ) => Relations.RiskFromRates(periods);

    /// <summary>The risk over a list of successive periods, each with its own rate: 1 − exp(−Σ rate × time).</summary>
    /// <example>RiskFromRates(new[] { 4.7, 35.9 }.Select(cases => (cases / Years(100000), Years(10))))</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, Number> RiskFromRates(IEnumerable<(RateAmount Rate, TimeAmount Over)> periods) =>
        Relations.RiskFromRates(periods?.Select(period => ((Given<RateAmount>, Given<TimeAmount>))period));

    /// <summary>The constant rate that gives this risk over this period: −ln(1 − risk)/time.</summary>
    /// <example>RateFromRisk(0.1, Years(2))</example>
    public static Validation<Problem, RateAmount> RateFromRisk(GivenNumber risk, Given<TimeAmount> over) =>
        Relations.RateFromRisk(risk, over);

    /// <summary>The risk between two times, from the shares surviving to each: 1 − end/start.</summary>
    /// <example>RiskFromSurvival(0.8, 0.6)</example>
    public static Validation<Problem, Number> RiskFromSurvival(GivenNumber start, GivenNumber end) =>
        Relations.RiskFromSurvival(start, end);

    /// <summary>The prevalence in a steady state, from the rate ID and the mean duration D: ID·D/(1 + ID·D).</summary>
    /// <example>PrevalenceFromRate(0.02 / Years(1), Years(10))</example>
    public static Validation<Problem, Number> PrevalenceFromRate(Given<RateAmount> rate, Given<TimeAmount> duration) =>
        Relations.PrevalenceFromRate(rate, duration);

    /// <summary>
    /// The prevalence in a steady state, ID·D/(1 + ID·D), from an estimated rate, with its limits carried along.
    /// </summary>
    /// <example>PrevalenceFromRate(Rate(5, Years(130)), Years(2))</example>
    public static Validation<Problem, Estimate> PrevalenceFromRate(Given<Estimate> rate, Given<TimeAmount> duration) =>
        Relations.PrevalenceFromRate(rate, duration);

    /// <summary>The rate in a steady state, from the prevalence P and the mean duration D: P/((1 − P)·D).</summary>
    /// <example>RateFromPrevalence(0.2, Years(5))</example>
    public static Validation<Problem, RateAmount> RateFromPrevalence(GivenNumber prevalence, Given<TimeAmount> duration) =>
        Relations.RateFromPrevalence(prevalence, duration);

    /// <summary>The mean duration of disease in a steady state, from the prevalence P and the rate ID: P/((1 − P)·ID).</summary>
    /// <example>DurationFromPrevalence(0.2, 0.05 / Years(1))</example>
    public static Validation<Problem, TimeAmount> DurationFromPrevalence(GivenNumber prevalence, Given<RateAmount> rate) =>
        Relations.DurationFromPrevalence(prevalence, rate);

    /// <summary>The mean time to the event at a constant rate, with nothing competing: 1/rate.</summary>
    /// <example>WaitingTime(0.013 / Years(1))</example>
    public static Validation<Problem, TimeAmount> WaitingTime(Given<RateAmount> rate) => Relations.WaitingTime(rate);

    /// <summary>
    /// The risk ratio that an odds ratio implies at a baseline risk R₀: OR/(1 − R₀ + R₀·OR) (Zhang and Yu 1998).
    /// </summary>
    /// <example>RiskRatioFromOddsRatio(4, 0.2)</example>
    public static Validation<Problem, Number> RiskRatioFromOddsRatio(GivenNumber oddsRatio, GivenNumber baselineRisk) =>
        Relations.RiskRatioFromOddsRatio(oddsRatio, baselineRisk);

    /// <summary>
    /// The share of all cases due to an exposure, if it is a cause: exposed share of cases × (1 − 1/ratio) (Miettinen
    /// 1974).
    /// </summary>
    /// <example>PopulationAttributableFraction(4.1, 0.95)</example>
    public static Validation<Problem, Number> PopulationAttributableFraction(
        GivenNumber ratio,
        GivenNumber exposedShareOfCases
    ) => Relations.PopulationAttributableFraction(ratio, exposedShareOfCases);

    /// <summary>
    /// The same fraction from the exposed share p of the whole population: p(RR − 1)/(1 + p(RR − 1)) (Levin 1953). It holds only
    /// if there is no confounding.
    /// </summary>
    /// <example>LevinFraction(4.1, 0.35)</example>
    public static Validation<Problem, Number> LevinFraction(GivenNumber ratio, GivenNumber exposedInPopulation) =>
        Relations.LevinFraction(ratio, exposedInPopulation);
}
