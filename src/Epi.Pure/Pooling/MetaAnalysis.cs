namespace Epi;

/// <summary>One study of a meta-analysis, with its shares of the weight.</summary>
public sealed record PooledStudy
{
    internal PooledStudy(string name, Estimate estimate, double fixedWeight, double randomWeight) =>
        (Name, Estimate, FixedWeight, RandomWeight) = (name, estimate, fixedWeight, randomWeight);

    /// <summary>The study's name.</summary>
    public string Name { get; }

    /// <summary>Its own estimate.</summary>
    public Estimate Estimate { get; }

    /// <summary>Its share of the weight in <c>Fixed()</c>.</summary>
    public double FixedWeight { get; }

    /// <summary>Its share of the weight in <c>Random()</c>.</summary>
    public double RandomWeight { get; }
}

/// <summary>Several studies' estimates of one measure, ready to be pooled by inverse variance.</summary>
public sealed partial record MetaAnalysis : Finding, IHasParts
{
    internal MetaAnalysis(Measure measure, (string Name, Estimate Estimate)[] studies, Context context)
    {
        (Measure, Context) = (measure, context);
        Pooling = new(measure, [.. studies.Select(study => study.Estimate)], context);
        var (ifFixed, ifRandom) = (Pooling.Shares(random: false), Pooling.Shares(random: true));
        Studies = [.. studies.Select((study, i) => new PooledStudy(study.Name, study.Estimate, ifFixed[i], ifRandom[i]))];
    }

    /// <summary>What the studies estimate.</summary>
    public Measure Measure { get; }

    /// <summary>The studies, in the order given.</summary>
    public IReadOnlyList<PooledStudy> Studies { get; }

    /// <summary>τ², the variance of the studies' true values by REML. For a ratio it is on the log scale.</summary>
    public double TauSquared => Pooling.TauSquared.Value;

    /// <summary>I², the share of the studies' spread that is beyond chance: (Q − df)/Q, and at least 0.</summary>
    public double ISquared => Pooling.Q.Value <= Studies.Count - 1 ? 0 : 1 - ((Studies.Count - 1) / Pooling.Q.Value);

    internal InverseVariance Pooling { get; }

    /// <summary>The line list that the studies came from, if any.</summary>
    internal StudyRows? Rows { get; init; }

    /// <summary>The random-effects average without each study in turn.</summary>
    internal Validation<Problem, EstimateTable> LeaveOneOut(Method method, double level) =>
        Studies.Count < 3
            ? Problems.NoInformation("Without one of two studies there is nothing to pool.", "Give three or more.")
            : Request
                .Of(Measure, method, level, [Method.Wald, Method.HartungKnapp])
                .To(request =>
                {
                    EstimateRow Without(PooledStudy study, int i)
                    {
                        var rest = new InverseVariance(
                            Measure,
                            [.. Studies.Where((_, j) => j != i).Select(other => other.Estimate)],
                            Context
                        );
                        return EstimateRow
                            .Of(Measure, rest.Random(method, request.Level))
                            .Called($"Without {study.Name}", new KeyValue("without", study.Name, i));
                    }

                    return new EstimateTable(
                        $"Random-effects {Measure.Name()}{Context.Subject}, leaving out one study",
                        request,
                        Studies.Select(Without),
                        Context
                    );
                });

    /// <summary>The studies, and then the fixed and random-effects averages and the prediction interval.</summary>
    internal override IEnumerable<EstimateRow> Keyed
    {
        get
        {
            EstimateRow Total(string name, Validation<Problem, Estimate> average) =>
                EstimateRow.Of(Measure, average) with
                {
                    Name = name,
                    Role = RowRole.Total,
                };
            EstimateRow[] totals =
            [
                Total("Fixed effect", Pooling.Fixed(Level.Usual)),
                Total("Random effects", Pooling.Random(Method.Wald, Level.Usual)),
                Total("Prediction interval", Pooling.Prediction(Level.Usual)),
            ];
            return
            [
                .. Studies.Select(
                    (study, i) =>
                        EstimateRow.Of(study.Estimate).Called(study.Name, new KeyValue("study", study.Name, i)) with
                        {
                            Weight = study.RandomWeight,
                        }
                ),
                .. totals.Where(row => row.Estimate is not null),
            ];
        }
    }

    private protected override IEnumerable<Warning> Doubts => Pooling.FewStudies;

    Part[] IHasParts.Parts =>
        [
            Part.Of(Pooling.Random(Method.Wald, Level.Usual), "Random effects"),
            Part.Of(Pooling.Fixed(Level.Usual), "Fixed effect"),
            new(null, Pooling.Homogeneity()),
        ];

    private protected override IEnumerable<Block> Body()
    {
        var largest = Studies.Max(study => Math.Max(Math.Abs(study.Estimate.Lower), Math.Abs(study.Estimate.Upper)));
        EstimateRow[] rows = [.. Keyed.Select(row => row.Changed(e => EstimateLayout.Readable(e, largest)))];
        RowColumn Weight(string title, Func<PooledStudy, double> share) =>
            new(new GridColumn(title, Group: "Weight"), row =>
                row.Role == RowRole.Total ? "" : Cell.Percent(share(Studies[row.Keys[0].Order]))
            );
        var sameLevel = Studies.All(study => study.Estimate.Level == Level.Usual.Value);
        yield return new Heading($"Meta-analysis{Context.Subject}: {Studies.Count} studies");
        yield return rows.Grid(
            RowColumn.Name("Study"),
            RowColumn.Value(EstimateLayout.WithUnit(Measure.Title(), rows[0].Estimate)),
            RowColumn.Limits(Level.Usual.Value) with
            {
                Head = new(sameLevel ? EstimateLayout.IntervalTitle(Level.Usual.Value) : "CI as given, or 95%"),
            },
            Weight("Fixed", study => study.FixedWeight),
            Weight("Random", study => study.RandomWeight)
        );
        yield return new Paragraph($"τ² = {Digits.Of(TauSquared)} (REML), I² = {Digits.Percent(ISquared)}.");
        yield return Pooling.Homogeneity().Line("Homogeneity (Q)");
    }
}
