namespace Epi;

/// <summary>Finds dates that can be read, and yet can hardly be meant.</summary>
internal static class DateDoubts
{
    private const double Year = 365.25;

    // What Excel, SQL Server, SPSS, the Mac's Excel, Stata and R show for a zero, and what clerks type for "unknown".
    private static readonly int[] Zeros =
    [
        .. "1582-10-14 1753-01-01 1800-01-01 1899-12-30 1899-12-31 1900-01-01 1901-01-01 1904-01-01 1960-01-01 1970-01-01"
            .Split(' ')
            .Select(text => Moment.TryGiven(text)!.Value.Day),
    ];

    private static readonly int LivingMemory = new DateOnly(1910, 1, 1).DayNumber;
    private static readonly int FarFuture = new DateOnly(2099, 1, 1).DayNumber;

    /// <summary>The days that stand for "unknown" or "never", or are slips: each lies far from the rest.</summary>
    public static int[] Placeholders(Moment[] moments)
    {
        var days = DaysOf(moments);
        var usual = Array.FindAll(days, day => day < FarFuture && !Zeros.Contains(day));
        double Distance(int day) => usual is [] ? double.PositiveInfinity : Math.Max(usual[0] - day, day - usual[^1]);

        // People were really born on 1 January 1960, so that day must be further out than 1900's need be.
        bool IsFar(int day) =>
            day < LivingMemory || day >= FarFuture
                ? Distance(day) > 5 * Year
                : usual.Length > 1 && Distance(day) > Math.Max(10 * Year, 2.0 * (usual[^1] - usual[0]));

        return [.. days.Except(usual).Where(IsFar), .. Outliers(usual)];
    }

    /// <summary>
    /// Whether a spreadsheet seems to have swapped day and month wherever it could, which is where both are 12 or less.
    /// </summary>
    public static bool LookSwapped(ColumnValues values, Moment[] moments) =>
        (values is WrittenValues written && AreHalfConverted(written)) || AreScattered(DaysOf(moments));

    private static int[] DaysOf(Moment[] moments) =>
        [.. moments.Where(moment => !moment.IsMissing).Select(moment => moment.Day).Distinct().Order()];

    // The few days beyond a gap that is longer than a lifetime, as 1915 typed for 2015 leaves.
    private static int[] Outliers(int[] days)
    {
        if (days.Length < 4)
            return [];
        var after = Enumerable.Range(1, days.Length - 1).MaxBy(i => days[i] - days[i - 1]);
        var (few, most) = 2 * after < days.Length ? (days[..after], days[after..]) : (days[after..], days[..after]);
        var gap = days[after] - days[after - 1];
        return gap >= 75 * Year && gap > 3 * (most[^1] - most[0]) && 3 * few.Length <= most.Length ? few : [];
    }

    // The spreadsheet made true dates of those that it could read its own way, and left the others as text.
    private static bool AreHalfConverted(WrittenValues values)
    {
        var (converted, left) = (0, 0);
        var moments = values.AsDates.Moments("", excel: false).Match(all => all, _ => []);
        for (var value = 0; value < moments.Length; value++)
        {
            if (moments[value].IsMissing)
                continue;
            var (written, date) = (values.AsDates.Written[value], moments[value].Date);
            if (written.IsDate && !written.IsCertain)
            {
                if (date.Day <= 12)
                    return false;
                left++;
            }
            else if (date.Day > 12)
                return false;
            else if (date.Day != date.Month)
                converted++;
        }
        return converted > 0 && left > 0;
    }

    // The days after the 12th lie close together, and the others would too if day and month were swapped back.
    private static bool AreScattered(int[] days)
    {
        var dates = Array.ConvertAll(days, DateOnly.FromDayNumber);
        var firm = Array.FindAll(dates, date => date.Day > 12);
        if (firm.Length < 3 || firm[^1].DayNumber - firm[0].DayNumber > 100)
            return false;
        bool IsNear(DateOnly date) => date.DayNumber >= firm[0].DayNumber - 20 && date.DayNumber <= firm[^1].DayNumber + 20;
        var swappable = Array.FindAll(dates, date => date.Day <= 12 && date.Day != date.Month);
        var far = Array.FindAll(swappable, date => !IsNear(date));
        return far.Length >= 2
            && 3 * far.Length >= swappable.Length
            && far.All(date => IsNear(new(date.Year, date.Day, date.Month)));
    }
}
