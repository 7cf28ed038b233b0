namespace Epi;

public static partial class Prelude
{
    /// <summary>count/total, with its interval: Score (Wilson 1927), Wald, Exact (Clopper and Pearson 1934) or MidP.</summary>
    /// <example>Proportion(6, 13, Method.Exact)</example>
    public static Validation<Problem, Estimate> Proportion(
        long count,
        long total,
        Method method = Method.Score,
        double level = 0.95
    ) => Proportions.Of(Measure.Proportion, Check.Part(count, total), method, level);

    /// <summary>
    /// The share of a population with the disease at one time: cases/population. Methods: Score, Wald, Exact, MidP.
    /// </summary>
    /// <example>Prevalence(70, 1038)</example>
    public static Validation<Problem, Estimate> Prevalence(
        long cases,
        long population,
        Method method = Method.Score,
        double level = 0.95
    ) => Proportions.Of(Measure.Prevalence, Check.Part(cases, population), method, level);

    /// <summary>
    /// The share with the disease at any time in a period: (existing + new cases)/population. Methods: Score, Wald, Exact,
    /// MidP.
    /// </summary>
    /// <example>PeriodPrevalence(5000, 1000, 1500000, Years(1))</example>
    public static Validation<Problem, Estimate> PeriodPrevalence(
        long existingCases,
        long newCases,
        long population,
        Given<TimeAmount> over,
        Method method = Method.Score,
        double level = 0.95
    ) =>
        Proportions.Over(Measure.PeriodPrevalence, Proportions.EverIll(existingCases, newCases, population), over, method, level);

    /// <summary>
    /// The share of those at risk who become cases in a period: cases/atRisk. Methods: Score, Wald, Exact, MidP.
    /// </summary>
    /// <example>Risk(11, 3076, Years(13))</example>
    public static Validation<Problem, Estimate> Risk(
        long cases,
        long atRisk,
        Given<TimeAmount> over,
        Method method = Method.Score,
        double level = 0.95
    ) => Proportions.Over(Measure.Risk, Check.Part(cases, atRisk), over, method, level);

    /// <summary>The share of cases who die in a period: deaths/cases. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>CaseFatality(100, 1000, Years(2))</example>
    public static Validation<Problem, Estimate> CaseFatality(
        long deaths,
        long cases,
        Given<TimeAmount> over,
        Method method = Method.Score,
        double level = 0.95
    ) => Proportions.Over(Measure.CaseFatality, Check.Part(deaths, cases), over, method, level);

    /// <summary>
    /// Incidence density or mortality rate: cases/person-time. Methods: Exact (Garwood 1936), Wald, Score, MidP.
    /// </summary>
    /// <example>Rate(5, Years(130)).Per(Years(1000))</example>
    public static Validation<Problem, Estimate> Rate(
        long cases,
        Given<TimeAmount> time,
        Method method = Method.Exact,
        double level = 0.95
    ) => Incidence.Rate(cases, time, method, level);
}
