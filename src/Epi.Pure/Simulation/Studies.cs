namespace Epi;

/// <summary>Plans studies of a made-up population, gives them flaws, and does them once.</summary>
internal static class Studies
{
    public static Problem NoDuration =>
        Problems.Unsupported(
            "This population's disease has no duration, so it has no prevalence.",
            "Give it one, as in WithDuration(Years(2))."
        );

    public static Problem NoConfounder =>
        Problems.Unsupported(
            "This population has no confounder to stratify by.",
            "Give it one with WithConfounder(…), or do not adjust."
        );

    public static Validation<Problem, Study<T>> OfSample<T>(
        Validation<Problem, KnownPopulation> population,
        Sampling sampling,
        long size
    )
        where T : StudyTable =>
        (population, Chances.People(size)).Then<KnownPopulation, long, Study<T>>(
            (known, _) =>
                sampling == Sampling.Survey && known.Duration is null
                    ? NoDuration
                    : new Study<T>(new(known, sampling, size, null))
        );

    public static Validation<Problem, Study<T>> OfGroups<T>(
        Validation<Problem, KnownPopulation> population,
        Sampling sampling,
        long exposed,
        long unexposed
    )
        where T : StudyTable =>
        (population, Chances.People(exposed), Chances.People(unexposed)).To(
            (known, _, _) => new Study<T>(new(known, sampling, exposed, unexposed))
        );

    public static Validation<Problem, Study<CaseControlTable>> OfCases(
        Validation<Problem, KnownPopulation> population,
        long cases,
        long controls,
        Controls source
    ) =>
        (
            population,
            Chances.People(cases),
            Chances.People(controls),
            Check.OneOf(source, Enum.GetValues<Controls>(), "controls")
        ).To((known, _, _, _) => new Study<CaseControlTable>(new(known, Sampling.CaseControl, cases, controls, source)));

    public static Validation<Problem, Study<T>> Misclassified<T>(
        Validation<Problem, Study<T>> study,
        GivenNumber sensitivity,
        GivenNumber specificity,
        double? caseSensitivity,
        double? caseSpecificity
    )
        where T : StudyTable =>
        (
            study,
            AccuracyOf(sensitivity, specificity),
            Chances.NotZero(caseSensitivity ?? 1, nameof(caseSensitivity)),
            Chances.NotZero(caseSpecificity ?? 1, nameof(caseSpecificity))
        ).To(
            (s, others, _, _) =>
                new Study<T>(
                    s.Plan with
                    {
                        ExposureOfOthers = others,
                        ExposureOfCases = new(caseSensitivity ?? others.Sensitivity, caseSpecificity ?? others.Specificity),
                    }
                )
        );

    public static Validation<Problem, Study<T>> Misdiagnosed<T>(
        Validation<Problem, Study<T>> study,
        GivenNumber sensitivity,
        GivenNumber specificity
    )
        where T : StudyTable =>
        (study, AccuracyOf(sensitivity, specificity)).To((s, accuracy) => new Study<T>(s.Plan with { Diagnosis = accuracy }));

    public static Validation<Problem, Study<T>> Selected<T>(
        Validation<Problem, Study<T>> study,
        double exposedCases,
        double unexposedCases,
        double exposedOthers,
        double unexposedOthers
    )
        where T : StudyTable =>
        (
            study,
            new[]
            {
                Chances.NotZero(exposedCases),
                Chances.NotZero(unexposedCases),
                Chances.NotZero(exposedOthers),
                Chances.NotZero(unexposedOthers),
            }.Every()
        ).To(
            (s, _) => new Study<T>(s.Plan with { Selection = new(exposedCases, exposedOthers, unexposedCases, unexposedOthers) })
        );

    public static Validation<Problem, Study<T>> Losing<T>(
        Validation<Problem, Study<T>> study,
        GivenNumber exposed,
        GivenNumber unexposed
    )
        where T : StudyTable =>
        (study, Chances.NotOne(exposed), Chances.NotOne(unexposed)).Then<Study<T>, double, double, Study<T>>(
            (s, first, second) =>
                s.Plan.Sampling == Sampling.Survey
                    ? Problems.Unsupported(
                        "A survey follows nobody, so it loses nobody.",
                        "Use WithSelection(…) for those who do not answer."
                    )
                    : new Study<T>(s.Plan with { Loss = (first, second) })
        );

    public static Validation<Problem, T> Draw<T>(Validation<Problem, Study<T>> study, long seed)
        where T : StudyTable => study.To(s => (T)new Sampler(s.Plan, seed).Next().Whole());

    public static Validation<Problem, Stratified<T>> DrawStrata<T>(Validation<Problem, Study<T>> study, long seed)
        where T : StudyTable =>
        study.Then<Study<T>, Stratified<T>>(s =>
            s.Population.Confounder is null ? NoConfounder : new Sampler(s.Plan, seed).Next().Strata<T>()
        );

    private static Validation<Problem, Accuracy> AccuracyOf(GivenNumber sensitivity, GivenNumber specificity) =>
        (Chances.NotZero(sensitivity), Chances.NotZero(specificity)).To((yes, no) => new Accuracy(yes, no));
}
