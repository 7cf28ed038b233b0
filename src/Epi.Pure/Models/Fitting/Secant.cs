namespace Epi;

/// <summary>
/// Root finding for a function that is nearly straight, and costs a whole fit at each value. MathNet's solvers need a
/// bracket first, and finite values at both of its ends.
/// </summary>
internal static class Secant
{
    private const int MostTries = 80;

    /// <summary>
    /// Where a function that rises from <paramref name="atZero"/> passes 0, and what is left of it there. Both are NaN if
    /// there is no such place. No try is more than twice as far out as the one before.
    /// </summary>
    public static (double Root, double Gap) Solve(
        Func<double, double> function,
        double atZero,
        double guess,
        double tolerance = 1e-10
    )
    {
        var (inside, outside, before, gapBefore, x) = (0.0, double.PositiveInfinity, 0.0, atZero, guess);
        for (var i = 0; i < MostTries; i++)
        {
            var gap = function(x);
            if (Math.Abs(gap) < tolerance || (outside - inside < 1e-12 * x && double.IsFinite(gap)))
                return (x, gap);
            (inside, outside) = gap < 0 ? (x, outside) : (inside, x);
            var secant = x - (gap * (x - before) / (gap - gapBefore));
            var furthest = Math.Min(outside, 2 * x);
            (before, gapBefore, x) = (x, gap, secant > inside && secant < furthest ? secant : (inside + furthest) / 2);
        }

        return (double.NaN, double.NaN);
    }
}
