namespace Epi;

/// <summary>One row of a life table.</summary>
public sealed record LifeTableRow
{
    internal LifeTableRow(
        TimeAmount time,
        double atRisk,
        long events,
        long competing,
        long censored,
        double survival,
        double lower,
        double upper,
        double risk
    ) =>
        (Time, AtRisk, Events, Competing, Censored, Survival, Lower, Upper, Risk) = (
            time,
            atRisk,
            events,
            competing,
            censored,
            survival,
            lower,
            upper,
            risk
        );

    /// <summary>The time of the events, or the end of the interval.</summary>
    public TimeAmount Time { get; }

    /// <summary>The people at risk; in an actuarial table, less half of those withdrawn.</summary>
    public double AtRisk { get; }

    /// <summary>The events of the outcome.</summary>
    public long Events { get; }

    /// <summary>The competing events.</summary>
    public long Competing { get; }

    /// <summary>The people censored from this time until the next row's, or withdrawn in the interval.</summary>
    public long Censored { get; }

    /// <summary>The share free of any event.</summary>
    public double Survival { get; }

    /// <summary>The lower limit of survival.</summary>
    public double Lower { get; }

    /// <summary>The upper limit of survival.</summary>
    public double Upper { get; }

    /// <summary>The risk of the outcome so far.</summary>
    public double Risk { get; }
}

/// <summary>Survival step by step: at each event (Kaplan-Meier), or at the end of each interval (actuarial).</summary>
public sealed partial record LifeTable : Finding, IHasParts
{
    private const int MostShown = 40;

    private readonly int[] moments;

    internal LifeTable(CurveEstimates estimates, Level level)
    {
        (Estimates, Confidence, Context) = (estimates, level, estimates.Context);
        moments = estimates.Actuarial ? [.. Enumerable.Range(0, estimates.Curve.Count)] : estimates.Curve.Steps;
    }

    /// <summary>The rows, in order of time.</summary>
    public IReadOnlyList<LifeTableRow> Rows => new Computed<LifeTableRow>(moments.Length, Row);

    /// <summary>The confidence level of the limits.</summary>
    public double Level => Confidence.Value;

    /// <summary>What to know before relying on this table.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    internal CurveEstimates Estimates { get; }

    internal Level Confidence { get; }

    internal static Validation<Problem, LifeTable> Of(Validation<Problem, FollowUpStudy> study, double level) =>
        (study.Then(FollowUps.Peopled), Epi.Level.Of(level)).To((s, l) => new LifeTable(s.Estimates, l));

    internal static Validation<Problem, Estimate> At(
        Validation<Problem, LifeTable> table,
        Measure measure,
        Given<TimeAmount> at
    ) =>
        (table, TimeAmount.Check(at)).Then(
            (t, time) =>
            {
                var (curve, unit) = (t.Estimates.Curve, t.Estimates.Unit);
                var (asked, moment) = (time.ValueIn(unit), curve.MomentOf(time.ValueIn(unit)));
                var isInside = moment + 1 < curve.Count && Ties.Before(moment < 0 ? 0 : curve.Times[moment], asked);
                return t.Estimates.Actuarial && isInside
                    ? Problems.NoInformation(
                        $"Grouped counts tell nothing of {time}, which is inside an interval.",
                        $"Ask for the end of one, such as {new TimeAmount(curve.Times[moment + 1], unit)}."
                    )
                    : t.Estimates.At(measure, time, t.Confidence);
            }
        );

    /// <summary>Survival at each time, and the risk too where competing events make that more than its complement.</summary>
    internal override IEnumerable<EstimateRow> Keyed =>
        from moment in moments
        let time = Estimates.Curve.Times[moment]
        let set = Estimates.Curve.Set(moment)
        from measure in new[] { Measure.Survival, Measure.Risk }.Take(Estimates.Curve.HasCompeting ? 2 : 1)
        select EstimateRow.Of(Estimates.After(measure, moment, Confidence)) with
        {
            Keys = [new("time", Literals.Number(time))],
            Sizes = new(set.Events, set.AtRisk, time),
            Unit = Estimates.Unit.Plural,
        };

    private protected override IEnumerable<Warning> Doubts => Estimates.WarningsUpTo(Estimates.Curve.Count);

    Part[] IHasParts.Parts => [Part.Of(Estimates.At(Measure.Survival, new(Estimates.Curve.End, Estimates.Unit), Confidence))];

    private protected override IEnumerable<Block> Body()
    {
        var (competes, actuarial) = (Estimates.Curve.HasCompeting, Estimates.Actuarial);
        T[] IfCompeting<T>(T item) => competes ? [item] : [];
        Cell[] Cells(LifeTableRow r) =>
            [
                Cell.Amount(r.Time.Value),
                Cell.Short(r.AtRisk),
                r.Events,
                .. IfCompeting<Cell>(r.Competing),
                r.Censored,
                Cell.Of(r.Survival),
                new($"{Digits.Of(r.Lower)} to {Digits.Of(r.Upper)}", r.Lower, r.Upper),
                Cell.Of(r.Risk),
            ];
        return
        [
            new Heading($"{(actuarial ? "Actuarial" : "Kaplan-Meier")} life table{Context.Subject}"),
            moments is []
                ? new Paragraph("There was no event, so survival stays at 1.")
                : new Grid(
                    [
                        new(actuarial ? $"To ({Estimates.Unit.Plural})" : Words.Capital(Estimates.Unit.Plural)),
                        new("At risk"),
                        new("Events"),
                        .. IfCompeting(new GridColumn("Competing")),
                        new(actuarial ? "Withdrawn" : "Censored"),
                        new("Survival"),
                        new(EstimateLayout.IntervalTitle(Level)),
                        new("Risk"),
                    ],
                    new Computed<Cell[]>(moments.Length, i => Cells(Row(i)))
                )
                {
                    MostShown = MostShown,
                },
            .. actuarial ? [new Remark("Those withdrawn count as at risk for half of their interval.")] : Array.Empty<Block>(),
        ];
    }

    private LifeTableRow Row(int row)
    {
        var (curve, moment) = (Estimates.Curve, moments[row]);
        var (set, survival, censored) = (curve.Set(moment), Estimates.After(Measure.Survival, moment, Confidence), 0L);
        for (var i = moment; i < (row + 1 < moments.Length ? moments[row + 1] : curve.Count); i++)
            censored += curve.Set(i).Censored;
        return new(
            new(curve.Times[moment], Estimates.Unit),
            set.AtRisk,
            set.Events,
            set.Competing,
            censored,
            survival.Value,
            survival.Lower,
            survival.Upper,
            curve.After(moment).Risk
        );
    }
}
