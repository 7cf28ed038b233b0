namespace Epi;

/// <summary>Each row is a case with log odds equal to its linear predictor.</summary>
internal class LogisticLikelihood(ModelMatrix x, double[] outcome, double[] weights) : IndependentRows(x, outcome, weights)
{
    public override double[] Start()
    {
        var cases = Vectors.Dot(Outcome, Weights);
        return Vectors.Times(Math.Log(cases) - Math.Log(Weights.Sum() - cases), Vectors.Unit(X.Size, 0));
    }

    public override double SafeShare(double[] beta, double[] step) => GentleShare(beta, step);

    public override bool SeparatesAlone(double[] column)
    {
        var (cases, others) = Ranges(column);
        return cases.Lower >= others.Upper || cases.Upper <= others.Lower;
    }

    protected override (double Gain, double Loss) Stakes(double[] change)
    {
        var (cases, others) = Ranges(change);
        return (Math.Max(cases.Upper, -others.Lower), Math.Max(-cases.Lower, others.Upper));
    }

    // Works from the chance of what did not happen, which keeps its digits when a fit is nearly perfect.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override double Fit(int start, ReadOnlySpan<double> eta, Span<double> residuals, Span<double> variances)
    {
        var (outcome, weights, deviance) = (Outcome, Weights, 0.0);
        for (var i = 0; i < eta.Length; i++)
        {
            var (sign, weight) = ((2 * outcome[start + i]) - 1, weights[start + i]);
            var (toward, small) = (sign * eta[i], Math.Exp(-Math.Abs(eta[i])));
            var likelier = 1 / (1 + small);
            residuals[i] = weight * sign * (toward > 0 ? small : 1) * likelier;
            variances[i] = weight * small * likelier * likelier;
            deviance += weight * ((small < 1e-5 ? small * (1 - (small / 2)) : Math.Log(1 + small)) - Math.Min(toward, 0));
        }

        return 2 * deviance;
    }
}
