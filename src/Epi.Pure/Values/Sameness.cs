using System.Buffers.Binary;

namespace Epi;

/// <summary>
/// The one rule for which cells are the same value, within a column or across several. Words are the same whatever their
/// case, accents and spacing; numbers, dates and answers by what they mean; and codes such as 042 only as they are written.
/// </summary>
internal sealed class Sameness
{
    private readonly ColumnValues[] columns;

    private Sameness(ColumnValues[] columns, int[][] classes, int count) =>
        (this.columns, Classes, Count) = (columns, classes, count);

    /// <summary>For each column and each of its values: a number that the same values share, or −1 if it is missing.</summary>
    public int[][] Classes { get; }

    /// <summary>Every class is below this. Not every number below it need be used.</summary>
    public int Count { get; }

    /// <summary>With <paramref name="identifying"/>, 1.1 and 1.10 are two people if a column holds both.</summary>
    public static Sameness Of(bool identifying, params ColumnValues[] columns)
    {
        if (OfCloseWholeNumbers(columns) is { } quick)
            return quick;
        var keys = new Keys(columns, identifying);
        var classes = Array.ConvertAll(columns, column => column.ForEach(value => keys.ClassOf(column, value)));
        return new(columns, classes, keys.Count);
    }

    /// <summary>The one spelling of all words that are the same value.</summary>
    public static string Word(string? text) => BandName.Whole(Notation.Folded(text));

    /// <summary>Whether two names of categories mean the same, as "no", "N" and "0" do.</summary>
    public static bool Means(string first, string second)
    {
        static bool IsCode(byte[] text) => Numeral.IsCode(text) || Numeral.IsLettered(text);
        if (Word(first) == Word(second))
            return true;
        if (Notation.Number(first) == Notation.Number(second))
            return !IsCode(Encoding.UTF8.GetBytes(first)) && !IsCode(Encoding.UTF8.GetBytes(second));
        return IsAnswer(first, second) || IsAnswer(second, first);
    }

    /// <summary>
    /// Whether the same value is really spelled in two ways here. 1 and 1.0 are one spelling, as are a band's two names, of which
    /// only one has a &lt;. 1.1 and 1.10 are two.
    /// </summary>
    public static bool AreSpelledApart(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second) =>
        !WithoutZeroFraction(first).SequenceEqual(WithoutZeroFraction(second))
        && first.Contains((byte)'<') == second.Contains((byte)'<');

    /// <summary>
    /// For each class that has several spellings among the values that count, those spellings. Answers and dates have no
    /// second meaning, so theirs are not listed.
    /// </summary>
    public IEnumerable<string[]> Merged(Func<int, int, bool> counts)
    {
        var first = new (int Column, int Value)?[columns.Any(HasSpellings) ? Count : 0];
        var merged = new OrderedDictionary<int, List<string>>();
        for (var c = 0; c < columns.Length; c++)
        {
            if (!HasSpellings(columns[c]))
                continue;
            var column = (WrittenValues)columns[c];
            for (var value = 0; value < column.Count; value++)
            {
                var same = Classes[c][value];
                if (same < 0 || column.Label(value) is not null || !counts(c, value))
                    continue;
                var known = first[same] ??= (c, value);
                var other = (WrittenValues)columns[known.Column];
                if (!AreSpelledApart(other.Utf8(known.Value), column.Utf8(value)))
                    continue;
                merged.TryAdd(same, [other.Text(known.Value)]);
                if (!merged[same].Contains(column.Text(value)))
                    merged[same].Add(column.Text(value));
            }
        }
        return merged.Values.Select(spellings => spellings.ToArray());
    }

    private static bool HasSpellings(ColumnValues column) =>
        column is WrittenValues { AsNumbers.AllPlainAndWhole: false, Kind: not ColumnKind.YesNo, LooksLikeDates: false };

    private static bool IsAnswer(string name, string text) =>
        name is "yes" or "no"
        && (Notation.Number(text) == (name == "yes" ? 1 : 0) || AnswerWords.Anywhere(text) == (name == "yes"));

    private static ReadOnlySpan<byte> WithoutZeroFraction(ReadOnlySpan<byte> text)
    {
        var trimmed = text.TrimEnd((byte)'0');
        return trimmed is [.., >= (byte)'0' and <= (byte)'9', (byte)'.' or (byte)','] ? trimmed[..^1] : text;
    }

    // Most identifiers are whole numbers that run on, and each can then be its own class with no search.
    private static Sameness? OfCloseWholeNumbers(ColumnValues[] columns)
    {
        static bool IsPlain(ColumnValues column) =>
            column is WrittenValues { AsNumbers.AllPlainAndWhole: true, HasLabels: false, Rules.Exact: false };
        if (!columns.All(IsPlain))
            return null;
        var (least, most) = (double.NaN, double.NaN);
        foreach (var column in columns)
        {
            foreach (var x in column.Numbers)
                (least, most) = (double.MinNumber(least, x), double.MaxNumber(most, x));
        }
        if (!(most - least < Math.Min(int.MaxValue / 2, 1000 + (4.0 * columns.Sum(column => (long)column.Count)))))
            return null;
        var classes = Array.ConvertAll(columns, column =>
            Array.ConvertAll(column.Numbers, x => double.IsNaN(x) ? -1 : (int)(x - least))
        );
        return new(columns, classes, (int)(most - least) + 1);
    }

    /// <summary>Writes each value as bytes that the same values share, and numbers those.</summary>
    private sealed class Keys(ColumnValues[] columns, bool identifying)
    {
        // Neither starts any UTF-8 text.
        private const byte NumberMark = 0xFF;
        private const byte DateMark = 0xFE;
        private const int LongestQuickWord = 64;

        private readonly TextSet seen = new();
        private readonly bool exact = columns.Any(column => column is WrittenValues { Rules.Exact: true });
        private readonly bool answers = columns.All(column => column.Kind is ColumnKind.YesNo or ColumnKind.Empty);

        private readonly bool hasWords = columns.Any(column => column is WrittenValues { AsNumbers.AllSpelled: false });

        // Two lists need not give a category the same code.
        private readonly bool byLabel =
            columns.Length > 1 && columns.All(column => !column.AllNumbers || column is WrittenValues { HasLabels: true });

        private readonly System.Collections.Generic.HashSet<double> twiceSpelled =
        [
            .. columns.OfType<WrittenValues>().SelectMany(column => TwiceSpelled(column, identifying)),
        ];

        public int Count => seen.Texts.Count;

        public int ClassOf(ColumnValues column, int value)
        {
            if (column.IsMissing(value))
                return -1;
            if (exact)
                return seen.CodeOf(Encoding.UTF8.GetBytes(column.Shown(value)));
            var (written, number) = (column as WrittenValues, column.Numbers[value]);
            if (!double.IsNaN(number) && written is not null && Numeral.IsCode(written.Utf8(value)))
                return OfWord(written.Utf8(value));
            if (answers)
                return OfNumber(NumberMark, column.Answer(value) == true ? 1 : 0);
            if (byLabel && column.Label(value) is { } label)
                return OfWord(label);
            if (!double.IsNaN(number))
                return twiceSpelled.Contains(number) ? OfWord(column.Text(value)) : OfNumeral(column, value);
            if (column.SettledDates?[value] is { IsMissing: false, Clock.IsUnreadable: false } moment)
                return OfNumber(DateMark, moment.Seconds(utc: true));
            return written is null ? OfWord(column.Text(value)) : OfWord(written.Utf8(value));
        }

        // Among codes even 250.0 and 250.00 differ.
        private static IEnumerable<double> TwiceSpelled(WrittenValues column, bool identifying)
        {
            var codes = column.AsNumbers.HasCodes;
            if (!(identifying || codes) || !column.AsNumbers.HasMarks)
                yield break;
            var first = new Dictionary<double, int>();
            foreach (var value in column.Present)
            {
                var number = column.Numbers[value];
                if (double.IsNaN(number) || Numeral.IsCode(column.Utf8(value)) || first.TryAdd(number, value))
                    continue;
                var other = first[number];
                if (codes ? column.Text(other) != column.Text(value) : AreSpelledApart(column.Utf8(other), column.Utf8(value)))
                    yield return number;
            }
        }

        // Among words, an identifier is what it spells and not what it comes to, and 12e3 is a word in any column.
        private int OfNumeral(ColumnValues column, int value)
        {
            if (!hasWords)
                return OfNumber(NumberMark, column.AtCut(column.Numbers[value]));
            var text = column is WrittenValues written ? written.Utf8(value) : Encoding.UTF8.GetBytes(column.Text(value));
            return identifying || Numeral.IsLettered(text)
                ? OfWord(WithoutZeroFraction(text))
                : OfNumber(NumberMark, column.Numbers[value]);
        }

        private int OfNumber(byte mark, double number)
        {
            Span<byte> key = stackalloc byte[1 + sizeof(double)];
            key[0] = mark;
            BinaryPrimitives.WriteDoubleLittleEndian(key[1..], number + 0.0);
            return seen.CodeOf(key);
        }

        private int OfWord(string text) => seen.CodeOf(Encoding.UTF8.GetBytes(Word(text)));

        // Millions of identifiers such as P0042 need no string each.
        private int OfWord(ReadOnlySpan<byte> text)
        {
            if (text.Length > LongestQuickWord || text.ContainsAnyExceptInRange((byte)'!', (byte)'~'))
                return OfWord(Encoding.UTF8.GetString(text));
            Span<byte> capitals = stackalloc byte[text.Length];
            Ascii.ToUpper(text, capitals, out _);
            return seen.CodeOf(capitals);
        }
    }
}
