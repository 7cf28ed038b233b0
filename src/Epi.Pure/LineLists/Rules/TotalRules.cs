namespace Epi;

// Rows of counts may be added up with their own totals, as "Both sexes" is with men and women. The reader cannot set such rows
// aside, because they may be the very ones that are wanted.
internal static partial class Rules
{
    private const int MostValues = 1000,
        SampleSize = 2000;

    // With no label to go by, this many digits must agree. Arms of 200, 100 and 100 have only one that could have differed.
    private const int EnoughDigits = 5;

    /// <summary>Looks in each column for values whose rows hold as much of these amounts as other rows do together.</summary>
    private static IEnumerable<Warning> TotalRows(Selection rows, params double[][] amounts)
    {
        var suspects = (long)rows.RowCount * rows.List.Columns.Count > MostCells ? [] : Suspects(rows, amounts);
        var columns = ColumnsAt(rows, suspects).Select(each => (each.Key, Levels: LevelsOf(rows, each.Value, amounts))).ToArray();
        foreach (var (position, levels) in columns)
        {
            var at = rows.Place(new NamedColumn(rows.List.Columns[position]));
            var others = columns
                .Where(other => other.Key != position)
                .SelectMany(other => other.Levels)
                .ToLookup(level => level.Label);
            string[] nested =
            [
                .. levels
                    .Where(level => IsSubtotal(level, levels, others[level.Label]))
                    .Union(OfNeighbors(levels))
                    .Select(level => level.Label),
            ];
            var total = TotalIn(levels);
            if (nested.Any(label => label != total) && nested.Union(total is null ? [] : [total]).ToArray() is var all)
                yield return Warnings.NestedTotals(
                    at,
                    all,
                    string.Join(", ", all.Take(8).Select(label => Literal.Of(label).Code))
                );
            else if (total is not null)
                yield return Warnings.OverlappingRows(at, total, Literal.Of(total).Code);
        }
    }

    // Its name is in another column as the parent of other rows, as a continent's is; or starts their codes, as EL3 does EL30.
    private static bool IsSubtotal(Part whole, Part[] levels, IEnumerable<Part> namesakes)
    {
        var within = Array.FindAll(levels, level =>
            level.Label.Length > whole.Label.Length && level.Label.StartsWith(whole.Label, StringComparison.Ordinal)
        );
        var children = Array.FindAll(within, level => level.Label.Length == within.Min(each => each.Label.Length));
        return whole.Label.Any(char.IsLetter)
            && (
                namesakes.Any(parent =>
                    parent.Rows > whole.Rows
                    && parent.First != whole.First
                    && Digits(whole, [parent]) >= 2
                    && whole.Sums.Zip(parent.Sums, Totals.Fit).All(fit => fit >= SumFit.Near)
                ) || (children.Length > 1 && Digits(whole, children) >= 3)
            );
    }

    // A subtotal stands just above or below its parts. Among many values, more digits must agree before it is no chance.
    private static IEnumerable<Part> OfNeighbors(Part[] levels)
    {
        Part[] inOrder = [.. levels.OrderBy(level => level.First)];
        bool Sums(Part whole, IEnumerable<Part> beside)
        {
            var left = whole.Sums.Sum();
            Part[] parts = [.. beside.TakeWhile(part => (left -= part.Sums.Sum()) >= 0)];
            return parts.Length > 1
                && whole.Sums.Select((sum, k) => sum == parts.Sum(part => part.Sums[k])).All(same => same)
                && Digits(whole, parts) >= EnoughDigits + (levels.Length > 30 ? 2 : 0);
        }

        return inOrder.Where(
            (whole, i) =>
                Sums(whole, inOrder.Skip(i + 1)) || Sums(whole, Enumerable.Range(1, i).Select(back => inOrder[i - back]))
        );
    }

    private static int Digits(Part whole, IEnumerable<Part> parts, int times = 1) =>
        whole
            .Sums.Select((sum, k) => sum > 0 ? AgreeingDigits(sum, Totals.Fit(times * sum, parts.Sum(part => part.Sums[k]))) : 0)
            .Sum();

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

    // The values that have any of the amounts, largest first.
    private static Part[] LevelsOf(Selection rows, ColumnData column, double[][] amounts)
    {
        // A column of the amounts themselves has its largest value on the same rows as the totals, and names nothing.
        var values = column.Values;
        if (values.Count > MostValues || amounts.Any(amount => amount.SequenceEqual(column.ForEachRow(values.Numbers))))
            return [];
        var (sums, counts, firsts) = (
            values.ForEach(_ => new double[amounts.Length]),
            new int[values.Count],
            new int[values.Count]
        );
        for (var row = rows.RowCount - 1; row >= 0; row--)
        {
            if (rows.Chosen(row) != Truth.Yes)
                continue;
            var value = column.Codes[row];
            (counts[value], firsts[value]) = (counts[value] + 1, row);
            for (var k = 0; k < amounts.Length; k++)
                sums[value][k] += amounts[k][row] > 0 ? amounts[k][row] : 0;
        }

        return
        [
            .. values
                .Present.Where(value => sums[value].Sum() > 0)
                .GroupBy(value => Notation.Key(values.Shown(value)))
                .Select(same => new Part(
                    values.Shown(same.First()),
                    [.. amounts.Select((_, k) => same.Sum(value => sums[value][k]))],
                    same.Sum(value => counts[value]),
                    firsts[same.First()]
                ))
                .OrderByDescending(level => level.Sums.Sum()),
        ];
    }

    // The plainer the label, the less is asked of the sums. Parts may leave out the unknown, or overlap as regions and towns do.
    private static string? TotalIn(Part[] levels)
    {
        if (levels is not [var whole, _, _, ..])
            return null;
        var least = Totals.IsEveryone(whole.Label, surely: true) ? SumFit.Covering : SumFit.Near;
        var isTotal = Totals.IsEveryone(whole.Label)
            ? whole.Sums.Where((sum, k) => sum > 0 && Totals.Fit(sum, levels[1..].Sum(level => level.Sums[k])) >= least).Any()
            : Digits(whole, levels[1..]) >= EnoughDigits
                || (
                    levels[1].Sums.Sum() < 0.9 * whole.Sums.Sum()
                    && Enumerable.Range(2, 2).Any(times => Digits(whole, levels[1..], times) > EnoughDigits)
                );
        return isTotal ? whole.Label : null;
    }

    // Populations are often rounded one by one, so sums that are nearly the same count too, for three digits at most.
    private static int AgreeingDigits(double whole, SumFit fit) =>
        fit < SumFit.Rounded
            ? 0
            : Math.Min(Literals.Number(Math.Round(whole)).TrimEnd('0').Length, fit == SumFit.Exact ? int.MaxValue : 3);

    /// <summary>One value of a column: its sum of each amount, how many rows hold it, and the first of them.</summary>
    private sealed record Part(string Label, double[] Sums, int Rows, int First);
}
