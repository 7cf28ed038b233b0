namespace Epi;

/// <summary>How far the exposed and the unexposed differ in one confounder, before and after weighting.</summary>
public sealed record Balance
{
    internal Balance(string name, double before, double after) => (Name, Before, After) = (name, before, after);

    /// <summary>The confounder, or one category of it.</summary>
    public string Name { get; }

    /// <summary>The exposed's mean less the unexposed's, over the root of their mean variance.</summary>
    public double Before { get; }

    /// <summary>The same for the weighted means, over the same unweighted spread.</summary>
    public double After { get; }
}

/// <summary>A line list with weights, strata or clusters. It offers only the calls that allow for them.</summary>
public sealed record SampledList : Finding
{
    internal SampledList(LineList list, SampleDesign design, ModelRows rows, Balance[]? balance = null)
    {
        (List, Design, Rows, Context, Balances) = (list, design, (long)rows.Counts.Sum(), design.Marked(rows.Context), balance);
        var weights = Numerics.Vectors.Pick(design.Weights, rows.Used);
        (LowestWeight, HighestWeight) = (weights.Min(), weights.Max());
    }

    /// <summary>The rows in the design. A later <c>Where</c> does not change it.</summary>
    public long Rows { get; }

    /// <summary>How many strata there are.</summary>
    public int Strata => Design.Strata;

    /// <summary>How many clusters there are. With none given, each row is one.</summary>
    public long Clusters => Design.Clusters;

    /// <summary>The lowest weight.</summary>
    public double LowestWeight { get; }

    /// <summary>The highest weight.</summary>
    public double HighestWeight { get; }

    /// <summary>After <c>InverseWeighted</c>: each confounder's standardized difference.</summary>
    public Option<IReadOnlyList<Balance>> Balance => Balances;

    internal LineList List { get; init; }

    internal SampleDesign Design { get; }

    internal Balance[]? Balances { get; }

    internal ModelSource Source => new(List, Design);

    /// <summary>The same design over a list that has the same rows, such as one with a further filter or column.</summary>
    internal static Validation<Problem, SampledList> After(
        Validation<Problem, SampledList> sample,
        Func<LineList, Validation<Problem, LineList>> step
    ) => sample.Then(before => step(before.List).To(list => before with { List = list }));

    private protected override IEnumerable<Block> Body()
    {
        yield return new Heading($"{List.Source}{Context.Subject}, allowing for {Design.Name}");
        yield return new Paragraph(
            $"{Words.Counted(Rows, "row")}"
                + (Design.HasClusters ? $" in {Words.Counted(Clusters, "cluster")}" : "")
                + (Strata > 1 ? $", in {Strata} strata" : "")
                + $": {Digits.Short(Design.Df)} degrees of freedom."
                + (
                    LowestWeight < HighestWeight
                        ? $" The weights run from {Digits.Of(LowestWeight)} to {Digits.Of(HighestWeight)}."
                        : ""
                )
        );
        if (List.Filters.Length > Design.Filters)
            yield return new Paragraph(
                $"Results will be for those with {AllOrAny.Of(List.Filters[Design.Filters..], both: true).Label}. The other rows stay in the design."
            );
        if (Balances is not { Length: > 0 })
            yield break;
        static Cell Difference(double value) => new(Digits.Fixed(value, 3), value);
        yield return new Grid(
            [
                GridColumn.Words("Confounder"),
                new("Before", Group: "Standardized difference"),
                new("After", Group: "Standardized difference"),
            ],
            [.. Balances.Select(Cell[] (row) => [row.Name, Difference(row.Before), Difference(row.After)])]
        );
        yield return new Remark("A difference within 0.1 of 0 is usually taken for balance.");
    }
}

/// <summary>A sample whose results will be given for each group. Each group keeps the whole design.</summary>
public sealed record GroupedSample : Printable
{
    internal GroupedSample(GroupedLineList groups, SampleDesign design) => (Groups, Design) = (groups, design);

    /// <summary>What the groups are made by.</summary>
    public string By => Groups.By;

    internal GroupedLineList Groups { get; }

    internal SampleDesign Design { get; }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Paragraph(
                $"{Groups.List.Source} in groups of {By}, allowing for {Design.Name}. Go on with Prevalence, Mean, TableOne or FollowUp."
            ),
        ];
}

/// <summary>The follow-up of a sample. It leads only to <c>Cox</c>, which alone allows for the design.</summary>
public sealed record SampleFollowUp : Finding
{
    private readonly FollowUpStudy study;
    private readonly SampleDesign design;
    private readonly string? by;

    private SampleFollowUp(FollowUpStudy study, SampleDesign design, string? by) =>
        (this.study, this.design, this.by, Context) = (study, design, by, design.Marked(study.Context));

    /// <summary>The events of the outcome, with no weights.</summary>
    public long Events => study.Events;

    /// <summary>Where the design has no clusters, each person's spells are one.</summary>
    internal static Validation<Problem, SampleFollowUp> Of(
        FollowUpStudy study,
        SampleDesign design,
        Variable? who,
        string? by = null
    )
    {
        if (who is null || design.HasClusters)
            return new SampleFollowUp(study, design, by);

        // A person whom a later filter removed is still one cluster of the design.
        return Selection
            .Needing(study.Records.List!, study.Records.List!.ColumnsOf(who).Unwrap(), needed: null)
            .Then(rows => RowKeys.Of(who, rows).Result)
            .To(people => new SampleFollowUp(study, design.ByPerson(people), by));
    }

    internal Validation<Problem, CoxModel> Cox(IEnumerable<Variable>? terms) => CoxRows.Fit(study, terms, by, design);

    private protected override IEnumerable<Block> Body() =>
        [
            new Paragraph(
                $"Follow-up{Context.Subject} in a sample, with {Words.Counted(Events, "event")}. Go on with Cox(terms), which allows for {design.Name}."
            ),
        ];
}
