using System.Text.RegularExpressions;

namespace Epi;

/// <summary>One end of a band as it is written.</summary>
/// <param name="Value">The number.</param>
/// <param name="Step">The size of its last digit: 1 for "24", and 0.1 for "24.9".</param>
/// <param name="IsHeld">Whether the band holds the number itself.</param>
internal readonly record struct BandEnd(double Value, double Step, bool IsHeld)
{
    public static BandEnd Lowest => new(double.NegativeInfinity, 0, true);

    public static BandEnd Highest => new(double.PositiveInfinity, 0, false);

    /// <summary>The next number that could have been written.</summary>
    public double Next => Value + Step;

    public BandEnd Times(double unit) => new(Value * unit, Step * unit, IsHeld);
}

/// <summary>What one label says of its band, read by itself.</summary>
internal sealed partial record BandLabel(BandEnd Low, BandEnd High)
{
    private const int Longest = 80;

    /// <summary>The size of the unit that it names, if any. Its ends have then been multiplied by that.</summary>
    public double? Unit { get; private init; }

    /// <summary>The words that are no part of the band, such as "MEN" in "Men 0-14".</summary>
    public string Rest { get; private init; } = "";

    /// <summary>Whether such words come before the number, outside any brackets, as in "dose 2".</summary>
    public bool HasPrefix { get; private init; }

    /// <summary>Whether it is one number, with no sign of a range.</summary>
    public bool IsSingle { get; private init; }

    /// <summary>Whether it is like "5-10", which does not say whether it holds its upper end.</summary>
    public bool IsPlainRange { get; private init; }

    /// <summary>The label's band, if it is one. Before three digits, <paramref name="thousandsMark"/> is no decimal mark.</summary>
    public static BandLabel? Of(string text, char thousandsMark)
    {
        if (text.Length > Longest || !text.Any(char.IsAsciiDigit))
            return null;
        var plain = Dashes().Replace(Notation.Folded(text), "-").Replace("≤", "<=").Replace("≥", ">=");
        var label = OfBrackets(plain, thousandsMark) ?? OfWords(plain, thousandsMark);
        return label is not null && label.Low.Value <= label.High.Value ? label : null;
    }

    /// <summary>The same label, taken to be in this unit if it names none.</summary>
    public BandLabel In(double unit) => Unit is null ? this with { Low = Low.Times(unit), High = High.Times(unit) } : this;

    // As R and pandas write them: "[5,15)", "(1e+03, 5e+03]", "[80,Inf)". In France the brackets turn outward: "[5;15[".
    private static BandLabel? OfBrackets(string text, char thousandsMark)
    {
        var match = Bracketed().Match(text);
        if (!match.Success)
            return null;
        var inside = match.Groups["inside"].Value;
        var (holdsLow, holdsHigh) = (match.Groups["open"].Value == "[", match.Groups["close"].Value == "]");
        var separators = Enumerable.Range(1, inside.Length - 1).Where(at => inside[at] is ';' or ',' or '-');
        var likeliestFirst = separators
            .OrderBy(at => inside[at] != ';')
            .ThenBy(at => !inside[at..].StartsWith(", ", StringComparison.Ordinal));
        foreach (var at in likeliestFirst)
        {
            // "(5-9)" is only a range in brackets.
            if (inside[at] == '-' && holdsLow == holdsHigh)
                continue;
            var (low, high) = (EndOf(inside[..at], thousandsMark), EndOf(inside[(at + 1)..], thousandsMark));
            if (low?.Value < high?.Value)
            {
                var label = new BandLabel(low.Value with { IsHeld = holdsLow }, high.Value with { IsHeld = holdsHigh });
                var (before, after) = (BandWords.Of(match.Groups["before"].Value), BandWords.Of(match.Groups["after"].Value));
                return label.Worded(before, after, after);
            }
        }

        return null;
    }

    private static BandLabel? OfWords(string text, char thousandsMark)
    {
        var numbers = Numbers().Matches(text);
        if (numbers.Count is not (1 or 2))
            return null;
        var (first, last) = (numbers[0], numbers[^1]);
        if (EndOf(first.Value, thousandsMark) is not { } low || EndOf(last.Value, thousandsMark) is not { } high)
            return null;
        var before = BandWords.Of(text[..first.Index]);
        var after = BandWords.Of(text[(last.Index + last.Length)..]);
        if (numbers.Count == 1)
            return OneEnded(low, before, after).Worded(before, after, after);

        var between = BandWords.Of(text[(first.Index + first.Length)..last.Index]);
        if (!between.Joins)
            return null;
        var holdsHigh = !between.SaysBelow || between.EndsWithEqual;
        var range = new BandLabel(low with { IsHeld = !before.SaysAbove || before.SaysEqual }, high with { IsHeld = holdsHigh })
        {
            IsPlainRange = !between.SaysBelow && !before.SaysAbove,
        };
        return range.Worded(before, between, after);
    }

    private static BandLabel OneEnded(BandEnd end, BandWords before, BandWords after)
    {
        // "No more than 5" is "5 or less".
        if (before.SaysBelow || before.SaysAbove)
        {
            var held = end with { IsHeld = before.SaysEqual || before.SaysNot };
            return before.SaysBelow != before.SaysNot ? new(BandEnd.Lowest, held) : new(held, BandEnd.Highest);
        }

        if (after.SaysAndOver || before.SaysFrom)
            return new(end, BandEnd.Highest);
        return after.SaysAndUnder || before.SaysUpTo ? new(BandEnd.Lowest, end) : new(end, end) { IsSingle = true };
    }

    private static BandEnd? EndOf(string written, char thousandsMark)
    {
        var text = written.Replace(" ", "").Replace("'", "");
        if (text.TrimStart('-', '+') is "INF" or "∞")
            return text[0] == '-' ? BandEnd.Lowest : BandEnd.Highest;

        var mark = text.LastIndexOfAny(['.', ',']);
        var decimals = mark < 0 ? 0 : text.Length - mark - 1;
        var marksThousands =
            decimals == 3 && text.TrimStart('-')[0] != '0' && (text[mark] == thousandsMark || text.IndexOf(text[mark]) < mark);
        if (mark >= 0)
            text = text[..mark].Replace(".", "").Replace(",", "") + (marksThousands ? "" : ".") + text[(mark + 1)..];
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        var step = marksThousands || text.Contains('E') ? 1 : Math.Pow(10, -decimals);
        return isNumber && double.IsFinite(value) ? new(value, step, IsHeld: true) : null;
    }

    // Each end may have a unit of its own, as in "6 months to 4 years".
    private BandLabel Worded(BandWords before, BandWords afterLow, BandWords afterHigh)
    {
        var highUnit = afterHigh.Unit ?? afterLow.Unit;
        var lowUnit = afterLow.Unit ?? highUnit;
        return this with
        {
            Low = Low.Times(lowUnit ?? 1),
            High = High.Times(highUnit ?? 1),
            Unit = highUnit,
            Rest = string.Join(' ', before.Rest.Concat(afterHigh.Rest)),
            HasPrefix = before.Rest.Length > 0 && !before.OpensBracket,
        };
    }

    [GeneratedRegex("[‐‑‒–—―−~〜]|\\.\\.+")]
    private static partial Regex Dashes();

    // A dash is a minus sign only where it cannot join two things: at the start, after a sign, or after "to" or "under".
    [GeneratedRegex(
        @"(?:(?<=^|[<>=(\[-]\s*|\b(?:TO|BIS|A|AND|THAN|UNDER|BELOW|OVER|ABOVE|FROM|ΕΩΣ)\s+)-)?"
            + @"(?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])|[0-9]+(?:[.,][0-9]+)*|(?<!\w)\.[0-9]+)"
    )]
    private static partial Regex Numbers();

    [GeneratedRegex(@"^(?<before>\D*?)(?<open>[\[(\]])(?<inside>[-+0-9.,; EINF∞]{3,})(?<close>[\])\[])(?<after>\D*)$")]
    private static partial Regex Bracketed();
}
