using LanguageExt;

namespace Epi.Properties.Models;

public class ModelWarningTests
{
    internal static readonly Validation<Problem, LineList> Rows = LineListOf(
        Enumerable
            .Range(0, 120)
            .Select(i => new
            {
                id = i,
                set = i / 3,
                half = i / 60,
                time = 1 + (i * 7 % 23),
                ill = i % 3 == 0,
                x = i % 5 < 2,
                z = i * 11 % 13,
                site = "abc"[i % 4 % 3],
                visits = i % 10 == 0 ? 40 : i % 2,
            })
    );

    private static string Warns<T>(Validation<Problem, T> result, string code)
        where T : Finding => Assert.Single(result.OrThrow().Warnings, warning => warning.Code == code).Message;

    [Fact]
    public void A_likelihood_that_rises_forever_is_separation_and_names_its_term()
    {
        var rows = Rows.With("safe", Column("ill").Not().And("x")).With("early", Column("time") * -1);
        Assert.Contains("safe tells", Expect.Fails(rows.FollowUp("time", Days(1), "ill").Cox(["z", "safe"]), "separation"));
        Assert.Contains("early tells", Expect.Fails(rows.FollowUp("time", Days(1), "ill").Cox(["early"]), "separation"));
        Assert.Contains("safe tells", Expect.Fails(rows.By("set").ConditionalLogistic("ill", ["z", "safe"]), "separation"));
        Assert.Contains("safe tells", Expect.Fails(rows.By("half").ConditionalLogistic("ill", ["z", "safe"]), "separation"));
        Assert.Contains("FirthLogistic", Expect.Fails(rows.Logistic("ill", ["safe"]), "separation"));
        Assert.Contains("propensity of 0 or 1", Expect.Fails(rows.InverseWeighted("ill", ["safe"]), "separation"));

        // With no events in the reference, only the other categories together rise forever.
        Expect.Fails(
            Rows.FollowUp("time", Days(1), Column("ill").And(Column("site").Is("a").Not()))
                .Cox([Column("site").Categories("a"), "z"]),
            "separation"
        );
    }

    [Fact]
    public void What_cannot_be_estimated_is_a_problem()
    {
        Expect.Fails(Rows.FollowUp("time", Days(1), Column("z") > 99).Cox(["x"]), "no-information");
        Assert.Contains(
            "never varies within",
            Expect.Fails(Rows.By("set").ConditionalLogistic("ill", ["x", "half"]), "collinear")
        );
        Expect.Fails(Rows.Survey(Column("z") - 1), "negative");
        Assert.Contains(
            "Year()",
            Expect.Fails(Scratch.ListOf("day,ill\n2020-01-05,1\n2021-03-01,0\n").Logistic("ill", ["day"]), "unclear-values")
        );
        Expect.Fails(Rows.Linear(Column("z") * 3, ["z"]), "no-information");
        Expect.Fails(Rows.ClusteredBy("half").Linear("z", ["half"]), "no-information");
        Expect.Fails(
            Rows.ClusteredBy("set").FollowUp("time", Days(1), "ill").Cox(["x"]).ProportionalHazardsTest(),
            "unsupported"
        );
        Assert.Contains(
            "Compare(\"z\", 11, 1)",
            Expect.Fails(Rows.Logistic("ill", [Column("z").Spline(1, 6, 11)]).OddsRatio("z"), "unsupported")
        );
    }

    [Fact]
    public void A_reviewers_questions_are_warned_of()
    {
        Warns(Rows.Poisson("visits", "time", Days(1), ["x"]), "overdispersion");
        Assert.Empty(Rows.ClusteredBy("id").Poisson("visits", "time", Days(1), ["x"]).OrThrow().Warnings);
        Assert.Contains("ConditionalLogistic", Warns(Rows.Logistic("ill", ["x", Column("set").Categories(0)]), "small-sets"));
        Assert.Contains(
            "30 of the 40",
            Warns(Rows.By("set").ConditionalLogistic(Column("ill").And(Column("id") < 30), ["z"]), "uninformative-strata")
        );
        Warns(Rows.ClusteredBy("z").Prevalence("ill"), "few-clusters");
        Warns(Rows.ClusteredBy("set").Where(Column("set") < 7).Mean("z"), "few-clusters");
        Warns(Rows.ClusteredBy("set").Where(Column("set") < 7).Linear("z", ["x"]), "few-clusters");
        Assert.Empty(Rows.ClusteredBy("set").Where(Column("set") < 8).Mean("z").OrThrow().Warnings);
        Warns(Rows.Survey(When(Column("id") < 1, 100).Otherwise(1)).Mean("z"), "extreme-weights");
        Assert.Contains(
            "/ 1e-5",
            Warns(Rows.With("tiny", Column("z") / 1e6).Logistic("ill", ["tiny"]).OddsRatio("tiny"), "extreme-unit")
        );
        var spells = Rows.With("from", Column("id") * 30).With("to", Column("from") + Column("time") * 100 / 80);
        Assert.Contains(
            "ClusteredBy",
            Warns(spells.FollowUp("to", Days(1), "ill", entry: "from", person: "z").Cox([]), "recurrent-events")
        );
    }

    [Fact]
    public void A_models_warnings_reach_all_that_is_made_from_it()
    {
        var model = Rows.Where(Column("id") < 24).Logistic("ill", ["x", "z"]);
        Warns(model.OddsRatios(), "sparse");
        Warns(model.OrThrow().Terms[0].Ratio, "sparse");
        Warns(model.Standardize("x").RiskRatio(), "sparse");
        Assert.Contains(model.OddsRatios().Interpret().OrThrow().Warnings, warning => warning.Code == "sparse");
    }

    [Fact]
    public void A_models_warnings_are_in_its_JSON_and_that_of_its_terms()
    {
        var model = Rows.With("status", Column("id").Bands(40, 80).Recode(("<40", 1), ("40-79", 2), ("80+", 3)))
            .Poisson("status", "time", Days(1), ["x"]);
        Assert.All<object>([model, model.OrThrow().Terms, model.RateRatios(), model.Univariable(), model.Interpret()], result =>
            Assert.Contains("doubtful-counts", Script.Effects.Json(result))
        );
    }

    [Fact]
    public void A_column_made_from_the_one_that_is_set_is_not_held_fixed_in_silence()
    {
        var rows = Rows.With("square", Column("z").Pow(2))
            .With("both", Column("x") * Column("z"))
            .With("again", Column("both") + 1);
        Assert.Contains("\"square\"", Warns(rows.Logistic("ill", ["z", "square"]).Compare("z", 9, 2), "held-fixed"));
        Warns(rows.Logistic("ill", ["x", "z", "again"]).Standardize("x").RiskRatio(), "held-fixed");
        Assert.Empty(rows.Logistic("ill", ["x", "z", "square"]).Standardize("x").OrThrow().Warnings);
    }

    [Fact]
    public void Two_reads_of_one_file_are_the_same_rows() =>
        Assert.Equal(
            1,
            Expect.Some(
                Repository.Oswego.Logistic("ill", ["age"]).LikelihoodRatioTest(Repository.Oswego.Logistic("ill", [])).OrThrow().Df
            )
        );

    [Fact]
    public void Models_of_different_rows_are_not_compared_though_their_counts_agree() =>
        Expect.Fails(
            Rows.Where(Column("half").Is(0))
                .Logistic("ill", ["x"])
                .LikelihoodRatioTest(Rows.Where(Column("half").Is(1)).Logistic("ill", [])),
            "length-mismatch"
        );

    [Fact]
    public void Times_that_differ_by_rounding_are_ties() =>
        Expect.Close(
            Rows.FollowUp("time", Days(1), "ill").Cox(["x"]).HazardRatio("x").OrThrow(),
            Rows.With("t", (Column("time") / 10 + Column("id") * 1.1) - Column("id") * 1.1)
                .FollowUp("t", Days(1), "ill")
                .Cox(["x"])
                .HazardRatio("x")
                .OrThrow()
        );

    [Fact]
    public void A_hazard_is_never_called_a_risk_and_an_effect_says_what_it_assumes()
    {
        Assert.DoesNotContain("risk", Rows.FollowUp("time", Days(1), "ill").Cox(["x"]).Interpret().OrThrow().Text);
        Assert.Contains("all confounding", Rows.Logistic("ill", ["x", "z"]).Standardize("x").Interpret().OrThrow().Text);
        Assert.Contains("all confounding", Rows.InverseWeighted("x", ["z"]).Linear("time", ["x"]).Interpret().OrThrow().Text);
    }

    [Fact]
    public void A_column_named_like_a_product_is_none() =>
        Assert.Contains(
            "for each unit more of \"a × b\", ",
            Rows.Rename("z", "a × b")
                .Logistic("ill", ["a × b"])
                .Interpret()
                .OrThrow()
                .Text.Replace(" (", ", ")
                .Replace("\".", "\", ")
        );

    [Fact]
    public void Predictions_are_worked_out_for_any_list()
    {
        var model = Rows.Logistic("ill", [Column("site").Categories("a"), Column("z").Bands(5)]);
        var fitted = model.OrThrow();
        var others = Scratch.ListOf("site,z\nb,7.5\nnew,1\n,1\n").With("p", model.Predicted());
        var logOdds = fitted.Intercept + fitted.Terms[0].Coefficient + fitted.Terms[2].Coefficient;
        var near = others.Prevalence((Column("p") - (1 / (1 + Math.Exp(-logOdds)))).Abs() < 1e-12);
        Assert.Equal((1, 2), (near.OrThrow().Value, Expect.Some(near.OrThrow().LeftOut)));
        Warns(near, "undefined-values");
    }
}
