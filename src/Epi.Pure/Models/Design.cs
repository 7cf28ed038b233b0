using System.Runtime.CompilerServices;
using Epi.Numerics;

namespace Epi;

/// <summary>One column of a regression: a term, or one category of it, with a note such as "per unit".</summary>
internal sealed record Predictor(string Term, string? Category, string? Note, double[] Values)
{
    /// <summary>The column behind a condition, which can stand for the term when that is looked up.</summary>
    public string? Column { get; init; }

    /// <summary>For one category of a term: the cuts of its bands, or none if every value is a category.</summary>
    public double[]? Cuts { get; init; }

    public string Name => Category is null ? Term : $"{Term}: {Category}";
}

/// <summary>The log-likelihood's first two derivatives at some coefficients, with the deviance there.</summary>
internal sealed record Curvature(double Deviance, double[] Score, double[,] Information);

/// <summary>The rows of a regression. With log person-time as an offset it is Poisson; without, logistic.</summary>
internal sealed record Design(
    string Source,
    double[] Outcome,
    double[] Weights,
    double[]? Offset,
    Predictor[] Predictors,
    Context Context
)
{
    public const int BlockLength = 512;

    public int Size => Predictors.Length + 1;

    /// <summary>
    /// Calls back with each block of rows and its linear predictor, intercept first in <paramref name="beta"/>, offset
    /// aside.
    /// </summary>
    public void EachBlock(double[] beta, Action<int, Span<double>> visit)
    {
        var buffer = new double[BlockLength];
        for (var start = 0; start < Outcome.Length; start += BlockLength)
        {
            var eta = buffer.AsSpan(0, Math.Min(BlockLength, Outcome.Length - start));
            Predict(beta, start, eta);
            visit(start, eta);
        }
    }

    public void Predict(double[] beta, int start, Span<double> eta)
    {
        eta.Fill(beta[0]);
        for (var j = 1; j < beta.Length; j++)
            Vectors.AddTimes(eta, beta[j], Predictors[j - 1].Values.AsSpan(start, eta.Length));
    }

    public Curvature At(double[] beta)
    {
        var (deviance, score, information) = (0.0, new double[Size], new double[Size, Size]);
        var (ones, residuals, weights, weighted) = (
            Enumerable.Repeat(1.0, BlockLength).ToArray(),
            new double[BlockLength],
            new double[BlockLength],
            new double[BlockLength]
        );
        EachBlock(beta, (start, eta) =>
        {
            var length = eta.Length;
            ReadOnlySpan<double> Column(int j) =>
                j == 0 ? ones.AsSpan(0, length) : Predictors[j - 1].Values.AsSpan(start, length);
            deviance += Offset is null ? Logistic(start, eta, residuals, weights) : Poisson(start, eta, residuals, weights);
            for (var j = 0; j < Size; j++)
            {
                score[j] += Vectors.Dot(Column(j), residuals);
                Multiply(Column(j), weights, weighted);
                for (var k = 0; k <= j; k++)
                    information[j, k] += Vectors.Dot(Column(k), weighted);
            }
        });
        return new(deviance, score, information);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(ReadOnlySpan<double> a, double[] b, double[] product)
    {
        for (var i = 0; i < a.Length; i++)
            product[i] = a[i] * b[i];
    }

    // Works from the chance of what did not happen, which keeps its digits when a fit is nearly perfect.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Logistic(int start, Span<double> eta, double[] residuals, double[] weights)
    {
        var deviance = 0.0;
        for (var i = 0; i < eta.Length; i++)
        {
            var (sign, count) = ((2 * Outcome[start + i]) - 1, Weights[start + i]);
            var (toward, small) = (sign * eta[i], Math.Exp(-Math.Abs(eta[i])));
            var likelier = 1 / (1 + small);
            residuals[i] = count * sign * (toward > 0 ? small : 1) * likelier;
            weights[i] = count * small * likelier * likelier;
            deviance += count * ((small < 1e-5 ? small * (1 - (small / 2)) : Math.Log(1 + small)) - Math.Min(toward, 0));
        }

        return 2 * deviance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Poisson(int start, Span<double> eta, double[] residuals, double[] weights)
    {
        var deviance = 0.0;
        for (var i = 0; i < eta.Length; i++)
        {
            var (y, count, log) = (Outcome[start + i], Weights[start + i], eta[i] + Offset![start + i]);
            var mean = Math.Exp(log);
            residuals[i] = count * (y - mean);
            weights[i] = count * mean;
            deviance += count * (y == 0 ? mean : y * (Math.Log(y) - log is var gap ? gap + Precise.ExpM1(-gap) : 0));
        }

        return 2 * deviance;
    }
}
