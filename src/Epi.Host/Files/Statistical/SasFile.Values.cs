namespace Epi.Host.Files.Statistical;

// How a transport file describes each variable, and stores its values.
internal sealed partial class SasFile
{
    private static readonly DateTime DayZero = new(1960, 1, 1);

    private static StoredColumn ColumnOf(ReadOnlySpan<byte> entry, int offset, bool hasLongName)
    {
        var (isText, width) = (Short(entry, 0) == 2, Short(entry, 4));
        ByteReader.Require(isText || (Short(entry, 0) == 1 && width is >= 2 and <= 8));
        var name = hasLongName && ByteReader.Raw(entry[88..120]) is [_, ..] whole ? whole : ByteReader.Raw(entry[8..16]);
        var date = DateWriter(ByteReader.Raw(entry[56..64]));
        string Number(ReadOnlySpan<byte> bytes) => NumberOf(bytes) is { } number ? date(number) ?? NumberText(number) : "";
        return new(name, offset, width, isText ? ByteReader.Raw : Number)
        {
            IsText = isText,
            Label = ByteReader.Raw(entry[16..56]),
        };
    }

    // The display format tells whether a number counts days or seconds.
    private static Func<double, string?> DateWriter(string display)
    {
        var kinds = Formats().Match(display.ToUpperInvariant()).Groups;
        if (kinds["days"].Success)
            return days => DateText(DayZero, Moment.SecondsInDay * Math.Floor(days));
        if (kinds["seconds"].Success)
            return seconds => DateText(DayZero, seconds);
        return kinds["time"].Success ? TimeText : _ => null;
    }

    // IBM's floating point: a sign, a power of 16 plus 64, and a fraction. With no fraction, the first byte is 0 or names a
    // missing value: ., ._ or .A to .Z.
    private static double? NumberOf(ReadOnlySpan<byte> bytes)
    {
        var fraction = ByteReader.Unsigned(bytes[1..], isBigEndian: true);
        if (fraction == 0)
            return (char)bytes[0] is '.' or '_' or (>= 'A' and <= 'Z') ? null : 0;
        var step = Math.ScaleB(1, (4 * ((bytes[0] & 0x7F) - 64)) - (8 * (bytes.Length - 1)));
        var size = fraction * step;
        return (bytes[0] < 0x80 ? 1 : -1) * (bytes.Length == 8 || double.IsInteger(size) ? size : Shortest(size, step));
    }

    // A number in fewer than eight bytes was cut off, and is the shortest decimal that it could have been: 5.7, and not 5.6999998.
    private static double Shortest(double size, double step)
    {
        for (var digits = 1; digits < 16; digits++)
        {
            var near = Notation.Number((size + (step / 2)).ToString($"G{Digits.Count(digits)}", CultureInfo.InvariantCulture));
            if (near >= size && near < size + step)
                return near;
        }

        return size;
    }

    [GeneratedRegex(
        "^(?:(?<days>DATE|(?:DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|MONYY|YYMON|JULIAN"
            + "|(?:WEEK|WORD)DAT[EX]|NLDATE|(?:[BE]|IS)8601DA)"
            + "|(?<seconds>DATETIME|DATEAMPM|MDYAMPM|DTDATE|NLDATM|(?:[BE]|IS)8601D[NTZ])"
            + "|(?<time>TIME|TIMEAMPM|TOD|HHMM|MMSS|NLTIME|(?:[BE]|IS)8601TM))[0-9.]*$"
    )]
    private static partial Regex Formats();
}
