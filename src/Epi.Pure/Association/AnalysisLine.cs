namespace Epi;

/// <summary>A measure by the method asked for or, with the problem that says why, by the method that does work.</summary>
internal sealed record AnalysisLine(Measure Measure, Estimate? Estimate, Problem? Problem)
{
    public Validation<Problem, Estimate> Result => Estimate is { } estimate ? estimate : Problem!;

    public Part Part
    {
        get
        {
            if (Estimate is null)
                return Part.Of(Result, Measure.Title());
            return Measure == Measure.NumberNeeded ? new(null, new NumberNeededEstimate(Estimate)) : new(null, Estimate);
        }
    }

    public static AnalysisLine Of(Request request, Func<Request, Validation<Problem, Estimate>> estimate)
    {
        var first = estimate(request);
        if (first.IsSuccess)
            return new(request.Measure, first.Unwrap(), null);
        var problem = first.Faults()[0];
        var second = problem.Instead is { } method ? estimate(request with { Method = method }) : first;
        return new(request.Measure, second.IsSuccess ? second.Unwrap() : null, problem);
    }

    public static AnalysisLine Of(StudyTable table, Measure measure, Level level) =>
        Of(new(measure, Method.Wald, level), request => Comparisons.Of(table, request));

    /// <summary>The line's row in a table of estimates. A method that stands in for another has a star.</summary>
    public Cell[] Row(string title) =>
        Estimate is null
            ? [title, Cell.Blank, Cell.Blank, "see below"]
            : [.. EstimateLayout.Row(title, Estimate)[..^1], Estimate.Method.Name() + (Problem is null ? "" : "*")];
}
