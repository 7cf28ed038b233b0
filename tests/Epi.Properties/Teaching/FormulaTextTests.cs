namespace Epi.Properties.Teaching;

/// <summary>Formulas whose value is worked out by another route, so that only their text shows a slip.</summary>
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
}
