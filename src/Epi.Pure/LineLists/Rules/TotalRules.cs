namespace Epi;

// Rows of counts may be added up with their own totals, as "Both sexes" is with men and women. The reader cannot set such rows
// aside, because they may be the very ones that are wanted.
internal static partial class Rules
{
    // A second pass over a very large file is too long a wait.
    private const long MostCells = 5_000_000;
    private const int MostValues = 1000,
        SampleSize = 2000;

    // With no label to go by, this many digits must agree. Arms of 200, 100 and 100 have only one that could have differed.
    private const int EnoughDigits = 5;

    /// <summary>Looks for a value of each column whose rows hold as much of these amounts as all the other rows together.</summary>
    private static IEnumerable<Warning> TotalRows(Selection rows, params double[][] amounts)
    {
        var list = rows.List;
        var suspects = (long)rows.RowCount * list.Columns.Count > MostCells ? [] : Suspects(rows, amounts);
        foreach (var position in list.Step.ReadSources(suspects).IsFail ? [] : suspects)
        {
            var read = list.Step.Column(position, rows.State.Chosen);
            if (read.IsSuccess && TotalIn(rows, read.Unwrap(), amounts) is { } total)
                yield return Warnings.OverlappingRows(
                    rows.Place(new NamedColumn(list.Columns[position])),
                    total,
                    Literal.Of(total).Code
                );
        }
    }

    // Totals hold half of all that is counted, so a sample that is drawn by the amounts shows which columns are worth reading.
    private static int[] Suspects(Selection rows, double[][] amounts)
    {
        var (list, source) = (rows.List, rows.List.Step.Origin.Source);
        var drawn = Array.ConvertAll(amounts, amount => DrawnBy(rows, amount));
        int[] sample = [.. drawn.SelectMany(each => each).Distinct().Order()];
        if (rows.RowCount <= 5 * SampleSize || source?.InRows(source.Names.Positions, sample) is not { IsSuccess: true } few)
            return list.Step.Names.Positions;

        bool MayHoldTotals(ColumnData column) =>
            drawn.Any(each =>
                each.CountBy(row => column.Codes[Array.BinarySearch(sample, row)])
                    .Where(level => !column.Values.IsMissing(level.Key))
                    .OrderByDescending(level => level.Value)
                    .ToArray()
                    is [var top, _, ..] levels
                && (
                    Totals.IsEveryone(column.Values.Shown(top.Key))
                    || Math.Abs((2.0 * top.Value / levels.Sum(level => level.Value)) - 1) < (levels.Length > 2 ? 0.15 : 0)
                )
            );
        return Array.FindAll(list.Step.Names.Positions, position =>
            source.Names.Named(list.Columns[position]) is not [var own] || MayHoldTotals(few.Unwrap()[own])
        );
    }

    // Each row is drawn about as often as its share of the amount says. The draws are the same in every run.
    private static int[] DrawnBy(Selection rows, double[] amount)
    {
        var (reached, sum, draws) = (new double[rows.RowCount], 0.0, new Draws(1));
        for (var row = 0; row < reached.Length; row++)
            reached[row] = sum += rows.Chosen(row) == Truth.Yes && amount[row] > 0 ? amount[row] : 0;
        return sum == 0
            ? []
            :
            [
                .. Enumerable
                    .Range(0, SampleSize)
                    .Select(i => ~Array.BinarySearch(reached, sum * (i + draws.Uniform()) / SampleSize))
                    .Where(row => row >= 0 && row < reached.Length),
            ];
    }

    private static string? TotalIn(Selection rows, ColumnData column, double[][] amounts)
    {
        // A column of the amounts themselves has its largest value on the same rows as the totals, and names nothing.
        var values = column.Values;
        if (values.Count > MostValues || amounts.Any(amount => amount.SequenceEqual(column.ForEachRow(values.Numbers))))
            return null;
        var sums = values.ForEach(_ => new double[amounts.Length]);
        for (var row = 0; row < rows.RowCount; row++)
        {
            for (var k = 0; k < amounts.Length && rows.Chosen(row) == Truth.Yes; k++)
                sums[column.Codes[row]][k] += amounts[k][row] > 0 ? amounts[k][row] : 0;
        }

        var levels = values
            .Present.Where(value => sums[value].Sum() > 0)
            .GroupBy(value => Notation.Key(values.Shown(value)))
            .Select(same =>
                (Label: values.Shown(same.First()), Sums: amounts.Select((_, k) => same.Sum(value => sums[value][k])).ToArray())
            )
            .OrderByDescending(level => level.Sums.Sum())
            .ToArray();
        if (levels is not [var (label, largest), _, _, ..])
            return null;

        // The plainer the label, the less is asked of the sums. Parts may leave out the unknown, or overlap as regions and towns do.
        var fits = largest
            .Select((whole, k) => (Whole: whole, Fit: Totals.Fit(whole, levels.Skip(1).Sum(level => level.Sums[k]))))
            .Where(sum => sum.Whole > 0)
            .ToArray();
        if (Totals.IsEveryone(label))
            return fits.Any(sum => sum.Fit >= (Totals.IsEveryone(label, surely: true) ? SumFit.Covering : SumFit.Near))
                ? label
                : null;
        return fits.Sum(sum => AgreeingDigits(sum.Whole, sum.Fit)) >= EnoughDigits ? label : null;
    }

    // Populations are often rounded one by one, so sums that are nearly the same count too, for three digits at most.
    private static int AgreeingDigits(double whole, SumFit fit) =>
        fit < SumFit.Rounded
            ? 0
            : Math.Min(Literals.Number(Math.Round(whole)).TrimEnd('0').Length, fit == SumFit.Exact ? int.MaxValue : 3);
}
