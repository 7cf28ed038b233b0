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
    /// Whether each number of the row is the sum of that column in these rows, and one at least is more than a copy. If
    /// they are only the last <paramref name="part"/> of a long table, to be no less than their sum is enough.
    /// </summary>
    public static bool AreSums(SheetRow row, List<SheetRow> rows, bool part)
    {
        var label = LabelIn(row);
        var isPlain = label >= 0 && Label(row[label]) == TotalsLabel.Plain;
        // Before the label there may be the name of a group, but nobody's own code.
        if (row.Columns.Any(column => column < label && !rows.Exists(other => Notation.Same(other[column], row[column]))))
            return false;

        var found = false;
        foreach (var column in row.Columns.Where(column => row.Kind(column) == CellKind.Number))
        {
            var terms = rows.Select(other => Term(other, column)).Where(double.IsFinite).ToArray();
            if (terms is [])
                continue;
            var (total, sum) = (Numeral.Of(row[column]), terms.Sum());
            var leeway = terms.All(double.IsInteger) ? 0 : 1e-5 * Math.Abs(sum);
            bool IsSum(double value) => part ? value >= sum : Math.Abs(value - sum) <= leeway;
            if (IsSum(total.Value) || (total.Doubtful && IsSum(1000 * total.Value)))
                found |= sum > terms.Max() + leeway && sum < LargestSum;
            else if (!isPlain || !IsOverall(total.Value, terms))
                return false;
        }

        return found;
    }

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
        !terms.Append(value).All(double.IsInteger)
        && ((terms.Min() <= value && value <= terms.Max()) || Math.Abs(value - terms.Sum()) <= 0.01 * value);
}
