namespace Epi;

/// <summary>A regression of ratios that has an intercept and a deviance.</summary>
public abstract record Model : Regression
{
    private protected Model(Fit fit)
        : base(fit) { }

    /// <summary>The terms, with a row for each category but the reference.</summary>
    public IReadOnlyList<ModelTerm> Terms => Array.ConvertAll(Coefficients, each => new ModelTerm(each));

    /// <summary>The log odds, or log rate in the unit given, with every term at 0 or at its reference.</summary>
    public double Intercept => Fit.Intercept;

    /// <summary>−2 × the log-likelihood, less that of a perfect fit.</summary>
    public double Deviance => Math.Max(0, Fit.Best.Deviance - Fit.Best.Penalty);

    /// <summary>The deviance of the model with no terms.</summary>
    public double NullDeviance => Fit.NullDeviance;

    /// <summary>The rows that were fitted, each counted by its weight.</summary>
    public new double Rows => base.Rows;

    /// <summary>The cases among them.</summary>
    public double Cases => Fit.Cases;

    /// <summary>What to know before relying on this model.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;
}

/// <summary>A logistic regression: each term multiplies the odds.</summary>
public sealed partial record LogisticModel : Model
{
    internal LogisticModel(Fit fit)
        : base(fit) { }
}

/// <summary>A Poisson regression: each term multiplies the rate.</summary>
public sealed partial record PoissonModel : Model
{
    internal PoissonModel(Fit fit)
        : base(fit) { }
}

/// <summary>A Poisson regression of a yes/no outcome, with sandwich standard errors: each term multiplies the risk.</summary>
public sealed partial record ModifiedPoissonModel : Regression
{
    internal ModifiedPoissonModel(Fit fit)
        : base(fit) { }

    /// <summary>The terms, with a row for each category but the reference.</summary>
    public IReadOnlyList<ModelTerm> Terms => Array.ConvertAll(Coefficients, each => new ModelTerm(each));

    /// <summary>The log risk with every term at 0 or at its reference.</summary>
    public double Intercept => Fit.Intercept;

    /// <summary>The cases among the rows.</summary>
    public double Cases => Fit.Cases;

    internal ModifiedPoissonModel OfPrevalence()
    {
        var family = Fit.Family with { Measure = Measure.PrevalenceRatio, Predicts = "predicted prevalence" };
        var rows = Fit.Rows with { Context = Fit.Rows.Context with { OfPrevalence = true } };
        return new(
            Fit with
            {
                Recipe = Fit.Recipe with { Family = family, Rows = rows },
                Context = Fit.Context with { OfPrevalence = true },
            }
        );
    }
}

/// <summary>A linear regression: each term adds to the mean.</summary>
public sealed partial record LinearModel : Regression
{
    internal LinearModel(Fit fit)
        : base(fit) { }

    /// <summary>The terms, with a row for each category but the reference.</summary>
    public IReadOnlyList<LinearTerm> Terms => Array.ConvertAll(Coefficients, each => new LinearTerm(each));

    /// <summary>The mean with every term at 0 or at its reference.</summary>
    public double Intercept => Fit.Intercept;

    /// <summary>The share of the outcome's variance that the terms account for.</summary>
    public double RSquared => Math.Max(0, 1 - (Fit.Best.Deviance / Fit.NullDeviance));

    private protected override string Counted => "";

    private protected override string Goodness => $"Intercept {Digits.Of(Intercept)}, R² = {Digits.Of(RSquared)}.";
}

/// <summary>A logistic regression within matched sets: each term multiplies the odds.</summary>
public sealed partial record ConditionalLogisticModel : Regression
{
    internal ConditionalLogisticModel(Fit fit)
        : base(fit) { }

    /// <summary>The terms, with a row for each category but the reference.</summary>
    public IReadOnlyList<ModelTerm> Terms => Array.ConvertAll(Coefficients, each => new ModelTerm(each));

    /// <summary>The sets that have both a case and a control. Only their rows were fitted.</summary>
    public int Sets => Fit.Rows.Starts!.Length - 1;

    /// <summary>The cases among the rows.</summary>
    public double Cases => Fit.Cases;

    /// <summary>The conditional log-likelihood at the best fit.</summary>
    public double LogLikelihood => -Fit.Best.Deviance / 2;

    private protected override string Counted => $", {Digits.Short(Cases)} cases, {Words.Counted(Sets, "set")}";
}

/// <summary>A Cox regression: each term multiplies the hazard, by the same ratio at every time.</summary>
public sealed partial record CoxModel : Regression
{
    internal CoxModel(Fit fit, CoxSpells spells)
        : base(fit) => Spells = spells;

    /// <summary>The terms, with a row for each category but the reference.</summary>
    public IReadOnlyList<ModelTerm> Terms => Array.ConvertAll(Coefficients, each => new ModelTerm(each));

    /// <summary>The events of the outcome.</summary>
    public double Events => Fit.Cases;

    /// <summary>The partial log-likelihood at the best fit.</summary>
    public double LogLikelihood => -Fit.Best.Deviance / 2;

    internal CoxSpells Spells { get; }

    private protected override string Counted =>
        $", {Digits.Short(Events)} events{(Context.Competes ? " (cause-specific hazards)" : "")}";

    private protected override string Goodness =>
        $"Partial log-likelihood {Digits.Of(LogLikelihood, 1)}, against {Digits.Of(-Fit.NullDeviance / 2, 1)} with no terms.";
}
