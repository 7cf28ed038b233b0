namespace Epi;

/// <summary>A number as one cell spells it, before the rest of the file is consulted.</summary>
/// <param name="Value">The number, or NaN if it is none.</param>
/// <param name="Point">Its decimal mark, or 0.</param>
/// <param name="Group">The point or comma that is surely between its thousands, or 0.</param>
/// <param name="Doubtful">Whether the decimal mark could as well be between thousands, as in 1,234.</param>
internal readonly record struct Numeral(double Value, char Point = '\0', char Group = '\0', bool Doubtful = false)
{
    private const int Longest = 400;

    /// <summary>Whether it is only digits around an E, as an identifier such as 12e345 can be.</summary>
    public bool Lettered { get; private init; }

    private static Numeral None => new(double.NaN);

    private static ReadOnlySpan<double> Tens =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19];

    /// <summary>Whether a number's text has a leading zero, or more digits than a double holds, as only a code would.</summary>
    public static bool IsCode(ReadOnlySpan<byte> text) =>
        text is [(byte)'0', >= (byte)'0' and <= (byte)'9', ..]
        || (text.Length > 15 && !text[..16].ContainsAnyExceptInRange((byte)'0', (byte)'9'));

    /// <inheritdoc cref="Lettered"/>
    public static bool IsLettered(ReadOnlySpan<byte> text) =>
        text.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is > 0 and var at
        && text[at..] is [(byte)'e' or (byte)'E', _, ..]
        && !text[(at + 1)..].ContainsAnyExceptInRange((byte)'0', (byte)'9');

    /// <summary>Whether it is a number and then a few small letters or stars, as Eurostat's "1043 p" is.</summary>
    public static bool IsFlagged(string text) =>
        text.Split(' ') is [var number, { Length: > 0 and <= 4 } flags]
        && flags.All(flag => char.IsAsciiLetterLower(flag) || flag == '*')
        && !double.IsNaN(Of(number).Value);

    /// <summary>The number, or 0 if it is 16^−65, however rounded. Pandas makes that of a SAS transport file's 0.</summary>
    public static double Meant(double number) => number is >= 5.397e-79 and <= 5.4e-79 ? 0 : number;

    public static Numeral Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static Numeral Of(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
            return None;
        var start = text[0] == '-' ? 1 : 0;
        var (digits, mark) = (0UL, -1);
        for (var i = start; i < text.Length; i++)
        {
            var digit = (uint)(text[i] - '0');
            if (digit <= 9)
                digits = (digits * 10) + digit;
            else if (mark < 0 && text[i] is (byte)'.' or (byte)',')
                mark = i;
            else
                return text[i] is >= (byte)'A' and < 0x80 && (i == 0 || (text[i] | 32) != 'e') ? None : Spelled(text);
        }

        var (count, decimals) = (text.Length - start - (mark < 0 ? 0 : 1), mark < 0 ? 0 : text.Length - mark - 1);
        if (count == 0)
            return None;

        // Both parts of the quotient are exact, so it is rounded as double.Parse would, in a fraction of the time.
        var value = count <= 19 && digits <= 1UL << 53 ? (long)digits / Tens[decimals] : Parsed(text[start..]);
        return new(
            start == 0 ? value : 0 - value,
            mark < 0 ? '\0' : (char)text[mark],
            Doubtful: decimals == 3 && mark - start is >= 1 and <= 3 && text[start] != '0'
        );
    }

    private static double Parsed(ReadOnlySpan<byte> text)
    {
        if (text.Length > Longest)
            return double.NaN;
        Span<byte> plain = stackalloc byte[text.Length];
        text.Replace(plain, (byte)',', (byte)'.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) && double.IsFinite(x)
            ? x
            : double.NaN;
    }

    // Exponents, signs, thousands and digits of other widths.
    private static Numeral Spelled(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > Longest)
            return None;
        var plain = Parsed(bytes);
        if (!double.IsNaN(plain))
        {
            // Nobody writes 0 as 0e6834.
            var (mark, lettered) = (bytes.IndexOfAny(".,"u8), IsLettered(bytes));
            if (lettered && plain == 0 && bytes.ContainsAnyInRange((byte)'1', (byte)'9'))
                return None;
            return new(Meant(plain), mark < 0 ? '\0' : (char)bytes[mark]) { Lettered = lettered };
        }
        if (!Ascii.IsValid(bytes))
        {
            var text = Encoding.UTF8.GetString(bytes);
            if (text.Any(c => char.IsLetter(c) || (char.IsNumber(c) && !char.IsDigit(c))))
                return None;
            text = Notation.Key(text).Replace('−', '-').Replace('’', '\'');
            return Ascii.IsValid(text) ? Of(text) : None;
        }

        return bytes[1..].ContainsAny("-/:"u8) ? None : Grouped(Encoding.ASCII.GetString(bytes));
    }

    private static Numeral Grouped(string text)
    {
        var first = text.IndexOfAny(['.', ',', ' ', '\'']);
        if (first < 0)
            return None;
        var group = text[first];
        var point = text.IndexOfAny([.. ".,".Where(mark => mark != group)]);
        var parts = (point < 0 ? text : text[..point]).Split(group);
        var leading = parts[0].TrimStart('-', '+');
        if (leading.Length is 0 or > 3 || leading[0] is < '1' or > '9')
            return None;
        if (!parts.Skip(1).All(part => part.Length == 3 && part.All(char.IsAsciiDigit)))
            return None;
        var value = Parsed(Encoding.ASCII.GetBytes(string.Concat(parts) + (point < 0 ? "" : text[point..])));
        return double.IsNaN(value) ? None : new(value, point < 0 ? '\0' : text[point], group is '.' or ',' ? group : '\0');
    }
}
