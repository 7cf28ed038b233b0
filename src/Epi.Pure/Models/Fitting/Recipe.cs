namespace Epi;

/// <summary>The complete rows of a list that a model is fitted to, and what its result should say of them.</summary>
internal sealed record ModelRows(Selection Selection, int[] Used, Context Context, SampleDesign? Design)
{
    /// <summary>Where only the rows of one set or stratum are compared: where each starts, and where the last ends.</summary>
    public int[]? Starts { get; init; }

    /// <summary>What those are, to follow "within", as in "the sets of pair".</summary>
    public string? Sets { get; init; }

    /// <summary>How many people each row stands for.</summary>
    public double[] Counts { get; } =
        Selection.List.Weight is null ? Vectors.Ones(Used.Length) : Array.ConvertAll(Used, row => (double)Selection.Weight(row));

    /// <summary>The counts times any sampling weights. Those are scaled to a mean of 1, which changes no result.</summary>
    public double[] Weights()
    {
        if (Design is null)
            return Counts;
        var weights = Vectors.Product(Counts, Vectors.Pick(Design.Weights, Used));
        return Vectors.Times(Counts.Sum() / weights.Sum(), weights);
    }
}

/// <summary>All that a model is, but for its terms.</summary>
/// <param name="Family">Its kind.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="LikelihoodOf">Its likelihood, given the columns.</param>
/// <param name="Finish">Gives the best fit its own kind of covariance, and its warnings.</param>
internal sealed record Recipe(
    Family Family,
    ModelRows Rows,
    Func<ModelMatrix, RegressionLikelihood> LikelihoodOf,
    Func<Fit, Validation<Problem, Fit>> Finish
)
{
    public Validation<Problem, Fit> Fit(TermValues values) =>
        values
            .For(Rows.Used)
            .Then(read =>
            {
                if (Rows.Starts is { Length: > 2 } starts)
                    Array.ForEach(read.Columns, column => CenterEachSet(column, starts));
                return Fit(read.Terms, new ModelMatrix(read.Columns, Rows.Used.Length, Family.HasIntercept));
            });

    public Validation<Problem, Fit> Fit(ModelTerms terms, ModelMatrix x)
    {
        var names = Array.ConvertAll(terms.Predictors, predictor => predictor.Name);
        if (Degeneracy.Collinear(x, names, Rows.Sets) is { } collinear)
            return collinear;

        var likelihood = LikelihoodOf(x);
        var start = likelihood.Start();
        var atStart = likelihood.At(start);
        if (Degeneracy.Uninformed(likelihood, atStart, names) is { } uninformed)
            return uninformed;
        var search = Peaks.Highest(likelihood, Newton.Maximize(likelihood, start, atStart));
        if (!search.Settled)
            return Degeneracy.Unsettled(likelihood, search, names, Family);
        var nullDeviance = Math.Max(0, atStart.Deviance - atStart.Penalty);
        var covariance = Covariance.OfModel(search.At.Information, Family);
        return Finish(new(this, terms, likelihood, search.Beta, search.At, nullDeviance, covariance, Rows.Context));
    }

    // Only differences within a set count, and a column that has none becomes exactly 0.
    private static void CenterEachSet(double[] column, int[] starts)
    {
        for (var set = 0; set + 1 < starts.Length; set++)
        {
            var values = column.AsSpan(starts[set]..starts[set + 1]);
            var (first, sum) = (values[0], 0.0);
            foreach (ref var x in values)
            {
                x -= first;
                sum += x;
            }
            foreach (ref var x in values)
                x -= sum / values.Length;
        }
    }
}
