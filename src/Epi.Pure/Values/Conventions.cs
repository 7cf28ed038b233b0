namespace Epi;

/// <summary>The order of the parts of a date that is written in numbers alone.</summary>
public enum DateOrder
{
    /// <summary>01/02/2020 is the first of February.</summary>
    DayMonthYear,

    /// <summary>01/02/2020 is the second of January.</summary>
    MonthDayYear,

    /// <summary>20/02/01 is the first of February 2020.</summary>
    YearMonthDay,
}

/// <summary>What the user and the source say about how values are written. What is null is settled from the values.</summary>
internal sealed record Conventions
{
    public const int UsualLastYear = 2049;

    private const string MissingExample = "Write it as in missing: [\"unknown\", Column(\"age\").Is(99)].";

    public char? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The latest year that two digits can stand for.</summary>
    public int LastYear { get; init; } = UsualLastYear;

    /// <summary>The day from which dates that are plain numbers count.</summary>
    public DateOnly? DayZero { get; init; }

    /// <summary>What is between the fields of a text file, which hints at its decimal mark.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the source holds true numbers, which reach the columns with a decimal point.</summary>
    public bool Typed { get; init; }

    /// <summary>The user's codes for a missing value, each in one column or, with no name, in all.</summary>
    public (string? Column, string Code)[] Missing { get; private init; } = [];

    /// <summary>Checks the options that every source of rows takes.</summary>
    public static Validation<Problem, Conventions> Of(
        IEnumerable<object>? missing,
        string? decimalMark = null,
        DateOrder? dateOrder = null,
        int? lastYear = null,
        string? dayZero = null
    )
    {
        var (codes, problems) = (new List<(string?, string)>(), new List<Problem>());
        foreach (var item in missing ?? [])
        {
            if (item is INamesValues { Named: { } named })
                codes.AddRange(named.Texts.Select(text => ((string?)named.Column, text)));
            else if (item is IConvertible)
                codes.Add((null, Convert.ToString(item, CultureInfo.InvariantCulture) ?? ""));
            else
                problems.Add(
                    Problems.Unsupported("Each item of missing must be a number, a text or Column(name).Is(…).", MissingExample)
                );
        }

        if (decimalMark is not (null or "." or ","))
            problems.Add(Problems.OutOfRange($"decimalMark is {Words.Quote(decimalMark)}.", "Give \".\" or \",\"."));
        if (dateOrder is { } order && !Enum.IsDefined(order))
            problems.Add(Problems.Unsupported(order, "dates", Enum.GetValues<DateOrder>()));
        if (lastYear is < 1000 or > 9999)
            problems.Add(
                Problems.OutOfRange("lastYear", lastYear.Value, "a year of four digits", "Write it as in lastYear: 1999.")
            );
        var zero = default(DateOnly);
        if (
            dayZero is not null
            && !DateOnly.TryParseExact(dayZero, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out zero)
        )
            problems.Add(
                Problems.OutOfRange($"dayZero is {Words.Quote(dayZero)}.", "Write a date, as in dayZero: \"1960-01-01\".")
            );
        if (problems.Count > 0)
            return Checked.Fail<Conventions>(problems);
        var given = new Conventions
        {
            Missing = [.. codes],
            DecimalMark = decimalMark?[0],
            DateOrder = dateOrder,
            DayZero = dayZero is null ? null : zero,
        };
        return lastYear is { } year ? given with { LastYear = year } : given;
    }

    /// <summary>The codes that hold in one column, which <paramref name="isCalled"/> knows by its names.</summary>
    public MissingCodes MissingIn(Func<string, bool> isCalled) =>
        Missing is []
            ? MissingCodes.None
            : new([.. Missing.Where(code => code.Column is null || isCalled(code.Column)).Select(code => code.Code)]);
}

/// <summary>Something that may name values of one column, as <c>Column("age").Is(99)</c> does.</summary>
internal interface INamesValues
{
    (string Column, string[] Texts)? Named { get; }
}

/// <summary>The user's codes for a missing value in one column. 99 also stands for 99.0 and 99,0.</summary>
internal sealed class MissingCodes(string[] codes)
{
    private readonly double[] numbers = Array.ConvertAll(codes, code => Notation.Number(code));

    public static MissingCodes None { get; } = new([]);

    public bool Any => codes.Length > 0;

    public bool Holds(ReadOnlySpan<byte> text) => Any && Matches(text);

    public bool Holds(double number) => !double.IsNaN(number) && numbers.Contains(number);

    private bool Matches(ReadOnlySpan<byte> text)
    {
        if (Numeral.Of(text) is { Doubtful: false } numeral && Holds(numeral.Value))
            return true;
        for (var i = 0; i < codes.Length; i++)
            if (double.IsNaN(numbers[i]) && Notation.Same(codes[i], Encoding.UTF8.GetString(text)))
                return true;
        return false;
    }
}
