namespace Epi;

/// <summary>Least squares. Its deviance is the sum of the squared residuals.</summary>
internal sealed class LinearLikelihood(ModelMatrix x, double[] outcome, double[] weights) : IndependentRows(x, outcome, weights)
{
    public override double Unit { get; } = outcome.Max(Math.Abs);

    public override double[] Start() => Vectors.Times(Vectors.Dot(Outcome, Weights) / Weights.Sum(), Vectors.Unit(X.Size, 0));

    protected override (double Gain, double Loss) Stakes(double[] change) => (0, 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Fit(int start, ReadOnlySpan<double> eta, Span<double> residuals, Span<double> variances)
    {
        var (outcome, weights, squares) = (Outcome, Weights, 0.0);
        for (var i = 0; i < eta.Length; i++)
        {
            var gap = outcome[start + i] - eta[i];
            variances[i] = weights[start + i];
            residuals[i] = variances[i] * gap;
            squares += residuals[i] * gap;
        }

        return squares;
    }
}
