namespace Epi;

/// <summary>
/// The logistic likelihood times the root of its information's determinant, which always has a finite maximum. It can have
/// several peaks, since a far row adds much to the determinant only while its log odds are near 0.
/// </summary>
internal sealed class FirthLikelihood : LogisticLikelihood
{
    // The penalty's own curvature can cost rows × coefficients³. Past this, a rougher one and more steps are quicker.
    private const double Affordable = 3e7;

    // While no row's log odds have this much variance, the rough curvature is as good a guide as the exact one.
    private const double Slight = 0.5;

    // The penalty can outweigh the likelihood's curvature only through rows whose log odds have more variance than this.
    private const double Loose = 2;

    // In rows × coefficients².
    private const double Small = 1e5;

    private const int MostMoved = 30;

    private SparseRows rows;

    public FirthLikelihood(ModelMatrix x, double[] outcome, double[] weights)
        : base(x, outcome, weights)
    {
        x.CenterOnMajorities();
        rows = new(x.Columns);
    }

    public override bool RisesForever(double[] direction, double tolerance) => false;

    public override bool SeparatesAlone(double[] column) => false;

    public override bool Recenter(double[,] information, double[] beta)
    {
        var moved = base.Recenter(information, beta);
        if (moved)
            rows = new(X.Columns);
        return moved;
    }

    /// <summary>The information with no penalty, whose inverse is the covariance.</summary>
    public double[,] PlainInformation(double[] beta) => Plain(beta, out _, out _).Information;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Curvature At(double[] beta)
    {
        var plain = Plain(beta, out var residuals, out var variances);
        var factor = new Cholesky(plain.Information, 1e-15);
        if (factor.IsSingular)
            return plain with { Deviance = double.PositiveInfinity };

        // The score and the rough curvature are those of data with half of each row's leverage added as a case, and half as a
        // non-case. A row's skew is q − p, and its spread is pq.
        var inverse = factor.Inverse();
        var (leverages, skews, padded, loosest) = (rows.Forms(inverse), new double[X.Rows], new double[X.Rows], 0.0);
        var (outcome, weights) = (Outcome, Weights);
        for (var i = 0; i < skews.Length; i++)
        {
            loosest = leverages[i] > loosest ? leverages[i] : loosest;
            leverages[i] *= variances[i];
            skews[i] = 1 - (2 * (outcome[i] - (residuals[i] / weights[i])));
            residuals[i] += leverages[i] * skews[i] / 2;
            padded[i] = variances[i] * (1 + (leverages[i] / weights[i]));
        }

        var exact =
            loosest > Slight && X.Rows * Math.Pow(X.Size, 3) < Affordable ? Exact(inverse, variances, leverages, skews) : null;
        var information = exact is null || new Cholesky(exact, 1e-8).IsSingular ? rows.Products(padded) : exact;
        return new(plain.Deviance - factor.LogDeterminant, rows.Total(residuals), information)
        {
            Penalty = -factor.LogDeterminant,
        };
    }

    /// <summary>
    /// The fit with no penalty, where no far row is held near 0, and the place halfway to it. Then this peak with a loose row
    /// pulled to 0, or pushed so far from it that the other rows take over its leverage.
    /// </summary>
    public override IEnumerable<double[]> OtherStarts(double[] peak, double[][] directions, double margin, bool isFirst)
    {
        var information = Plain(peak, out _, out var variances).Information;
        var covariance = Within(information, directions);
        var (eta, looseness) = (X.Predict(peak), rows.Forms(covariance));
        int[] loose = [.. Enumerable.Range(0, X.Rows).Where(i => looseness[i] > Loose)];

        // Every small category is loose. In a large model there is time only for the rows that a measurement makes so.
        if (loose is not [] && X.Rows * Math.Pow(X.Size, 2) > Small)
        {
            int[] measured = [.. Enumerable.Range(0, X.Size).Where(j => X.Columns[j].Distinct().Skip(2).Any())];
            var rest = rows.Forms(
                Within(information, Array.FindAll(directions, direction => measured.All(j => direction[j] == 0)))
            );
            loose = Array.FindAll(loose, i => looseness[i] - rest[i] > Loose);
        }

        if (isFirst && loose is not [])
        {
            var plain = Peaks.Climb(new Unpenalized(this), peak, directions, enough: 1e-5).Beta;
            yield return plain;
            yield return Vectors.Times(0.5, Vectors.Plus(plain, 1, peak));
        }

        double Leverage(int i) => variances[i] * looseness[i];
        double[] Moved(int i, double to) =>
            Vectors.Plus(
                peak,
                (to - eta[i]) / looseness[i],
                Matrices.Times(covariance, Array.ConvertAll(X.Columns, column => column[i]))
            );

        // About how much the deviance rises on the way to 0, less what the penalty gains.
        double Cost(int i) =>
            (eta[i] * eta[i] / looseness[i]) - Math.Log((1 + (Weights[i] * looseness[i] / 4)) / (1 + Leverage(i)));
        loose = [.. loose.DistinctBy(i => (eta[i], looseness[i], Outcome[i]))];
        foreach (var i in loose.Where(i => Math.Abs(eta[i]) > 2 && Cost(i) < margin + 5).OrderBy(Cost).Take(MostMoved))
            yield return Moved(i, 0);
        foreach (var i in loose.Where(i => Leverage(i) is > 0.25 and < 1 - 1e-9).OrderByDescending(Leverage).Take(MostMoved))
            yield return Moved(
                i,
                ((2 * Outcome[i]) - 1) * (Math.Abs(eta[i]) + 6 + (2 * Math.Log(looseness[i] / (1 - Leverage(i)))))
            );
    }

    // The covariance of the coefficients when they move only in these directions.
    private double[,] Within(double[,] information, double[][] directions)
    {
        var factor = new Cholesky(Matrices.Between(information, directions), 1e-15);
        return Matrices.Between(
            factor.Inverse(),
            [.. Enumerable.Range(0, X.Size).Select(j => Array.ConvertAll(directions[..factor.Rank], direction => direction[j]))]
        );
    }

    private Curvature Plain(double[] beta, out double[] residuals, out double[] variances)
    {
        (residuals, variances) = (new double[X.Rows], new double[X.Rows]);
        var deviance = Fit(0, X.Predict(beta), residuals, variances);
        return new(deviance, rows.Total(residuals), rows.Products(variances));
    }

    // I + Σ x xᵀ h(3pq − ½) + ½ tr(Mⱼ Mₖ), where Mⱼ = Σ[xⱼ(q − p) × variance × x xᵀ] I⁻¹.
    private double[,] Exact(double[,] inverse, double[] variances, double[] leverages, double[] skews)
    {
        var own = new double[X.Rows];
        for (var i = 0; i < own.Length; i++)
            own[i] = variances[i] + (leverages[i] * ((3 * variances[i] / Weights[i]) - 0.5));
        var (first, skewed) = (rows.Products(own), Vectors.Product(variances, skews));
        var m = Array.ConvertAll(X.Columns, column => Matrices.Times(rows.Products(Vectors.Product(column, skewed)), inverse));
        return Matrices.Symmetric(X.Size, (j, k) =>
            first[j, k] + (Vectors.Dot(Matrices.Entries(m[j].Product), Matrices.Entries(m[k].Turned)) / 2)
        );
    }

    private sealed class Unpenalized(FirthLikelihood firth) : Likelihood
    {
        public override Curvature At(double[] beta) => firth.Plain(beta, out _, out _);

        public override double SafeShare(double[] beta, double[] step) => firth.SafeShare(beta, step);
    }
}
