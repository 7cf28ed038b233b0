namespace Epi;

/// <summary>What a table lacks that a measure needs. Each function gives the problem, or null if nothing is lacking.</summary>
internal static class Gaps
{
    public const string AllCases = "Everyone is a case, so the Wald standard error is 0.";

    private const string MoreData = "No method can help: it takes more data.";

    public static Problem? EmptyGroup(StudyTable table) =>
        table switch
        {
            CountTable { Sampled.First: 0 } t => Lacking($"There are no {t.Words.First}"),
            CountTable { Sampled.Second: 0 } t => Lacking($"There are no {t.Words.Second}"),
            RateCohortTable { ExposedTime.Value: 0 } => Lacking("There is no exposed person-time"),
            RateCohortTable { UnexposedTime.Value: 0 } => Lacking("There is no unexposed person-time"),
            MatchedPairsTable { BothExposed: 0, OnlyCaseExposed: 0, OnlyControlExposed: 0, NeitherExposed: 0 } => Lacking(
                "There are no pairs"
            ),
            _ => null,
        };

    /// <summary>Nobody has the feature, so no ratio can be told from any other.</summary>
    public static Problem? NoCases(StudyTable table) =>
        table switch
        {
            CountTable { Sampled.With: 0 } t => Problems.NoInformation(
                $"Nobody in either group is {t.Words.Feature}, so these data say nothing of a ratio and allow no test.",
                Bound(t)
            ),
            RateCohortTable { Cases: 0 } => Problems.NoInformation(
                "There is no case in either group, so these data say nothing of a ratio and allow no test.",
                "Use ExposedRate() and UnexposedRate() to see how high each rate could still be."
            ),
            MatchedPairsTable { OnlyCaseExposed: 0, OnlyControlExposed: 0 } => Problems.NoInformation(
                "In no pair do the case and the control differ in exposure, and only such pairs carry information.",
                MoreData
            ),
            _ => null,
        };

    /// <summary>Everyone is alike in the feature, so there is no odds ratio and no test.</summary>
    public static Problem? NoVariation(StudyTable table) =>
        table is CountTable { Sampled.Without: 0 } t
            ? Problems.NoInformation(
                $"Everyone in both groups is {t.Words.Feature}, so these data say nothing of an odds ratio and allow no test.",
                Bound(t)
            )
            : NoCases(table);

    /// <summary>Says which of these cells of the sampled table (0 to 3, for A to D) are 0.</summary>
    public static string? ZeroCells(CountTable table, params int[] needed)
    {
        var t = table.Sampled;
        ReadOnlySpan<double> cells = [t.A, t.B, t.C, t.D];
        string? names = null;
        foreach (var i in needed)
            if (cells[i] == 0)
                names = (names is null ? "" : names + " and no ") + table.Words.Cells[i];
        return names is null ? null : DividesByZero(names);
    }

    public static string DividesByZero(string absent) => $"There are no {absent}, so the Wald standard error would divide by 0.";

    private static Problem Lacking(string what) => Problems.EmptyGroup($"{what}, so there is nothing to compare.");

    private static string Bound(CountTable table) =>
        $"Use {table.DifferenceMeasure.Call(Method.Score)} to see how far apart the groups could still be.";
}
