using Epi.Properties.LineLists;
using LanguageExt;
using static Epi.Properties.LineLists.Lists;
using static Epi.Properties.Models.ModelWordingTests;

namespace Epi.Properties.Models;

/// <summary>The edges of terms, predictions and designs. The numbers are by hand.</summary>
public class FitEdgeTests
{
    private static readonly NamedColumn Z = Column("z"),
        Id = Column("id");

    private static Validation<Problem, LineList> Rows => ModelWarningTests.Rows;

    private static Variable Site => Column("site").Categories("b");

    [Fact]
    public void A_term_is_labeled_by_what_it_is_measured_against_and_found_by_any_of_its_names()
    {
        var model = Rows.Linear("time", ["z", Site, "x", Site.Times("x"), (Id + 1).Log()]);
        Says(model, " z (per unit) ", " site: a (against b) ", " site: c (against b) ", " site × x: a ");
        Assert.Equal(model.Difference("site × x", "c").OrThrow(), model.Difference("site * x", "c").OrThrow());
        Assert.Equal(model.Difference("log(id + 1)").OrThrow(), model.Difference("id").OrThrow());
        Assert.Contains("Its terms are \"z\", \"site\", \"x\"", Expect.Fails(model.Difference("nothing"), "unknown-column"));
        Assert.Contains("Add it", Expect.Fails(Rows.Linear("time", []).Difference("z"), "unknown-column"));
        Assert.Equal(
            ["spline 1", "spline 2"],
            Rows.Linear("time", [Z.Spline(1, 6, 11)]).OrThrow().Terms.Select(term => Expect.Some(term.Category))
        );
    }

    [Fact]
    public void A_term_that_a_model_cannot_take_is_refused()
    {
        Validation<Problem, LinearModel> Fit(params Variable[] terms) => Rows.Linear("time", terms);
        Expect.Fails(Fit(Z.Spline(1, 6)), "out-of-range");
        Expect.Fails(Fit(Z.Spline(1, 6, 1e31)), "out-of-range");
        Assert.Contains("is 1.2", Expect.Fails(Fit((Z * 1e30).Named("w")), "too-large"));
        Assert.Contains("is -1.2", Expect.Fails(Fit((Z * -1e30).Named("w")), "too-large"));
        Assert.Contains("Categories(reference)", Expect.Fails(Fit("site"), "unclear-values"));
        Assert.Contains("357", Expect.Fails(Fit(Id.Categories(0), Id.Categories(0).Times(Site)), "too-large"));
        Assert.Contains("same in every row", Expect.Fails(Fit("x", (Z * 0) + 3), "collinear"));
        Assert.Contains("from z, so", Expect.Fails(Fit("x", "z", Z * 2), "collinear"));
        Expect.Fails(Rows.Where(Column("site").Is("b")).Linear("time", [Site]), "collinear");
        Expect.Fails(Rows.Where(Column("site").Is("a", "c")).Linear("time", [Site]), "empty-group");
        Expect.Fails(Rows.Mean(Z.Spline(1, 6, 11)), "unsupported");

        // The one exposed person leaves before the first event.
        var unseen = Csv("t,ill,x / 1,0,1 / 2,1,0 / 3,1,0").FollowUp("t", Days(1), "ill").Cox(["x"]);
        Assert.Contains("never sets a case apart", Expect.Fails(unseen, "collinear"));
        var twice = Csv("a,b,ill / 0,0,0 / 0,1,0 / 1,0,0 / 5,6,1 / 6,5,1 / 7,7,1");
        Assert.Contains("a and b each tell", Expect.Fails(twice.Logistic("ill", ["a", "b"]), "separation"));
    }

    [Fact]
    public void A_prediction_is_missing_in_silence_only_where_a_term_is()
    {
        var means = Csv("g,y / a,1 / a,3 / b,5 / b,7").Linear("y", [Column("g").Categories("a")]).Predicted();
        var others = Csv("g,k / B,1 / a,1 / ,1").With("p", means.Round(6));
        Assert.Equal("6 2 -", others.Values("p"));
        Assert.DoesNotContain("undefined-values", others.Frequencies("p").Doubts());
        Assert.Equal("predicted mean of y", $"{means}");
        Expect.Fails(others.Mean(Rows.Linear("nothing", []).Predicted()), "unknown-column");

        // The risk doubles from 0.25 with each unit.
        var risks = Csv("x,ill,n / 0,1,1 / 0,0,3 / 1,1,2 / 1,0,2")
            .WeightedBy("n")
            .ModifiedPoisson("ill", [Column("x") * 2])
            .Predicted();
        Assert.Empty(Csv("x / 0 / 2").Frequencies(risks).Doubts());
        Assert.Contains("row 3", Csv("x / 0 / 3").Frequencies(risks).Said("risk-above-one"));
        Assert.Contains("row 3", Csv("x / 0 / 9000").Frequencies(risks).Said("undefined-values"));
    }

    [Fact]
    public void A_design_needs_two_clusters_in_each_stratum_and_warns_below_twenty()
    {
        Assert.Contains("only 19 clusters", Rows.Where(Column("set") < 19).ClusteredBy("set").Mean("z").Said("few-clusters"));
        Assert.Empty(Rows.Where(Column("set") < 20).ClusteredBy("set").Mean("z").Doubts());
        Assert.Contains(
            "subgroup",
            Rows.Where(Column("set") < 20).ClusteredBy("set").Where(Id < 9).Mean("z").Said("few-clusters")
        );
        Assert.Empty(Rows.Survey(Column("time").Named("weight")).Where(Id < 5).Mean("z").Doubts());
        Assert.Contains("The sample is one cluster", Expect.Fails(Rows.ClusteredBy(Z * 0).Mean("z"), "no-information"));
        Assert.Contains(
            "stratum \"yes\" has one",
            Expect.Fails(Rows.Survey("time", strata: Id > 118).Mean("z"), "no-information")
        );
        Assert.Contains("stratum \"no\" has one", Expect.Fails(Rows.Survey("time", strata: Id > 0).Mean("z"), "no-information"));
        Assert.Contains("all lie in one", Expect.Fails(Rows.ClusteredBy("set").Where(Id < 3).Mean("z"), "no-information"));
    }

    [Fact]
    public void Firths_p_value_is_that_of_its_likelihood_ratio_test_and_agrees_with_its_limits()
    {
        var list = Csv("x,ill,n / 1,1,9 / 1,0,2 / 0,1,3 / 0,0,8").WeightedBy("n");
        var model = list.FirthLogistic("ill", ["x"]);
        var p = model.OrThrow().Terms[0].P;
        Expect.Close(model.LikelihoodRatioTest(list.FirthLogistic("ill", [])).OrThrow().P, p, 1e-7);
        Expect.Close(1, model.OddsRatio("x", level: 1 - p).OrThrow().Lower, 1e-7);
        Says(model.OddsRatio("x").Explain(), ") = 3.84");

        // The fitted risks are 9.5/12 and 3.5/12.
        var deviance =
            -2 * ((9 * Math.Log(9.5 / 12)) + (2 * Math.Log(2.5 / 12)) + (3 * Math.Log(3.5 / 12)) + (8 * Math.Log(8.5 / 12)));
        Expect.Close(deviance, model.OrThrow().Deviance, 1e-8);
        Expect.Close(
            Math.Sqrt((144 / 11.0 / (9.5 * 2.5)) + (144 / 11.0 / (3.5 * 8.5))),
            model.OrThrow().Terms[0].StandardError,
            1e-8
        );
    }

    [Fact]
    public void The_test_of_proportional_hazards_counts_a_weighted_row_as_so_many()
    {
        static double Test(Validation<Problem, LineList> list) =>
            list.FollowUp("time", Days(1), "ill").Cox(["x", "z"]).ProportionalHazardsTest().OrThrow().P;
        Expect.Close(
            Test(Rows.AddRows(Rows.Where(Id < 40))),
            Test(Rows.With("n", When(Id < 40, 2).Otherwise(1)).WeightedBy("n")),
            1e-7
        );
        Assert.Empty(Rows.FollowUp("time", Days(1), "ill").Cox(["x"]).Doubts());
    }
}
