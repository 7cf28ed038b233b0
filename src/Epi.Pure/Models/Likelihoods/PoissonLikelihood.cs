namespace Epi;

/// <summary>Each row's count has a log mean equal to its linear predictor, plus its log person-time if there is any.</summary>
internal sealed class PoissonLikelihood(ModelMatrix x, double[] outcome, double[] weights, double[]? logTimes)
    : IndependentRows(x, outcome, weights)
{
    public override double[] Start()
    {
        var time = logTimes is null ? Weights.Sum() : Vectors.Dot(Weights, Array.ConvertAll(logTimes, Math.Exp));
        return Vectors.Times(Math.Log(Vectors.Dot(Outcome, Weights)) - Math.Log(time), Vectors.Unit(X.Size, 0));
    }

    public override bool SeparatesAlone(double[] column)
    {
        var (cases, others) = Ranges(column);
        return cases.Lower == cases.Upper && (cases.Lower >= others.Upper || cases.Upper <= others.Lower);
    }

    // A row with no cases gains as its mean falls. Any other loses whichever way its mean moves.
    protected override (double Gain, double Loss) Stakes(double[] change)
    {
        var (cases, others) = Ranges(change);
        return (-others.Lower, Math.Max(others.Upper, Math.Max(cases.Upper, -cases.Lower)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Fit(int start, ReadOnlySpan<double> eta, Span<double> residuals, Span<double> variances)
    {
        var (outcome, weights, deviance) = (Outcome, Weights, 0.0);
        for (var i = 0; i < eta.Length; i++)
        {
            var (y, weight, logMean) = (outcome[start + i], weights[start + i], eta[i] + (logTimes?[start + i] ?? 0));
            var mean = Math.Exp(logMean);
            residuals[i] = weight * (y - mean);
            variances[i] = weight * mean;
            var gap = y == 0 ? 0 : Math.Log(y) - logMean;
            deviance += weight * (y == 0 ? mean : y * (gap + Precise.ExpM1(-gap)));
        }

        return 2 * deviance;
    }
}
