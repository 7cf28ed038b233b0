namespace Epi;

internal enum RowRole
{
    Plain,

    /// <summary>What the next rows are compared with. It has no estimate.</summary>
    Reference,

    /// <summary>All of the other rows together.</summary>
    Total,

    /// <summary>An estimate over the other rows that is a finding in its own right, as an adjusted ratio is.</summary>
    Pooled,
}

/// <summary>A term of a model, or one category of it.</summary>
internal sealed record TermRow(string Term, string? Category = null, bool IsPerUnit = false)
{
    public string Name =>
        Category is null ? Term + (IsPerUnit ? " (per unit)" : "")
        : Term == "" ? Category
        : $"{Term}: {Category}";
}

/// <summary>What an estimate was counted from. The time is in the unit that it was given in.</summary>
internal readonly record struct Sizes(double? Cases = null, double? Total = null, double? Time = null);

/// <summary>A value and its limits, with how they are written.</summary>
internal sealed record Written(Cell Value, Cell Limits, Interval Ends);

/// <summary>
/// A row of the table that every result gives of its estimates, and that its grids, files, forest plots and line list are made from.
/// With both an estimate and a problem, the estimate is by a method that stands in for the one that failed.
/// </summary>
internal sealed record EstimateRow(Measure Measure, Estimate? Estimate = null, Problem? Problem = null)
{
    public string Name
    {
        get => field ?? Measure.Title();
        init;
    }

    /// <summary>With the measure, these tell it from every other row.</summary>
    public KeyValue[] Keys { get; init; } = [];

    public RowRole Role { get; init; }

    /// <summary>What it is a comparison of, by which the rows of several results are matched.</summary>
    public TermRow? Term { get; init; }

    public Sizes Sizes
    {
        get => field == default ? Estimate?.Sizes ?? default : field;
        init;
    }

    /// <summary>Its share of the weight in an average.</summary>
    public double? Weight { get; init; }

    /// <summary>The p-value of no association: by the estimate's own method, unless the result has a test for it.</summary>
    public double? P
    {
        get =>
            field
            ?? (
                Estimate is { IsPrediction: false } e && Measure.Neutral() is { } none && e.Inference.Range.Holds(none)
                    ? e.Inference.PValue(none)
                    : null
            );
        init;
    }

    public Written? Written
    {
        get => field ?? (Estimate is null ? null : EstimateLayout.Written(Estimate));
        init;
    }

    public string? Unit
    {
        get => field ?? Estimate?.Unit.IfNoneUnsafe((string?)null);
        init;
    }

    public bool IsStandIn => Estimate is not null && Problem is not null;

    public Validation<Problem, Estimate> Result => Estimate is { } estimate ? estimate : Problem ?? Problems.NoValue();

    public Part Part => Part.Of(Result, Estimate is null ? Measure.Title() : null);

    public static EstimateRow Of(Measure measure, Validation<Problem, Estimate> result) =>
        result.IsSuccess ? Of(result.Unwrap()) : new(measure, null, result.Faults()[0]);

    public static EstimateRow Of(Estimate estimate) => new(estimate.Measure, estimate);

    /// <summary>A measure by the method asked for or, if a zero cell breaks that, by the method that does work.</summary>
    public static EstimateRow Of(Request request, Func<Request, Validation<Problem, Estimate>> estimate)
    {
        var first = Of(request.Measure, estimate(request));
        return first.Problem?.Instead is { } method && estimate(request with { Method = method }) is { IsSuccess: true } second
            ? first with
            {
                Estimate = second.Unwrap(),
            }
            : first;
    }

    public EstimateRow Called(string name, params KeyValue[] keys) => this with { Name = name, Keys = keys };

    public EstimateRow Changed(Func<Estimate, Estimate> change) =>
        Estimate is null ? this : this with { Estimate = change(Estimate) };
}
