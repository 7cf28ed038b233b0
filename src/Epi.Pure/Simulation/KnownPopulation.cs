namespace Epi;

/// <summary>A made-up population, too large to run out of, in which the effect of an exposure is known.</summary>
public sealed partial record KnownPopulation : Printable
{
    private KnownPopulation(double exposed, double baseline, double ratio, bool ofRates, TimeAmount over) =>
        (Exposed, Baseline, Ratio, OfRates, Over) = (exposed, baseline, ratio, ofRates, over);

    /// <summary>The share of its people who are exposed.</summary>
    public double Exposed { get; }

    /// <summary>The period of its risks, for which its cohorts are followed.</summary>
    public TimeAmount Over { get; }

    /// <summary>The exposed and the unexposed; with a confounder, first those without it and then those with it.</summary>
    public IReadOnlyList<KnownGroup> Groups =>
        Confounder is null
            ? [Group(true, false), Group(false, false)]
            : [Group(true, false), Group(false, false), Group(true, true), Group(false, true)];

    internal (double AmongExposed, double AmongUnexposed, double Ratio)? Confounder { get; private init; }

    /// <summary>The mean duration of the disease among the exposed and the unexposed, in periods.</summary>
    internal (double Exposed, double Unexposed)? Duration { get; private init; }

    // A risk, or a rate times the period. The ratios multiply whichever it is.
    private double Baseline { get; }

    private double Ratio { get; }

    private bool OfRates { get; }

    internal static Validation<Problem, KnownPopulation> ByRisk(
        GivenNumber exposed,
        GivenNumber baselineRisk,
        GivenNumber riskRatio,
        Given<TimeAmount> over
    ) =>
        (Chances.Inside(exposed), Chances.Inside(baselineRisk), Check.Positive(riskRatio), TimeAmount.CheckPositive(over)).Then(
            (share, risk, ratio, time) => new KnownPopulation(share, risk, ratio, ofRates: false, time).Possible()
        );

    internal static Validation<Problem, KnownPopulation> ByRate(
        GivenNumber exposed,
        Given<RateAmount> baselineRate,
        GivenNumber rateRatio,
        Given<TimeAmount> over
    ) =>
        (Chances.Inside(exposed), RateAmount.Check(baselineRate), Check.Positive(rateRatio), TimeAmount.CheckPositive(over)).Then(
            (share, rate, ratio, time) => new KnownPopulation(share, rate.Times(time), ratio, ofRates: true, time).Possible()
        );

    internal static Validation<Problem, KnownPopulation> Confounded(
        Validation<Problem, KnownPopulation> population,
        GivenNumber amongExposed,
        GivenNumber amongUnexposed,
        GivenNumber ratio
    ) =>
        (population, Chances.Inside(amongExposed), Chances.Inside(amongUnexposed), Check.Positive(ratio)).Then(
            (known, first, second, times) => (known with { Confounder = (first, second, times) }).Possible()
        );

    internal static Validation<Problem, KnownPopulation> Lasting(
        Validation<Problem, KnownPopulation> population,
        Validation<Problem, TimeAmount> exposed,
        Validation<Problem, TimeAmount> unexposed
    ) =>
        (population, exposed, unexposed).To(
            (known, first, second) => known with { Duration = (known.Periods(first), known.Periods(second)) }
        );

    internal override IEnumerable<Block> Blocks()
    {
        var groups = Groups;

        // The last column is the prevalence, which needs a duration.
        var shown = Duration is null ? ..^1 : Range.All;
        var unit = EstimateLayout.ReadableUnit(Over.Basis, groups.Min(group => group.Rate.Value));
        GridColumn[] columns = [GridColumn.Words(), new("Share"), new("Risk"), new($"Rate {unit.PerPerson}"), new("Prevalence")];
        yield return new Heading($"A made-up population, over {Over}");
        yield return new Grid(
            columns[shown],
            [
                .. groups.Select(group =>
                    new[]
                    {
                        group.Name,
                        Digits.Percent(group.Share),
                        Digits.Of(group.Risk),
                        Digits.Of(group.Rate.Times(new(1, unit))),
                        Digits.Of(group.Prevalence.IfNone(0)),
                    }[shown]
                ),
            ]
        );
    }

    private double Periods(TimeAmount time) => time.ValueIn(Over.Basis) / Over.Value;

    private KnownGroup Group(bool exposed, bool has)
    {
        var (name, among) = exposed ? ("Exposed", Confounder?.AmongExposed ?? 0) : ("Unexposed", Confounder?.AmongUnexposed ?? 0);
        var level = Baseline * (exposed ? Ratio : 1) * (has ? Confounder!.Value.Ratio : 1);
        return new(
            Confounder is null ? name : $"{name}, {KnownGroup.Stratum(has)}",
            (exposed ? Exposed : 1 - Exposed) * (has ? among : 1 - among),
            OfRates ? -Portable.ExpM1(-level) : level
        )
        {
            IsExposed = exposed,
            HasConfounder = has,
            Hazard = OfRates ? level : -Portable.Log1P(-level),
            Over = Over,
            Duration = exposed ? Duration?.Exposed : Duration?.Unexposed,
        };
    }

    private Validation<Problem, KnownPopulation> Possible() =>
        Groups.FirstOrDefault(g => !Chances.IsInside(g.Risk)) is { } group
            ? Problems.OutOfRange(
                $"The risk in the group {Words.Quote(group.Name)} would be {Digits.Short(group.Risk)}, "
                    + $"but must be above 0 and below 1.",
                $"Give a {(group.Risk < 0.5 ? "higher" : "lower")} baseline or ratio{(OfRates ? ", or another period" : "")}."
            )
            : this;
}

/// <summary>People of a made-up population who are alike, and fall ill at one constant rate.</summary>
public sealed record KnownGroup
{
    internal KnownGroup(string name, double share, double risk) => (Name, Share, Risk) = (name, share, risk);

    /// <summary>Who they are.</summary>
    public string Name { get; }

    /// <summary>Their share of the population.</summary>
    public double Share { get; }

    /// <summary>Their risk over the population's period.</summary>
    public double Risk { get; }

    /// <summary>Their incidence rate.</summary>
    public RateAmount Rate => new(Hazard / Over.Value, Over.Basis);

    /// <summary>Their prevalence in a steady state, if the disease was given a duration.</summary>
    public Option<double> Prevalence => (PrevalenceOdds / (1 + PrevalenceOdds)).ToOption();

    internal bool IsExposed { get; init; }

    internal bool HasConfounder { get; init; }

    /// <summary>The rate times the period.</summary>
    internal double Hazard { get; init; }

    internal TimeAmount Over { get; init; }

    internal double? Duration { get; init; }

    internal double? PrevalenceOdds => Hazard * Duration;

    internal static string Stratum(bool hasConfounder) => hasConfounder ? "with confounder" : "no confounder";
}
