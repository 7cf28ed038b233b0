namespace Epi;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class Digits
{
    private const int MostDecimals = 15;

    public static string Count(long count) => count.ToString(CultureInfo.InvariantCulture);

    /// <summary>Every digit, to quote a number that the user gave.</summary>
    public static string Exact(double value) => Format(value, "R");

    /// <summary>Up to six significant digits, and all of the whole part.</summary>
    public static string Short(double value) => Format(value, Math.Abs(value) is >= 1e5 and < 1e15 ? "F0" : "G6");

    /// <summary>Two decimals, or as many as three significant digits need; fewer from 100 up.</summary>
    public static string Of(double value) => Of(value, double.PositiveInfinity);

    /// <summary>As <see cref="Of(double)"/>, with more digits if it takes more to show the width of an interval.</summary>
    public static string Of(double value, double width)
    {
        if (value == 0 || !double.IsFinite(value))
            return Exact(value);
        var size = Magnitude(value);
        var decimals = size switch
        {
            < 0 => 2 - size,
            < 2 => 2,
            2 => 1,
            _ => 0,
        };
        if (size is < -4 or >= 13)
            decimals = 2 - size;
        if (width > 0 && double.IsFinite(width))
            decimals = Math.Max(decimals, 1 - Magnitude(width));
        return size is < -4 or >= 13
            ? Format(value, "0." + new string('0', Math.Min(decimals + size, MostDecimals)) + "e0")
            : Format(value, "F" + Count(Math.Min(decimals, MostDecimals)));
    }

    /// <summary>A measured amount, such as a time: whole if it is whole.</summary>
    public static string Amount(double value) => Math.Abs(value - Math.Round(value)) <= 1e-12 * value ? Short(value) : Of(value);

    /// <summary>Just so many decimals, and no minus sign before a 0.</summary>
    public static string Fixed(double value, int decimals) => Format(Math.Round(value, decimals), "F" + Count(decimals));

    /// <summary>A ratio in a narrow column: two decimals, unless that would show nothing.</summary>
    public static string Ratio(double ratio) =>
        ratio switch
        {
            >= 0.1 and < 100 => Format(ratio, "F2"),
            > 0 and < 0.1 => Format(ratio, "G2"),
            _ => Of(ratio),
        };

    public static string Percent(double share) => Hundredths(share) + "%";

    /// <summary>A share or a difference of shares times 100, with more digits than usual only if its interval is narrow.</summary>
    public static string Points(double share, double width) =>
        width < 0.005 ? Of(100 * share, 100 * width) : (share < 0 ? "-" : "") + Hundredths(Math.Abs(share));

    public static string Level(double level) => Format(100 * level, "G14") + "%";

    /// <summary>A p-value to two significant digits, or three near 0.05, where readers look closely.</summary>
    public static string P(double p) =>
        p switch
        {
            < 1e-300 => "<1e-300",
            < 1e-4 => Format(p, "0.0e0"),
            > 0.0495 and < 0.0505 => Format(p, "F4"),
            _ => Format(p, "F" + Count(Math.Max(2, 1 - Magnitude(p)))),
        };

    /// <summary>"= 0.03" or "&lt; 0.001", to follow "p".</summary>
    public static string PIs(double p, Medium medium = Medium.Screen) => new Quantity(p, Rounding.PIs).In(medium);

    private static string Hundredths(double share) =>
        share switch
        {
            0 => "0",
            1 => "100",
            < 0.01 => Format(100 * share, "G2"),
            > 0.9995 and < 1 => ">99.9",
            _ => Format(100 * share, "F1"),
        };

    private static int Magnitude(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));

    private static string Format(double value, string format)
    {
        if (double.IsInfinity(value))
            return value > 0 ? "∞" : "-∞";
        return Literals.Tidy((value + 0.0).ToString(format, CultureInfo.InvariantCulture));
    }
}
