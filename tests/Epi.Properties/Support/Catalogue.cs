using LanguageExt;

namespace Epi.Properties.Support;

/// <summary>A measure as a function of a table, with the methods that it has.</summary>
public sealed record Entry(string Name, Method[] Methods, Func<Table, Method, double, Validation<Problem, Estimate>> Of);

/// <summary>Every measure of a table, so that a law is written once and run over every method.</summary>
public static class Catalogue
{
    private static readonly Method[] Single = [Method.Score, Method.Wald, Method.Exact, Method.MidP];
    private static readonly Method[] Difference = [Method.Wald, Method.Score, Method.Newcombe];
    private static readonly Method[] Ratio = [Method.Wald, Method.Score, Method.Haldane];
    private static readonly Method[] Odds = [.. Single, Method.Haldane];

    public static Entry[] Ratios { get; } =
    [
        new("risk ratio", Ratio, (t, m, l) => t.AsCohort().RiskRatio(m, l)),
        new("prevalence ratio", Ratio, (t, m, l) => t.AsSurvey().PrevalenceRatio(m, l)),
        new("odds ratio", Odds, (t, m, l) => t.AsCaseControl().OddsRatio(m, l)),
        new("rate ratio", Single, (t, m, l) => t.AsRates().RateRatio(m, l)),
        new("matched odds ratio", Single, (t, m, l) => t.AsPairs().OddsRatio(m, l)),
    ];

    public static Entry[] Differences { get; } =
    [
        new("risk difference", Difference, (t, m, l) => t.AsCohort().RiskDifference(m, l)),
        new("prevalence difference", Difference, (t, m, l) => t.AsSurvey().PrevalenceDifference(m, l)),
        new("exposure difference", Difference, (t, m, l) => t.AsCaseControl().ExposureDifference(m, l)),
        new("rate difference", [Method.Wald], (t, _, l) => t.AsRates().RateDifference(l)),
    ];

    public static Entry[] All { get; } =
    [
        .. Ratios,
        .. Differences,
        new("proportion", Single, (t, m, l) => Proportion(t.A, t.A + t.B, m, l)),
        new("rate", Single, (t, m, l) => Rate(t.A, Days(t.A + t.B), m, l).Per(Years(1000))),
        new("risk from a rate", Single, (t, m, l) => RiskFromRate(Rate(t.A, Years(t.A + t.B), m, l), Months(6))),
        new("prevalence from a rate", Single, (t, m, l) => PrevalenceFromRate(Rate(t.A, Years(t.A + t.B), m, l), Years(2))),
        new("relative excess", Ratio, (t, m, l) => t.AsCohort().RelativeExcess(m, l)),
        new("attributable fraction", Single, (t, m, l) => t.AsRates().AttributableFraction(m, l)),
        new("prevented fraction", Odds, (t, m, l) => t.AsCaseControl().PreventedFraction(m, l)),
        new("excess cases", Difference, (t, m, l) => t.AsCohort().ExcessCases(m, l)),
        new("cohort PAF", [Method.Wald], (t, _, l) => t.AsCohort().PopulationAttributableFraction(l)),
        new("rate PAF", [Method.Wald], (t, _, l) => t.AsRates().PopulationAttributableFraction(l)),
        new("case-control PAF", [Method.Wald], (t, _, l) => t.AsCaseControl().PopulationAttributableFraction(l)),
    ];

    /// <summary>
    /// Runs a check on every estimate that the table has, with a way to get the same one on another table or level.
    /// </summary>
    public static void Each(
        this IEnumerable<Entry> entries,
        Table table,
        double level,
        Action<Estimate, Func<Table, double, Estimate>> check
    )
    {
        foreach (var entry in entries)
        {
            foreach (var method in entry.Methods)
            {
                var result = entry.Of(table, method, level);
                Assert.All(result.Problems, problem =>
                    Assert.Contains(problem.Code, new[] { "zero-cell", "no-information", "empty-group" })
                );
                if (result.TryGet(out var estimate))
                    check(estimate, (other, otherLevel) => entry.Of(other, method, otherLevel).OrThrow());
            }
        }
    }
}
