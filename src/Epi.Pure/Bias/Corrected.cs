namespace Epi;

/// <summary>A corrected table of any design.</summary>
internal interface ICorrected
{
    string Bias { get; }
}

/// <summary>A table as it was observed, and as it would be without a bias.</summary>
/// <typeparam name="T">The design.</typeparam>
public sealed partial record Corrected<T> : Finding, ICorrected, IHasParts
    where T : CountTable
{
    private readonly BiasModel model;
    private readonly Correction? correction;
    private readonly BiasDraws? draws;

    private Corrected(T table, BiasModel model, Correction? correction, BiasDraws? draws) =>
        (Observed, this.model, this.correction, this.draws, Context) = (table, model, correction, draws, table.About);

    /// <summary>What was corrected for.</summary>
    public string Bias => model.Name;

    /// <summary>The table as it was observed.</summary>
    public T Observed { get; }

    /// <summary>The exposed cases after correction; after a simulation, their mean.</summary>
    public Option<double> ExposedCases => (Cells?.A).ToOption();

    /// <summary>The exposed non-cases or controls after correction.</summary>
    public Option<double> ExposedNonCases => (Cells?.B).ToOption();

    /// <summary>The unexposed cases after correction.</summary>
    public Option<double> UnexposedCases => (Cells?.C).ToOption();

    /// <summary>The unexposed non-cases or controls after correction.</summary>
    public Option<double> UnexposedNonCases => (Cells?.D).ToOption();

    /// <summary>After a simulation: how many draws were made.</summary>
    public Option<int> Draws => (draws?.Count).ToOption();

    /// <summary>After a simulation: how many draws implied a negative cell, and were set aside.</summary>
    public Option<int> ImpossibleDraws => (draws?.Impossible).ToOption();

    /// <summary>For each ratio of the design, the observed row and then the corrected one.</summary>
    internal override IEnumerable<EstimateRow> Keyed =>
        field ??= [
            .. new[] { Observed.RatioMeasure, Measure.OddsRatio }
                .Distinct()
                .Select(measure => new Request(measure, Method.Wald, Level.Usual))
                .SelectMany(request =>
                    new[]
                    {
                        Row("observed", Comparisons.Row(Observed, request)),
                        Row("corrected", EstimateRow.Of(request, Ratio)),
                    }
                ),
        ];

    private protected override IEnumerable<Warning> PartWarnings =>
        Cells is null ? [] : Keyed.Warnings(Keyed.Where((_, i) => i % 2 == 1).Estimates().SelectMany(e => e.Warnings));

    private Fourfold? Cells => draws?.Typical ?? correction?.Table.Values;

    internal static Validation<Problem, Corrected<T>> Of(Validation<Problem, T> table, Validation<Problem, BiasModel> bias) =>
        (table, bias).Then<T, BiasModel, Corrected<T>>(
            (t, model) =>
            {
                if (Gaps.EmptyGroup(t) is { } empty)
                    return empty;
                if (!model.Parameters.All(parameter => parameter.Belief.IsFixed))
                    return new Corrected<T>(t, model, null, null);
                var values = Array.ConvertAll(model.Parameters, parameter => parameter.Belief.Least);
                return model.Impossible(t.Cells, values) is { } why
                    ? why()
                    : new Corrected<T>(t, model, new(model, t.Symbols, values), null);
            }
        );

    internal static Validation<Problem, Corrected<T>> Drawn(
        Validation<Problem, Corrected<T>> corrected,
        long seed,
        int draws,
        bool randomError
    ) =>
        (
            corrected,
            draws is > 0 and <= BiasDraws.Most
                ? Checked.Ok(draws)
                : Problems.OutOfRange(nameof(draws), draws, "from 1 to 10 million", "100000 is enough for two digits.")
        ).Then(
            (c, count) =>
                BiasDraws
                    .Of(c.model, c.Observed, seed, count, randomError)
                    .To(all => new Corrected<T>(c.Observed, c.model, null, all))
        );

    internal static Validation<Problem, Estimate> Ratio(
        Validation<Problem, Corrected<T>> corrected,
        Measure measure,
        double level
    ) => (corrected, Request.Of(measure, Method.Wald, level)).Then((c, request) => c.Ratio(request));

    Part[] IHasParts.Parts => [Keyed.ElementAt(1).Part];

    private static EstimateRow Row(string which, EstimateRow row) =>
        row.Called($"{row.Name}, {which}", new KeyValue("estimate", which));

    private protected override IEnumerable<Block> Body()
    {
        var (seen, words) = (Observed.Symbols.Values, Observed.Symbols.Words);

        Cell[] Count(int i, Func<Fourfold, double> cell) =>
            [Words.Capital(words.Cells[i]), (long)cell(seen), Cells is { } t ? Cell.Amount(cell(t)) : Cell.Blank];
        return
        [
            new Heading($"{Observed.Design}{Context.Subject}, corrected for {Bias}"),
            new Grid(
                [GridColumn.Words("Assumed"), new("Value")],
                [
                    .. model.Parameters.Select(
                        Cell[] (p) => [Words.Capital(p.Meaning), new(p.Belief.Text, p.Belief.IsFixed ? p.Belief.Least : null)]
                    ),
                ]
            ),
            new Grid(
                [GridColumn.Words(), new("Observed"), new(draws is null ? "Corrected" : "Corrected, mean")],
                [Count(0, t => t.A), Count(2, t => t.C), Count(1, t => t.B), Count(3, t => t.D)]
            ),
            .. Cells is null ? [NeedsDraws.Note] : Ratios(),
        ];
    }

    private IEnumerable<Block> Ratios()
    {
        var remark = draws is null
            ? "The corrected interval takes the assumed values as certain."
            : $"The corrected value is the median of {draws.Count - draws.Impossible} draws. Its interval holds "
                + $"doubt about the bias{(draws.RandomError ? " and random error" : ", and no random error")}.";
        return
        [
            Keyed.Grid(RowColumn.Measures.AndEstimates(Level.Usual.Value)),
            .. Keyed.Reasons().Union(Warnings.Select(warning => warning.Note)),
            new Remark(remark),
        ];
    }

    private static Problem NeedsDraws =>
        Problems.Unsupported(
            "A parameter is a distribution, so there is no single corrected table.",
            "Go on with .Simulate(seed: 1)."
        );

    private Validation<Problem, Estimate> Ratio(Request request)
    {
        var context = Context with { CorrectedFor = Bias };
        var before = request.Measure == Measure.OddsRatio ? Observed.Cells.OddsRatio : Observed.Cells.Ratio;
        return (
            draws?.Estimate(request, model.Grounds, context)
            ?? (correction is null ? NeedsDraws : Fixed(correction, request, context))
        ).To(estimate =>
            estimate with
            {
                Before = double.IsNaN(before) ? null : before,
                AlsoAssumes = model.Grounds.Assumes,
                From = Observed.InWords,
            }
        );
    }

    private Validation<Problem, Estimate> Fixed(Correction at, Request request, Context context)
    {
        var (ratio, t) = (at.Ratio(request.Measure).Called(request.Measure), at.Table.Values);
        if (double.IsNaN(ratio.Value))
            return Problems
                .NoInformation("After correction a whole row or column is 0, so there is no ratio.", "Try other values.")
                .At(ratio);
        var wald = Wald.Log(ratio, at.Variance(request.Measure), model.Grounds.Source);
        return wald.Works && ratio.Value is > 0 and < double.PositiveInfinity
            ? Estimate.Of(
                request,
                ratio,
                wald,
                context,
                Epi.Warnings.Sparse(Math.Min(t.LeastExpected, Observed.Cells.LeastExpected), () => "it as a rough guide")
            )
            : Estimate.Of(
                request,
                ratio,
                new NothingRuledOut(Interval.Ratios, Epi.Warnings.NoError.Message),
                context,
                [Epi.Warnings.NoError]
            );
    }
}
