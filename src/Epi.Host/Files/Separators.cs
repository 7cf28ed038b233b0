namespace Epi.Host.Files;

/// <summary>Finds what is between the fields of a text file.</summary>
internal static class Separators
{
    // A comma is last since it is the likeliest to be inside a value.
    private const string Usual = "\t;|,";
    private const int TrialRows = 150;

    public static bool CanBe(char c) => c is '\t' or (>= ' ' and <= '~' and not '"') && !char.IsAsciiLetterOrDigit(c);

    /// <summary>The separator that a first line such as <c>sep=;</c> names.</summary>
    public static char? Declared(ReadOnlySpan<byte> start)
    {
        var line = Encoding.UTF8.GetString(start[..Math.Min(start.Length, 12)]).TrimStart('\uFEFF', '"');
        return line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && line.Length > 4 && CanBe(line[4]) ? line[4] : null;
    }

    public static char Guess(byte[] start, TextCoding coding)
    {
        var present = new List<char>();
        foreach (var mark in Usual)
            if (start.AsSpan().Contains((byte)mark))
                present.Add(mark);

        // R's write.table puts a space between quoted names.
        if (start is [(byte)'"', ..] && start.AsSpan(0, Math.Max(0, start.AsSpan().IndexOfAny("\r\n"u8))).IndexOf("\" \""u8) > 0)
            present.Add(' ');
        return present switch
        {
            [] or [','] when !IsOneColumn(start) => ',',
            _ => Best(start, present, coding),
        };
    }

    private static char Best(byte[] start, List<char> present, TextCoding coding)
    {
        if (IsOneColumn(start))
            return ';';
        var trials = present.ConvertAll(mark => new Trial(mark, Split(start, mark, coding)));
        var most = trials.Max(trial => trial.Split);
        var viable = trials.FindAll(trial => 2 * trial.Split > most);
        if (viable is [] || (viable is [var only] && only.IsWithinOneColumn))
            return ',';

        if (viable[0] is { Mark: '\t' } tabs && viable.TrueForAll(tabs.IsAsEvenAs))
            return '\t';

        string marks = new([.. viable.Select(trial => trial.Mark).Where(mark => mark != ' ')]);
        var unbeaten = viable.FindAll(trial => !viable.Exists(other => other.Beats(trial)));
        return unbeaten.MinBy(trial => trial.Mess(marks))!.Mark;
    }

    // One name, and below it numbers with decimal commas.
    private static bool IsOneColumn(byte[] start)
    {
        var text = start.AsSpan(0, Math.Min(start.Length, 4096));
        var end = text.IndexOfAny((byte)'\r', (byte)'\n');
        return end > 0
            && text[..end].IndexOfAny("\t;|,"u8) < 0
            && text[end..].Contains((byte)',')
            && Encoding
                .UTF8.GetString(text[end..])
                .Split('\r', '\n')
                .SkipLast(1)
                .All(line => Notation.IsMissing(line) || !double.IsNaN(Numeral.Of(line).Value));
    }

    private static List<SheetRow> Split(byte[] start, char mark, TextCoding coding)
    {
        var (scanner, rows) = (new CsvScanner(new MemoryStream(start), (byte)mark, ""), new List<SheetRow>());
        try
        {
            while (rows.Count < TrialRows && scanner.Next())
                if (CsvText.Row(scanner, coding) is { Filled: > 0 } row)
                    rows.Add(row);
        }
        catch (UnreadableException)
        {
            // The sample may end inside quotes, and a wrong separator makes good quotes look bad. The rows so far are the score.
        }

        return rows;
    }

    /// <summary>The first rows, as one separator would split them.</summary>
    private sealed record Trial(char Mark, List<SheetRow> Rows)
    {
        /// <summary>How many rows it splits at all.</summary>
        public int Split { get; } = Rows.Count(row => row.Cells.Length > 1);

        /// <summary>Whether the first row has none of it, and the others have it seldom, or unevenly as lists of symptoms do.</summary>
        public bool IsWithinOneColumn => Rows[0].Cells.Length == 1 && (4 * Split < Rows.Count || HoldsLists);

        /// <summary>The rows that it gives their commonest number of fields.</summary>
        private HashSet<long> Even { get; } =
        [
            .. Rows.Where(row => row.Cells.Length > 1)
                .GroupBy(row => row.Cells.Length)
                .MaxBy(group => group.Count())
                ?.Select(row => row.Number)
                ?? [],
        ];

        // Only words, in rows that differ in length from the one that would be the header, or that repeat its words.
        private bool HoldsLists
        {
            get
            {
                var table = Rows.SkipWhile(row => row.Cells.Length == 1)
                    .Reverse()
                    .SkipWhile(row => row.Cells.Length == 1)
                    .ToList();
                var names = table[^1];
                var isRagged = 4 * table.Count(row => row.Cells.Length != names.Cells.Length) > table.Count;
                var repeats = table.Exists(row =>
                    !row.IsCopyOf(names) && row.Cells.Any(cell => cell != "" && names.Cells.Contains(cell))
                );
                return (isRagged || (repeats && names.Number == Rows[0].Number + 1))
                    && table.TrueForAll(row => row.Count(CellKind.Text) == row.Filled);
            }
        }

        /// <summary>Whether it splits evenly all that the other does and an earlier row too, which the other would take for a title.</summary>
        public bool Beats(Trial other) =>
            other.Even.Count > 0
            && Even.IsSupersetOf(other.Even)
            && Even.Min() < other.Even.Min()
            && 2 * other.Rows.Count(row => row.Cells.Any(cell => Holds(cell, $"{Mark}"))) > other.Rows.Count;

        /// <summary>
        /// Whether it splits evenly from as early a row as the other does, and as many but for one that the sample may cut off.
        /// That settles it for tabs, which are hardly ever inside a value, unless they only pad another separator.
        /// </summary>
        public bool IsAsEvenAs(Trial other) =>
            Even.Count + 1 >= other.Even.Count
            && Even.Min() <= other.Even.Min()
            && Rows.Find(row => Even.Contains(row.Number)) is { Filled: > 1 } names
            && !names.Cells.Any(cell => cell.StartsWith(other.Mark) || cell.EndsWith(other.Mark));

        /// <summary>The wrong separator leaves the right one inside the cells, and rows of uneven length.</summary>
        public double Mess(string marks) =>
            Rows.SelectMany(row => row.Cells).Average(cell => Holds(cell, marks) ? 1.0 : 0)
            + ((1 - (Even.Count / (double)Rows.Count)) / 2);

        // A decimal comma does not count.
        private static bool Holds(string cell, string marks) =>
            cell.AsSpan().ContainsAny(marks) && double.IsNaN(Numeral.Of(cell).Value);
    }
}
