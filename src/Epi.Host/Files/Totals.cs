namespace Epi.Host.Files;

/// <summary>How plainly a cell labels a row of totals.</summary>
internal enum TotalsLabel
{
    None,

    /// <summary>It may as well be a value: "ALL", or "Total hip replacement".</summary>
    Possible,

    /// <summary>It says no more than "Total" or "Grand total:".</summary>
    Plain,
}

/// <summary>Tells rows of totals by their label and by their sums.</summary>
internal static class Totals
{
    // Larger numbers are identifiers, and too long to add up exactly.
    private const double LargestSum = 1e15;

    private const string Plain =
        " TOTAL TOTALS TOTALE TOTALI TOTAUX TOTALES TOTAIS SUBTOTAL SUBTOTALE SUB-TOTAL SOUS-TOTAL "
        + "ΣΥΝΟΛΟ ΣΥΝΟΛΑ ΑΘΡΟΙΣΜΑ GESAMT INSGESAMT GESAMTSUMME GESAMTERGEBNIS ZWISCHENSUMME SUMME ";

    // These are also names of people, places or levels.
    private const string Doubtful =
        " SUM SUMS SOMME SUMA SOMMA SOMA ALL OVERALL ENSEMBLE MEAN AVERAGE MEDIAN COUNT "
        + "MOYENNE MITTELWERT MEDIA PROMEDIO ERGEBNIS ";

    private const string Means = " MEAN AVERAGE MOYENNE MITTELWERT PROMEDIO ";

    private const string Before = " GRAND SUB SOUS GRAN ΓΕΝΙΚΟ ΜΕΡΙΚΟ ";

    /// <summary>The words that a label of totals can start with, in capitals.</summary>
    public static string[] Starts => (Plain + Doubtful + Before).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static TotalsLabel Label(string cell)
    {
        if (cell.Length is < 3 or > 60 || !char.IsLetter(cell[0]))
            return TotalsLabel.None;

        // What follows a colon or a bracket is a detail, as in "Total (n = 40)".
        var words = Notation.Folded(cell).Split(':', '(', '=')[0].Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries);
        bool In(string list, int i) => i < words.Length && list.Contains($" {words[i]} ", StringComparison.Ordinal);
        var at = In(Before, 0) ? 1 : 0;
        if (In(Plain, at))
            return words.Length == at + 1 ? TotalsLabel.Plain : TotalsLabel.Possible;
        return In(Doubtful, 0) && words.Length == 1 ? TotalsLabel.Possible : TotalsLabel.None;
    }

    /// <summary>The first cell of the row that is such a label, or -1.</summary>
    public static int LabelIn(SheetRow row)
    {
        for (var column = row.First; column < Math.Min(row.Extent, row.First + 4); column++)
            if (Label(row[column]) != TotalsLabel.None)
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
            else if (
                at >= 0
                && Means.Contains($" {Notation.Folded(row[at])} ", StringComparison.Ordinal)
                && IsNear(total.Value, terms.Average())
            )
                evidence += terms.Length - 1;
            else if (!IsOverall(total.Value, terms))
                return false;
            else
                (hasRates, hasWholeRates) = (true, hasWholeRates || terms.Append(total.Value).All(double.IsInteger));
        }

        // One addition is too little unless the label is clear: "Total protein" may follow albumin and globulin.
        var isPlain = at >= 0 && Label(row[at]) == TotalsLabel.Plain;
        var isClear = (isPlain || (at >= 0 && Wording.WordCount(row[at]) == 1)) && !hasWholeRates;
        return (isPlain || !hasRates) && evidence >= (isClear ? 1 : 2);
    }

    private static bool IsSum(double total, double[] terms, bool part)
    {
        var sum = terms.Sum();
        var leeway = terms.All(double.IsInteger) ? 0 : 1e-5 * Math.Abs(sum);
        return sum < LargestSum && (part ? total >= sum : Math.Abs(total - sum) <= leeway);
    }

    private static bool IsNear(double value, double target) => Math.Abs(value - target) <= 0.02 * Math.Abs(value);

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
