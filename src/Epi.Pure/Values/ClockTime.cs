using System.Buffers;

namespace Epi;

/// <summary>A time of day, and its offset from UTC if one was written. The default is no time at all, which counts as midnight.</summary>
internal readonly record struct ClockTime
{
    private static readonly SearchValues<char> OfClocks = SearchValues.Create("0123456789:.,");

    private static readonly string[] Morning = ["AM", "A.M.", "ΠΜ", "Π.Μ."];
    private static readonly string[] Evening = ["PM", "P.M.", "ΜΜ", "Μ.Μ."];

    public ClockTime(double seconds, int? offset = null) =>
        (Seconds, Offset, HasOffset, IsGiven) = (seconds, (short)(offset ?? 0), offset is not null, true);

    /// <summary>Since midnight.</summary>
    public double Seconds { get; }

    /// <summary>In minutes ahead of UTC.</summary>
    public short Offset { get; }

    public bool HasOffset { get; }

    public bool IsGiven { get; }

    /// <summary>Whether something was written that is no time, or that names a zone such as CET.</summary>
    public bool IsUnreadable => double.IsNaN(Seconds);

    /// <summary>As " 08:00+02:00", to follow a date; empty if there is none.</summary>
    public string Text
    {
        get
        {
            if (!IsGiven || IsUnreadable)
                return "";
            var (minutes, seconds) = ((int)(Seconds / 60), Seconds % 60);
            var text = string.Create(CultureInfo.InvariantCulture, $" {minutes / 60:00}:{minutes % 60:00}");
            if (seconds != 0)
                text += string.Create(CultureInfo.InvariantCulture, $":{seconds:00.######}");
            if (HasOffset)
                text += string.Create(
                    CultureInfo.InvariantCulture,
                    $"{(Offset < 0 ? '-' : '+')}{Math.Abs(Offset) / 60:00}:{Math.Abs(Offset) % 60:00}"
                );
            return text;
        }
    }

    private static ClockTime Unreadable => new(double.NaN);

    /// <summary>Reads 21:30, 21:30:15.5, 9:30 PM or 9 pm, and after it Z, UTC, +02:00, +0200 or +02.</summary>
    public static ClockTime Of(ReadOnlySpan<char> written)
    {
        var text = Notation.Folded(written).Replace(" ", "", StringComparison.Ordinal).Replace('−', '-').AsSpan();
        var end = text.IndexOfAnyExcept(OfClocks);
        var parts = (end < 0 ? text : text[..end]).ToString().Replace(',', '.').Split(':');
        var rest = end < 0 ? [] : text[end..];
        var isMorning = Skip(ref rest, Morning);
        var isEvening = !isMorning && Skip(ref rest, Evening);
        var twelveHours = isMorning || isEvening;
        if (parts.Length > 3 || (parts.Length == 1 && !twelveHours))
            return Unreadable;

        var hours = Whole(parts[0]);
        var minutes = parts.Length > 1 ? Whole(parts[1]) : 0;
        var seconds = parts.Length > 2 ? Notation.Number(parts[2]) : 0;
        if (twelveHours && hours <= 12)
            hours = (hours % 12) + (isEvening ? 12 : 0);
        else if (isMorning)
            return Unreadable;
        var total = (3600 * hours) + (60 * minutes) + seconds;
        return minutes < 60 && seconds < 61 && total <= Moment.SecondsInDay ? InZone(total, rest) : Unreadable;
    }

    private static ClockTime InZone(double seconds, ReadOnlySpan<char> zone)
    {
        if (zone is [] or "H")
            return new(seconds);
        if (Skip(ref zone, ["Z", "UTC", "GMT"]) && zone is [])
            return new(seconds, 0);
        if (zone[0] is not ('+' or '-'))
            return Unreadable;
        var digits = zone[1..].ToString().Replace(":", "", StringComparison.Ordinal);
        var offset = digits.Length <= 2 ? 60 * Whole(digits) : (60 * Whole(digits[..^2])) + Whole(digits[^2..]);
        return offset <= 14 * 60 ? new(seconds, (int)(zone[0] == '-' ? -offset : offset)) : Unreadable;
    }

    private static double Whole(string digits) =>
        digits.Length is 1 or 2 && digits.All(char.IsAsciiDigit) ? Notation.Number(digits) : double.NaN;

    private static bool Skip(ref ReadOnlySpan<char> text, string[] starts)
    {
        foreach (var start in starts)
        {
            if (!text.StartsWith(start, StringComparison.Ordinal))
                continue;
            text = text[start.Length..];
            return true;
        }
        return false;
    }
}
