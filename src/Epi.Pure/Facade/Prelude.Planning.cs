namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// The people that a cohort study needs (Fleiss, no continuity correction), with <paramref name="ratio"/> unexposed to
    /// each exposed.
    /// </summary>
    /// <example>CohortSize(baselineRisk: 0.05, riskRatio: 2)</example>
    public static Validation<Problem, CohortSampleSize> CohortSize(
        GivenNumber baselineRisk,
        GivenNumber riskRatio,
        double power = 0.8,
        double level = 0.95,
        double ratio = 1
    ) => StudyPlans.Size(PlannedDesign.Cohort, baselineRisk, riskRatio, power, level, ratio, plan => new CohortSampleSize(plan));

    /// <summary>
    /// The people that a case-control study needs (Fleiss, no continuity correction), with <paramref name="ratio"/> controls
    /// to each case.
    /// </summary>
    /// <example>CaseControlSize(controlExposure: 0.2, oddsRatio: 2, ratio: 3)</example>
    public static Validation<Problem, CaseControlSampleSize> CaseControlSize(
        GivenNumber controlExposure,
        GivenNumber oddsRatio,
        double power = 0.8,
        double level = 0.95,
        double ratio = 1
    ) =>
        StudyPlans.Size(
            PlannedDesign.CaseControl,
            controlExposure,
            oddsRatio,
            power,
            level,
            ratio,
            plan => new CaseControlSampleSize(plan)
        );

    /// <summary>The chance that a cohort study of this size detects this risk ratio.</summary>
    /// <example>CohortPower(baselineRisk: 0.05, riskRatio: 2, exposed: 300, unexposed: 600)</example>
    public static Validation<Problem, Number> CohortPower(
        GivenNumber baselineRisk,
        GivenNumber riskRatio,
        long exposed,
        long unexposed,
        double level = 0.95
    ) => StudyPlans.Power(PlannedDesign.Cohort, baselineRisk, riskRatio, exposed, unexposed, level);

    /// <summary>The chance that a case-control study of this size detects this odds ratio.</summary>
    /// <example>CaseControlPower(controlExposure: 0.2, oddsRatio: 2, cases: 100, controls: 300)</example>
    public static Validation<Problem, Number> CaseControlPower(
        GivenNumber controlExposure,
        GivenNumber oddsRatio,
        long cases,
        long controls,
        double level = 0.95
    ) => StudyPlans.Power(PlannedDesign.CaseControl, controlExposure, oddsRatio, cases, controls, level);

    /// <summary>
    /// The risk ratio nearest 1 that a cohort study of this size detects with this power: above 1, or below if protective.
    /// </summary>
    /// <example>DetectableRiskRatio(baselineRisk: 0.05, exposed: 300, unexposed: 600)</example>
    public static Validation<Problem, Number> DetectableRiskRatio(
        GivenNumber baselineRisk,
        long exposed,
        long unexposed,
        double power = 0.8,
        double level = 0.95,
        bool protective = false
    ) => StudyPlans.Detectable(PlannedDesign.Cohort, baselineRisk, exposed, unexposed, power, level, protective);

    /// <summary>
    /// The odds ratio nearest 1 that a case-control study of this size detects with this power: above 1, or below if
    /// protective.
    /// </summary>
    /// <example>DetectableOddsRatio(controlExposure: 0.2, cases: 100, controls: 300)</example>
    public static Validation<Problem, Number> DetectableOddsRatio(
        GivenNumber controlExposure,
        long cases,
        long controls,
        double power = 0.8,
        double level = 0.95,
        bool protective = false
    ) => StudyPlans.Detectable(PlannedDesign.CaseControl, controlExposure, cases, controls, power, level, protective);

    /// <summary>
    /// The people to sample to know a prevalence within ± margin: z²P(1 − P)/margin², times any design effect, and fewer in a
    /// finite population (Cochran 1977).
    /// </summary>
    /// <example>SurveySize(prevalence: 0.05, margin: 0.02)</example>
    public static Validation<Problem, Number> SurveySize(
        GivenNumber prevalence,
        GivenNumber margin,
        double level = 0.95,
        long? population = null,
        double designEffect = 1
    ) => StudyPlans.Survey(prevalence, margin, level, population, designEffect);

    /// <summary>
    /// The exact chance that a proportion's interval holds the true probability. A count that has no interval is a miss.
    /// </summary>
    /// <example>Coverage(Method.Wald, total: 57, probability: 0.03)</example>
    public static Validation<Problem, Number> Coverage(Method method, long total, GivenNumber probability, double level = 0.95) =>
        IntervalCoverage.Of(method, total, probability, level);
}
