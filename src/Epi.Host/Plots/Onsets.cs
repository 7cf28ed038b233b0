namespace Epi.Host.Plots;

/// <summary>What an epidemic curve is asked to draw.</summary>
/// <param name="Date">The dates of onset.</param>
/// <param name="Time">The times of day, if they are to count.</param>
/// <param name="Width">That of a bar, if it is chosen.</param>
/// <param name="Year">The year of dates that are written without one.</param>
/// <param name="WeekStart">The first day of a bar of weeks.</param>
internal sealed record Onsets(
    Variable Date,
    Variable? Time,
    Given<TimeAmount>? Width,
    int? Year = null,
    DayOfWeek WeekStart = DayOfWeek.Monday
)
{
    public static Onsets Of(string? date, string? time, Given<TimeAmount>? width, int? year) =>
        new(new NamedColumn(date), time is null ? null : new NamedColumn(time), width, year);

    /// <summary>A variable such as IsoWeek() or Month() names the bars, and the dates behind it are what is counted.</summary>
    public static Onsets Of(Variable? onset, Given<TimeAmount>? width) =>
        Variable.OrUnnamed(onset) switch
        {
            WeekOf week => new(week.Inner, null, width ?? Prelude.Weeks(1), WeekStart: week.Start),
            MonthOf month => new(month.Inner, null, width ?? Prelude.Months(1)),
            YearOf year => new(year.Inner, null, width ?? Prelude.Years(1)),
            DateAtTime moment => new(moment.Date, moment.Time, width),
            var dates => new(dates, null, width),
        };
}
