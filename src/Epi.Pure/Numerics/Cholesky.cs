namespace Epi.Numerics;

/// <summary>
/// The Cholesky factor of a small symmetric matrix. MathNet's throws on a singular one; a model needs to know which
/// column is at fault, and what it is a combination of.
/// </summary>
internal sealed class Cholesky
{
    private readonly double[,] lower;

    /// <summary>
    /// Factors the lower triangle, as far as the first column with less left over than this share of its own, or than the floor.
    /// </summary>
    public Cholesky(double[,] matrix, double tolerance, double floor = 0)
    {
        lower = (double[,])matrix.Clone();
        for (var i = 0; i < lower.GetLength(0); i++, Rank++)
        {
            for (var j = 0; j <= i; j++)
            {
                for (var k = 0; k < j; k++)
                    lower[i, j] -= lower[i, k] * lower[j, k];
                if (j < i)
                    lower[i, j] /= lower[j, j];
            }

            if (!(lower[i, i] > (tolerance * matrix[i, i]) + floor))
                break;
            lower[i, i] = Math.Sqrt(lower[i, i]);
        }
    }

    /// <summary>How many of the leading columns are independent.</summary>
    public int Rank { get; }

    public bool IsSingular => Rank < lower.GetLength(0);

    public double LogDeterminant => 2 * Enumerable.Range(0, Rank).Sum(i => Math.Log(lower[i, i]));

    /// <summary>An entry of the factor L, where the matrix is LLᵀ.</summary>
    public double this[int row, int column] => lower[row, column];

    public double[,] Inverse()
    {
        var columns = Enumerable.Range(0, Rank).Select(j => Solve(Vectors.Unit(Rank, j))).ToArray();
        return Matrices.Symmetric(Rank, (j, k) => columns[j][k]);
    }

    /// <summary>Solves the system of the first <see cref="Rank"/> columns.</summary>
    public double[] Solve(IReadOnlyList<double> right)
    {
        var x = right.Take(Rank).ToArray();
        for (var i = 0; i < Rank; i++)
        {
            for (var k = 0; k < i; k++)
                x[i] -= lower[i, k] * x[k];
            x[i] /= lower[i, i];
        }

        for (var i = Rank - 1; i >= 0; i--)
        {
            for (var k = i + 1; k < Rank; k++)
                x[i] -= lower[k, i] * x[k];
            x[i] /= lower[i, i];
        }

        return x;
    }
}
