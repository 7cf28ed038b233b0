namespace Epi;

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
    private readonly Lazy<Peak[]> peaks = new(() => Epi.Peaks.All(Likelihood, Beta, Best));

    /// <summary>The likelihood's peaks, of which this fit is the highest.</summary>
    public Peak[] Peaks => peaks.Value;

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

    public Fit Warned(params IEnumerable<Warning?> warnings) => this with { Context = Context.Warned(warnings) };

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

            return Warned(Rows.Design?.FewClustersAmong(Rows.Used)) with
            {
                Covariance = robust,
            };
        });
    }

    /// <summary>The fit with its design's covariance, if it has a design.</summary>
    public Validation<Problem, Fit> Designed() => Rows.Design is null ? this : Robust();
}
