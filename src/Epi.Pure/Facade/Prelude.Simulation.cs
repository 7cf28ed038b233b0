namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// A made-up population to draw studies from: the share who are exposed, the risk of the unexposed over a period, and
    /// the true risk ratio.
    /// </summary>
    /// <example>Population(exposed: 0.3, baselineRisk: 0.1, riskRatio: 2, over: Years(5))</example>
    public static Validation<Problem, KnownPopulation> Population(
        GivenNumber exposed,
        GivenNumber baselineRisk,
        GivenNumber riskRatio,
        Given<TimeAmount> over
    ) => KnownPopulation.ByRisk(exposed, baselineRisk, riskRatio, over);

    /// <summary>
    /// A made-up population from the rate of the unexposed, the true rate ratio, and how long studies follow it.
    /// </summary>
    /// <example>Population(exposed: 0.3, baselineRate: 20 / Years(1000), rateRatio: 2, over: Years(5))</example>
    public static Validation<Problem, KnownPopulation> Population(
        GivenNumber exposed,
        Given<RateAmount> baselineRate,
        GivenNumber rateRatio,
        Given<TimeAmount> over
    ) => KnownPopulation.ByRate(exposed, baselineRate, rateRatio, over);

    /// <summary>
    /// Simulates a population of constant size whose well fall ill at a rate, for a mean duration. A spell ends in recovery,
    /// or with a well newcomer in the place of one who died or left. Prevalence settles at ID·D/(1 + ID·D).
    /// </summary>
    /// <example>OpenPopulation(10000, 50 / Years(1000), duration: Years(4), over: Years(40), seed: 1)</example>
    public static Validation<Problem, PrevalenceCourse> OpenPopulation(
        long size,
        Given<RateAmount> rate,
        Given<TimeAmount> duration,
        Given<TimeAmount> over,
        long seed,
        long illAtStart = 0
    ) => PrevalenceCourse.Of(size, rate, duration, over, seed, illAtStart);
}
