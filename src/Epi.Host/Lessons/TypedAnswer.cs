namespace Epi.Host.Lessons;

/// <summary>An answer as a student writes it, at the prompt, on the page or on a sheet: a number or a sum, and then any unit.</summary>
/// <param name="Ways">Each number that it can be, with its unit. 22.7/1000 is a fraction, and also 22.7 per 1000.</param>
/// <param name="Worked">If it is a sum, the value of that.</param>
/// <param name="IsPercentage">Whether it has a % sign.</param>
internal sealed partial record TypedAnswer((Reading Reading, AnswerUnit Unit)[] Ways, double? Worked, bool IsPercentage)
{
    private const int Longest = 300;

    private static readonly (string Words, double Size)[] Sizes =
    [
        ("(a |one )?hundred[- ]thousand|100 ?k", 1e5),
        ("(a |one )?ten[- ]thousand", 1e4),
        ("(a |one )?thousand|mille|χίλια|χίλιους", 1e3),
        ("(a |one )?hundred", 100),
        ("(a |one )?million", 1e6),
    ];

    private static readonly (string Words, Calendar Time)[] Times =
    [
        ("years?|yrs?|py|pyrs?|pyar|annum|έτος|έτη|ανθρωποέτη", Calendar.Year),
        ("months?|μήνα|μήνες", Calendar.Month),
        ("weeks?", Calendar.Week),
        ("days?|ημέρα|ημέρες", Calendar.Day),
        ("hours?", Calendar.Hour),
    ];

    /// <summary>Null if the text is no number or sum, and so may be code.</summary>
    public static TypedAnswer? Of(string typed)
    {
        if (typed.Length > Longest || Form().Match(Tidied(typed)) is not { Success: true } form)
            return null;
        var (sum, words) = (form.Groups["sum"].Value.Trim(), form.Groups["words"].Value);
        if (Sum.Of(sum) is not { } readings)
            return null;

        var isPercentage = sum.Contains('%') || sum.Contains("cent", StringComparison.OrdinalIgnoreCase);
        var unit = UnitIn(words);
        unit = unit with { Per = unit.Per ?? (isPercentage ? 1 : null) };
        var ways = readings.Select(reading => (reading, unit));
        if (
            Over().Match(sum) is { Success: true } over
            && Sum.Of(over.Groups["top"].Value) is { } tops
            && SizeOf(over.Groups["size"].Value) is { } size
        )
            ways = ways.Concat(tops.Select(top => (top, unit with { Per = size })));
        return new(
            [.. ways],
            readings is [{ Significant: 0, Step: 0 } first, ..] && double.IsFinite(first.Value) ? first.Value : null,
            isPercentage
        );
    }

    /// <summary>The sizes that a question speaks of, as in "per thousand person-years".</summary>
    public static IEnumerable<double> SizesIn(string question) =>
        Per().Matches(question).Select(per => SizeOf(per.Groups["rest"].Value)).OfType<double>();

    private static string Tidied(string typed)
    {
        const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
        var plain = RaisedPower()
            .Replace(typed, power => "^" + string.Concat(power.Value.Select(digit => "0123456789-"[Raised.IndexOf(digit)])));
        plain = Interval()
            .Replace(plain.Replace('−', '-').Replace('–', '-').Replace('÷', '/').Replace('×', '*').Replace('·', '*'), "");
        plain = Infinite().Replace(plain.Trim().TrimStart('=', '≈', '~', '\'', ' ').TrimEnd('.', ';', '!', ' '), "∞");
        return Choice().Replace(TimesTen().Replace(plain, "e${power}"), "${digit}");
    }

    private static AnswerUnit UnitIn(string words)
    {
        var per = Per().Match(words);
        var rest = per.Success ? per.Groups["rest"].Value : words;
        var time = Times
            .Where(each => Regex.IsMatch(rest, $@"(?<!\p{{L}})({each.Words})\b", RegexOptions.IgnoreCase))
            .Select(each => (Calendar?)each.Time)
            .FirstOrDefault();

        // "Per 1000 per month" is a rate too. "Per person" or "per case" says nothing of the size.
        return new(per.Success ? SizeOf(rest) ?? (time is null ? null : 1) : null, time);
    }

    private static double? SizeOf(string start)
    {
        foreach (var (words, size) in Sizes)
        {
            if (Regex.IsMatch(start, $@"^\s*({words})\b", RegexOptions.IgnoreCase))
                return size;
        }

        // A size is whole, so 100,000 and 100.000 are both a hundred thousand.
        return
            Size().Match(start) is { Success: true } digits
            && Sum.Of(digits.Value) is [_, ..] readings
            && readings.Max(each => each.Value) is > 0 and var most
            ? most
            : null;
    }

    // Words have no number of their own but after "per", so that "2 or 3" is no answer. Only a unit of time follows a slash or a
    // number directly, since 121.0 / people and 5m are C#.
    [GeneratedRegex(
        @"^(?<sum>([^\p{L}]|(?<=[0-9])e(?=[-+]?[0-9])|per ?cent\b)*?([0-9%)∞.,]|per ?cent))(?<words>(?>\s+(per|ανά)\s+[0-9]([0-9.,'’^ ]*[0-9])?k?"
            + @"|\s+(?!per ?cent\b)\p{L}[\p{L}-]*,?|(\s*/\s*)?(person-)?(years?|yrs?|py|pyrs?|months?|weeks?|days?)\b)*)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Form();

    [GeneratedRegex(@"(\b(per|ανά)\s+|/\s*(?=\p{L}))(?=(?<rest>.*))", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Per();

    [GeneratedRegex(@"^\s*[0-9]([0-9.,'’^ ]*[0-9])?")]
    private static partial Regex Size();

    [GeneratedRegex(@"^(?<top>[^/]+)/\s*(?<size>10[0.,'’ ]*0|10\^[2-6])$")]
    private static partial Regex Over();

    [GeneratedRegex(@"(?<=[0-9])\s*[*x]\s*10\s*\^\s*(\((?<power>[-+]?[0-9]{1,3})\)|(?<power>[-+]?[0-9]{1,3})(?![0-9.,]))")]
    private static partial Regex TimesTen();

    [GeneratedRegex("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")]
    private static partial Regex RaisedPower();

    [GeneratedRegex(@"\s*\([0-9.]+% CI[^()]*\)", RegexOptions.IgnoreCase)]
    private static partial Regex Interval();

    [GeneratedRegex(@"(?<=^[-+]?)inf(inity)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Infinite();

    [GeneratedRegex(@"^\(?(?<digit>[0-9])\)(?=$|\s+\p{L})")]
    private static partial Regex Choice();
}
