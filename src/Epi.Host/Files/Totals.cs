namespace Epi.Host.Files;

/// <summary>Tells rows of totals by their label and by their sums.</summary>
internal static class Totals
{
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

    /// <summary>Whether the text is such a label: true if it plainly is, false if it may be, null if not.</summary>
    public static bool? Label(string cell)
    {
        if (cell.Length is < 3 or > 60 || !char.IsLetter(cell[0]))
            return null;
        var words = Notation.Folded(cell).Split([' ', ':', '(', '=', '.'], 3, StringSplitOptions.RemoveEmptyEntries);
        bool In(string list, int i) => i < words.Length && list.Contains($" {words[i]} ", StringComparison.Ordinal);
        return In(Plain, 0) || (In(Before, 0) && In(Plain, 1)) ? true
            : In(Doubtful, 0) && words.Length == 1 ? false
            : null;
    }

    /// <summary>The first cell of the row that is such a label, or -1.</summary>
    public static int LabelIn(SheetRow row)
    {
        for (var column = row.First; column < Math.Min(row.Extent, row.First + 4); column++)
            if (Label(row[column]) is not null)
                return column;
        return -1;
    }

    /// <summary>
    /// Whether each number of the row is the sum of that column in these rows, and one at least is more than a copy. If
    /// they are only the last <paramref name="part"/> of a long table, to be no less than their sum is enough.
    /// </summary>
    public static bool AreSums(SheetRow row, List<SheetRow> rows, bool part)
    {
        var found = false;
        for (var column = row.First; column < row.Extent; column++)
        {
            if (row.Kind(column) != CellKind.Number)
                continue;
            var terms = rows.Select(other => Numeral.Of(other[column]).Value).Where(double.IsFinite).ToArray();
            if (terms is [])
                continue;
            var (numeral, sum) = (Numeral.Of(row[column]), terms.Sum());
            bool Fits(double total) => part ? total >= sum : Math.Abs(total - sum) <= 1e-5 * Math.Abs(sum);
            if (!Fits(numeral.Value) && !(numeral.Doubtful && Fits(1000 * numeral.Value)))
                return false;
            found |= sum > terms.Max();
        }

        return found;
    }
}
