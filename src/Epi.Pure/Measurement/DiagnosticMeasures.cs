namespace Epi;

/// <summary>The measures of a diagnostic table.</summary>
internal static class DiagnosticMeasures
{
    public static Validation<Problem, Estimate> Of(
        Validation<Problem, DiagnosticTable> table,
        Measure measure,
        Method method,
        double level
    ) => (table, Ask(measure, method, level)).Then(Of);

    public static Validation<Problem, Estimate> Of(DiagnosticTable table, Request request) =>
        Compute(table, request).To(estimate => estimate with { From = table.InWords });

    private static Validation<Problem, Estimate> Compute(DiagnosticTable table, Request request)
    {
        var t = table.Cells;
        Validation<Problem, Estimate> Share(double count, double rest, string nobody) =>
            count + rest == 0
                ? Problems.EmptyGroup($"Nobody {nobody}, so there is no {request.Measure.Name()}.")
                : Proportions.Of(new Share((long)count, (long)(count + rest)), request, table.About);
        var results = new ResultsByDisease(table, positive: request.Measure != Measure.NegativeLikelihoodRatio);
        return request.Measure switch
        {
            Measure.Sensitivity => Share(t.A, t.B, "has the disease"),
            Measure.Specificity => Share(t.D, t.C, "is free of the disease"),
            Measure.PositivePredictiveValue => Share(t.A, t.C, "tested positive"),
            Measure.NegativePredictiveValue => Share(t.D, t.B, "tested negative"),
            _ when Gaps.EmptyGroup(results) is { } empty => empty,
            Measure.YoudenIndex => CountMeasures.Difference(results, request, request.Measure),
            _ => CountMeasures.Ratio(results, request, request.Measure),
        };
    }

    /// <summary>
    /// A predictive value where the disease is more or less common than in the sample, by way of the likelihood ratio.
    /// </summary>
    public static Validation<Problem, Estimate> Predictive(
        Validation<Problem, DiagnosticTable> table,
        bool positive,
        GivenNumber prevalence,
        Method method,
        double level
    ) =>
        (
            Of(table, positive ? Measure.PositiveLikelihoodRatio : Measure.NegativeLikelihoodRatio, method, level),
            Check.Uncertain(prevalence)
        ).To(
            (ratio, p) =>
                positive
                    ? Bayes.After(ratio, p, Measure.PositivePredictiveValue)
                    : Bayes
                        .After(ratio, p, Measure.PostTestProbability)
                        .As(Measure.NegativePredictiveValue, Conversion.Complement)
        );

    private static Validation<Problem, Request> Ask(Measure measure, Method method, double level) =>
        measure switch
        {
            Measure.YoudenIndex => Comparisons
                .Ask<CohortTable>(Measure.RiskDifference, method, level)
                .To(r => r with { Measure = measure }),
            Measure.PositiveLikelihoodRatio or Measure.NegativeLikelihoodRatio => Comparisons.Ask<CohortTable>(
                measure,
                method,
                level
            ),
            _ => Proportions.Ask(measure, method, level),
        };
}
