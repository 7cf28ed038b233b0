namespace Epi.Numerics;

/// <summary>The outcomes on one side of an observed count, each known by its weight relative to the one before.</summary>
internal interface ITail
{
    /// <summary>How many outcomes there are on this side.</summary>
    double Length { get; }

    /// <summary>
    /// The weight of outcome <paramref name="step"/> + 1 over that of outcome <paramref name="step"/>, at θ = 1.
    /// </summary>
    double Ratio(double step);
}

/// <summary>Σw, Σjw, Σj²w and Σj³w over the outcomes of a tail, where j is the distance from the observed count.</summary>
internal readonly record struct Moments(double M0, double M1, double M2, double M3);

/// <summary>
/// Sums along a tail. The weights rise at most once and then fall faster than geometrically, so a walk ends within
/// a few standard deviations of the mode: its cost is the square root of the counts.
/// </summary>
internal static class TailSums
{
    /// <summary>The weight of the observed count: small, to leave room for a mode 10³⁵⁰ times likelier.</summary>
    public const double ObservedWeight = 1e-100;

    private const double Overwhelming = 1e250;
    private const double Negligible = 1e-18;
    private const double RoundingPerStep = 5e-16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Moments Sum<T>(T tail, double theta)
        where T : struct, ITail
    {
        double weight = ObservedWeight,
            m0 = 0,
            m1 = 0,
            m2 = 0,
            m3 = 0,
            length = tail.Length;
        double j = 0;
        while (j < length)
        {
            weight *= tail.Ratio(j++) * theta;
            if (weight > Overwhelming)
                return new(double.PositiveInfinity, double.PositiveInfinity, 0, 0);
            var first = weight * j;
            m0 += weight;
            m1 += first;
            m2 += first * j;
            m3 += first * (j * j);
            if (weight <= Negligible * m0)
                break;
        }

        return new(m0, m1, m2, m3);
    }

    /// <summary>
    /// The weight of all outcomes, and of those no likelier than the observed one. Two weights are tied when they
    /// differ by no more than the rounding that the walk between them can have gathered.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double All, double NoLikelier) Split<T>(T tail, double theta)
        where T : struct, ITail
    {
        double weight = ObservedWeight,
            all = 0,
            noLikelier = 0,
            length = tail.Length;
        double j = 0;
        while (j < length)
        {
            weight *= tail.Ratio(j++) * theta;
            if (weight > Overwhelming)
                return (double.PositiveInfinity, 0);
            all += weight;
            if (weight <= ObservedWeight * (1 + (RoundingPerStep * (j + 8))))
                noLikelier += weight;
            if (weight <= Negligible * ObservedWeight)
                break;
        }

        return (all, noLikelier);
    }
}
