using System.Text.RegularExpressions;

namespace Epi;

/// <summary>The same cuts give the band "20-39" of whole numbers, and "20 to &lt;40" of others. They are one value.</summary>
internal static partial class BandName
{
    /// <summary>A <see cref="Notation.Folded"/> text as it is, or the name of its band among whole numbers.</summary>
    public static string Whole(string folded)
    {
        if (!folded.Contains('<') || Open().Match(folded) is not { Success: true } match)
            return folded;
        double End(int group) => double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        return End(1) < End(2) ? Notation.Folded(Words.Band(End(1), End(2))) : folded;
    }

    [GeneratedRegex("^([0-9]{1,9}) TO ?< ?([0-9]{1,9})$")]
    private static partial Regex Open();
}
