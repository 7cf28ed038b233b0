namespace Epi;

/// <summary>One coefficient of a model.</summary>
internal sealed class Coefficient(Fit fit, int place)
{
    private readonly Lazy<Validation<Problem, Estimate>> usual = new(() => Contrasts.Of(fit, place, Level.Usual));
    private readonly Lazy<double> profileP = new(() => new Profile(fit, fit.SlopesOf(place)).PValue(1));

    public Predictor Predictor => fit.Terms.Predictors[place];

    public double Value => fit.Value(fit.SlopesOf(place));

    public double Error => Math.Sqrt(fit.Covariance.Of(fit.SlopesOf(place)));

    public double P
    {
        get
        {
            if (fit.Method == Method.Profile)
                return profileP.Value;
            return fit.Covariance.Df is { } df ? Student.TwoSided(Value / Error, df) : Normal.TwoSided(Value / Error);
        }
    }

    /// <summary>Its ratio or difference, with a 95% interval.</summary>
    public Validation<Problem, Estimate> Usual => usual.Value;

    public EstimateRow Row => Predictor.Row(fit.Family.Measure, Usual);

    public IEnumerable<Block> Blocks() => Usual.Match(estimate => estimate.Blocks(), problems => [problems.Head.Note]);

    public Validation<Problem, Estimate> At(Level level) =>
        level.Value == Level.Usual.Value ? Usual : Contrasts.Of(fit, place, level);
}

/// <summary>A term of a model of ratios, or one category of it.</summary>
public sealed partial record ModelTerm : Printable, IHasParts
{
    private readonly Coefficient coefficient;

    internal ModelTerm(Coefficient coefficient) => this.coefficient = coefficient;

    /// <summary>The term's name.</summary>
    public string Term => coefficient.Predictor.Term;

    /// <summary>The category, for a term that has several.</summary>
    public Option<string> Category => coefficient.Predictor.Category;

    /// <summary>β, the log of the ratio.</summary>
    public double Coefficient => coefficient.Value;

    /// <summary>The standard error of β.</summary>
    public double StandardError => coefficient.Error;

    /// <summary>e^β, with its 95% interval.</summary>
    public Validation<Problem, Estimate> Ratio => coefficient.Usual;

    /// <summary>The two-sided p-value for β = 0, by the method of the interval.</summary>
    public double P => coefficient.P;

    Part[] IHasParts.Parts => [Part.Of(Ratio)];

    internal override IEnumerable<EstimateRow> Keyed => [coefficient.Row];

    internal override IEnumerable<Block> Blocks() => coefficient.Blocks();
}

/// <summary>A term of a linear model, or one category of it.</summary>
public sealed partial record LinearTerm : Printable, IHasParts
{
    private readonly Coefficient coefficient;

    internal LinearTerm(Coefficient coefficient) => this.coefficient = coefficient;

    /// <summary>The term's name.</summary>
    public string Term => coefficient.Predictor.Term;

    /// <summary>The category, for a term that has several.</summary>
    public Option<string> Category => coefficient.Predictor.Category;

    /// <summary>β, the difference in the mean.</summary>
    public double Coefficient => coefficient.Value;

    /// <summary>The standard error of β.</summary>
    public double StandardError => coefficient.Error;

    /// <summary>β, with its 95% interval.</summary>
    public Validation<Problem, Estimate> Difference => coefficient.Usual;

    /// <summary>The two-sided p-value for β = 0, by the method of the interval.</summary>
    public double P => coefficient.P;

    Part[] IHasParts.Parts => [Part.Of(Difference)];

    internal override IEnumerable<EstimateRow> Keyed => [coefficient.Row];

    internal override IEnumerable<Block> Blocks() => coefficient.Blocks();
}
