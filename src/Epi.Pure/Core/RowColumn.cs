namespace Epi;

/// <summary>A column of a table of estimates: its head, and each row's cell.</summary>
internal sealed record RowColumn(GridColumn Head, Func<EstimateRow, Cell> Of)
{
    public RowColumn(string title, Func<EstimateRow, Cell> of)
        : this(new GridColumn(title), of) { }

    /// <summary>The rows' names, where each is of another measure and so has its own unit.</summary>
    public static RowColumn Measures => new(GridColumn.Measures, row => EstimateLayout.WithUnit(row.Name, row.Estimate));

    public static RowColumn Method => new(GridColumn.Words("Method"), row => row.Role == RowRole.Reference ? ""
            : row.Estimate is { } e ? e.Method.Name() + (row.IsStandIn ? "*" : "")
            : "see below");

    public static RowColumn P => new("p", row => row.P is { } p ? Cell.P(p) : Cell.Blank);

    public static RowColumn Risk =>
        new("Risk", row => row.Sizes is (double cases, double total and > 0, _) ? Cell.Percent(cases / total) : Cell.Blank);

    public static RowColumn Name(string? title = null) => new(GridColumn.Words(title ?? ""), row => Cell.Of(row.Name, row.Keys));

    public static RowColumn Value(string title = "Value") =>
        new(title, row =>
            row.Role == RowRole.Reference ? Cell.Short(row.Measure.Neutral() ?? 0) : row.Written?.Value ?? Cell.Blank
        );

    public static RowColumn Limits(double level) =>
        new(EstimateLayout.IntervalTitle(level), row =>
            row.Role == RowRole.Reference ? "reference" : row.Written?.Limits ?? Cell.Blank
        );

    public static RowColumn Cases(string title = "Cases") => new(title, row => (long)row.Sizes.Cases!);

    public static RowColumn Total(string title = "Total") => new(title, row => (long)row.Sizes.Total!);

    public static RowColumn Time(TimeUnit unit) => new($"Person-{unit.Plural}", row => Cell.PersonTime(row.Sizes.Time ?? 0));

    /// <summary>The usual columns, after the one that names the rows.</summary>
    public RowColumn[] AndEstimates(double level) => [this, Value(), Limits(level), Method];
}

/// <summary>What is made of the rows of any result.</summary>
internal static class EstimateRows
{
    public static Grid Grid(this IEnumerable<EstimateRow> rows, params RowColumn[] columns) =>
        new(
            Array.ConvertAll(columns, column => column.Head),
            [.. rows.Select(row => Array.ConvertAll(columns, column => column.Of(row)))]
        );

    public static IEnumerable<Estimate> Estimates(this IEnumerable<EstimateRow> rows) =>
        rows.Select(row => row.Estimate).OfType<Estimate>();

    /// <summary>The rows with their rates in the unit in which the largest reads well.</summary>
    public static EstimateRow[] Readable(this IEnumerable<EstimateRow> rows)
    {
        EstimateRow[] all = [.. rows];
        var largest = all.Estimates().Max(e => (double?)Math.Max(Math.Abs(e.Lower), Math.Abs(e.Upper))) ?? 0;
        return Array.ConvertAll(all, row => row.Changed(e => EstimateLayout.Readable(e, largest)));
    }

    /// <summary>A warning for each method that stands in for another, and then these, or else the estimates' own.</summary>
    public static IEnumerable<Warning> Warnings(this IEnumerable<EstimateRow> rows, IEnumerable<Warning>? own = null) =>
        Failures(rows)
            .Select(same => StandIn(same.First()))
            .OfType<Warning>()
            .Concat(own ?? rows.Estimates().SelectMany(e => e.Warnings));

    /// <summary>One note for each problem, however many rows it touches.</summary>
    public static IEnumerable<Note> Reasons(this IEnumerable<EstimateRow> rows) =>
        Failures(rows)
            .Select(same =>
                StandIn(same.First())?.Note
                ?? same.First().Problem!.After($"No {Words.List(same.Select(row => row.Measure.Name()).Distinct(), "or")}.").Note
            );

    private static IEnumerable<IEnumerable<EstimateRow>> Failures(IEnumerable<EstimateRow> rows) =>
        rows.Where(row => row.Problem is not null).GroupBy(row => (row.Problem!.Says, row.IsStandIn));

    private static Warning? StandIn(EstimateRow row) =>
        row.Estimate is { } e ? Epi.Warnings.StandIn(row.Problem!, e.Measure, e.Method) : null;
}
