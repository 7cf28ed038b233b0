namespace Epi.Numerics;

/// <summary>
/// Logarithms and exponentials from + − × ÷ alone, which every machine rounds alike. Math.Log and Math.Exp are the
/// system's own and differ in their last digit, which is enough to change a seeded draw.
/// </summary>
internal static class Portable
{
    // ln 2 in two parts, the first so short that its product with an exponent is exact.
    private const double Ln2High = 6.93147180369123816490e-01,
        Ln2Low = 1.90821492927058770002e-10;

    private static readonly double[] Inverses = [.. Enumerable.Range(0, 22).Select(n => 1.0 / n)];

    public static double Log(double x)
    {
        if (!(x > 0 && double.IsFinite(x)))
            return Math.Log(x);
        var exponent = Math.ILogB(x);
        var fraction = Math.ScaleB(x, -exponent);
        if (fraction > 1.4142135623730951)
            (fraction, exponent) = (fraction / 2, exponent + 1);
        return (exponent * Ln2High) + (TwiceAtanh((fraction - 1) / (fraction + 1)) + (exponent * Ln2Low));
    }

    /// <summary>ln(1 + x).</summary>
    public static double Log1P(double x) => Math.Abs(x) < 0.29 ? TwiceAtanh(x / (2 + x)) : Log(1 + x);

    public static double Exp(double x)
    {
        if (Math.Abs(x) > 746)
            return x < 0 ? 0 : double.PositiveInfinity;
        var twos = Math.Round(x / Ln2High);
        return Math.ScaleB(1 + Series(x - (twos * Ln2High) - (twos * Ln2Low)), (int)twos);
    }

    /// <summary>eˣ − 1.</summary>
    public static double ExpM1(double x) => Math.Abs(x) < 0.35 ? Series(x) : Exp(x) - 1;

    private static double TwiceAtanh(double x)
    {
        var (square, sum) = (x * x, 0.0);
        for (var n = 21; n > 1; n -= 2)
            sum = (sum + Inverses[n]) * square;
        return 2 * (x + (x * sum));
    }

    private static double Series(double x)
    {
        var sum = 0.0;
        for (var n = 14; n > 0; n--)
            sum = (1 + sum) * (x * Inverses[n]);
        return sum;
    }
}
