namespace Epi;

/// <summary>
/// A date as one cell spells it, in each order that it could have. <c>DateTime.Parse</c> will not do: it fills in missing
/// parts from the clock, takes one culture at a time, and swaps day and month when that makes a date.
/// </summary>
/// <param name="DayFirst">Its <see cref="DateOnly.DayNumber"/> if the day comes first, or 0.</param>
/// <param name="MonthFirst">The same if the month does.</param>
/// <param name="YearFirst">The same if a year of two digits does.</param>
/// <param name="ShortYear">Whether the century is left out.</param>
/// <param name="Dashes">Whether it is like 15-07-12, which is as often written year first.</param>
internal readonly record struct WrittenDate(
    int DayFirst,
    int MonthFirst,
    int YearFirst,
    bool ShortYear = false,
    bool Dashes = false
)
{
    // English, Greek, French, German, Spanish, Italian and Portuguese. Three letters or more of a name stand for it.
    private static readonly string[] Months =
    [
        " JANUARY ΙΑΝΟΥΑΡΙΟΥ ΙΑΝΟΥΑΡΙΟΣ JANVIER JANNER ENERO GENNAIO JANEIRO",
        " FEBRUARY ΦΕΒΡΟΥΑΡΙΟΥ ΦΕΒΡΟΥΑΡΙΟΣ FEVRIER FEBRERO FEBBRAIO FEVEREIRO",
        " MARCH ΜΑΡΤΙΟΥ ΜΑΡΤΙΟΣ MARS MARZO MRZ MAERZ MARCO",
        " APRILE ΑΠΡΙΛΙΟΥ ΑΠΡΙΛΙΟΣ AVRIL ABRIL",
        " MAYO ΜΑΙΟΥ ΜΑΙΟΣ MAIO MAGGIO",
        " JUNE ΙΟΥΝΙΟΥ ΙΟΥΝΙΟΣ JUIN JUNIO GIUGNO JUNHO",
        " JULY ΙΟΥΛΙΟΥ ΙΟΥΛΙΟΣ JUILLET JULIO LUGLIO JULHO",
        " AUGUST ΑΥΓΟΥΣΤΟΥ ΑΥΓΟΥΣΤΟΣ AOUT AGOSTO",
        " SEPTEMBER ΣΕΠΤΕΜΒΡΙΟΥ ΣΕΠΤΕΜΒΡΙΟΣ SEPTEMBRE SEPTIEMBRE SETTEMBRE SETEMBRO",
        " OCTOBER ΟΚΤΩΒΡΙΟΥ ΟΚΤΩΒΡΙΟΣ OCTOBRE OKTOBER OCTUBRE OTTOBRE OUTUBRO",
        " NOVEMBER ΝΟΕΜΒΡΙΟΥ ΝΟΕΜΒΡΙΟΣ NOVEMBRE NOVIEMBRE NOVEMBRO",
        " DECEMBER ΔΕΚΕΜΒΡΙΟΥ ΔΕΚΕΜΒΡΙΟΣ DECEMBRE DEZEMBER DICIEMBRE DICEMBRE DEZEMBRO",
    ];

    private const string Fillers =
        " DE DEL OF ST ND RD TH ER MON TUE WED THU FRI SAT SUN "
        + "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY ΔΕΥΤΕΡΑ ΤΡΙΤΗ ΤΕΤΑΡΤΗ ΠΕΜΠΤΗ ΠΑΡΑΣΚΕΥΗ ΣΑΒΒΑΤΟ ΚΥΡΙΑΚΗ "
        + "LUNDI MARDI MERCREDI JEUDI VENDREDI SAMEDI DIMANCHE MONTAG DIENSTAG MITTWOCH DONNERSTAG FREITAG SAMSTAG SONNTAG "
        + "LUNES MARTES MIERCOLES JUEVES VIERNES SABADO DOMINGO LUNEDI MARTEDI MERCOLEDI GIOVEDI VENERDI SABATO DOMENICA "
        + "SEGUNDA TERCA QUARTA QUINTA SEXTA FEIRA ";

    /// <summary>The time of day after it, if any.</summary>
    public ClockTime Clock { get; private init; }

    public bool IsDate => (DayFirst | MonthFirst | YearFirst) != 0;

    /// <summary>Whether it is the same day in any order.</summary>
    public bool IsCertain => DayFirst != 0 && DayFirst == MonthFirst && DayFirst == YearFirst;

    public int In(DateOrder order) =>
        order switch
        {
            DateOrder.DayMonthYear => DayFirst,
            DateOrder.MonthDayYear => MonthFirst,
            _ => YearFirst,
        };

    public Moment At(DateOrder order) => In(order) > 0 ? new(In(order), Clock) : Moment.Missing;

    /// <summary>Reads a date, with or without a time of day.</summary>
    public static WrittenDate Of(string cell, int lastYear)
    {
        if (cell.Length is < 6 or > 60 || !cell.AsSpan().ContainsAnyInRange('0', '9'))
            return default;
        var text = Notation.Folded(cell);
        if (text.Length is 8 or 12 or 14 && text.All(char.IsAsciiDigit) && text is ['1', '8' or '9', ..] or ['2', '0', ..])
            return Compact(text);

        var (parts, month, monthAt, at) = (new List<string>(), 0, -1, 0);
        while (at < text.Length && parts.Count + (month == 0 ? 0 : 1) < 3)
        {
            var (start, digits) = (at, char.IsAsciiDigit(text[at]));
            while (at < text.Length && (digits ? char.IsAsciiDigit(text[at]) : char.IsLetter(text[at])))
                at++;
            var token = text[start..at];
            if (token == "")
            {
                if (text[at++] is not (' ' or '/' or '-' or '.' or ',') || start == 0)
                    return default;
            }
            else if (digits)
                parts.Add(token);
            else if (month == 0 && MonthOf(token) > 0)
                (month, monthAt) = (MonthOf(token), parts.Count);
            else if (!Fillers.Contains($" {token} ", StringComparison.Ordinal))
                return default;
        }

        if (!IsTime(text.AsSpan(at)) || parts.Exists(part => part.Length is 3 or > 4))
            return default;
        int Year(string year) =>
            year.Length == 4 ? Whole(year)
            : year.Length == 2 ? lastYear - ((lastYear - Whole(year)) % 100)
            : 0;
        WrittenDate date = parts switch
        {
            [{ Length: 4 } y, { Length: < 3 } d] when monthAt == 1 => Certain(Day(Year(y), month, Whole(d))),
            [{ Length: < 3 } d, var y] when monthAt is 0 or 1 => Certain(Day(Year(y), month, Whole(d))) with
            {
                ShortYear = y.Length == 2,
            },
            [{ Length: 4 } y, { Length: < 3 } m, { Length: < 3 } d] => Certain(Day(Year(y), Whole(m), Whole(d))),
            [{ Length: < 3 } a, { Length: < 3 } b, var c] => new(
                Day(Year(c), Whole(b), Whole(a)),
                Day(Year(c), Whole(a), Whole(b)),
                c.Length < 3 ? Day(Year(a), Whole(b), Whole(c)) : 0,
                ShortYear: c.Length < 3,
                Dashes: text[a.Length] == '-'
            ),
            _ => default,
        };
        var clock = text.AsSpan(at);
        return clock is [] or "Z" or " UTC" ? date : date with { Clock = ClockTime.Of(clock[1..]) };
    }

    // 20150712, and then hours and minutes, or those and seconds.
    private static WrittenDate Compact(string digits)
    {
        var date = Certain(Day(Whole(digits[..4]), Whole(digits[4..6]), Whole(digits[6..8])));
        var clock =
            digits.Length == 8 ? default : ClockTime.Of(string.Join(':', digits[8..].Chunk(2).Select(pair => new string(pair))));
        return clock.IsUnreadable ? default : date with { Clock = clock };
    }

    private static WrittenDate Certain(int day) => new(day, day, day);

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    // Years outside this range are slips, or stand for "never", and would add centuries of person-time.
    private static int Day(int year, int month, int day) =>
        year is >= 1500 and <= 2500 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : 0;

    /// <summary>The month, from 1, that a word in capitals names; or 0.</summary>
    public static int MonthOf(string word)
    {
        var matches = Array.FindAll(Months, names => names.Contains(" " + word, StringComparison.Ordinal));
        return word.Length >= 3 && matches.Length == 1 ? Array.IndexOf(Months, matches[0]) + 1 : 0;
    }

    // Whether what follows a date is nothing, or starts as a time of day does.
    private static bool IsTime(ReadOnlySpan<char> rest)
    {
        if (rest is [] or "Z" or " UTC")
            return true;
        if (rest[0] is not (' ' or 'T' or ':' or ','))
            return false;
        var clock = rest[1..].TrimStart();
        return clock
                is [>= '0' and <= '9', ':', >= '0' and <= '5', ..]
                    or [>= '0' and <= '2', >= '0' and <= '9', ':', >= '0' and <= '5', ..]
            || !ClockTime.Of(clock).IsUnreadable;
    }
}
