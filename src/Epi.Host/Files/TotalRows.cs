namespace Epi.Host.Files;

/// <summary>Tells rows of totals by their label and by their sums.</summary>
internal static class TotalRows
{
    // Larger numbers are identifiers, and too long to add up exactly.
    private const double LargestSum = 1e15;

    /// <summary>The first cell of the row that is such a label, or -1.</summary>
    public static int LabelIn(SheetRow row)
    {
        for (var column = row.First; column < Math.Min(row.Extent, row.First + 4); column++)
            if (Totals.Label(row[column]) != TotalsLabel.None)
                return column;
        return -1;
    }

    /// <summary>
    /// Whether the row's numbers are the sums of these rows. If they are only the last <paramref name="part"/> of a long
    /// table, to be no less than their sum is enough.
    /// </summary>
    public static bool AreSums(SheetRow row, List<SheetRow> rows, bool part)
    {
        // Before the label there may be the name of a group, but nobody's own code.
        var at = LabelIn(row);
        if (row.Columns.Any(column => column < at && !rows.Exists(other => Notation.Same(other[column], row[column]))))
            return false;

        // The evidence is how many additions come out right. A copy of one number is none.
        var (evidence, hasRates, hasWholeRates) = (0, false, false);
        foreach (var column in row.Columns.Where(column => row.Kind(column) == CellKind.Number))
        {
            var terms = rows.Select(other => Term(other, column)).Where(double.IsFinite).ToArray();
            var total = Numeral.Of(row[column]);
            if (terms is [])
                continue;
            if (IsSum(total.Value, terms, part) || (total.Doubtful && IsSum(1000 * total.Value, terms, part)))
                evidence += Math.Max(0, terms.Count(term => term != 0) - 1);
            else if (at >= 0 && Totals.IsMean(row[at]) && IsNear(total.Value, terms.Average()))
                evidence += terms.Length - 1;
            else if (!IsOverall(total.Value, terms))
                return false;
            else
                (hasRates, hasWholeRates) = (true, hasWholeRates || terms.Append(total.Value).All(double.IsInteger));
        }

        // One addition is too little unless the label is clear: "Total protein" may follow albumin and globulin.
        var isPlain = at >= 0 && Totals.Label(row[at]) == TotalsLabel.Plain;
        var isClear = (isPlain || (at >= 0 && Wording.WordCount(row[at]) == 1)) && !hasWholeRates;
        return (isPlain || !hasRates) && evidence >= (isClear ? 1 : 2);
    }

    private static bool IsSum(double total, double[] terms, bool part) =>
        terms.Sum() < LargestSum && (part ? total >= terms.Sum() : Totals.Fit(total, terms.Sum()) == SumFit.Exact);

    private static bool IsNear(double value, double target) => Totals.Fit(value, target) >= SumFit.Near;

    // Under answers or words, a total counts the yeses or the rows.
    private static double Term(SheetRow row, int column) =>
        row.Kind(column) switch
        {
            CellKind.Number => Numeral.Of(row[column]).Value,
            CellKind.Answer => AnswerWords.Anywhere(row[column]) == true ? 1 : 0,
            CellKind.Text when row.Count(CellKind.Number) == 0 => 1,
            _ => double.NaN,
        };

    // A rate or a mean of all lies among those of the parts, and shares that were rounded come to nearly their total.
    private static bool IsOverall(double value, double[] terms) =>
        (terms.Min() <= value && value <= terms.Max()) || IsNear(value, terms.Sum());
}
