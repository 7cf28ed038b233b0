namespace Epi;

/// <summary>One row of an <see cref="EstimateTable"/>.</summary>
public sealed partial record NamedEstimate : Printable, IHasParts
{
    private readonly EstimateRow row;
    private readonly bool isOfSample;

    internal NamedEstimate(EstimateRow row, bool isOfSample = false) => (this.row, this.isOfSample) = (row, isOfSample);

    /// <summary>What the row is about, such as a level of the exposure or a term of a model.</summary>
    public string Name => row.Name;

    /// <summary>The row's estimate.</summary>
    public Validation<Problem, Estimate> Estimate => row.Result;

    /// <summary>In a sample: the rows behind the estimate, with no weights.</summary>
    public Option<long> Rows => (isOfSample ? (long?)row.Sizes.Total : null).ToOption();

    internal override IEnumerable<EstimateRow> Keyed => [row];

    Part[] IHasParts.Parts => [row.Part];

    internal override IEnumerable<Block> Blocks() => [new Heading(Name), .. row.Estimate?.Blocks() ?? [row.Problem!.Note]];
}

/// <summary>One measure for each of several groups or terms.</summary>
public sealed partial record EstimateTable : Finding, IHasParts, IHasSentences
{
    internal EstimateTable(
        string title,
        Request request,
        IEnumerable<EstimateRow> rows,
        Context context,
        params RowColumn[] counts
    ) => (Title, Request, All, Context, Counts) = (title, request, [.. rows], context, counts);

    /// <summary>The rows, in order.</summary>
    public IReadOnlyList<NamedEstimate> Rows =>
        [.. All.Where(row => row.Role != RowRole.Reference).Select(row => new NamedEstimate(row, IsOfSample))];

    internal string Title { get; }

    internal Request Request { get; }

    /// <summary>What its rows are, without what they are about.</summary>
    internal string Kind
    {
        get => field ?? $"{Request.Measure.Title()}s";
        init;
    }

    /// <summary>Where its estimates come from, as a sentence, if the title does not say.</summary>
    internal string? Basis { get; init; }

    internal bool IsOfSample { get; init; }

    internal override IEnumerable<EstimateRow> Keyed => All;

    /// <summary>The rows with their rates in a unit that reads well, unless the user has chosen one.</summary>
    internal EstimateRow[] Readable => IsInChosenUnit ? All : All.Readable();

    private protected override IEnumerable<Warning> PartWarnings => All.Warnings();

    private EstimateRow[] All { get; init; }

    /// <summary>What is shown of each group beside its estimate. A model's terms have nothing.</summary>
    private RowColumn[] Counts { get; }

    private bool IsInChosenUnit { get; init; }

    Part[] IHasParts.Parts => [.. Rows.Select(row => Part.Of(row.Estimate, row.Name))];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        Interpretation.OfStrongest(Rows.Select(row => row.Estimate), "row");

    internal Validation<Problem, EstimateTable> InUnit(Func<Estimate, Validation<Problem, Estimate>> convert) =>
        All.Select(row => row.Estimate is { } estimate ? convert(estimate).To(changed => row with { Estimate = changed }) : row)
            .Every()
            .To(rows => this with { All = rows, IsInChosenUnit = true });

    private protected override IEnumerable<Block> Body()
    {
        var (rows, level) = (Readable, Request.Level.Value);
        var any = rows.Estimates().FirstOrDefault();

        // A method that all of the rows share is named once, below them.
        var shareMethod = rows.All(row => row.Problem is null) && rows.Estimates().DistinctBy(e => e.Method).Count() == 1;
        RowColumn[] asInPapers =
        [
            Counts is [] ? new(GridColumn.Words(), row => row.Term?.Name ?? row.Name) : RowColumn.Name(Context.Exposure),
            .. Counts,
            RowColumn.Value(EstimateLayout.WithUnit(Request.Measure.Title(), any)),
            RowColumn.Limits(level),
            .. shareMethod ? [] : new[] { RowColumn.Method },
        ];
        yield return new Heading(EstimateLayout.WithUnit(Title, any));

        // A file has the same first columns for every measure, and a row for each estimate.
        yield return new View(medium =>
            medium == Medium.File
                ? rows.Where(row => row.Role != RowRole.Reference).Grid([.. RowColumn.Name().AndEstimates(level), .. Counts])
                : rows.Grid(asInPapers)
        );
        if (Basis is not null)
            yield return new Remark(Basis);
        if (shareMethod)
            yield return new Remark($"With {any!.Method.Name()} intervals.");
        foreach (var reason in rows.Reasons())
            yield return reason;
    }
}
