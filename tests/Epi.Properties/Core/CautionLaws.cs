using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Epi.Host.Display;
using LanguageExt;

namespace Epi.Properties.Core;

/// <summary>A warning about the data reaches every result that is made from them, once.</summary>
public class CautionLaws
{
    private const string Code = "many-missing";

    private static readonly Validation<Problem, LineList> List = LineListOf(
        Enumerable
            .Range(0, 400)
            .Select(i => new
            {
                id = i,
                ill = i % 3 == 0 ? (bool?)null : i % 7 < 3,
                x = i % 5 < 2,
                z = i % 4 < 2,
                n = 1 + (i % 11),
                age = i % 2 == 0 ? "0-64" : "65+",
            })
    );

    private static readonly Dictionary<string, Func<Printable>> Results = new()
    {
        ["table"] = () => List.Cohort("x", "ill").OrThrow(),
        ["estimate"] = () => List.Cohort("x", "ill").RiskRatio().OrThrow(),
        ["test"] = () => List.Cohort("x", "ill").Test().OrThrow(),
        ["number needed"] = () => List.Cohort("x", "ill").NumberNeeded().OrThrow(),
        ["analysis"] = () => List.CaseControl("x", "ill").Analyze().OrThrow(),
        ["rates"] = () => List.RateCohort("x", "ill", "n", Years(1)).Analyze().OrThrow(),
        ["attack rates"] = () => List.AttackRates("ill", "x", "z").OrThrow(),
        ["strata"] = () => List.By("z").Cohort("x", "ill").OrThrow(),
        ["stratified analysis"] = () => List.By("z").Cohort("x", "ill").Analyze().OrThrow(),
        ["crude"] = () => List.By("z").Cohort("x", "ill").Crude().OrThrow(),
        ["homogeneity"] = () => List.By("z").Cohort("x", "ill").Homogeneity(Measure.RiskRatio).OrThrow(),
        ["interaction"] = () => List.By("z").Cohort("x", "ill").Interaction("yes").OrThrow(),
        ["meta-analysis"] = () => List.By("z").Cohort("x", "ill").Meta(Measure.RiskRatio).OrThrow(),
        ["pooled"] = () => List.By("z").Cohort("x", "ill").Meta(Measure.RiskRatio).Random().OrThrow(),
        ["crosstab"] = () => List.Crosstab("age", "ill").OrThrow(),
        ["trend"] = () => List.Crosstab("n", "ill").Trend().OrThrow(),
        ["table of ratios"] = () => List.Crosstab("n", "ill").RiskRatios().OrThrow(),
        ["kappa"] = () => List.Crosstab("x", "ill").Kappa().OrThrow(),
        ["prevalences"] = () => List.By("z").Prevalence("ill").OrThrow(),
        ["rate table"] = () => List.By("age").Rates("ill", "n", Years(1)).OrThrow(),
        ["standardized"] = () => List.By("age").Rates("ill", "n", Years(1)).Standardize(Standard.Who2000).OrThrow(),
        ["SMR"] = () => List.By("age").Rates("ill", "n", Years(1)).Smr(Rates((1, Years(10)), (2, Years(10)))).OrThrow(),
        ["diagnostic"] = () => List.Diagnostic("x", "ill").OrThrow(),
        ["diagnostic analysis"] = () => List.Diagnostic("x", "ill").Analyze().OrThrow(),
        ["ROC curve"] = () => List.Roc("n", "ill").OrThrow(),
        ["cutoff"] = () => List.Roc("n", "ill").BestCutoff().OrThrow(),
        ["corrected"] = () => List.Cohort("x", "ill").CorrectedForMisclassification(0.9, 0.95).OrThrow(),
        ["logistic"] = () => List.Logistic("ill", ["x", "z"]).OrThrow(),
        ["odds ratios"] = () => List.Logistic("ill", ["x", "z"]).OddsRatios().OrThrow(),
        ["standardized risks"] = () => List.Logistic("ill", ["x", "z"]).Standardize("x").OrThrow(),
        ["linear"] = () => List.Linear("n", ["ill"]).OrThrow(),
        ["conditional"] = () => List.By("n").ConditionalLogistic("ill", ["x"]).OrThrow(),
        ["follow-up"] = () => List.FollowUp("n", Years(1), "ill").Analyze().OrThrow(),
        ["life table"] = () => List.FollowUp("n", Years(1), "ill").LifeTable().OrThrow(),
        ["groups"] = () => List.By("x").FollowUp("n", Years(1), "ill").OrThrow(),
        ["rate of person-time"] = () => Rate(9, PersonTime).OrThrow(),
        ["rate of summed time"] = () => Rate(9, Years(3) + (2 * PersonTime.In(Days(1)).OrThrow())).OrThrow(),
        ["ratio of person-times"] = () => RateCohort(9, Years(500), 5, PersonTime).RateRatio().OrThrow(),
        ["strata of person-time"] = () => Rates((9, Years(500)), (5, PersonTime.OrThrow())).Crude().OrThrow(),
        ["Cox"] = () => List.FollowUp("n", Years(1), "ill").Cox(["x"]).OrThrow(),
        ["survey"] = () => List.Survey("n").By("x").Prevalence("ill").OrThrow(),
        ["E-value"] = () => EValue(List.Cohort("x", "ill").RiskRatio()).OrThrow(),
    };

    public static TheoryData<string> Names => [.. Results.Keys];

    private static Validation<Problem, TimeAmount> PersonTime => List.FollowUp("n", Years(1), "ill").PersonTime();

    [Fact]
    public void A_sum_of_times_and_a_plain_rate_show_it_too() =>
        Assert.All(new object[] { PersonTime.OrThrow() + Years(1), (9 / PersonTime.OrThrow()).Per(Years(1000)) }, value =>
            Assert.Single(ValueLines.Of(value, 80), line => line.Text.Contains($"({Code})"))
        );

    [Fact]
    public void A_row_that_several_parts_of_a_result_left_out_counts_once()
    {
        // Each part leaves out the row with no site, and the last also its own with no outcome.
        var list = LineLists.Lists.Csv("site,ill / a,1 / a,0 / ,1 / b,1 / b,0 / c,1 / c,0 / c,");
        var parts = "abc".Select(site => ($"{site}", list.Where(Column("site").Is($"{site}")).Prevalence("ill", Method.Wald)));
        Assert.Equal(2, Expect.Some(Meta(parts).Fixed().OrThrow().LeftOut));
        var other = LineLists.Lists.Csv("site,ill / d,1 / d,0 / d,").Prevalence("ill", Method.Wald);
        Assert.Equal(3, Expect.Some(Meta([("d", other), .. parts]).Fixed().OrThrow().LeftOut));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_shown_once_in_print_in_JSON_and_in_words(string name)
    {
        var result = Results[name]();
        Assert.Single(Regex.Matches(result.ToString(), $@"\({Code}\)"));
        Assert.Single(JsonNode.Parse(Script.Effects.Json(result))!["warnings"]!.AsArray(), warning =>
            (string?)warning!["code"] == Code
        );
        Assert.Single(result.Interpret().OrThrow().Warnings, warning => warning.Code == Code);
    }
}
