namespace Epi;

/// <summary>
/// The words for yes and no in one column. A whole word means the same everywhere. An initial can mean opposite things
/// (N is no, and Greek Ν is ναι; O is oui, and Greek Ο is όχι), so it counts only in the right company.
/// </summary>
internal sealed class AnswerWords
{
    private const int LongestWord = 16;
    private const int MostSpellings = 200;

    private static readonly string[] Yes =
        "Y YES T TRUE ΝΑΙ NAI ΑΛΗΘΕΣ ΑΛΗΘΗΣ OUI VRAI JA WAHR SI SI' VERDADERO VERO SIM VERDADEIRO CHECKED".Split(' ');

    private static readonly string[] No =
        "N NO F FALSE ΟΧΙ OXI OCHI ΨΕΥΔΕΣ ΨΕΥΔΗΣ NON FAUX NEIN FALSCH FALSO NAO UNCHECKED".Split(' ');

    // Two initials that stand for nothing else together. S and N are as often south and north.
    private static readonly string[] Pairs = ["YN", "TF", "JN", "ΝΟ", "ON"];

    private readonly System.Collections.Generic.HashSet<string> seen = [];
    private readonly bool greek;
    private readonly bool french;

    public AnswerWords(WrittenValues column)
    {
        for (var value = 0; value < column.Count && seen.Count < MostSpellings; value++)
        {
            if ((column.Label(value) is not null || MayBeOne(column.Utf8(value))) && !column.IsMissing(value))
                seen.Add(Notation.Folded(column.Shown(value)));
        }
        greek = Has("ΝΑΙ", "ΟΧΙ", "Ν", "Ο", "NAI", "OXI", "OCHI");
        french = Has("OUI", "NON") || (Has("O") && column.Source.ColumnNames.Any(name => name.Any("éèêàçÉÈ".Contains)));
        ByLabel = column.HasLabels && seen.Any(word => Meaning(word) is not null) && AreBeyondDoubt;
    }

    /// <summary>Whether the column's labels say yes and no, whatever their codes.</summary>
    public bool ByLabel { get; }

    /// <summary>Whether the words, taken as answers, could be nothing else. A lone F could be female.</summary>
    public bool AreBeyondDoubt =>
        seen.Count == 0
        || seen.Any(word => word.Length > 1 && Certain(word) is not null)
        || seen.SetEquals(["Y"])
        || Pairs.Any(pair => Has(pair[..1]) && Has(pair[1..]));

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

    private static bool? Certain(string word)
    {
        if (Array.IndexOf(Yes, word) >= 0)
            return true;
        return Array.IndexOf(No, word) >= 0 ? false : null;
    }

    /// <summary>Whether the column holds any of these words, given in capitals.</summary>
    public bool Has(params string[] words) => Array.Exists(words, seen.Contains);
}
