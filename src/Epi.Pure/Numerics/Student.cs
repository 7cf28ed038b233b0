using MathNet.Numerics;

namespace Epi.Numerics;

/// <summary>The tails of Student's t and of F.</summary>
internal static class Student
{
    // From here MathNet's incomplete beta has lost more digits than Hill's (1970) normal transformation.
    private const double Many = 1000;

    public static double TwoSided(double t, double df)
    {
        var square = t * t;
        if (double.IsInfinity(square))
            return 0;
        if (df <= Many)
            return square < 1
                ? 1 - SpecialFunctions.BetaRegularized(0.5, df / 2, square / (df + square))
                : SpecialFunctions.BetaRegularized(df / 2, 0.5, df / (df + square));
        var (y, b) = ((df - 0.5) * Precise.Log1P(square / df), 48 * (df - 0.5) * (df - 0.5));
        var correction = y + 3 - (((((((0.4 * y) + 3.3) * y) + 24) * y) + 85.5) / ((0.8 * y * y) + 100 + b));
        return Normal.TwoSided(Math.Sqrt(y) * (1 + (correction / b)));
    }

    /// <summary>The t with this much probability between −t and t.</summary>
    public static double Holding(double share, double df) =>
        Bisection.Last(0, double.MaxValue, t => TwoSided(t, df) >= 1 - share);

    public static double FAbove(double f, double df, double residualDf)
    {
        if (df == 1)
            return TwoSided(Math.Sqrt(f), residualDf);
        return residualDf > 1e8
            ? Gamma.ChiSquareAbove(df * f, df)
            : SpecialFunctions.BetaRegularized(residualDf / 2, df / 2, residualDf / (residualDf + (df * f)));
    }
}
