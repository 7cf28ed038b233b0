using Epi.Numerics;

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
        var search = Newton.Maximize(likelihood, start, atStart);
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
                sum += x -= first;
            foreach (ref var x in values)
                x -= sum / values.Length;
        }
    }
}

/// <summary>A fitted model.</summary>
internal sealed record Fit(
    Recipe Recipe,
    ModelTerms Terms,
    RegressionLikelihood Likelihood,
    double[] Beta,
    Curvature Best,
    double NullDeviance,
    Covariance Covariance,
    Context Context
)
{
    public Family Family => Recipe.Family;

    public ModelRows Rows => Recipe.Rows;

    public double Count { get; } = Recipe.Rows.Counts.Sum();

    public double Cases { get; } = Vectors.Dot(Recipe.Rows.Counts, Likelihood.Outcome);

    public LineList List => Rows.Selection.List;

    public Method Method
    {
        get
        {
            if (Likelihood is FirthLikelihood)
                return Method.Profile;
            return Covariance.Df is null ? Method.Wald : Method.T;
        }
    }

    /// <summary>The same model of the same rows, with only one factor's own predictors.</summary>
    public Validation<Problem, Fit> Alone(Factor factor)
    {
        int[] places = [.. Enumerable.Range(0, Terms.Predictors.Length).Where(j => Terms.Predictors[j].Only == factor)];
        return Recipe.Fit(new([factor], Vectors.Pick(Terms.Predictors, places)), Likelihood.X.Only(places));
    }

    /// <summary>What to multiply the coefficients by to get that of one predictor, in its own unit.</summary>
    public double[] SlopesOf(int predictor) => Likelihood.X.Slopes(Vectors.Unit(Terms.Predictors.Length, predictor));

    public double Value(double[] slopes) => Vectors.Dot(slopes, Beta);

    /// <summary>Each predictor's values in some rows, given each factor's numbers there.</summary>
    public double[][] Columns(Func<Factor, double[]> numbers) =>
        Array.ConvertAll(Terms.Predictors, predictor => predictor.Values(numbers));

    public double Intercept => Value(Likelihood.X.Slopes(new double[Terms.Predictors.Length], ones: 1));

    /// <summary>The linear predictor of rows with these values.</summary>
    public double[] Predict(double[][] columns, int rows)
    {
        var eta = Vectors.Times(Intercept, Vectors.Ones(rows));
        foreach (var (j, column) in columns.Index())
            Vectors.AddTimes(eta, Value(SlopesOf(j)), column);
        return eta;
    }

    public Fit Warned(params IEnumerable<Warning> warnings) => this with { Context = Context.Warned(warnings) };

    /// <summary>
    /// The same fit with a sandwich for its covariance: that of its design, or else the plain one. The likelihood's own
    /// covariance, times <paramref name="dispersion"/>, tells what counts as no variance at all.
    /// </summary>
    public Validation<Problem, Fit> Robust(double dispersion = 1)
    {
        var sandwich = Rows.Design is { } design
            ? Covariance.ByDesign(Likelihood, Beta, Rows.Used, design)
            : Covariance.Sandwich(Likelihood, Beta, Rows.Counts);
        return sandwich.Then<Covariance, Fit>(robust =>
        {
            foreach (var (j, predictor) in Terms.Predictors.Index())
            {
                if (!(robust.Of(SlopesOf(j)) > 1e-16 * dispersion * Covariance.Of(SlopesOf(j))))
                {
                    return Problems.NoInformation(
                        $"Nothing shows how much the effect of {predictor.Name} could vary: each group that it compares is all alike, or is one cluster.",
                        "Leave the term out, or merge its categories."
                    );
                }
            }

            return Warned(Rows.Design?.FewClustersAmong(Rows.Used) ?? []) with
            {
                Covariance = robust,
            };
        });
    }

    /// <summary>The fit with its design's covariance, if it has a design.</summary>
    public Validation<Problem, Fit> Designed() => Rows.Design is null ? this : Robust();
}
