using Epi.Numerics;

namespace Epi.Properties.Numerics;

/// <summary>The exact kernel and the careful arithmetic, against closed forms.</summary>
public class KernelTests
{
    [Fact]
    public void A_tail_has_the_moments_of_its_outcomes()
    {
        // Three tosses of a fair coin give 0, 1, 2 or 3 heads in 1, 3, 3 and 1 ways.
        var (m0, m1, m2, m3) = CountModel.Binomial(0, 3).Above(1);
        Assert.All([(m0, 3 + 3 + 1), (m1, 3 + 6 + 3), (m2, 3 + 12 + 9), (m3, 3 + 24 + 27)], sum =>
            Expect.Close(sum.Item2, sum.Item1 / TailSums.ObservedWeight)
        );
        Expect.Close(1.5 - 1, ExactSolver.MeanExcess(CountModel.Binomial(1, 2), 1));
    }

    [Fact]
    public void Limits_with_a_closed_form_are_solved_to_the_last_digits()
    {
        for (var percent = 50; percent < 100; percent++)
        {
            var level = percent / 100.0;
            Expect.Close(-Math.Log((1 - level) / 2), Rate(0, Years(1), Method.Exact, level).OrThrow().Upper, 1e-13);
            Expect.Close(-Math.Log((1 + level) / 2), Rate(1, Years(1), Method.Exact, level).OrThrow().Lower, 1e-12);
            Expect.Close(Math.Pow((1 - level) / 2, 1 / 7.0), Proportion(7, 7, Method.Exact, level).OrThrow().Lower, 1e-13);
        }

        // Half of e^−μ is half of 1 − level.
        Expect.Close(1e-12, Rate(0, Years(1), Method.MidP, 1e-12).OrThrow().Upper);
    }

    [Theory]
    [InlineData(-30, 0.01)]
    [InlineData(30, 0.01)]
    [InlineData(-8, 20)]
    [InlineData(8, 20)]
    [InlineData(30, 20)]
    public void The_solver_does_not_need_a_good_guess(double center, double spread)
    {
        var model = new Misguided(CountModel.Binomial(300, 700), center, spread);
        Expect.Close(3 / 7.0, model.MostLikely(), 1e-12);

        // R: qbeta(0.025, 300, 701).
        const double Lower = 0.2717211121291444;
        Expect.Close(Lower / (1 - Lower), ExactSolver.Limit(model, -1, 0.95, 1.96, midP: false), 1e-12);
    }

    [Fact]
    public void Digits_are_kept_where_the_plain_formula_loses_them()
    {
        var n = Math.Pow(2, 27) + 1;
        Assert.Equal(-1, Precise.Cross(n - 1, n + 1, n, n));
        Expect.Close(20 * Math.Log(10), Precise.Log1P(1e20));
        Expect.Close(1e-20 * Math.Sqrt(Math.PI / 2), Normal.Holding(1e-20));
    }

    private sealed record Misguided(CountModel Model, double Center, double Spread) : CountModel
    {
        public override bool IsLeast => Model.IsLeast;

        public override bool IsGreatest => Model.IsGreatest;

        public override string Distribution => Model.Distribution;

        public override string Source => Model.Source;

        public override Moments Above(double theta) => Model.Above(theta);

        public override Moments Below(double theta) => Model.Below(theta);

        public override (double, double) Guess(double shift) => (Center, Spread);
    }
}
