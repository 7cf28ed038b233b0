using Epi.Host.Drawing;
using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Survival and risk over time, with their confidence bands.</summary>
internal static class Curves
{
    private const int MostSteps = 500,
        MostCurves = 8,
        MostBands = 3,
        MostCensored = 60;

    /// <summary>Unless a measure is asked for: survival, or risk where events compete and survival would mix the two.</summary>
    public static Validation<Problem, Graphic> Of(Finding result, Measure? asked, double? level)
    {
        var own = result switch
        {
            FollowUpAnalysis analysis => analysis.Level,
            LifeTable table => table.Level,
            _ => Level.Usual.Value,
        };
        return (GroupsOf(result), Level.Of(level ?? own)).Then(
            (all, l) =>
                Checked.Ok<Graphic>(
                    Drawn(
                        all,
                        asked ?? (all.Any(group => group.Curve.HasCompeting) ? Measure.Risk : Measure.Survival),
                        l,
                        result.Context
                    )
                )
        );
    }

    private static Validation<Problem, Group[]> GroupsOf(Finding result) =>
        result switch
        {
            FollowUpStudy study => FollowUps.Peopled(study).To(Group[] (_) => [new(null, study.Estimates)]),
            FollowUpAnalysis analysis => GroupsOf(analysis.FollowUp),
            LifeTable table => new Group[] { new(null, table.Estimates) },
            FollowUpGroups { Groups.Count: <= MostCurves } all => all
                .Groups.Select(group => FollowUps.Peopled(group.FollowUp).To(study => new Group(group.Name, study.Estimates)))
                .Every(),
            FollowUpGroups => Problems.Unsupported(
                $"More than {Digits.Count(MostCurves)} curves cannot be told apart.",
                "Use fewer groups, or plot Risk(at) or Rate()."
            ),
            _ => Problems.Unsupported(
                "Only a follow-up or a life table has a curve over time.",
                "Use Plot() for its own picture."
            ),
        };

    private static Chart Drawn(Group[] all, Measure measure, Level level, Context context)
    {
        var x = Axis.Linear(Words.Capital(all[0].Estimates.Unit.Plural), [0, .. all.Select(group => group.Curve.End)]);
        var traces = Array.ConvertAll(all, group => Trace(group.Estimates, measure, level));
        var censored = Array.ConvertAll(all, group => Censorings(group, measure));
        var (banded, ticked) = (all.Length <= MostBands, censored.Sum(points => points.Length) is > 0 and <= MostCensored);
        var top = measure == Measure.Survival ? 1 : traces.Max(trace => trace.Max(at => banded ? at.Upper : at.Value));
        Point[] Line(int i, Func<Corner, double> of) => [.. traces[i].Select(at => new Point(at.Time, of(at)))];
        Mark Band(Group _, int i) => new Mark.Band(Line(i, at => at.Lower), Line(i, at => at.Upper)) { Series = i };
        Mark Curve(Group group, int i) =>
            new Mark.Lines([Line(i, at => at.Value)])
            {
                Series = i,
                Name = context.Exposure is { } by && group.Name is not null ? $"{by}: {group.Name}" : group.Name,
            };

        var caption =
            $"{MethodOf(all, measure)} method"
            + (banded ? $", with pointwise {Digits.Level(level.Value)} confidence limits shaded." : ".")
            + (ticked ? " A tick is a censoring." : "")
            + AtRisk(all, x)
            + string.Concat(
                all.SelectMany(group => group.Estimates.Warnings).Distinct().Select(warning => " " + warning.Message)
            );
        return new(
            measure.Title() + context.SubjectOf(measure),
            caption + Intervals.Remarks(context),
            x,
            Axis.Linear(measure == Measure.Survival ? "Free of any event" : "Risk so far", [0, top], percent: true),
            [
                .. banded ? all.Select(Band) : [],
                .. all.Select(Curve),
                .. ticked ? censored.Select((points, i) => new Mark.Dots(Shape.Tick, points) { Series = i }) : [],
            ]
        );
    }

    private static string MethodOf(Group[] all, Measure measure) =>
        all[0].Estimates.Actuarial ? "Actuarial"
        : measure == Measure.Risk && all.Any(group => group.Curve.HasCompeting) ? "Aalen-Johansen"
        : "Kaplan-Meier";

    private static string AtRisk(Group[] all, Axis x)
    {
        string Counts(Group group) =>
            string.Join(", ", x.Ticks.Select(tick => Digits.Short(group.Curve.AtRisk(tick.At))))
            + (group.Name is null ? "" : $" ({group.Name})");
        return all[0].Estimates.Actuarial
            ? ""
            : $" At risk at {string.Join(", ", x.Ticks.Select(tick => tick.Label))} "
                + $"{all[0].Estimates.Unit.Plural}: {string.Join("; ", all.Select(Counts))}.";
    }

    // A staircase with at most one step to a sliver of time. An actuarial curve is known only at each interval's end.
    private static List<Corner> Trace(CurveEstimates estimates, Measure measure, Level level)
    {
        var (curve, start) = (estimates.Curve, measure == Measure.Survival ? 1.0 : 0);
        List<Corner> corners = [new(0, start, start, start)];
        var moments = estimates.Actuarial ? Enumerable.Range(0, curve.Count) : curve.Steps;
        foreach (var moment in moments.Reverse().DistinctBy(i => Math.Floor(MostSteps * curve.Times[i] / curve.End)).Reverse())
        {
            var e = estimates.After(measure, moment, level);
            if (!estimates.Actuarial)
                corners.Add(corners[^1] with { Time = curve.Times[moment] });
            corners.Add(new(curve.Times[moment], e.Lower, e.Value, e.Upper));
        }

        corners.Add(corners[^1] with { Time = curve.End });
        return corners;
    }

    private static Point[] Censorings(Group group, Measure measure)
    {
        if (group.Estimates.Actuarial)
            return [];
        var curve = group.Curve;
        double Height(int i) => measure == Measure.Survival ? curve.After(i).Survival : curve.After(i).Risk;
        var moments = Enumerable.Range(0, curve.Count).Where(i => curve.Set(i).Censored > 0).Take(MostCensored + 1);
        return [.. moments.Select(i => new Point(curve.Times[i], Height(i)))];
    }

    private sealed record Group(string? Name, CurveEstimates Estimates)
    {
        public Curve Curve => Estimates.Curve;
    }

    private readonly record struct Corner(double Time, double Lower, double Value, double Upper);
}
