namespace Epi;

/// <summary>An analysis of any design.</summary>
internal interface IAnalysis
{
    StudyTable Table { get; }

    double Level { get; }
}

/// <summary>
/// A table and all of its measures. Each is its own <c>Validation</c>, so a zero cell costs only the measures that it
/// breaks.
/// </summary>
/// <typeparam name="TTable">The design.</typeparam>
public abstract record Analysis<TTable> : Finding, IAnalysis, IHasParts
    where TTable : StudyTable
{
    private readonly Level level;

    private protected Analysis(TTable table, Level level) => (Table, this.level, Context) = (table, level, table.Context);

    /// <summary>The counts.</summary>
    public TTable Table { get; }

    /// <summary>The confidence level of every interval.</summary>
    public double Level => level.Value;

    /// <summary>The Mantel-Haenszel test, which is McNemar's for matched pairs.</summary>
    public Validation<Problem, TestResult> Test => NullTests.Of(Checked.Ok(Table), Epi.Test.MantelHaenszel);

    /// <summary>The exact test: twice the smaller tail.</summary>
    public Validation<Problem, TestResult> ExactTest => NullTests.Of(Checked.Ok(Table), Epi.Test.Exact);

    /// <summary>For each measure that a zero cell breaks, its estimate by the method that does work.</summary>
    public IReadOnlyList<Estimate> Alternatives =>
        [.. All.Where(row => row.IsStandIn && row.Measure != Measure.NumberNeeded).Estimates()];

    StudyTable IAnalysis.Table => Table;

    internal override IEnumerable<EstimateRow> Keyed =>
        [
            .. (Table is CaseControlTable ? [] : Comparisons.Groups(Table, level)).Select(row =>
                row with
                {
                    Name = $"{row.Measure.Title()}, {row.Keys[0].Value}",
                }
            ),
            .. Reported.Select(row =>
                row is { Measure: Measure.NumberNeeded, Estimate: { } e }
                    ? new NumberNeededEstimate(e).Row with
                    {
                        Problem = row.Problem,
                    }
                    : row
            ),
        ];

    /// <summary>Each code is told once, for all of the measures that it touches.</summary>
    private protected override IEnumerable<Warning> PartWarnings
    {
        get
        {
            string[] Warned(Code code) =>
                [
                    .. Reported
                        .Estimates()
                        .Where(e => e.Warnings.Any(warning => warning.Kind == code))
                        .Select(e => e.Measure.Name()),
                ];
            Warning?[] own =
            [
                Warned(Code.Clipped) is [_, ..] cut ? Epi.Warnings.ClippedMeasures(cut) : null,
                Warned(Code.Sparse) is [] ? null : Epi.Warnings.SparseTable,
            ];
            return Reported.Warnings(own.OfType<Warning>());
        }
    }

    private EstimateRow[] All =>
        field ??= [.. Comparisons.MeasuresOf(Table).Select(measure => Comparisons.Row(Table, new(measure, Method.Wald, level)))];

    // Of the two fractions, the one that is negative says the same as the other in a way that nobody reports.
    private EstimateRow[] Reported
    {
        get
        {
            var protective = All.Any(row => row is { Measure: Measure.PreventedFraction, Estimate.Value: > 0 });
            return Array.FindAll(All, row =>
                row.Measure != (protective ? Measure.AttributableFraction : Measure.PreventedFraction)
            );
        }
    }

    Part[] IHasParts.Parts =>
        [
            .. Reported
                .OrderBy(row => row.Measure != Table.RatioMeasure)
                .Select(row =>
                    row is { Measure: Measure.NumberNeeded, Estimate: { } e } ? new(null, new NumberNeededEstimate(e)) : row.Part
                ),
            Part.Of(Test),
        ];

    private protected sealed override IEnumerable<Block> Body()
    {
        Estimate Readable(Estimate e) =>
            Table is RateCohortTable rates && e.PerUnit is { } unit ? e.Per(unit, rates.ReadableUnit) : e;
        yield return new Heading(Table.Design + Context.Subject);
        yield return Table.Grid;
        yield return Keyed
            .Where(row => row.Keys is [] || row.Estimate is not null)
            .Select(row => row.Changed(Readable))
            .Grid(RowColumn.Measures.AndEstimates(Level));
        foreach (var test in new[] { Test, ExactTest }.Where(test => test.IsSuccess).Select(Checked.Unwrap))
            yield return test.Line($"{test.Test} test");
        if (
            Reported[^1] is { Measure: Measure.NumberNeeded, Estimate: { } difference }
            && new NumberNeededEstimate(difference) is { ThroughInfinity: true } needed
        )
            yield return new Paragraph($"The number needed's interval runs from {needed.LimitsText}.");
        if (Reported.Any(row => row is { Measure: Measure.PopulationAttributableFraction, Estimate.Value: < 0 }))
            yield return new Remark("The population attributable fraction is negative because the exposed have less disease.");
        foreach (var reason in Reported.Reasons())
            yield return reason;
    }

    private protected Validation<Problem, Estimate> Of(Measure measure) =>
        Comparisons.Of(Table, new(measure, Method.Wald, level));
}
