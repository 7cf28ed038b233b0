namespace Epi;

/// <summary>How two exposures act together, with intervals by the delta method (Hosmer and Lemeshow 1992).</summary>
public sealed partial record InteractionAnalysis : Finding, IHasParts
{
    private const string Source = "Rothman 1976; Hosmer and Lemeshow 1992";

    private readonly StudyTable[] tables;
    private readonly Level level;
    private readonly EstimateRow[] groupRows;

    private InteractionAnalysis(StudyTable with, StudyTable without, string second, Context context, Level level)
    {
        var first = context.Exposure ?? "first exposure";
        (tables, this.level) = ([Join(with, true, without), Join(without, true, without), Join(with, false, without)], level);
        Context = context with { Exposure = $"{first} and {second}", Adjusted = null, OfCaseControl = with is CaseControlTable };
        var request = new Request(with.RatioMeasure, Method.Wald, level);
        string[] names = ["Both", $"Only {first}", $"Only {second}"];
        groupRows =
        [
            .. tables.Select((table, i) => Comparisons.Row(table, request).Called(names[i], new KeyValue("group", names[i]))),
        ];
    }

    /// <summary>
    /// The ratio of each exposed group against those with neither exposure: both, only the first, only the second.
    /// </summary>
    public IReadOnlyList<NamedEstimate> Groups => Array.ConvertAll(groupRows, row => new NamedEstimate(row));

    /// <summary>The relative excess risk due to interaction: R₁₁ − R₁₀ − R₀₁ + 1. It is 0 when the excesses add.</summary>
    public Validation<Problem, Estimate> Reri =>
        Of(Measure.Reri, Scale.Linear, Interval.Anything, g =>
            (Excess(g), (g.Both.Squared() * g.V[0]) + Separate(g) + ((g.Both - g.First - g.Second).Squared() * g.V[3]))
        );

    /// <summary>The share of disease among the doubly exposed that is due to interaction: RERI/R₁₁.</summary>
    public Validation<Problem, Estimate> AttributableProportion =>
        Of(Measure.AttributableProportion, Scale.Linear, Interval.Anything, g =>
            (Excess(g) / g.Both, (((g.First + g.Second - 1).Squared() * g.V[0]) + Separate(g) + g.V[3]) / g.Both.Squared())
        );

    /// <summary>(R₁₁ − 1)/(R₁₀ + R₀₁ − 2), which is 1 when the excesses add.</summary>
    public Validation<Problem, Estimate> SynergyIndex => Of(Measure.SynergyIndex, Scale.Log, Interval.Ratios, g =>
        {
            var (joint, apart) = (
                (g.Both - 1).Called("J", "joint excess"),
                (g.First + g.Second - 2).Called("K", "sum of the separate excesses")
            );
            return (
                joint / apart,
                ((g.Both / joint).Squared() * g.V[0])
                    + (Separate(g) / apart.Squared())
                    + (((1 / joint) - (2 / apart)).Squared() * g.V[3])
            );
        });

    /// <summary>R₁₁/(R₁₀·R₀₁), which is 1 when the ratios multiply.</summary>
    public Validation<Problem, Estimate> RatioOfRatios =>
        Of(Measure.RatioOfRatios, Scale.Log, Interval.Ratios, g =>
            (g.Both / (g.First * g.Second), g.V[0] + g.V[1] + g.V[2] + g.V[3])
        );

    internal static Validation<Problem, InteractionAnalysis> Of<T>(
        Validation<Problem, T> withSecond,
        Validation<Problem, T> withoutSecond,
        double level
    )
        where T : StudyTable =>
        (Stratification.Of([("with", withSecond), ("without", withoutSecond)]), Level.Of(level)).To(
            (s, l) => new InteractionAnalysis(s.Strata[0], s.Strata[1], "second exposure", s.Context, l)
        );

    internal static Validation<Problem, InteractionAnalysis> Of<T>(
        Validation<Problem, Stratified<T>> strata,
        string exposed,
        double level
    )
        where T : StudyTable =>
        (strata, Check.Text(exposed), Level.Of(level)).Then<Stratified<T>, string, Level, InteractionAnalysis>(
            (s, _, l) =>
            {
                if (s.Strata is not [var one, var other])
                    return Problems.Unsupported(
                        $"Interaction needs two strata, and there are {s.Strata.Count}.",
                        "Stratify by a yes/no condition, such as By(Column(\"age\").AtLeast(40))."
                    );
                bool Named(T table) => Sameness.Word(table.StratumName) == Sameness.Word(exposed);
                var second = exposed;
                if (s.Context.Adjusted is { } by)
                    second = exposed == "yes" ? by : $"{by} = {exposed}";
                if (Named(one) == Named(other))
                    return Problems.UnclearValues(
                        $"{Words.Quote(exposed)} does not name one of the two strata.",
                        $"Say which is exposed: {Words.Quote(one.StratumName)} or {Words.Quote(other.StratumName)}."
                    );
                var (with, without) = Named(one) ? (one, other) : (other, one);
                return new InteractionAnalysis(with, without, second, s.Context, l);
            }
        );

    internal override IEnumerable<EstimateRow> Keyed => [.. groupRows, .. Measures];

    private protected override IEnumerable<Warning> PartWarnings => groupRows.Warnings(Measures[0].Estimate?.Warnings ?? []);

    private EstimateRow[] Measures =>
        [
            EstimateRow.Of(Measure.Reri, Reri),
            EstimateRow.Of(Measure.AttributableProportion, AttributableProportion),
            EstimateRow.Of(Measure.SynergyIndex, SynergyIndex),
            EstimateRow.Of(Measure.RatioOfRatios, RatioOfRatios),
        ];

    Part[] IHasParts.Parts => Array.ConvertAll(Measures, row => Part.Of(row.Result));

    private protected override IEnumerable<Block> Body()
    {
        Cell[] Counts(string name, (double Cases, double Others) group) => [name, (long)group.Cases, Cell.Short(group.Others)];
        return
        [
            new Heading($"Interaction{(Context.Outcome is { } outcome ? $" on {outcome}" : "")} of {Context.Exposure}"),
            new Grid(
                [
                    GridColumn.Words("Exposed to"),
                    new("Cases"),
                    new(
                        tables[0] switch
                        {
                            RateCohortTable t => $"Person-{t.ExposedTime.Unit}",
                            CaseControlTable => "Controls",
                            _ => "Non-cases",
                        }
                    ),
                ],
                [
                    .. tables.Select((table, i) => Counts(groupRows[i].Name, GroupOf(table, true))),
                    Counts("Neither", GroupOf(tables[0], false)),
                ]
            ),
            groupRows.Grid(RowColumn.Name($"{tables[0].RatioMeasure.Title()} against neither").AndEstimates(level.Value)),
            Measures.Grid(RowColumn.Name("Interaction").AndEstimates(level.Value)),
            .. Keyed.Reasons(),
        ];
    }

    private static Expr Excess(Joint g) => g.Both - g.First - g.Second + 1;

    private static Expr Separate(Joint g) => (g.First.Squared() * g.V[1]) + (g.Second.Squared() * g.V[2]);

    private static (double Cases, double Others) GroupOf(StudyTable table, bool exposed)
    {
        if (table is RateCohortTable rates)
            return exposed ? (rates.ExposedCases, rates.ExposedTime.Value) : (rates.UnexposedCases, rates.UnexposedTime.Value);
        var cells = ((CountTable)table).Cells;
        return exposed ? (cells.A, cells.B) : (cells.C, cells.D);
    }

    private static CountTable Refilled(CountTable design, Fourfold cells) =>
        design with
        {
            Cells = cells,
            Context = Context.None,
        };

    // One group of a table, set against the unexposed group of the reference table.
    private static StudyTable Join(StudyTable table, bool exposed, StudyTable reference)
    {
        var (group, neither) = (GroupOf(table, exposed), GroupOf(reference, false));
        if (reference is CountTable counts)
            return Refilled(counts, new(group.Cases, group.Others, neither.Cases, neither.Others));
        var unit = ((RateCohortTable)reference).ExposedTime.Basis;
        return new RateCohortTable((long)group.Cases, new(group.Others, unit), (long)neither.Cases, new(neither.Others, unit));
    }

    private Validation<Problem, Estimate> Of(
        Measure measure,
        Scale scale,
        Interval range,
        Func<Joint, (Expr Value, Expr Variance)> formula
    )
    {
        var broken = groupRows.FirstOrDefault(line => line.Problem is not null);
        if (broken is not null)
        {
            return broken.Estimate is null
                ? broken.Problem!
                : Problems.ZeroCell(
                    "A zero cell in one of the four groups leaves no standard error.",
                    "Use Groups, which has each group's own ratio by a method that works."
                );
        }

        string[] marks = ["₁₁", "₁₀", "₀₁", "₀₀"];
        var ratios = groupRows
            .Select((group, i) => Expr.Input("R" + marks[i], $"ratio: {group.Name}", group.Estimate!.Value))
            .ToArray();
        var groups = tables.Select(table => GroupOf(table, true)).Append(GroupOf(tables[0], false)).ToArray();
        var variances = groups.Select(
            (group, i) => LogVariance(group.Cases, group.Others).Called("v" + marks[i], "variance of one group's log")
        );
        var (value, variance) = formula(new(ratios[0], ratios[1], ratios[2], [.. variances]));
        value = value.Called(measure);
        var wald = Wald.On(scale, value, variance, range, Source);
        return wald.Works && double.IsFinite(wald.Center.Value)
            ? Estimate.Of(
                new(measure, Method.Wald, level),
                value,
                wald,
                Context,
                Epi.Warnings.Sparse(groups.Min(group => group.Cases), () => "wider exposure groups")
            )
            : Problems
                .Unsupported(
                    "The joint excess and the sum of the separate excesses are not on one side of 0.",
                    "Use Reri, which needs no such thing."
                )
                .At(value, wald.Center);
    }

    private Expr LogVariance(Expr cases, Expr rest) =>
        tables[0] switch
        {
            RateCohortTable => 1 / cases,
            CaseControlTable => (1 / cases) + (1 / rest),
            _ => rest / (cases * (cases + rest)),
        };

    /// <summary>The three ratios against neither exposure, and the variance of each group's log: both, first, second, neither.</summary>
    private sealed record Joint(Expr Both, Expr First, Expr Second, Expr[] V);
}
