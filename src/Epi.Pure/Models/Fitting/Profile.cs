namespace Epi;

/// <summary>Inference on a ratio by its profile likelihood: the best fit that can be had with the log ratio held at each value.</summary>
internal sealed record Profile(Fit Fit, double[] Slopes) : Inference
{
    // Past this rise in the deviance, the p-value underflows.
    private const double Hopeless = 1500;

    public override Grounds Grounds =>
        new(
            "Twice the fall in the penalized log-likelihood follows the chi-square distribution.",
            "Firth 1993; Heinze and Schemper 2002"
        );

    private double Best => Fit.Value(Slopes);

    private double Error => Math.Sqrt(Fit.Covariance.Of(Slopes));

    public override Limits Limits(Level level) => new(Limit(-1, level), Limit(1, level));

    public override double PValue(double hypothesis)
    {
        var gap = Math.Log(hypothesis) - Best;
        var (walk, reach) = (Walk(), Error);
        for (; reach < Math.Abs(gap); reach *= 1.5)
            if (!(walk(Best + (Math.Sign(gap) * reach)) < Hopeless))
                return 0;
        return Normal.TwoSided(Math.Sqrt(walk(Best + gap)));
    }

    private Expr.Solved Limit(int side, Level level)
    {
        var walk = Walk();

        // The root of the rise is nearly straight in the distance.
        double Shortfall(double reach) => Math.Sqrt(walk(Best + (side * reach))) - level.Z;
        var (distance, gap) = Secant.Solve(Shortfall, -level.Z, Math.Min(level.Z, 2) * Error);
        var limit = Math.Exp(Best + (side * distance));
        return new(limit, symbol =>
            new(
                "D(h) is how much the penalized deviance rises when the ratio is held at h, and the other coefficients are fitted anew.",
                $"D({symbol}) = z²",
                $"D({ExprText.Number(limit)}) = {ExprText.Number(Math.Pow(gap + level.Z, 2))} = {ExprText.Number(level.Z)}²",
                level.Deviate
            )
        );
    }

    /// <summary>The rise in the deviance at each log ratio. Each search starts from the one before, so ask for near ones in turn.</summary>
    private Func<double, double> Walk()
    {
        var (beta, pull) = (Fit.Beta, Matrices.Times(Fit.Covariance.Matrix, Slopes));
        var held = Enumerable.Range(0, Slopes.Length).MaxBy(j => Math.Abs(Slopes[j]));
        double[][] free =
        [
            .. Enumerable
                .Range(0, Slopes.Length)
                .Where(j => j != held)
                .Select(j =>
                    Vectors.Plus(Vectors.Unit(Slopes.Length, j), -Slopes[j] / Slopes[held], Vectors.Unit(Slopes.Length, held))
                ),
        ];
        return logRatio =>
        {
            var origin = Vectors.Plus(beta, (logRatio - Vectors.Dot(Slopes, beta)) / Vectors.Dot(Slopes, pull), pull);
            var restricted = new Restricted(Fit.Likelihood, origin, free);
            var search = Newton.Maximize(restricted, new double[free.Length]);
            if (double.IsFinite(search.At.Deviance))
                beta = restricted.Coefficients(search.Beta);
            return Math.Max(0, search.At.Deviance - Fit.Best.Deviance);
        };
    }
}
