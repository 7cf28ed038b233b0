namespace Epi;

/// <summary>The share of a line list's rows that have an outcome.</summary>
internal static class PrevalenceRows
{
    public static Validation<Problem, Estimate> Of(
        Validation<Problem, LineList> list,
        Condition? outcome,
        Measure measure,
        Method method,
        double level
    ) =>
        (list.Then(l => GroupCounts.Of(l, [], null, Condition.OrUnnamed(outcome))), Proportions.Ask(measure, method, level)).Then(
            (counts, request) =>
                Proportions.Of(new Share(counts.Unexposed(0).CaseCount, counts.Unexposed(0).People), request, counts.Context)
        );
}
