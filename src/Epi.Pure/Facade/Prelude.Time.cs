namespace Epi;

/// <summary>Epi's functions. Import them with <c>using static Epi.Prelude;</c>, as the prompt and scripts already do.</summary>
public static partial class Prelude
{
    /// <summary>So many years, or person-years. A year is 365.25 days and 12 months.</summary>
    /// <example>13 / Years(1000)</example>
    public static TimeAmount Years(double x) => new(x, new(Calendar.Year));

    /// <summary>So many months, or person-months. A month is a twelfth of a year.</summary>
    /// <example>Rate(47, Months(158))</example>
    public static TimeAmount Months(double x) => new(x, new(Calendar.Month));

    /// <summary>So many weeks, or person-weeks.</summary>
    /// <example>Risk(12, 80, Weeks(2))</example>
    public static TimeAmount Weeks(double x) => new(x, new(Calendar.Week));

    /// <summary>So many days, or person-days.</summary>
    /// <example>Days(730.5).In(Years(1))</example>
    public static TimeAmount Days(double x) => new(x, new(Calendar.Day));

    /// <summary>So many hours, or person-hours.</summary>
    /// <example>Hours(36).In(Days(1))</example>
    public static TimeAmount Hours(double x) => new(x, new(Calendar.Hour));
}
