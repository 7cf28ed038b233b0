namespace Epi;

/// <summary>What a row of estimates is for: a term, or one category of it against a reference.</summary>
internal sealed record TermRow(string Term, string? Category = null, string? Reference = null)
{
    public bool IsPerUnit { get; init; }

    public string Name
    {
        get
        {
            if (Category is null)
                return IsPerUnit ? $"{Term} (per unit)" : Term;
            return Term == "" ? Category : $"{Term}: {Category}";
        }
    }
}

/// <summary>One row of an <see cref="EstimateTable"/>.</summary>
[EqualByValue]
public sealed partial record NamedEstimate : Printable, IHasParts
{
    internal NamedEstimate(string name, AnalysisLine line) => (Name, Line) = (name, line);

    /// <summary>What the row is about, such as a level of the exposure or a term of a model.</summary>
    public string Name { get; }

    /// <summary>The row's estimate.</summary>
    public Validation<Problem, Estimate> Estimate => Line.Result;

    /// <summary>In a sample: the rows behind the estimate, with no weights.</summary>
    public Option<long> Rows => Count.ToOption();

    internal long? Count { get; init; }

    /// <summary>What the estimate was made from, such as its cases and total, each under its column's title.</summary>
    internal (string Title, Cell Cell)[] Counts
    {
        get => field ?? (Count is { } rows ? [("Rows", rows)] : []);
        init;
    }

    internal TermRow? Term { get; init; }

    internal AnalysisLine Line { get; init; }

    Part[] IHasParts.Parts => [Line.Part];

    internal override IEnumerable<Block> Blocks() => [new Heading(Name), .. Line.Estimate?.Blocks() ?? [Line.Problem!.Note]];
}

/// <summary>One measure for each of several groups or terms.</summary>
[EqualByValue]
public sealed partial record EstimateTable : Finding, IHasParts, IHasSentences
{
    internal EstimateTable(string title, Request request, NamedEstimate[] rows, Context context) =>
        (Title, Request, Rows, Context) = (title, request, rows, context);

    /// <summary>The rows, in order.</summary>
    public IReadOnlyList<NamedEstimate> Rows { get; private init; }

    internal string Title { get; }

    internal Request Request { get; }

    /// <summary>What its rows are, without what they are about.</summary>
    internal string Kind
    {
        get => field ?? $"{Request.Measure.Title()}s";
        init;
    }

    /// <summary>Where its estimates come from, as a sentence.</summary>
    internal string Basis
    {
        get => field ?? $"{Title}.";
        init;
    }

    /// <summary>The rows as a paper lists them, with one that has no estimate before each term's categories, for the reference.</summary>
    internal IEnumerable<(TermRow Row, AnalysisLine? Line)> WithReferences
    {
        get
        {
            string? before = null;
            foreach (var row in Readable)
            {
                var own = row.Term ?? new(row.Name);
                if (own.Reference is not null && own.Term != before)
                    yield return (own with { Category = own.Reference }, null);
                yield return (own, row.Line);
                before = own.Term;
            }
        }
    }

    /// <summary>The rows with their rates in a unit that reads well, unless the user has chosen one.</summary>
    internal IReadOnlyList<NamedEstimate> Readable
    {
        get
        {
            if (IsInChosenUnit)
                return Rows;
            var readable = EstimateLayout.Readable(Rows.Select(row => row.Line.Estimate).OfType<Estimate>());
            return Changed(estimate => readable(estimate)).Unwrap();
        }
    }

    /// <summary>The <see cref="NamedEstimate.Counts"/> of the group that all of the rows are compared with.</summary>
    internal (string Title, Cell Cell)[] ReferenceCounts { get; init; } = [];

    private bool IsInChosenUnit { get; init; }

    Part[] IHasParts.Parts => [.. Rows.Select(row => Part.Of(row.Estimate, row.Name))];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        Interpretation.OfStrongest(Rows.Select(row => row.Estimate), "row");

    internal Validation<Problem, EstimateTable> InUnit(Func<Estimate, Validation<Problem, Estimate>> convert) =>
        Changed(convert).To(rows => this with { Rows = rows, IsInChosenUnit = true });

    private protected override IEnumerable<Block> Body() => EstimateTableLayout.Of(this);

    private Validation<Problem, NamedEstimate[]> Changed(Func<Estimate, Validation<Problem, Estimate>> change) =>
        Rows.Select(row =>
                row.Line.Estimate is { } estimate
                    ? change(estimate).To(changed => row with { Line = row.Line with { Estimate = changed } })
                    : row
            )
            .Every();
}
