namespace Epi;

/// <summary>Text measured in the cells of a terminal.</summary>
internal static class Cells
{
    /// <summary>Writes control characters as escapes, so that a user's text can never command the terminal.</summary>
    public static string Safe(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (c is '\n' or '\r' or '\t')
                safe.Append(' ');
            else if (char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                safe.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                safe.Append(c);
        }

        return safe.ToString();
    }

    /// <summary>Safe text, without half of a character or the two that XML forbids.</summary>
    public static string Legal(string text) =>
        string.Concat(Safe(text).EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune));

    public static int Width(string text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Width(rune);
        return width;
    }

    /// <summary>The width of the widest of some texts once they are safe, or 0 if there are none.</summary>
    public static int Widest(IEnumerable<string> texts) => texts.Select(text => Width(Safe(text))).DefaultIfEmpty().Max();

    public static string Pad(string text, int width, bool toRight)
    {
        var space = new string(' ', Math.Max(0, width - Width(text)));
        return toRight ? space + text : text + space;
    }

    /// <summary>Breaks text at spaces into lines no wider than this, and inside a word only if it fits no line.</summary>
    public static List<string> Wrap(string text, int width)
    {
        if (Width(text) <= width)
            return [text];
        var indent = text.Length - text.TrimStart(' ').Length;
        if (indent > 0 && indent < width / 2)
            return Wrap(text[indent..], width - indent).ConvertAll(line => text[..indent] + line);
        var (lines, line) = (new List<string>(), "");
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && Width(line) + 1 + Width(word) <= width)
            {
                line += " " + word;
                continue;
            }

            if (line.Length > 0)
                lines.Add(line);
            var (start, end, used) = (0, 0, 0);
            foreach (var rune in word.EnumerateRunes())
            {
                if (used + Width(rune) > width)
                {
                    lines.Add(word[start..end]);
                    (start, used) = (end, 0);
                }

                (end, used) = (end + rune.Utf16SequenceLength, used + Width(rune));
            }

            line = word[start..];
        }

        lines.Add(line);
        return lines;
    }

    // Combining marks take no cell; East Asian scripts and emoji take two.
    private static int Width(Rune rune) =>
        rune.Value switch
        {
            < 0x300 => 1,
            _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
            (>= 0x1100 and <= 0x115F)
            or (>= 0x2E80 and <= 0xA4CF)
            or (>= 0xAC00 and <= 0xD7A3)
            or (>= 0xF900 and <= 0xFAFF)
            or (>= 0xFF00 and <= 0xFF60)
            or (>= 0x1F300 and <= 0x1FAFF)
            or (>= 0x20000 and <= 0x3FFFD) => 2,
            _ => 1,
        };
}
