namespace Epi;

/// <summary>An analysis of any design.</summary>
internal interface IAnalysis
{
    StudyTable Table { get; }

    double Level { get; }

    AnalysisLine[] Lines { get; }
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
        [
            .. Measures
                .Select(Line)
                .Where(line => line.Problem is not null && line.Measure != Measure.NumberNeeded)
                .Select(line => line.Estimate)
                .OfType<Estimate>(),
        ];

    StudyTable IAnalysis.Table => Table;

    AnalysisLine[] IAnalysis.Lines => AnalysisLayout.Reported([.. Measures.Select(Line)]);

    /// <summary>The comparisons of this design, in the order of printing.</summary>
    private protected abstract Measure[] Measures { get; }

    /// <summary>Each group's own risk, prevalence or rate.</summary>
    private protected virtual Validation<Problem, Estimate>[] Groups => [];

    Part[] IHasParts.Parts =>
        [.. ((IAnalysis)this).Lines.OrderBy(line => line.Measure != Table.RatioMeasure).Select(line => line.Part), Part.Of(Test)];

    private protected sealed override IEnumerable<Block> Body() =>
        AnalysisLayout.Of(Table, Level, Groups, ((IAnalysis)this).Lines, [Test, ExactTest]);

    private protected Validation<Problem, Estimate> Of(Measure measure) =>
        Comparisons.Of(Table, new(measure, Method.Wald, level));

    private AnalysisLine Line(Measure measure) => AnalysisLine.Of(Table, measure, level);
}
