using System.Text.RegularExpressions;

namespace Epi;

/// <summary>A length of time in a cell. It stays text, as 84:00:00, since a bare number would not say its unit.</summary>
internal static partial class Duration
{
    public static string Text(double seconds)
    {
        var whole = (long)Moment.WholeSeconds(Math.Abs(seconds));
        var sign = seconds < 0 && whole > 0 ? "-" : "";
        return FormattableString.Invariant($"{sign}{whole / 3600:00}:{whole / 60 % 60:00}:{whole % 60:00}");
    }

    /// <summary>Whether any value has hours, minutes and seconds. 12:30 could as well be minutes, and is not enough.</summary>
    public static bool AreIn(ColumnValues values) =>
        values is WrittenValues written
        && written.Present.Any(value => written.Utf8(value).Count((byte)':') == 2 && !double.IsNaN(Hours(written.Text(value))));

    /// <summary>The hours in 84:00:00, or in "3 days 12:00:00" as PostgreSQL and pandas write it; or NaN.</summary>
    public static double Hours(string text)
    {
        var match = Written().Match(text);
        double Part(string name) => match.Groups[name].Success ? Notation.Number(match.Groups[name].Value) : 0;
        var clock = Part("hours") + (Part("minutes") / 60) + (Part("seconds") / 3600);
        return match.Length == 0 ? double.NaN : (24 * Part("days")) + (match.Groups["sign"].Value == "-" ? -clock : clock);
    }

    [GeneratedRegex(
        @"^(?:(?<days>-?[0-9]+) days?,? ?)?(?:(?<sign>[-+]?)(?<hours>[0-9]+):(?<minutes>[0-5][0-9]):(?<seconds>[0-5][0-9](?:\.[0-9]+)?))?$"
    )]
    private static partial Regex Written();
}
