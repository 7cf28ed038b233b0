using System.Text;

namespace Epi.Host.Files;

/// <summary>Finds what is between the fields of a text file.</summary>
internal static class Separators
{
    // A comma is last since it is the likeliest to be inside a value.
    private const string Usual = "\t;|,";
    private const int Trial = 150;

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
        var trials = present.ConvertAll(mark => (Mark: mark, Rows: Split(start, mark, coding)));
        var most = trials.Max(trial => trial.Rows.Count(row => row.Cells.Length > 1));
        var viable = trials.FindAll(trial => 2 * trial.Rows.Count(row => row.Cells.Length > 1) > most);
        if (viable is [] || (viable is [var only] && 4 * most < only.Rows.Count && only.Rows[0].Cells.Length == 1))
            return ',';

        // The wrong separator leaves the right one inside the cells, and rows of uneven length.
        string marks = new([.. viable.Select(trial => trial.Mark).Where(mark => mark != ' ')]);
        double Mess(List<SheetRow> rows) =>
            rows.SelectMany(row => row.Cells)
                .Average(cell => cell.AsSpan().ContainsAny(marks) && double.IsNaN(Numeral.Of(cell).Value) ? 1.0 : 0)
            + (1 - (rows.CountBy(row => row.Cells.Length).Max(group => group.Value) / (double)rows.Count)) / 2;
        return viable.MinBy(trial => Mess(trial.Rows)).Mark;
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
            while (rows.Count < Trial && scanner.Next())
                if (CsvText.Row(scanner, coding) is { Filled: > 0 } row)
                    rows.Add(row);
        }
        catch (UnreadableException)
        {
            // The sample may end inside quotes, and a wrong separator makes good quotes look bad. The rows so far are the score.
        }

        return rows;
    }
}
