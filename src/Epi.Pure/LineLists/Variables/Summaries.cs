namespace Epi;

/// <summary>A variable whose value in a row comes from the rows of its group: those that <c>By</c> gave, or else the whole list.</summary>
internal abstract record OverGroup(Variable Inner) : Formula
{
    internal sealed override IEnumerable<Variable> Parts => [Inner];

    internal sealed override bool UsesAllRows => true;

    internal sealed override Traced<ColumnData> Evaluate(Selection rows)
    {
        var all = rows.Everyone;
        int[][] groups = all.Groups is { } keys
            ? [.. all.InOrder.Where(row => keys.Codes[row] >= 0).GroupBy(row => keys.Codes[row]).Select(group => group.ToArray())]
            : [all.InOrder];
        return Inner.Evaluate(all).Then(column => Over(all, column, groups));
    }

    /// <summary>Each row's number; for dates, in days, with any time of day as a fraction.</summary>
    protected Traced<double[]> Places(Selection rows, ColumnData column) =>
        column.Values.LooksLikeDates
            ? rows.AsDates([Inner], [column])
                .Then(dates =>
                    dates[0].HasClock
                        ? rows.OnOneScale([Inner], dates)
                            .To(times => Array.ConvertAll(times[0], time => time / Moment.SecondsInDay))
                        : dates[0].Days
                )
            : Numbers(rows, column);

    protected Traced<double[]> Numbers(Selection rows, ColumnData column) =>
        rows.AsNumbers(Inner, column).To(read => read.ForEachRow(read.Values.Numbers));

    /// <summary>A column of these numbers, which is missing in every row that is given none.</summary>
    protected Traced<ColumnData> Worked(Selection rows, IEnumerable<(int Row, double Value)> values, bool areCounts = false)
    {
        var numbers = new double[rows.RowCount + 1];
        Array.Fill(numbers, double.NaN);
        foreach (var (row, value) in values)
            numbers[row] = double.IsNaN(value) ? value : OrUndefined(value);
        return Finished(rows, ColumnData.OfNumbers(numbers) with { IsCounts = areCounts });
    }

    /// <summary>A column in which each of these rows has the value of another, or none for −1.</summary>
    protected static ColumnData Copied(ColumnData column, IEnumerable<(int Row, int From)> sources)
    {
        var from = new int[column.RowCount];
        Array.Fill(from, -1);
        foreach (var (row, source) in sources)
            from[row] = source;
        return column.Gathered(from);
    }

    protected static bool HoldsCounts(ColumnData column) => column.IsCounts || column.Values.Kind == ColumnKind.YesNo;

    /// <summary>Each group is its chosen rows, in the list's order.</summary>
    protected abstract Traced<ColumnData> Over(Selection rows, ColumnData column, int[][] groups);
}

internal enum Summarizing
{
    Sum,
    Mean,
    Median,
    Min,
    Max,
    First,
    Last,
}

/// <summary>One value for each group, from the values that are known. A weighted row counts so many times.</summary>
internal sealed record Summary(Variable Inner, Summarizing How) : OverGroup(Inner)
{
    internal override string Label => $"{How.ToString().ToLowerInvariant()}({Inner.Label})";

    internal override string Code => $"{Inner.Code}.{How}()";

    protected override Traced<ColumnData> Over(Selection rows, ColumnData column, int[][] groups)
    {
        var known = Array.ConvertAll(groups, group => Array.FindAll(group, row => !column.Values.IsMissing(column.Codes[row])));
        IEnumerable<(int, T)> Each<T>(Func<int[], T> summarize) =>
            groups
                .Zip(known, (group, own) => (Rows: group, Known: own))
                .Where(group => group.Known is not [])
                .SelectMany(group =>
                {
                    var value = summarize(group.Known);
                    return group.Rows.Select(row => (row, value));
                });
        var summary = How switch
        {
            Summarizing.First => Copied(column, Each(own => own[0])),
            Summarizing.Last => Copied(column, Each(own => own[^1])),
            Summarizing.Min => Places(rows, column).To(places => Copied(column, Each(own => own.MinBy(row => places[row])))),
            Summarizing.Max => Places(rows, column).To(places => Copied(column, Each(own => own.MaxBy(row => places[row])))),
            _ => Numbers(rows, column)
                .Then(numbers =>
                    Worked(rows, Each(own => Of(rows, numbers, own)), How == Summarizing.Sum && HoldsCounts(column))
                ),
        };
        var passed = groups.Sum(group => group.Sum(rows.Weight)) - known.Sum(group => group.Sum(rows.Weight));
        return passed == 0 ? summary : summary.And(new() { Receipts = [new(Label, "", "") { PassedOver = passed }] });
    }

    private double Of(Selection rows, double[] numbers, int[] known)
    {
        if (How == Summarizing.Median)
            return Ranked.Of(Array.ConvertAll(known, row => numbers[row]), Array.ConvertAll(known, rows.Weight)).Quantile(1, 2);
        var sum = known.Sum(row => rows.Weight(row) * numbers[row]);
        return double.IsNaN(sum) ? Undefined
            : How == Summarizing.Sum ? sum
            : sum / known.Sum(rows.Weight);
    }
}
