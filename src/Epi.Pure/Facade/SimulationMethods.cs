namespace Epi;

/// <summary>Studies of a made-up population.</summary>
public static partial class SimulationMethods
{
    /// <summary>
    /// Adds a confounder: the share who have it among the exposed and the unexposed, and the ratio by which it multiplies the
    /// baseline risk or rate.
    /// </summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).WithConfounder(amongExposed: 0.6, amongUnexposed: 0.2, ratio: 3)</example>
    public static Validation<Problem, KnownPopulation> WithConfounder(
        this Validation<Problem, KnownPopulation> population,
        GivenNumber amongExposed,
        GivenNumber amongUnexposed,
        GivenNumber ratio
    ) => KnownPopulation.Confounded(population, amongExposed, amongUnexposed, ratio);

    /// <summary>Gives the disease a mean duration, and so the population a prevalence.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).WithDuration(Years(2))</example>
    public static Validation<Problem, KnownPopulation> WithDuration(
        this Validation<Problem, KnownPopulation> population,
        Given<TimeAmount> duration
    ) => KnownPopulation.Lasting(population, TimeAmount.CheckPositive(duration), TimeAmount.CheckPositive(duration));

    /// <summary>Gives the disease one mean duration among the exposed, and another among the unexposed.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).WithDuration(exposed: Years(1), unexposed: Years(2))</example>
    public static Validation<Problem, KnownPopulation> WithDuration(
        this Validation<Problem, KnownPopulation> population,
        Given<TimeAmount> exposed,
        Given<TimeAmount> unexposed
    ) => KnownPopulation.Lasting(population, TimeAmount.CheckPositive(exposed), TimeAmount.CheckPositive(unexposed));

    /// <summary>
    /// The true risk, rate or prevalence, or a true difference or ratio, free of confounding. A rate is in the unit of the
    /// period.
    /// </summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Truth(Measure.OddsRatio)</example>
    public static Validation<Problem, double> Truth(this Validation<Problem, KnownPopulation> population, Measure measure) =>
        Truths.Of(population, measure);

    /// <summary>Plans a cohort study of a random sample.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Cohort(1000)</example>
    public static Validation<Problem, Study<CohortTable>> Cohort(
        this Validation<Problem, KnownPopulation> population,
        long size
    ) => Studies.OfSample<CohortTable>(population, Sampling.Cohort, size);

    /// <summary>Plans a cohort study of so many exposed and unexposed people.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Cohort(exposed: 200, unexposed: 200)</example>
    public static Validation<Problem, Study<CohortTable>> Cohort(
        this Validation<Problem, KnownPopulation> population,
        long exposed,
        long unexposed
    ) => Studies.OfGroups<CohortTable>(population, Sampling.Cohort, exposed, unexposed);

    /// <summary>Plans a cohort study of a random sample that counts person-time.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).RateCohort(1000)</example>
    public static Validation<Problem, Study<RateCohortTable>> RateCohort(
        this Validation<Problem, KnownPopulation> population,
        long size
    ) => Studies.OfSample<RateCohortTable>(population, Sampling.RateCohort, size);

    /// <summary>Plans a cohort study of so many exposed and unexposed people that counts person-time.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).RateCohort(exposed: 200, unexposed: 200)</example>
    public static Validation<Problem, Study<RateCohortTable>> RateCohort(
        this Validation<Problem, KnownPopulation> population,
        long exposed,
        long unexposed
    ) => Studies.OfGroups<RateCohortTable>(population, Sampling.RateCohort, exposed, unexposed);

    /// <summary>Plans a survey of a random sample in the steady state. The disease needs a duration.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).WithDuration(Years(2)).CrossSectional(1000)</example>
    public static Validation<Problem, Study<CrossSectionalTable>> CrossSectional(
        this Validation<Problem, KnownPopulation> population,
        long size
    ) => Studies.OfSample<CrossSectionalTable>(population, Sampling.Survey, size);

    /// <summary>Plans a case-control study, with controls from the Survivors, from the Base or by Density.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).CaseControl(cases: 200, controls: 400, Controls.Density)</example>
    public static Validation<Problem, Study<CaseControlTable>> CaseControl(
        this Validation<Problem, KnownPopulation> population,
        long cases,
        long controls,
        Controls source = Controls.Survivors
    ) => Studies.OfCases(population, cases, controls, source);

    /// <summary>
    /// Has the study record exposure with errors. Give the cases their own sensitivity or specificity to make them
    /// differential.
    /// </summary>
    /// <example>
    /// Population(0.3, 0.1, 2, Years(5)).Cohort(1000).WithMisclassification(sensitivity: 0.8, specificity: 0.9)
    /// </example>
    public static Validation<Problem, Study<T>> WithMisclassification<T>(
        this Validation<Problem, Study<T>> study,
        GivenNumber sensitivity,
        GivenNumber specificity,
        double? caseSensitivity = null,
        double? caseSpecificity = null
    )
        where T : StudyTable => Studies.Misclassified(study, sensitivity, specificity, caseSensitivity, caseSpecificity);

    /// <summary>Has the study record the disease with errors, alike in the exposed and the unexposed.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Cohort(1000).WithMisdiagnosis(sensitivity: 0.8, specificity: 0.99)</example>
    public static Validation<Problem, Study<T>> WithMisdiagnosis<T>(
        this Validation<Problem, Study<T>> study,
        GivenNumber sensitivity,
        GivenNumber specificity
    )
        where T : StudyTable => Studies.Misdiagnosed(study, sensitivity, specificity);

    /// <summary>
    /// Gives each kind of person a chance of taking part. The others are the non-cases or controls. Only a case-control study
    /// replaces those who refuse.
    /// </summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).CaseControl(200, 200).WithSelection(exposedOthers: 0.5)</example>
    public static Validation<Problem, Study<T>> WithSelection<T>(
        this Validation<Problem, Study<T>> study,
        double exposedCases = 1,
        double unexposedCases = 1,
        double exposedOthers = 1,
        double unexposedOthers = 1
    )
        where T : StudyTable => Studies.Selected(study, exposedCases, unexposedCases, exposedOthers, unexposedOthers);

    /// <summary>
    /// Loses people at a constant rate: these shares by the end, if none fell ill first. A cohort of risks leaves them out,
    /// and one of person-time keeps their time.
    /// </summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Cohort(1000).WithLoss(exposed: 0.4, unexposed: 0.1)</example>
    public static Validation<Problem, Study<T>> WithLoss<T>(
        this Validation<Problem, Study<T>> study,
        GivenNumber exposed,
        GivenNumber unexposed
    )
        where T : StudyTable => Studies.Losing(study, exposed, unexposed);

    /// <summary>Does the study once, and gives its table. A seed gives the same table on every machine.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Cohort(1000).Draw(seed: 1)</example>
    public static Validation<Problem, T> Draw<T>(this Validation<Problem, Study<T>> study, long seed)
        where T : StudyTable => Studies.Draw(study, seed);

    /// <summary>Does the study once, and gives a table for each level of the confounder.</summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).WithConfounder(0.6, 0.2, 3).Cohort(1000).DrawStrata(seed: 1)</example>
    public static Validation<Problem, Stratified<T>> DrawStrata<T>(this Validation<Problem, Study<T>> study, long seed)
        where T : StudyTable => Studies.DrawStrata(study, seed);

    /// <summary>
    /// Does the study many times, and gives the bias, spread, coverage and power of a measure, by its usual method unless one
    /// is given. In a case-control study the measure is what the odds ratio is taken to estimate. With adjusted, each is
    /// stratified by the confounder.
    /// </summary>
    /// <example>Population(0.3, 0.1, 2, Years(5)).Cohort(500).Repeat(Measure.RiskRatio, times: 1000, seed: 1)</example>
    public static Validation<Problem, Repetitions> Repeat<T>(
        this Validation<Problem, Study<T>> study,
        Measure measure,
        int times,
        long seed,
        Method? method = null,
        double level = 0.95,
        bool adjusted = false
    )
        where T : StudyTable => Repeating.Of(study, measure, times, seed, method, level, adjusted);
}
