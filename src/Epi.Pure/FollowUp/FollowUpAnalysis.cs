namespace Epi;

/// <summary>
/// A follow-up summed up: who was followed and how it ended, the rate, the median, and the risk at round times.
/// </summary>
[EqualByValue]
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
        (study.Then(FollowUps.Peopled), Epi.Level.Of(level)).Then((s, l) => Checked.Ok(new FollowUpAnalysis(s, l)));

    Part[] IHasParts.Parts => [Part.Of(Rate), .. Risks.TakeLast(1).Select(risk => new Part(null, risk))];

    private protected override IEnumerable<Block> Body()
    {
        var (risks, summary, curve) = (Risks, FollowUp.Summary, FollowUp.Estimates.Curve);
        (string Title, Validation<Problem, Estimate> Rate)[] asked = FollowUp.Recurs
            ? [("Rate of first events", FirstEventRate), ("Rate of all events", Rate)]
            : [("Rate", Rate)];
        var rates = asked
            .Where(each => each.Rate.IsSuccess)
            .Select(each => (each.Title, Rate: Readable(each.Rate.Unwrap())))
            .ToArray();
        string AtRisk(Estimate risk) => Digits.Short(curve.AtRisk(risk.Context.Period.GetValueOrDefault().Value));
        return
        [
            new Heading("Follow-up" + Context.Subject),
            summary with
            {
                Rows = [.. summary.Rows.SkipLast(1), ["  of them before the end", Lost], summary.Rows[^1]],
            },
            new Grid(
                EstimateLayout.Columns(Level),
                [
                    .. rates.Select(each => EstimateLayout.Row(EstimateLayout.WithUnit(each.Title, each.Rate), each.Rate)),
                    .. risks.Select(risk => EstimateLayout.Row($"Risk by {risk.Context.Period} ({AtRisk(risk)} at risk)", risk)),
                ]
            ),
            new Paragraph(
                $"Median survival{(Context.Competes ? " free of any event" : "")}: {MedianSurvival.Match(median => median.Sentence, () => "not reached")}"
            ),
            new Note(
                NoteKind.Remark,
                curve.HasCompeting
                    ? "Risks are Aalen-Johansen's, which allow for the competing events."
                    : "Risks are 1 − Kaplan-Meier survival."
            ),
            .. rates
                .Select(each => each.Rate)
                .Concat(risks)
                .SelectMany(e => e.Warnings)
                .Distinct()
                .Select(warning => warning.Note),
        ];
    }

    private static Estimate Readable(Estimate rate) => EstimateLayout.Readable([rate])(rate);

    private static IEnumerable<double> RoundTimes(double end)
    {
        if (end == 0)
            return [0];
        var power = Math.Pow(10, Math.Floor(Math.Log10(end / MostTimes)));
        var step = power * ((double[])[1, 2, 5, 10]).First(factor => end / (factor * power) < MostTimes + 1);
        return Enumerable.Range(1, MostTimes).Select(i => i * step).Where(time => !Ties.Before(end, time));
    }
}
