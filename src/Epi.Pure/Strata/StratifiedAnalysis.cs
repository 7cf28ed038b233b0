namespace Epi;

/// <summary>Strata, crude and adjusted side by side, for each main measure of the design.</summary>
/// <typeparam name="T">The design.</typeparam>
public sealed partial record StratifiedAnalysis<T> : Finding, IStrata, IHasParts, IHasSentences
    where T : StudyTable
{
    internal StratifiedAnalysis(Stratified<T> strata, Level level)
    {
        (Tables, Context, Test) = (strata, strata.About, MantelHaenszel.Test(Checked.Ok(strata), Epi.Test.MantelHaenszel));
        Measures =
        [
            .. Comparisons
                .MainMeasures(strata.Strata[0])
                .Select(measure => Adjustment.Of(strata, new(measure, Method.Wald, level))),
        ];
    }

    /// <summary>The counts.</summary>
    public IReadOnlyList<T> Strata => Tables.Strata;

    /// <summary>The measures, the design's own ratio first.</summary>
    public IReadOnlyList<Adjustment> Measures { get; }

    /// <summary>The Cochran-Mantel-Haenszel test.</summary>
    public Validation<Problem, TestResult> Test { get; }

    /// <summary>How many strata add nothing to the design's ratio, for lack of a group or of cases.</summary>
    public int UninformativeStrata => Strata.Count(table => !Informative.Adds(table, table.RatioMeasure));

    internal Stratified<T> Tables { get; }

    internal override IEnumerable<EstimateRow> Keyed => Measures.SelectMany(measure => measure.Keyed);

    private protected override IEnumerable<Warning> PartWarnings =>
        Measures.Select(measure => measure.AdjustedLine).Estimates().FirstOrDefault()?.Warnings ?? [];

    Part[] IHasParts.Parts => [.. Measures.Select(measure => measure.AdjustedLine.Part)];

    Validation<Problem, Interpretation> IHasSentences.Interpretation => Measures[0].InWords();

    private protected override IEnumerable<Block> Body() =>
        [
            StrataLayout.Heading(Tables),
            StrataLayout.Counts(Tables),
            .. Measures.SelectMany(measure => measure.Blocks()),
            new Heading("All strata"),
            Test.Match(Block (test) => test.Line($"{test.Test} test"), problems => problems.Head.Note),
        ];
}
