using Epi.Properties.LineLists;
using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Models;

/// <summary>Each refusal and warning of a model or a sample, on both sides of its edge. The numbers are by hand.</summary>
public class ModelEdgeTests
{
    private static readonly NamedColumn Z = Column("z"),
        X = Column("x");

    private static Validation<Problem, LineList> Rows => ModelWarningTests.Rows;

    private static bool Warns<T>(Validation<Problem, T> result, string code)
        where T : Finding => result.OrThrow().Warnings.Any(warning => warning.Code == code);

    private static Validation<Problem, LineList> Repeated(string names, params (int Times, string Row)[] rows) =>
        Csv(string.Join(" / ", rows.SelectMany(each => Enumerable.Repeat(each.Row, each.Times)).Prepend(names)));

    [Fact]
    public void An_outcome_that_never_varies_or_is_given_exactly_is_refused()
    {
        Assert.Contains("Nobody is a case", Expect.Fails(Rows.Logistic(Z > 99, ["x"]), "no-information"));
        Assert.Contains("Everyone is exposed", Expect.Fails(Rows.InverseWeighted(Z < 99, ["x"]), "no-information"));
        Assert.Contains("Nobody", Expect.Fails(Rows.Poisson(Z > 99, "time", Days(1), ["x"]), "no-information"));
        Assert.Contains("same in every row", Expect.Fails(Rows.Linear((Z * 0) + 5, ["x"]), "no-information"));
        Assert.Contains("exactly", Expect.Fails(Rows.Linear((Z * 0.1) + 1e9, ["z"]), "no-information"));
        Expect.Fails(Csv("x,y / 1,2 / 2,5").Linear("y", ["x"]), "no-information");
        Expect.Close(0.5, Csv("x,y / 1,1 / 2,3 / 3,2").Linear("y", ["x"]).Difference("x").OrThrow().Value);
        Expect.Fails(Rows.Where(Z > 99).Logistic("ill", ["x"]), "empty-group");
        Expect.Fails(Rows.By("id").ConditionalLogistic("ill", ["x"]), "no-information");
        Assert.DoesNotContain(
            "Firth",
            Expect.Fails(Rows.ClusteredBy("set").Logistic("ill", [Column("ill").And("x")]), "separation")
        );
        Assert.Contains("ConditionalLogistic", Expect.Fails(Rows.Logistic("x", [Column("set").Categories(0)]), "separation"));
    }

    [Fact]
    public void A_rate_model_needs_time_for_each_case_and_counts_it_in_its_unit()
    {
        const string Some = "x,y,t / 1,6,10 / 0,4,20";
        Assert.Contains("row 4", Expect.Fails(Csv(Some + " / 0,1,0").Poisson("y", "t", Days(1), ["x"]), "out-of-range"));
        var model = Csv(Some + " / 0,0,0 / ,1,0 / 1,,5 / 1,3,").Poisson("y", "t", Days(10), ["x"]).OrThrow();
        Assert.Equal((2, 10, 3), (model.Rows, model.Cases, Expect.Some(model.LeftOut)));
        Expect.Close(Math.Log(4 / 200.0), model.Intercept, 1e-8);
    }

    [Theory]
    [InlineData(4, 50, true)]
    [InlineData(50, 4, true)]
    [InlineData(5, 5, false)]
    public void Fewer_than_five_of_the_rarer_outcome_for_each_coefficient_is_sparse(int ill, int well, bool warns)
    {
        var list = Repeated("x,y", (2, "1,1"), (ill - 2, "0,1"), (2, "1,0"), (well - 2, "0,0"));
        Assert.Equal(warns, Warns(list.Logistic("y", ["x"]), "sparse"));
        Assert.False(Warns(list.FirthLogistic("y", ["x"]), "sparse"));
    }

    [Fact]
    public void Overdispersion_must_be_both_large_and_beyond_chance()
    {
        // With a mean of 100, each row adds gap² / 100 to Pearson's sum.
        static Validation<Problem, PoissonModel> Fit(int pairs, int gap) =>
            Repeated("y,t", (pairs, $"{100 - gap},1"), (pairs, $"{100 + gap},1")).Poisson("y", "t", Days(1), []);
        Assert.Contains("vary 18.00 times", Fit(1, 30).Said("overdispersion"));
        Assert.Contains("vary 4.21 times", Fit(10, 20).Said("overdispersion"));
        Assert.False(Warns(Fit(2, 12), "overdispersion"));
        Assert.False(Warns(Fit(300, 11), "overdispersion"));
        Assert.False(Warns(Repeated("y,t", (9, "1,0.01"), (9, "0,100")).Poisson("y", "t", Days(1), []), "overdispersion"));
    }

    [Fact]
    public void A_unit_that_is_far_too_small_or_too_large_gets_a_better_one()
    {
        Assert.Matches("all but 1.* per 10{13},", Rows.Logistic("ill", [(Z * 1e12).Named("w")]).Said("extreme-unit"));
        Assert.Matches("enormous.* per 0.01,", Rows.Logistic("ill", [((Z + 1000) / 1000).Named("w")]).Said("extreme-unit"));
        Assert.False(Warns(Rows.Logistic("ill", [Z * 1000]), "extreme-unit"));
        Assert.False(Warns(Rows.Logistic("ill", [Z / 50]), "extreme-unit"));
        var tiny = Rows.With("w", Z / 1e9).With("v", Column("time") * 1e15);
        Assert.Contains("of w is", tiny.Logistic("ill", [Column("w").Times("time")]).Said("extreme-unit"));
        Assert.Contains("of v is", tiny.Logistic("ill", [Column("v").Times("z")]).Said("extreme-unit"));
    }

    [Theory]
    [InlineData(6, 6, false)]
    [InlineData(6, 7, true)]
    [InlineData(5, 1, false)]
    [InlineData(4, 1, true)]
    [InlineData(4, 0, false)]
    public void Concordant_sets_are_told_of_when_they_are_most_or_leave_few(int discordant, int concordant, bool warns)
    {
        var pairs = Enumerable
            .Range(0, discordant + concordant)
            .Select(i => $"{i},1,{i % 2} / {i},0,{(i < discordant ? 1 - (i % 2) : i % 2)}");
        var model = Csv("set,ill,x / " + string.Join(" / ", pairs)).By("set").ConditionalLogistic("ill", ["x"]);
        Assert.Equal(warns, Warns(model, "uninformative-strata"));
        if (warns)
            Assert.StartsWith($"{concordant} of the {discordant + concordant} sets", model.Said("uninformative-strata"));
    }

    [Fact]
    public void A_category_that_only_idle_sets_have_is_named()
    {
        // Two pairs favor c over b and one the reverse. The sets with a and d lack a case and a control.
        var list = Csv(
            "set,ill,g,age / 1,1,c,70 / 1,0,b,40 / 2,1,c,70 / 2,0,b,40 / 3,1,b,40 / 3,0,c,70 / 4,0,a,9 / 4,0,b,40 / 5,1,d,70"
        );
        var sets = list.By("set");
        var ratio = sets.ConditionalLogistic("ill", [Column("g").Categories("b")]).OddsRatio("g").OrThrow();
        Expect.Close(2, ratio.Value);
        Assert.Contains(ratio.Warnings, warning => warning.Message.Contains("leaves out g = a and g = d,"));

        // The lowest band would have been the reference.
        var banded = sets.ConditionalLogistic("ill", [Column("age").Bands(20, 60)]).OrThrow();
        Assert.Contains(banded.Warnings, warning => warning.Message.Contains("= <20,"));
        Assert.Contains(
            "leaves out g = a",
            Expect.Fails(sets.ConditionalLogistic("ill", [Column("g").Categories("a")]), "empty-group")
        );
        Assert.Contains("= <20,", Expect.Fails(sets.ConditionalLogistic("ill", [Column("age").Bands(20)]), "collinear"));

        var whole = sets.ConditionalLogistic("ill", [Column("age").Bands(60)]).OrThrow();
        Assert.DoesNotContain(whole.Warnings, warning => warning.Message.Contains("leaves out"));
    }

    [Fact]
    public void A_matched_row_needs_its_set_its_outcome_and_its_terms()
    {
        var sets = Csv("set,ill,x / 1,1,1 / 1,0,0 / 2,1,0 / 2,0,1 / ,1,1 / 1,,1 / 2,0,").By("set");
        var model = sets.ConditionalLogistic("ill", ["x"]).OrThrow();
        Assert.Equal((4, 2, 3), (model.Rows, model.Sets, Expect.Some(model.LeftOut)));
        var alikeInOne = Rows.By("set").ConditionalLogistic("ill", ["z", (Column("id") < 9).And("x")]);
        Assert.False(Warns(alikeInOne, "uninformative-strata"));
        Assert.False(Warns(sets.ConditionalLogistic("ill", []), "uninformative-strata"));
    }

    [Fact]
    public void Two_values_are_compared_through_every_term_that_is_made_from_them()
    {
        var plain = Rows.Logistic("ill", ["z"]);
        Assert.Empty(plain.Compare("z", 12, 0).Doubts());
        Assert.Equal(["extrapolated"], plain.Compare("z", 13, 0).Doubts());
        Expect.Fails(plain.Compare("z", 3, 3), "no-information");
        Expect.Fails(Rows.Logistic("ill", [Z.Pow(9)]).Compare("z", 1e14, 3), "out-of-range");
        Expect.Fails(plain.Compare("time", 4, 3), "unknown-column");
        var logs = Rows.Logistic("ill", [Column("time").Log(), "x"]);
        Expect.Close(logs.OddsRatio("log(time)").OrThrow(), logs.Compare("time", Math.E * 2, 2).OrThrow(), 1e-9);
        Expect.Close(logs.OddsRatio("log(time)").OrThrow(), logs.Compare("log(time)", 2, 1).OrThrow(), 1e-9);
        Expect.Fails(logs.Compare("time", 0, 2), "out-of-range");
        var bands = Rows.Logistic("ill", [Z.Bands(5), Z.Pow(2)]);
        Assert.Equal(["extrapolated"], bands.Compare("z", 13, 1).Doubts());
        Expect.Fails(Rows.Logistic("ill", [Z.Bands(5), (Z + 1).Log()]).Compare("z", -2, 1), "out-of-range");
        Expect.Fails(Rows.Logistic("ill", ["x", Z.Pow(9)]).Compare("z", 1e14, 3), "out-of-range");
        Expect.Fails(bands.Compare("z^2", 4, 1), "unsupported");
        Expect.Fails(Rows.Logistic("ill", ["z", Z * X]).Compare("z", 4, 1), "unsupported");
        Expect.Fails(Rows.Logistic("ill", [Z.Quantiles(3)]).Compare("z", 9, 1), "unsupported");
    }

    [Fact]
    public void Only_a_yes_or_no_that_can_be_set_is_standardized()
    {
        var model = Rows.Logistic("ill", ["x", Z > 5, "time"]);
        Expect.Close(model.Standardize(Z > 5).RiskRatio().OrThrow(), model.Standardize("z").RiskRatio().OrThrow());
        Expect.Fails(model.Standardize(Z > 6), "unknown-column");
        Expect.Fails(model.Standardize("id"), "unknown-column");
        Expect.Fails(model.Standardize("time"), "unsupported");
        Expect.Fails(Rows.Logistic("ill", [Z.Bands(4, 8)]).Standardize("z"), "unsupported");
        Assert.Contains("shares a column", Expect.Fails(Rows.Logistic("ill", [Z > 5, "z"]).Standardize(Z > 5), "unsupported"));
        Expect.Fails(Rows.Logistic("ill", ["x", (X + Z).Log()]).Standardize("x"), "unsupported");
    }

    [Fact]
    public void Models_are_compared_only_if_alike_in_all_but_their_terms()
    {
        var (small, large) = (Rows.Logistic("ill", ["x"]), Rows.Logistic("ill", ["x", "z"]));
        Assert.Equal(large.LikelihoodRatioTest(small).OrThrow(), small.LikelihoodRatioTest(large).OrThrow());
        Expect.Fails(small.LikelihoodRatioTest(small), "unsupported");
        Assert.Contains("same way", Expect.Fails(large.LikelihoodRatioTest(Rows.FirthLogistic("ill", ["x"])), "unsupported"));
        var robust = Rows.ClusteredBy("set").Logistic("ill", ["x"]);
        Assert.Contains("WaldTest(\"z\")", Expect.Fails(large.LikelihoodRatioTest(robust), "unsupported"));
        Assert.Contains("WaldTest(\"term\")", Expect.Fails(robust.LikelihoodRatioTest(small), "unsupported"));
        Assert.Contains(
            "both have 120",
            Expect.Fails(large.LikelihoodRatioTest(Rows.Logistic(Column("ill").Not(), [])), "length-mismatch")
        );
        Assert.Contains(
            "120 rows and the other 48",
            Expect.Fails(large.LikelihoodRatioTest(Rows.Where("x").Logistic("ill", [])), "length-mismatch")
        );
        var (early, late) = (
            Rows.FollowUp("time", Days(1), "ill").Cox(["x"]),
            Rows.By("half").FollowUp("time", Days(1), "ill").Cox([])
        );
        Expect.Fails(early.LikelihoodRatioTest(late), "length-mismatch");
        Expect.Fails(
            Rows.Poisson("ill", "time", Days(1), ["x"])
                .LikelihoodRatioTest(Rows.With("t", Z + 1).Poisson("ill", "t", Days(1), [])),
            "length-mismatch"
        );
        Expect.Fails(late.ProportionalHazardsTest(), "no-information");
        Expect.Fails(
            Csv("t,ill,x / 1,1,1 / 1,1,0 / 2,0,1 / 2,0,0").FollowUp("t", Days(1), "ill").Cox(["x"]).ProportionalHazardsTest(),
            "no-information"
        );
        Expect.Fails(Rows.ClusteredBy("half").Linear("time", ["x", "z"]).WaldTest("x", "z"), "no-information");
    }

    [Fact]
    public void A_curve_spans_the_usual_values_against_the_middle_one()
    {
        static TermCurve Of(Validation<Problem, LineList> list, string term, double? reference, params Variable[] terms) =>
            TermCurve.Of(list.Linear("time", terms).OrThrow().Fit, term, reference, Level.Usual).OrThrow();
        static (double, double, double, bool, bool) Outline(TermCurve curve) =>
            (curve.Points[0].X, curve.Points[^1].X, curve.Reference, curve.IsTrimmed, curve.IsHeld);
        var id = Column("id");
        var line = Of(Rows.With("id", id + 10).Where(id <= 90), "ID", 12.5, "id");
        Assert.Equal(
            [10, 11, 12, 12.5, .. Enumerable.Range(13, 78).Select(x => (double)x)],
            line.Points.Select(point => point.X)
        );
        Assert.Equal(("id", 12.5), (line.Term, Assert.Single(line.Points, point => point.Estimate is null).X));
        Assert.Equal((0, 119, 60, false, true), Outline(Of(Rows, "id", null, "id", "x", id.Times("x"))));
        Assert.Equal((0, 119, 30, false, false), Outline(Of(Rows, "id", null, id.Spline(10, 30, 70, 100))));
        Assert.Equal(
            (1001, 1118, 1060, true, false),
            Outline(Of(Rows.With("id", id.Recode((119, 200)) + 1000), "id", null, id.Log()))
        );
        Assert.Equal(
            (0, 2, 1, false, false),
            Outline(Of(Rows.With("w", When(id > 118, 2).When(id > 0, 1).Otherwise(0)), "w", null, "w"))
        );
    }

    [Fact]
    public void A_row_of_a_survey_needs_a_usable_weight_a_stratum_and_a_cluster()
    {
        var sample = Csv("w,s,c / 1,a,1 / 2,a,2 / 0,b,3 / 3,b,4 / ,a,1 / 1,,1 / 1,a,").Survey("w", "s", "c").OrThrow();
        Assert.Equal((4, 2, 4, 0, 3), (sample.Rows, sample.Strata, sample.Clusters, sample.LowestWeight, sample.HighestWeight));
        Expect.Fails(Csv("w / 0 / 0").Survey("w"), "empty-group");
        Expect.Fails(Csv("w / 1 / 2e30").Survey("w"), "out-of-range");
        Expect.Fails(Csv("w / 1 / 5e-31").Survey("w"), "out-of-range");
        Assert.Equal(2, Csv("w / 1e30 / 1e-30").Survey("w").OrThrow().Rows);
        Expect.Fails(Csv("w,y / 0,1 / 1, / 1,").Survey("w").Mean("y"), "empty-group");
    }

    [Theory]
    [InlineData(19, 19, false)]
    [InlineData(20, 19, true)]
    [InlineData(20, 19_979, true)]
    [InlineData(20, 19_980, false)]
    public void A_weight_is_extreme_above_ten_times_the_mean_and_a_thousandth_of_the_total(int weight, int others, bool warns) =>
        Assert.Equal(warns, Warns(Csv($"w,n / {weight},1 / 1,{others}").WeightedBy("n").Survey("w"), "extreme-weights"));

    [Fact]
    public void A_sample_with_no_spread_has_no_interval()
    {
        var sample = Csv("c,y,k,g / 1,1,7,a / 1,0,7,a / 2,1,7,b / 2,0,7, / 3,,7,b").ClusteredBy("c");
        Assert.Contains("Nobody is a case", Expect.Fails(sample.Prevalence(Column("k") > 9), "zero-cell"));
        Assert.Contains("Everyone is a case", Expect.Fails(sample.Prevalence(Column("k") < 9), "zero-cell"));
        Expect.Fails(sample.Mean("k"), "no-information");
        Expect.Fails(sample.Prevalence("y"), "no-information");
        Expect.Fails(sample.Prevalence("k"), "unclear-values");
        var groups = sample.By("g").Mean("y").OrThrow();
        Assert.Equal(1, Expect.Some(Csv("w,y / 1,1 / 1,2 / ,3").Survey("w").Mean("y").OrThrow().LeftOut));
        Assert.Equal((2, 2), (groups.Rows.Count, Expect.Some(groups.LeftOut)));
        Expect.Fails(
            LineListOf(Enumerable.Range(0, 1001).Select(i => new { i })).ClusteredBy("i").By(Column("i").Categories(0)).Mean("i"),
            "too-large"
        );
    }
}
