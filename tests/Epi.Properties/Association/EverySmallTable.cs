using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Epi.Properties.Association;

/// <summary>No sampling: every 2×2 table with up to 25 in each group.</summary>
public class EverySmallTable
{
    private const int Most = 25;

    private static readonly (int First, int Second)[] Sizes =
    [
        .. from first in Enumerable.Range(0, Most + 1) from second in Enumerable.Range(0, Most + 1) select (first, second),
    ];

    [Fact]
    public void Every_measure_and_test_gives_ordered_numbers_or_a_reason() => Parallel.ForEach(Sizes, sizes =>
        {
            var tables =
                from a in Enumerable.Range(0, sizes.First + 1)
                from c in Enumerable.Range(0, sizes.Second + 1)
                select new Table(a, sizes.First - a, c, sizes.Second - c);
            foreach (var t in tables)
            {
                Catalogue.All.Each(t, 0.95, (e, _) =>
                {
                    if (!(e.Lower <= e.Value && e.Value <= e.Upper))
                        Assert.Fail($"{t}: {e}");
                });
                foreach (var method in new[] { Method.Wald, Method.Score, Method.Newcombe })
                    Assert.True(t.AsCohort().NumberNeeded(method).ForAll(n => n is { Value: >= 1, Lower: >= 1, Upper: >= 1 }));
                foreach (var test in Enum.GetValues<Test>())
                    Assert.All([t.AsCohort().Test(test), t.AsRates().Test(test), t.AsPairs().Test(test)], p =>
                        Assert.True(p.ForAll(x => x.P is > 0 and <= 1))
                    );
            }
        });

    [Theory]
    [InlineData(0.95)]
    [InlineData(0.8)]
    public void The_exact_odds_ratio_misses_no_more_often_than_its_level_allows(double level) => Parallel.ForEach(Sizes, sizes =>
        {
            var (first, second) = sizes;
            for (var cases = 1; cases < first + second && first * second > 0; cases++)
            {
                MissesAtMost(
                    (1 - level) / 2,
                    [
                        .. Enumerable
                            .Range(0, cases + 1)
                            .Where(a => a <= first && cases - a <= second)
                            .Select(a =>
                                (
                                    a,
                                    SpecialFunctions.Binomial(first, a) * SpecialFunctions.Binomial(second, cases - a),
                                    Cohort(a, first, cases - a, second).OddsRatio(Method.Exact, level).OrThrow()
                                )
                            ),
                    ],
                    ratio => ratio
                );
            }
        });

    [Fact]
    public void So_do_the_exact_proportion_rate_ratio_and_matched_odds_ratio()
    {
        for (var n = 1; n <= 2 * Most; n++)
        {
            (int, double, Estimate)[] All(Func<int, Estimate> estimate) =>
                [.. Enumerable.Range(0, n + 1).Select(x => (x, SpecialFunctions.Binomial(n, x), estimate(x)))];
            MissesAtMost(0.025, All(x => Proportion(x, n, Method.Exact).OrThrow()), p => p / (1 - p));
            MissesAtMost(0.025, All(x => MatchedPairs(0, x, n - x, 0).OddsRatio(Method.Exact).OrThrow()), ratio => ratio);
            MissesAtMost(0.025, All(x => RateCohort(x, Years(3), n - x, Years(1)).RateRatio(Method.Exact).OrThrow()), ratio =>
                3 * ratio
            );
        }
    }

    [Fact]
    public void So_does_the_exact_rate() => Assert.All(Enumerable.Range(1, 2 * Most), x =>
        {
            var rate = Rate(x, Years(1)).OrThrow();
            Assert.InRange(1 - Poisson.CDF(rate.Lower * (1 - 1e-9), x - 1), 0.0249, 0.025);
            Assert.InRange(Poisson.CDF(rate.Upper * (1 + 1e-9), x), 0.0249, 0.025);
        });

    // Count x has a chance in proportion to weight × θˣ. Misses are likeliest with the truth just outside some limit.
    private static void MissesAtMost(
        double allowed,
        (int Count, double Weight, Estimate Estimate)[] outcomes,
        Func<double, double> theta
    )
    {
        foreach (
            var truth in outcomes
                .SelectMany(o => new[] { o.Estimate.Lower * (1 - 1e-9), o.Estimate.Upper * (1 + 1e-9) })
                .Where(truth => theta(truth) is > 0 and < double.PositiveInfinity)
        )
        {
            var chances = Array.ConvertAll(outcomes, o => o.Weight * Math.Pow(theta(truth), o.Count));
            Assert.InRange(chances.Where((_, i) => outcomes[i].Estimate.Lower > truth).Sum() / chances.Sum(), 0, allowed);
            Assert.InRange(chances.Where((_, i) => outcomes[i].Estimate.Upper < truth).Sum() / chances.Sum(), 0, allowed);
        }
    }
}
