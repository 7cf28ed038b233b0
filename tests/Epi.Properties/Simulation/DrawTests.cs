using Epi.Numerics;
using MathNet.Numerics.Distributions;

namespace Epi.Properties.Simulation;

public class DrawTests
{
    // The first outputs of xoshiro256** started from SplitMix64 at 0, from a separate program in Python's exact integers.
    [Fact]
    public void The_generator_is_xoshiro256_star_star()
    {
        var draws = new Draws(0);
        foreach (var bits in new ulong[] { 0x99EC5F36CB75F2B4, 0xBF6E1F784956452A, 0x1A5F849D4933E6E0 })
            Assert.Equal(((bits >> 12) + 0.5) / (1UL << 52), draws.Uniform());
    }

    [Law]
    public void The_portable_functions_agree_with_the_systems_own(Size size, Chance chance)
    {
        Expect.Close(Math.Log(size.Value), Portable.Log(size.Value), 1e-15);
        Expect.Close(Math.Exp(-600 * chance.Value), Portable.Exp(-600 * chance.Value), 1e-15);
        Expect.Close(2 * Math.Atanh(-chance.Value / (2 - chance.Value)), Portable.Log1P(-chance.Value), 1e-11);
        Expect.Close(2 * Math.Sinh(chance.Value / 2) * Math.Exp(chance.Value / 2), Portable.ExpM1(chance.Value), 2e-15);
    }

    // Both samplers, either side of the switch between them, and of ½.
    [Theory]
    [InlineData(1, 0.3)]
    [InlineData(20, 0.13)]
    [InlineData(99, 0.1)]
    [InlineData(20, 0.5)]
    [InlineData(101, 0.1)]
    [InlineData(300, 0.9)]
    [InlineData(100_000, 0.00003)]
    [InlineData(100_000, 0.4)]
    public void Binomial_draws_follow_the_binomial_distribution(int trials, double chance)
    {
        var draws = new Draws(trials);
        FollowsLaw(() => draws.Binomial(trials, chance), x => Binomial.CDF(chance, trials, x));
    }

    [Fact]
    public void Binomial_draws_hold_up_at_the_largest_count()
    {
        var draws = new Draws(1);
        FollowsLaw(() => draws.Binomial(1_000_000_000_000, 0.2), x => MathNet.Numerics.Distributions.Normal.CDF(2e11, 4e5, x));
        FollowsLaw(() => draws.Binomial(1_000_000_000_000, 4e-12), x => Poisson.CDF(4, x));
    }

    [Theory]
    [InlineData(0.4, 2)]
    [InlineData(30, 45)]
    public void Beta_draws_follow_the_beta_distribution(double alpha, double beta)
    {
        var draws = new Draws(1);
        FollowsLaw(() => draws.Beta(alpha, beta), x => MathNet.Numerics.Distributions.Beta.CDF(alpha, beta, x));
    }

    // By the Dvoretzky-Kiefer-Wolfowitz inequality, a right sampler strays this far less than once in 1000 seeds.
    private static void FollowsLaw(Func<double> draw, Func<double, double> atMost)
    {
        const int Count = 200_000;
        var sorted = Enumerable.Range(0, Count).Select(_ => draw()).Order().ToArray();
        foreach (var value in Enumerable.Range(1, 99).Select(percent => sorted[Count * percent / 100]).Distinct())
        {
            Expect.Close(
                atMost(value),
                (double)sorted.Count(x => x <= value) / Count,
                0,
                Math.Sqrt(Math.Log(2000) / (2 * Count)),
                $"At {value}"
            );
        }
    }
}
