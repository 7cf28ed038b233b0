namespace Epi;

/// <summary>One measure in each stratum, crude and adjusted.</summary>
[EqualByValue]
public sealed partial record Adjustment : Printable, IHasParts, IHasSentences
{
    private const double Rounding = 1e-11;

    private Adjustment(
        Measure measure,
        Lazy<AnalysisLine[]> strata,
        AnalysisLine crude,
        AnalysisLine adjusted,
        Validation<Problem, TestResult> homogeneity,
        string[] names
    ) => (Measure, Lines, CrudeLine, AdjustedLine, Homogeneity, Names) = (measure, strata, crude, adjusted, homogeneity, names);

    /// <summary>What is estimated.</summary>
    public Measure Measure { get; }

    /// <summary>
    /// The estimate in each stratum: by Wald's method or, where a zero cell breaks that, by the method that works.
    /// </summary>
    public IReadOnlyList<Validation<Problem, Estimate>> Strata => Array.ConvertAll(Lines.Value, line => line.Result);

    /// <summary>The estimate from the collapsed table.</summary>
    public Validation<Problem, Estimate> Crude => CrudeLine.Result;

    /// <summary>The pooled estimate.</summary>
    public Validation<Problem, Estimate> Adjusted => AdjustedLine.Result;

    /// <summary>How far adjusting moves the estimate, as a share of the crude one's size: (adjusted − crude)/|crude|.</summary>
    public Option<double> Change
    {
        get
        {
            if (AdjustedLine.Estimate is not { } adjusted || CrudeLine.Estimate is not { } crude)
                return default;
            var change = (adjusted.Value - crude.Value) / Math.Abs(crude.Value);
            if (!double.IsFinite(change))
                return default;
            return Math.Abs(change) < Rounding ? 0 : change;
        }
    }

    /// <summary>The test that the measure is the same in every stratum.</summary>
    public Validation<Problem, TestResult> Homogeneity { get; }

    internal Lazy<AnalysisLine[]> Lines { get; }

    internal AnalysisLine CrudeLine { get; }

    internal AnalysisLine AdjustedLine { get; }

    internal string[] Names { get; }

    internal static Adjustment Of<T>(Stratified<T> strata, Request request)
        where T : StudyTable =>
        new(
            request.Measure,
            new(() => [.. strata.Strata.Select(table => AnalysisLine.Of(request, r => Comparisons.Of(table, r)))]),
            AnalysisLine.Of(request, r => Stratification.Crude(strata).Then(table => Comparisons.Of(table, r))),
            AnalysisLine.Of(request, r => MantelHaenszel.Of(strata, r)),
            Epi.Homogeneity.Unasked(strata, request.Measure),
            [.. strata.Strata.Select(table => table.StratumName ?? "")]
        );

    Part[] IHasParts.Parts => [AdjustedLine.Part];

    Validation<Problem, Interpretation> IHasSentences.Interpretation => InWords();

    internal Validation<Problem, Interpretation> InWords() =>
        Adjusted.To(adjusted =>
        {
            var own = Sentences.Of(adjusted);
            if (CrudeLine.Estimate is { } crude)
                own = own with
                {
                    Caveat =
                        $"Without adjusting, the {crude.Measure.Name()} is {EstimateLayout.Value(crude)}{Verdict(crude, adjusted)}.",
                };
            return new Interpretation(own.All).About(adjusted);
        });

    private string Verdict(Estimate crude, Estimate adjusted)
    {
        if (Homogeneity.Match(test => test.P < 0.05, _ => false))
        {
            var test = Homogeneity.Unwrap();
            var small = test.Warnings.Any(warning => warning.Code == Warnings.SparseCode) ? ", though some counts are small" : "";
            return $", but the strata disagree (p {Paper.PIs(test.P)}{small}), so report each one's own";
        }

        if (Change.Match(change => Math.Abs(change) < 0.1, () => crude.Value == adjusted.Value))
            return ", within 10% of that, though factors that were not adjusted for may still confound it";
        return ", and a gap of this size suggests confounding"
            + (Measure == Measure.OddsRatio ? ", though with a common outcome an odds ratio shifts even without it" : "");
    }

    internal override IEnumerable<Block> Blocks() => StrataLayout.Of(this);
}
