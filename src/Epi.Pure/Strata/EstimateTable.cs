namespace Epi;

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

    internal AnalysisLine Line { get; }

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
    public IReadOnlyList<NamedEstimate> Rows { get; }

    internal string Title { get; }

    internal Request Request { get; }

    Part[] IHasParts.Parts => [.. Rows.Select(row => Part.Of(row.Estimate, row.Name))];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        Interpretation.OfStrongest(Rows.Select(row => row.Estimate), "row");

    private Grid Grid()
    {
        var columns = EstimateLayout.Columns(Request.Level.Value, "");
        return Rows.Any(row => row.Count is not null)
            ? new([.. columns, new("Rows")], [.. Rows.Select(Cell[] (row) => [.. row.Line.Row(row.Name), row.Count ?? 0])])
            : new(columns, [.. Rows.Select(row => row.Line.Row(row.Name))]);
    }

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading(Title),
            Grid(),
            .. AnalysisLayout.Reasons(Rows.Select(row => row.Line)),
            .. Rows.SelectMany(row => row.Line.Estimate?.Warnings ?? []).Distinct().Select(warning => warning.Note),
        ];
}
