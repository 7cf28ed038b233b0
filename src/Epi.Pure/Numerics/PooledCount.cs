using System.Numerics;

namespace Epi.Numerics;

/// <summary>
/// The sum of cell a over independent 2×2 tables that share one odds ratio θ, given every margin.
/// Convolving the tables would cost the square of the spread. Instead the sum's distribution is recovered once, at the
/// most likely θ, from a few dozen values of its characteristic function. At any other θ, the side that leads away from
/// the mode is a reweighting of that, and the other side is what is left of the total, which is a product over tables.
/// </summary>
internal sealed record PooledCount : CountModel
{
    private readonly (TableTail Table, int Copies)[] tables;
    private readonly double offset,
        theta,
        logWeight;

    // Probabilities at the most likely θ, by distance above and below the observed sum.
    private readonly double[] above = [1],
        below = [1];

    /// <param name="observed">Tables with no zero margin.</param>
    public PooledCount(IEnumerable<TableTail> observed)
    {
        tables = [.. observed.CountBy(table => table).Select(same => (same.Key, same.Value))];
        (IsLeast, IsGreatest) = (tables.All(t => t.Table.Reversed.Length == 0), tables.All(t => t.Table.Length == 0));
        theta = IsLeast ? 0 : double.PositiveInfinity;
        if (IsLeast || IsGreatest)
            return;

        theta = Solve(tables);
        (tables, offset) = AtModes(tables, theta);
        (logWeight, _, Variance) = Cumulants(tables, theta);
        if (double.IsFinite(Variance))
            (above, below) = Invert();
    }

    public override bool IsLeast { get; }

    public override bool IsGreatest { get; }

    public override string Distribution => "a sum of hypergeometric counts, given each stratum's margins";

    public override string Source => "Birch 1964; Gart 1970";

    private double Variance { get; }

    public override double MostLikely() => theta;

    public override Moments Above(double theta) => Side(theta, 1);

    public override Moments Below(double theta) => Side(theta, -1);

    public override (double, double) Guess(double shift)
    {
        if (!IsLeast && !IsGreatest)
            return (Math.Log(theta) + (shift / Math.Max(Variance, 1)), 1 / Math.Sqrt(Variance));
        var firstStep = tables.Sum(t => t.Copies * (IsLeast ? t.Table : t.Table.Reversed).Ratio(0));
        return (IsLeast ? -Math.Log(firstStep) : Math.Log(firstStep), 0.7);
    }

    // Each table moved to its mode, so that no walk overflows, and how far the observed sum lies above theirs.
    private static ((TableTail, int)[] Tables, double Offset) AtModes((TableTail Table, int Copies)[] tables, double theta)
    {
        static double Climb(TableTail tail, double theta)
        {
            var (low, high) = (0.0, tail.Length);
            while (low < high)
            {
                var middle = Math.Floor((low + high) / 2);
                (low, high) = tail.Ratio(middle) * theta > 1 ? (middle + 1, high) : (low, middle);
            }

            return low;
        }

        var moves = Array.ConvertAll(tables, t => Climb(t.Table, theta) - Climb(t.Table.Reversed, 1 / theta));
        return (
            [.. tables.Select((t, i) => (t.Table.Moved(moves[i]), t.Copies))],
            -tables.Select((t, i) => t.Copies * moves[i]).Sum()
        );
    }

    // The log of the total weight, and the mean and variance, all relative to the tables as they stand.
    private static (double LogWeight, double Mean, double Variance) Cumulants(
        (TableTail Table, int Copies)[] tables,
        double theta
    )
    {
        double logWeight = 0,
            mean = 0,
            variance = 0;
        foreach (var (table, copies) in tables)
        {
            var (up, down) = (TailSums.Sum(table, theta), TailSums.Sum(table.Reversed, 1 / theta));
            var all = up.M0 + TailSums.ObservedWeight + down.M0;
            var own = (up.M1 - down.M1) / all;
            logWeight += copies * Precise.Log1P((up.M0 + down.M0) / TailSums.ObservedWeight);
            mean += copies * own;
            variance += copies * (((up.M2 + down.M2) / all) - (own * own));
        }

        return (logWeight, mean, variance);
    }

    // Newton's method on ln θ, from the Mantel-Haenszel estimate, kept inside a bracket.
    private static double Solve((TableTail Table, int Copies)[] tables)
    {
        double Weighted(Func<TableTail, double> product) =>
            tables.Sum(t => t.Copies * product(t.Table) / (t.Table.A + t.Table.B + t.Table.C + t.Table.D));
        var (t, low, high) = (
            Math.Log(Weighted(x => x.A * x.D) / Weighted(x => x.B * x.C)),
            double.NegativeInfinity,
            double.PositiveInfinity
        );
        for (var i = 0; i < 200; i++)
        {
            var (moved, offset) = AtModes(tables, Math.Exp(t));
            var (_, mean, variance) = Cumulants(moved, Math.Exp(t));
            var step = Math.Clamp((offset - mean) / variance, -3, 3);
            if (Math.Abs(step) < 1e-8)
                return Math.Exp(t + step);
            (low, high) = step > 0 ? (t, high) : (low, t);
            t = t + step > low && t + step < high ? t + step : (low + high) / 2;
        }

        return double.NaN;
    }

    // A hypergeometric count is a sum of independent Bernoulli counts, so |φ(ω)| ≤ exp(−2σ² sin²(ω/2)): nearly every
    // frequency is negligible, and so is all that wraps around from beyond ten standard deviations.
    private (double[] Above, double[] Below) Invert()
    {
        var reach = (int)(10 * Math.Sqrt(Variance)) + 30;
        var period = (2 * reach) + 1;
        var (up, down) = (new double[reach + 1], new double[reach + 1]);
        for (var k = 0; k <= reach && 2 * Variance * Math.Pow(Math.Sin(Math.PI * k / period), 2) < 40; k++)
        {
            var turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * k / period);
            var phi = Complex.FromPolarCoordinates((k == 0 ? 1.0 : 2.0) / period, -2 * Math.PI * k / period * offset);
            foreach (var (table, copies) in tables)
            {
                var (rising, falling) = (Wave(table, theta, turn), Wave(table.Reversed, 1 / theta, Complex.Conjugate(turn)));
                var own = (1 + rising.Wave + falling.Wave) / (1 + rising.Weight + falling.Weight);
                phi *= copies == 1 ? own : Complex.Pow(own, copies);
            }

            var at = Complex.One;
            for (var j = 0; j <= reach; j++, at *= turn)
            {
                up[j] += (phi.Real * at.Real) + (phi.Imaginary * at.Imaginary);
                down[j] += (phi.Real * at.Real) - (phi.Imaginary * at.Imaginary);
            }
        }

        return (up, down);
    }

    private static (Complex Wave, double Weight) Wave(TableTail tail, double theta, Complex turn)
    {
        var (wave, at, weight, sum) = (Complex.Zero, turn, 1.0, 0.0);
        for (double j = 0; j < tail.Length && weight > 1e-18; j++, at *= turn)
        {
            weight *= tail.Ratio(j) * theta;
            (wave, sum) = (wave + (weight * at), sum + weight);
        }

        return (wave, sum);
    }

    private Moments Side(double at, int side)
    {
        var logStep = at == theta ? 0 : side * (Math.Log(at) - Math.Log(theta));
        if (logStep <= 0)
            return Falling(side > 0 ? above : below, Math.Exp(logStep));

        var (weight, mean, variance) = Cumulants(tables, at);
        var logTotal = weight - logWeight - (offset == 0 ? 0 : offset * side * logStep) - Math.Log(above[0]);
        if (!(logTotal < 780))
            return new(double.PositiveInfinity, double.PositiveInfinity, 0, 0);
        var (other, total) = (
            Falling(side > 0 ? below : above, Math.Exp(-logStep)),
            Math.Exp(logTotal + Math.Log(TailSums.ObservedWeight))
        );
        var excess = side * (mean - offset);
        return new(
            (logTotal < 1 ? TailSums.ObservedWeight * Precise.ExpM1(logTotal) : total - TailSums.ObservedWeight) - other.M0,
            (excess * total) + other.M1,
            ((variance + (excess * excess)) * total) - other.M2,
            0
        );
    }

    private static Moments Falling(double[] probabilities, double step)
    {
        double scale = TailSums.ObservedWeight / probabilities[0],
            m0 = 0,
            m1 = 0,
            m2 = 0;
        for (var j = 1; j < probabilities.Length && scale > 1e-140; j++)
        {
            var weight = Math.Max(0, probabilities[j]) * (scale *= step);
            (m0, m1, m2) = (m0 + weight, m1 + (weight * j), m2 + (weight * j * j));
        }

        return new(m0, m1, m2, 0);
    }
}
