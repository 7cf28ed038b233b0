namespace Epi.Host.Lessons;

/// <summary>
/// Works out typed arithmetic, as on a calculator: + − * / ^, brackets, and a colon for odds. It is no C#, so 121/1100 is 0.11, and
/// nothing that a student hands in is ever run. Each value is a list, since a number may have two readings.
/// </summary>
internal sealed partial class Sum(string[] tokens)
{
    private const int MostReadings = 16;

    private int at;

    /// <summary>Null if the text is not arithmetic. A lone number keeps its rounding.</summary>
    public static Reading[]? Of(string text)
    {
        if (Tokens().Match(text) is not { Success: true } match)
            return null;
        string[] tokens = [.. match.Groups["token"].Captures.Select(token => token.Value)];
        var sum = new Sum(tokens);
        return sum.Terms() is { } readings && sum.at == tokens.Length
            ? Array.FindAll(readings, each => !double.IsNaN(each.Value))
            : null;
    }

    private static Reading[]? Joined(Reading[]? left, Reading[]? right, Func<double, double, double> join) =>
        left is null || right is null
            ? null
            : [.. left.SelectMany(_ => right, (x, y) => Reading.Exact(join(x.Value, y.Value))).Take(MostReadings)];

    private bool Takes(string token)
    {
        var isNext = at < tokens.Length && tokens[at] == token;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private Reading[]? Terms()
    {
        var value = Factors();
        while (true)
        {
            if (Takes("+"))
                value = Joined(value, Factors(), (x, y) => x + y);
            else if (Takes("-"))
                value = Joined(value, Factors(), (x, y) => x - y);
            else
                return value;
        }
    }

    private Reading[]? Factors()
    {
        var value = Signed();
        while (true)
        {
            if (Takes("*"))
                value = Joined(value, Signed(), (x, y) => x * y);
            else if (Takes("/") || Takes(":"))
                value = Joined(value, Signed(), (x, y) => x / y);
            else
                return value;
        }
    }

    private Reading[]? Signed()
    {
        if (Takes("-"))
            return Signed()?.Select(each => each with { Value = -each.Value }).ToArray();
        Takes("+");
        var value = Operand();
        return Takes("^") ? Joined(value, Signed(), Math.Pow) : value;
    }

    private Reading[]? Operand()
    {
        if (Takes("("))
            return Terms() is { } inner && Takes(")") ? inner : null;
        if (Takes("∞"))
            return [Reading.Exact(double.PositiveInfinity)];
        return at < tokens.Length && tokens[at].Any(char.IsAsciiDigit) ? TypedNumber.Readings(tokens[at++]) : null;
    }

    [GeneratedRegex(
        $@"^(\s*(?<token>(?>{TypedNumber.Pattern})|[-+*/:^()∞]))+\s*$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Tokens();
}
