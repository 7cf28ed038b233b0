namespace Epi;

/// <summary>Reads columns of a line list as dates.</summary>
internal static class Dates
{
    // Excel's day numbers for 1982 to 2064. As Stata's or R's they would be after 2041.
    private const double ExcelFrom = 30_000,
        ExcelTo = 60_000;

    private static readonly int ExcelZero = new DateOnly(1899, 12, 30).DayNumber;

    /// <summary>For each named column, each row's <see cref="DateOnly.DayNumber"/>, or NaN where it is missing.</summary>
    public static Validation<Problem, double[][]> Of(Selection rows, params string?[] names)
    {
        var excel = names
            .Select(rows.Column)
            .Any(column =>
                column.AsNumbers.AllNumbers
                && column.Numbers.Where(double.IsFinite).DefaultIfEmpty().Max() is >= ExcelFrom and < ExcelTo
            );
        return names
            .Select(name => ByValue(rows.Column(name), rows.Place(name), excel).Then(days => ByRow(rows, name, days)))
            .Every();
    }

    /// <summary>
    /// Each value's day, or NaN. With <paramref name="excel"/>, a column of numbers holds Excel's day numbers.
    /// </summary>
    public static Validation<Problem, double[]> ByValue(ColumnData column, string place, bool excel = false) =>
        ByValue(column, column.AsDates, place, excel);

    /// <summary>Each row's day in one column, whose dates may leave out a year that is given here.</summary>
    public static Validation<Problem, double[]> InYear(Selection rows, string name, int? year) =>
        year is null
            ? Of(rows, name).To(columns => columns[0])
            : ByValue(rows.Column(name), new(rows.Column(name), year), rows.Place(name), excel: false)
                .Then(days => ByRow(rows, name, days));

    private static Validation<Problem, double[]> ByValue(ColumnData column, DateColumn dates, string place, bool excel) =>
        dates
            .Order(place)
            .To(order =>
            {
                var (written, numbers) = (dates.Written, column.Numbers);
                var given = column.Source.Conventions.DayZero?.DayNumber;
                var allExcel = excel && column.AsNumbers.AllNumbers && numbers.Any(x => x is < 1800 or > 2100);
                return column.ForEachValue(value =>
                {
                    var (date, x) = (written[value], Math.Floor(numbers[value]));
                    if (date.IsDate)
                        return date.In(order) is > 0 and var day ? day : double.NaN;
                    return given is { } zero
                        ? Math.Abs(x) < 200_000 && zero + x is >= 0 and < 3_000_000
                            ? zero + x
                            : double.NaN
                        : x is >= ExcelFrom and < ExcelTo || (allExcel && x is > 60 and < ExcelTo)
                            ? ExcelZero + x
                            : double.NaN;
                });
            });

    /// <summary>The day of a date in the user's code, which is always written year first.</summary>
    public static Validation<Problem, double> Given(string? text) =>
        DateOnly.TryParseExact(text?.Trim(), "yyyy-M-d", System.Globalization.CultureInfo.InvariantCulture, default, out var date)
            ? date.DayNumber
            : Problems.UnclearValues(
                $"{Words.Quote(text)} is not a date as Epi takes one in code.",
                "Write the year first, as in \"2024-06-30\". A number needs no quotes."
            );

    private static Validation<Problem, double[]> ByRow(Selection rows, string? name, double[] days)
    {
        var column = rows.Column(name);
        if (rows.Stray(name, value => double.IsNaN(days[value]) && !column.IsMissing(value)) is not { } found)
            return column.ForEachRow(days);
        return Problems.UnclearValues(
            $"{rows.Place(name)} should hold dates, but has {found}.",
            column.AsNumbers.AllNumbers
                ? "If these count days, say from when: Read(…, dayZero: \"1899-12-30\") for Excel, "
                    + "\"1960-01-01\" for Stata and SAS, "
                    + "\"1970-01-01\" for R. Otherwise write whole dates, such as 2020-01-31."
                : "Write each with its day, month and year, in the same order as the others or as 2020-01-31. "
                    + Selection.IfMissing
        );
    }
}
