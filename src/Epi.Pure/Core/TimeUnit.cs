namespace Epi;

internal enum Calendar
{
    Year,
    Month,
    Week,
    Day,
    Hour,
}

/// <summary>A unit of time, which may be a multiple, as in "per 1000 years".</summary>
internal readonly record struct TimeUnit
{
    // Null stands for 1, so that the default unit is a year.
    private readonly double? multiple;

    public TimeUnit(Calendar calendar, double multiple = 1) =>
        (Calendar, this.multiple) = (calendar, multiple == 1 ? null : multiple);

    public static Grounds Grounds { get; } = new("A year is 365.25 days and 12 months.", "By definition");

    public Calendar Calendar { get; }

    public double Multiple => multiple ?? 1;

    public TimeUnit Single => new(Calendar);

    public string Singular => multiple is null ? Word : Plural;

    public string Plural => multiple is { } many ? $"{Digits.Exact(many)} {Word}s" : $"{Word}s";

    public string Per => $"per {Singular}";

    /// <summary>As a rate's unit is printed: "per person-year", or "per 1000 person-years".</summary>
    public string PerPerson => multiple is { } many ? $"per {Digits.Exact(many)} person-{Word}s" : $"per person-{Word}";

    private string Word =>
        Calendar switch
        {
            Calendar.Year => "year",
            Calendar.Month => "month",
            Calendar.Week => "week",
            Calendar.Day => "day",
            _ => "hour",
        };

    // A year is 365.25 days and 12 months. In hours, all five lengths are exact in binary.
    private double Hours =>
        Multiple
        * Calendar switch
        {
            Calendar.Year => 8766,
            Calendar.Month => 730.5,
            Calendar.Week => 168,
            Calendar.Day => 24,
            _ => 1,
        };

    /// <summary>So many of this unit, counted in another.</summary>
    public double Convert(double value, TimeUnit to) =>
        this == to ? value : value * (Hours / Coarse(to)) / (to.Hours / Coarse(to));

    // Between units of a day or more it counts in days, whose smaller numbers round less.
    private double Coarse(TimeUnit to) => Calendar == Calendar.Hour || to.Calendar == Calendar.Hour ? 1 : 24;
}
