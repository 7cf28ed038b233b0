namespace Epi.Host.Files;

/// <summary>Finds the further rows of headings that exports put between the columns' names and the people.</summary>
internal static partial class Subheadings
{
    private const int Most = 2;

    // SurveyMonkey's second row says what kind of answer each question takes.
    private const string OpenAnswer = "Open-Ended Response";

    /// <summary>How many of the rows after the header at this place are headings.</summary>
    public static int After(List<SheetRow> head, int index)
    {
        if (Marked(head, index) is > 0 and var count)
            return count;
        if (index + 2 >= head.Count || IsVouchedFor(head[index + 1], head[index]))
            return 0;
        var (names, row, below) = (head[index], head[index + 1], new TableShape(head, index + 2));
        return !HasValues(row, below) && (Echoes(row, names, below) || NamesChoices(row, names, below)) ? 1 : 0;
    }

    /// <summary>The place of the header, if the row at this place, which looked like it, is marked as a heading below it.</summary>
    public static int HeaderOf(List<SheetRow> head, int index) =>
        Enumerable
            .Range(Math.Max(0, index - Most), Math.Min(Most, index))
            .FirstOrDefault(above => head[above].Filled > 1 && above + Marked(head, above) >= index, index);

    /// <summary>Whether the first row under the names may be headings: it has no value, and a question or no identifier.</summary>
    public static bool MayBe(SheetRow row, TableShape shape) =>
        !HasValues(row, shape)
        && row.Columns.All(column => Wording.IsLabel(row[column]))
        && (
            row.Columns.Any(column =>
                row[column].EndsWith('?') && Wording.WordCount(row[column]) > 2 && shape.Repeats(row, column) == 0
            )
            || (row.First > 0 && row.Filled > 1 && shape.IsAlwaysFilled(0) && row.Columns.Any(column => shape.Names(row, column)))
        );

    // The headings down to one that an exporter's own marks give away.
    private static int Marked(List<SheetRow> head, int index)
    {
        for (var count = 1; count <= Most && index + count < head.Count; count++)
        {
            var row = head[index + count];
            if (row.Columns.All(column => ImportId().IsMatch(row[column])))
                return count;
            var isTags = row.Columns.All(column => Hashtag().IsMatch(row[column]) && row.Kind(column) == CellKind.Text);
            var hasKinds = count == 1 && row.Cells.Any(cell => cell is OpenAnswer or "Response");
            if (!(isTags || hasKinds) || IsVouchedFor(row, head[index]))
                continue;
            var below = new TableShape(head, index + count + 1);
            bool IsAlone(int column) => head.Count(other => other[column].StartsWith('#')) == 1;
            bool IsKind(int column) => row[column] == "Response" && below.Repeats(row, column) == 0 && !HasValues(row, below);
            var isHeading = isTags
                ? row.Columns.All(IsAlone) && 2 * row.Filled >= Math.Min(head[index].Filled, 4)
                : row.Cells.Contains(OpenAnswer) || (LeadingGaps(row, below) > 0 && row.Columns.Any(IsKind));
            if (isHeading && (count == 1 || !HasValues(head[index + 1], below)))
                return count;
        }

        return 0;
    }

    private static bool IsVouchedFor(SheetRow row, SheetRow names) => row.IsQuoted && !names.IsQuoted;

    private static bool HasValues(SheetRow row, TableShape below) => row.Columns.Any(column => below.Fits(row, column));

    // The identifiers and dates that every person starts with, and this row lacks.
    private static int LeadingGaps(SheetRow row, TableShape below) => Enumerable.Range(0, row.First).Count(below.IsAlwaysFilled);

    // "Start Date" under StartDate, beside the questions of the other columns.
    private static bool Echoes(SheetRow row, SheetRow names, TableShape below)
    {
        int[] echoes = [.. row.Columns.Where(column => Notation.Joined(row[column]) == Notation.Joined(names[column]))];
        return !row.IsCopyOf(names)
            && echoes.All(column => below.Repeats(row, column) == 0)
            && (echoes.Length > 1 || echoes.Any(column => below.Names(row, column)));
    }

    // A question's name stands over its first choice alone, and each choice's column holds that choice or nothing.
    private static bool NamesChoices(SheetRow row, SheetRow names, TableShape below)
    {
        bool IsChoice(int column) =>
            names[column] == ""
            && below.Repeats(row, column) > 0
            && below.Others(row, column).All(other => other == "" || other == row[column]);
        var gaps = LeadingGaps(row, below);
        return (gaps > 0 && row.Columns.Any(IsChoice))
            || (gaps > 1 && row.Columns.Any(column => names[column] == "" && below.Names(row, column)));
    }

    // Qualtrics: {"ImportId":"QID2"}.
    [GeneratedRegex("""^\{\s*["']ImportId["']\s*:""")]
    private static partial Regex ImportId();

    // The Humanitarian Exchange Language: #affected+f+children.
    [GeneratedRegex(@"^#[A-Za-z]\w*(\s*\+\s*[A-Za-z]\w*)*$")]
    private static partial Regex Hashtag();
}
