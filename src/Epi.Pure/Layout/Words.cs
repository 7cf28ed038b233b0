namespace Epi;

/// <summary>Small pieces of English.</summary>
internal static class Words
{
    private const int LongestQuote = 40;

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string last = "and") =>
        items.ToArray() switch
        {
            [] => "",
            [var one] => one,
            [.. var first, var final] => $"{string.Join(", ", first)} {last} {final}",
        };

    /// <summary>"a, b, c and 4 more".</summary>
    public static string Some(IReadOnlyCollection<string> items, int most) =>
        items.Count <= most ? List(items) : $"{string.Join(", ", items.Take(most))} and {items.Count - most} more";

    /// <summary>As <see cref="Some"/>, with each item in quotes.</summary>
    public static string SomeQuoted(IEnumerable<string> items, int most) => Some([.. items.Select(item => Quote(item))], most);

    /// <summary>
    /// A range that is closed on the left: "&lt;5", "5-9", "10+", or "5 to &lt;10" where values need not be whole.
    /// </summary>
    public static string Band(double? from, double? to, bool whole = true) =>
        (from, to) switch
        {
            (null, { } end) => $"<{Digits.Short(end)}",
            ({ } start, null) => $"{Digits.Short(start)}+",
            ({ } start, { } end) when whole && start >= 0 => end - start == 1
                ? Digits.Short(start)
                : $"{Digits.Short(start)}-{Digits.Short(end - 1)}",
            _ => $"{Digits.Short(from ?? 0)} to <{Digits.Short(to ?? 0)}",
        };

    /// <summary>The bands below, between and above these cuts.</summary>
    public static string[] Bands(double[] cuts, bool whole) =>
        [
            .. Enumerable
                .Range(0, cuts.Length + 1)
                .Select(i => Band(i > 0 ? cuts[i - 1] : null, i < cuts.Length ? cuts[i] : null, whole)),
        ];

    public static double? AsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length <= LongestQuote
            ? $"\"{text}\""
            : $"\"{text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)]}…\"";

    /// <summary>The candidate that takes the fewest slips of typing to reach, whatever its case, and how many.</summary>
    public static (string Word, int Slips)? Nearest(string word, IEnumerable<string> candidates) =>
        candidates
            .OrderByDescending(candidate => Head(candidate).AsSpan().CommonPrefixLength(Head(word)))
            .Select(candidate => ((string Word, int Slips)?)(candidate, Slips(Head(word), Head(candidate))))
            .MinBy(pair => pair?.Slips);

    private static string Head(string text) => text[..Math.Min(text.Length, 100)].ToUpperInvariant();

    // Edit distance, with two swapped neighbors as one slip.
    private static int Slips(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }
                var droppedOrAdded = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var keptOrChanged = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(droppedOrAdded, keptOrChanged);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
