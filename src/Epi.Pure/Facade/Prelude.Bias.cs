namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// The least risk ratio that a confounder needs with both exposure and outcome to explain this one away: RR + √(RR(RR −
    /// 1)) (VanderWeele and Ding 2017).
    /// </summary>
    /// <example>EValue(3.9)</example>
    public static Validation<Problem, Number> EValue(GivenNumber riskRatio) => EValues.Of(riskRatio);

    /// <summary>
    /// The E-values of an estimated ratio and of its limit nearer 1. For the odds ratio of a common outcome, say so.
    /// </summary>
    /// <example>EValue(Cohort(90, 600, 60, 800).RiskRatio())</example>
    public static Validation<Problem, EValues> EValue(Given<Estimate> riskRatio, bool commonOutcome = false) =>
        EValues.Of(riskRatio, commonOutcome);

    /// <summary>
    /// The risk and each component's attributable fraction, from sufficient causes and the prevalence of each independent
    /// component (Rothman 1976).
    /// </summary>
    /// <example>CausalPies([["A", "B"], ["A", "C"]], ("A", 0.5), ("B", 0.2), ("C", 0.1))</example>
    public static Validation<Problem, SufficientCauses> CausalPies(
        IEnumerable<IEnumerable<string>> causes,
        params IEnumerable<(string Component, double Prevalence)> prevalences
    ) => SufficientCauses.Of(causes, prevalences);

    /// <summary>For a bias analysis: any value between two, all equally likely.</summary>
    /// <example>Uniform(0.7, 0.9)</example>
    public static BiasParameter Uniform(double lowest, double highest) =>
        BiasParameter.Trapezoid(nameof(Uniform), [lowest, highest], lowest, lowest, highest, highest);

    /// <summary>For a bias analysis: a value between two, likeliest at a third.</summary>
    /// <example>Triangular(0.7, 0.85, 0.9)</example>
    public static BiasParameter Triangular(double lowest, double likeliest, double highest) =>
        BiasParameter.Trapezoid(nameof(Triangular), [lowest, likeliest, highest], lowest, likeliest, likeliest, highest);

    /// <summary>For a bias analysis: a value between the outer two, likeliest anywhere between the inner two.</summary>
    /// <example>Trapezoidal(0.7, 0.8, 0.85, 0.9)</example>
    public static BiasParameter Trapezoidal(double lowest, double likelyFrom, double likelyTo, double highest) =>
        BiasParameter.Trapezoid(
            nameof(Trapezoidal),
            [lowest, likelyFrom, likelyTo, highest],
            lowest,
            likelyFrom,
            likelyTo,
            highest
        );

    /// <summary>
    /// For a bias analysis: a probability, known as well as from a validation study with about alpha right and beta wrong.
    /// </summary>
    /// <example>Beta(95, 5)</example>
    public static BiasParameter Beta(double alpha, double beta) => BiasParameter.Beta(alpha, beta);

    /// <summary>For a bias analysis: a ratio that is normal on the log scale, with 95% of it between these limits.</summary>
    /// <example>LogNormal(1.5, 4)</example>
    public static BiasParameter LogNormal(double lower, double upper) => BiasParameter.LogNormal(lower, upper);
}
