namespace Epi;

/// <summary>A column's values as dates, and what they show of the order of day and month.</summary>
/// <param name="column">The values.</param>
/// <param name="lastYear">The latest year that two digits can stand for.</param>
/// <param name="year">If given, a day and month alone are a date of this year.</param>
internal sealed class WrittenDates(WrittenValues column, int lastYear, int? year = null)
{
    private const int Trial = 50;

    // Excel's day numbers for 1982 to 2064. As Stata's or R's they would be after 2041.
    private const double ExcelFrom = 30_000;
    private const double ExcelTo = 60_000;

    private static readonly int ExcelZero = new DateOnly(1899, 12, 30).DayNumber;

    private bool? looksLikeDates;
    private bool triedToSettle;

    public WrittenDate[] Written => field ??= column.ForEach(Read);

    /// <summary>Whether most of its first values are dates. It is quick to tell, however long the column.</summary>
    public bool LooksLikeDates => looksLikeDates ??= MostFirstValuesAreDates();

    /// <summary>Whether it is all numbers, and they reach as high as Excel's days do.</summary>
    public bool LooksLikeExcelDays =>
        column.AsNumbers.AllSpelled && column.Numbers.Where(double.IsFinite).DefaultIfEmpty().Max() is >= ExcelFrom and < ExcelTo;

    /// <summary>Each value's date, if the column holds dates and their order is known.</summary>
    public Moment[]? Settled
    {
        get
        {
            if (!triedToSettle && LooksLikeDates && Order("").IsSuccess)
                field = Moments("", excel: false).Unwrap();
            triedToSettle = true;
            return field;
        }
    }

    /// <summary>Whether any value depends on the order.</summary>
    public bool NeedsOrder => Array.Exists(Written, date => date.DayFirst != date.MonthFirst) || MayBeYearFirst;

    /// <summary>A value that can only be day first, or -1.</summary>
    private int OnlyDayFirst => Array.FindIndex(Written, date => date is { DayFirst: > 0, MonthFirst: 0 });

    /// <summary>A value that can only be month first, or -1.</summary>
    private int OnlyMonthFirst => Array.FindIndex(Written, date => date is { DayFirst: 0, MonthFirst: > 0 });

    private bool MayBeYearFirst
    {
        get
        {
            var open = Array.FindAll(Written, date => date.IsDate && !date.IsCertain);
            return Array.TrueForAll(open, date => date.YearFirst > 0)
                && Array.Exists(open, date => date.Dashes || date is { DayFirst: 0, MonthFirst: 0 });
        }
    }

    /// <inheritdoc cref="ColumnValues.Moments"/>
    public Validation<Problem, Moment[]> Moments(Phrase place, bool excel) =>
        Order(place)
            .To(order =>
            {
                var allExcel = excel && column.AsNumbers.AllSpelled;
                return column.ForEach(value =>
                    Written[value].IsDate ? Written[value].At(order) : OfDayNumber(column.Numbers[value], allExcel)
                );
            });

    /// <summary>The order: as given, or as the column shows it, or as all other dates of the source do.</summary>
    public Validation<Problem, DateOrder> Order(Phrase place)
    {
        if (column.Source.Conventions.DateOrder is { } given)
            return given;
        if (!NeedsOrder)
            return DateOrder.DayMonthYear;
        if (MayBeYearFirst)
        {
            return Problems.UnclearValues(
                $"{place} has dates such as {column.Cite(Array.FindIndex(Written, date => date.IsDate && !date.IsCertain))}, "
                    + "which could have the year first or last.",
                "Say which, with Read(…, dateOrder: DateOrder.YearMonthDay), DayMonthYear or MonthDayYear."
            );
        }
        var (day, month) = (OnlyDayFirst, OnlyMonthFirst);
        if (day >= 0 && month >= 0)
        {
            return Problems.UnclearValues(
                $"{place} has the day first in {column.Cite(day)}, but the month first in {column.Cite(month)}.",
                "Write all of its dates in one order, best as 2020-01-31. Check those that could be read either way."
            );
        }
        if (day < 0 && month < 0)
            return OrderOfOthers(place);
        return day >= 0 ? DateOrder.DayMonthYear : DateOrder.MonthDayYear;
    }

    private Moment OfDayNumber(double days, bool allExcel)
    {
        if (column.Source.Conventions.DayZero is { } zero)
            return Math.Abs(days) < 200_000 ? Moment.OfDays(zero.DayNumber + days) : Moment.Missing;

        // 2018 among day numbers is far likelier a year than a day of 1905. Excel's first 60 days are each one out.
        var isYear = double.IsInteger(days) && days is >= 1800 and <= 2100;
        var isEarlyDay = allExcel && !isYear && days is 0 or (>= 61 and < ExcelFrom);
        return isEarlyDay || days is >= ExcelFrom and < ExcelTo ? Moment.OfDays(ExcelZero + days) : Moment.Missing;
    }

    private bool MostFirstValuesAreDates()
    {
        var first = column.Present.Take(Trial).ToArray();
        return 2 * first.Count(value => double.IsNaN(column.Numbers[value]) && Read(value).IsDate) > first.Length;
    }

    private WrittenDate Read(int value)
    {
        if (column.IsMissing(value))
            return default;
        var date = WrittenDate.Of(column.Text(value), lastYear);
        return date.IsDate || year is null ? date : WrittenDate.Of($"{column.Text(value)}/{year.Value}", year.Value);
    }

    private Validation<Problem, DateOrder> OrderOfOthers(Phrase place)
    {
        // A column that is empty at first may hold dates further down.
        var sample = column.Source.Sample;
        int[] candidates =
        [
            .. Enumerable.Range(0, sample.Count).Where(i => sample[i].LooksLikeDates || !sample[i].Present.Any()),
        ];
        return column
            .Source.Whole(candidates)
            .Then<WrittenValues[], DateOrder>(all =>
            {
                var dates = all.Select(other => other.AsDates).Where(other => other.LooksLikeDates).ToArray();
                var (day, month) = (dates.Any(other => other.OnlyDayFirst >= 0), dates.Any(other => other.OnlyMonthFirst >= 0));
                if (day != month)
                    return day ? DateOrder.DayMonthYear : DateOrder.MonthDayYear;
                return Problems.UnclearValues(
                    $"{place} has dates such as "
                        + $"{column.Cite(Array.FindIndex(Written, date => date.DayFirst != date.MonthFirst))}, "
                        + (day ? "and the other columns disagree on" : "and no date in any column tells")
                        + " whether the day or the month comes first.",
                    "Say which, with Read(…, dateOrder: DateOrder.DayMonthYear) or DateOrder.MonthDayYear."
                );
            });
    }
}
