namespace Epi;

/// <summary>A test's results against the truth.</summary>
public sealed partial record DiagnosticTable : Finding, IHasParts, IHasSentences
{
    internal DiagnosticTable(Fourfold cells) => Cells = cells;

    /// <summary>Those with the disease who test positive.</summary>
    public long TruePositives => (long)Cells.A;

    /// <summary>Those with the disease who test negative.</summary>
    public long FalseNegatives => (long)Cells.B;

    /// <summary>Those without the disease who test positive.</summary>
    public long FalsePositives => (long)Cells.C;

    /// <summary>Those without the disease who test negative.</summary>
    public long TrueNegatives => (long)Cells.D;

    /// <summary>Disease by result.</summary>
    internal Fourfold Cells { get; }

    /// <summary>"screen for disease", as what a measure is of.</summary>
    internal Context About =>
        Context.Exposure is { } test
            ? Context with
            {
                Exposure = null,
                Outcome = $"{test} for {Context.Outcome}",
                Tested = (test, Context.Outcome),
            }
            : Context with
            {
                Outcome = null,
            };

    internal Grid Grid =>
        new(
            [
                GridColumn.Words(Context.Exposure ?? ""),
                new("Disease", Group: Context.Outcome ?? ""),
                new("No disease", Group: Context.Outcome ?? ""),
                new("Total"),
            ],
            [
                Row("Test positive", Cells.A, Cells.C),
                Row("Test negative", Cells.B, Cells.D),
                Row("Total", Cells.First, Cells.Second),
            ]
        );

    internal string InWords() =>
        $"{TruePositives} positive of {Digits.Amount(Cells.First)} with the disease, "
        + $"against {FalsePositives} of {Digits.Amount(Cells.Second)} without";

    internal static Validation<Problem, DiagnosticTable> Of(
        long truePositives,
        long falseNegatives,
        long falsePositives,
        long trueNegatives
    ) =>
        (Check.Count(truePositives), Check.Count(falseNegatives), Check.Count(falsePositives), Check.Count(trueNegatives)).To(
            (a, b, c, d) => new DiagnosticTable(new Fourfold(a, b, c, d))
        );

    Part[] IHasParts.Parts => [.. new DiagnosticAnalysis(this, Level.Usual).Lines.Take(2).Select(line => line.Part)];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        ((IHasSentences)new DiagnosticAnalysis(this, Level.Usual)).Interpretation;

    private protected override IEnumerable<Block> Body() => [new Heading("Diagnostic test" + About.Subject), Grid];

    private static Cell[] Row(string title, double ill, double well) => [title, (long)ill, (long)well, (long)(ill + well)];
}

/// <summary>
/// A test's table seen as a cohort, in which disease is the exposure and a result is the outcome. A likelihood ratio is
/// then a risk ratio, and Youden's index a risk difference.
/// </summary>
internal sealed record ResultsByDisease : PopulationTable
{
    public ResultsByDisease(DiagnosticTable table, bool positive)
        : base(positive ? table.Cells : table.Cells.Transposed.Swapped.Transposed)
    {
        string[] cells = positive
            ? ["true positives", "false negatives", "false positives", "true negatives"]
            : ["false negatives", "true positives", "true negatives", "false positives"];
        var (result, other) = positive ? ("positive", "negative") : ("negative", "positive");
        Context = table.About;
        Words = new(
            "people with the disease",
            "people without the disease",
            result,
            cells,
            $"{result} results",
            $"{other} results",
            "p",
            $"share {result} with the disease",
            $"share {result} without it"
        );
    }

    internal override TableWords Words { get; }

    internal override Measure Occurrence => Measure.Proportion;

    internal override string Design => "Diagnostic test";

    internal override Measure RatioMeasure => Measure.PositiveLikelihoodRatio;

    internal override Measure DifferenceMeasure => Measure.YoudenIndex;
}
