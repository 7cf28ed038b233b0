namespace Epi;

/// <summary>The logistic likelihood times the root of its information's determinant, which always has a finite maximum.</summary>
internal sealed class FirthLikelihood(ModelMatrix x, double[] outcome, double[] weights) : LogisticLikelihood(x, outcome, weights)
{
    // The penalty's own curvature costs rows × coefficients³. Past this, a rougher one and more steps are quicker.
    private const double Affordable = 3e7;

    public override bool RisesForever(double[] direction, double tolerance) => false;

    public override bool SeparatesAlone(double[] column) => false;

    /// <summary>The information with no penalty, whose inverse is the covariance.</summary>
    public double[,] PlainInformation(double[] beta) => base.At(beta).Information;

    public override Curvature At(double[] beta)
    {
        var plain = base.At(beta);
        var factor = new Cholesky(plain.Information, 1e-15);
        if (factor.IsSingular)
            return plain with { Deviance = double.PositiveInfinity };

        // With z = L⁻¹x√variance, a row's leverage is zᵀz.
        var variances = EachRow(beta).Variances;
        var z = Whitened(factor, Array.ConvertAll(variances, Math.Sqrt));
        var leverages = z.Aggregate(new double[X.Rows], (sum, column) => Vectors.Plus(sum, 1, Vectors.Product(column, column)));
        var skews = Array.ConvertAll(X.Predict(beta), eta => -Math.Tanh(eta / 2));
        var spreads = Array.ConvertAll(skews, skew => (1 - (skew * skew)) / 4);

        // The rough curvature is that of data with half of each row's leverage added as a case, and half as a non-case.
        var (score, rough) = ((double[])plain.Score.Clone(), (double[,])plain.Information.Clone());
        X.Accumulate(0, Vectors.Times(0.5, Vectors.Product(leverages, skews)), Vectors.Product(leverages, spreads), score, rough);
        var exact = X.Rows * Math.Pow(X.Size, 3) < Affordable ? Exact(plain.Information, z, leverages, skews, spreads) : rough;
        var information = new Cholesky(exact, 1e-8).IsSingular ? rough : exact;
        return new(plain.Deviance - factor.LogDeterminant, score, information) { Penalty = -factor.LogDeterminant };
    }

    private double[][] Whitened(Cholesky factor, double[] roots)
    {
        var z = new double[X.Size][];
        for (var j = 0; j < X.Size; j++)
        {
            var rest = Vectors.Product(X.Columns[j], roots);
            for (var k = 0; k < j; k++)
                Vectors.AddTimes(rest, -factor[j, k], z[k]);
            z[j] = Vectors.Times(1 / factor[j, j], rest);
        }

        return z;
    }

    // I + Σ x xᵀ h(3pq − ½) + ½ tr(Mⱼ Mₖ), where Mⱼ = Σ xⱼ(q − p) z zᵀ.
    private double[,] Exact(double[,] plain, double[][] z, double[] leverages, double[] skews, double[] spreads)
    {
        var information = (double[,])plain.Clone();
        X.Accumulate(0, leverages, [.. leverages.Zip(spreads, (h, pq) => h * ((3 * pq) - 0.5))], new double[X.Size], information);
        var skewed = Array.ConvertAll(X.Columns, column => Vectors.Product(column, skews));
        var pair = new double[X.Rows];
        for (var a = 0; a < X.Size; a++)
        {
            for (var b = 0; b <= a; b++)
            {
                Vectors.Multiply(z[a], z[b], pair);
                var entries = Array.ConvertAll(skewed, column => Vectors.Dot(column, pair));
                Matrices.AddOuter(information, a == b ? 0.5 : 1, entries);
            }
        }

        return information;
    }
}
