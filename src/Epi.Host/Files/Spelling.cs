namespace Epi.Host.Files;

/// <summary>How likely a letter outside ASCII is at its place in a text, from 0 to 1.</summary>
internal delegate double Likelihood(string text, int at);

/// <summary>Tells text that was decoded rightly from text that was not, by where its letters and signs stand.</summary>
internal static class Spelling
{
    private const string Signs = "–—‘’“”„…•€£¥§©®°±²³µ½¼¾×«»¿¡ªº·´≥≤\u00A0";
    private const string GreekAccented = "άέήίόύώΆΈΉΊΌΎΏ";

    public static Likelihood Western { get; } = Latin("áàâãäåæçéèêëíìîïñóòôõöøœúùûüß");

    /// <summary>The mean likelihood of all that is outside ASCII.</summary>
    public static double Score(string text, Likelihood script)
    {
        var (sum, count) = (0.0, 0);
        for (var at = 0; at < text.Length; at++)
        {
            // A decoder gives a question mark for bytes that are not in its page.
            if (char.IsAscii(text[at]) && text[at] != '?')
                continue;
            count++;
            sum += Signs.Contains(text[at]) ? OfSign(text, at) : script(text, at);
        }

        return sum / Math.Max(1, count);
    }

    /// <summary>Accented letters stand among ASCII letters, and no capital follows a small letter.</summary>
    public static Likelihood Latin(string letters) =>
        (text, at) =>
        {
            var (letter, before, after) = (text[at], At(text, at - 1), At(text, at + 1));
            if (!letters.Contains(char.ToLowerInvariant(letter)) && !letters.Contains(letter))
                return 0;
            var word = WordAt(text, at);
            if (word.Length == 1)
                return "àéèåÀÉ".Contains(letter) ? 0.9 : 0.3;
            var isMiscased = char.IsUpper(letter)
                ? char.IsLower(before)
                : char.IsUpper(before) && char.IsUpper(after) && letter != 'ß';
            return isMiscased || !word.Any(char.IsAscii) ? 0.1 : 1;
        };

    /// <summary>A Greek word has one accent at most, ς only at its end, and one of a few last letters.</summary>
    public static double Greek(string text, int at)
    {
        var word = WordAt(text, at);
        if (word == "" || !word.All(Notation.IsGreek) || word.Any("ΐΰ".Contains) || IsMiscased(word))
            return 0;
        if (word.Length <= 2)
            return word is "Ν" or "Ο" ? 1 : 0.85;
        var accents = word.Count(GreekAccented.Contains);
        if (accents > 1 || word[..^1].Contains('ς'))
            return 0;
        var endsWell = word[^1] != 'σ' && "ΑΕΗΙΟΥΩΝΣ".Contains(Notation.Key(word)[^1]);
        var lacksAccent = accents == 0 && word.Length > 4 && word.Any(char.IsLower);
        if (!endsWell)
            return 0.5;
        return lacksAccent ? 0.85 : 1;
    }

    public static double Cyrillic(string text, int at)
    {
        var word = WordAt(text, at);
        return
            word != "" && word.All(letter => letter is >= 'А' and <= 'я' or 'Ё' or 'ё' or 'і' or 'ї' or 'є') && !IsMiscased(word)
            ? 1
            : 0;
    }

    /// <summary>The common characters of Japanese, Korean and Chinese have their first bytes in a few ranges.</summary>
    public static Likelihood TwoByte(int page, params (int From, int To)[] common) =>
        (text, at) =>
        {
            var bytes = CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text[at].ToString());
            if (bytes.Length != 2 || text[at] == '・' || !common.Any(range => range.From <= bytes[0] && bytes[0] <= range.To))
                return 0;
            return char.IsAsciiLetter(At(text, at - 1)) || char.IsAsciiLetter(At(text, at + 1)) ? 0.3 : 1;
        };

    // Inside a word there is only an apostrophe, as in "patient’s" and "O’Brien", or now and then a dash.
    private static double OfSign(string text, int at)
    {
        var (sign, before, after) = (text[at], At(text, at - 1), At(text, at + 1));
        if (sign is '’' or '´' && char.IsLetter(after))
        {
            var isElision =
                WordAt(text, at - 1) is { Length: 1 } or "qu"
                || WordAt(text, at + 1) is "s" or "S" or "t" or "ll" or "re" or "ve";
            return isElision ? 1 : 0.5;
        }

        if (char.IsLetter(before) && char.IsLetter(after) && sign != '\u00A0')
        {
            var isBetweenVowels = "aeiou".Contains(before) && "aeiou".Contains(after);
            var dash = isBetweenVowels ? 0.4 : 0.75;
            return sign is '–' or '—' or '·' ? dash : 0;
        }

        var isAmongOthers = Signs.Contains(before) && Signs.Contains(after);
        var isStuck = "£¥§©®±²³½¼¾×ªº¿¡".Contains(sign) && (IsForeignLetter(before) || IsForeignLetter(after));
        var startsWord = "£¥²³½¼¾®".Contains(sign) && char.IsLetter(after);
        return isAmongOthers || isStuck || startsWord ? 0.1 : 1;
    }

    private static bool IsForeignLetter(char c) => char.IsLetter(c) && !char.IsAscii(c);

    private static bool IsMiscased(string word) => word.Skip(1).Any(char.IsUpper) && word.Any(char.IsLower);

    private static char At(string text, int at) => at >= 0 && at < text.Length ? text[at] : '\n';

    // The letters around a place, or none if no letter is there. Nothing as long as the limit is a word.
    private static string WordAt(string text, int at)
    {
        const int Longest = 30;
        var (start, end) = (at, at);
        while (end - at < Longest && char.IsLetter(At(text, end)))
            end++;
        while (end > at && at - start < Longest && char.IsLetter(At(text, start - 1)))
            start--;
        return end > at ? text[start..end] : "";
    }
}
