namespace Epi;

/// <summary>A day, with its time of day if one was written.</summary>
/// <param name="Day">The <see cref="DateOnly.DayNumber"/> on the local calendar.</param>
/// <param name="Clock">The local time, if any.</param>
internal readonly record struct Moment(int Day, ClockTime Clock = default)
{
    public const double SecondsInDay = 86_400;

    public static Moment Missing => new(-1);

    public bool IsMissing => Day < 0;

    public DateOnly Date => DateOnly.FromDayNumber(Day);

    /// <summary>The day's number, or NaN if it is missing.</summary>
    public double DayNumber => IsMissing ? double.NaN : Day;

    /// <summary>As 2024-03-31, or 2024-03-31 08:00+02:00.</summary>
    public string Text => IsMissing ? "" : Date.ToString("O", CultureInfo.InvariantCulture) + Clock.Text;

    /// <summary>A count of days from day 0 with a fraction, read to the nearest second.</summary>
    public static Moment OfDays(double days)
    {
        var seconds = WholeSeconds(days * SecondsInDay);
        var day = Math.Floor(seconds / SecondsInDay);
        if (!(day >= 0 && day <= DateOnly.MaxValue.DayNumber))
            return Missing;
        var rest = seconds - (day * SecondsInDay);
        return new((int)day, rest == 0 ? default : new(rest));
    }

    /// <summary>
    /// Seconds since some midnight, to the nearest whole one. A day's last second stays in that day, unless it falls short of
    /// midnight only by what arithmetic in days leaves over.
    /// </summary>
    public static double WholeSeconds(double seconds)
    {
        var nearest = Math.Round(seconds);
        return nearest % SecondsInDay == 0 && nearest - seconds > 0.005 ? nearest - 1 : nearest;
    }

    /// <summary>A date in the user's code, which is always written year first, with or without a time of day.</summary>
    public static Validation<Problem, Moment> Given(string? text) =>
        TryGiven(text) is { } moment
            ? moment
            : Problems.UnclearValues(
                $"{Words.Quote(text)} is not a date as Epi takes one in code.",
                "Write the year first, as in \"2024-06-30\" or \"2024-06-30 18:00\". A number needs no quotes."
            );

    public static Moment? TryGiven(string? text)
    {
        var parts = (text ?? "").Trim().Split([' ', 'T'], 2);
        if (!DateOnly.TryParseExact(parts[0], "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return null;
        var clock = parts.Length == 1 ? default : ClockTime.Of(parts[1]);
        return clock.IsUnreadable ? null : new(date.DayNumber, clock);
    }

    /// <summary>This day at a time. 24:00 is the start of the next.</summary>
    public Moment At(ClockTime clock) =>
        clock.Seconds >= SecondsInDay && Day < DateOnly.MaxValue.DayNumber
            ? new(Day + 1, new(clock.Seconds - SecondsInDay, clock.HasOffset ? clock.Offset : null))
            : new(Day, clock);

    public bool IsBefore(Moment other)
    {
        var utc = Clock.HasOffset && other.Clock.HasOffset;
        return Clock.IsUnreadable || other.Clock.IsUnreadable ? Day < other.Day : Seconds(utc) < other.Seconds(utc);
    }

    /// <summary>The seconds since day 0 began, in UTC or as the local clock showed; NaN if it is missing.</summary>
    public double Seconds(bool utc) =>
        IsMissing ? double.NaN : (Day * SecondsInDay) + Clock.Seconds - (utc ? 60.0 * Clock.Offset : 0);
}
