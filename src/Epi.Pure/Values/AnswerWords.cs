namespace Epi;

/// <summary>
/// The words for yes and no in one column. A whole word means the same everywhere. An initial can mean opposite things
/// (N is no, and Greek Ν is ναι; O is oui, and Greek Ο is όχι), so it counts only in the right company.
/// </summary>
internal sealed class AnswerWords
{
    private const int LongestWord = 16,
        MostSpellings = 200;

    private readonly System.Collections.Generic.HashSet<string> seen = [];
    private readonly bool greek,
        french;

    public AnswerWords(ColumnData column)
    {
        for (var value = 0; value < column.ValueCount && seen.Count < MostSpellings; value++)
            if (MayBeOne(column.Utf8(value)) && !column.IsMissing(value))
                seen.Add(Notation.Folded(column[value]));
        greek = Has("ΝΑΙ", "ΟΧΙ", "Ν", "Ο", "NAI", "OXI", "OCHI");
        french = Has("OUI", "NON") || (Has("O") && column.Source.ColumnNames.Any(name => name.Any("éèêàçÉÈ".Contains)));
    }

    /// <summary>A quick test that most other values fail.</summary>
    public static bool MayBeOne(ReadOnlySpan<byte> text) =>
        text.Length is > 0 and <= LongestWord && !text.ContainsAnyInRange((byte)'0', (byte)'9');

    /// <summary>What a word means in any company.</summary>
    public static bool? Anywhere(string text) => Certain(Notation.Folded(text));

    public bool? Meaning(string text) =>
        Notation.Folded(text) switch
        {
            "N" => greek ? null : false,
            "Ν" => Has("Ο", "ΟΧΙ", "ΝΑΙ") && !Has("Y", "YES") ? true : null,
            "Ο" => Has("Ν", "ΟΧΙ", "ΝΑΙ") ? false : null,
            "O" => french && !greek && Has("N", "NON", "OUI") ? true : null,
            "J" => Has("N", "NEIN", "JA") ? true : null,
            "S" => Has("N", "NO", "NAO", "SI", "SIM") && !Has("Y", "YES", "E", "W", "O") ? true : null,
            var word => Certain(word),
        };

    private static bool? Certain(string word) =>
        word switch
        {
            "Y"
            or "YES"
            or "T"
            or "TRUE"
            or "ΝΑΙ"
            or "NAI"
            or "ΑΛΗΘΕΣ"
            or "ΑΛΗΘΗΣ"
            or "OUI"
            or "VRAI"
            or "JA"
            or "WAHR"
            or "SI"
            or "SI'"
            or "VERDADERO"
            or "VERO"
            or "SIM"
            or "VERDADEIRO" => true,
            "N"
            or "NO"
            or "F"
            or "FALSE"
            or "ΟΧΙ"
            or "OXI"
            or "OCHI"
            or "ΨΕΥΔΕΣ"
            or "ΨΕΥΔΗΣ"
            or "NON"
            or "FAUX"
            or "NEIN"
            or "FALSCH"
            or "FALSO"
            or "NAO" => false,
            _ => null,
        };

    private bool Has(params string[] words) => Array.Exists(words, seen.Contains);
}
