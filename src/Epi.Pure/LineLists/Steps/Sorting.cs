namespace Epi;

/// <summary>Puts the rows in the order of some variables, with missing values last. Equal rows stay as they were.</summary>
internal sealed class Sorted(LineList before, Variable[] by, int[] columns) : NextStep(before)
{
    protected override int[] Own => columns;

    public static Validation<Problem, LineList> By(Validation<Problem, LineList> list, IEnumerable<Variable>? variables) =>
        (list, Variable.Several(variables)).Then(
            (l, by) => l.ColumnsOf(by).To(columns => l with { Step = new Sorted(l, by, columns) })
        );

    protected override Validation<Problem, RowState> FindState() =>
        Selection
            .Unweighted(Before, columns)
            .Then(rows =>
                rows.Read(
                    by.Select(variable => variable.Evaluate(rows).Then(column => Ranks(rows, variable, column))).Every(),
                    (read, ranks) =>
                        Checked.Ok(
                            read.Next with
                            {
                                Order = ranks
                                    .Reverse()
                                    .Aggregate(rows.State.Order ?? [.. Enumerable.Range(0, rows.RowCount)], InOrderOf),
                            }
                        )
                )
            );

    // An order that had to be guessed would decide which row Distinct keeps, so it is a problem here.
    private static Traced<RowKeys> Ranks(Selection rows, Variable variable, ColumnData column)
    {
        if (column.Values.LooksLikeDates && column.Values.Moments(rows.Place(variable)).Faults() is [var unordered, ..])
            return unordered;
        if (rows.OpenNumbers(variable, column) is { } open)
            return open;
        var categories = Categories.Of(column.Values);
        return new RowKeys(column.ForEachRow(categories.OfValue), categories.Names.Count).WithBlanks();
    }

    // A counting sort, which is stable. Sorting by the last variable first leaves the first in charge.
    private static int[] InOrderOf(int[] order, RowKeys ranks)
    {
        var next = new int[ranks.Count + 1];
        foreach (var rank in ranks.Codes)
            next[rank + 1]++;
        for (var rank = 1; rank < next.Length; rank++)
            next[rank] += next[rank - 1];
        var sorted = new int[order.Length];
        foreach (var row in order)
            sorted[next[ranks.Codes[row]]++] = row;
        return sorted;
    }
}
