using System.Numerics;

namespace Epi;

/// <summary>
/// In each set, the chance that its cases are the very ones that they are, given how many there are. The rows of a set lie
/// together, from one of <c>starts</c> to the next.
/// </summary>
internal sealed class ConditionalLikelihood(ModelMatrix x, double[] outcome, double[] counts, int[] starts)
    : RegressionLikelihood(x, outcome, counts)
{
    public override double Noise { get; } = 1e-13 * starts.Length;

    public override double SafeShare(double[] beta, double[] step) => GentleShare(beta, step);

    public override double[][] RowScores(double[] beta, Func<double[], double[]> use) =>
        TimesEachColumn(Sum(beta).Residuals, use);

    public override Curvature At(double[] beta)
    {
        var sums = Sum(beta);
        X.Accumulate(0, sums.Residuals, sums.Variances, new double[X.Size], sums.Information);
        return new(-2 * sums.LogLikelihood, Array.ConvertAll(X.Columns, column => Score(column, sums)), sums.Information);
    }

    // Each case is compared with each control of its set.
    protected override (double Gain, double Loss) Stakes(double[] change)
    {
        var (gain, loss) = (0.0, 0.0);
        foreach (var (start, end) in starts.Zip(starts.Skip(1)))
        {
            var byOutcome = Enumerable.Range(start, end - start).ToLookup(i => Outcome[i] > 0, i => change[i]);
            gain = Math.Max(gain, byOutcome[true].Max() - byOutcome[false].Min());
            loss = Math.Max(loss, byOutcome[false].Max() - byOutcome[true].Min());
        }

        return (gain, loss);
    }

    // A set's residuals sum to 0, so its values may be measured from anywhere. From where they vary most, the rounding of the
    // largest residuals drops out.
    private double Score(double[] column, Sums sums)
    {
        var score = 0.0;
        for (var set = 0; set + 1 < starts.Length; set++)
        {
            var center = starts[set];
            for (var i = starts[set]; i < starts[set + 1]; i++)
                center = sums.Variances[i] > sums.Variances[center] ? i : center;
            for (var i = starts[set]; i < starts[set + 1]; i++)
                score += (column[i] - column[center]) * sums.Residuals[i];
        }

        return score;
    }

    private Sums Sum(double[] beta)
    {
        var (eta, sums) = (X.Predict(beta), new Sums(new double[X.Rows], new double[X.Rows], new double[X.Size, X.Size]));
        for (var set = 0; set + 1 < starts.Length; set++)
        {
            var (start, end) = (starts[set], starts[set + 1]);
            var cases = Vectors.Dot(Outcome.AsSpan(start..end), Weights.AsSpan(start..end));
            sums.LogLikelihood += cases == 1 ? OneCase(eta, start, end, sums) : SeveralCases(eta, start, end, cases, sums);
        }

        return sums;
    }

    private double OneCase(double[] eta, int start, int end, Sums sums)
    {
        var (highest, total, own) = (double.NegativeInfinity, 0.0, 0.0);
        for (var i = start; i < end; i++)
            highest = Math.Max(highest, eta[i]);
        for (var i = start; i < end; i++)
            total += sums.Variances[i] = Weights[i] * Math.Exp(eta[i] - highest);
        for (var i = start; i < end; i++)
        {
            sums.Variances[i] /= total;
            sums.Residuals[i] = Outcome[i] - sums.Variances[i];
            own += Outcome[i] * (eta[i] - highest);
        }

        Span<double> mean = stackalloc double[X.Size];
        for (var j = 0; j < X.Size; j++)
            mean[j] = Vectors.Dot(X.Columns[j].AsSpan(start..end), sums.Variances.AsSpan(start..end));
        Matrices.AddOuter(sums.Information, -1, mean);
        return own - Math.Log(total);
    }

    // Summing over every choice of cases would take exponential time. Instead each member is made a case with its own
    // chance, tilted so that the expected number is the observed one. The chance of exactly that number, and the moments
    // given it, then come from a few dozen values of the number's characteristic function, however large the set.
    private double SeveralCases(double[] eta, int start, int end, double cases, Sums sums)
    {
        var (weights, outcome) = (Weights[start..end], Outcome[start..end]);
        var logOdds = Tilted(eta[start..end], weights, cases);
        var (p, q) = (Array.ConvertAll(logOdds, Chance), Array.ConvertAll(logOdds, t => Chance(-t)));
        var variance = Vectors.Dot(Vectors.Product(p, q), weights);
        var reach = (int)Math.Min(Math.Ceiling(Math.Max(cases, weights.Sum() - cases) / 2), (5 * Math.Sqrt(variance)) + 15);
        var period = (2 * reach) + 1;

        // A likely case is counted by how it may fall short of one, or the angles of a huge set would cancel.
        var beyondLikely = cases - weights.Where((_, i) => p[i] > 0.5).Sum();

        var (chance, shifts, mean) = (0.0, new double[p.Length], new double[X.Size]);
        var (second, pulls, spreads) = (new double[X.Size, X.Size], new Complex[p.Length], new Complex[p.Length]);
        for (var k = 0; k <= reach && 2 * variance * Math.Pow(Math.Sin(Math.PI * k / period), 2) < 40; k++)
        {
            var angle = 2 * Math.PI * k / period;
            var less = new Complex(-2 * Math.Pow(Math.Sin(angle / 2), 2), Math.Sin(angle));
            var log = new Complex(0, -angle * beyondLikely);
            for (var i = 0; i < p.Length; i++)
            {
                var own = 1 + (p[i] * less);
                var turn = p[i] > 0.5 ? (1 + (q[i] * Complex.Conjugate(less))).Phase : own.Phase;
                log += weights[i] * new Complex(Precise.Log1P(2 * p[i] * q[i] * less.Real) / 2, turn);
                pulls[i] = weights[i] * p[i] * q[i] * less / own;
                spreads[i] = weights[i] * p[i] * q[i] * (1 + less) / (own * own);
            }

            // A frequency and its negative give conjugates, so each is taken twice and only real parts are kept.
            var wave = (k == 0 ? 1 : 2) * Complex.Exp(log);
            var totals = Array.ConvertAll(X.Columns, column => Total(column.AsSpan(start..end), pulls));
            chance += wave.Real;
            for (var i = 0; i < p.Length; i++)
            {
                shifts[i] += (wave * pulls[i]).Real;
                sums.Variances[start + i] += (wave * spreads[i]).Real;
            }

            for (var j = 0; j < X.Size; j++)
            {
                mean[j] += (wave * totals[j]).Real;
                for (var l = 0; l < X.Size; l++)
                    second[j, l] += (wave * totals[j] * totals[l]).Real;
            }
        }

        var logLikelihood = -Math.Log(chance / period);
        for (var i = 0; i < p.Length; i++)
        {
            sums.Variances[start + i] /= chance;
            sums.Residuals[start + i] = (weights[i] * (outcome[i] > 0 ? q[i] : -p[i])) - (shifts[i] / chance);
            logLikelihood += weights[i] * LogChance(outcome[i] > 0 ? logOdds[i] : -logOdds[i]);
        }

        for (var j = 0; j < X.Size; j++)
        {
            for (var l = 0; l < X.Size; l++)
                sums.Information[j, l] += (second[j, l] - (mean[j] * mean[l] / chance)) / chance;
        }

        return logLikelihood;
    }

    // Any tilt gives the same answer, so it need only be near. Newton's method finds it, kept inside a bracket.
    private static double[] Tilted(double[] eta, double[] weights, double cases)
    {
        var even = Math.Log(cases / (weights.Sum() - cases));
        var (low, high) = (even - eta.Max(), even - eta.Min());
        var tilt = Math.Clamp(even, low, high);
        for (var i = 0; i < 200; i++)
        {
            var p = Array.ConvertAll(eta, own => Chance(own + tilt));
            var excess = Vectors.Dot(p, weights) - cases;
            if (Math.Abs(excess) < 0.01)
                break;
            (low, high) = excess < 0 ? (tilt, high) : (low, tilt);
            var next = tilt - (excess / p.Zip(weights, (own, weight) => weight * own * (1 - own)).Sum());
            tilt = next > low && next < high ? next : (low + high) / 2;
        }

        return Array.ConvertAll(eta, own => own + tilt);
    }

    private static Complex Total(ReadOnlySpan<double> column, Complex[] parts)
    {
        var total = Complex.Zero;
        for (var i = 0; i < parts.Length; i++)
            total += column[i] * parts[i];
        return total;
    }

    private static double Chance(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    private static double LogChance(double logOdds) => Math.Min(logOdds, 0) - Precise.Log1P(Math.Exp(-Math.Abs(logOdds)));

    /// <summary>The information here is only the part that is no sum over single rows.</summary>
    private sealed record Sums(double[] Residuals, double[] Variances, double[,] Information)
    {
        public double LogLikelihood { get; set; }
    }
}
