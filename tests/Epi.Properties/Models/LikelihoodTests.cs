using Epi.Numerics;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Models;

/// <summary>The parts of a fit, held to their definitions. A fault in one would often only slow the search, and go unseen.</summary>
public class LikelihoodTests
{
    private static ModelMatrix Matrix(params double[][] columns) => new(columns, columns[0].Length, hasIntercept: true);

    [Fact]
    public void The_score_and_the_information_are_the_slopes_of_the_deviance()
    {
        var rows = ModelWarningTests.Rows.Where(Column("id") < 40);
        Variable[] terms = ["x", "z"];
        Regression[] models =
        [
            rows.Logistic("ill", terms).OrThrow(),
            rows.FirthLogistic("ill", terms).OrThrow(),
            rows.Poisson("visits", "time", Days(1), terms).OrThrow(),
            rows.Linear("time", terms).OrThrow(),
            rows.By("set").ConditionalLogistic("ill", terms).OrThrow(),
            rows.By(Column("id").Bands(9, 20)).ConditionalLogistic("ill", terms).OrThrow(),
            rows.FollowUp("time", Days(1), "ill").Cox(terms).OrThrow(),
        ];
        foreach (var likelihood in models.Select(model => model.Fit.Likelihood))
        {
            const double Step = 1e-5;
            double[] beta = [.. new[] { 0.4, -0.7, 0.3 }.Take(likelihood.X.Size)];
            var at = likelihood.At(beta);
            for (var j = 0; j < beta.Length; j++)
            {
                if (likelihood is CoxLikelihood or LinearLikelihood or PoissonLikelihood)
                    Expect.Close(at.Score[j], likelihood.RowScores(beta, scores => [scores.Sum()])[j][0]);
                Curvature Moved(double by) => likelihood.At(Vectors.Plus(beta, by, Vectors.Unit(beta.Length, j)));
                var (up, down) = (Moved(Step), Moved(-Step));
                Expect.Close((down.Deviance - up.Deviance) / (4 * Step), at.Score[j], 1e-6, 1e-6);
                for (var k = 0; k < beta.Length; k++)
                    Expect.Close((down.Score[k] - up.Score[k]) / (2 * Step), at.Information[j, k], 1e-6, 1e-6);
            }
        }
    }

    [Fact]
    public void A_search_starts_from_the_best_fit_with_no_terms()
    {
        var (x, y, w) = (Matrix([1, 2, 3]), new[] { 1.0, 0, 0 }, new[] { 2.0, 3, 5 });
        Expect.Close(0.2, new LinearLikelihood(x, y, w).Start()[0]);
        Expect.Close(Math.Log(0.25), new LogisticLikelihood(x, y, w).Start()[0]);
        Expect.Close(Math.Log(0.2), new PoissonLikelihood(x, y, w, null).Start()[0]);
        Assert.Equal(9, new LinearLikelihood(x, [1, -9, 4], w).Unit);

        // A near-perfect fit keeps its digits: 2 ln(1 + e⁻¹²), from the series.
        var small = Math.Exp(-12);
        Expect.Close(
            2 * (small - (small * small / 2) + (small * small * small / 3)),
            new LogisticLikelihood(Matrix([1]), [1], [1]).At([12, 0]).Deviance
        );
        Expect.Close(2 * Math.Exp(-40), new LogisticLikelihood(Matrix([1]), [1], [1]).At([40, 0]).Deviance);
    }

    [Fact]
    public void Columns_are_centered_and_scaled_and_can_be_centered_anew()
    {
        var x = Matrix([1, 1, 7, 7], [5, 5, 5, 5]);
        Assert.Equal([-1, -1, 1, 1], x.Columns[1]);
        Assert.Equal([0, 0, 0, 0], x.Columns[2]);
        Assert.Equal([1, 2, 1], x.Slopes([10, 6], ones: 1));
        Assert.Equal((3 * 3) + (2 * 4), x.OwnScore([2, 3, 0], 0));

        Assert.Equal((4 * 2) + (2 * 7), Matrix([1, 7], [5, 9]).OwnScore([2, 3, 4], 1));

        // All but a millionth of the information is in rows where the first predictor is 2.
        double[,] Information(double square) =>
            new[,]
            {
                { 4, 8, 0 },
                { 8, square, 0 },
                { 0, 0, 1 },
            };
        double[] beta = [1, 3, 0];
        Assert.False(x.Recenter(Information(17), beta));
        Assert.True(x.Recenter(Information(16.00001), beta));
        Assert.Equal([-2, -2, 4, 4], x.Predict(beta));
        Assert.Equal([1, 0, 0], x.Slopes([10, 5], ones: 1));
        Assert.False(
            new ModelMatrix(
                [
                    [1, 2],
                    [3, 5],
                    [1, 0],
                ],
                2,
                hasIntercept: false
            ).Recenter(Information(16.00001), beta)
        );
    }

    [Fact]
    public void Sums_run_over_every_block_of_a_long_table()
    {
        var x = Matrix([.. Enumerable.Range(0, 1200).Select(i => i < 600 ? 0.0 : 1)]);
        double[] late = [.. Enumerable.Range(0, 1200).Select(i => i < 1000 ? 0.0 : 1)];
        var (score, information) = (new double[2], new double[2, 2]);
        x.Accumulate(0, late, late, score, information);
        Assert.Equal([200, 200, 200], new[] { score[0], score[1], information[0, 1] });
        Assert.Equal(600, x.Predict([0.5, 0.5]).Sum());
    }

    [Theory]
    [InlineData(new[] { 2.0, 2, 1, 2 }, true, true)]
    [InlineData(new[] { 2.0, 2, 2, 3 }, true, true)]
    [InlineData(new[] { 2.0, 2, 1, 3 }, false, false)]
    [InlineData(new[] { 2.0, 3, 1, 2 }, true, false)]
    [InlineData(new[] { 1.0, 2, 2, 3 }, true, false)]
    [InlineData(new[] { 2.0, 1, 1, 1 }, true, false)]
    [InlineData(new[] { 1.0, 3, 2, 4 }, false, false)]
    public void A_column_separates_if_no_case_lies_among_the_others(double[] column, bool odds, bool rates)
    {
        var (x, y, w) = (Matrix([1, 2, 3, 4]), new[] { 1.0, 1, 0, 0 }, Vectors.Ones(4));
        Assert.Equal(odds, new LogisticLikelihood(x, y, w).SeparatesAlone(column));
        Assert.Equal(odds, new ConditionalLikelihood(x, y, w, [0, 4]).SeparatesAlone(column));
        Assert.Equal(rates, new PoissonLikelihood(x, y, w, null).SeparatesAlone(column));
        Assert.False(new FirthLikelihood(x, y, w).SeparatesAlone(column));
    }

    [Fact]
    public void A_step_moves_no_row_by_more_than_two_beyond_its_own_size()
    {
        var likelihood = new LogisticLikelihood(Matrix([0, 1]), [0, 1], [1, 1]);
        Assert.Equal(
            [1, 0.25, 0.375, 0.5],
            new[]
            {
                likelihood.SafeShare([0, 0], [1, 0]),
                likelihood.SafeShare([0, 0], [8, 0]),
                likelihood.SafeShare([-2, 1], [0, 8]),
                likelihood.SafeShare([2, 0], [4, 4]),
            }
        );
    }

    [Fact]
    public void The_most_that_anyone_is_above_an_event_is_found_as_by_trying_every_pair()
    {
        var random = new Random(1972);
        for (var trial = 0; trial < 200; trial++)
        {
            int[] exits = [.. Enumerable.Range(0, 12).Select(_ => random.Next(10)).Order()];
            var entries = Array.ConvertAll(exits, exit => random.Next(-1, exit));
            var events = Array.ConvertAll(exits, _ => (double)random.Next(2));
            var values = Array.ConvertAll(exits, _ => (double)random.Next(100));
            var gaps =
                from i in Enumerable.Range(0, 12)
                from e in Enumerable.Range(0, 12)
                where events[e] > 0 && entries[i] < exits[e] && exits[e] <= exits[i]
                select values[i] - values[e];
            Assert.Equal(gaps.Append(0).Max(), new RiskSets(entries, exits, events, [0, 12]).MostAboveAnEvent(values));
        }
    }

    [Fact]
    public void A_huge_risk_in_one_stratum_costs_the_next_no_digits()
    {
        var sums = new double[4];
        new RiskSets([-1, -1, -1, -1], [1, 2, 1, 2], [1, 1, 1, 1], [0, 2, 4]).SumOverEachSpell(
            Vectors.Ones(4),
            [1e20, 1e20, 1, 1],
            sums
        );
        Assert.Equal([1e20, 2e20, 1, 2], sums);
    }

    [Fact]
    public void Many_tied_events_are_summed_as_if_one_by_one()
    {
        // Everyone at risk has the event, so the steps leave 1000, 999, … 1.
        var steps = EfronSteps.Of(1000, 1000, 1000);
        Expect.Close(Enumerable.Range(1, 1000).Average(left => 1.0 / left), steps.Inverse, 1e-13);
        Expect.Close(Enumerable.Range(1, 1000).Average(left => Math.Log(left)), steps.Log, 1e-13);
    }

    [Fact]
    public void A_design_counts_a_weighted_row_as_so_many_within_its_cluster_and_only_strata_with_rows()
    {
        var (counted, repeated) = (
            Csv("c,y,n / 1,1,3 / 2,4,1 / 3,9,2").WeightedBy("n"),
            Csv("c,y / 1,1 / 1,1 / 1,1 / 2,4 / 3,9 / 3,9")
        );
        Expect.Close(repeated.ClusteredBy("c").Mean("y").OrThrow(), counted.ClusteredBy("c").Mean("y").OrThrow());
        Expect.Close(repeated.Survey("c").Mean("y").OrThrow(), counted.Survey("c").Mean("y").OrThrow());
        Assert.Equal(1, Csv("w,s / 1,a / 2,a / ,b").Survey("w", strata: "s").OrThrow().Strata);
        Expect.Close(6, counted.Survey("c").Linear("y", []).OrThrow().Fit.Likelihood.Weights.Sum());
    }

    [Fact]
    public void Terms_that_separate_only_together_are_named_without_the_others()
    {
        var list = Csv(
            "a,b,c,ill / 1,2,0,0 / 2,3,0,0 / 5,6,0,0 / 2,1,0,1 / 3,2,0,1 / 6,5,0,1 / 4,4,1,0 / 4,4,1,1 / 4,4,0,0 / 4,4,0,1"
        );
        Assert.Contains("rows, a and b together tell", Expect.Fails(list.Logistic("ill", ["c", "a", "b"]), "separation"));
        var sandwich = ModelWarningTests.Rows.ModifiedPoisson("ill", ["x"]);
        Assert.True(sandwich.OrThrow().Fit.Covariance.IsRobust);
        Assert.Equal(
            0,
            Csv("x,ill,n / 1,1,9000 / 1,0,10 / 0,1,10 / 0,0,9000")
                .WeightedBy("n")
                .FirthLogistic("ill", ["x"])
                .OrThrow()
                .Terms[0]
                .P
        );
    }

    [Fact]
    public void A_model_names_its_method_its_sources_and_the_parts_of_a_product_in_order()
    {
        var rows = ModelWarningTests.Rows;
        var (plain, clustered) = (
            rows.Logistic("ill", ["x"]).OddsRatio("x"),
            rows.ClusteredBy("set").Logistic("ill", ["x"]).OddsRatio("x")
        );
        Assert.Equal((Method.Wald, Method.T), (plain.OrThrow().Method, clustered.OrThrow().Method));
        ModelWordingTests.Says(clustered.Explain(), "Nelder and Wedderburn 1972; Binder 1983");
        Assert.DoesNotContain("1972;", ModelWordingTests.Flat(plain.Explain()));
        var product = rows.Linear("time", [Column("z").Bands(5).Times(Column("id").Bands(60))]);
        Assert.Equal("5+ × 60+", Expect.Some(product.OrThrow().Terms[0].Category));
        Assert.Contains("small-sets", rows.Logistic("ill", ["x", (Column("id") / 12 - 0.49).Round().Categories(0)]).Doubts());
    }
}
