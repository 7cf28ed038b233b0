namespace Epi;

/// <summary>Strata of any design, or their analysis.</summary>
internal interface IStrata
{
    /// <summary>The measures across the strata, the design's own ratio first.</summary>
    IReadOnlyList<Adjustment> Measures { get; }
}

/// <summary>Tables of one design, one for each level of what is being adjusted for.</summary>
/// <typeparam name="T">The design.</typeparam>
[EqualByValue]
public sealed partial record Stratified<T> : Finding, IStrata, IHasParts, IHasSentences
    where T : StudyTable
{
    internal Stratified(T[] strata, Context context, bool mayOverlap = true)
    {
        Strata = strata;
        Context = mayOverlap
            ? context.Warned(Stratification.Overlaps([.. strata.Select(table => table.StratumName ?? "")]))
            : context;
    }

    /// <summary>The tables, each with its name.</summary>
    public IReadOnlyList<T> Strata { get; }

    IReadOnlyList<Adjustment> IStrata.Measures => [Adjustment.Of(this, new(Strata[0].RatioMeasure, Method.Wald, Level.Usual))];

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
