namespace Epi.Numerics;

/// <summary>
/// Tail probabilities, confidence limits and the maximum-likelihood θ of a <see cref="CountModel"/>. Each equation is
/// solved as ln(weight above ÷ weight below) = constant in ln θ, where it is increasing and close to a straight line.
/// </summary>
internal static class ExactSolver
{
    // Halley's step cubes the error, so the step from here ends within about 1e-14 of the root.
    private const double CloseEnough = 4e-5;
    private const int MostSteps = 200;

    /// <summary>P(X ≤ x) and P(X ≥ x); for mid-P the observed count gives half of its probability to each.</summary>
    public static (double Less, double Greater) Tails(CountModel model, double theta, bool midP)
    {
        var (below, above) = (model.Below(theta).M0, model.Above(theta).M0);
        if (double.IsInfinity(below))
            return (1, 0);
        if (double.IsInfinity(above))
            return (0, 1);
        var (own, all) = (midP ? TailSums.ObservedWeight / 2 : TailSums.ObservedWeight, below + TailSums.ObservedWeight + above);
        return (Math.Min(1, (below + own) / all), Math.Min(1, (above + own) / all));
    }

    /// <summary>The expected count less the observed one.</summary>
    public static double MeanExcess(CountModel model, double theta)
    {
        var (above, below) = (model.Above(theta), model.Below(theta));
        return (above.M1 - below.M1) / (above.M0 + TailSums.ObservedWeight + below.M0);
    }

    public static double TwiceSmaller((double Less, double Greater) tails) =>
        Math.Min(1, 2 * Math.Min(tails.Less, tails.Greater));

    /// <summary>The θ at which the expected count is the observed one. NaN if the search does not settle.</summary>
    public static double MostLikely(CountModel model) =>
        model.IsLeast ? 0
        : model.IsGreatest ? double.PositiveInfinity
        : Solve(model, null, 0, model.Guess(0));

    /// <summary>
    /// The lower (<paramref name="side"/> −1) or upper (+1) limit at a two-sided level whose normal deviate is
    /// <paramref name="z"/>. NaN if the search does not settle.
    /// </summary>
    public static double Limit(CountModel model, int side, double level, double z, bool midP)
    {
        if (side < 0 && model.IsLeast)
            return 0;
        if (side > 0 && model.IsGreatest)
            return double.PositiveInfinity;

        // At the end of the range the mid-P tail is half of the exact tail, which is the better-behaved one to solve.
        var doubled = midP && (model.IsLeast || model.IsGreatest);
        var logOddsAgainstTail = Math.Log(doubled ? level / (1 - level) : (1 + level) / (1 - level));
        var shift = midP && !doubled ? 0 : side / 2.0;
        var (center, spread) = model.Guess(shift);
        return Solve(model, 0.5 - shift, side * logOddsAgainstTail, (center + (side * z * spread), spread));
    }

    // ownShare: how much of the observed count's weight goes with the side above. With none, the weights are
    // multiplied by their distance from the count, which balances them at the mean.
    private static double Solve(CountModel model, double? ownShare, double target, (double Center, double Spread) guess)
    {
        var (t, reach) = (guess.Center, 4 * guess.Spread);
        var (low, high) = (double.NegativeInfinity, double.PositiveInfinity);
        for (var i = 0; i < MostSteps; i++)
        {
            var theta = Math.Exp(t);
            var above = Side.Of(model.Above(theta), ownShare);
            var below = Side.Of(model.Below(theta), 1 - ownShare);
            var gap = Math.Log(above.Weight / below.Weight) - target;
            var slope = above.Mean + below.Mean;
            var newton = -gap / slope;
            var step = newton / Math.Clamp(1 + (newton * (above.Variance - below.Variance) / (2 * slope)), 0.5, 2);
            if (Math.Abs(gap) < CloseEnough)
                return Math.Exp(t + step);

            (low, high) = gap < 0 ? (t, high) : (low, t);
            if (!(Math.Abs(step) <= reach))
                (step, reach) = (gap < 0 ? reach : -reach, 2 * reach);
            t = t + step > low && t + step < high ? t + step : (low + high) / 2;
        }

        return double.NaN;
    }

    private readonly record struct Side(double Weight, double Mean, double Variance)
    {
        public static Side Of(Moments m, double? ownShare)
        {
            var (weight, first, second) = ownShare is { } share
                ? (m.M0 + (share * TailSums.ObservedWeight), m.M1, m.M2)
                : (m.M1, m.M2, m.M3);
            var mean = first / weight;
            return new(weight, mean, (second / weight) - (mean * mean));
        }
    }
}
