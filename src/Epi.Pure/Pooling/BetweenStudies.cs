namespace Epi;

/// <summary>A weighted least-squares fit of the studies' values.</summary>
/// <param name="Beta">The coefficients.</param>
/// <param name="Information">The factor of XᵀWX.</param>
/// <param name="Weights">Each study's weight.</param>
/// <param name="Residuals">Each study's value less its fitted one.</param>
internal sealed record StudyFit(double[] Beta, Cholesky Information, double[] Weights, double[] Residuals)
{
    public double Squares => Vectors.Dot(Weights, Vectors.Product(Residuals, Residuals));
}

/// <summary>
/// τ², the variance of the studies' true values around their mean or around what some terms predict, by restricted maximum
/// likelihood (Viechtbauer 2005).
/// </summary>
internal sealed class BetweenStudies(double[] values, double[] variances, params double[][] terms)
{
    private const double Stride = 1.1;

    // The terms are centered, so that a year such as 1975 loses no digits to the constant.
    private readonly double[][] columns =
    [
        Vectors.Ones(values.Length),
        .. terms.Select(term => Vectors.Plus(term, -term.Average(), Vectors.Ones(term.Length))),
    ];

    /// <summary>The likelihood can have two peaks, one of them at 0, so each is found and the highest taken.</summary>
    public double Variance()
    {
        var range = values.Max() - values.Min();
        var beyondAnyPeak = (4 * range * range * (terms is [] ? 1 : values.Length)) + variances.Max();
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
        var fit = At(tauSquared);
        var total = fit.Weights.Sum();
        double Leverage(int i)
        {
            var row = Array.ConvertAll(columns, column => column[i]);
            return fit.Information.Solve(row).Zip(row, (x, y) => x * y).Sum();
        }

        return fit.Weights.Select((w, i) => w / total * w * ((fit.Residuals[i] * fit.Residuals[i]) + Leverage(i))).Sum() - 1;
    }

    /// <summary>The fit with this τ². If its information is singular, it is of the columns before the one at fault.</summary>
    public StudyFit At(double tauSquared)
    {
        var weights = Array.ConvertAll(variances, variance => 1 / (variance + tauSquared));
        var weighted = Array.ConvertAll(columns, column => Vectors.Product(column, weights));
        var information = new Cholesky(Matrices.Symmetric(columns.Length, (j, k) => Vectors.Dot(weighted[j], columns[k])), 1e-10);
        var beta = information.Solve(Array.ConvertAll(weighted, column => Vectors.Dot(column, values)));
        return new(beta, information, weights, [.. values.Select((y, i) => y - beta.Select((b, j) => b * columns[j][i]).Sum())]);
    }

    private double LogLikelihood(double tauSquared)
    {
        var fit = At(tauSquared);
        return fit.Weights.Sum(Math.Log) - fit.Squares - fit.Information.LogDeterminant;
    }
}
