namespace Epi;

/// <summary>The counts of a study of two groups. The design is the type, and decides which measures there are.</summary>
public abstract record StudyTable : Finding, IHasParts
{
    private protected StudyTable() { }

    /// <summary>The table's name, if it is one of several strata.</summary>
    public Option<string> Name => StratumName;

    internal string? StratumName { get; init; }

    /// <summary>The context that this table's results inherit.</summary>
    internal virtual Context About => Context;

    /// <summary>For a design whose information is how its cases split between two groups.</summary>
    internal virtual Split? Split => null;

    /// <summary>Such as "Cohort study".</summary>
    internal abstract string Design { get; }

    /// <summary>The ratio that this design estimates.</summary>
    internal abstract Measure RatioMeasure { get; }

    /// <summary>The difference that this design estimates.</summary>
    internal abstract Measure DifferenceMeasure { get; }

    internal abstract Grid Grid { get; }

    /// <summary>The counts in a few words, to follow "From".</summary>
    internal abstract string InWords();

    internal static Validation<Problem, T> Labeled<T>(Validation<Problem, T> table, string exposure, string outcome)
        where T : Finding =>
        (table, Check.Text(exposure), Check.Text(outcome)).To(
            (t, _, _) => (T)(t with { Context = t.Context with { Exposure = exposure, Outcome = outcome } })
        );

    internal static Validation<Problem, T> Over<T>(Validation<Problem, T> table, Given<TimeAmount> period)
        where T : Finding =>
        (table, TimeAmount.Check(period)).To((t, time) => (T)(t with { Context = t.Context with { Period = time } }));

    Part[] IHasParts.Parts => [Comparisons.Row(this, new(RatioMeasure, Method.Wald, Level.Usual)).Part];

    internal override IEnumerable<EstimateRow> Keyed => Comparisons.Groups(this, Level.Usual);

    private protected override IEnumerable<Block> Body() => [new Heading(Design + Context.Subject), Grid];

    private protected static Cell Count(double count) => (long)count;

    private protected static Cell Percent(double count, double total) => total == 0 ? Cell.Blank : Cell.Percent(count / total);
}

/// <summary>A study that counts people in four cells.</summary>
public abstract record CountTable : StudyTable
{
    private protected CountTable(Fourfold cells) => Cells = cells;

    /// <summary>The exposed who have the disease.</summary>
    public long ExposedCases => (long)Cells.A;

    /// <summary>The unexposed who have the disease.</summary>
    public long UnexposedCases => (long)Cells.C;

    /// <summary>Exposure by disease, whatever the design.</summary>
    internal Fourfold Cells { get; init; }

    /// <summary>The same cells, with the two groups that were sampled as its rows.</summary>
    internal virtual Fourfold Sampled => Cells;

    internal abstract TableWords Words { get; }

    internal virtual Symbols Symbols => Symbols.Of(Cells, Words);

    internal Symbols SampledSymbols => Symbols.Of(Sampled, Words);
}

/// <summary>A study that counts the cases among so many exposed and so many unexposed people.</summary>
public abstract record PopulationTable : CountTable
{
    private protected PopulationTable(Fourfold cells)
        : base(cells) { }

    /// <summary>All of the exposed, cases included.</summary>
    public long ExposedTotal => (long)Cells.First;

    /// <summary>All of the unexposed, cases included.</summary>
    public long UnexposedTotal => (long)Cells.Second;

    /// <summary>What the share of cases in a group is, in this design.</summary>
    internal abstract Measure Occurrence { get; }

    internal sealed override Grid Grid =>
        new(
            [
                GridColumn.Words(Context.Exposure ?? ""),
                new("Cases", Group: Context.Outcome ?? ""),
                new("Non-cases", Group: Context.Outcome ?? ""),
                new("Total"),
                new(Occurrence.Title()),
            ],
            [Row("Exposed", Cells.A, Cells.B), Row("Unexposed", Cells.C, Cells.D), Row("Total", Cells.With, Cells.Without)]
        );

    internal override string InWords() =>
        $"{Digits.Amount(Cells.A)} of {Digits.Amount(Cells.First)} exposed, "
        + $"against {Digits.Amount(Cells.C)} of {Digits.Amount(Cells.Second)} unexposed";

    internal static Validation<Problem, Fourfold> CellsOf(
        long exposedCases,
        long exposedTotal,
        long unexposedCases,
        long unexposedTotal
    ) =>
        (Check.Part(exposedCases, exposedTotal), Check.Part(unexposedCases, unexposedTotal)).To(
            (exposed, unexposed) => new Fourfold(exposed.Count, exposed.Rest, unexposed.Count, unexposed.Rest)
        );

    private static Cell[] Row(string title, double cases, double rest) =>
        [title, Count(cases), Count(rest), Count(cases + rest), Percent(cases, cases + rest)];
}

/// <summary>Two groups, free of the disease at the start and followed for the same period.</summary>
public sealed partial record CohortTable : PopulationTable
{
    internal CohortTable(Fourfold cells)
        : base(cells) { }

    internal override string Design => "Cohort study";

    internal override Measure Occurrence => Measure.Risk;

    internal override Measure RatioMeasure => Measure.RiskRatio;

    internal override Measure DifferenceMeasure => Measure.RiskDifference;

    internal override TableWords Words => TableWords.Cohort;
}

/// <summary>Two groups, examined at one time.</summary>
public sealed partial record CrossSectionalTable : PopulationTable
{
    internal CrossSectionalTable(Fourfold cells)
        : base(cells) { }

    internal override string Design => "Cross-sectional study";

    internal override Measure Occurrence => Measure.Prevalence;

    internal override Measure RatioMeasure => Measure.PrevalenceRatio;

    internal override Measure DifferenceMeasure => Measure.PrevalenceDifference;

    internal override TableWords Words => TableWords.Survey;

    internal override Context About => Context with { OfPrevalence = true };
}
