namespace Epi;

/// <summary>Kruskal and Wallis's test. Equal values share their mean rank, and there is no correction for continuity.</summary>
internal static class RankTest
{
    public static Validation<Problem, TestResult> Of(Ranked[] groups, Context context)
    {
        var peopled = Array.FindAll(groups, group => group.Total > 0);
        var runs = peopled
            .SelectMany((group, g) => group.Runs.Select(run => (run.Value, run.Count, Group: g)))
            .GroupBy(run => run.Value)
            .OrderBy(tied => tied.Key)
            .ToArray();
        if (peopled.Length < 2 || runs.Length < 2)
            return Problems.NoInformation(
                peopled.Length < 2
                    ? "Only one group has values, so there is nothing to compare."
                    : "The values are all the same, so no group ranks above another.",
                "Check the groups and the variable."
            );

        // Ranks are counted from the middle one, so that no digits are lost in a difference of large sums.
        var (all, below, squares, sums) = (peopled.Sum(group => (double)group.Total), 0.0, 0.0, new double[peopled.Length]);
        foreach (var tied in runs)
        {
            var count = tied.Sum(run => (double)run.Count);
            var rank = below + ((count - all) / 2);
            foreach (var run in tied)
                sums[run.Group] += run.Count * rank;
            (below, squares) = (below + count, squares + (count * rank * rank));
        }

        var between = Expr.Sum([.. sums.Zip(peopled, (sum, group) => (Sum: sum, group.Total))], group =>
            Expr.Input("R", "a group's ranks less the mean rank, summed", group.Sum).Squared()
            / Expr.Input("n", "its values", group.Total)
        );
        var variance = (
            Expr.Input("S", "sum of the squares of all ranks less the mean rank", squares) / (Expr.Input("N", "values", all) - 1)
        ).Called("V", "variance of the ranks");
        return TestResult.OfChiSquare(
            peopled.Length == 2 ? "Mann-Whitney" : "Kruskal-Wallis",
            between / variance,
            peopled.Length - 1,
            "Kruskal and Wallis 1952"
        ) with
        {
            Context = context,
            Hypothesis = "the same distribution in each group",
            Warnings = peopled.Any(group => group.Total < 5) ? [Warnings.FewRanks] : [],
        };
    }
}
