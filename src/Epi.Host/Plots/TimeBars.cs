using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>
/// The bars of an epidemic curve, and what they are called. A time is a day's number, with the time of day as its fraction.
/// An empty bar at each end shows that the outbreak lies within the picture.
/// </summary>
internal sealed class TimeBars
{
    private const int UsualBars = 45,
        MostBars = 1000,
        MostTicks = 7;

    private static readonly TimeUnit Day = new(Epi.Calendar.Day);

    private static readonly TimeAmount[] Widths =
    [
        .. new[] { 1, 2, 3, 6, 12 }.Select(hours => Prelude.Hours(hours)),
        Prelude.Days(1),
        Prelude.Days(2),
        Prelude.Weeks(1),
        Prelude.Weeks(2),
        Prelude.Months(1),
        Prelude.Months(3),
        Prelude.Years(1),
        Prelude.Years(10),
    ];

    private readonly TimeAmount width;
    private readonly DayOfWeek weekStart;

    private TimeBars(double first, double last, TimeAmount width, DayOfWeek weekStart)
    {
        (this.width, this.weekStart) = (width, weekStart);

        // Day 0 is a Monday. Months start on the 1st.
        var shift = AreWeeks && weekStart == DayOfWeek.Sunday ? 1 : 0;
        var step = AreMonths ? Months : Days;
        double Bin(double time) =>
            Math.Floor((AreMonths ? (12 * (DateOf(time).Year - 1)) + DateOf(time).Month - 1 : time + shift + 1e-7) / step);
        double Start(double at)
        {
            if (!AreMonths)
                return at - shift;
            return at is < 0 or >= 12 * 9999 ? at * 30.4375 : DateOnly.MinValue.AddMonths((int)at).DayNumber;
        }

        Edges = [.. Enumerable.Range(-1, (int)(Bin(last) - Bin(first)) + 4).Select(i => Start((Bin(first) + i) * step))];
    }

    public double[] Edges { get; }

    public int Count => Edges.Length - 1;

    /// <summary>What a bar is, to follow "Cases by".</summary>
    public string Noun =>
        this switch
        {
            { AreMonths: true } => Months % 12 == 0 ? "year" : "month",
            { AreWeeks: true } => "week",
            _ => Days < 1 ? "time" : "date",
        };

    /// <summary>"bars of 6 hours".</summary>
    public string Described =>
        $"bars of {(Days < 1 ? Prelude.Hours(24 * Days) : width)}{(AreWeeks ? $", from {weekStart}" : "")}";

    private double Days => width.ValueIn(Day);

    private double Months => width.ValueIn(new(Epi.Calendar.Month));

    private bool AreMonths => IsCalendar(width);

    private bool AreWeeks => !AreMonths && Days % 7 == 0;

    private string WeekKind => weekStart == DayOfWeek.Sunday ? "MMWR week" : "ISO week";

    /// <summary>With no width given, it is the narrowest that gives a few dozen bars.</summary>
    public static Validation<Problem, TimeBars> Of(
        double first,
        double last,
        bool hasClock,
        TimeAmount? given,
        DayOfWeek weekStart
    )
    {
        var width = given
            ?? Widths.FirstOrDefault(
                w => (hasClock || w.ValueIn(Day) >= 1) && (last - first) / w.ValueIn(Day) < UsualBars,
                Widths[^1]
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
        return new TimeBars(first, last, width, weekStart);
    }

    public int BarOf(double time) => ~Array.BinarySearch(Edges, time + 1e-7) - 1;

    public Axis Axis()
    {
        var every = (int)Math.Ceiling((double)Edges.Length / MostTicks);
        if (Days == 1 && every > 4)
            every = 7 * (int)Math.Ceiling(every / 7.0);

        // A bar that is one whole day, week, month or year is labeled at its middle, and any other at its start.
        var isOne = AreMonths ? Months is 1 or 12 : Days is 1 or 7;
        Tick TickOf(int bar) => new(isOne ? (Edges[bar] + Edges[bar + 1]) / 2 : Edges[bar], Label(Edges[bar]));
        var years = Words.List(new[] { Edges[1], Edges[^2] - 1e-3 }.Select(time => Text(time, "yyyy")).Distinct(), "to");
        var title = $"{Words.Capital(AreWeeks ? WeekKind : Noun)} of onset{(AreWeeks || AreMonths ? "" : $", {years}")}";
        return new(
            title,
            Edges[0],
            Edges[^1],
            [.. Enumerable.Range(0, Count).Where(bar => bar % every == Math.Min(1, every - 1)).Select(TickOf)]
        );
    }

    /// <summary>The columns that say which bar a row of data is.</summary>
    public string[] Titles => AreWeeks ? [WeekKind, "From"] : ["From"];

    public Cell[] CellsOf(int bar)
    {
        var start = Cell.Of(DateOf(Edges[bar]), double.IsInteger(Days) || AreMonths ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm");
        return AreWeeks ? [Label(Edges[bar]), start] : [start];
    }

    private string Label(double time) =>
        Noun switch
        {
            "week" => WeekOf.Name(DateOnly.FromDateTime(DateOf(time)), weekStart),
            "year" => Text(time, "yyyy"),
            "month" => Text(time, "MMM yyyy"),
            "date" => Text(time, "d MMM"),
            _ => Text(time, "d MMM HH:mm"),
        };

    private static bool IsCalendar(TimeAmount width) =>
        width.Basis.Calendar is Epi.Calendar.Month or Epi.Calendar.Year
        && double.IsInteger(width.ValueIn(new(Epi.Calendar.Month)));

    private static DateTime DateOf(double time) =>
        DateTime.MinValue.AddMinutes(Math.Round(1440 * Math.Clamp(time, 0, DateOnly.MaxValue.DayNumber)));

    private static string Text(double time, string format) => DateOf(time).ToString(format, CultureInfo.InvariantCulture);
}
