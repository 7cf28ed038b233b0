namespace Epi;

/// <summary>What a kind of model is called, what it estimates, and what to say of it. Its arithmetic is in its likelihood.</summary>
/// <param name="Name">Such as "Logistic regression".</param>
/// <param name="Measure">What a coefficient gives.</param>
/// <param name="Source">Who set it out.</param>
/// <param name="Predicts">What its prediction is called.</param>
/// <param name="Mean">The prediction, given the linear predictor.</param>
internal sealed record Family(string Name, Measure Measure, string Source, string Predicts, Func<double, double> Mean)
{
    private const string Merge = "Merge the categories that have no cases or only cases, ";
    private const string Multiply =
        "The model is right: the terms' ratios multiply, and each unit of a number has the same ratio.";

    public static Family Logistic { get; } =
        new("Logistic regression", Measure.OddsRatio, "Nelder and Wedderburn 1972", "predicted probability", eta =>
            1 / (1 + Math.Exp(-eta))
        )
        {
            IfSeparated =
                "Use FirthLogistic in place of Logistic, which always has a finite answer. Or merge the categories that have no cases or only cases.",
        };

    public static Family Firth { get; } =
        Logistic with
        {
            Name = "Firth's logistic regression",
            Source = "Firth 1993",
            Summand = "x × (observed − fitted + h × (½ − fitted))",
            Balance =
                "the residuals, each moved toward ½ by its row's leverage h, sum to 0 when multiplied by any term's values x",
        };

    public static Family Poisson { get; } =
        new("Poisson regression", Measure.RateRatio, "Nelder and Wedderburn 1972", "predicted rate", Math.Exp);

    public static Family ModifiedPoisson { get; } =
        new("Modified Poisson regression", Measure.RiskRatio, "Zou 2004", "predicted risk", Math.Exp);

    public static Family Linear { get; } =
        new("Linear regression", Measure.MeanDifference, "Gauss 1809", "predicted mean", eta => eta)
        {
            Assumes = "The model is right: the terms' differences add, and each unit of a number makes the same difference.",
        };

    public static Family Conditional { get; } =
        new("Conditional logistic regression", Measure.OddsRatio, "Breslow and Day 1980", "relative odds", Math.Exp)
        {
            HasIntercept = false,
            Summand = "x of a set's cases − its expected value, given their number",
            Balance = "each term's total x among the cases is what the model expects, given how many cases each set has",
            Information = "the sum over the sets of the covariance of their cases' total x",
            IfSeparated =
                Merge
                + "or leave the term out. For one yes/no exposure, By(set).CaseControl(…).OddsRatio(Method.Exact) has exact limits.",
        };

    public static Family Cox { get; } =
        new("Cox regression", Measure.HazardRatio, "Cox 1972; Efron 1977", "relative hazard", Math.Exp)
        {
            HasIntercept = false,
            Assumes = Multiply + " Each ratio is the same throughout follow-up.",
            Summand = "x of an event − mean x of those at risk then",
            Balance = "each term's values x at the events sum to those expected of the people at risk, weighted by their hazards",
            Information = "the sum over the events of the covariance of x among those at risk",
            IfSeparated =
                "Merge the categories that have no events, or leave the term out. To compare groups with no model, use By(…).FollowUp(…).LogRank().",
        };

    public bool HasIntercept { get; private init; } = true;

    public string Assumes { get; private init; } = Multiply;

    /// <summary>What each row adds to the score, which is 0 at the best fit.</summary>
    public string Summand { get; private init; } = "x × (observed − fitted)";

    /// <summary>That equation in words.</summary>
    public string Balance { get; private init; } = "each term's values x times the residuals sum to 0";

    public string Information { get; private init; } = "Σ[x xᵀ × variance]";

    /// <summary>What the terms explain.</summary>
    public string Response { get; init; } = "outcome";

    /// <summary>The remedy for a likelihood with no maximum.</summary>
    public string IfSeparated { get; init; } = Merge + "leave the term out, or use an exact method on the table.";
}
