using System.Globalization;
using Epi.Host.Drawing;
using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Cases by their time of onset. A time is a day's number, with the time of day as its fraction.</summary>
internal static class EpidemicCurves
{
    private const int UsualBars = 45,
        MostBars = 1000,
        MostTicks = 7;

    private static readonly TimeUnit Day = new(Epi.Calendar.Day);

    private static readonly TimeAmount[] Widths =
    [
        .. new[] { 1, 2, 3, 6, 12, 24, 48 }.Select(hours => Prelude.Days(hours / 24.0)),
        Prelude.Weeks(1),
        Prelude.Weeks(2),
        Prelude.Months(1),
        Prelude.Months(3),
        Prelude.Years(1),
        Prelude.Years(10),
    ];

    public static Validation<Problem, Graphic> Of(
        Validation<Problem, LineList> list,
        string onset,
        string? time,
        Given<TimeAmount>? width,
        int? year
    ) =>
        (
            list.Then(l => Selection.Of(l, time is null ? [onset] : [onset, time])),
            Width(width),
            year is null or (>= 1500 and <= 2500)
                ? Checked.Ok(true)
                : Problems.OutOfRange(nameof(year), year.Value, "from 1500 to 2500", "Give all four digits.")
        ).Then(
            (rows, widths, _) =>
            {
                var clocks = time is null ? Checked.Ok(new ClockTime?[rows.RowCount]) : rows.Clocks(time);
                return (DatesOf(rows, onset, year), clocks).Then(
                    (dates, times) => Of(rows, dates, time is null ? null : times, widths)
                );
            }
        );

    public static Validation<Problem, Graphic> Of(IEnumerable<DateOnly>? onsets, Given<TimeAmount>? width) =>
        (Check.Each(onsets, date => Checked.Ok(((double)date.DayNumber, 1L))), Width(width)).Then(
            (days, step) => Of(days, false, step, Context.None, zone: "")
        );

    // If the dates lack only their year, that is what to say.
    private static Validation<Problem, DateCells> DatesOf(Selection rows, string onset, int? year)
    {
        var days = rows.AsDates(onset, year: year);
        var lacksYear = days.IsFail && year is null && rows.AsDates(onset, year: 2000).IsSuccess;
        return lacksYear
            ? Problems.UnclearValues($"{rows.Place(onset)} has dates without a year.", "Give the year, as in year: 1940.")
            : days;
    }

    private static Validation<Problem, Graphic> Of(Selection rows, DateCells dates, ClockTime?[]? times, TimeAmount[] widths)
    {
        // The dates' own times of day count only if bars of hours were asked for.
        var moments = dates.ForEachRow(moment => moment);
        var hasClock =
            times is not null
            || (
                widths is [var only]
                && only.ValueIn(Day) < 1
                && moments.All(moment => moment.IsMissing || !moment.Clock.IsUnreadable)
                && dates.HasClock
            );
        for (var row = 0; times is not null && row < moments.Length; row++)
            moments[row] = !moments[row].IsMissing && times[row] is { } clock ? moments[row].At(clock) : Moment.Missing;

        var (offset, zone) = hasClock
            ? ZoneOf([.. moments.Where((moment, row) => !moment.IsMissing && rows.Chosen(row) == Truth.Yes)])
            : (null, "");
        double TimeOf(Moment moment) =>
            hasClock
                ? (moment.Seconds(utc: offset is not null) + (60.0 * (offset ?? 0))) / Moment.SecondsInDay
                : moment.DayNumber;
        return NumberCharts
            .Complete(rows, [Array.ConvertAll(moments, TimeOf)])
            .Then(data => Of([.. data.Columns[0].Zip(data.Weights)], hasClock, widths, data.Context, zone));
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

    private static Validation<Problem, TimeAmount[]> Width(Given<TimeAmount>? given) =>
        given is { } width ? TimeAmount.CheckPositive(width).To(one => new[] { one }) : Widths;

    private static Validation<Problem, Graphic> Of(
        (double Time, long Count)[] onsets,
        bool hasClock,
        TimeAmount[] widths,
        Context context,
        string zone
    )
    {
        var (first, last) = (onsets.Min(onset => onset.Time), onsets.Max(onset => onset.Time));
        var width = widths.FirstOrDefault(
            w => (hasClock || w.ValueIn(Day) >= 1) && (last - first) / w.ValueIn(Day) < UsualBars,
            widths[^1]
        );
        var days = width.ValueIn(Day);
        if (!hasClock && !IsCalendar(width) && !double.IsInteger(days))
            return Problems.OutOfRange(
                $"The width is {width}, but the onsets are whole days.",
                "Give a whole number of days, or name the column of clock times with time."
            );
        if ((last - first) / days > MostBars || days is > 4000 or < 1 / 1440.0)
            return Problems.OutOfRange(
                $"Bars of {width} do not suit onsets that span {Digits.Short(last - first)} days.",
                "Give another width, or leave it out."
            );

        // An empty bar at each end shows that the outbreak lies within the picture.
        var edges = Edges(first, last, width);
        var counts = new long[edges.Length - 1];
        foreach (var (time, count) in onsets)
            counts[~Array.BinarySearch(edges, time + 1e-7) - 1] += count;
        var dateFormat = IsCalendar(width) ? "MMM yyyy" : "d MMM";
        var format = days < 1 ? "d MMM HH:mm" : dateFormat;
        var every = (int)Math.Ceiling((double)edges.Length / MostTicks);
        var years = Words.List(new[] { first, last }.Select(time => Text(time, "yyyy")).Distinct(), "to");

        // A bar of one day is labeled at its middle, and any other at its start.
        Tick[] ticks =
        [
            .. edges
                .SkipLast(1)
                .Where((_, i) => i % every == Math.Min(1, every - 1))
                .Select(edge => new Tick(edge + (days == 1 ? 0.5 : 0), Text(edge, format))),
        ];
        return NumberCharts.Bars(
            "Epidemic curve" + context.Subject,
            $"{Words.Counted(counts.Sum(), "case")}, "
                + $"in bars of {(days < 1 ? $"{Digits.Short(24 * days)} h" : width)}.{zone}{Intervals.Remarks(context)}",
            new($"Onset, {years}", edges[0], edges[^1], ticks),
            "Cases",
            edges,
            counts
        );
    }

    private static bool IsCalendar(TimeAmount width) =>
        width.Basis.Calendar is Epi.Calendar.Month or Epi.Calendar.Year && double.IsInteger(InMonths(width));

    private static double InMonths(TimeAmount width) => width.ValueIn(new(Epi.Calendar.Month));

    // Day 0 is a Monday, so weeks start on one. Months start on the 1st.
    private static double[] Edges(double first, double last, TimeAmount width)
    {
        var (inMonths, step) = (IsCalendar(width), IsCalendar(width) ? InMonths(width) : width.ValueIn(Day));
        double Bin(double time) =>
            Math.Floor((inMonths ? (12 * (DateOf(time).Year - 1)) + DateOf(time).Month - 1 : time + 1e-7) / step);
        double Start(double at) =>
            !inMonths ? at
            : at is < 0 or >= 12 * 9999 ? at * 30.4375
            : DateOnly.MinValue.AddMonths((int)at).DayNumber;
        return [.. Enumerable.Range(-1, (int)(Bin(last) - Bin(first)) + 4).Select(i => Start((Bin(first) + i) * step))];
    }

    private static DateTime DateOf(double time) =>
        DateTime.MinValue.AddMinutes(Math.Round(1440 * Math.Clamp(time, 0, DateOnly.MaxValue.DayNumber)));

    private static string Text(double time, string format) => DateOf(time).ToString(format, CultureInfo.InvariantCulture);
}
