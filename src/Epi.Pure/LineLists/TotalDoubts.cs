namespace Epi;

/// <summary>
/// Warns when rows of counts are added up with their own totals, as "Both sexes" is with men and women. The reader cannot set
/// such rows aside, because they may be the very ones that are wanted.
/// </summary>
internal static class TotalDoubts
{
    // Every column is read for this, which a very large file should not wait for.
    private const long MostCells = 5_000_000;
    private const int MostValues = 1000;

    // With no label to go by, this many digits must agree. Arms of 200, 100 and 100 have only one that could have differed.
    private const int EnoughDigits = 5;

    /// <summary>Looks in each column for a value whose rows hold as much as all the other rows together.</summary>
    /// <param name="rows">The rows that count.</param>
    /// <param name="amounts">What is added up, such as cases and time, with a number for each row.</param>
    public static void WarnOfTotals(this Selection rows, params double[][] amounts)
    {
        var (list, positions) = (rows.List, rows.List.Step.Names.Positions);
        if ((long)rows.RowCount * positions.Length > MostCells || list.Step.ReadSources(positions).IsFail)
            return;
        foreach (var position in positions)
        {
            var read = list.Step.Column(position, rows.State.Chosen);
            if (read.IsFail || TotalIn(rows, read.Unwrap(), amounts) is not { } total)
                continue;
            var column = new NamedColumn(list.Columns[position]);
            var isTotal = $"{column.Code}.Is({Literal.Of(total).Code})";
            rows.Warn(
                new Warning(
                    "overlapping-rows",
                    $"{rows.Place(column)} has {Words.Quote(total)}, whose rows seem to be the totals of the others. If so, everyone "
                        + $"counts twice. Keep only the totals, with Where({isTotal}), or only the rest, with Where({isTotal}.Not())."
                )
            );
        }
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
        return AreTotals(label, [.. largest.Select((whole, k) => (whole, levels.Skip(1).Sum(level => level.Sums[k])))])
            ? label
            : null;
    }

    // The plainer the label, the less is asked of the sums. Parts may leave out the unknown, or overlap as regions and towns do.
    private static bool AreTotals(string label, (double Whole, double Parts)[] sums)
    {
        var shares = sums.Where(sum => sum.Whole > 0).Select(sum => sum.Parts / sum.Whole).ToArray();
        if (BandWords.IsTotal(label, surely: true))
            return shares.Any(share => share >= 0.9);
        return BandWords.IsTotal(label)
            ? shares.Any(share => Math.Abs(share - 1) <= 0.02)
            : sums.Sum(sum => AgreeingDigits(sum.Whole, sum.Parts)) >= EnoughDigits;
    }

    // Populations are often rounded one by one, so sums that are nearly the same count too, for three digits at most.
    private static int AgreeingDigits(double whole, double parts)
    {
        var digits = Digits.Exact(Math.Round(whole)).TrimEnd('0').Length;
        if (whole == parts)
            return digits;
        return Math.Abs(whole - parts) <= 0.002 * whole ? Math.Min(digits, 3) : 0;
    }
}
