using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Models;

/// <summary>The searches behind a fit, on functions whose answer is known, and what is said when one fails.</summary>
public class SearchTests
{
    [Fact]
    public void Newton_reaches_a_maximum_that_is_flat_or_blurred_by_rounding()
    {
        var flat = new OneCoefficient(b => (Math.Pow(b - 1, 4) / 2, -Math.Pow(b - 1, 3), 3 * Math.Pow(b - 1, 2)));
        var sign = 1;
        var blurredScore = new OneCoefficient(b => ((b - 1) * (b - 1), 1 - b + ((sign = -sign) * 1e-9), 1));

        // The deviance rises on the way, but only in its last digit.
        var blurredDeviance = new OneCoefficient(b => (1e13 + (0.002 * Math.Sqrt(b)), 1 - b, 1));
        Assert.All([flat, blurredScore, blurredDeviance], likelihood =>
        {
            var search = Newton.Maximize(likelihood, [0]);
            Assert.True(search.Settled);
            Expect.Close(1, search.Beta[0], 1e-7);
        });
    }

    [Fact]
    public void Newton_gives_up_where_there_is_no_one_maximum()
    {
        Assert.False(Newton.Maximize(new OneCoefficient(b => (-2 * b, 1, 1)), [0]).Settled);
        Assert.False(Newton.Maximize(new OneCoefficient(_ => (5, 0, 0)), [0]).Settled);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(3.1)]
    [InlineData(70.7)]
    public void A_secant_finds_a_straight_lines_root_to_the_last_digits(double root) =>
        Expect.Close(root, Secant.Solve(x => (x - root) / 8, -root / 8, guess: 1).Root, 1e-14);

    [Fact]
    public void A_root_is_found_where_secants_alone_would_fly_off()
    {
        Func<double, double>[] functions =
        [
            x => Math.Atan(20 * (x - 3.3)),
            x => Math.Cbrt(x - 3.3),
            x => x < 3.3 ? -1 : 2,
            x => x < 3.4 ? Math.Pow(x / 3.3, 9) - 1 : double.PositiveInfinity,
        ];
        foreach (var function in functions)
        {
            foreach (var unit in new[] { 1e-6, 1, 1e6 })
                Expect.Close(3.3 * unit, Secant.Solve(x => function(x / unit), function(0), guess: unit).Root);
        }
    }

    [Fact]
    public void A_function_that_never_passes_zero_has_no_root()
    {
        Assert.Equal(double.NaN, Secant.Solve(x => -1 - Math.Exp(-x), -2, guess: 1).Root);
        Assert.Equal(double.NaN, Secant.Solve(_ => double.NaN, -2, guess: 1).Root);
    }

    [Fact]
    public void A_failed_search_is_called_separation_only_if_its_direction_separates()
    {
        // The cases are those with a > b. Neither does it alone, and c plays no part.
        double[] ill = [0, 0, 1, 1];
        var family = ModelWarningTests.Rows.Logistic("ill", []).OrThrow().Fit.Family;
        string Verdict(double[] c, double[] beta, double[] step)
        {
            var x = new ModelMatrix(
                [
                    [1, 5, 2, 6],
                    [2, 6, 1, 5],
                    c,
                ],
                4,
                hasIntercept: true
            );
            var likelihood = new LogisticLikelihood(x, ill, [1, 1, 1, 1]);
            var problem = Degeneracy.Unsettled(likelihood, new(beta, likelihood.At(beta), step, false), ["a", "b", "c"], family);
            return $"{problem.Code}: {problem.Message}";
        }

        double[] idle = [0, 1, 1, 0],
            nowhere = [0, 0, 0, 0],
            wrong = [0, 1, 1, 0];
        Assert.StartsWith("no-convergence", Verdict(idle, wrong, wrong));
        Assert.StartsWith("no-convergence", Verdict(idle, nowhere, nowhere));
        Assert.StartsWith("separation: For some rows, a and b together", Verdict(idle, wrong, [0, 900, -900, 0.01]));
        Assert.StartsWith("separation: For some rows, a and b together", Verdict(idle, [0, 9, -9, 0], wrong));
        Assert.StartsWith("separation: For some rows, c tells", Verdict([0, 0, 1, 1], wrong, wrong));
    }

    [Fact]
    public void A_group_that_holds_almost_no_information_at_the_start_is_still_fitted()
    {
        var model = Csv("x,y,t / 1,5,1e20 / 0,3,1").Poisson(Column("y").Counts(), "t", Days(1), ["x"]);
        Expect.Close(5 / 3e20, model.RateRatio("x").OrThrow().Value, 1e-8);
    }

    private sealed class OneCoefficient(Func<double, (double Deviance, double Score, double Information)> at) : Likelihood
    {
        public override Curvature At(double[] beta)
        {
            var (deviance, score, information) = at(beta[0]);
            return new(
                deviance,
                [score],
                new[,]
                {
                    { information },
                }
            );
        }
    }
}
