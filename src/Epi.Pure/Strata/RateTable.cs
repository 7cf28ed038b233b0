namespace Epi;

/// <summary>One stratum's cases and person-time.</summary>
public sealed record RateStratum
{
    internal RateStratum(string name, long cases, TimeAmount time) => (Name, Cases, Time) = (name, cases, time);

    /// <summary>The stratum's name, such as an age band.</summary>
    public string Name { get; }

    /// <summary>The cases.</summary>
    public long Cases { get; }

    /// <summary>The person-time.</summary>
    public TimeAmount Time { get; }
}

/// <summary>One stratum's cases and people at risk.</summary>
public sealed record RiskStratum
{
    internal RiskStratum(string name, long cases, long total) => (Name, Cases, Total) = (name, cases, total);

    /// <summary>The stratum's name, such as an age band.</summary>
    public string Name { get; }

    /// <summary>The cases.</summary>
    public long Cases { get; }

    /// <summary>The people at risk, cases included.</summary>
    public long Total { get; }
}

/// <summary>One population's cases and denominators, by stratum.</summary>
public abstract record SpecificTable : Finding
{
    private protected SpecificTable(string[] names) => (Names, KeysOf) = (names, Stratification.KeysOf(names));

    internal string[] Names { get; }

    internal Func<int, KeyValue[]> KeysOf { get; init; }

    /// <summary>Each stratum's rate with exact limits, or its risk with score limits; and then that of all.</summary>
    internal override IEnumerable<EstimateRow> Keyed =>
        [
            .. Cells.Select((cell, i) => Row(cell.Cases, cell.Size).Called(cell.Name, KeysOf(i))),
            Row(Stratification.Total(Cells, cell => cell.Cases), Cells.Sum(cell => cell.Size)) with
            {
                Name = "All",
                Role = RowRole.Total,
            },
        ];

    private protected override IEnumerable<Warning> Doubts =>
        Stratification.Overlaps(Names, KeysOf) is { } overlap ? [overlap] : [];

    internal string StrataTitle => Context.Adjusted ?? "Stratum";

    /// <summary>The context that this table's results inherit.</summary>
    internal Context About => Context.Warned(Doubts);

    /// <summary>Whether its strata are in another order than the line list had them in.</summary>
    internal bool IsResorted { get; init; }

    /// <summary>What to warn of when something with no names is paired with the strata by position.</summary>
    internal Warning[] IfPairedInOrder => IsResorted ? [Epi.Warnings.Resorted(Names)] : [];

    internal abstract (string Name, long Cases, double Size)[] Cells { get; }

    /// <summary>The unit of person-time, or null for risks.</summary>
    internal abstract TimeUnit? Unit { get; }

    internal TimeUnit? ReadableUnit =>
        Unit is { } unit
            ? ChosenUnit
                ?? EstimateLayout.ReadableUnit(unit, Cells.Sum(cell => (double)cell.Cases) / Cells.Sum(cell => cell.Size))
            : null;

    private protected TimeUnit? ChosenUnit { get; init; }

    private protected sealed override IEnumerable<Block> Body()
    {
        var readable = ReadableUnit;
        EstimateRow Shown(EstimateRow row)
        {
            var scale = readable?.Multiple / row.Estimate?.PerUnit?.Multiple ?? 1;
            return row.Estimate is { } e
                ? row with
                {
                    Written = EstimateLayout.Written(scale * e.Value, scale * e.Lower, scale * e.Upper, x =>
                        readable is null ? Digits.Percent(x) : Digits.Of(x)
                    ),
                }
                : row;
        }

        return
        [
            new Heading($"{(Unit is null ? "Risks" : "Rates")}{(Context with { Adjusted = null }).Subject}"),
            Keyed
                .Select(Shown)
                .Grid(
                    RowColumn.Name(StrataTitle),
                    RowColumn.Cases(),
                    Unit is { } unit ? RowColumn.Time(unit) : RowColumn.Total("At risk"),
                    RowColumn.Value(readable is { } r ? $"Rate {r.PerPerson}" : "Risk"),
                    RowColumn.Limits(Level.Usual.Value)
                ),
            new Remark($"With {(Unit is null ? Method.Score : Method.Exact).Name()} intervals."),
        ];
    }

    private EstimateRow Row(long cases, double size) =>
        Unit is { } unit
            ? EstimateRow
                .Of(
                    Measure.Rate,
                    Incidence.Rate(cases, new(size, unit), new(Measure.Rate, Method.Exact, Level.Usual), Context.None)
                )
                .Changed(rate => rate.Per(unit, ChosenUnit ?? unit)) with
            {
                Sizes = new(cases, Time: size),
            }
            : EstimateRow.Of(
                Measure.Risk,
                Proportions.Of(new(cases, (long)size), new(Measure.Risk, Method.Score, Level.Usual), Context.None)
            ) with
            {
                Sizes = new(cases, size),
            };
}

/// <summary>One population's rates, by age or any other stratum.</summary>
public sealed partial record RateTable : SpecificTable, IHasParts
{
    internal RateTable(RateStratum[] strata)
        : base([.. strata.Select(stratum => stratum.Name)]) => Strata = strata;

    /// <summary>The strata, all in the first one's unit of time.</summary>
    public IReadOnlyList<RateStratum> Strata { get; }

    internal override (string Name, long Cases, double Size)[] Cells =>
        [.. Strata.Select(stratum => (stratum.Name, stratum.Cases, stratum.Time.Value))];

    internal override TimeUnit? Unit => Strata[0].Time.Basis;

    /// <summary>For follow-up that was split from a line list: makes the rows behind the strata.</summary>
    internal Func<Validation<Problem, LineList>>? SplitRows { get; init; }

    internal static Validation<Problem, RateTable> Of(IEnumerable<(string? Name, long Cases, TimeAmount Time)>? strata) =>
        Check
            .Each(
                strata?.Select((s, i) => s with { Name = s.Name ?? Digits.Count(i + 1) }),
                s =>
                    (
                        Check.Count(s.Cases, $"The number of cases in stratum {s.Name}"),
                        TimeAmount.Check(s.Time, $"The time in stratum {s.Name}")
                    ).To((cases, time) => new RateStratum(s.Name!, cases, time)),
                nameof(strata)
            )
            .To(all =>
            {
                var unit = all[0].Time.Basis;
                return new RateTable([.. all.Select(s => new RateStratum(s.Name, s.Cases, new(s.Time.ValueIn(unit), unit)))])
                {
                    Context = all.Aggregate(Context.None, (context, s) => context.With(s.Time.About)),
                };
            });

    internal Validation<Problem, RateTable> InUnit(TimeUnit unit) =>
        Of(Strata.Select(s => ((string?)s.Name, s.Cases, new TimeAmount(s.Time.ValueIn(unit.Single), unit.Single))))
            .To(table => table with { Context = Context, ChosenUnit = unit, KeysOf = KeysOf });

    Part[] IHasParts.Parts => [Part.Of(Standardization.Crude(Checked.Ok(this), Method.Exact, Level.Usual.Value))];
}

/// <summary>One population's risks or prevalences, by age or any other stratum.</summary>
public sealed partial record RiskTable : SpecificTable, IHasParts
{
    private RiskTable(RiskStratum[] strata)
        : base([.. strata.Select(stratum => stratum.Name)]) => Strata = strata;

    /// <summary>The strata.</summary>
    public IReadOnlyList<RiskStratum> Strata { get; }

    internal override (string Name, long Cases, double Size)[] Cells =>
        [.. Strata.Select(stratum => (stratum.Name, stratum.Cases, (double)stratum.Total))];

    internal override TimeUnit? Unit => null;

    internal static Validation<Problem, RiskTable> Of(IEnumerable<(string? Name, long Cases, long Total)>? strata) =>
        Check
            .Each(
                strata?.Select((s, i) => s with { Name = s.Name ?? Digits.Count(i + 1) }),
                s =>
                    Check
                        .Part(s.Cases, s.Total, $"The number of cases in stratum {s.Name}", "its total")
                        .To(_ => new RiskStratum(s.Name!, s.Cases, s.Total)),
                nameof(strata)
            )
            .To(all => new RiskTable(all));

    Part[] IHasParts.Parts => [Part.Of(Standardization.Crude(Checked.Ok(this), Method.Score, Level.Usual.Value))];
}
