using System.Runtime.InteropServices;

namespace Epi.Numerics;

/// <summary>Small symmetric matrices. MathNet's take longer to load than a model takes to fit.</summary>
internal static class Matrices
{
    /// <summary>The matrix with these entries on and below its diagonal.</summary>
    public static double[,] Symmetric(int size, Func<int, int, double> entry)
    {
        var matrix = new double[size, size];
        for (var j = 0; j < size; j++)
        {
            for (var k = 0; k <= j; k++)
                matrix[j, k] = matrix[k, j] = entry(j, k);
        }

        return matrix;
    }

    /// <summary>The dot product of each pair of columns.</summary>
    public static double[,] Products(double[][] columns) =>
        Symmetric(columns.Length, (j, k) => Vectors.Dot(columns[j], columns[k]));

    /// <summary>Row after row.</summary>
    public static Span<double> Entries(double[,] matrix) => MemoryMarshal.CreateSpan(ref matrix[0, 0], matrix.Length);

    public static double[] Times(double[,] matrix, double[] vector)
    {
        var product = new double[vector.Length];
        for (var j = 0; j < vector.Length; j++)
            product[j] = Vectors.Dot(Row(matrix, j), vector);
        return product;
    }

    /// <summary>The product and its transpose, neither of which need be symmetric.</summary>
    public static (double[,] Product, double[,] Turned) Times(double[,] left, double[,] right)
    {
        var size = left.GetLength(0);
        var (product, turned) = (new double[size, size], new double[size, size]);
        for (var j = 0; j < size; j++)
        {
            for (var k = 0; k < size; k++)
                if (left[j, k] != 0)
                    Vectors.AddTimes(Row(product, j), left[j, k], Row(right, k));
            for (var k = 0; k < size; k++)
                turned[k, j] = product[j, k];
        }

        return (product, turned);
    }

    /// <summary>BᵀMB, given the columns of B.</summary>
    public static double[,] Between(double[,] matrix, double[][] columns)
    {
        var products = Array.ConvertAll(columns, column => Times(matrix, column));
        return Symmetric(columns.Length, (j, k) => Vectors.Dot(columns[j], products[k]));
    }

    /// <summary>vᵀM⁻¹v, or null if M is singular.</summary>
    public static double? Distance(double[,] matrix, double[] vector)
    {
        var factor = new Cholesky(matrix, 1e-10);
        return factor.IsSingular ? null : Math.Max(0, Vectors.Dot(vector, factor.Solve(vector)));
    }

    /// <summary>Adds factor × v vᵀ.</summary>
    public static void AddOuter(double[,] matrix, double factor, ReadOnlySpan<double> vector)
    {
        for (var j = 0; j < vector.Length; j++)
        {
            for (var k = 0; k < vector.Length; k++)
                matrix[j, k] += factor * vector[j] * vector[k];
        }
    }

    private static Span<double> Row(double[,] matrix, int row) =>
        MemoryMarshal.CreateSpan(ref matrix[row, 0], matrix.GetLength(1));
}
