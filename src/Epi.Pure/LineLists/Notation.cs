using System.Globalization;

namespace Epi;

/// <summary>How names, missing values, answers and numbers are written in a line list.</summary>
internal static class Notation
{
    private static readonly string[] Missing = ["", "NA", "N/A", "NaN", "NULL", "."];
    private static readonly string[] Yes = ["y", "yes", "t", "true"];
    private static readonly string[] No = ["n", "no", "f", "false"];

    /// <summary>Whether two names or values match, whatever their case and outer spaces.</summary>
    public static bool Same(ReadOnlySpan<char> a, ReadOnlySpan<char> b) => a.Trim().Equals(b.Trim(), StringComparison.OrdinalIgnoreCase);

    public static bool IsMissing(ReadOnlySpan<char> text) => Among(Missing, text);

    public static bool? YesOrNo(ReadOnlySpan<char> text) =>
        Among(Yes, text) ? true : Among(No, text) ? false : Number(text) switch { 1 => true, 0 => false, _ => null };

    /// <summary>The finite number that the text spells, or NaN.</summary>
    public static double Number(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : double.NaN;

    private static bool Among(string[] words, ReadOnlySpan<char> text)
    {
        foreach (var word in words)
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase)) return true;
        return false;
    }
}
