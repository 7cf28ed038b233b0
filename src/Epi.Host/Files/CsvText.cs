namespace Epi.Host.Files;

/// <summary>Turns the scanner's fields into text.</summary>
internal static class CsvText
{
    public static SheetRow Row(CsvScanner scanner, TextCoding coding)
    {
        var cells = new string[scanner.Count];
        var isQuoted = true;
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = Cell(scanner[i], coding);
            isQuoted &= scanner[i] is [(byte)'"', .., (byte)'"'];
        }

        return new(scanner.Number, cells)
        {
            StartsQuoted = scanner[0] is [(byte)'"', ..],
            IsQuoted = isQuoted,
            Breaks = scanner.HasBreak ? Breaks(scanner, coding) : [],
        };
    }

    public static string Cell(ReadOnlySpan<byte> field, TextCoding coding)
    {
        if (IsBare(ref field))
            return Encoding.UTF8.GetString(field);
        var text = Unquoted(field, coding);
        return text.StartsWith('\'') && LooksLikeFormula(text) ? text[1..] : text;
    }

    /// <summary>
    /// Whether a spreadsheet would run the text, but for any apostrophes before it. An apostrophe is put there to prevent that,
    /// and is no part of the value.
    /// </summary>
    public static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'').TrimStart() is ['=' or '+' or '-' or '@', ..];

    private static string Unquoted(ReadOnlySpan<byte> field, TextCoding coding)
    {
        var text = Notation.Trimmed(coding.Decode(field));

        // Exports write ="007" to keep Excel from dropping the zeros.
        if (text is ['=', '"', .., '"'])
            text = text[1..];
        if (text is not ['"', .. var inner, '"'])
            return text.ToString();
        var quotes = inner.Count('"');
        if (quotes == 2 * inner.Count("\"\""))
            return Notation.Trimmed(inner).ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        if (quotes == inner.Count("\\\""))
            return Notation.Trimmed(inner).ToString().Replace("\\\"", "\"", StringComparison.Ordinal);
        return text.ToString();
    }

    /// <summary>Whether the field, less any quotes around it, is its value as it stands. If so it is cut to that.</summary>
    public static bool IsBare(ref ReadOnlySpan<byte> field)
    {
        var inner = field is [(byte)'"', .. var quoted, (byte)'"'] ? quoted : field;
        if (inner is [(byte)' ' or (byte)'\'', ..] or [.., (byte)' '])
            return false;
        foreach (var b in inner)
            if (b is < 0x20 or >= 0x80 or (byte)'"')
                return false;
        field = inner;
        return true;
    }

    private static (int, string)[] Breaks(CsvScanner scanner, TextCoding coding)
    {
        var breaks = new List<(int, string)>();
        for (var i = 0; i < scanner.Count; i++)
        {
            var at = scanner[i].LastIndexOfAny("\r\n"u8);
            if (at >= 0)
                breaks.Add((i, coding.Decode(scanner[i][(at + 1)..])));
        }

        return [.. breaks];
    }
}
