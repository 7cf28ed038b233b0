using LanguageExt;

namespace Epi.Properties.Core;

public class ProblemTests
{
    [Fact]
    public void Independent_problems_accumulate_across_receiver_and_arguments()
    {
        var text = Expect.Fails(Cohort(-1, 10, 12, 10).RiskRatio(level: 95), "negative", "exceeds-total", "out-of-range");
        Assert.Contains("exposedCases is -1", text);
        Assert.Contains("write 0.95", text);
        Expect.Fails(RiskFromRate(RateFromRisk(2, Years(1)), Years(double.NaN)), "out-of-range", "not-finite");
    }

    [Fact]
    public void Each_kind_of_bad_input_has_its_code()
    {
        Expect.Fails(Cohort(4, 1_000_000_000_001, 4, 5), "too-large");
        Expect.Fails(Risk(4, 29, Years(-1)), "negative");
        Expect.Fails(Rate(4, Years(0)), "empty-group");
        Expect.Fails(Prevalence(0, 0), "empty-group");
        Expect.Fails(CaseControl(0, 0, 4, 30).OddsRatio(), "empty-group");
        Expect.Fails(CaseControl(0, 29, 0, 30).OddsRatio(Method.Exact), "no-information");
        Expect.Fails(Cohort(0, 29, 0, 30).RiskRatio(Method.Haldane), "no-information");
        Expect.Fails(Cohort(29, 29, 30, 30).Test(Test.Fisher), "no-information");
        Expect.Fails(MatchedPairs(29, 0, 0, 30).Test(), "no-information");
        Expect.Fails(Cohort(29, 29, 30, 30).RiskRatio(), "zero-cell");
        Expect.Fails(PeriodPrevalence(6, 6, 10, Years(1)), "exceeds-total");
        Expect.Fails(RiskFromSurvival(0.5, 0.6), "out-of-range");
        Expect.Fails(Reported(2, 3, 4), "out-of-range");
        Expect.Fails(Prevalence(1, 2).PValue(1.5), "out-of-range");
        Expect.Fails(Prevalence(1, 2).Per(Years(1)), "unsupported");
        Expect.Fails(RiskFromRate(RateCohort(5, Years(9), 4, Years(9)).RateDifference(), Years(1)), "unsupported");
        Expect.Fails(WaitingTime(-1 / Years(1)), "negative");
        Assert.Contains(
            "Method.Wald, Method.Score or Method.Haldane",
            Expect.Fails(Cohort(4, 29, 4, 30).RiskRatio(Method.Newcombe), "unsupported")
        );
    }

    [Fact]
    public void A_wald_limit_is_cut_to_its_range_with_a_warning()
    {
        var estimate = Proportion(1, 29, Method.Wald).OrThrow();
        Assert.Equal(0, estimate.Lower);
        Assert.Equal(["clipped", "sparse"], estimate.Warnings.Select(warning => warning.Code));
        Assert.Empty(Proportion(5, 29, Method.Wald).OrThrow().Warnings);
    }

    [Fact]
    public void There_are_several_ways_out_and_only_one_throws()
    {
        var (good, bad) = (Prevalence(1, 4), Prevalence(5, 4));
        Assert.Equal(0.5, (from a in good from b in good select a.Value + b.Value).OrThrow());
        Assert.True(good.TryGet(out var estimate) && estimate.Value == 0.25);
        Assert.False(bad.TryGet(out _));
        Assert.True(bad.ToOption().IsNone);
        Assert.Empty(good.Problems);
        Assert.Equal("exceeds-total", Assert.Throws<ProblemException>(() => bad.OrThrow()).Problems[0].Code);
    }

    [Fact]
    public void A_failure_without_a_problem_is_given_one() =>
        Expect.Fails(default(Validation<Problem, CohortTable>).RiskRatio(), "missing-argument");
}
