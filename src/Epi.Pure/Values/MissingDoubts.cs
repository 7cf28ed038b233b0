using System.Text.RegularExpressions;

namespace Epi;

/// <summary>Finds numbers that look like codes for "unknown", as 99 does among ages of up to 60, or 9 among 0s and 1s.</summary>
internal static partial class MissingDoubts
{
    private const int FewestOthers = 10;
    private const int FewestAlike = 3;

    private const string ForUnknown =
        "|UNK|UNKN|UNKNOWN|NOT KNOWN|NK|DK|DONT KNOW|DO NOT KNOW|NOT SURE|UNSURE|NASK|ASKU|NAVU|NOT ASKED|NOT ANSWERED|NO ANSWER|"
        + "NOT STATED|NOT RECORDED|NOT REPORTED|NOT TESTED|NOT DONE|PENDING|NOT AVAILABLE|NO DATA|NO INFORMATION|MISSING|PREFER NOT TO SAY|PREFER NOT TO ANSWER|?|"
        + "INCONNU|NSP|NE SAIT PAS|UNBEKANNT|KEINE ANGABE|DESCONOCIDO|NO SABE|IGNORADO|NON NOTO|SCONOSCIUTO|ONBEKEND|ΑΓΝΩΣΤΟ|ΔΕΝ ΞΕΡΩ|";

    public static bool IsWordForUnknown(string text) =>
        ForUnknown.Contains(
            $"|{string.Concat(Notation.Folded(text).Where(letter => letter is not ('\'' or '’' or '.')))}|",
            StringComparison.Ordinal
        );

    /// <summary>Whether forms use this number for "unknown" or "refused": 9, 97, 999.9, 88, −1 and the like.</summary>
    public static bool IsUsualCode(double number) => UsualCode().IsMatch(Literals.Number(number));

    /// <summary>The codes, which lie beyond a gap at one end of the numbers, and the range of the rest; or null.</summary>
    /// <param name="numbers">Each value of a column, or NaN.</param>
    /// <param name="rowsHolding">Gives how many rows hold each value.</param>
    public static (double[] Codes, double[] Others)? Find(double[] numbers, Func<long[]> rowsHolding)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var x in numbers)
            (least, most) = (x < least ? x : least, x > most ? x : most);
        if (least >= most || !((least < 0 && IsUsualCode(least)) || IsUsualCode(most)))
            return null;

        double[] sorted = [.. numbers.Where(x => !double.IsNaN(x)).Distinct().Order()];
        double[] gaps = [.. sorted.Skip(1).Select((x, i) => x - sorted[i])];
        var widest = Array.IndexOf(gaps, gaps.Max());
        var (low, high) = (sorted[..(widest + 1)], sorted[(widest + 1)..]);
        var areLow = low.All(x => x < 0 && IsUsualCode(x)) && high[0] >= 0;
        var (codes, others) = areLow ? (low, high) : (high, low);

        // 80 may be a dose, so it is a code only beside 90.
        if (others.Length < 2 || !(areLow || (IsUsualCode(most) && high.All(x => IsUsualCode(x) || x is 7 or 8 or 80))))
            return null;
        var counts = rowsHolding();
        long Rows(Func<double, bool> holds) => counts.Where((_, value) => holds(numbers[value])).Sum();
        var coded = Rows(codes.Contains);
        if (Rows(double.IsFinite) - coded < FewestOthers)
            return null;

        // One row must be a plain 9 or 99, and far out. Several alike need only stand apart.
        var isFar = gaps[widest] >= others[^1] - others[0] && codes.Any(x => Literals.Number(x).Trim('-', '9', '.') == "");
        var isPile = coded >= FewestAlike && gaps[widest] > 3 * (areLow ? gaps[(widest + 1)..] : gaps[..widest]).Max();
        return isFar || isPile ? (codes, others) : null;
    }

    [GeneratedRegex(@"^-?(9|9+[0-9]|77+|88+)(\.9+)?$|^-[1-8]$")]
    private static partial Regex UsualCode();
}
