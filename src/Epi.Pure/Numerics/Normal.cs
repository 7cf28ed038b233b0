using MathNet.Numerics;

namespace Epi.Numerics;

/// <summary>The standard normal distribution, always by the smaller tail so that far tails keep their digits.</summary>
internal static class Normal
{
    public static double Above(double z)
    {
        var tail = TwoSided(z) / 2;
        return z >= 0 ? tail : 1 - tail;
    }

    public static double TwoSided(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2);

    /// <summary>The z with this much probability between −z and z.</summary>
    public static double Holding(double share) =>
        Constants.Sqrt2 * (share < 0.5 ? SpecialFunctions.ErfInv(share) : SpecialFunctions.ErfcInv(1 - share));

    /// <summary>The z with this much probability below it.</summary>
    public static double WithBelow(double share) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * share);
}
