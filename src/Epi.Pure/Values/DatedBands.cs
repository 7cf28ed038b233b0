namespace Epi;

/// <summary>Finds the bands that a spreadsheet took for dates, as it makes 05-Sep of 5-9 and Oct-14 of 10-14.</summary>
internal static class DatedBands
{
    private const int MostLabels = 60;

    /// <summary>Each such date in a column, and the band that it was.</summary>
    public static (string Date, string Band)[] In(ColumnValues values)
    {
        string[] labels = values.Count > MostLabels ? [] : [.. values.Present.Select(values.Shown).Distinct()];
        return
        [
            .. (Restored(labels) ?? []).Select((band, i) => (Date: labels[i], Band: band)).Where(each => each.Date != each.Band),
        ];
    }

    /// <summary>
    /// The labels with each such date as the band that it was, or null if there is none. The dates must fit in beside the
    /// bands that were left alone, and overlap nothing.
    /// </summary>
    public static string[]? Restored(IReadOnlyList<string> labels)
    {
        if (labels.Count > MostLabels)
            return null;
        var readings = labels.Select(Readings).ToArray();
        if (Array.TrueForAll(readings, each => each is []))
            return null;
        var kept = Band.AsLabeled([.. labels.Where((_, i) => readings[i] is [])]).OfType<Band>().ToArray();
        if (Array.TrueForAll(kept, band => band.Label.IsSingle))
            return null;

        // Whether a band holds its upper end is not known yet, so the two may share it.
        var (taken, restored) = (kept.Select(band => (Low: band.From, High: band.To - 1)).ToList(), labels.ToArray());
        var touches = false;
        for (var i = 0; i < restored.Length; i++)
        {
            if (readings[i] is [])
                continue;
            var at = Array.FindIndex(readings[i], range =>
                taken.TrueForAll(other => range.High <= other.Low || other.High <= range.Low || other == range)
            );
            if (at < 0)
                return null;
            var (low, high) = readings[i][at];
            touches |= kept.Any(band => band.From - high is 0 or 1 || band.To - low is 0 or 1);
            taken.Add((low, high));
            restored[i] = $"{Literals.Number(low)}-{Literals.Number(high)}";
        }

        return touches ? restored : null;
    }

    // The ranges that could have become this date, the likeliest first.
    private static (double Low, double High)[] Readings(string label)
    {
        // Excel shows a date as its count of days once the cell's format is cleared.
        var isCount =
            int.TryParse(label, NumberStyles.None, CultureInfo.InvariantCulture, out var days) && days is > 36_525 and < 60_000;
        var date = WrittenDate.Of(
            isCount ? CellText.Of(new DateOnly(1899, 12, 30).AddDays(days)) : label,
            Conventions.UsualLastYear
        );
        if (date.IsDate)
            return
            [
                .. new[] { date.DayFirst, date.MonthFirst }
                    .Where(day => day > 0)
                    .Select(DateOnly.FromDayNumber)
                    .SelectMany(Readings),
            ];

        // A month's name and one number, which is a day or a year.
        var parts = label.Split(['-', ' ', '.', '/'], StringSplitOptions.RemoveEmptyEntries);
        var number = Array.Find(parts, part => part.Length <= 2 && part.All(char.IsAsciiDigit));
        if (parts.Length != 2 || number is null || Array.Find(parts, part => part.All(char.IsLetter)) is not { } name)
            return [];
        var month = WrittenDate.MonthOf(Notation.Folded(name));
        return month == 0 ? [] : [Range(month, int.Parse(number, CultureInfo.InvariantCulture))];
    }

    // A second number that cannot be a month became the year, on the first of the month.
    private static (double, double)[] Readings(DateOnly date) =>
        date is { Day: 1, Year: var year } && year % 100 > 12
            ? [Range(date.Month, year % 100), Range(1, date.Month)]
            : [Range(date.Day, date.Month)];

    private static (double Low, double High) Range(int one, int other) => (Math.Min(one, other), Math.Max(one, other));
}
