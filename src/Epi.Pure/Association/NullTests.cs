using Epi.Numerics;

namespace Epi;

/// <summary>How the count of exposed cases stands against its distribution when there is no association.</summary>
/// <param name="Excess">Observed less expected.</param>
/// <param name="Variance">Given both margins.</param>
/// <param name="PearsonVariance">With N where <paramref name="Variance"/> has N − 1.</param>
/// <param name="LeastExpected">The smallest expected count.</param>
internal readonly record struct NullCount(double Excess, double Variance, double PearsonVariance, double LeastExpected)
{
    public static NullCount Of(Fourfold t)
    {
        var margins = t.First * t.Second * t.With * t.Without / (t.Total * t.Total);
        return new(t.Cross / t.Total, margins / (t.Total - 1), margins / t.Total, t.LeastExpected);
    }

    public static NullCount Of(Split s)
    {
        var variance = s.Total * (s.NullOdds / (1 + s.NullOdds)) / (1 + s.NullOdds);
        return new((s.X - (s.Y * s.NullOdds)) / (1 + s.NullOdds), variance, variance, s.LeastExpected);
    }
}

/// <summary>The tests of no association between two groups.</summary>
internal static class NullTests
{
    public static Validation<Problem, TestResult> Of<T>(Validation<Problem, T> table, Test test) where T : StudyTable =>
        (table, Known(test)).Then<T, Test, TestResult>((t, _) => (Gaps.EmptyGroup(t) ?? Gaps.NoVariation(t)) is { } gap ? gap : Of(t, test));

    /// <summary>A test of a count, large-sample or exact. <paramref name="theta"/> is the model's θ under no association.</summary>
    public static TestResult Of(Test test, string name, NullCount count, Func<CountModel> model, double theta) => test switch
    {
        Test.Fisher => TestResult.OfP(name, model().NoLikelier(theta)),
        Test.Exact or Test.MidP => TestResult.OfTails(name, ExactSolver.Tails(model(), theta, test == Test.MidP)),
        _ => TestResult.OfZ(name, Z(test, count)) with { Warnings = Warnings.Sparse(count.LeastExpected, () => "Test(Test.Exact) or Test(Test.MidP)") },
    };

    private static Validation<Problem, Test> Known(Test test) =>
        test is >= Test.MantelHaenszel and <= Test.Fisher ? test : Problems.Unsupported(test, "this table", Enum.GetValues<Test>());

    private static TestResult Of(StudyTable table, Test test)
    {
        var name = table is MatchedPairsTable && test == Test.MantelHaenszel ? "McNemar" : test.Name();
        TestResult OfSplit(Split s) => Of(test, name, NullCount.Of(s), () => CountModel.Binomial(s.X, s.Y), s.NullOdds);
        TestResult OfCells(Fourfold t) => Of(test, name, NullCount.Of(t), () => t.Model, 1);
        var result = table switch
        {
            RateCohortTable rates => OfSplit(rates.Split),
            MatchedPairsTable pairs => OfSplit(pairs.Split),
            _ => OfCells(((CountTable)table).Cells),
        };
        return result with { Context = table.Context };
    }

    // Yates's correction never carries the count past its expectation.
    private static double Z(Test test, NullCount count) => test switch
    {
        Test.MantelHaenszel => count.Excess / Math.Sqrt(count.Variance),
        Test.Pearson => count.Excess / Math.Sqrt(count.PearsonVariance),
        _ => Math.CopySign(Math.Max(0, Math.Abs(count.Excess) - 0.5), count.Excess) / Math.Sqrt(count.PearsonVariance),
    };
}
