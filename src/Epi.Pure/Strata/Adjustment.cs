namespace Epi;

/// <summary>One measure in each stratum, crude and adjusted.</summary>
public sealed partial record Adjustment : Printable, IHasParts, IHasSentences
{
    private const double Rounding = 1e-11;

    private readonly Lazy<EstimateRow[]> each;

    private Adjustment(
        Lazy<EstimateRow[]> strata,
        int count,
        EstimateRow crude,
        EstimateRow adjusted,
        Validation<Problem, TestResult> homogeneity
    ) => (each, Count, CrudeLine, AdjustedLine, Homogeneity) = (strata, count, crude, adjusted, homogeneity);

    /// <summary>What is estimated.</summary>
    public Measure Measure => AdjustedLine.Measure;

    /// <summary>
    /// The estimate in each stratum: by Wald's method or, where a zero cell breaks that, by the method that works.
    /// </summary>
    public IReadOnlyList<Validation<Problem, Estimate>> Strata => Array.ConvertAll(each.Value, row => row.Result);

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

    internal EstimateRow CrudeLine { get; }

    internal EstimateRow AdjustedLine { get; }

    internal int Count { get; }

    internal override IEnumerable<EstimateRow> Keyed => [.. each.Value, CrudeLine, AdjustedLine];

    /// <summary>The rows that are shown. Matched sets are too many for it.</summary>
    internal EstimateRow[] Listed => Count > StrataLayout.MostListed ? [CrudeLine, AdjustedLine] : [.. Keyed];

    internal static Adjustment Of<T>(Stratified<T> strata, Request request)
        where T : StudyTable
    {
        EstimateRow Stratum(T table, int i) =>
            Comparisons.Row(table, request).Called(table.StratumName ?? "", [.. strata.KeysOf(i), new("estimate", "stratum")]);
        EstimateRow Pooled(string name, Func<Request, Validation<Problem, Estimate>> estimate) =>
            EstimateRow.Of(request, estimate).Called(Words.Capital(name), new KeyValue("estimate", name)) with
            {
                Role = RowRole.Pooled,
            };
        return new(
            new(() => [.. strata.Strata.Select(Stratum)]),
            strata.Strata.Count,
            Pooled("crude", r => Stratification.Crude(strata).Then(table => Comparisons.Of(table, r))),
            Pooled("adjusted", r => MantelHaenszel.Of(strata, r)),
            Epi.Homogeneity.Unasked(strata, request.Measure)
        );
    }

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
            var small = test.Warnings.Any(warning => warning.Kind == Code.Sparse) ? ", though some counts are small" : "";
            return $", but the strata disagree (p {Digits.PIs(test.P, Medium.Paper)}{small}), so report each one's own";
        }

        if (Change.Match(change => Math.Abs(change) < 0.1, () => crude.Value == adjusted.Value))
            return ", within 10% of that, though factors that were not adjusted for may still confound it";
        return ", and a gap of this size suggests confounding"
            + (Measure == Measure.OddsRatio ? ", though with a common outcome an odds ratio shifts even without it" : "");
    }

    internal override IEnumerable<Block> Blocks() => StrataLayout.Of(this);
}
