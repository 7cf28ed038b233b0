namespace Epi;

/// <summary>τ², the variance of the studies' true values, by restricted maximum likelihood (Viechtbauer 2005).</summary>
internal sealed class BetweenStudies(double[] values, double[] variances)
{
    private const double Stride = 1.1;

    /// <summary>The likelihood can have two peaks, one of them at 0, so each is found and the highest taken.</summary>
    public double Variance()
    {
        var range = values.Max() - values.Min();
        var beyondAnyPeak = (4 * range * range) + variances.Max();
        var (best, from) = (0.0, 0.0);
        for (var to = variances.Min() / 1000; from < beyondAnyPeak; (from, to) = (to, to * Stride))
        {
            if (Slope(from) <= 0 || Slope(to) > 0)
                continue;
            var peak = Bisection.Last(from, to, tauSquared => Slope(tauSquared) > 0);
            if (LogLikelihood(peak) > LogLikelihood(best))
                best = peak;
        }

        return best;
    }

    /// <summary>Twice the derivative of the log-likelihood, over Σw. It is 0 at a peak.</summary>
    public double Slope(double tauSquared)
    {
        var (weights, total, mean) = Weighted(tauSquared);
        return weights.Select((w, i) => w / total * ((w * Math.Pow(values[i] - mean, 2)) + (w / total))).Sum() - 1;
    }

    private double LogLikelihood(double tauSquared)
    {
        var (weights, total, mean) = Weighted(tauSquared);
        return weights.Select((w, i) => Math.Log(w) - (w * Math.Pow(values[i] - mean, 2))).Sum() - Math.Log(total);
    }

    private (double[] Weights, double Total, double Mean) Weighted(double tauSquared)
    {
        var weights = Array.ConvertAll(variances, variance => 1 / (variance + tauSquared));
        return (weights, weights.Sum(), Vectors.Dot(weights, values) / weights.Sum());
    }
}
