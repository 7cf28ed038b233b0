namespace Epi;

/// <summary>Puts labels in the order of what they mean.</summary>
internal static class BandOrder
{
    private const int MostDates = 2000;
    private const int LongestNumber = 30;

    private static readonly string[] Nothing =
    [
        "NONE",
        "NEVER",
        "NIL",
        "ZERO",
        "NO",
        "ΚΑΝΕΝΑ",
        "ΚΑΜΙΑ",
        "ΠΟΤΕ",
        "KEINE",
        "AUCUN",
    ];

    private static readonly string[] Months =
    [
        "JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER",
        "ΙΑΝΟΥΑΡΙΟΣ ΦΕΒΡΟΥΑΡΙΟΣ ΜΑΡΤΙΟΣ ΑΠΡΙΛΙΟΣ ΜΑΙΟΣ ΙΟΥΝΙΟΣ ΙΟΥΛΙΟΣ ΑΥΓΟΥΣΤΟΣ ΣΕΠΤΕΜΒΡΙΟΣ ΟΚΤΩΒΡΙΟΣ ΝΟΕΜΒΡΙΟΣ ΔΕΚΕΜΒΡΙΟΣ",
        "JANVIER FEVRIER MARS AVRIL MAI JUIN JUILLET AOUT SEPTEMBRE OCTOBRE NOVEMBRE DECEMBRE",
        "JANUAR FEBRUAR MARZ APRIL MAI JUNI JULI AUGUST SEPTEMBER OKTOBER NOVEMBER DEZEMBER",
        "ENERO FEBRERO MARZO ABRIL MAYO JUNIO JULIO AGOSTO SEPTIEMBRE OCTUBRE NOVIEMBRE DICIEMBRE",
        "JANEIRO FEVEREIRO MARCO ABRIL MAIO JUNHO JULHO AGOSTO SETEMBRO OUTUBRO NOVEMBRO DEZEMBRO",
        "GENNAIO FEBBRAIO MARZO APRILE MAGGIO GIUGNO LUGLIO AGOSTO SETTEMBRE OTTOBRE NOVEMBRE DICEMBRE",
        "JANUARI FEBRUARI MAART APRIL MEI JUNI JULI AUGUSTUS SEPTEMBER OKTOBER NOVEMBER DECEMBER",
    ];

    private static readonly string[] Weekdays =
    [
        "MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY",
        "ΔΕΥΤΕΡΑ ΤΡΙΤΗ ΤΕΤΑΡΤΗ ΠΕΜΠΤΗ ΠΑΡΑΣΚΕΥΗ ΣΑΒΒΑΤΟ ΚΥΡΙΑΚΗ",
        "LUNDI MARDI MERCREDI JEUDI VENDREDI SAMEDI DIMANCHE",
        "MONTAG DIENSTAG MITTWOCH DONNERSTAG FREITAG SAMSTAG SONNTAG",
        "LUNES MARTES MIERCOLES JUEVES VIERNES SABADO DOMINGO",
    ];

    public static int[] Of(IReadOnlyList<string> labels)
    {
        var places = Places(labels);
        var hasPlaces = places.Any(place => place is not null);
        var keys = labels.Select(NaturalKey).ToArray();
        return
        [
            .. Enumerable
                .Range(0, labels.Count)
                .OrderBy(i => hasPlaces && places[i] is null)
                .ThenBy(i => hasPlaces && Totals.IsEveryone(labels[i]))
                .ThenBy(i => places[i])
                .ThenBy(i => keys[i], StringComparer.Ordinal)
                .ThenBy(i => labels[i], StringComparer.Ordinal),
        ];
    }

    public static bool IsMeant(IReadOnlyList<string> labels)
    {
        if (Places(labels).All(place => place is not null))
            return true;

        // "dose 1", "dose 2" and "2021-01", "2021-02" differ only in their numbers, and have the largest unit first.
        string Shape(string label) => string.Concat(Notation.Folded(label).Where(c => !char.IsAsciiDigit(c) && c != '+'));
        bool IsYearFirst(string label) => label.TakeWhile(char.IsAsciiDigit).Count() == 4;
        return labels.Select(Shape).Distinct().Count() == 1
            && labels.All(label => IsYearFirst(label) || BandLabel.Of(label, ',') is not null);
    }

    /// <summary>Where each label stands on its scale, or null if it says nothing of that.</summary>
    private static (double From, double To)?[] Places(IReadOnlyList<string> labels)
    {
        if (labels.Count <= MostDates && DatedBands.Restored(labels) is null && InCalendar(labels) is { } dates)
            return dates;

        // "Normal (18.5-24.9)" and "BMI 30+" are bands. "Ward 2" and "Clinic 10" are names.
        var bands = Band.Of(labels);
        var namesWithNumbers = bands.Any(band => band?.Label is { HasPrefix: true, IsSingle: true });
        var places = Array.ConvertAll(bands, band =>
            band is { } known && !(namesWithNumbers && known.Label.HasPrefix) ? (known.From, known.To) : ((double, double)?)null
        );
        if (places.Any(place => place is not null))
            for (var i = 0; i < labels.Count; i++)
                if (Nothing.Contains(Notation.Folded(labels[i])))
                    places[i] = (double.NegativeInfinity, 0);
        return places;
    }

    // Most of the labels must be months of one language, each perhaps with its year, or else weekdays.
    private static (double, double)?[]? InCalendar(IReadOnlyList<string> labels)
    {
        var folded = labels.Select(label => Notation.Folded(label)).ToArray();
        var words = Array.ConvertAll(folded, label => string.Concat(label.Where(char.IsLetter)));
        var years = Array.ConvertAll(folded, label => Words.AsNumber(string.Concat(label.Where(char.IsAsciiDigit))) ?? 0);

        // In "3 May" the number is a day, and comes second. In "May 2021" and "May-21" it is the year.
        bool IsYear(int i) => years[i] > 31 || folded[i].Contains('-') && !char.IsAsciiDigit(folded[i][0]);
        (double, double)?[]? best = null;
        var most = Math.Max(1, labels.Count / 2);
        foreach (var names in Months.Concat(Weekdays).Select(list => list.Split(' ')))
        {
            var places = new (double, double)?[labels.Count];
            for (var i = 0; i < labels.Count; i++)
            {
                var at =
                    words[i].Length < 3
                        ? -1
                        : Array.FindIndex(names, name => name.StartsWith(words[i], StringComparison.Ordinal));
                if (at >= 0 && years[i] < 10_000)
                    places[i] = IsYear(i) ? (years[i], at) : (at, years[i]);
            }

            var found = places.Count(place => place is not null);
            if (found > most)
                (best, most) = (places, found);
        }

        return best;
    }

    // Each run of digits is preceded by its length, so that 2 sorts before 10.
    private static string NaturalKey(string label)
    {
        var text = Notation.Folded(label).AsSpan();
        var key = new StringBuilder(text.Length + 4);
        while (!text.IsEmpty)
        {
            var length = text.IndexOfAnyExceptInRange('0', '9');
            if (length == 0)
            {
                key.Append(text[0]);
                text = text[1..];
                continue;
            }

            var digits = length < 0 ? text : text[..length];
            var number = digits.TrimStart('0');
            key.Append('0').Append((char)('0' + Math.Min(number.Length, LongestNumber))).Append(number);
            text = text[digits.Length..];
        }

        return key.ToString();
    }
}
