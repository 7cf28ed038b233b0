namespace Epi;

/// <summary>Strata of any design, or their analysis.</summary>
internal interface IStrata
{
    /// <summary>The measures across the strata, the design's own ratio first.</summary>
    IReadOnlyList<Adjustment> Measures { get; }
}

/// <summary>Tables of one design, one for each level of what is being adjusted for.</summary>
/// <typeparam name="T">The design.</typeparam>
public sealed partial record Stratified<T> : Finding, IStrata, IHasParts, IHasSentences
    where T : StudyTable
{
    internal Stratified(T[] strata, Context context, Func<int, KeyValue[]>? keysOf = null, bool mayOverlap = true)
    {
        string[] names = [.. strata.Select(table => table.StratumName ?? "")];
        (Strata, KeysOf) = (strata, keysOf ?? Stratification.KeysOf(names));
        Context = mayOverlap ? context.Warned(Stratification.Overlaps(names, KeysOf)) : context;
    }

    /// <summary>The groups that the strata were counted from, if they came from a line list.</summary>
    internal GroupedLineList? Source { get; init; }

    /// <summary>The tables, each with its name.</summary>
    public IReadOnlyList<T> Strata { get; }

    IReadOnlyList<Adjustment> IStrata.Measures => [Adjustment.Of(this, new(Strata[0].RatioMeasure, Method.Wald, Level.Usual))];

    internal Func<int, KeyValue[]> KeysOf { get; }

    /// <summary>The context that pooled results inherit.</summary>
    internal Context About =>
        Context with
        {
            Adjusted = Context.Adjusted ?? "stratum",
            OfCaseControl = Strata[0] is CaseControlTable,
            OfPrevalence = Strata[0] is CrossSectionalTable,
        };

    Part[] IHasParts.Parts => [((IStrata)this).Measures[0].AdjustedLine.Part];

    Validation<Problem, Interpretation> IHasSentences.Interpretation => ((IStrata)this).Measures[0].InWords();

    private protected override IEnumerable<Block> Body() => [StrataLayout.Heading(this), StrataLayout.Counts(this)];
}
