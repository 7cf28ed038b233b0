using System.Globalization;
using System.Text;
using UtfUnknown;

namespace Epi.Host.Files;

/// <summary>
/// Names and guesses code pages. A line list may hold only a few words outside ASCII, too few for UTF.Unknown, so
/// Western and Greek text are told by their spelling first.
/// </summary>
internal static class CodePages
{
    private const int Western = 1252,
        Greek = 1253,
        MacRoman = 10000,
        Dos = 850;
    private const string CommonAccents = "éèêàâçôîïùûüöäßñáíóúãõìòëÉÈÀÇÖÄÜÑ";

    public static Encoding? Named(string name)
    {
        var plain = name.Trim().ToUpperInvariant() switch
        {
            "UTF8" or "UTF-8-SIG" or "UTF-8-BOM" => "utf-8",
            "UTF16" => "utf-16",
            ['C', 'P', .. var number] => number,
            var other => other,
        };
        try
        {
            return int.TryParse(plain, NumberStyles.None, CultureInfo.InvariantCulture, out var page) && page > 0
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(plain) ?? Encoding.GetEncoding(plain);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static Encoding Guess(ReadOnlySpan<byte> sample)
    {
        // An accented letter sits among ASCII letters. The letters of another script sit among each other.
        var (amongAscii, amongOwn) = (0, 0);
        for (var i = 0; i < sample.Length; i++)
        {
            if (sample[i] < 0x80)
                continue;
            var (before, after) = (i > 0 ? sample[i - 1] : 0, i + 1 < sample.Length ? sample[i + 1] : 0);
            if (before >= 0x80 && after >= 0x80)
                amongOwn += 2;
            else if (char.IsAsciiLetter((char)before) || char.IsAsciiLetter((char)after))
                amongAscii++;
            else if (before >= 0xB8 || after >= 0xB8)
                amongOwn++;
        }

        var bytes = sample.ToArray();
        if (amongAscii >= amongOwn && !HasGreekInitials(bytes))
            return new[] { Western, MacRoman, Dos }
                .Select(Page)
                .MaxBy(page => page.GetString(bytes).Count(CommonAccents.Contains))!;
        var greekShare = GreekShare(Page(Greek).GetString(bytes));
        return greekShare >= 0.85 ? Page(Greek) : Detected(bytes) ?? Page(greekShare >= 0.4 ? Greek : Western);
    }

    private static Encoding Page(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    // Cells of Ν and Ο alone, which as Western text would be Í and Ï.
    private static bool HasGreekInitials(byte[] bytes) =>
        bytes.Contains((byte)0xCD) && bytes.Contains((byte)0xCF) && bytes.All(b => b is < 0x80 or 0xCD or 0xCF);

    /// <summary>The share of the words outside ASCII that end as Greek words do, with ς only at the end.</summary>
    private static double GreekShare(string text)
    {
        var words = new string([.. text.Select(c => char.IsAscii(c) ? ' ' : c)])
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word.Length > 2)
            .Distinct()
            .ToArray();
        return words is []
            ? 1
            : words.Average(word =>
                word.All(Notation.IsGreek)
                && !word[..^1].Contains('ς')
                && !word.Skip(1).Any(c => char.IsUpper(c) && word.Any(char.IsLower))
                && (word[^1] == 'ς' || "ΑΕΗΙΟΥΩΝΣ".Contains(Notation.Key(word)[^1]))
                && word[^1] != 'σ'
                    ? 1
                    : 0
            );
    }

    // In trials its right guesses had a confidence over 0.5, and its wrong ones 0.25 or less.
    private static Encoding? Detected(byte[] bytes) =>
        CharsetDetector.DetectFromBytes(bytes).Detected is { Confidence: > 0.5f, EncodingName: { } name }
            ? name.Equals("iso-8859-7", StringComparison.OrdinalIgnoreCase)
                ? Page(Greek)
                : Named(name)
            : null;
}
