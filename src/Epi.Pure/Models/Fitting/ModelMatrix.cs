namespace Epi;

/// <summary>
/// The columns of a regression, after a column of ones if it has an intercept. Each is centered and scaled, so that the fit
/// does not depend on a term's unit or origin. Coefficients stay on that scale, and <see cref="Slopes"/> translates.
/// </summary>
internal sealed class ModelMatrix
{
    public const int BlockLength = 512;

    private readonly double[] centers,
        spreads;

    /// <summary>Takes the arrays for its own, and rescales them in place.</summary>
    public ModelMatrix(double[][] predictors, int rows, bool hasIntercept)
    {
        (Rows, First) = (rows, hasIntercept ? 1 : 0);
        Columns = hasIntercept ? [Vectors.Ones(rows), .. predictors] : predictors;
        (centers, spreads) = (new double[Size], Vectors.Ones(Size));
        for (var j = First; j < Size; j++)
            (centers[j], spreads[j]) = Standardize(Columns[j]);
    }

    private ModelMatrix(ModelMatrix whole, int[] columns)
    {
        (Rows, First) = (whole.Rows, whole.First);
        Columns = Array.ConvertAll(columns, double[] (j) => [.. whole.Columns[j]]);
        (centers, spreads) = (Vectors.Pick(whole.centers, columns), Vectors.Pick(whole.spreads, columns));
    }

    public double[][] Columns { get; }

    public int Rows { get; }

    public int Size => Columns.Length;

    /// <summary>The place of the first predictor: 1 with an intercept, and 0 without.</summary>
    public int First { get; }

    /// <summary>
    /// What to multiply the coefficients by to get Σβx, for predictors in their own units. With <paramref name="ones"/> at
    /// 1 the intercept is added, and at 0 the sum is a contrast.
    /// </summary>
    public double[] Slopes(double[] predictors, double ones = 0)
    {
        var slopes = new double[Size];
        for (var j = 0; j < Size; j++)
            slopes[j] = j < First ? ones : (predictors[j - First] - (First * ones * centers[j])) / spreads[j];
        return slopes;
    }

    /// <summary>A copy with the intercept, if there is one, and only these predictors.</summary>
    public ModelMatrix Only(int[] predictors) => new(this, [.. Enumerable.Range(0, First), .. predictors.Select(j => First + j)]);

    /// <summary>The score of one predictor in its own units.</summary>
    public double OwnScore(double[] score, int predictor) =>
        (score[First + predictor] * spreads[First + predictor]) + (First * score[0] * centers[First + predictor]);

    public void Predict(double[] beta, int start, Span<double> eta)
    {
        eta.Clear();
        for (var j = 0; j < Size; j++)
            Vectors.AddTimes(eta, beta[j], Columns[j].AsSpan(start, eta.Length));
    }

    /// <summary>Calls back with each block of rows, small enough for the processor's cache, and its linear predictor.</summary>
    public void EachBlock(double[] beta, Action<int, Span<double>> visit)
    {
        var buffer = new double[BlockLength];
        for (var start = 0; start < Rows; start += BlockLength)
        {
            var eta = buffer.AsSpan(0, Math.Min(BlockLength, Rows - start));
            Predict(beta, start, eta);
            visit(start, eta);
        }
    }

    /// <summary>Every row's linear predictor.</summary>
    public double[] Predict(double[] beta, double[]? into = null)
    {
        var all = into ?? new double[Rows];
        for (var start = 0; start < Rows; start += BlockLength)
            Predict(beta, start, all.AsSpan(start, Math.Min(BlockLength, Rows - start)));
        return all;
    }

    /// <summary>For the rows from <paramref name="start"/>, adds Σ x × residual to the score and Σ x xᵀ × weight to the information.</summary>
    public void Accumulate(
        int start,
        ReadOnlySpan<double> residuals,
        ReadOnlySpan<double> weights,
        double[] score,
        double[,] information
    )
    {
        Span<double> buffer = stackalloc double[BlockLength];
        for (var done = 0; done < residuals.Length; done += BlockLength)
        {
            var weighted = buffer[..Math.Min(BlockLength, residuals.Length - done)];
            for (var j = 0; j < Size; j++)
            {
                var column = Columns[j].AsSpan(start + done, weighted.Length);
                score[j] += Vectors.Dot(column, residuals[done..]);
                Vectors.Multiply(column, weights[done..], weighted);
                for (var k = 0; k <= j; k++)
                    information[k, j] = information[j, k] += Vectors.Dot(weighted, Columns[k].AsSpan(start + done));
            }
        }
    }

    /// <summary>
    /// Where a few rows hold nearly all of the information, a predictor is all but the intercept until it is centered on
    /// them. This does so, and moves the intercept to match.
    /// </summary>
    public bool Recenter(double[,] information, double[] beta)
    {
        var moved = false;
        for (var j = 1; j < Size && First == 1; j++)
        {
            var mean = information[j, 0] / information[0, 0];
            if (!(mean * information[j, 0] > 0.999 * information[j, j]))
                continue;
            CenterOn(j, mean);
            beta[0] += beta[j] * mean;
            moved = true;
        }

        return moved;
    }

    /// <summary>Where most rows share one value of a predictor, makes that value 0. It needs an intercept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CenterOnMajorities()
    {
        for (var j = 1; j < Size; j++)
        {
            // Boyer and Moore's vote.
            var (leader, lead) = (0.0, 0);
            foreach (var x in Columns[j])
                (leader, lead) = lead == 0 ? (x, 1) : (leader, lead + (x == leader ? 1 : -1));
            if (2 * Columns[j].AsSpan().Count(leader) > Rows)
                CenterOn(j, leader);
        }
    }

    private void CenterOn(int column, double value)
    {
        Vectors.AddTimes(Columns[column], -value, Columns[0]);
        centers[column] += value * spreads[column];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
            x = (x - center) / spread;
        return (center, spread);
    }
}
