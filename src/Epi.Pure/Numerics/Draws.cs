using System.Numerics;

namespace Epi.Numerics;

/// <summary>
/// Seeded random numbers: xoshiro256** (Blackman and Vigna 2021), started from SplitMix64. It is written out here because
/// a seed must give the same draws in every release, which neither System.Random nor MathNet promises.
/// </summary>
internal sealed class Draws
{
    private ulong a,
        b,
        c,
        d;

    public Draws(long seed)
    {
        var state = unchecked((ulong)seed);
        (a, b, c, d) = (Mix(ref state), Mix(ref state), Mix(ref state), Mix(ref state));
    }

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => ((Next() >> 12) + 0.5) / (1UL << 52);

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        while (true)
        {
            var (x, y) = ((2 * Uniform()) - 1, (2 * Uniform()) - 1);
            var square = (x * x) + (y * y);
            if (square < 1)
                return x * Math.Sqrt(-2 * Portable.Log(square) / square);
        }
    }

    /// <summary>Gamma with scale 1 (Marsaglia and Tsang 2000).</summary>
    public double Gamma(double shape)
    {
        if (shape < 1)
            return Gamma(shape + 1) * Portable.Exp(Portable.Log(Uniform()) / shape);
        var center = shape - (1.0 / 3);
        while (true)
        {
            var x = Normal();
            var root = 1 + (x / Math.Sqrt(9 * center));
            var cube = root * root * root;
            if (root > 0 && Portable.Log(Uniform()) < (x * x / 2) + (center * (1 - cube + Portable.Log(cube))))
                return center * cube;
        }
    }

    public double Beta(double alpha, double beta)
    {
        var (x, y) = (Gamma(alpha), Gamma(beta));
        if (x + y > 0)
            return x / (x + y);

        // With tiny shapes both underflow, and nearly all of the distribution is at its two ends.
        return Uniform() * (alpha + beta) < alpha ? 1 : 0;
    }

    private static ulong Mix(ref ulong state)
    {
        unchecked
        {
            var z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return z ^ (z >> 31);
        }
    }

    private ulong Next()
    {
        var (result, shifted) = (unchecked(BitOperations.RotateLeft(b * 5, 7) * 9), b << 17);
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = BitOperations.RotateLeft(d, 45);
        return result;
    }
}
