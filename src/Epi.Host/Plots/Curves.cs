using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Survival and risk over time, with their confidence bands.</summary>
internal static class Curves
{
    private const int MostSteps = 500,
        MostTicks = 150,
        MostCurves = 8,
        MostBands = 3;

    private static readonly Epi.Calendar[] Units = [Epi.Calendar.Year, Epi.Calendar.Month, Epi.Calendar.Day, Epi.Calendar.Hour];

    /// <summary>Unless a measure is asked for: survival, or risk where events compete and survival would mix the two.</summary>
    public static Validation<Problem, Graphic> Of(Finding result, Measure? asked, double? level, TimeUnit? unit = null)
    {
        var own = result switch
        {
            FollowUpAnalysis analysis => analysis.Level,
            LifeTable table => table.Level,
            _ => Level.Usual.Value,
        };
        return (GroupsOf(result), Level.Of(level ?? own)).Then(
            (all, l) =>
            {
                var measure = asked ?? (all.Any(group => group.Curve.HasCompeting) ? Measure.Risk : Measure.Survival);
                return Checked.Ok<Graphic>(Drawn(all, measure, l, unit ?? SuitedUnit(all), result.Context));
            }
        );
    }

    // The data's own unit, unless follow-up is less than one of it or hundreds; and then the largest of which it is two.
    private static TimeUnit SuitedUnit(Group[] all)
    {
        var (own, end) = (all[0].Estimates.Unit, all.Max(group => group.Curve.End));
        if (end is 0 or (>= 1 and <= 200))
            return own;
        return Units.Select(unit => new TimeUnit(unit)).FirstOrDefault(unit => own.Convert(end, unit) >= 2, own);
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
                $"More than {MostCurves} curves cannot be told apart.",
                "Use fewer groups, or plot Risk(at) or Rate()."
            ),
            SampleFollowUp => Problems.Unsupported(
                "A curve and its band would ignore the sample's design.",
                "Use Cox(terms), or draw the follow-up of the plain list."
            ),
            _ => Problems.Unsupported(
                "Only a follow-up or a life table has a curve over time.",
                "Use Plot() for its own picture."
            ),
        };

    private static Chart Drawn(Group[] all, Measure measure, Level level, TimeUnit unit, Context context)
    {
        double Shown(double time) => all[0].Estimates.Unit.Convert(time, unit);
        var traces = Array.ConvertAll(all, group => Trace(group.Estimates, measure, level));
        var x = Axis.Time(unit, Shown(traces.Min(trace => trace[0].Time)), Shown(all.Max(group => group.Curve.End)));
        var censored = Array.ConvertAll(all, group =>
            Array.ConvertAll(Censorings(group, measure), point => point with { X = Shown(point.X) })
        );
        var banded = all.Length <= MostBands;
        var top = measure == Measure.Survival ? 1 : traces.Max(trace => trace.Max(at => banded ? at.Upper : at.Value));
        Point[] Line(int i, Func<Corner, double> of) => [.. traces[i].Select(at => new Point(Shown(at.Time), of(at)))];
        Mark Band(Group _, int i)
        {
            // A step at the very end has no width to shade, and its limits are often those of one person.
            var count = 1 + traces[i].FindIndex(at => at.Time == traces[i][^1].Time);
            return new Mark.Band(Line(i, at => at.Lower)[..count], Line(i, at => at.Upper)[..count]) { Series = i };
        }

        Mark Curve(Group group, int i) =>
            new Mark.Lines([Line(i, at => at.Value)])
            {
                Series = i,
                Name = context.Exposure is { } by && group.Name is not null ? $"{Captions.Spaced(by)}: {group.Name}" : group.Name,
            };

        var reading =
            $"{MethodOf(all, measure)} method"
            + (banded ? $", with pointwise {Digits.Level(level.Value)} confidence limits shaded." : ".")
            + (censored.Any(points => points.Length > 0) ? " A tick is a censoring." : "")
            + (
                measure == Measure.Survival && all.Any(group => group.Curve.HasCompeting)
                    ? " A competing event ends survival too."
                    : ""
            );
        return new(
            Captions.Title(measure == Measure.Survival ? "Survival" : "Cumulative risk", context),
            Captions.Of(context.Warned(all.SelectMany(group => group.Estimates.WarningsUpTo(group.Curve.Count))), reading),
            x,
            Axis.Linear(measure == Measure.Survival ? "Free of any event" : "Risk so far", [0, top], percent: true),
            [
                .. banded ? all.Select(Band) : [],
                .. all.Select(Curve),
                .. censored.Select((points, i) => new Mark.Dots(Shape.Tick, points) { Series = i }),
            ]
        )
        {
            Below = all[0].Estimates.Actuarial ? null : AtRisk(all, x, unit),
            Data = () => Data(all, measure, level, unit),
        };
    }

    private static Grid Data(Group[] all, Measure measure, Level level, TimeUnit unit)
    {
        Cell[] Row(Group group, int moment)
        {
            var set = group.Curve.Set(moment);
            return
            [
                group.Name ?? "all",
                Cell.Short(group.Estimates.Unit.Convert(group.Curve.Times[moment], unit)),
                Cell.Short(set.AtRisk),
                set.Events,
                set.Competing,
                set.Censored,
                .. PlotData.Numbers(group.Estimates.After(measure, moment, level)),
            ];
        }

        return PlotData.Of(
            [
                "Group",
                Words.Capital(unit.Plural),
                "At risk",
                "Events",
                "Competing",
                "Censored",
                measure.Title(),
                "Lower",
                "Upper",
            ],
            all.SelectMany(group =>
                Enumerable.Range(0, group.Curve.Count).Where(i => group.Curve.Set(i).AtRisk > 0).Select(i => Row(group, i))
            )
        );
    }

    private static string MethodOf(Group[] all, Measure measure)
    {
        if (all[0].Estimates.Actuarial)
            return "Actuarial";
        return measure == Measure.Risk && all.Any(group => group.Curve.HasCompeting) ? "Aalen-Johansen" : "Kaplan-Meier";
    }

    private static AxisTable AtRisk(Group[] all, Axis x, TimeUnit unit)
    {
        string[] Counts(Group group) =>
            [.. x.Ticks.Select(tick => Digits.Short(group.Curve.AtRisk(unit.Convert(tick.At, group.Estimates.Unit))))];
        return new("Number at risk", [.. all.Select(group => (group.Name ?? "", Counts(group)))]);
    }

    // A staircase with at most one step to a sliver of time. An actuarial curve is known only at each interval's end.
    private static List<Corner> Trace(CurveEstimates estimates, Measure measure, Level level)
    {
        var (curve, start) = (estimates.Curve, measure == Measure.Survival ? 1.0 : 0);

        // Where everyone enters late, as when time is age, nothing is known of the time before the first does.
        List<Corner> corners = [new(curve.Set(0).AtRisk == 0 ? curve.Times[0] : 0, start, start, start)];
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
        var moments = Enumerable
            .Range(0, curve.Count)
            .Where(i => curve.Set(i).Censored > 0)
            .DistinctBy(i => Math.Floor(MostTicks * curve.Times[i] / curve.End));
        return [.. moments.Select(i => new Point(curve.Times[i], Height(i)))];
    }

    private sealed record Group(string? Name, CurveEstimates Estimates)
    {
        public Curve Curve => Estimates.Curve;
    }

    private readonly record struct Corner(double Time, double Lower, double Value, double Upper);
}
