namespace Epi;

/// <summary>How far two observers, or two measurements, go together.</summary>
public static partial class AgreementMethods
{
    /// <summary>
    /// The share of subjects whom two observers, the rows and the columns, rate alike. Methods: Score, Wald, Exact, MidP.
    /// </summary>
    /// <example>Crosstab([[20, 5], [10, 15]]).Agreement()</example>
    public static Validation<Problem, Estimate> Agreement(
        this Validation<Problem, CrossTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => ObserverAgreement.Observed(table, method, level);

    /// <summary>
    /// Cohen's kappa: 1 − observed disagreement/that expected by chance, with the variance of Fleiss, Cohen and Everitt
    /// (1969).
    /// </summary>
    /// <example>Crosstab([[20, 5], [10, 15]]).Kappa()</example>
    public static Validation<Problem, Estimate> Kappa(
        this Validation<Problem, CrossTable> table,
        Weights weights = Weights.None,
        double level = 0.95
    ) => ObserverAgreement.Kappa(table, weights, level);

    /// <summary>Pearson's correlation of two columns, with the interval of Fisher's z.</summary>
    /// <example>Read("cohort.csv").Correlation("age", "marker")</example>
    public static Validation<Problem, Estimate> Correlation(
        this Validation<Problem, LineList> list,
        string x,
        string y,
        double level = 0.95
    ) => Covariation.Correlation(ScoreRows.Pairs(list, x, y), level);
}
