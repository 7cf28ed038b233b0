namespace Epi;

/// <summary>
/// A follow-up summed up: who was followed and how it ended, the rate, the median, and the risk at round times.
/// </summary>
public sealed partial record FollowUpAnalysis : Finding, IHasParts
{
    private const int MostTimes = 7;

    private readonly Level level;

    private FollowUpAnalysis(FollowUpStudy study, Level level) => (FollowUp, this.level, Context) = (study, level, study.Context);

    /// <summary>The people, their events and their person-time.</summary>
    public FollowUpStudy FollowUp { get; }

    /// <summary>Those of the censored who left before follow-up ended: before its last date, or else its longest time.</summary>
    public long Lost
    {
        get
        {
            var r = FollowUp.Records;
            double Left(int i) =>
                r.Exits[i] + (r.Origins is null ? 0 : new TimeUnit(Calendar.Day).Convert(r.Origins[i], FollowUp.Basis));
            var end = Enumerable.Range(0, r.Count).Max(Left);
            return r.LastSpells().Where(i => r.Endings[i] == Ending.Censored && Ties.Before(Left(i), end)).Sum(r.Weight);
        }
    }

    /// <summary>The confidence level of every interval.</summary>
    public double Level => level.Value;

    /// <summary>The rate of all events, recurrences included.</summary>
    public Validation<Problem, Estimate> Rate => FollowUps.Rate(FollowUp, Method.Exact, Level);

    /// <summary>The rate of first events, over each person's time until then.</summary>
    public Validation<Problem, Estimate> FirstEventRate =>
        FollowUp.Recurs ? FollowUps.Rate(FollowUp.ToFirstEvent(), Method.Exact, Level) : Rate;

    /// <summary>The median time free of any event, if it was reached.</summary>
    public Option<MedianTime> MedianSurvival => MedianTime.Of(FollowUp.Estimates, level);

    /// <summary>The risk at a few round times. Each has its time as its period.</summary>
    public IReadOnlyList<Estimate> Risks =>
        [
            .. RoundTimes(FollowUp.Estimates.Curve.End)
                .Select(time => FollowUp.Estimates.At(Measure.Risk, new(time, FollowUp.Basis), level))
                .Where(risk => risk.IsSuccess)
                .Select(Checked.Unwrap),
        ];

    internal static Validation<Problem, FollowUpAnalysis> Of(Validation<Problem, FollowUpStudy> study, double level) =>
        (study.Then(FollowUps.Peopled), Epi.Level.Of(level)).To((s, l) => new FollowUpAnalysis(s, l));

    internal override IEnumerable<EstimateRow> Keyed =>
        [.. Listed, .. MedianSurvival.AsEnumerable().SelectMany(median => median.Keyed)];

    private protected override IEnumerable<Warning> PartWarnings => Listed.Estimates().SelectMany(e => e.Warnings);

    private IEnumerable<EstimateRow> Listed
    {
        get
        {
            EstimateRow Of(string events, Validation<Problem, Estimate> rate) =>
                EstimateRow.Of(Measure.Rate, rate).Called($"Rate of {events} events", new KeyValue("events", events));
            EstimateRow By(Estimate risk)
            {
                var (time, atRisk) = (
                    risk.Context.Period!.Value,
                    FollowUp.Estimates.Curve.AtRisk(risk.Context.Period.Value.Value)
                );
                return EstimateRow
                    .Of(risk)
                    .Called(
                        $"Risk by {time} ({Digits.Short(atRisk)} at risk)",
                        new KeyValue("time", Literals.Number(time.Value))
                    ) with
                {
                    Sizes = new(null, atRisk, time.Value),
                    Unit = time.Unit,
                };
            }

            EstimateRow[] rates = FollowUp.Recurs
                ? [Of("first", FirstEventRate), Of("all", Rate)]
                : [EstimateRow.Of(Measure.Rate, Rate)];
            return [.. rates, .. Risks.Select(By)];
        }
    }

    Part[] IHasParts.Parts => [Part.Of(Rate), .. Risks.TakeLast(1).Select(risk => new Part(null, risk))];

    private protected override IEnumerable<Block> Body()
    {
        var (summary, curve) = (FollowUp.Summary, FollowUp.Estimates.Curve);
        return
        [
            new Heading("Follow-up" + Context.Subject),
            summary with
            {
                Rows = [.. summary.Rows.SkipLast(1), ["  of them before the end", Lost], summary.Rows[^1]],
            },
            Listed
                .Where(row => row.Estimate is not null)
                .Select(row => row.Changed(e => EstimateLayout.Readable(e)))
                .Grid(RowColumn.Measures.AndEstimates(Level)),
            new Paragraph(
                $"Median survival{(Context.Competes ? " free of any event" : "")}: {MedianSurvival.Match(median => median.Sentence, () => "not reached")}"
            ),
            new Remark(
                curve.HasCompeting
                    ? "Risks are Aalen-Johansen's, which allow for the competing events."
                    : "Risks are 1 − Kaplan-Meier survival."
            ),
        ];
    }

    private static IEnumerable<double> RoundTimes(double end)
    {
        if (end == 0)
            return [0];
        var power = Math.Pow(10, Math.Floor(Math.Log10(end / MostTimes)));
        var step = power * ((double[])[1, 2, 5, 10]).First(factor => end / (factor * power) < MostTimes + 1);
        return Enumerable.Range(1, MostTimes).Select(i => i * step).Where(time => !Ties.Before(end, time));
    }
}
