namespace Epi.Host.Files;

/// <summary>What a cell's own words say about it, whatever its table.</summary>
internal static class Wording
{
    // What people write where a number or an answer belongs.
    private static readonly string[] NoAnswers =
    [
        "UNKNOWN",
        "UNK",
        "NK",
        "DK",
        "ND",
        "N/D",
        "N/K",
        "MISSING",
        "PENDING",
        "REFUSED",
        "DECLINED",
        "NONE",
        "BLANK",
        "LOST",
        "DIED",
        "ΑΓΝΩΣΤΟ",
        "ΑΓΝΩΣΤΗ",
        "ΑΓΝΩΣΤΟΣ",
        "INCONNU",
        "UNBEKANNT",
        "DESCONOCIDO",
    ];

    private static readonly string[] NoteWords =
    [
        "SOURCE",
        "SOURCES",
        "DATA SOURCE",
        "NOTE",
        "NOTES",
        "NB",
        "N.B.",
        "FOOTNOTE",
        "FOOTNOTES",
        "ABBREVIATIONS",
        "LEGEND",
        "KEY",
        "EXPORTED",
        "GENERATED",
        "PRINTED",
        "UPDATED",
        "LAST UPDATED",
        "ΠΗΓΗ",
        "ΣΗΜΕΙΩΣΗ",
        "ΣΗΜΕΙΩΣΕΙΣ",
        "REMARQUE",
        "QUELLE",
        "HINWEIS",
        "ANMERKUNG",
        "FUENTE",
        "FONTE",
        "NOTA",
        "NOTAS",
    ];

    private static readonly string[] Units =
    [
        "%",
        "°C",
        "°F",
        "KG",
        "G",
        "MG",
        "CM",
        "M",
        "MM",
        "ML",
        "L",
        "MMHG",
        "YEARS",
        "YEAR",
        "YRS",
        "MONTHS",
        "WEEKS",
        "DAYS",
        "HOURS",
        "MIN",
        "YYYY-MM-DD",
        "ΕΤΗ",
        "ANS",
        "JAHRE",
        "ANOS",
        "ANNI",
        "UNIT",
        "UNITS",
    ];

    public static int WordCount(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;

    /// <summary>
    /// Whether a text could name or remark on something. "unknown", "not done", "&lt;0.5" and "104 p" are somebody's values.
    /// </summary>
    public static bool IsLabel(string cell)
    {
        var text = Notation.Folded(cell).Trim('(', ')', '[', ']');
        var isDenial = WordCount(text) <= 3 && text.Split(' ') is ["NOT" or "LOST" or "DON'T", _, ..];
        return text.Any(char.IsLetter)
            && !"<>≤≥".Contains(text[0])
            && !isDenial
            && !NoAnswers.Contains(text)
            && !Numeral.IsFlagged(cell);
    }

    /// <summary>Whether it is a label in words, and no code such as P7 or amount such as 5 mg.</summary>
    public static bool IsWords(string cell) =>
        IsLabel(cell) && (!cell.Any(char.IsDigit) || WordCount(cell) > (char.IsDigit(cell[0]) ? 2 : 1));

    /// <summary>How a text announces itself as a note, as with "*" or "Source:", or null if it does not.</summary>
    public static string? NoteMark(string cell)
    {
        var colon = cell.IndexOf(':');
        if (colon is > 1 and < 20 && NoteWords.Contains(Notation.Folded(cell.AsSpan(0, colon))))
            return cell[..colon];
        // A database's shell ends with "(40 rows)".
        if (cell.Split(' ') is [['(', >= '0' and <= '9', ..], "row" or "rows" or "row)" or "rows)", ..])
            return "(";
        var isMarked = cell is ['*' or '†' or '‡' or '©' or '¹' or '²', ..] or ['#', ' ', ..] or ['/', '/', ..];
        return isMarked && WordCount(cell) > 1 && cell.Any(char.IsLetter) ? cell[..1] : null;
    }

    /// <summary>Whether it is a unit or a hint of a format: "kg", "(years)", "mg/dl" or "yes/no".</summary>
    public static bool IsUnit(string cell)
    {
        var isBracketed = cell is ['(' or '[', _, .., ')' or ']'];
        var isRatio = cell.Contains('/') && char.IsLetter(cell[0]);
        return ((isBracketed || isRatio) && IsLabel(cell)) || Units.Contains(Notation.Folded(cell).Trim('(', ')', '[', ']'));
    }

    /// <summary>Whether it is a grade in signs, such as "+", "+/-" or "-".</summary>
    public static bool IsGrade(string cell) => cell != "" && !cell.AsSpan().ContainsAnyExcept("+-/±");

    /// <summary>Whether it is a piece of a drawn line, or the fence of a block of Markdown.</summary>
    public static bool IsLine(string cell) =>
        cell.StartsWith("```", StringComparison.Ordinal) || (cell.All("-=_:+~ ".Contains) && cell.Count("-=_~".Contains) >= 3);
}
