namespace Epi.Numerics;

/// <summary>The rows x of a matrix, without their zeros. A row of a term with fifty categories then costs as one with two.</summary>
internal sealed class SparseRows
{
    private readonly int size;

    // Where each row starts and the last ends, among the places and values of what is not 0.
    private readonly int[] starts,
        places;
    private readonly double[] values;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparseRows(double[][] columns)
    {
        var count = columns.Sum(column => column.Length - column.AsSpan().Count(0.0));
        (size, starts, places, values) = (columns.Length, new int[columns[0].Length + 1], new int[count], new double[count]);
        for (int i = 0, next = 0; i + 1 < starts.Length; starts[++i] = next)
        {
            for (var j = 0; j < size; j++)
                if (columns[j][i] != 0)
                    (places[next], values[next++]) = (j, columns[j][i]);
        }
    }

    /// <summary>Σ weight × x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Total(double[] weights)
    {
        var total = new double[size];
        for (var i = 0; i < weights.Length; i++)
        {
            for (var a = starts[i]; a < starts[i + 1]; a++)
                total[places[a]] += weights[i] * values[a];
        }

        return total;
    }

    /// <summary>Σ weight × x xᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[,] Products(double[] weights)
    {
        var lower = new double[size * size];
        for (var i = 0; i < weights.Length; i++)
        {
            for (int first = starts[i], a = first; a < starts[i + 1] && weights[i] != 0; a++)
            {
                var (line, weighted) = (places[a] * size, weights[i] * values[a]);
                for (var b = first; b <= a; b++)
                    lower[line + places[b]] += weighted * values[b];
            }
        }

        return Matrices.Symmetric(size, (j, k) => lower[(j * size) + k]);
    }

    /// <summary>Each row's xᵀMx, for a symmetric M.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Forms(double[,] matrix)
    {
        var forms = new double[starts.Length - 1];
        for (var i = 0; i < forms.Length; i++)
        {
            for (int first = starts[i], a = first; a < starts[i + 1]; a++)
            {
                var (j, half) = (places[a], 0.0);
                for (var b = first; b < a; b++)
                    half += matrix[j, places[b]] * values[b];
                forms[i] += values[a] * ((2 * half) + (matrix[j, j] * values[a]));
            }
        }

        return forms;
    }
}
