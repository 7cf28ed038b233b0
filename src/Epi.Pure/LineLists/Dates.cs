namespace Epi;

/// <summary>A column read as dates: each of its values as a moment.</summary>
internal sealed record DateCells(ColumnData Column, Moment[] Moments)
{
    /// <summary>Whether any date has a time of day.</summary>
    public bool HasClock => Array.Exists(Moments, moment => !moment.IsMissing && moment.Clock.IsGiven);

    /// <summary>Each row's <see cref="DateOnly.DayNumber"/>, or NaN.</summary>
    public double[] Days => ForEachRow(moment => moment.DayNumber);

    public T[] ForEachRow<T>(Converter<Moment, T> read, int extra = 0) =>
        Column.Codes.Look(Array.ConvertAll(Moments, read), extra);
}

/// <summary>Reads variables as dates and times, for the chosen rows.</summary>
internal static class Dates
{
    /// <summary>Dates that belong together. If one column holds Excel's day numbers, so do its smaller neighbors.</summary>
    public static Traced<DateCells[]> AsDates(this Selection rows, params Variable[] variables) =>
        variables.Select(variable => variable.Evaluate(rows)).Every().Then(columns => rows.AsDates(variables, columns));

    public static Traced<DateCells[]> AsDates(this Selection rows, Variable[] variables, ColumnData[] columns)
    {
        var excel = columns.Any(column => column.Values is WrittenValues { AsDates.LooksLikeExcelDays: true });
        return variables
            .Select((variable, i) => rows.Checked(variable, columns[i], columns[i].Values.Moments(rows.Place(variable), excel)))
            .Every();
    }

    /// <summary>Dates read with another century for two-digit years, or with a year for those that have none.</summary>
    public static Traced<DateCells> AsDates(this Selection rows, Variable variable, int? lastYear = null, int? year = null) =>
        variable
            .Evaluate(rows)
            .Then(column =>
            {
                if (column.Values is not WrittenValues written || (lastYear is null && year is null))
                    return rows.AsDates([variable], [column]).To(all => all[0]);
                var dates = new WrittenDates(written, lastYear ?? written.Source.Conventions.LastYear, year);
                return rows.Checked(variable, column, dates.Moments(rows.Place(variable), dates.LooksLikeExcelDays));
            });

    /// <summary>Each row's time of day, from clock times, numbers such as 2130, whole hours, or the times that follow dates.</summary>
    public static Traced<ClockTime?[]> Clocks(this Selection rows, Variable variable) =>
        variable
            .Evaluate(rows)
            .Then<ColumnData, ClockTime?[]>(column =>
            {
                var numbers = Array.FindAll(column.Values.Numbers, double.IsFinite);
                var withMinutes = 2 * numbers.Count(x => x >= 100) > numbers.Length;
                var clocks = column.Values.ForEach(value => ClockOf(column.Values, value, withMinutes));
                return Strays.Find(rows, variable, column, value => clocks[value] is null) is { } found
                    ? Problems.UnclearValues(
                        $"{rows.Place(variable)} should hold times of day, but has {found}.",
                        $"Write each as 21:30 or 9:30 PM; or all as 2130; or all as whole hours from 0 to 24. {found.IfMissing}"
                    )
                    : column.ForEachRow(clocks);
            });

    /// <summary>
    /// For each of some dates, each row's seconds on one scale: UTC if all of them say their offset, and otherwise the clock's.
    /// Each has one slot more than there are rows.
    /// </summary>
    public static Traced<double[][]> OnOneScale(this Selection rows, Variable[] variables, DateCells[] dates)
    {
        foreach (var (variable, cells) in variables.Zip(dates))
        {
            if (Strays.Find(rows, variable, cells.Column, value => cells.Moments[value].Clock.IsUnreadable) is { } found)
            {
                return Problems.UnclearValues(
                    $"{rows.Place(variable)} has a time of day that cannot be read: {found}.",
                    "Write each as 2024-06-30 21:30, with any time zone as an offset such as +02:00."
                );
            }
        }
        var clocks = dates.SelectMany(cells => cells.Moments).Where(moment => !moment.IsMissing).Select(moment => moment.Clock);
        var utc = clocks.All(clock => clock.HasOffset);
        return Traces
            .Of(Array.ConvertAll(dates, cells => cells.ForEachRow(moment => moment.Seconds(utc), extra: 1)))
            .Warned(
                !utc && clocks.Any(clock => clock.HasOffset)
                    ? Warnings.MixedOffsets(variables.Select(variable => variable.Label))
                    : null
            );
    }

    public static bool LooksLikeYears(ColumnValues values) =>
        values.Numbers.All(x => x is double.NaN or (>= 1800 and <= 2100)) && values.AllNumbers && values.Present.Any();

    private static ClockTime? ClockOf(ColumnValues values, int value, bool withMinutes)
    {
        if (values.IsMissing(value))
            return null;
        var number = values.Numbers[value];
        if (!double.IsNaN(number))
        {
            var (hours, minutes) = withMinutes ? (Math.Floor(number / 100), number % 100) : (number, 0);
            var seconds = (3600 * hours) + (60 * minutes);
            return double.IsInteger(number) && number >= 0 && minutes < 60 && seconds <= Moment.SecondsInDay
                ? new ClockTime(seconds)
                : null;
        }

        // A workbook writes midnight as a date alone.
        var date = WrittenDate.Of(values.Text(value), Conventions.UsualLastYear);
        var clock = date.IsDate ? date.Clock : ClockTime.Of(values.Text(value));
        return clock.IsUnreadable ? null : new ClockTime(clock.Seconds, clock.HasOffset ? clock.Offset : null);
    }

    private static Traced<DateCells> Checked(
        this Selection rows,
        Variable variable,
        ColumnData column,
        Validation<Problem, Moment[]> read
    ) =>
        read.Traced()
            .Then<Moment[], DateCells>(moments =>
            {
                if (Strays.Find(rows, variable, column, value => moments[value].IsMissing) is { } found)
                {
                    return Problems.UnclearValues(
                        $"{rows.Place(variable)} should hold dates, but has {found}.",
                        LooksLikeYears(column.Values) ? $"These look like years. {Warnings.FromYears}"
                            : column.Values.AllNumbers
                                ? "If these count days, say from when: Read(…, dayZero: \"1899-12-30\") for Excel, \"1960-01-01\" for "
                                    + "Stata and SAS, \"1970-01-01\" for R. Otherwise write whole dates, such as 2020-01-31."
                            : $"Write each with its day, month and year, in the same order as the others or as 2020-01-31. {found.IfMissing}"
                    );
                }

                // Worked dates were checked as they were read, and a date in the code is the user's own choice.
                var cells = Traces.Of(new DateCells(column, moments));
                return column.Values is WrittenValues ? cells.As(_ => new AsDate(rows, variable, column, moments)) : cells;
            });
}
