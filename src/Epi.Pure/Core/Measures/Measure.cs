namespace Epi;

/// <summary>What an estimate is an estimate of.</summary>
public enum Measure
{
    /// <summary>A part of a whole.</summary>
    Proportion,

    /// <summary>The share of a population with the disease at one time.</summary>
    Prevalence,

    /// <summary>The share of a population with the disease at any time in a period.</summary>
    PeriodPrevalence,

    /// <summary>The share of those at risk who become cases in a period.</summary>
    Risk,

    /// <summary>The share of cases who die in a period.</summary>
    CaseFatality,

    /// <summary>New cases per unit of person-time.</summary>
    Rate,

    /// <summary>The exposed group's risk less the unexposed group's.</summary>
    RiskDifference,

    /// <summary>The exposed group's prevalence less the unexposed group's.</summary>
    PrevalenceDifference,

    /// <summary>The exposed share of the cases less that of the controls.</summary>
    ExposureDifference,

    /// <summary>The exposed group's rate less the unexposed group's.</summary>
    RateDifference,

    /// <summary>The exposed group's risk over the unexposed group's.</summary>
    RiskRatio,

    /// <summary>The exposed group's prevalence over the unexposed group's.</summary>
    PrevalenceRatio,

    /// <summary>The exposed group's odds over the unexposed group's.</summary>
    OddsRatio,

    /// <summary>The exposed group's rate over the unexposed group's.</summary>
    RateRatio,

    /// <summary>A ratio copied from a publication.</summary>
    ReportedRatio,

    /// <summary>A ratio less 1.</summary>
    RelativeExcess,

    /// <summary>The share of exposed cases that is due to the exposure, if it is a cause.</summary>
    AttributableFraction,

    /// <summary>The share of would-be cases among the exposed that the exposure prevents, if it protects.</summary>
    PreventedFraction,

    /// <summary>The share of all cases that is due to the exposure, if it is a cause.</summary>
    PopulationAttributableFraction,

    /// <summary>The cases among the exposed beyond those expected at the unexposed group's risk.</summary>
    ExcessCases,

    /// <summary>How many people must be exposed for one case more, or one fewer.</summary>
    NumberNeeded,

    /// <summary>A rate weighted to a standard population.</summary>
    StandardizedRate,

    /// <summary>A risk weighted to a standard population.</summary>
    StandardizedRisk,

    /// <summary>The ratio of two directly standardized rates or risks.</summary>
    StandardizedRatio,

    /// <summary>The difference of two directly standardized rates or risks.</summary>
    StandardizedDifference,

    /// <summary>Observed cases over those expected at a reference population's rates.</summary>
    Smr,

    /// <summary>The relative excess risk due to interaction.</summary>
    Reri,

    /// <summary>The share of disease among the doubly exposed that is due to interaction.</summary>
    AttributableProportion,

    /// <summary>The joint excess over the sum of the two separate excesses.</summary>
    SynergyIndex,

    /// <summary>The joint ratio over the product of the two separate ratios.</summary>
    RatioOfRatios,

    /// <summary>The share still free of any event at a time.</summary>
    Survival,

    /// <summary>The share of the diseased who test positive.</summary>
    Sensitivity,

    /// <summary>The share of the healthy who test negative.</summary>
    Specificity,

    /// <summary>The share of positives who have the disease.</summary>
    PositivePredictiveValue,

    /// <summary>The share of negatives who are free of it.</summary>
    NegativePredictiveValue,

    /// <summary>How much likelier a positive result is with the disease than without.</summary>
    PositiveLikelihoodRatio,

    /// <summary>How much likelier a negative result is with the disease than without.</summary>
    NegativeLikelihoodRatio,

    /// <summary>Sensitivity + specificity − 1.</summary>
    YoudenIndex,

    /// <summary>A prevalence corrected for the errors of the test.</summary>
    TruePrevalence,

    /// <summary>The area under the ROC curve.</summary>
    Auc,

    /// <summary>The share of subjects on whom two observers agree.</summary>
    Agreement,

    /// <summary>Agreement beyond chance.</summary>
    Kappa,

    /// <summary>Pearson's correlation.</summary>
    Correlation,

    /// <summary>The probability of disease once a test's result is known.</summary>
    PostTestProbability,

    /// <summary>The average of a number.</summary>
    Mean,

    /// <summary>The value that half lie below.</summary>
    Median,

    /// <summary>The exposed group's mean less the unexposed group's.</summary>
    MeanDifference,

    /// <summary>The exposed group's rate over the unexposed group's, among those still at risk at each moment.</summary>
    HazardRatio,

    /// <summary>A difference as it was published, with its limits.</summary>
    ReportedDifference,

    /// <summary>How far the studies' values differ with something that is known of each study.</summary>
    DifferenceBetweenStudies,
}
