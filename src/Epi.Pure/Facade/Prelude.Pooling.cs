namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// Named studies' Wald estimates of one measure, or their <c>Reported</c> ratios, to be pooled by inverse variance.
    /// </summary>
    /// <example>Meta(("Leeds", Reported(1.8, 1.1, 2.9)), ("Oslo", Reported(1.1, 0.8, 1.5)), ("Patras", Reported(2.4, 1.2, 4.8)))</example>
    public static Validation<Problem, MetaAnalysis> Meta(
        params IEnumerable<(string Name, Validation<Problem, Estimate> Estimate)> studies
    ) => StudyChecks.Of(studies);

    /// <summary>Named studies' plain estimates, to be pooled by inverse variance.</summary>
    /// <example>Meta(new[] { 1.1, 1.8 }.Select(ratio => ($"{ratio}", Reported(ratio, ratio / 2, ratio * 2).OrThrow())))</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, MetaAnalysis> Meta(IEnumerable<(string Name, Estimate Estimate)> studies) =>
        StudyChecks.Of(studies?.Select(study => (study.Name, Checked.Present(study.Estimate, "An estimate"))));
}
