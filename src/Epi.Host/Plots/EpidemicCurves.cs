using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Cases by their time of onset, with any groups stacked.</summary>
internal static class EpidemicCurves
{
    private const int MostGroups = 8;

    public static Validation<Problem, Graphic> Of(Validation<Problem, LineList> list, Onsets onsets) =>
        Of(list.Then(l => Selection.For(l, Needed(onsets))), onsets, null);

    public static Validation<Problem, Graphic> Of(Validation<Problem, GroupedLineList> grouped, Onsets onsets) =>
        grouped.Then(by => Of(Selection.For(by.List, [.. Needed(onsets), .. by.Variables]), onsets, by));

    public static Validation<Problem, Graphic> Of(IEnumerable<DateOnly>? onsets, Given<TimeAmount>? width) =>
        (Check.Each(onsets, date => Checked.Ok(new Case(date.DayNumber, 1, 0))), Widths(width)).Then(
            (cases, widths) => Drawn(new(cases, [""], Context.None), widths, DayOfWeek.Monday)
        );

    private static Variable[] Needed(Onsets onsets) => onsets.Time is null ? [onsets.Date] : [onsets.Date, onsets.Time];

    // The width that was given, or none.
    private static Validation<Problem, TimeAmount[]> Widths(Given<TimeAmount>? given) =>
        given is { } width ? TimeAmount.CheckPositive(width).To(one => new[] { one }) : Array.Empty<TimeAmount>();

    private static Validation<Problem, Graphic> Of(Validation<Problem, Selection> selection, Onsets onsets, GroupedLineList? by)
    {
        var year = onsets.Year is { } given and (< 1500 or > 2500)
            ? Problems.OutOfRange("year", given, "from 1500 to 2500", "Give all four digits.")
            : Checked.Ok(true);
        return (selection, Widths(onsets.Width), year).Then((rows, widths, _) => Of(rows, onsets, by, widths));
    }

    private static Validation<Problem, Graphic> Of(Selection rows, Onsets onsets, GroupedLineList? by, TimeAmount[] widths)
    {
        var days = DatesOf(rows, onsets);
        var clocks = onsets.Time is null ? Array.Empty<ClockTime?>() : rows.Clocks(onsets.Time);
        var levels = by is null ? new Levels(new int[rows.RowCount], [""]) : Levels.Crossed(by.Variables, rows);
        return rows.Read(days, clocks, levels, (read, dates, times, groups) =>
                Cases(read, dates, onsets.Time is null ? null : times, groups, widths)
            )
            .Then(cases => Drawn(cases with { Context = cases.Context with { Exposure = by?.By } }, widths, onsets.WeekStart));
    }

    // If the dates lack only their year, that is what to say.
    private static Traced<DateCells> DatesOf(Selection rows, Onsets onsets)
    {
        var days = rows.AsDates(onsets.Date, year: onsets.Year);
        var lacksYear = days.Result.IsFail && onsets.Year is null && rows.AsDates(onsets.Date, year: 2000).Result.IsSuccess;
        return lacksYear
            ? Problems.UnclearValues($"{rows.Place(onsets.Date)} has dates without a year.", "Give the year, as in year: 1940.")
            : days;
    }

    private static Validation<Problem, Outbreak> Cases(
        Selection rows,
        DateCells dates,
        ClockTime?[]? times,
        Levels groups,
        TimeAmount[] widths
    )
    {
        // The dates' own times of day count only if bars of hours were asked for.
        var moments = dates.ForEachRow(moment => moment);
        var wantsHours = widths is [var width] && width.ValueIn(new(Epi.Calendar.Day)) < 1;
        var hasClock =
            times is not null
            || (wantsHours && dates.HasClock && moments.All(moment => moment.IsMissing || !moment.Clock.IsUnreadable));
        for (var row = 0; times is not null && row < moments.Length; row++)
            moments[row] = !moments[row].IsMissing && times[row] is { } clock ? moments[row].At(clock) : Moment.Missing;

        var (kept, context) = rows.Complete(row => !moments[row].IsMissing);
        if (kept is [])
            return PlotData.NothingToDraw(rows);
        var (offset, zone) = hasClock ? ZoneOf([.. kept.Select(row => moments[row])]) : (null, "");
        double TimeOf(Moment moment) =>
            hasClock
                ? (moment.Seconds(utc: offset is not null) + (60.0 * (offset ?? 0))) / Moment.SecondsInDay
                : moment.DayNumber;

        // A case whose group is not known is still a case.
        Case CaseOf(int row) =>
            new(TimeOf(moments[row]), rows.Weight(row), groups.Codes[row] < 0 ? groups.Names.Length : groups.Codes[row]);
        return new Outbreak(Array.ConvertAll(kept, CaseOf), [.. groups.Names, "(missing)"], context, hasClock, zone);
    }

    // Where offsets from UTC differ, as when the clocks change, every onset is shown in that of the first.
    private static (int? Offset, string Remark) ZoneOf(Moment[] onsets)
    {
        if (onsets.DistinctBy(onset => (onset.Clock.HasOffset, onset.Clock.Offset)).Count() < 2)
            return (null, "");
        if (!onsets.All(onset => onset.Clock.HasOffset))
            return (null, " Only some times have an offset from UTC, so all are as the clock showed them.");
        var offset = onsets.MinBy(onset => onset.Seconds(utc: true)).Clock.Offset;
        var text = TimeSpan.FromMinutes(offset).ToString(@"hh\:mm", CultureInfo.InvariantCulture);
        return (offset, $" All times are in UTC{(offset < 0 ? '−' : '+')}{text}.");
    }

    private static Validation<Problem, Graphic> Drawn(Outbreak outbreak, TimeAmount[] widths, DayOfWeek weekStart)
    {
        var groups = outbreak.Cases.GroupBy(each => each.Group).OrderBy(group => group.Key).ToArray();
        if (groups.Length > MostGroups + 1)
            return Problems.Unsupported(
                $"{groups.Length} groups cannot be told apart in one bar.",
                $"Merge them into {MostGroups} or fewer, with Recode or Bands."
            );
        var (first, last) = (outbreak.Cases.Min(each => each.Time), outbreak.Cases.Max(each => each.Time));
        return TimeBars
            .Of(first, last, outbreak.HasClock, widths is [var width] ? width : null, weekStart)
            .To<TimeBars, Graphic>(bars => Drawn(outbreak, bars, groups));
    }

    private static Chart Drawn(Outbreak outbreak, TimeBars bars, IGrouping<int, Case>[] groups)
    {
        var (by, totals, marks) = (outbreak.Context.Exposure, new long[bars.Count], new List<Mark>());
        var stacks = new List<(string Name, long[] Counts)>();
        foreach (var group in groups)
        {
            var (name, counts) = (outbreak.Groups[group.Key], new long[bars.Count]);
            foreach (var each in group)
                counts[bars.BarOf(each.Time)] += each.Count;
            marks.Add(
                NumberCharts.Bars(bars.Edges, totals, counts) with
                {
                    Series = marks.Count,
                    Name = by is null ? null : name,
                }
            );
            totals = [.. totals.Zip(counts, (below, own) => below + own)];
            if (by is not null)
                stacks.Add(($"{by}: {name}", counts));
        }

        return new(
            Captions.Title($"Cases by {bars.Noun} of onset", outbreak.Context, "and"),
            Captions.Of(outbreak.Context, $"{Words.Counted(totals.Sum(), "case")}, in {bars.Described}.{outbreak.Zone}"),
            bars.Axis(),
            Axis.Linear("Cases", [0, totals.Max()], whole: true),
            [.. marks]
        )
        {
            Data = () =>
                PlotData.Of(
                    [.. bars.Titles, .. stacks.Select(stack => stack.Name), "Cases"],
                    Enumerable
                        .Range(1, bars.Count - 2)
                        .Select(
                            Cell[] (bar) =>
                                [.. bars.CellsOf(bar), .. stacks.Select(stack => (Cell)stack.Counts[bar]), totals[bar]]
                        )
                ),
        };
    }

    private readonly record struct Case(double Time, long Count, int Group);

    private sealed record Outbreak(Case[] Cases, string[] Groups, Context Context, bool HasClock = false, string Zone = "");
}
