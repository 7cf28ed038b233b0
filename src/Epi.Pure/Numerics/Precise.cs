namespace Epi.Numerics;

/// <summary>Arithmetic that keeps its digits where the plain formula cancels.</summary>
internal static class Precise
{
    /// <summary>ad − bc, to the last digit even when the two products nearly agree (Kahan's method).</summary>
    public static double Cross(double a, double d, double b, double c)
    {
        var bc = b * c;
        return Math.FusedMultiplyAdd(a, d, -bc) + Math.FusedMultiplyAdd(-b, c, bc);
    }

    /// <summary>eˣ − 1. The runtime's <c>double.ExpM1</c> just subtracts 1, which loses a small x.</summary>
    public static double ExpM1(double x) => Math.Abs(x) > 1 ? Math.Exp(x) - 1 : 2 * Math.Sinh(x / 2) * Math.Exp(x / 2);

    /// <summary>ln(1 + x). The runtime's <c>double.LogP1</c> just adds 1, which loses a small x.</summary>
    public static double Log1P(double x) => Math.Abs(x) > 0.5 ? Math.Log(1 + x) : 2 * Math.Atanh(x / (2 + x));

    /// <summary>x / y, where 0 over anything, 0 included, is 0: a statistic with nothing to measure.</summary>
    public static double ZeroOr(double x, double y) => x == 0 ? 0 : x / y;
}
