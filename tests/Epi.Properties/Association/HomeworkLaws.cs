using Epi.Script;

namespace Epi.Properties.Association;

/// <summary>What keeps a first answer from being wrong in silence.</summary>
public class HomeworkLaws
{
    [Law]
    public void One_order_of_cells_serves_every_design(Table t)
    {
        var cells = TwoByTwo(t.A, t.B, t.C, t.D);
        Assert.Equal(t.AsCohort().OrThrow(), cells.Cohort().OrThrow());
        Assert.Equal(t.AsSurvey().OrThrow(), cells.CrossSectional().OrThrow());
        Assert.Equal(t.AsCaseControl().OrThrow(), cells.CaseControl().OrThrow());
        var test = cells.Diagnostic().OrThrow();
        Assert.Equal((t.A, t.B, t.C, t.D), (test.TruePositives, test.FalsePositives, test.FalseNegatives, test.TrueNegatives));
    }

    [Law]
    public void Levins_fraction_is_the_tables_own(FullTable full)
    {
        var t = full.Table;
        var exposed = (double)(t.A + t.B) / (t.A + t.B + t.C + t.D);
        var own = t.AsCohort().PopulationAttributableFraction().OrThrow().Value;

        // The share unexposed comes from 1 − exposed, which keeps few digits when nearly all are exposed.
        Expect.Close(own, LevinFraction(t.AsCohort().RiskRatio().Value, exposed).OrThrow(), 1e-15 / (1 - exposed) + 1e-10, 1e-12);
    }

    [Law]
    public void Per_scales_an_estimate_and_keeps_its_p_values(FullTable full)
    {
        var difference = full.Table.AsCohort().RiskDifference().OrThrow();
        var scaled = difference.Per(100).Per(1000).OrThrow();
        Expect.Close(1000 * difference.Value, scaled.Value);
        Expect.Close(1000 * difference.Lower, scaled.Lower);
        Expect.Close(difference.PValue(0).OrThrow(), scaled.PValue(0).OrThrow());
        Assert.Equal("per 1000", Expect.Some(scaled.Unit));
    }

    [Fact]
    public void Only_a_share_is_given_per_people_and_what_takes_one_knows_its_unit()
    {
        Assert.Contains("Per(Years(1000))", Expect.Fails(Rate(5, Years(130)).Per(1000), "unsupported"));
        Expect.Fails(Cohort(30, 70, 10, 90).RiskRatio().Per(1000), "unsupported");
        Expect.Fails(Prevalence(69, 1038).Per(0), "out-of-range");
        var (plain, scaled) = (Prevalence(69, 1038), Prevalence(69, 1038).Per(1000));
        Assert.StartsWith("66.47 per 1000 of the population", scaled.Interpret().OrThrow().Text);
        Expect.Close(TruePrevalence(plain, 0.9, 0.99).OrThrow(), TruePrevalence(scaled, 0.9, 0.99).OrThrow());
    }

    [Theory]
    [InlineData("Cohort(30, 70, 10, 90).RiskRatio()", "From 30 of 70 exposed, against 10 of 90 unexposed.")]
    [InlineData("Cohort(30, 70, 10, 90).NumberNeeded()", "From 30 of 70 exposed, against 10 of 90 unexposed.")]
    [InlineData("CrossSectional(30, 70, 10, 90).ExposedPrevalence()", "From 30 of 70 exposed")]
    [InlineData("CaseControl(30, 70, 10, 90).OddsRatio()", "From 30 exposed of 100 cases, against 10 of 100 controls.")]
    [InlineData(
        "Diagnostic(30, 70, 10, 80).Specificity()",
        "From 30 positive of 100 with the disease, against 10 of 90 without."
    )]
    [InlineData("MatchedPairs(1, 24, 6, 2).OddsRatio()", "From 24 pairs with only the case exposed, against 6")]
    [InlineData("RateCohort(3, Years(70), 1, Years(90)).RateRatio()", "From 3 cases in 70 exposed person-years, against 1 in 90")]
    [InlineData(
        "Stratify(Cohort(3, 7, 1, 9), Cohort(2, 8, 2, 6)).RiskRatio()",
        "5 of 15 exposed, against 3 of 15 unexposed, in 2 strata"
    )]
    [InlineData(
        "PositivePredictiveValue(0.84, 0.92, 0.04)",
        "value: 0.834197 From prevalence = 0.84, sensitivity = 0.92 and specificity = 0.04."
    )]
    [InlineData("RateFromRisk(0.1, Years(2))", "Rate: 0.0526803 per person-year From risk = 0.1 and period in years = 2.")]
    [InlineData("Read(ExampleFile(\"oswego.csv\")).AttackRate(\"ill\")", "Risk of ill: 0.613")]
    public void A_result_shows_what_it_was_given(string code, string shown) => Assert.Contains(shown, Sitting.Of(code).Out);

    [Fact]
    public void A_formulas_text_and_json_are_the_number_alone() =>
        Assert.Equal(("0.25", "0.25"), (OddsOf(0.2).OrThrow().ToString(), Effects.Json(OddsOf(0.2))));
}
