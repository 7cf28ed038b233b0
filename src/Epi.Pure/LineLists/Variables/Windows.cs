namespace Epi;

/// <summary>A variable that looks back over the earlier rows of its group, in the list's order. It is missing if any part is.</summary>
internal abstract record Window(Variable Inner, string Name, int? Rows = null) : OverGroup(Inner)
{
    internal override string Code => $"{Inner.Code}.{Name}({Rows})";

    protected sealed override Traced<ColumnData> Over(Selection rows, ColumnData column, int[][] groups)
    {
        if (Rows < 1)
            return Problems.OutOfRange(
                "n",
                Rows.Value,
                "1 or more",
                "To look forward, first reverse the order, as in SortBy(-Column(…))."
            );
        return rows.List.Weight is null
            ? Along(rows, column, groups)
            : Problems.Unsupported(
                $"{Name} goes row by row, and these rows each stand for several.",
                "Take this step before WeightedBy."
            );
    }

    protected abstract Traced<ColumnData> Along(Selection rows, ColumnData column, int[][] groups);
}

internal sealed record Lagged(Variable Inner, int Back) : Window(Inner, "Lag", Back)
{
    internal override string Label => $"{Inner.Bracketed()} {Words.Counted(Back, "row")} before";

    internal override Binding Binding => Binding.Sum;

    protected override Traced<ColumnData> Along(Selection rows, ColumnData column, int[][] groups) =>
        Copied(column, groups.SelectMany(group => group.Skip(Back).Zip(group, (row, earlier) => (row, earlier))));
}

internal sealed record Changed(Variable Inner) : Window(Inner, "Change")
{
    internal override string Label => $"change in {Inner.Bracketed()}";

    internal override Binding Binding => Binding.Sum;

    protected override Traced<ColumnData> Along(Selection rows, ColumnData column, int[][] groups) =>
        Places(rows, column)
            .Then(x =>
                Worked(rows, groups.SelectMany(group => group.Skip(1).Zip(group, (row, last) => (row, x[row] - x[last]))))
            );
}

internal sealed record RunningTotal(Variable Inner) : Window(Inner, "RunningTotal")
{
    internal override string Label => $"running total of {Inner.Bracketed()}";

    internal override Binding Binding => Binding.Sum;

    protected override Traced<ColumnData> Along(Selection rows, ColumnData column, int[][] groups) =>
        Numbers(rows, column).Then(x => Worked(rows, groups.SelectMany(group => Totals(x, group)), HoldsCounts(column)));

    private static IEnumerable<(int, double)> Totals(double[] numbers, int[] group)
    {
        var sum = 0.0;
        foreach (var row in group)
            yield return (row, sum += numbers[row]);
    }
}

internal sealed record MovingAverage(Variable Inner, int Width) : Window(Inner, "MovingAverage", Width)
{
    internal override string Label => $"mean of the last {Width} of {Inner.Bracketed()}";

    internal override Binding Binding => Binding.Sum;

    // Each window is summed anew, since a running sum would keep the rounding of a large value that has left it.
    protected override Traced<ColumnData> Along(Selection rows, ColumnData column, int[][] groups) =>
        Numbers(rows, column)
            .Then(x =>
                Worked(
                    rows,
                    groups.SelectMany(group =>
                        group
                            .Skip(Width - 1)
                            .Select(
                                (row, start) => (row, new ArraySegment<int>(group, start, Width).Sum(each => x[each]) / Width)
                            )
                    )
                )
            );
}
