namespace Epi.Properties.Teaching;

/// <summary>Steps in which a slip changes no result, and so shows only in their text.</summary>
public class FormulaTextTests
{
    [Fact]
    public void They_are_written_as_in_the_books()
    {
        Assert.Contains("3 of 10", $"{Cohort(3, 10, 1, 10).RiskDifference(Method.Newcombe).Explain().OrThrow()}");
        Assert.Contains("| − 0.5)", $"{Cohort(3, 10, 3, 10).Test(Test.Yates).Explain().OrThrow()}");
        Assert.Contains("(1 + p × (RR − 1))", $"{LevinFraction(3, 0.2).Explain().OrThrow()}");
        Assert.Contains("X is binomial", $"{Proportion(3, 10, Method.Exact).Explain().OrThrow()}");
    }

    [Fact]
    public void A_plain_curve_is_explained_without_competing_events_or_intervals()
    {
        var curve = FollowUp(Event(Years(1)), Event(Years(2)), Censored(Years(3)));
        var text = $"{curve.Risk(Years(2)).Explain().OrThrow()}";
        Assert.All(["either kind", "half", "those that are the outcome"], phrase => Assert.DoesNotContain(phrase, text));
        Assert.Contains("O − E", $"{curve.LogRank(FollowUp(Event(Years(1.5)), Censored(Years(4)))).Explain().OrThrow()}");
    }

    [Fact]
    public void Only_a_ratio_is_compared_across_strata_by_its_log()
    {
        var strata = Stratify(Cohort(9, 20, 4, 20), Cohort(7, 30, 6, 25));
        Assert.Contains("log of the risk ratio", $"{strata.Homogeneity(Measure.RiskRatio).Explain().OrThrow()}");
        Assert.DoesNotContain("log of", $"{strata.Homogeneity(Measure.RiskDifference).Explain().OrThrow()}");
    }
}
