namespace Epi;

/// <summary>−2 × a log-likelihood at some coefficients, with the log-likelihood's slope and minus its second derivatives.</summary>
internal sealed record Curvature(double Deviance, double[] Score, double[,] Information)
{
    /// <summary>The part of the deviance that is a penalty, and no lack of fit.</summary>
    public double Penalty { get; init; }

    /// <summary>For a <see cref="Restricted"/> likelihood, the curvature in every direction.</summary>
    public Curvature? Whole { get; init; }
}

/// <summary>What <see cref="Newton"/> needs of a function in order to find its maximum.</summary>
internal abstract class Likelihood
{
    /// <summary>The size of a coefficient that counts as large.</summary>
    public virtual double Unit => 1;

    /// <summary>Information below this is only rounding.</summary>
    public virtual double Noise => 0;

    public abstract Curvature At(double[] beta);

    /// <summary>How much of a step can be taken without leaving the ground where the curvature is a guide.</summary>
    public virtual double SafeShare(double[] beta, double[] step) => 1;

    /// <summary>Whether it rises forever in this direction, taking a loss below this share of the greatest gain for none.</summary>
    public virtual bool RisesForever(double[] direction, double tolerance) => false;

    /// <summary>Changes the coefficients' origin if that keeps more digits, and says whether it did.</summary>
    public virtual bool Recenter(double[,] information, double[] beta) => false;

    /// <summary>
    /// Places, in these directions from a peak, that may lie below another whose deviance is at most <paramref name="margin"/>
    /// higher. Any that are much the same from every peak are given only for the first.
    /// </summary>
    public virtual IEnumerable<double[]> OtherStarts(double[] peak, double[][] directions, double margin, bool isFirst) => [];
}

/// <summary>The likelihood of a regression, which depends on the coefficients only through each row's linear predictor.</summary>
internal abstract class RegressionLikelihood(ModelMatrix x, double[] outcome, double[] weights) : Likelihood
{
    // From log odds within about 2.2 of its own best fit's, a balanced group settles; from further out it swings.
    private const double Leap = 2;

    public ModelMatrix X => x;

    public double[] Outcome => outcome;

    public double[] Weights => weights;

    /// <summary>The best fit with no terms.</summary>
    public virtual double[] Start() => new double[x.Size];

    /// <summary>
    /// Every robust variance is made from each row's part of each coefficient's score. They are lent to
    /// <paramref name="use"/> for one coefficient at a time, in one array.
    /// </summary>
    public abstract double[][] RowScores(double[] beta, Func<double[], double[]> use);

    /// <summary>Whether one predictor alone lets the likelihood rise forever.</summary>
    public virtual bool SeparatesAlone(double[] column) =>
        Separates(column, 1e-12) || Separates(Vectors.Times(-1, column), 1e-12);

    public override bool RisesForever(double[] direction, double tolerance) => Separates(x.Predict(direction), tolerance);

    public override bool Recenter(double[,] information, double[] beta) => x.Recenter(information, beta);

    /// <summary>The row scores of a likelihood in which each is a residual times the row's value.</summary>
    protected double[][] TimesEachColumn(double[] residuals, Func<double[], double[]> use)
    {
        var scores = new double[x.Rows];
        return Array.ConvertAll(x.Columns, column =>
        {
            Vectors.Multiply(column, residuals, scores);
            return use(scores);
        });
    }

    /// <summary>If the linear predictors change by so much: the most that any comparison of rows gains, and loses.</summary>
    protected abstract (double Gain, double Loss) Stakes(double[] change);

    /// <summary>
    /// A step can throw a small group so far to the other side that it holds no information, and yet lower the deviance.
    /// So this lets no row's linear predictor move by much more than its own size.
    /// </summary>
    protected double GentleShare(double[] beta, double[] step)
    {
        var (share, now) = (1.0, new double[ModelMatrix.BlockLength]);
        x.EachBlock(step, (start, change) =>
        {
            if (Vectors.Dot(change, change) < Leap * Leap)
                return;
            x.Predict(beta, start, now.AsSpan(0, change.Length));
            share = Within(share, change, now);
        });
        return share;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Within(double share, ReadOnlySpan<double> change, double[] now)
    {
        for (var i = 0; i < change.Length; i++)
            if (share * Math.Abs(change[i]) > Leap + Math.Abs(now[i]))
                share = (Leap + Math.Abs(now[i])) / Math.Abs(change[i]);
        return share;
    }

    // If some rows gain and none loses, there is no maximum (Albert and Anderson 1984).
    private bool Separates(double[] change, double tolerance)
    {
        var (gain, loss) = Stakes(change);
        return gain > 0 && loss <= tolerance * gain;
    }
}

/// <summary>A likelihood that is a product over rows, as a generalized linear model's is.</summary>
internal abstract class IndependentRows(ModelMatrix x, double[] outcome, double[] weights)
    : RegressionLikelihood(x, outcome, weights)
{
    public override Curvature At(double[] beta)
    {
        var (deviance, score, information) = (0.0, new double[X.Size], new double[X.Size, X.Size]);
        var (residuals, variances) = (new double[ModelMatrix.BlockLength], new double[ModelMatrix.BlockLength]);
        X.EachBlock(beta, (start, eta) =>
        {
            deviance += Fit(start, eta, residuals, variances);
            X.Accumulate(start, residuals.AsSpan(0, eta.Length), variances, score, information);
        });
        return new(deviance, score, information);
    }

    /// <summary>Each row's observed less fitted, and its variance, both times its weight.</summary>
    public (double[] Residuals, double[] Variances) EachRow(double[] beta)
    {
        var (residuals, variances) = (new double[X.Rows], new double[X.Rows]);
        X.EachBlock(beta, (start, eta) => Fit(start, eta, residuals.AsSpan(start), variances.AsSpan(start)));
        return (residuals, variances);
    }

    public override double[][] RowScores(double[] beta, Func<double[], double[]> use) =>
        TimesEachColumn(EachRow(beta).Residuals, use);

    /// <summary>Fills in the weighted residuals and variances of a block of rows, and gives its deviance.</summary>
    protected abstract double Fit(int start, ReadOnlySpan<double> eta, Span<double> residuals, Span<double> variances);

    /// <summary>The lowest and highest of a column among the cases, and among the rest.</summary>
    protected (Interval Cases, Interval Others) Ranges(double[] column)
    {
        Interval Among(bool cases)
        {
            var values = column.Where((_, i) => Outcome[i] > 0 == cases).ToArray();
            return values.Length == 0 ? new(double.PositiveInfinity, double.NegativeInfinity) : new(values.Min(), values.Max());
        }

        return (Among(cases: true), Among(cases: false));
    }
}

/// <summary>A likelihood held to the coefficients origin + Σ γ × direction, as a function of γ.</summary>
internal sealed class Restricted(Likelihood whole, double[] origin, double[][] directions) : Likelihood
{
    public double[] Coefficients(double[] gamma) => Along(origin, gamma);

    public override Curvature At(double[] beta)
    {
        var at = whole.At(Coefficients(beta));
        return new(
            at.Deviance,
            Array.ConvertAll(directions, direction => Vectors.Dot(direction, at.Score)),
            Matrices.Between(at.Information, directions)
        )
        {
            Whole = at,
        };
    }

    public override double SafeShare(double[] beta, double[] step) =>
        whole.SafeShare(Coefficients(beta), Along(new double[origin.Length], step));

    private double[] Along(double[] from, double[] gamma)
    {
        double[] sum = [.. from];
        for (var j = 0; j < gamma.Length; j++)
            Vectors.AddTimes(sum, gamma[j], directions[j]);
        return sum;
    }
}
