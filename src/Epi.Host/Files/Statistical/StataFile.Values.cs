namespace Epi.Host.Files.Statistical;

// How Stata stores each value.
internal sealed partial class StataFile
{
    // The types, as the tagged formats number them. A lower number is a text of so many bytes.
    private const int LongestText = 2045,
        LongText = 32768,
        Alias = 65525,
        Double = 65526,
        Float = 65527,
        Long = 65528,
        Int = 65529,
        Byte = 65530;

    // The greatest long that is not one of the missing values ., .a and so on to .z.
    private const int GreatestLong = 2_147_483_620;

    private static readonly DateTime DayZero = new(1960, 1, 1);

    // The months, counted from 1960, that began just after a leap second.
    private static readonly int[] LeapMonths =
    [
        150,
        156,
        168,
        180,
        192,
        204,
        216,
        228,
        240,
        258,
        270,
        282,
        306,
        336,
        360,
        372,
        390,
        402,
        414,
        432,
        450,
        468,
        552,
        588,
        630,
        666,
        684,
    ];

    private static int WidthOf(int type) =>
        type switch
        {
            Alias => 0,
            Byte => 1,
            Int => 2,
            Long or Float => 4,
            Double or LongText => 8,
            _ => type,
        };

    // The display format tells whether a number is a date, and of what it is a count.
    private static Func<double, string?> DateWriter(string display)
    {
        var code = display.Replace("%", "").Replace("-", "");
        static string? Months(double count) =>
            Math.Abs(count) < 12 * 1900 ? CellText.Of(DayZero.AddMonths((int)Math.Floor(count))) : null;
        var showsOnlyTime = code.Contains("HH", StringComparison.OrdinalIgnoreCase) && !code.AsSpan(2).ContainsAny("YyDd");
        return code switch
        {
            ['t', 'd', ..] or ['d', ..] => days => DateText(DayZero, 86_400 * Math.Floor(days)),
            ['t', 'c' or 'C', ..] when showsOnlyTime => time =>
                time is >= 0 and < 86_400_000 ? TimeText(time / 1000) : DateText(DayZero, time / 1000),
            ['t', 'c', ..] => time => DateText(DayZero, time / 1000),
            ['t', 'C', ..] => time => DateText(DayZero, WithoutLeaps(time / 1000)),
            ['t', 'w', ..] => Week,
            ['t', 'm', ..] => Months,
            ['t', 'q', ..] => quarters => Months(3 * Math.Floor(quarters)),
            ['t', 'h', ..] => halves => Months(6 * Math.Floor(halves)),
            _ => _ => null,
        };
    }

    // Every year has 52 weeks, from its first day.
    private static string? Week(double weeks)
    {
        var years = Math.Floor(weeks / 52);
        return Math.Abs(years) < 1900
            ? DateText(DayZero.AddYears((int)years), 7 * 86_400 * Math.Floor(weeks - (52 * years)))
            : null;
    }

    private static double WithoutLeaps(double seconds)
    {
        foreach (var month in LeapMonths)
            if (seconds >= (DayZero.AddMonths(month) - DayZero).TotalSeconds)
                seconds--;
        return seconds;
    }

    // A float is the shortest decimal that it stands for: 5.7, and not 5.6999998.
    private static double Widened(float number) =>
        float.IsInteger(number)
            ? number
            : double.Parse(number.ToString("R", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    // The older formats number the types from byte at 251 to double at 255.
    private int TypeOf(int code)
    {
        var type = !IsTagged && code >= 251 ? Byte - (code - 251) : code;
        ByteReader.Require(type is (>= 1 and <= LongestText) or LongText or (>= Alias and <= Byte));
        return type;
    }

    private StoredColumn ColumnOf(string name, int offset, int type, string display, List<(int Code, string Label)>? labels)
    {
        if (type <= LongText)
            return new(name, offset, WidthOf(type), type == LongText ? LongTextOf : ByteReader.Raw) { IsText = true };

        var date = DateWriter(display);
        string Text(double number) => double.IsNaN(number) ? "" : date(number) ?? NumberText(number);
        return new(name, offset, WidthOf(type), bytes => Text(NumberOf(bytes, type)))
        {
            Labels = (labels ?? []).Where(label => label.Code <= GreatestLong).Select(label => (Text(label.Code), label.Label)),
        };
    }

    // The top of each type's range is its missing values.
    private double NumberOf(ReadOnlySpan<byte> bytes, int type)
    {
        var bits = ByteReader.Unsigned(bytes, isBigEndian);
        var (number, greatest) = type switch
        {
            Byte => ((sbyte)bits, 100),
            Int => ((short)bits, 32_740),
            Long => ((int)bits, GreatestLong),
            Float => (Widened(BitConverter.UInt32BitsToSingle((uint)bits)), 1.70141174e38),
            _ => (BitConverter.UInt64BitsToDouble(bits), 8.988465674311579e307),
        };
        return number <= greatest ? number : double.NaN;
    }

    // Eight bytes name a variable and a row, or are zeros for no text.
    private string LongTextOf(ReadOnlySpan<byte> bytes)
    {
        var split = HasManyVariables ? 3 : 2;
        if (format == 117)
            split = 4;
        var key = (ByteReader.Unsigned(bytes[..split], isBigEndian), ByteReader.Unsigned(bytes[split..], isBigEndian));
        return key == (0, 0) ? "" : longTexts.GetValueOrDefault(key) ?? throw new InvalidDataException();
    }
}
