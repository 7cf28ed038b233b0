namespace Epi;

/// <summary>A column's values as dates, and what they show of the order of day and month.</summary>
internal sealed class DateColumn
{
    private const int Trial = 50;

    private readonly ColumnData column;
    private readonly int? year;

    /// <summary>With a <paramref name="year"/>, a day and month alone are a date too.</summary>
    public DateColumn(ColumnData column, int? year = null) => (this.column, this.year) = (column, year);

    public WrittenDate[] Written => field ??= column.ForEachValue(Read);

    /// <summary>Whether most of its first values are dates. It is quick to tell, however long the column.</summary>
    public bool LooksLikeDates =>
        Enumerable.Range(0, column.ValueCount).Where(value => !column.IsMissing(value)).Take(Trial).ToArray() is var first
        && 2 * first.Count(value => double.IsNaN(column.Numbers[value]) && Read(value).IsDate) > first.Length;

    /// <summary>A value that can only be day first, or -1.</summary>
    public int DayFirst => Array.FindIndex(Written, date => date is { DayFirst: > 0, MonthFirst: 0 });

    /// <summary>A value that can only be month first, or -1.</summary>
    public int MonthFirst => Array.FindIndex(Written, date => date is { DayFirst: 0, MonthFirst: > 0 });

    /// <summary>Whether any value depends on the order.</summary>
    public bool NeedsOrder => Array.Exists(Written, date => date.DayFirst != date.MonthFirst) || MayBeYearFirst;

    private bool MayBeYearFirst =>
        Array.FindAll(Written, date => date.IsDate && !date.IsCertain) is [_, ..] open
        && Array.TrueForAll(open, date => date.YearFirst > 0)
        && Array.Exists(open, date => date.Dashes || date is { DayFirst: 0, MonthFirst: 0 });

    /// <summary>The order: as given, or as the column shows it, or as all other dates of the source do.</summary>
    public Validation<Problem, DateOrder> Order(string place)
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

        return (DayFirst, MonthFirst) switch
        {
            (not -1 and var day, not -1 and var month) => Problems.UnclearValues(
                $"{place} has the day first in {column.Cite(day)}, but the month first in {column.Cite(month)}.",
                "Write all of its dates in one order, best as 2020-01-31. Check those that could be read either way."
            ),
            (not -1, _) => DateOrder.DayMonthYear,
            (_, not -1) => DateOrder.MonthDayYear,
            _ => OrderOfOthers(place),
        };
    }

    private WrittenDate Read(int value) =>
        column.IsMissing(value) ? default
        : WrittenDate.Of(column.Text(value), column.Source.Conventions.LastYear) is var date && (date.IsDate || year is null)
            ? date
        : WrittenDate.Of($"{column.Text(value)}/{Digits.Count(year.Value)}", year.Value);

    private Validation<Problem, DateOrder> OrderOfOthers(string place)
    {
        // A column that is empty at first may hold dates further down.
        var preview = column.Source.Preview;
        int[] candidates =
        [
            .. Enumerable
                .Range(0, preview.Count)
                .Where(i =>
                    preview[i].AsDates.LooksLikeDates || Enumerable.Range(0, preview[i].ValueCount).All(preview[i].IsMissing)
                ),
        ];
        return column
            .Source.Columns(candidates)
            .Then<ColumnData[], DateOrder>(all =>
            {
                var dates = all.Select(other => other.AsDates).Where(other => other.LooksLikeDates).ToArray();
                var (day, month) = (dates.Any(other => other.DayFirst >= 0), dates.Any(other => other.MonthFirst >= 0));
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
