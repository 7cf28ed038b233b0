namespace Epi;

/// <summary>What a table would be without a bias. Each parameter is a number, or a distribution for <c>Simulate</c>.</summary>
public static partial class BiasMethods
{
    /// <summary>Corrects for exposure recorded with the same errors in cases and non-cases.</summary>
    /// <example>CaseControl(225, 1387, 660, 4446).CorrectedForMisclassification(0.78, 0.95)</example>
    public static Validation<Problem, Corrected<T>> CorrectedForMisclassification<T>(
        this Validation<Problem, T> table,
        BiasParameter sensitivity,
        BiasParameter specificity
    )
        where T : CountTable => Corrected<T>.Of(table, Misclassification.Alike(ofExposure: true, sensitivity, specificity));

    /// <summary>
    /// Corrects for exposure recorded with different errors in cases and in non-cases or controls, as with recall bias.
    /// </summary>
    /// <example>CaseControl(225, 1387, 660, 4446).CorrectedForMisclassification(0.9, 0.95, 0.78, 0.95)</example>
    public static Validation<Problem, Corrected<T>> CorrectedForMisclassification<T>(
        this Validation<Problem, T> table,
        BiasParameter caseSensitivity,
        BiasParameter caseSpecificity,
        BiasParameter nonCaseSensitivity,
        BiasParameter nonCaseSpecificity
    )
        where T : CountTable =>
        Corrected<T>.Of(
            table,
            Misclassification.Differing(
                ofExposure: true,
                caseSensitivity,
                caseSpecificity,
                nonCaseSensitivity,
                nonCaseSpecificity
            )
        );

    /// <summary>Corrects for an outcome recorded with the same errors in exposed and unexposed.</summary>
    /// <example>Cohort(90, 600, 60, 800).CorrectedForMisdiagnosis(0.8, 0.98)</example>
    public static Validation<Problem, Corrected<T>> CorrectedForMisdiagnosis<T>(
        this Validation<Problem, T> table,
        BiasParameter sensitivity,
        BiasParameter specificity
    )
        where T : PopulationTable => Corrected<T>.Of(table, Misclassification.Alike(ofExposure: false, sensitivity, specificity));

    /// <summary>Corrects for an outcome recorded with different errors in exposed and unexposed.</summary>
    /// <example>Cohort(90, 600, 60, 800).CorrectedForMisdiagnosis(0.9, 0.98, 0.7, 0.99)</example>
    public static Validation<Problem, Corrected<T>> CorrectedForMisdiagnosis<T>(
        this Validation<Problem, T> table,
        BiasParameter exposedSensitivity,
        BiasParameter exposedSpecificity,
        BiasParameter unexposedSensitivity,
        BiasParameter unexposedSpecificity
    )
        where T : PopulationTable =>
        Corrected<T>.Of(
            table,
            Misclassification.Differing(
                ofExposure: false,
                exposedSensitivity,
                exposedSpecificity,
                unexposedSensitivity,
                unexposedSpecificity
            )
        );

    /// <summary>Corrects for selection, given the chance that a person of each cell is in the study.</summary>
    /// <example>CaseControl(225, 1387, 660, 4446).CorrectedForSelection(0.9, 0.8, 0.6, 0.3)</example>
    public static Validation<Problem, Corrected<CaseControlTable>> CorrectedForSelection(
        this Validation<Problem, CaseControlTable> table,
        BiasParameter exposedCases,
        BiasParameter unexposedCases,
        BiasParameter exposedControls,
        BiasParameter unexposedControls
    ) =>
        Corrected<CaseControlTable>.Of(
            table,
            SelectionBias.Of(
                TableWords.CaseControlByExposure,
                (exposedCases, nameof(exposedCases)),
                (exposedControls, nameof(exposedControls)),
                (unexposedCases, nameof(unexposedCases)),
                (unexposedControls, nameof(unexposedControls))
            )
        );

    /// <summary>Corrects for loss to follow-up, given the chance that a person of each cell stayed.</summary>
    /// <example>Cohort(90, 600, 60, 800).CorrectedForSelection(0.7, 0.9, 0.9, 0.9)</example>
    public static Validation<Problem, Corrected<CohortTable>> CorrectedForSelection(
        this Validation<Problem, CohortTable> table,
        BiasParameter exposedCases,
        BiasParameter unexposedCases,
        BiasParameter exposedNonCases,
        BiasParameter unexposedNonCases
    ) =>
        Corrected<CohortTable>.Of(
            table,
            SelectionBias.Of(
                TableWords.Cohort,
                (exposedCases, nameof(exposedCases)),
                (exposedNonCases, nameof(exposedNonCases)),
                (unexposedCases, nameof(unexposedCases)),
                (unexposedNonCases, nameof(unexposedNonCases))
            )
        );

    /// <summary>Corrects for non-response, given the chance that a person of each cell took part.</summary>
    /// <example>CrossSectional(90, 600, 60, 800).CorrectedForSelection(0.7, 0.6, 0.5, 0.5)</example>
    public static Validation<Problem, Corrected<CrossSectionalTable>> CorrectedForSelection(
        this Validation<Problem, CrossSectionalTable> table,
        BiasParameter exposedCases,
        BiasParameter unexposedCases,
        BiasParameter exposedNonCases,
        BiasParameter unexposedNonCases
    ) =>
        Corrected<CrossSectionalTable>.Of(
            table,
            SelectionBias.Of(
                TableWords.Survey,
                (exposedCases, nameof(exposedCases)),
                (exposedNonCases, nameof(exposedNonCases)),
                (unexposedCases, nameof(unexposedCases)),
                (unexposedNonCases, nameof(unexposedNonCases))
            )
        );

    /// <summary>
    /// Corrects for an unmeasured yes/no confounder, from the ratio of the outcome by it and its prevalence in each group
    /// (Bross 1966).
    /// </summary>
    /// <example>Cohort(90, 600, 60, 800).CorrectedForConfounder(ratio: 3, amongExposed: 0.5, amongUnexposed: 0.2)</example>
    public static Validation<Problem, Corrected<T>> CorrectedForConfounder<T>(
        this Validation<Problem, T> table,
        BiasParameter ratio,
        BiasParameter amongExposed,
        BiasParameter amongUnexposed
    )
        where T : CountTable =>
        Corrected<T>.Of(table, Confounding.Of(typeof(T) == typeof(CaseControlTable), ratio, amongExposed, amongUnexposed));

    /// <summary>
    /// Draws the parameters from their distributions, and corrects the table each time. The same seed gives the same draws.
    /// </summary>
    /// <example>CaseControl(225, 1387, 660, 4446).CorrectedForMisclassification(Uniform(0.7, 0.9), Beta(95, 5)).Simulate(seed: 1)</example>
    public static Validation<Problem, Corrected<T>> Simulate<T>(
        this Validation<Problem, Corrected<T>> corrected,
        long seed,
        int draws = 100_000,
        bool randomError = true
    )
        where T : CountTable => Corrected<T>.Drawn(corrected, seed, draws, randomError);

    /// <summary>The corrected odds ratio, beside the observed one.</summary>
    /// <example>CaseControl(225, 1387, 660, 4446).CorrectedForMisclassification(0.78, 0.95).OddsRatio()</example>
    public static Validation<Problem, Estimate> OddsRatio<T>(
        this Validation<Problem, Corrected<T>> corrected,
        double level = 0.95
    )
        where T : CountTable => Corrected<T>.Ratio(corrected, Measure.OddsRatio, level);

    /// <summary>The corrected risk ratio, beside the observed one.</summary>
    /// <example>Cohort(90, 600, 60, 800).CorrectedForMisdiagnosis(0.8, 0.98).RiskRatio()</example>
    public static Validation<Problem, Estimate> RiskRatio(
        this Validation<Problem, Corrected<CohortTable>> corrected,
        double level = 0.95
    ) => Corrected<CohortTable>.Ratio(corrected, Measure.RiskRatio, level);

    /// <summary>The corrected prevalence ratio, beside the observed one.</summary>
    /// <example>CrossSectional(90, 600, 60, 800).CorrectedForMisdiagnosis(0.8, 0.98).PrevalenceRatio()</example>
    public static Validation<Problem, Estimate> PrevalenceRatio(
        this Validation<Problem, Corrected<CrossSectionalTable>> corrected,
        double level = 0.95
    ) => Corrected<CrossSectionalTable>.Ratio(corrected, Measure.PrevalenceRatio, level);
}
