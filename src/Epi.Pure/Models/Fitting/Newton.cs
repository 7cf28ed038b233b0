namespace Epi;

/// <summary>Where a search for a maximum ended.</summary>
/// <param name="Beta">The coefficients there.</param>
/// <param name="At">The curvature there.</param>
/// <param name="Step">The last step.</param>
/// <param name="Settled">Whether it is the maximum.</param>
internal sealed record Search(double[] Beta, Curvature At, double[] Step, bool Settled);

/// <summary>Maximum likelihood by Newton's method, for every model.</summary>
internal static class Newton
{
    private const int MostSteps = 200;

    // A finite fit has long since settled by here.
    private const int UsualSteps = 8;

    /// <summary>Where only the deviance is wanted, it can stop once a step promises to take less than <paramref name="enough"/> from it.</summary>
    public static Search Maximize(
        Likelihood likelihood,
        double[] start,
        Curvature? atStart = null,
        double enough = double.NegativeInfinity
    )
    {
        double[] beta = [.. start];
        var (at, step, wasSmall) = (atStart ?? likelihood.At(beta), new double[beta.Length], false);
        for (var i = 0; i < MostSteps && double.IsFinite(at.Deviance); i++)
        {
            if (likelihood.Recenter(at.Information, beta))
                at = likelihood.At(beta);
            var factor = new Cholesky(at.Information, 1e-14, likelihood.Noise);
            if (factor.IsSingular)
                break;
            step = factor.Solve(at.Score);

            // Two small steps in a row mean that only rounding is left.
            var size = Largest(step) / (likelihood.Unit + Largest(beta));
            if (size < 1e-11 || (wasSmall && size < 1e-8) || Vectors.Dot(step, at.Score) < enough)
                return new(Vectors.Plus(beta, 1, step), at, step, Settled: true);
            wasSmall = size < 1e-8;
            if (i >= UsualSteps && (likelihood.RisesForever(step, 1e-10) || likelihood.RisesForever(beta, 1e-10)))
                break;
            (beta, at) = Descend(likelihood, beta, step, Math.Min(10 / size, likelihood.SafeShare(beta, step)), at.Deviance);
        }

        return new(beta, at, step, Settled: false);
    }

    private static double Largest(double[] values) => values.Length == 0 ? 0 : values.Max(Math.Abs);

    // Halves the step until the deviance does not rise by more than rounding.
    private static (double[] Beta, Curvature At) Descend(
        Likelihood likelihood,
        double[] beta,
        double[] step,
        double share,
        double deviance
    )
    {
        var least = 1e-12 * share;
        while (true)
        {
            var next = Vectors.Plus(beta, share, step);
            var at = likelihood.At(next);
            if (at.Deviance <= deviance + (1e-10 * Math.Abs(deviance)) + 1e-8 || !(share > least))
                return (next, at);
            share /= 2;
        }
    }
}
