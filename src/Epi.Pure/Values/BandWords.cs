using System.Text.RegularExpressions;

namespace Epi;

/// <summary>
/// The words and signs on one side of a band's number, in English, Greek, French, German, Spanish, Portuguese, Italian,
/// Dutch and the Nordic languages. All are in capitals without accents, as <see cref="Notation.Folded"/> gives them.
/// </summary>
internal sealed partial class BandWords
{
    private static readonly string[] Below = Split(
        "UNDER BELOW LESS FEWER YOUNGER LOWER BEFORE LT ΚΑΤΩ ΛΙΓΟΤΕΡΟ ΛΙΓΟΤΕΡΑ ΜΙΚΡΟΤΕΡΟΙ MOINS UNTER WENIGER JUNGER MENOS MENOR "
            + "MENORES MENO SOTTO ONDER MINDER JONGER YNGRE"
    );

    private static readonly string[] Above = Split(
        "OVER ABOVE MORE OLDER GREATER HIGHER AFTER GT ΑΝΩ ΠΑΝΩ ΠΕΡΙΣΣΟΤΕΡΟ ΠΕΡΙΣΣΟΤΕΡΑ ΜΕΓΑΛΥΤΕΡΟΙ PLUS UBER UEBER MEHR MAS MAYOR "
            + "MAYORES MAIS PIU OLTRE SOPRA BOVEN MEER OUDER"
    );

    // These mean "above" only after the number. Before it, "Alter" is German for age.
    private static readonly string[] Onward = Split("+ - UP UPWARD UPWARDS ALTER AELTER DARUBER ALDRE ELDRE DEROVER");
    private static readonly string[] From = Split("FROM LEAST GE ΑΠΟ ΤΟΥΛΑΧΙΣΤΟΝ AB DESDE PARTIR VANAF");
    private static readonly string[] UpTo = Split("TO MOST UPTO LE ΕΩΣ ΜΕΧΡΙ JUSQU BIS HASTA ATE FINO TOT TIL TILL");
    private static readonly string[] Joining = Split("- _ < THROUGH THRU AND ΚΑΙ ΩΣ A AL AI ET UND E EN");
    private static readonly string[] Equal = Split("= EQUAL");
    private static readonly string[] Not = Split("NO NOT");

    private static readonly string[] Fillers = Split(
        "> ( [ AGE AGED AGES GROUP OLD OF OR THAN AT BETWEEN ΗΛΙΚΙΑ ΗΛΙΚΙΑΣ ΗΛΙΚΙΕΣ ΤΩΝ ΤΟΥ Η DE OU O ODER ALS VON DI DA DAN EDAD ETA "
            + "OCH OG"
    );

    private static readonly (string[] Words, double Size)[] Units =
    [
        (
            Split("Y YR YRS YO YEAR YEARS ΕΤΟΣ ΕΤΟΥΣ ΕΤΗ ΕΤΩΝ ΧΡΟΝΙΑ ΧΡΟΝΩΝ AN ANS JAHR JAHRE JAHREN ANO ANOS ANNO ANNI JAAR AR"),
            1
        ),
        (
            Split("M MO MOS MTH MTHS MONTH MONTHS ΜΗΝΑΣ ΜΗΝΑ ΜΗΝΕΣ ΜΗΝΩΝ MOIS MONAT MONATE MONATEN MES MESES MESE MESI MAANDEN"),
            1.0 / 12
        ),
        (
            Split(
                "W WK WKS WEEK WEEKS ΕΒΔΟΜΑΔΑ ΕΒΔΟΜΑΔΕΣ ΕΒΔΟΜΑΔΩΝ SEMAINE SEMAINES WOCHE WOCHEN SEMANA SEMANAS SETTIMANE WEKEN"
            ),
            7 / 365.25
        ),
        (Split("D DAY DAYS ΗΜΕΡΑ ΗΜΕΡΕΣ ΗΜΕΡΩΝ JOUR JOURS TAG TAGE TAGEN DIA DIAS GIORNO GIORNI DAGEN"), 1 / 365.25),
        (Split("H HR HRS HOUR HOURS ΩΡΑ ΩΡΕΣ ΩΡΩΝ HEURE HEURES STUNDE STUNDEN HORA HORAS ORE UUR"), 1 / (24 * 365.25)),
        (Split("MIN MINS MINUTE MINUTES ΛΕΠΤΑ MINUTEN MINUTOS MINUTI"), 1 / (60 * 24 * 365.25)),
        (Split("KG KGS KILOGRAMS"), 1),
        (Split("G GR GRAM GRAMS"), 1e-3),
        (Split("MG"), 1e-6),
        (Split("K"), 1000),
    ];

    private readonly string[] words;

    private BandWords(string[] words) => this.words = words;

    public bool SaysBelow => Has(Below) || words.Contains("<");

    public bool SaysAbove => Has(Above) || words.Contains(">");

    public bool SaysEqual => Has(Equal);

    /// <summary>In "5 ≤ x &lt; 10" only the last sign is about the upper end.</summary>
    public bool EndsWithEqual => words[^1] == "=" || words.Contains("EQUAL");

    public bool SaysNot => Has(Not);

    public bool SaysFrom => Has(From);

    public bool SaysUpTo => Has(UpTo);

    /// <summary>After a number: "and over", or a sign that points away from it, as in "65 ≤".</summary>
    public bool SaysAndOver => Has(Above) || words.Contains("<") || (Has(Onward) && !words.Contains("-")) || words is ["-"];

    public bool SaysAndUnder => Has(Below) || words.Contains(">");

    /// <summary>Between two numbers: whether it makes a range of them. In Spanish "y" is "and".</summary>
    public bool Joins => words is ["Y"] || ((Has(Joining) || Has(UpTo)) && (Rest.Length == 0 || words.Contains("<")));

    public bool OpensBracket => words.Contains("(") || words.Contains("[");

    /// <summary>The size of the unit that it starts with, in years or kilograms. "Cigarettes a day" is no unit of time.</summary>
    public double? Unit
    {
        get
        {
            foreach (var word in words.TakeWhile(word => !Rest.Contains(word)))
            foreach (var unit in Units)
                if (unit.Words.Contains(word))
                    return unit.Size;
            return null;
        }
    }

    /// <summary>The words that have nothing to do with a band.</summary>
    public string[] Rest => field ??= Array.FindAll(words, word => !IsKnown(word));

    public static BandWords Of(string folded) => new([.. Tokens().Matches(folded).Select(match => match.Value)]);

    private static bool IsKnown(string word) =>
        new[] { Below, Above, Onward, From, UpTo, Joining, Equal, Not, Fillers }.Any(list => list.Contains(word))
        || Units.Any(unit => unit.Words.Contains(word));

    private static string[] Split(string list) => list.Split(' ');

    private bool Has(string[] list) => words.Any(list.Contains);

    [GeneratedRegex(@"\p{L}+|[-+<>=_(\[,/]")]
    private static partial Regex Tokens();
}
