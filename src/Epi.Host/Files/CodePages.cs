using UtfUnknown;

namespace Epi.Host.Files;

/// <summary>
/// Names and guesses code pages. A line list may hold only a few words outside ASCII, too few for UTF.Unknown, so each
/// likely page is tried first, and the one that gives the best <see cref="Spelling"/> wins.
/// </summary>
internal static class CodePages
{
    private const int MostCells = 2000;
    private const double Sure = 0.9;

    // These are told surely from a few words. Of equals, the first wins.
    private static readonly Candidate[] Usual =
    [
        new(1252, 1, Spelling.Western),
        new(1253, 1, Spelling.Greek),
        new(28597, 1, Spelling.Greek),
    ];

    private static readonly Candidate[] Others =
    [
        new(1250, 0.85, Spelling.Latin("ąćęłńóśźż")),
        new(1250, 0.85, Spelling.Latin("áäčďéěíĺľňóôŕřšťúůýž")),
        new(1250, 0.85, Spelling.Latin("čćđšž")),
        new(1250, 0.85, Spelling.Latin("ăâîşţ")),
        new(1254, 0.85, Spelling.Latin("çğıİöşüâî")),
        new(1257, 0.8, Spelling.Latin("āąäčēėęģīįķļņõöšūųüž")),
        new(10000, 0.7, Spelling.Western),
        new(850, 0.7, Spelling.Western),
        new(1251, 0.75, Spelling.Cyrillic),
        new(932, 0.95, Spelling.TwoByte(932, (0x81, 0x83), (0x88, 0x98))),
        new(949, 0.9, Spelling.TwoByte(51949, (0xB0, 0xC8))),
        new(936, 0.86, Spelling.TwoByte(20936, (0xA1, 0xA1), (0xA3, 0xA3), (0xB0, 0xD7))),
        new(51932, 0.85, Spelling.TwoByte(51932, (0xA1, 0xA5), (0xB0, 0xCF))),
        new(950, 0.84, Spelling.TwoByte(950, (0xA1, 0xC6))),
    ];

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

    /// <summary>The likeliest page of some text that is not UTF-8, and whether there is little doubt of it.</summary>
    public static (Encoding Page, bool IsSure) Guess(ReadOnlySpan<byte> sample)
    {
        var cells = Encoding.Latin1.GetString(sample).Split('\r', '\n', ',', ';', '\t', '"').Where(cell => !Ascii.IsValid(cell));
        var bytes = Encoding.Latin1.GetBytes(string.Join('\n', cells.Distinct().Take(MostCells)));
        var usual = Best(Usual, bytes);
        if (usual.Score >= Sure)
            return (usual.Page, true);

        var other = Best(Others, bytes);
        var (page, score) = other.Score > usual.Score ? other : usual;
        var detected = Detected(bytes);
        if (detected is not null && detected.GetString(bytes) == page.GetString(bytes))
            return (page, score >= Sure);
        return (score < 0.6 ? detected ?? page : page, false);
    }

    private static (Encoding Page, double Score) Best(Candidate[] candidates, byte[] bytes) =>
        candidates
            .Select(candidate =>
            {
                var page = CodePagesEncodingProvider.Instance.GetEncoding(candidate.Page)!;
                return (Page: page, Score: candidate.Weight * Spelling.Score(page.GetString(bytes), candidate.Script));
            })
            .MaxBy(tried => tried.Score);

    // In trials its right guesses had a confidence over 0.5, and its wrong ones 0.25 or less.
    private static Encoding? Detected(byte[] bytes) =>
        CharsetDetector.DetectFromBytes(bytes).Detected is { Confidence: > 0.5f, EncodingName: { } name } ? Named(name) : null;

    /// <summary>A page, how common it is, and the spelling to expect of it.</summary>
    private sealed record Candidate(int Page, double Weight, Likelihood Script);
}
