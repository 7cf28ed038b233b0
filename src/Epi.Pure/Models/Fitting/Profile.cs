namespace Epi;

/// <summary>Inference on a ratio by its profile likelihood: the best fit that can be had with the log ratio held at each value.</summary>
internal sealed record Profile(Fit Fit, double[] Slopes) : Inference
{
    // Past this rise in the deviance, the p-value underflows.
    private const double Hopeless = 1500;

    private const int MostRidges = 20;

    /// <summary>The directions in which the coefficients can move, and leave the ratio as it is.</summary>
    private readonly double[][] free = Free(Slopes);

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
        var at = new Peak(Fit.Beta, Fit.Best);
        for (var reach = Error; reach < Math.Abs(gap); reach *= 1.5)
        {
            at = Held(at, Best + (Math.Sign(gap) * reach), enough: 0.01);
            if (!(Rise(at) < Hopeless || Rise(at = Highest(at)) < Hopeless))
                return 0;
        }

        return Normal.TwoSided(Math.Sqrt(Rise(Highest(Held(at, Best + gap)))));
    }

    private static double[][] Free(double[] slopes)
    {
        var held = Enumerable.Range(0, slopes.Length).MaxBy(j => Math.Abs(slopes[j]));
        return
        [
            .. Enumerable
                .Range(0, slopes.Length)
                .Where(j => j != held)
                .Select(j =>
                    Vectors.Plus(Vectors.Unit(slopes.Length, j), -slopes[j] / slopes[held], Vectors.Unit(slopes.Length, held))
                ),
        ];
    }

    // From the furthest peak within the limit, the profile passes it only once. Where a ridge that is followed from there
    // passes it, another may be higher, and is followed in its turn.
    private (double LogRatio, double Gap) Furthest(int side, Level level)
    {
        // The root of the rise is nearly straight in the distance.
        double Shortfall(Peak peak) => Math.Sqrt(Rise(peak)) - level.Z;
        var rounding = 1e-13 * Math.Abs(Fit.Best.Deviance);
        var inside = Fit.Peaks.Where(peak => Shortfall(peak) < 0).MaxBy(peak => side * Vectors.Dot(Slopes, peak.Beta))!;
        for (var i = 0; i < MostRidges; i++)
        {
            var (from, near, at) = (Vectors.Dot(Slopes, inside.Beta), inside, inside);
            double Try(double reach)
            {
                // A try that lands well beyond the limit may have left the ridge, so the next does not start from it.
                at = Held(near, from + (side * reach));
                near = Shortfall(at) < 0.01 ? at : near;
                return Shortfall(at);
            }

            var guess = Math.Min(-Shortfall(inside), 2) * Math.Sqrt(Vectors.Dot(Slopes, Pull(inside)));
            var (distance, gap) = Secant.Solve(Try, Shortfall(inside), guess, tolerance: 1e-10 + (rounding / 100));
            if (double.IsNaN(distance))
                break;
            inside = Highest(at);
            if (Rise(inside) > (level.Z * level.Z) - rounding - 1e-7)
                return (from + (side * distance), gap);
        }

        return (double.NaN, double.NaN);
    }

    private Expr.Solved Limit(int side, Level level)
    {
        var (logRatio, gap) = Furthest(side, level);
        var limit = Math.Exp(logRatio);
        return new(limit, symbol =>
            new(
                "D(h) is how much the penalized deviance rises when the ratio is held at h, and the other coefficients are fitted anew.",
                $"D({symbol}) = z²",
                $"D({ExprText.Number(limit)}) = {ExprText.Number(Math.Pow(gap + level.Z, 2))} = {ExprText.Number(level.Z)}²",
                level.Deviate
            )
        );
    }

    private double Rise(Peak peak) => Math.Max(0, peak.Deviance - Fit.Best.Deviance);

    /// <summary>How the coefficients move with the log ratio near a peak, times the variance of the log ratio there.</summary>
    private double[] Pull(Peak peak) =>
        new Cholesky(peak.At.Information, 1e-14) is { IsSingular: false } factor
            ? factor.Solve(Slopes)
            : Matrices.Times(Fit.Covariance.Matrix, Slopes);

    /// <summary>The peak at a log ratio that is reached from a place nearby.</summary>
    private Peak Held(Peak near, double logRatio, double enough = Peaks.Fine)
    {
        var pull = Pull(near);
        var start = Vectors.Plus(near.Beta, (logRatio - Vectors.Dot(Slopes, near.Beta)) / Vectors.Dot(Slopes, pull), pull);
        return Peaks.Climb(Fit.Likelihood, start, free, enough);
    }

    /// <summary>The highest peak with the same log ratio as this one.</summary>
    private Peak Highest(Peak peak)
    {
        var others = Fit.Peaks.Length > 1 ? Fit.Peaks.Select(other => Held(other, Vectors.Dot(Slopes, peak.Beta))) : [];
        return Peaks.Highest(Fit.Likelihood, free, others.Prepend(peak));
    }
}
