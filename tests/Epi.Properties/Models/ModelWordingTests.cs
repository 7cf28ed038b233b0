using Epi.Properties.LineLists;
using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Models;

/// <summary>What a model says that it compared, adjusted for and assumed. The numbers are by hand.</summary>
public class ModelWordingTests
{
    // 30 of 100 exposed are ill, and 10 of 100 others.
    private static Validation<Problem, LineList> Table => Csv("x,ill,n / 1,1,30 / 1,0,70 / 0,1,10 / 0,0,90").WeightedBy("n");

    private static Validation<Problem, LineList> Rows => ModelWarningTests.Rows;

    private static Variable Site => Column("site").Categories("a");

    private static Variable Curve => Column("z").Spline(1, 6, 11);

    internal static void Says<T>(Validation<Problem, T> result, params string[] phrases) =>
        Assert.All(phrases, phrase => Assert.Contains(phrase, Flat(result)));

    internal static string Flat<T>(Validation<Problem, T> result) =>
        string.Join(' ', $"{result.OrThrow()}".Split([' ', '\n', '─', '–'], StringSplitOptions.RemoveEmptyEntries));

    [Fact]
    public void Each_kind_of_model_prints_its_counts_its_fit_and_its_method()
    {
        // The deviances are −2 Σ n ln(n / total): 187.19 within the two groups, and 200.16 over both.
        Says(
            Table.Logistic("ill", ["x"]),
            "Logistic regression of ill: 200 rows, 40 cases Term Odds ratio 95% CI p x 3.86",
            "Deviance 187.2, against 200.2 with no terms. Wald intervals and tests."
        );
        Says(Table.FirthLogistic("ill", ["x"]), "Deviance 187.2, against", "penalized profile likelihood");
        Assert.InRange(Table.FirthLogistic("ill", ["x"]).OrThrow().Deviance, 187.18, 187.25);
        Says(Table.ModifiedPoisson("ill", ["x"]), "x 3.00", "with sandwich standard errors");
        Says(
            Table.Linear("ill", ["x"]),
            "200 rows Term",
            "Intercept 0.100, R² = 0.0625. Intervals and tests are by t on 198 df."
        );
        Says(Rows.By("set").ConditionalLogistic("ill", ["z"]), "within the sets of set: 120 rows, 40 cases, 40 sets");
        Says(Rows.ClusteredBy("set").Logistic("ill", ["x"]), "allow for clustering by set, by t on 39 df");
        Says(SideBySide(("A", Rows.ClusteredBy("set").Logistic("ill", ["x"]))), "by t on 39 df");
        Assert.DoesNotContain("Deviance", Flat(SideBySide(("A", Table.Logistic("ill", ["x"])))));

        // With no terms, four events one after another have a likelihood of 1/24.
        var four = Csv("t,ill,x / 1,1,1 / 2,1,0 / 3,1,1 / 4,1,0");
        Says(four.FollowUp("t", Days(1), "ill").Cox(["x"]), "of ill: 4 rows, 4 events Term", "against -3.18 with no terms");
        Says(Rows.By("half").FollowUp("time", Days(1), "ill").Cox(["x"]), "within the strata of half");
    }

    [Fact]
    public void A_ratio_says_whom_it_compares_and_what_is_held()
    {
        var model = Rows.Logistic("ill", ["x", "z", Site]);
        Says(model.OddsRatio("x").Interpret(), "among those with \"x\" as among those without");
        Says(model.OddsRatio("x"), "by x, adjusted for z and site:");
        Says(model.OddsRatio("site", "c").Interpret(), "where \"site\" is \"c\" as where it is \"a\"");
        Says(model.Compare("z", 9, 2), "by z (9 against 2), adjusted for x and site:");
        Assert.DoesNotContain("adjusted", Flat(Table.Logistic("ill", ["x"]).OddsRatio("x")));
        Assert.DoesNotContain(
            "multiplied by",
            Flat(model.OddsRatio("x").Interpret()) + Flat(model.Compare("z", 9, 2).Interpret())
        );

        Variable[] terms = ["x", "z", "id", Column("x").Times("z")];
        var (ratios, differences) = (Rows.Logistic("ill", terms), Rows.Linear("time", terms));
        Says(ratios.OddsRatio("x").Interpret(), "with what it is multiplied by at 0");
        Says(ratios.Compare("z", 9, 2).Interpret(), "with what it is multiplied by at 0");
        Says(ratios.Compare("z", 9, 2), "adjusted for x and id:");
        Says(ratios.OddsRatio("x × z").Interpret(), "its parts' own ratios predict");
        Says(differences.Difference("x × z").Interpret(), "than its parts' own differences predict");
        Says(differences.Difference("x").Interpret(), "among those with \"x\" than among those without");
        Assert.DoesNotContain("\"id\" than", Flat(differences.Difference("id").Interpret()));
        Says(model.WaldTest("x", "z"), "by x and z, adjusted for site");
        Says(model.WaldTest("x", "z").Interpret(), "\"x\" and \"z\"");
    }

    [Fact]
    public void The_working_shows_weights_and_competing_events_only_where_there_are_some()
    {
        Says(Rows.ClusteredBy("set").Logistic("ill", ["x"]).OddsRatio("x").Explain(), "Σw[x", "by its weight w");
        var plain = Flat(Table.Logistic("ill", ["x"]).OddsRatio("x").Explain());
        Assert.Contains("Σ[x × (observed − fitted)] = 0", plain);
        Assert.DoesNotMatch("weight w|cause-specific", plain);
        var competing = Rows.FollowUp("time", Days(1), "ill", competing: Column("ill").Not().And(Column("z") > 9)).Cox(["x"]);
        Says(competing, "events (cause-specific hazards)");
        Says(competing.HazardRatio("x").Explain(), "The hazard is cause-specific");
        Assert.DoesNotContain(
            "cause-specific",
            Flat(Rows.FollowUp("time", Days(1), "ill").Cox(["x"]).HazardRatio("x").Explain())
        );
    }

    [Fact]
    public void A_spline_is_shown_as_one_test_and_left_out_of_tables()
    {
        var model = Rows.Logistic("ill", ["x", Curve]);
        Says(model, $"z (spline) {Cell.P(model.WaldTest("z").OrThrow().P).Text}", "Its p is for the whole curve");
        Assert.Single(model.OddsRatios().OrThrow().Rows);
        Assert.Single(model.Univariable().OrThrow().Rows);
        Assert.Contains("z", model.OddsRatios().Said("skipped-column"), StringComparison.OrdinalIgnoreCase);
        Assert.Single(model.OrThrow().ToString().Split("(spline)")[1..]);
        Says(Rows.Logistic("ill", ["x", "z"]).Interpret(), "interval that lies furthest from 1");
        Says(model.Interpret(), "\"x\"");
        Expect.Fails(Rows.Linear("time", [Curve]).Interpret(), "unsupported");
        Says(
            Rows.Linear(Column("time") + Column("z"), ["x", "z"]).Interpret(),
            "most clearly apart from 0",
            "each unit more of \"z\""
        );
    }

    [Fact]
    public void A_category_is_found_by_its_name_or_the_choices_are_given()
    {
        var model = Rows.Logistic("ill", ["x", Site]);
        Assert.Equal(model.OrThrow().Terms[2].Ratio.OrThrow(), model.OddsRatio("site", " C ").OrThrow());
        Assert.Equal(model.OddsRatio("x").OrThrow(), model.OddsRatio("x", "yes").OrThrow());
        Assert.Contains(
            "has several ratios. Its ratios are for \"b\" and \"c\"",
            Expect.Fails(model.OddsRatio("site"), "unclear-values")
        );
        Assert.Contains(
            "no ratio for \"no\". Its ratios are for \"x\"",
            Expect.Fails(model.OddsRatio("x", "no"), "unclear-values")
        );
        Assert.Contains("several differences", Expect.Fails(Rows.Linear("z", [Site]).Difference("site"), "unclear-values"));
        Assert.Equal(Flat(model.OddsRatio("x")), Flat(Checked.Ok(model.OrThrow().Terms[0])));
    }

    [Fact]
    public void Standardized_results_say_who_is_exposed_and_what_else_is_in_the_model()
    {
        var risks = Table.Logistic("ill", ["x"]).Standardize("x");
        Says(
            risks,
            "Risk, everyone exposed 0.300",
            "Risk, nobody exposed 0.100",
            "Risk difference 0.200",
            "Risk ratio 3.00",
            "model's 200 rows"
        );
        var rows = risks.OrThrow().Rows.Select(row => row.Estimate.OrThrow()).ToArray();
        Assert.Equal([0.3, 0.1, 0.2, 3, 0.5], rows.Select(estimate => Math.Round(estimate.Value, 9)));
        Assert.All(rows, estimate => Assert.Equal(Method.Wald, estimate.Method));

        // On the logit scale, the variance is 1/30 + 1/70.
        Expect.Close(1 / (1 + (7 / 3.0 * Math.Exp(1.959963984540054 * Math.Sqrt((1 / 30.0) + (1 / 70.0))))), rows[0].Lower, 1e-8);
        Says(Checked.Ok(rows[0]), "among these people if everyone had x");
        Says(Checked.Ok(rows[1]), "if nobody had x");
        Says(risks.RiskRatio().Explain(), "risk ratio on the log scale", "R₁", "with everyone exposed");
        Assert.DoesNotContain("difference on the linear scale", Flat(risks.RiskDifference().Explain()));

        var means = Rows.Where(Column("id") < 100).Linear("time", ["x", "z", Column("x").Times("z")]).Standardize("x");
        Says(means.MeanDifference(), "adjusted for z:");
        Says(means.MeanDifference().Explain(), "m₁");
        Says(means.OrThrow().Rows[0].Estimate, "id < 100 if everyone had x");
        Says(means, "Mean, everyone exposed", "Mean, nobody exposed");
        Assert.Equal(Method.T, means.MeanDifference().OrThrow().Method);
        Says(Rows.Logistic("ill", [Column("z").Bands(5)]).Standardize("z").RiskRatio(), "by z = 5+");
    }

    [Fact]
    public void A_side_by_side_table_has_a_title_references_and_a_note_for_each_column()
    {
        var (logistic, linear) = (Rows.Logistic("ill", ["x", Site]), Rows.Linear("time", [Site]));
        var two = SideBySide(("A", logistic), ("B", logistic.OrThrow()));
        Says(
            two,
            "Odds ratios of ill",
            "Odds ratio 95% CI Odds ratio 95% CI x ",
            " site a 1 reference 1 reference b ",
            "A: Logistic regression of ill: 120 rows"
        );
        Assert.DoesNotContain("left out", Flat(two));
        Assert.Equal(["A", "B"], two.OrThrow().Columns);
        var mixed = SideBySide(("A", logistic), ("B", logistic.OddsRatios().OrThrow()), ("C", linear));
        Assert.StartsWith("Estimates A", Flat(mixed));
        Says(mixed, "OR 95% CI OR 95% CI", "Mean difference", "0 reference");
        Assert.Equal(Flat(SideBySide(("C", linear)).Interpret()), Flat(mixed.Interpret()));

        var gaps = Csv("x,ill / 1,1 / 1,0 / 0,1 / 0,0 / 0,0 / ,1").Logistic("ill", ["x"]);
        Says(SideBySide(("A", gaps)), "1 row left out");
        Assert.DoesNotContain("In \"", SideBySide(("A", gaps), ("B", gaps)).Said("sparse"));
        var zeros = Csv("x,ill / a,1 / a,0 / b,0 / b,0").Crosstab("x", "ill").OddsRatios();
        Says(SideBySide(("A", zeros)), "A, ", "zero cell");
        var risk = SideBySide(("A", Prevalence(1, 10)), ("B", Table.Cohort("x", "ill").RiskRatio().OrThrow())).OrThrow();
        Assert.Equal(["Prevalence", "x"], risk.Rows.Select(row => row.Term));
    }

    [Fact]
    public void A_sample_prints_its_design()
    {
        Says(
            Rows.Survey(Column("z") + 1, strata: "half", cluster: "set"),
            "allowing for weights by z + 1, strata by half and clusters by set 120 rows in 40 clusters, in 2 strata: 38 degrees of freedom. The weights run from 1.00 to 13.00."
        );
        var plain = Flat(Rows.Where("x").Survey((Column("z") * 0) + 2));
        Assert.Contains("allowing for weights by z * 0 + 2 48 rows: 47 degrees of freedom.", plain);
        Assert.DoesNotMatch("run from|Results will|Confounder", plain);
        Says(
            Rows.Where("x").ClusteredBy("set").Where("ill").Where(Column("z") > 1),
            "for those with ill and z > 1. The other rows stay"
        );
        Says(Rows.ClusteredBy("set").By("x"), "in groups of x, allowing for clustering by set");
        Says(Rows.ClusteredBy("set").FollowUp("time", Days(1), "ill"), "with 40 events");
        Says(Rows.Survey("time").Mean("z").Explain(), "The rows were drawn with replacement as the weights say", "its value");
        Says(
            Rows.Survey("time", "half", "set").Prevalence("ill").Explain(),
            "The clusters were drawn with replacement within strata",
            "1 for a case"
        );
        Says(Rows.ClusteredBy("set").By("x").Mean("z").OrThrow().Rows[1].Estimate, "among those with x = yes");
        Says(Rows.ClusteredBy("set").Where("ill").By("x").Mean("z").OrThrow().Rows[1].Estimate, "ill and x = yes");

        // 3 of the 4 exposed are old, and 1 of the 4 others: a gap of ½ over a spread of √(3/16).
        var weighted = Csv("x,old,y / 1,1,1 / 1,1,2 / 1,1,3 / 1,0,4 / 0,1,5 / 0,0,6 / 0,0,7 / 0,0,9")
            .InverseWeighted("x", ["old"]);
        Says(weighted, "from 0.667 to 2.00", "Before After old 1.155 0.000", "within 0.1 of 0");
        Says(weighted.Mean("y"), "adjusted for old by weighting");
        Says(weighted.By("x").Mean("y").OrThrow().Rows[0].Estimate.Interpret(), "all confounding");
        Assert.DoesNotContain("all confounding", Flat(Rows.ClusteredBy("set").Mean("z").Interpret()));
        Assert.DoesNotContain("all confounding", Flat(Rows.ClusteredBy("set").Linear("z", ["x"]).Difference("x").Interpret()));
        Assert.DoesNotMatch(
            "adjusted|Confounder",
            Flat(Rows.InverseWeighted("x", []).Mean("z")) + Flat(Rows.InverseWeighted("x", []))
        );
    }
}
