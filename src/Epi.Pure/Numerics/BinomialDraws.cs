namespace Epi.Numerics;

/// <summary>Binomial draws in a time that does not grow with the number of trials. MathNet's takes a step for each.</summary>
internal static class BinomialDraws
{
    private const double SmallMean = 10;

    // ln k! less Stirling's formula, where the series is still too rough.
    private static readonly double[] StirlingErrors =
    [
        .. Enumerable
            .Range(0, 10)
            .Select(k =>
                Enumerable.Range(1, k).Sum(n => Portable.Log(n))
                - ((k + 0.5) * Portable.Log(k + 1))
                + k
                + 1
                - (Portable.Log(Math.Tau) / 2)
            ),
    ];

    public static long Binomial(this Draws draws, long trials, double chance)
    {
        if (trials == 0 || chance <= 0)
            return 0;
        if (chance > 0.5)
            return trials - draws.Binomial(trials, 1 - chance);
        return trials * chance < SmallMean ? ByInversion(draws, trials, chance) : ByRejection(draws, trials, chance);
    }

    private static long ByInversion(Draws draws, long trials, double chance)
    {
        var (odds, none) = (chance / (1 - chance), Portable.Exp(trials * Portable.Log1P(-chance)));
        while (true)
        {
            // Rounding can leave a sliver above the last term. Then the draw starts again.
            var (rest, term) = (draws.Uniform(), none);
            for (var k = 0L; term > 0; k++)
            {
                if ((rest -= term) <= 0)
                    return k;
                term *= odds * (trials - k) / (k + 1);
            }
        }
    }

    // Transformed rejection with a squeeze, BTRS (Hörmann 1993).
    private static long ByRejection(Draws draws, double n, double p)
    {
        var deviation = Math.Sqrt(n * p * (1 - p));
        var b = 1.15 + (2.53 * deviation);
        var (a, squeeze) = (-0.0873 + (0.0248 * b) + (0.01 * p), 0.92 - (4.2 / b));
        while (true)
        {
            var (u, v) = (draws.Uniform() - 0.5, draws.Uniform());
            var edge = 0.5 - Math.Abs(u);
            var k = Math.Floor((((2 * a / edge) + b) * u) + (n * p) + 0.5);
            if (k < 0 || k > n)
                continue;
            if (edge >= 0.07 && v <= squeeze)
                return (long)k;

            var height = v * (2.83 + (5.1 / b)) * deviation / ((a / (edge * edge)) + b);
            if (Portable.Log(height) <= LogRatio(n, p / (1 - p), k, Math.Floor((n + 1) * p)))
                return (long)k;
        }
    }

    // ln of P(k)/P(m), arranged so that nothing the size of n ln n has to cancel.
    private static double LogRatio(double n, double odds, double k, double m) =>
        ((m + 0.5) * Portable.Log1P((m - k) / (k + 1)))
        + ((n - m + 0.5) * Portable.Log1P((k - m) / (n - k + 1)))
        + ((k - m) * Portable.Log(odds * (n - k + 1) / (k + 1)))
        + StirlingError(m)
        + StirlingError(n - m)
        - StirlingError(k)
        - StirlingError(n - k);

    private static double StirlingError(double k)
    {
        if (k < StirlingErrors.Length)
            return StirlingErrors[(int)k];
        var square = (k + 1) * (k + 1);
        return ((1.0 / 12) - (((1.0 / 360) - (1.0 / 1260 / square)) / square)) / (k + 1);
    }
}
