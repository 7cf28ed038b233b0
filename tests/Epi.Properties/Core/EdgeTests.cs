using LanguageExt;

namespace Epi.Properties.Core;

/// <summary>Just where each warning starts, and what each problem says of the data that caused it.</summary>
public class EdgeTests
{
    [Fact]
    public void A_result_is_sparse_just_below_an_expected_count_of_5()
    {
        Assert.Equal(
            [false, true, true],
            new[] { Cohort(5, 20, 20, 80), Cohort(5, 20, 19, 80), Cohort(15, 20, 61, 80) }.Select(t =>
                Has(t.RiskRatio(), "sparse")
            )
        );
        Assert.Equal(
            [false, true, false, true],
            new[]
            {
                RateCohort(10, Years(1), 10, Years(3)),
                RateCohort(10, Years(1), 9, Years(3)),
                RateCohort(10, Years(3), 10, Years(1)),
                RateCohort(10, Years(3), 9, Years(1)),
            }.Select(t => Has(t.RateRatio(), "sparse"))
        );
        Assert.Equal(
            [false, true],
            new[] { 5, 4 }.Select(n =>
                Has(Roc(Enumerable.Range(3, n).Select(x => (double)x), [1, 2, 3, 4, 5, 6]).Auc(), "sparse")
            )
        );
        var (large, other, small) = (Cohort(50, 100, 30, 100), Cohort(40, 100, 35, 100), Cohort(2, 50, 1, 50));
        foreach (var measure in new[] { Measure.OddsRatio, Measure.RiskRatio })
        {
            Assert.Empty(Codes(Stratify(large, other).Homogeneity(measure)));
            Assert.Equal(["sparse"], Codes(Stratify(large, small).Homogeneity(measure)));
            Assert.Equal(["uninformative-strata"], Codes(Stratify(large, other, Cohort(0, 9, 0, 9)).Homogeneity(measure)));
        }

        Assert.Contains("Use Test(Test.Exact)", Stratify(small).Test().OrThrow().Warnings[0].Message);
        Assert.Contains("Crude().Test", Stratify(RateCohort(1, Years(1), 2, Years(1))).Test().OrThrow().Warnings[0].Message);
        Assert.Equal(
            ["sparse"],
            Codes(FollowUp(Enumerable.Range(1, 30).Select(t => Event(Years(t)))).LogRank(FollowUp(Event(Years(2.5)))))
        );
    }

    [Fact]
    public void A_fraction_warns_only_when_it_is_negative()
    {
        Validation<Problem, CohortTable>[] tables =
        [
            Cohort(20, 100, 40, 100),
            Cohort(30, 100, 30, 100),
            Cohort(40, 100, 20, 100),
        ];
        Assert.Equal([true, false, false], tables.Select(t => Has(t.AttributableFraction(), "negative-fraction")));
        Assert.Equal([true, false, false], tables.Select(t => Has(t.PopulationAttributableFraction(), "negative-fraction")));
        Assert.Equal([false, false, true], tables.Select(t => Has(t.PreventedFraction(), "negative-fraction")));
        Assert.Equal(
            [false, false],
            new[] { Roc([1, 4], [2, 3]), Roc([2, 4], [1, 3]) }.Select(curve => Has(curve.Auc(), "lower-in-cases"))
        );
    }

    [Fact]
    public void A_zero_cell_names_the_cell_and_the_remedy()
    {
        static void Says(Validation<Problem, Estimate> result, string text) =>
            Assert.Contains(text, Expect.Fails(result, "zero-cell"));
        Says(Cohort(5, 10, 0, 10).RiskRatio(), "no unexposed cases");
        Says(Cohort(5, 10, 0, 10).PopulationAttributableFraction(), "no unexposed cases");
        Says(CaseControl(5, 0, 5, 5).PopulationAttributableFraction(), "Method.Exact");
        Says(Cohort(5, 5, 5, 5).PopulationAttributableFraction(), "Everyone is a case");
        Says(RateCohort(0, Years(1), 3, Years(1)).RateRatio(), "no exposed cases");
        Says(RateCohort(3, Years(1), 0, Years(1)).RateRatio(), "no unexposed cases");
        Says(RateCohort(0, Years(1), 0, Years(1)).RateDifference(), "Rate(");
        Says(Rate(0, Years(1), Method.Wald), "Method.Exact");
        Says(Proportion(0, 9, Method.Wald), "0 of 9");
        Says(Roc([2], [1, 3]).Auc(), "one person");
        Says(Roc([3, 4], [1, 2]).Auc(), "do not overlap");
        var zeros = Stratify(Cohort(5, 10, 0, 10), Cohort(4, 4, 0, 9));
        Says(zeros.RiskRatio(), "OddsRatio(Method.Exact)");
        Says(Stratify(Cohort(5, 5, 3, 3)).RiskRatio(), "Crude().RiskRatio(Method.Score)");
        Says(Stratify(Cohort(7, 7, 0, 3), Cohort(13, 13, 0, 9)).RiskDifference(), "Crude()");
        Assert.Equal(
            ["zero-cell", "Wald", "Exact"],
            zeros.Analyze().OrThrow().Measures.Select(m => m.Adjusted.Match(e => $"{e.Method}", problems => problems.Head.Code))
        );
    }

    [Fact]
    public void What_cannot_be_told_is_refused_and_its_neighbors_are_not()
    {
        Expect.Fails(Cohort(0, 0, 0, 9).Test(), "empty-group");
        Expect.Fails(Cohort(1, 9, 2, 9).Test((Test)99), "unsupported");
        Expect.Fails(Stratify(Cohort(1, 9, 2, 9)).Test(Test.Yates), "unsupported");
        Expect.Fails(CaseControl(5, 0, 5, 0).PopulationAttributableFraction(), "no-information");
        Expect.Fails(Stratify(Cohort(5, 10, 0, 10), Cohort(4, 9, 0, 9)).Homogeneity(Measure.OddsRatio), "no-information");
        Expect.Fails(FollowUp(Event(Years(1))).LogRank(FollowUp(Event(Years(3), Years(2)))), "no-information");
        Expect.Fails(ProbabilityOf(-1), "out-of-range");
        Expect.Fails(DurationFromPrevalence(0, 0 / Years(1)), "no-information");
        Expect.Fails(RiskRatioFromOddsRatio(0, 1), "no-information");
        Expect.Fails(PostTestProbability(1, 0), "no-information");
        Expect.Fails(PostTestProbability(0.5, Proportion(1, 2)), "unsupported");
        Expect.Fails(TruePrevalence(Rate(1, Years(2)), 0.9, 0.9), "unsupported");
        Assert.Contains("tests positive", Expect.Fails(PositivePredictiveValue(0, 0.9, 1), "no-information"));
        Assert.Contains("tests negative", Expect.Fails(NegativePredictiveValue(1, 1, 0.9), "no-information"));
        Assert.All([0.04, 0.91], apparent =>
            Assert.Contains("from 0.05 to 0.9", Expect.Fails(TruePrevalence(apparent, 0.9, 0.95), "out-of-range"))
        );
        Assert.Equal(
            [0, 1, 0, 1, 1, 0, 0, 0],
            new[]
            {
                TruePrevalence(0.05, 0.9, 0.95),
                TruePrevalence(0.9, 0.9, 0.95),
                RiskRatioFromOddsRatio(0, 0.5),
                RiskRatioFromOddsRatio(2, 1),
                PostTestProbability(1, 2),
                PostTestProbability(0.5, 0),
                RiskFromSurvival(0.5, 0.5),
                RiskFromRate(0 / Years(1), Years(1)),
            }.Select(number => Math.Round(number.OrThrow().Value, 14))
        );
        Assert.Equal(
            [0, double.PositiveInfinity],
            new[] { DurationFromPrevalence(0, 1 / Years(1)), DurationFromPrevalence(0.5, 0 / Years(1)) }.Select(time =>
                time.OrThrow().Value
            )
        );
        Assert.Contains(
            "from 0.8948 to ∞",
            Expect.Fails(Cohort(9, 10, 1, 10).CorrectedForConfounder(0.5, 0.95, 0.5), "out-of-range")
        );
        Assert.All([0.8, 1.25], ratio => Assert.True(Cohort(9, 10, 1, 10).CorrectedForConfounder(ratio, 0.5, 0.5).IsSuccess));
    }

    [Fact]
    public void Units_standard_errors_and_warnings_follow_a_conversion()
    {
        Expect.Close(30, Expect.Some(Rate(9, Years(100), Method.Wald).Per(Years(1000)).OrThrow().StandardError));
        var rates = Stratify(RateCohort(9, Days(10), 4, Days(10)));
        Assert.Equal(
            (Option<string>.Some("per day"), true),
            (rates.RateDifference().OrThrow().Unit, rates.RateRatio().OrThrow().Unit.IsNone)
        );
        Assert.Equal(
            ["clipped", "sparse"],
            TruePrevalence(Prevalence(1, 30, Method.Wald), 0.9, 0.99).OrThrow().Warnings.Select(warning => warning.Code)
        );
        Expect.Close(0.75, PostTestProbability(0.5, Cohort(30, 100, 10, 100).RiskRatio()).OrThrow().Value);
    }

    [Fact]
    public void A_standard_error_is_carried_only_where_a_factor_leaves_it_meaning_the_same()
    {
        static (double, Scale)? Quartered(Scale scale) =>
            new Converted(Wald.On(scale, 0.5, 4, Interval.Ratios, ""), Conversion.Over(4), "x", "x").StandardError;
        Assert.Equal(
            [(0.5, Scale.Linear), (2, Scale.Log), null],
            new[] { Scale.Linear, Scale.Log, Scale.Logit }.Select(Quartered)
        );
        Assert.Equal(0, Conversion.Times(0).Forward(double.PositiveInfinity).Value);
    }

    [Fact]
    public void A_corrected_count_that_is_zero_but_for_rounding_is_zero()
    {
        // With a specificity of sp, the unexposed alone give a share 1 − sp who seem exposed.
        foreach (var people in new[] { 100L, 1_000_000_000_000 })
        {
            for (var wrong = 1; wrong < 10; wrong++)
            {
                var seeming = people / 100 * wrong;
                var table = CaseControl(seeming, people - seeming, people / 2, people / 2);
                Assert.Equal(
                    0,
                    Expect.Some(table.CorrectedForMisclassification(0.9, 1 - (wrong / 100.0)).OrThrow().ExposedCases)
                );
            }
        }
    }

    [Theory]
    [InlineData(3, 2, true)]
    [InlineData(3, 3, false)]
    [InlineData(2, 1, false)]
    public void Homogeneity_is_left_out_only_if_most_of_three_or_more_strata_are_tiny(int tiny, int large, bool leftOut)
    {
        var strata = Enumerable
            .Range(0, tiny + large)
            .Select(i => i < tiny ? RateCohort(1, Years(5), 0, Years(5)) : RateCohort(9 + i, Years(50), 4, Years(50)));
        var test = Homogeneity.Unasked(Stratify([.. strata]).OrThrow(), Measure.RateDifference);
        Assert.Equal(leftOut, test.IsFail);
    }

    [Fact]
    public void A_pooled_difference_of_one_has_no_wald_interval_whatever_the_rounding()
    {
        for (var n = 1; n < 30; n++)
            Assert.True(Stratify(Cohort(n, n, 0, 7), Cohort(3, 3, 0, n + 1)).RiskDifference().IsFail, $"{n}");
    }

    [Fact]
    public void The_gamma_intervals_p_value_function_meets_its_limits()
    {
        var (rate, none) = (
            Rates((3, Years(10)), (7, Years(90))).Standardize([1, 2]).OrThrow(),
            Rates((0, Years(10))).Standardize([1]).OrThrow()
        );
        Assert.All([rate.PValue(rate.Lower), rate.PValue(rate.Upper), none.PValue(none.Upper)], p =>
            Expect.Close(0.05, p.OrThrow())
        );
    }

    [Fact]
    public void Late_entrants_count_by_their_weight_from_the_moment_of_entry()
    {
        var study = Scratch
            .ListOf("from,to,ill,n\n1,3,1,2\n1,4,0,6\n5,9,1,1\n5,9,0,1\n")
            .WeightedBy("n")
            .FollowUp("to", Years(1), "ill", entry: "from");
        Expect.Close(Proportion(8, 8, Method.Exact).OrThrow(), study.Survival(Years(1)).OrThrow());
        Assert.Equal(0.75, study.Survival(Years(3)).OrThrow().Value);
        Assert.Equal([false, true], new[] { 3.9, 4 }.Select(t => Has(study.Survival(Years(t)), "gap-in-follow-up")));
        Assert.Empty(FollowUp(Event(Years(1)), Event(Years(2))).LifeTable().OrThrow().Warnings);
        Assert.Empty(Actuarial(9, (Years(1), 1, 1), (Years(1), 1, 1)).OrThrow().Warnings);
    }

    private static bool Has(Validation<Problem, Estimate> estimate, string code) =>
        estimate.OrThrow().Warnings.Any(warning => warning.Code == code);

    private static IEnumerable<string> Codes(Validation<Problem, TestResult> test) =>
        test.OrThrow().Warnings.Select(warning => warning.Code);
}
