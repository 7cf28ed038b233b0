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
    [InlineData("Read(\"a\").Survey(\"w\").Cohort(\"x\", \"y\")", "Use ModifiedPoisson")]
    [InlineData("Read(\"a\").ClusteredBy(\"c\").By(\"g\").Median(\"x\")", "weighted median")]
    [InlineData("Read(\"a\").Survey(\"w\").FollowUp(\"t\", Days(1), \"y\").Survival(Days(9))", "Use Cox")]
    [InlineData("TwoByTwo(1, 2, 3, 4).RiskRatio()", "Say the design first")]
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
    [InlineData("Read(\"a\").Count()", "write .RowCount()")]
    [InlineData("Read(\"a\").Duplicates().Any()", "write .RowCount()")]
    [InlineData("Read(\"a\").Rows().Length()", ".OrThrow().Count()")]
    [InlineData("Read(\"a\").By(\"b\").Count()", ".Tally()")]
    [InlineData("$\"{OddsOf(0.2):F1}\"", "written as Success")]
    [InlineData("\"Odds: \" + OddsOf(0.2)", "written as Success")]
    [InlineData("Column(\"a\") == 1", "Column(name).Is(value)")]
    [InlineData("Column(\"a\") > 1 && Column(\"a\") < 5", "AllOf(a, b)")]
    [InlineData("(Column(\"a\") / 100)^2", ".Pow(2) after it")]
    [InlineData("Math.Log(Column(\"a\"))", "A column has its own")]
    [InlineData("Read(\"a\").FollowUp(Column(\"b\") * 2, Years(1), \"c\")", "With(name, variable)")]
    [InlineData("Read(\"a\").EpidemicCurve(\"b\", width: 2)", "Hours(2)")]
    [InlineData("Read(\"a\").Sum(\"b\")", "RowCount()")]
    [InlineData("Read(\"a\").ConditionalLogistic(\"b\", [\"c\"])", ".By(")]
    [InlineData("Rates((1, Years(2))).Poisson([\"a\"])", "SplitRows()")]
    [InlineData("Read(\"a\").By(\"b\").FollowUp(\"c\", Days(1), \"d\").ByAge(5)", "SplitRows()")]
    [InlineData("Read(\"a\").Survey(\"w\").By(\"b\").Frequencies(\"c\")", "TableOne")]
    [InlineData("Read(\"a\").By(\"b\").Max(\"c\")", "put Where before it")]
    [InlineData("!Column(\"a\").IsMissing()", "Column(\"a\").IsMissing().Not()")]
    [InlineData("Read(\"a\").Survey(cluster: \"b\")", "ClusteredBy(column)")]
    [InlineData("Read(\"a\").MatchedPairs(\"b\", \"c\")", "By(set).CaseControl")]
    [InlineData("Rates((1, Years(2))).Smr([0.005])", "5 / Years(1000)")]
    [InlineData("x <- 5", "var x =")]
    [InlineData("sqrt(2)", "Math.Sqrt")]
    [InlineData("2 * 10^5", "Math.Pow(10, 5)")]
    [InlineData("var n = 5; n^2", "Math.Pow(n, 2)")]
    [InlineData("30% + 5", "30 / 100.0")]
    [InlineData("Rate(47, Years(12.500))", "If you mean 12500")]
    [InlineData("47 / Years(1.234)", "If you mean 1234")]
    [InlineData("Prevalence(69, 1038).Per(1.000)", "If you mean 1000")]
    [InlineData("var time = 12.500", "If you mean 12500")]
    [InlineData("Prevalence(1,038)", "If you mean 1038")]
    [InlineData("Prevalence(0, 1,000)", "If you mean 1000")]
    [InlineData("Cohort(0,10,5,10).RiskRatoi()", "Did you mean RiskRatio?")]
    [InlineData("Cohort(19,154,15,214,300)", "It is called as")]
    [InlineData("var suspect = \"cakes\"; Read(\"a\").Prevalence(suspcet)", "Did you mean suspect?")]
    [InlineData("2 × zzyzx", "something else is wrong too")]
    [InlineData("I don't know", "reads as a sentence")]
    [InlineData("no idea", "reads as a sentence")]
    [InlineData("what is the odds ratio?", "#help Odds ratio")]
    [InlineData("Τι είναι ο επιπολασμος;", "#help επιπολασμός")]
    [InlineData("Read('a.csv')", "double quotes")]
    [InlineData("exit", "#exit")]
    public void A_newcomers_slip_gets_its_remedy(string code, string advice) => Assert.Contains(advice, Sitting.Of(code).Error);

    [Theory]
    [InlineData("Cohort(19,154,15,214)")]
    [InlineData("Reported(1.760, 0.924, 3.353)")]
    [InlineData("Event(Years(2.125))")]
    [InlineData("new DateOnly(2020,01,05)")]
    [InlineData("0x0F ^ 0x01")]
    [InlineData("$\"{OddsOf(0.2).OrThrow():F1} of {new[] { 1 }.Count()}\" + 1.5")]
    public void Sound_code_gets_no_warning(string code) => Assert.Equal("", Sitting.Of(code).Error);

    [Theory]
    [InlineData("OddsOf(0,2)", "OddsOf(0.2)")]
    [InlineData("1,5 * 2", "1.5 * 2")]
    [InlineData("PositivePredictiveValue(0,01,0,99,0,99)", "PositivePredictiveValue(0.01,0.99,0.99)")]
    [InlineData("Prevalence(70,1,538)", "Prevalence(70,1538)")]
    [InlineData("Prevalence(70, 1.038)", "Prevalence(70, 1038)")]
    [InlineData("Cohort(19, 1,540, 15, 2,140)", "Cohort(19, 1540, 15, 2140)")]
    [InlineData("Rate(47, Years(1.200.000))", "Rate(47, Years(1200000))")]
    [InlineData("var p = 2,5%", "var p = 0.025")]
    [InlineData("Read(“a − b.csv”)", "Read(\"a − b.csv\")")]
    [InlineData("1 − 0.2 × 3 · 4 // a − b", "1 - 0.2 * 3 * 4 // a − b")]
    [InlineData("1 − e^(−0.01·20)", "1 - Math.Exp(-0.01*20)")]
    [InlineData("2*0.5^2 + 1.5²", "2*Math.Pow(0.5, 2) + Math.Pow(1.5, 2)")]
    [InlineData("ln(0,5)", "Math.Log(0.5)")]
    [InlineData("Read(\"a\").Cohort(ice.cream, ill)", "Read(\"a\").Cohort(\"ice.cream\", \"ill\")")]
    [InlineData("Read(\"a\").Logistic(ill, [age > 40])", "Read(\"a\").Logistic(\"ill\", [Column(\"age\") > 40])")]
    public void A_line_written_as_on_paper_is_mended_ahead_of_one_error(string typed, string mended)
    {
        using var sitting = new Sitting($"{typed}\n7\n");
        sitting.Loop.Enter();
        var lines = sitting.Error.TrimEnd().Split('\n');
        Assert.Equal((3, $"  {mended}", "7\n"), (lines.Length, lines[1], sitting.Out));
        Assert.Contains(": error CS", lines[2]);
    }

    [Theory]
    [InlineData(true, "I don't know")]
    [InlineData(true, "how do I get the risk")]
    [InlineData(true, "τι είναι ο επιπολασμός;")]
    [InlineData(true, "γιατί?")]
    [InlineData(true, "what is \"odds\"?")]
    [InlineData(true, "if I divide, what then")]
    [InlineData(true, "6.7 per cent")]
    [InlineData(true, "Cohort(1,\n#help")]
    [InlineData(true, "var s = @\"open\n#exit")]
    [InlineData(false, "var s = @\"open\n#tag")]
    [InlineData(false, "from x in xs")]
    [InlineData(false, "double Twice(double x,")]
    [InlineData(false, "public class Person")]
    [InlineData(false, "ill is null ?")]
    [InlineData(false, "supper.")]
    [InlineData(false, "if (ill) {\n#if DEBUG")]
    public void Only_what_could_become_code_opens_another_line(bool isFinished, string text) =>
        Assert.Equal(isFinished, Host.Code.Splitter.IsFinished(text));

    [Fact]
    public void A_command_gets_out_of_unfinished_code_in_a_pipe_too()
    {
        using var sitting = new Sitting("OddsOf(\n#vars\n7\n", json: true);
        sitting.Loop.Enter();
        Assert.Matches("^\\{\"error\".*\n\"No variables.*\n7\n$", sitting.Out);
    }

    [Fact]
    public void A_name_like_no_other_gets_no_guess() => Assert.DoesNotContain("Did you mean", Sitting.Of("zzyzxqw").Error);
}
