namespace Epi.Properties.Hints;

public class HintTests
{
    [Theory]
    [InlineData("Chort(1, 2, 3, 4)", "Did you mean Cohort?")]
    [InlineData("prevalence(1, 2)", "Did you mean Prevalence?")]
    [InlineData("var smokers = 1; smokres", "Did you mean smokers?")]
    [InlineData("Cohort(1, 2, 3, 4).RiskRatoi()", "Did you mean RiskRatio?")]
    [InlineData("Cohort(1, 2, 3, 4).Analyse()", "Did you mean Analyze?")]
    [InlineData("Prevalence(1, 2, Method.Exakt)", "Did you mean Exact?")]
    [InlineData("Prevalence(1, 2, levl: 0.9)", "Did you mean level?")]
    [InlineData("Prevalence(1, 2, Wald)", "Method.Wald")]
    [InlineData("CaseControl(1, 2, 3, 4).RiskRatio()", "chose how many cases and controls")]
    [InlineData("CaseControl(1, 2, 3, 4).OrThrow().RiskDifference()", "Use OddsRatio()")]
    [InlineData("MatchedPairs(1, 2, 3, 4).RiskRatio()", "Use OddsRatio()")]
    [InlineData("CrossSectional(1, 2, 3, 4).RiskRatio()", "Use PrevalenceRatio()")]
    [InlineData("RateCohort(1, Years(2), 3, Years(4)).RiskDifference()", "Use RateDifference()")]
    [InlineData("Cohort(1, 2, 3, 4).RateRatio()", "needs person-time")]
    [InlineData("RiskRatio(1, 2, 3, 4)", "comes after a dot")]
    [InlineData("Cohort(1, 2, 3, 4).RiskRatio", "Add brackets: RiskRatio()")]
    [InlineData("Cohort(1, 2, 3)", "Cohort(exposedCases, exposedTotal, unexposedCases, unexposedTotal)")]
    [InlineData("Cohort(1, 2, 3, 4).RiskRatio(0.9)", "RiskRatio(method, level)")]
    [InlineData("Cohort(1, 2, 3, 4).Analyze", "Add brackets: Analyze()")]
    [InlineData("OddsOf(0.2) * 2", ".OrThrow()")]
    [InlineData("Prevalence(1, 2).Level", ".OrThrow().Level")]
    [InlineData("summary(1)", ".Describe()")]
    [InlineData("Read(\"a\").EpiCurve(\"b\")", "Did you mean EpidemicCurve?")]
    [InlineData("Read(\"a\", missing: \"x\")", "[\"x\"]")]
    [InlineData("Read(\"a\").Where(Column(\"b\") == \"c\")", "Column(name).Is(value)")]
    [InlineData("Cohort(1, 2, 3, 4).RiskRatio(); 1", "Write Show(…)")]
    [InlineData("x <- 5", "var x =")]
    [InlineData("sqrt(2)", "Math.Sqrt")]
    [InlineData("10^5", "Math.Pow(10, 5)")]
    [InlineData("Read('a.csv')", "double quotes")]
    [InlineData("exit", "#exit")]
    [InlineData("OddsOf(1/80)", "Write 1.0/80.")]
    [InlineData("var p = 1/80", "integer division")]
    [InlineData("int a = 1, b = 80; OddsOf(1 - a/b)", "Write (double)a/b.")]
    [InlineData("RiskRatioFromOddsRatio(7/2, 0.1)", "integer division")]
    [InlineData("47/1000 / Years(1)", "integer division")]
    public void A_newcomers_slip_gets_its_remedy(string code, string advice) => Assert.Contains(advice, Sitting.Of(code).Error);

    [Theory]
    [InlineData("OddsOf(1.0/80)")]
    [InlineData("Years(24/12)")]
    [InlineData("13 / Years(1000)")]
    [InlineData("var n = 5; Prevalence(n/2, n)")]
    [InlineData("0x0F ^ 0x01")]
    public void Sound_code_gets_no_warning(string code) => Assert.Equal("", Sitting.Of(code).Error);

    [Fact]
    public void A_name_like_no_other_gets_no_guess() => Assert.DoesNotContain("Did you mean", Sitting.Of("zzyzxqw").Error);
}
