using LanguageExt;

namespace Epi.Script.Plots;

/// <summary>Survival and risk over time, and each person's time at risk.</summary>
internal static class FollowUpCharts
{
    private const int Few = 15, MostPeople = 60, MostSteps = 500, MostCurves = 8, MostBands = 3, MostCensored = 60;

    /// <summary>A few people one by one. Of more, survival; or risk, where something competes and survival would mix the two.</summary>
    public static Validation<Problem, Graphic> Of(Finding result) => result is FollowUpStudy { Records.Weights: null, People: <= Few } few
        ? TimeAtRisk(few)
        : Curves(result, null, null);

    public static Validation<Problem, Graphic> Curves(Finding result, Measure? asked, double? level)
    {
        Validation<Problem, (string? Name, CurveEstimates Curve)[]> Of(params IEnumerable<(string? Name, FollowUpStudy Study)> studies) =>
            studies.Select(each => FollowUps.Peopled(each.Study).To(study => (each.Name, study.Estimates))).Every();
        var (curves, own) = result switch
        {
            FollowUpStudy study => (Of((null, study)), Level.Usual.Value),
            FollowUpAnalysis analysis => (Of((null, analysis.FollowUp)), analysis.Level),
            FollowUpGroups { Groups.Count: <= MostCurves } all => (Of(all.Groups.Select(group => ((string?)group.Name, group.FollowUp))), Level.Usual.Value),
            LifeTable table => (new (string?, CurveEstimates)[] { (null, table.Estimates) }, table.Level),
            _ => (result is FollowUpGroups
                ? Problems.Unsupported($"More than {Digits.Count(MostCurves)} curves cannot be told apart.", "Use fewer groups, or plot Risk(at) or Rate().")
                : Problems.Unsupported("Only a follow-up or a life table has a curve over time.", "Use Plot() for this result's own picture."), Level.Usual.Value),
        };
        return (curves, Level.Of(level ?? own)).Then((all, l) => Checked.Ok<Graphic>(
            Curves(all, asked ?? (all.Any(each => each.Curve.Curve.HasCompeting) ? Measure.Risk : Measure.Survival), l, result.Context)));
    }

    public static Validation<Problem, Graphic> TimeAtRisk(FollowUpStudy study) => FollowUps.Peopled(study).Then<FollowUpStudy, Graphic>(_ =>
    {
        var r = study.Records;
        if (r.LastSpells().Skip(MostPeople).Any())
            return Problems.Unsupported($"More than {Digits.Count(MostPeople)} people are too many to draw one by one.", "Use PlotSurvival() or PlotRisk(), or take fewer with Where.");
        var people = r.ByPerson().GroupBy(i => r.People?[i] ?? i).ToArray();
        var spells = people.SelectMany((own, row) => own.Select(i => (From: new Point(r.Entry(i), -row), To: new Point(r.Exits[i], -row), Ending: r.Endings[i], IsLast: i == own.Last()))).ToArray();
        IEnumerable<Mark> Ends(Ending ending, Shape shape, int series, string name) =>
            spells.Where(s => s.Ending == ending && (s.IsLast || ending != Ending.Censored)).Select(s => s.To).ToArray() is [_, ..] ends
                ? [new Mark.Dots(shape, ends) { Series = series, Name = name }]
                : [];
        return new Chart("Time at risk" + study.Context.Subject,
            $"{Words.Counted(study.Events, "event")} in {Digits.Short(study.Time.Value)} person-{study.Basis.Plural}, the length of all the lines.{Intervals.LeftOut(study.Context)}",
            Axis.Linear(Words.Capital(study.Basis.Plural), [0, .. r.Exits]),
            Axis.Rows("", people.Select((own, row) => ($"Person {Digits.Count(row + 1)}{(r.Weight(own.First()) > 1 ? $" (× {Digits.Count(r.Weight(own.First()))})" : "")}",
                new TimeAmount(Math.Round(own.Sum(i => r.Exits[i] - r.Entry(i)), 3), study.Basis).ToString()))),
            [
                new Mark.Lines([.. spells.Select(s => new[] { s.From, s.To })]),
                .. Ends(Ending.Censored, Shape.Ring, 0, "Censored"), .. Ends(Ending.Competing, Shape.Cross, 6, "Competing event"),
                .. Ends(Ending.Event, Shape.Dot, 1, "Event"),
            ]);
    });

    private static Chart Curves((string? Name, CurveEstimates Curve)[] all, Measure measure, Level level, Context context)
    {
        var (first, competes) = (all[0].Curve, all.Any(each => each.Curve.Curve.HasCompeting));
        var x = Axis.Linear(Words.Capital(first.Unit.Plural), [0, .. all.Select(each => each.Curve.Curve.End)]);
        var traces = Array.ConvertAll(all, each => Trace(each.Curve, measure, level));
        var banded = all.Length <= MostBands;
        Point[] Line(int i, Func<(double Time, double Lower, double Value, double Upper), double> of) => [.. traces[i].Select(at => new Point(at.Time, of(at)))];
        var censored = Array.ConvertAll(all, each => Censorings(each.Curve, measure));
        var ticked = censored.Sum(points => points.Length) is > 0 and <= MostCensored;
        string AtRisk(CurveEstimates each) => string.Join(", ", x.Ticks.Select(tick => Digits.Short(each.Curve.AtRisk(tick.At))));
        var method = first.Actuarial ? "Actuarial" : measure == Measure.Survival ? "Kaplan-Meier" : competes ? "Aalen-Johansen" : "1 − Kaplan-Meier";
        return new(measure.Title() + context.SubjectOf(measure),
            $"{method} method{(banded ? $", with pointwise {Digits.Level(level.Value)} confidence limits shaded" : "")}.{(ticked ? " A tick is a censoring." : "")}"
                + (first.Actuarial ? "" : $" At risk at {string.Join(", ", x.Ticks.Select(tick => tick.Label))} {first.Unit.Plural}: "
                    + $"{string.Join("; ", all.Select(each => AtRisk(each.Curve) + (each.Name is null ? "" : $" ({each.Name})")))}.")
                + string.Concat(all.SelectMany(each => each.Curve.Warnings).Distinct().Select(warning => " " + warning.Message)) + Intervals.LeftOut(context),
            x, Axis.Linear(measure == Measure.Survival ? "Free of any event" : "Risk so far",
                [0, measure == Measure.Survival ? 1 : traces.Max(trace => trace.Max(at => banded ? at.Upper : at.Value))], percent: true),
            [
                .. all.Where(_ => banded).Select((_, i) => new Mark.Band(Line(i, at => at.Lower), Line(i, at => at.Upper)) { Series = i }),
                .. all.Select((each, i) => new Mark.Lines([Line(i, at => at.Value)]) { Series = i, Name = context.Exposure is { } by && each.Name is not null ? $"{by}: {each.Name}" : each.Name }),
                .. censored.Where(_ => ticked).Select((points, i) => new Mark.Dots(Shape.Tick, points) { Series = i }),
            ]);
    }

    // The corners of a staircase, with at most one step to a sliver of time. An actuarial curve is known only at each interval's end.
    private static List<(double Time, double Lower, double Value, double Upper)> Trace(CurveEstimates estimates, Measure measure, Level level)
    {
        var (curve, start) = (estimates.Curve, measure == Measure.Survival ? 1.0 : 0);
        List<(double Time, double Lower, double Value, double Upper)> corners = [(0, start, start, start)];
        var moments = estimates.Actuarial ? Enumerable.Range(0, curve.Count) : curve.Steps;
        foreach (var moment in moments.Reverse().DistinctBy(i => Math.Floor(MostSteps * curve.Times[i] / curve.End)).Reverse())
        {
            var e = estimates.After(measure, moment, level);
            if (!estimates.Actuarial) corners.Add(corners[^1] with { Time = curve.Times[moment] });
            corners.Add((curve.Times[moment], e.Lower, e.Value, e.Upper));
        }

        corners.Add(corners[^1] with { Time = curve.End });
        return corners;
    }

    private static Point[] Censorings(CurveEstimates estimates, Measure measure) => estimates is { Actuarial: false, Curve: var curve }
        ? [.. Enumerable.Range(0, curve.Count).Where(i => curve.Set(i).Censored > 0).Take(MostCensored + 1)
            .Select(i => new Point(curve.Times[i], measure == Measure.Survival ? curve.After(i).Survival : curve.After(i).Risk))]
        : [];
}
