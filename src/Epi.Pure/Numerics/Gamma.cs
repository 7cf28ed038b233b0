using MathNet.Numerics;

namespace Epi.Numerics;

/// <summary>The tails of the gamma distribution with scale 1.</summary>
internal static class Gamma
{
    // From here MathNet's leading factor has lost more digits than Wilson and Hilferty's cube-root approximation.
    private const double Huge = 1e7;

    public static double Above(double shape, double x) =>
        double.IsInfinity(x) ? 0
        : shape > Huge ? Normal.Above(Deviate(shape, x))
        : SpecialFunctions.GammaUpperRegularized(shape, Math.Min(x, 1e100));

    public static double Below(double shape, double x) =>
        double.IsInfinity(x) ? 1
        : shape > Huge ? Normal.Above(-Deviate(shape, x))
        : SpecialFunctions.GammaLowerRegularized(shape, Math.Min(x, 1e100));

    public static double ChiSquareAbove(double chiSquare, double df) =>
        df == 1 ? Normal.TwoSided(Math.Sqrt(chiSquare)) : Above(df / 2, chiSquare / 2);

    private static double Deviate(double shape, double x) =>
        (Math.Cbrt(x / shape) - 1 + (1 / (9 * shape))) * 3 * Math.Sqrt(shape);
}
