namespace Epi;

/// <summary>How names, words and missing values are written in a line list.</summary>
internal static class Notation
{
    private const int LongestMissing = 7;
    private const string GreekAccented = "ΆΈΉΊΌΎΏΪΫΐΰς",
        GreekPlain = "ΑΕΗΙΟΥΩΙΥΙΥΣ";

    // As R, pandas, Stata, SQL dumps, SPSS and Excel in several languages write it.
    private static readonly string[] Missing =
    [
        "NA",
        "N/A",
        "NaN",
        "NULL",
        "<NA>",
        "NaT",
        "\\N",
        "#NULL!",
        "#N/A",
        "#NV",
        "#N/D",
        "#Δ/Υ",
    ];

    /// <summary>Whether two names or values match, whatever their case, spaces and Unicode form.</summary>
    public static bool Same(ReadOnlySpan<char> a, ReadOnlySpan<char> b) =>
        IsOneAsciiWord(a) && IsOneAsciiWord(b) ? a.Equals(b, StringComparison.OrdinalIgnoreCase) : Key(a) == Key(b);

    /// <summary>
    /// The one spelling of all texts that are the <see cref="Same"/>. Greek loses its accents, as it does in capitals.
    /// </summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var c in Normal(text, NormalizationForm.FormKC))
        {
            if (char.IsWhiteSpace(c))
                key.Append(key is [.., not ' '] ? " " : "");
            else if (char.IsAscii(c))
                key.Append(char.IsAsciiLetterLower(c) ? (char)(c - 32) : c);
            else if (!IsUnseen(c))
                key.Append(Capital(c));
        }

        return key.ToString().TrimEnd();
    }

    /// <summary>As <see cref="Key"/>, with no accents in any script.</summary>
    public static string Folded(ReadOnlySpan<char> text) =>
        Ascii.IsValid(text)
            ? Key(text)
            : Key(
                Array.FindAll(Normal(text, NormalizationForm.FormD).ToCharArray(), c => c is not (>= '\u0300' and <= '\u036F'))
            );

    /// <summary>
    /// A name without what programs put between its words: "onset date", "Onset_Date" and "onset-date" are one. What
    /// stands between digits stays, and so does a dash at an end, as in "CD4-".
    /// </summary>
    public static string Joined(string name)
    {
        var key = Folded(name);
        bool IsJoint(int i)
        {
            var inside = i > 0 && i + 1 < key.Length;
            if (inside && char.IsDigit(key[i - 1]) && char.IsDigit(key[i + 1]))
                return false;
            return key[i] is ' ' or '_' or '.' || (inside && key[i] is '-' or (>= '‐' and <= '—'));
        }
        return string.Concat(key.Where((_, i) => !IsJoint(i)));
    }

    /// <summary>The text without the spaces and invisible characters around it.</summary>
    public static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> text)
    {
        while (text is [var first, ..] && (char.IsWhiteSpace(first) || IsUnseen(first)))
            text = text[1..];
        while (text is [.., var last] && (char.IsWhiteSpace(last) || IsUnseen(last)))
            text = text[..^1];
        return text;
    }

    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        if (text is [] or ['.'] or ['.', >= 'a' and <= 'z'])
            return true;

        // Eurostat's colon, and any flags that give the reason, as in ": c".
        if (text is [':'] || (text is [':', ' ', .. var flags] && flags.Length <= 4 && !flags.ContainsAnyExceptInRange('@', 'z')))
            return true;
        foreach (var word in Missing)
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        return false;
    }

    public static bool IsMissing(ReadOnlySpan<byte> text) =>
        text.IsEmpty
        || (
            text[0] is (byte)'N' or (byte)'n' or (byte)'.' or (byte)':' or (byte)'#' or (byte)'<' or (byte)'\\'
            && text.Length <= LongestMissing
            && IsMissing(Encoding.UTF8.GetString(text))
        );

    /// <summary>The finite number that the text spells as C# would, or NaN.</summary>
    public static double Number(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : double.NaN;

    public static bool IsGreek(char c) => c is >= 'Ά' and <= 'ώ';

    private static bool IsOneAsciiWord(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('!', '~');

    private static bool IsUnseen(char c) =>
        c is '\0' or '\u001A' or '\u00AD' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF';

    private static char Capital(char c)
    {
        var upper = char.ToUpperInvariant(c);
        var at = GreekAccented.IndexOf(upper);
        return at < 0 ? upper : GreekPlain[at];
    }

    /// <summary>Unicode's normal forms. In a browser .NET lacks the compatibility ones, so the page sets JavaScript's.</summary>
    public static Func<string, NormalizationForm, string> Normalize { get; set; } = (text, form) => text.Normalize(form);

    // Normalize throws on half of a surrogate pair and on U+FFFE.
    private static string Normal(ReadOnlySpan<char> text, NormalizationForm form) =>
        Ascii.IsValid(text)
            ? text.ToString()
            : Normalize(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text.ToArray())).Replace('\uFFFE', '\uFFFD'), form);
}
