namespace Epi;

/// <summary>The tests of no association between two groups.</summary>
internal static class NullTests
{
    public static Validation<Problem, TestResult> Of<T>(Validation<Problem, T> table, Test test)
        where T : StudyTable =>
        (table, Known(test)).Then<T, Test, TestResult>(
            (t, _) => (Gaps.EmptyGroup(t) ?? Gaps.NoVariation(t)) is { } gap ? gap : Of(t, test)
        );

    public static Warning[] Sparse(double leastExpected) =>
        Warnings.Sparse(leastExpected, () => "Test(Test.Exact) or Test(Test.MidP)");

    private static Validation<Problem, Test> Known(Test test) =>
        test is >= Test.MantelHaenszel and <= Test.Fisher
            ? test
            : Problems.Unsupported(test, "this table", Enum.GetValues<Test>());

    private static TestResult Of(StudyTable table, Test test)
    {
        var (counts, split) = (table as CountTable, table.Split);
        if (test is Test.Exact or Test.MidP or Test.Fisher)
        {
            var model = split is null ? counts!.Cells.Model : CountModel.Binomial(split.X.Value, split.Y.Value);
            var (count, theta) = (split?.X ?? Expr.Input("a", "exposed cases", counts!.Cells.A), split?.NullOdds.Value ?? 1);
            return test == Test.Fisher
                ? TestResult.OfNoLikelier(model, count, theta, table.About)
                : TestResult.OfTails(new(model, test == Test.MidP, count), theta, table.About);
        }

        var (name, source) = (test, table) switch
        {
            (Test.MantelHaenszel, MatchedPairsTable) => ("McNemar", "McNemar 1947"),
            (Test.MantelHaenszel, _) => ("Mantel-Haenszel", "Mantel and Haenszel 1959"),
            (Test.Pearson, _) => ("Pearson", "Pearson 1900"),
            _ => ("Yates", "Yates 1934"),
        };
        var nullCount = split is null ? NullCount.Of(counts!.Symbols, pearson: test != Test.MantelHaenszel) : NullCount.Of(split);
        return nullCount.Test(name, source, yates: test == Test.Yates) with
        {
            Warnings = Sparse(split?.LeastExpected ?? counts!.Cells.LeastExpected),
            Context = table.About,
        };
    }
}
