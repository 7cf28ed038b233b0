namespace Epi;

/// <summary>How plainly a cell labels a row of totals.</summary>
internal enum TotalsLabel
{
    None,

    /// <summary>It may as well be a value: "ALL", or "Total hip replacement".</summary>
    Possible,

    /// <summary>It says no more than "Total" or "Grand total:".</summary>
    Plain,
}

/// <summary>How well the sum of some parts fits a whole: it is 90% of it or more, within 2%, within 0.2%, or the same.</summary>
internal enum SumFit
{
    None,
    Covering,
    Near,
    Rounded,
    Exact,
}

/// <summary>The words for totals, in capitals without accents, and the test of their sums. The reader and the rules share both.</summary>
internal static class Totals
{
    private const string Plain =
        " TOTAL TOTALS TOTALE TOTALI TOTAUX TOTALES TOTAIS TOTAAL TOTALT SUBTOTAL SUBTOTALE SUB-TOTAL SOUS-TOTAL ΣΥΝΟΛΟ ΣΥΝΟΛΑ "
        + "ΣΥΝΟΛΙΚΑ ΑΘΡΟΙΣΜΑ GESAMT INSGESAMT GESAMTSUMME GESAMTERGEBNIS ZWISCHENSUMME SUMME ZUSAMMEN ";

    // These are also names of people, places or levels.
    private const string Whole = " OVERALL ENSEMBLE EVERYONE ",
        Sums = " ALL SUM SUMS SOMME SUMA SOMMA SOMA ERGEBNIS ";
    private const string Means = " MEAN AVERAGE MOYENNE MITTELWERT PROMEDIO ",
        Summaries = Means + "MEDIAN COUNT MEDIA ";

    // These name a group that may be wanted, so they never make the reader set a row aside.
    private const string Every = " ANY BOTH ΟΛΕΣ ΟΛΟΙ ΟΛΑ TOUS TOUTES ALLE TODAS TODOS TUTTE TUTTI ALLA ";
    private const string Before = " GRAND SUB SOUS GRAN ΓΕΝΙΚΟ ΜΕΡΙΚΟ ";
    private const string OfEveryone =
        Before
        + "AGE AGES GROUP GROUPS SEXES PERSONS PEOPLE POPULATION COMBINED ΟΙ ΗΛΙΚΙΕΣ ΗΛΙΚΙΩΝ LES ALTERSGRUPPEN LAS AS EDADES "
        + "IDADES LE ETA LEEFTIJDEN ALDRAR ";

    /// <summary>The words that a row's <see cref="Label"/> can start with.</summary>
    public static string[] Starts =>
        (Plain + Whole + Sums + Summaries + Before).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static TotalsLabel Label(string cell)
    {
        if (cell.Length is < 3 or > 60 || !char.IsLetter(cell[0]))
            return TotalsLabel.None;

        // What follows a colon or a bracket is a detail, as in "Total (n = 40)".
        var words = Notation.Folded(cell).Split(':', '(', '=')[0].Split([' ', '.'], StringSplitOptions.RemoveEmptyEntries);
        var at = In(Before, words.FirstOrDefault()) ? 1 : 0;
        if (In(Plain, words.ElementAtOrDefault(at)))
            return words.Length == at + 1 ? TotalsLabel.Plain : TotalsLabel.Possible;
        return words is [var only] && In(Whole + Sums + Summaries, only) ? TotalsLabel.Possible : TotalsLabel.None;
    }

    public static bool IsMean(string cell) => In(Means, Notation.Folded(cell));

    /// <summary>Whether a category says no more than "total" or "all ages". A bare "all" is not <paramref name="surely"/> one.</summary>
    public static bool IsEveryone(string label, bool surely = false)
    {
        var words = Notation.Folded(label).Split([' ', '(', ')', ':', '.', '*'], StringSplitOptions.RemoveEmptyEntries);
        bool Has(string list) => words.Any(word => In(list, word));
        return (Has(Plain + Whole) || (Has(Sums + Every) && (!surely || Has(OfEveryone))))
            && words.All(word => In(Plain + Whole + Sums + Every + OfEveryone, word));
    }

    /// <summary>Fractions may each have been rounded, so they are the same a little sooner than whole numbers are.</summary>
    public static SumFit Fit(double whole, double parts) =>
        (Math.Abs(whole - parts) / Math.Abs(whole)) switch
        {
            _ when whole == parts => SumFit.Exact,
            <= 1e-5 when !double.IsInteger(whole) || !double.IsInteger(parts) => SumFit.Exact,
            <= 0.002 => SumFit.Rounded,
            <= 0.02 => SumFit.Near,
            _ => parts >= 0.9 * whole ? SumFit.Covering : SumFit.None,
        };

    private static bool In(string list, string? word) => word is not null && list.Contains($" {word} ", StringComparison.Ordinal);
}
