namespace Epi;

/// <summary>A diagnostic table and all of its measures, each its own <c>Validation</c>.</summary>
public sealed partial record DiagnosticAnalysis : Finding, IHasParts, IHasSentences
{
    private readonly Level level;

    internal DiagnosticAnalysis(DiagnosticTable table, Level level) =>
        (Table, this.level, Context) = (table, level, table.Context);

    /// <summary>The counts.</summary>
    public DiagnosticTable Table { get; }

    /// <summary>The confidence level of every interval.</summary>
    public double Level => level.Value;

    /// <summary>The share of the diseased who test positive.</summary>
    public Validation<Problem, Estimate> Sensitivity => Of(Measure.Sensitivity);

    /// <summary>The share of the healthy who test negative.</summary>
    public Validation<Problem, Estimate> Specificity => Of(Measure.Specificity);

    /// <summary>The share of positives who have the disease, in this sample.</summary>
    public Validation<Problem, Estimate> PositivePredictiveValue => Of(Measure.PositivePredictiveValue);

    /// <summary>The share of negatives who are free of it, in this sample.</summary>
    public Validation<Problem, Estimate> NegativePredictiveValue => Of(Measure.NegativePredictiveValue);

    /// <summary>Sensitivity / (1 − specificity).</summary>
    public Validation<Problem, Estimate> PositiveLikelihoodRatio => Of(Measure.PositiveLikelihoodRatio);

    /// <summary>(1 − sensitivity) / specificity.</summary>
    public Validation<Problem, Estimate> NegativeLikelihoodRatio => Of(Measure.NegativeLikelihoodRatio);

    /// <summary>Sensitivity + specificity − 1.</summary>
    public Validation<Problem, Estimate> YoudenIndex => Of(Measure.YoudenIndex);

    /// <summary>For each measure that a zero cell breaks, its estimate by the method that does work.</summary>
    public IReadOnlyList<Estimate> Alternatives => [.. Lines.Where(row => row.IsStandIn).Estimates()];

    internal EstimateRow[] Lines =>
        field ??= [
            .. Shares
                .Concat(Summaries)
                .Select(measure => EstimateRow.Of(Usual(measure), request => DiagnosticMeasures.Of(Table, request))),
        ];

    internal override IEnumerable<EstimateRow> Keyed => Lines;

    private protected override IEnumerable<Warning> PartWarnings =>
        Lines.Warnings(Lines.Estimates().SelectMany(e => e.Warnings).DistinctBy(warning => warning.Kind));

    private static Measure[] Shares =>
        [Measure.Sensitivity, Measure.Specificity, Measure.PositivePredictiveValue, Measure.NegativePredictiveValue];

    private static Measure[] Summaries => [Measure.PositiveLikelihoodRatio, Measure.NegativeLikelihoodRatio, Measure.YoudenIndex];

    internal static Validation<Problem, DiagnosticAnalysis> Of(Validation<Problem, DiagnosticTable> table, double level) =>
        (table, Epi.Level.Of(level)).To((t, l) => new DiagnosticAnalysis(t, l));

    Part[] IHasParts.Parts => [.. Lines.Select(line => line.Part)];

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            if (Sensitivity.IsFail || Specificity.IsFail)
                return Sensitivity.To(only => new Interpretation(Sentences.Of(only).All).About(only));
            var (sensitivity, specificity) = (Sensitivity.Unwrap(), Specificity.Unwrap());
            var (first, second) = (Sentences.Of(sensitivity), Sentences.Of(specificity));
            return new Interpretation(first.Finding, first.Interval, second.Finding, second.Interval)
                .About(sensitivity)
                .About(specificity);
        }
    }

    private protected override IEnumerable<Block> Body()
    {
        var (lines, cells) = (Lines, Table.Cells);
        return
        [
            new Heading("Diagnostic test" + Table.About.Subject),
            Table.Grid,
            lines.Grid(RowColumn.Measures.AndEstimates(Level)),
            .. cells.Total == 0
                ? Array.Empty<Block>()
                :
                [
                    new Remark(
                        "The predictive values hold only where the prevalence is this sample's, "
                            + $"{Digits.Percent(cells.First / cells.Total)}."
                    ),
                ],
            .. lines.Reasons(),
        ];
    }

    private Request Usual(Measure measure) => new(measure, Shares.Contains(measure) ? Method.Score : Method.Wald, level);

    private Validation<Problem, Estimate> Of(Measure measure) => DiagnosticMeasures.Of(Table, Usual(measure));
}
