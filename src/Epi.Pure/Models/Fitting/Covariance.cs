namespace Epi;

/// <summary>The covariance of a model's coefficients. It is a step of its own, so that any model can have any kind.</summary>
/// <param name="Matrix">The variances and covariances.</param>
/// <param name="How">How it was reached, for <c>Explain()</c>.</param>
/// <param name="Assumes">What its intervals take for granted.</param>
/// <param name="Source">Who set it out, if it is not the model's own.</param>
internal sealed record Covariance(double[,] Matrix, string How, string? Assumes = null, string? Source = null)
{
    /// <summary>The degrees of freedom, where limits are by t.</summary>
    public double? Df { get; init; }

    /// <summary>Whether it is made from the rows' own scores, so that the likelihood is only a way to the estimate.</summary>
    public bool IsRobust { get; init; }

    public static Covariance OfModel(double[,] information, Family family) =>
        new(new Cholesky(information, 0).Inverse(), $"the inverse of the information matrix, {family.Information}");

    /// <summary>The plain sandwich (HC0), in which a row counts as so many independent ones.</summary>
    public Covariance Sandwich(RegressionLikelihood likelihood, double[] beta, double[] counts)
    {
        var shrink = Array.ConvertAll(counts, count => 1 / Math.Sqrt(count));
        var scores = likelihood.RowScores(beta, own => Vectors.Product(own, shrink));
        return new(
            Around(Matrices.Products(scores)),
            "the sandwich I⁻¹ Σ[u uᵀ] I⁻¹, of the information I and each row's score u",
            "The rows are independent, and many enough for the estimate to be normal.",
            "White 1980"
        )
        {
            IsRobust = true,
        };
    }

    /// <summary>The sandwich whose filling is the variance of the total score under a sample's design.</summary>
    public Validation<Problem, Covariance> ByDesign(
        RegressionLikelihood likelihood,
        double[] beta,
        int[] rows,
        SampleDesign design
    )
    {
        if (design.Unvaried(rows) is { } problem)
            return problem;
        var filling = Matrices.Products(likelihood.RowScores(beta, scores => design.Deviations(scores, rows)));
        var how = $"the sandwich I⁻¹ V I⁻¹, of the information I and V, {SampleDesign.How}";
        return new Covariance(Around(filling), how, design.Assumes, "Binder 1983") { Df = design.Df, IsRobust = true };
    }

    /// <summary>The variance of Σ slope × coefficient.</summary>
    public double Of(double[] slopes) => Vectors.Dot(slopes, Matrices.Times(Matrix, slopes));

    /// <summary>The Wald inference on a function of the coefficients, given its value on a scale and its slopes there.</summary>
    public Wald WaldOf(Expr center, double[] slopes, Scale scale, Interval range, string source, string of, string? given = null)
    {
        var error = Expr.Input("v", $"{given ?? "its variance, from"} {How}", Math.Max(0, Of(slopes)))
            .Sqrt()
            .Called("SE", $"standard error of {of}");
        return new(center, error, scale, range, Source is null ? source : $"{source}; {Source}")
        {
            Df = Df is { } df ? Expr.Input("df", "degrees of freedom", df) : null,
            Assumes = Assumes,
        };
    }

    private double[,] Around(double[,] filling)
    {
        var size = filling.GetLength(0);
        return Matrices.Between(
            filling,
            [.. Enumerable.Range(0, size).Select(j => Matrices.Times(Matrix, Vectors.Unit(size, j)))]
        );
    }
}
