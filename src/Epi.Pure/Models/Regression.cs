using Epi.Numerics;

namespace Epi;

/// <summary>A fitted model: for each predictor its coefficient and standard error. It keeps none of the rows.</summary>
internal sealed record Fit(
    string Source,
    Context Context,
    Predictor[] Predictors,
    double[] Coefficients,
    double[] Errors,
    double[] Scores,
    double Intercept,
    double Deviance,
    double NullDeviance,
    double Rows,
    double Cases
);

/// <summary>Maximum likelihood by Newton's method, on predictors that are centered and scaled.</summary>
internal static class Regression
{
    private const int MostSteps = 200;

    // From log odds within about 2.2 of its own best fit's, a balanced group settles; from further out it swings.
    private const double Leap = 2;

    public static Validation<Problem, Fit> Fit(Design design)
    {
        var (rows, cases) = (design.Weights.Sum(), Vectors.Dot(design.Outcome, design.Weights));
        if (cases == 0 || (design.Offset is null && cases == rows))
            return Problems.NoInformation(
                $"{(cases == 0 ? "Nobody" : "Everyone")} is a case, so there is nothing for a model to explain.",
                "Check the outcome."
            );

        var scales = Array.ConvertAll(design.Predictors, predictor => Standardize(predictor.Values));
        var beta = new double[design.Size];
        beta[0] =
            Math.Log(cases)
            - Math.Log(
                design.Offset is { } offset ? offset.Select((log, i) => design.Weights[i] * Math.Exp(log)).Sum() : rows - cases
            );
        var at = design.At(beta);
        var nullDeviance = at.Deviance;
        if (Degeneracy.Collinear(design) is { } collinear)
            return collinear;

        double[] step = [];
        var wasSmall = false;
        for (var i = 0; i < MostSteps; i++)
        {
            if (Recenter(design, at.Information, beta, scales))
                at = design.At(beta);
            var factor = new Cholesky(at.Information, 1e-14);
            if (factor.IsSingular)
                break;
            step = factor.Solve(at.Score);

            // Two small steps in a row mean that only rounding is left.
            var size = step.Max(Math.Abs) / (1 + beta.Max(Math.Abs));
            (var settled, wasSmall) = (size < 1e-11 || (wasSmall && size < 1e-8), size < 1e-8);
            if (settled)
            {
                Vectors.AddTimes(beta, 1, step);
                return new Fit(
                    design.Source,
                    design.Context,
                    [.. design.Predictors.Select(predictor => predictor with { Values = [] })],
                    [.. scales.Select((scale, j) => beta[j + 1] / scale.Spread)],
                    [
                        .. scales.Select(
                            (scale, j) =>
                                Math.Sqrt(factor.Solve([.. beta.Select((_, k) => k == j + 1 ? 1.0 : 0)])[j + 1]) / scale.Spread
                        ),
                    ],
                    [.. scales.Select((scale, j) => (at.Score[j + 1] * scale.Spread) + (at.Score[0] * scale.Center))],
                    beta[0] - scales.Select((scale, j) => beta[j + 1] * scale.Center / scale.Spread).Sum(),
                    Math.Max(0, at.Deviance),
                    Math.Max(0, nullDeviance),
                    rows,
                    cases
                );
            }

            // A finite fit has long since settled by here.
            if (i >= 8 && (Degeneracy.Separates(design, step) || Degeneracy.Separates(design, beta)))
                break;
            (beta, at) = Descend(design, beta, step, at.Deviance);
        }

        return Degeneracy.Separation(design, step);
    }

    // Where a few rows hold nearly all of the information, a predictor is all but the intercept until it is centered on them.
    private static bool Recenter(Design design, double[,] information, double[] beta, (double Center, double Spread)[] scales)
    {
        var moved = false;
        for (var j = 1; j < design.Size; j++)
        {
            var mean = information[j, 0] / information[0, 0];
            if (!(mean * information[j, 0] > 0.999 * information[j, j]))
                continue;
            foreach (ref var x in design.Predictors[j - 1].Values.AsSpan())
                x -= mean;
            (beta[0], scales[j - 1].Center, moved) = (
                beta[0] + (beta[j] * mean),
                scales[j - 1].Center + (mean * scales[j - 1].Spread),
                true
            );
        }

        return moved;
    }

    // A logistic step can throw a small group so far to the other side that it holds no information, and yet lower the
    // deviance. So no row's log odds may move by much more than their own size.
    private static double SafeShare(Design design, double[] beta, double[] step)
    {
        var share = Math.Min(1, 10 / Math.Max(1e-300, step.Max(Math.Abs) / (1 + beta.Max(Math.Abs))));
        if (design.Offset is not null)
            return share;
        var now = new double[Design.BlockLength];
        design.EachBlock(step, (start, change) =>
        {
            if (Vectors.Dot(change, change) < Leap * Leap)
                return;
            design.Predict(beta, start, now.AsSpan(0, change.Length));
            for (var i = 0; i < change.Length; i++)
                if (share * Math.Abs(change[i]) > Leap + Math.Abs(now[i]))
                    share = (Leap + Math.Abs(now[i])) / Math.Abs(change[i]);
        });
        return share;
    }

    // Halves the step until the deviance does not rise by more than rounding.
    private static (double[] Beta, Curvature At) Descend(Design design, double[] beta, double[] step, double deviance)
    {
        for (var share = SafeShare(design, beta, step); ; share /= 2)
        {
            var next = (double[])beta.Clone();
            Vectors.AddTimes(next, share, step);
            var at = design.At(next);
            if (at.Deviance <= (deviance * (1 + 1e-10)) + 1e-8 || share < 1e-12)
                return (next, at);
        }
    }

    private static (double Center, double Spread) Standardize(double[] values)
    {
        var (first, sum, squares) = (values[0], 0.0, 0.0);
        foreach (var x in values)
            sum += x - first;
        var center = first + (sum / values.Length);
        foreach (var x in values)
            squares += (x - center) * (x - center);
        var spread = squares > 0 ? Math.Sqrt(squares / values.Length) : 1;
        foreach (ref var x in values.AsSpan())
            x = squares > 0 ? (x - center) / spread : 0;
        return (center, spread);
    }
}
