namespace Epi.Numerics;

/// <summary>
/// Root finding that cannot fail. It halves the count of doubles between two ends, not the distance, so 64 steps reach
/// the last digit anywhere from 0 to ∞. MathNet's solvers need a finite bracket and stop at an absolute tolerance.
/// </summary>
internal static class Bisection
{
    /// <summary>
    /// Going from <paramref name="inside"/> to <paramref name="outside"/>, both 0 or more, the last number at which
    /// <paramref name="holds"/> is true. Neither end is evaluated.
    /// </summary>
    public static double Last(double inside, double outside, Func<double, bool> holds)
    {
        var near = BitConverter.DoubleToInt64Bits(Math.Abs(inside));
        var far = BitConverter.DoubleToInt64Bits(Math.Abs(outside));
        while (Math.Abs(far - near) > 1)
        {
            var middle = near + ((far - near) / 2);
            if (holds(BitConverter.Int64BitsToDouble(middle)))
                near = middle;
            else
                far = middle;
        }

        return BitConverter.Int64BitsToDouble(near);
    }
}
