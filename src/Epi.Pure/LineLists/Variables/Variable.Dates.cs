namespace Epi;

// What can be worked out from dates.
public abstract partial record Variable
{
    /// <summary>These dates at the times of day in another column, which holds clock times, numbers such as 2130, or whole hours.</summary>
    /// <example>Read("cohort.csv").With("start", Column("entry").At(When("smoker", 9).Otherwise(14))).Head(2)</example>
    public DerivedColumn At(Variable time) => new DateAtTime(this, OrUnnamed(time));

    /// <summary>
    /// The time from <paramref name="start"/> to these dates, times of day and UTC offsets included. The start is a column, or a
    /// date such as "2024-06-30" or "2024-06-30 18:00".
    /// </summary>
    /// <example>Read("cohort.csv").Mean(Column("exit").Since("entry", Years(1)))</example>
    public DerivedColumn Since(Variable start, Given<TimeAmount> unit) =>
        new Elapsed(this, GivenDate.OrColumn(start), TimeAmount.CheckUnit(unit));

    /// <summary>
    /// These dates so much later, or earlier for a negative time. Whole months and years go by the calendar, so a month after
    /// 31 January is the last of February.
    /// </summary>
    /// <example>Read("cohort.csv").Prevalence(Column("exit") &lt;= Column("entry").Plus(Years(5)))</example>
    public DerivedColumn Plus(Given<TimeAmount> time) => new Later(this, time.Value);

    /// <summary>These dates, with each two-digit year as the latest that is no later than <paramref name="year"/>.</summary>
    /// <example>Read("cohort.csv").Mean(Column("born").LastYear(1999).Year())</example>
    public DerivedColumn LastYear(int year) => new InCentury(this, year);

    /// <summary>
    /// Completed years, from these dates of birth to a column of dates or to one such as "2024-06-30". Those born on 29 February
    /// are a year older on 1 March.
    /// </summary>
    /// <example>Read("cohort.csv").Mean(Column("born").AgeAt("entry"))</example>
    public DerivedColumn AgeAt(Variable date) => new Age(this, GivenDate.OrColumn(date));

    /// <summary>The year of each date, as a number.</summary>
    /// <example>Read("cohort.csv").Frequencies(Column("entry").Year())</example>
    public DerivedColumn Year() => new YearOf(this);

    /// <summary>The month of each date, as 2021-01.</summary>
    /// <example>Read("clinic.csv").Frequencies(Column("Έναρξη").Month())</example>
    public DerivedColumn Month() => new MonthOf(this);

    /// <summary>The ISO week of each date, from Monday, as 2020-W53. Its year is that of its Thursday.</summary>
    /// <example>Read("clinic.csv").Frequencies(Column("Έναρξη").IsoWeek())</example>
    public DerivedColumn IsoWeek() => new WeekOf(this, DayOfWeek.Monday);

    /// <summary>The number of each date's ISO week, from 1 to 53.</summary>
    /// <example>Read("clinic.csv").Frequencies(Column("Έναρξη").WeekOfYear())</example>
    public DerivedColumn WeekOfYear() => new WeekNumber(this);

    /// <summary>The MMWR week of each date, from Sunday, as 2020-W53. Its year is that of its Wednesday.</summary>
    /// <example>Read("clinic.csv").Frequencies(Column("Έναρξη").MmwrWeek())</example>
    public DerivedColumn MmwrWeek() => new WeekOf(this, DayOfWeek.Sunday);
}
