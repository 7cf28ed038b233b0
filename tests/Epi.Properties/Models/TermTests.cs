using Epi.Properties.LineLists;
using LanguageExt;
using static Epi.Properties.LineLists.Lists;
using static Epi.Properties.Models.ModelWordingTests;

namespace Epi.Properties.Models;

/// <summary>Models of several terms, where something holds of only some of them. The numbers are by hand.</summary>
public class TermTests
{
    private static readonly NamedColumn Z = Column("z"),
        X = Column("x"),
        Id = Column("id");

    private static Validation<Problem, LineList> Rows => ModelWarningTests.Rows;

    [Fact]
    public void A_row_is_left_out_however_many_of_its_terms_are_missing()
    {
        var list = Csv("a,b,y / 0,0,1 / 1,0,3 / 0,1,4 / 1,1,7 / ,,9 / 1,,9");
        var model = list.Linear("y", ["a", "b"]);
        Assert.Equal(2, Expect.Some(model.OrThrow().LeftOut));
        Expect.Close(2.5, model.Difference("a").OrThrow().Value);
        Assert.DoesNotContain("undefined-values", list.Frequencies(model.Predicted()).Doubts());
    }

    [Fact]
    public void A_name_or_a_value_that_the_model_lacks_is_refused()
    {
        var model = Rows.Linear("time", ["id", "set", "half"]);
        Expect.Fails(model.Difference("nothing"), "unknown-column");
        Expect.Fails(model.Compare("nothing", 2, 1), "unknown-column");
        Assert.True(Rows.Linear("time", [Column("set").Log(), "set"]).Compare("set", -1, 2).IsFail);
        Assert.True(Rows.Linear("time", [Column("half").Categories(0)]).Compare("half", 7, 0).IsFail);
        Assert.Equal("prediction", $"{Rows.Linear("nothing", []).Predicted()}");
    }

    [Fact]
    public void The_reference_is_the_first_band_that_has_rows()
    {
        var model = Csv("age,y / 25,1 / 27,3 / 40,6 / 45,8").Linear("y", [Column("age").Bands(10, 30)]);
        Expect.Close(5, model.Difference("age", "30+").OrThrow().Value);
    }

    [Fact]
    public void Only_a_number_that_is_part_of_a_product_is_said_to_be()
    {
        var model = Rows.Linear("time", ["x", "z", Z.Pow(2), "id", X.Times("z")]);
        Says(model.Compare("z", 9, 2).Interpret(), "with what it is multiplied by at 0");
        Assert.DoesNotContain("multiplied", Flat(model.Compare("id", 9, 2).Interpret()));
        Assert.True(TermCurve.Of(model.OrThrow().Fit, "z", null, Level.Usual).OrThrow().IsHeld);
        Assert.False(TermCurve.Of(model.OrThrow().Fit, "id", null, Level.Usual).OrThrow().IsHeld);
    }

    [Fact]
    public void A_curve_needs_three_values_of_its_own_number_and_leaves_off_far_ones()
    {
        static Validation<Problem, TermCurve> Curve(Variable term, string name) =>
            TermCurve.Of(Rows.Linear("time", [term]).OrThrow().Fit, name, null, Level.Usual);
        Expect.Fails(Curve((Column("half") + 5).Named("h"), "h"), "unsupported");
        var shifted = Curve((Z + 1000).Named("w"), "w").OrThrow();
        Assert.Equal((1000, 1012), (shifted.Points[0].X, shifted.Points[^1].X));
        Assert.False(Curve((Id + 1000).Named("w"), "w").OrThrow().IsTrimmed);
        Assert.True(Curve(When(Id > 0, Id).Otherwise(-900).Named("w"), "w").OrThrow().IsTrimmed);
    }

    [Fact]
    public void A_spline_is_never_read_as_one_ratio()
    {
        var curve = Z.Spline(1, 6, 11);
        var told = Flat(Rows.Linear("time", [curve, "x"]).Interpret());
        Assert.Contains("among those with \"x\"", told);
        Assert.DoesNotContain("the pick of many", told);
        Assert.Contains("is a curve", Expect.Fails(Rows.Linear("time", [curve]).Interpret(), "unsupported"));
        var product = Rows.Linear("time", [curve, "x", X.Times(curve)]);
        Assert.DoesNotContain("the pick of many", Flat(product.Interpret()));
    }

    [Fact]
    public void Categories_look_like_matched_sets_only_if_many_and_small()
    {
        Assert.DoesNotContain(
            "small-sets",
            Rows.Where(Id < 72).Logistic("ill", [(Id / 12 - 0.49).Round().Categories(0)]).Doubts()
        );
        var doubled = Rows.With("n", 2).WeightedBy("n");
        Assert.DoesNotContain("small-sets", doubled.Logistic("ill", [(Id / 12 - 0.49).Round().Categories(0)]).Doubts());

        // Nine sets are enough for one term, but not for two.
        var sets = Rows.Where(Id < 30).With("x", X.And(Id > 2)).With("z", When(Id > 2, Z).Otherwise(0)).By("set");
        Assert.DoesNotContain("uninformative-strata", sets.ConditionalLogistic("ill", ["z"]).Doubts());
        Assert.Contains("1 of the 10", sets.ConditionalLogistic("ill", ["z", "x"]).Said("uninformative-strata"));
    }

    [Fact]
    public void One_time_of_events_gives_a_hazard_ratio_but_no_test_of_its_change()
    {
        // The score is 0 where 1 + h + h³ = h + 3h³.
        var model = Csv("t,ill,x / 1,0,0 / 1,1,1 / 1,0,3").FollowUp("t", Days(1), "ill").Cox(["x"]);
        Expect.Close(Math.Cbrt(0.5), model.HazardRatio("x").OrThrow().Value, 1e-8);

        // Nobody with x is left after the first time.
        var early = Csv("t,ill,x,z / 2,1,1,1 / 2,0,1,2 / 2,1,0,3 / 3,1,0,1 / 4,1,0,4 / 5,1,0,2 / 6,0,0,3");
        Expect.Fails(early.FollowUp("t", Days(1), "ill").Cox(["z", "x"]).ProportionalHazardsTest(), "no-information");
    }

    [Fact]
    public void The_balance_of_a_product_is_that_of_its_values()
    {
        static double Before(Variable term) => Expect.Some(Rows.InverseWeighted("ill", [term]).OrThrow().Balance)[0].Before;
        Expect.Close(Before(X * Z), Before(X.Times("z")));
    }

    [Fact]
    public void A_weighted_mean_shows_its_terms_and_counts_its_rows()
    {
        var sample = Csv("w,y,g / 2,5,a / 3,7,a").Survey("w");
        Says(sample.Mean("y").Explain(), "2 + 3", "2 × 5 + 3 × 7");
        Assert.Equal(2, sample.By("g").Mean("y").OrThrow().Rows[0].Rows);

        // The fitted risks are 1/2 with x and 1/4 without.
        var model = Csv("x,ill,n / 1,1,2 / 1,0,2 / 0,1,1 / 0,0,3").WeightedBy("n").Logistic("ill", ["x"]);
        Says(model.Standardize("x").RiskRatio().Explain(), "= 0.125 + 0.125 + 0.0625 + 0.1875 = 0.5", "where g holds its slopes");
    }

    [Fact]
    public void A_plain_term_has_one_line_beside_other_models()
    {
        var lines = $"{SideBySide(("A", Rows.Logistic("ill", ["x", "z"]))).OrThrow()}".Split('\n');
        Assert.Single(lines, line => line.Split(' ')[0] == "z");
    }
}
