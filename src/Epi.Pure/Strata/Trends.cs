namespace Epi;

/// <summary>Mantel's test for a trend in risk across the rows of a table.</summary>
internal static class Trends
{
    /// <summary>Rows that are numbers in the data score themselves. Others score their place in the order of their meaning.</summary>
    public static Validation<Problem, double[]> Scores(CrossTable table)
    {
        var names = table.RowNames;
        var numbers = names.Select(name => Words.AsNumber(name) ?? double.NaN).ToArray();
        if (!table.IsTyped && numbers.All(number => Math.Abs(number) < TimeAmount.Longest))
            return numbers;

        var asListed = names.Select((_, i) => i + 1.0).ToArray();
        if (table.GivenPlaces is { } given)
            return Array.ConvertAll(given, place => 1.0 + given.Count(other => other < place));
        if (!table.HasNames)
            return asListed;
        if (!Band.HaveOrder(names))
        {
            return table.IsTyped || names.Count <= 2
                ? asListed
                : Problems.UnclearValues(
                    $"A trend needs an order, and Epi does not guess that of {Words.SomeQuoted(names, 8)}.",
                    "Give a score for each of them, in that order, as in Trend([3, 1, 2])."
                );
        }

        var places = new double[names.Count];
        foreach (var (place, row) in Band.InOrder(names).Index())
            places[row] = place + 1;

        // A table that was typed from the highest row down means what it says.
        return table.IsTyped && places.AsEnumerable().Reverse().SequenceEqual(asListed) ? asListed : places;
    }

    public static Validation<Problem, TestResult> Test(CrossTable t, double[] scores)
    {
        if (Check.Unpaired(t.Cells.Length, "rows", scores.Length, "scores") is { } problem)
            return problem;
        var rows = CrossTables.Occupied(t.RowTotals);
        Expr Score(int i) => Expr.Input("x", "the row's score, less the first row's", scores[i] - scores[rows[0]]);
        Expr Size(int i) => Expr.Input("n", "its total", t.RowTotals[i]);
        var (n, cases) = (Expr.Input("N", "everyone", t.Total), Expr.Input("m₁", "cases", t.ColumnTotals[0]));
        var mean = (Expr.Sum(rows, i => Size(i) * Score(i)) / n).Called("x̄", "mean score");
        var sum = Expr.Sum(rows, i => Expr.Input("a", "its cases", t.Cells[i][0]) * (Score(i) - mean))
            .Using(mean)
            .Called("U", "excess of the cases' scores");
        var variance = (cases * (n - cases) / (n * (n - 1)) * Expr.Sum(rows, i => Size(i) * (Score(i) - mean).Squared())).Called(
            "V",
            "its variance"
        );
        if (!(variance.Value > 0))
            return Problems
                .NoInformation(
                    "Everyone has the same score or the same outcome, so there is no trend to test.",
                    "Give the rows different scores."
                )
                .At(variance);
        return TestResult.OfZ("Mantel trend", sum / variance.Sqrt(), "Mantel 1963") with
        {
            Context = t.Context.Warned(Stratification.Overlaps([.. t.RowNames])),
            Hypothesis = "no trend" + t.Context.Between,
            Warnings = Warnings.Sparse(t.ColumnTotals.Min(), () => "more data, or an exact test on two merged groups"),
            Rows = new(
                t.Context.Exposure ?? "Row",
                "Score",
                [.. t.RowNames.Zip(scores, (name, score) => new NamedValue(name, score))],
                Cell.Short
            ),
        };
    }
}
