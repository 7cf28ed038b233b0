namespace Epi.Host.Files;

/// <summary>
/// Tells the rows under the header that are not people. In doubt a row stays a person: then its words are a problem in
/// any column of numbers or answers, and its blanks are left out and counted.
/// </summary>
internal sealed class Margins(Header header)
{
    private const int LongestFoot = 40;
    private const string Units =
        " KG G MG CM M MM ML L YEARS YEAR YRS MONTHS WEEKS DAYS HOURS MIN MMHG YYYY-MM-DD "
        + "ΕΤΗ ANS JAHRE ANOS ANNI UNIT UNITS ";

    private readonly TableShape shape = header.Shape;

    /// <summary>What a row is if it is not a person, as far as the row itself shows.</summary>
    public string? Anywhere(SheetRow row)
    {
        var label = row[row.First];
        if (row.Number == header.Below[0].Number && IsUnits(row))
            return "units";
        if (Notation.Same(label, header.Row[row.First]) && IsHeader(row))
            return "repeated header";
        if (row.Kind(row.First) != CellKind.Text)
            return null;
        if (label.Length > 2 && Array.TrueForAll(row.Cells, cell => cell.All("-=_:+`~ ".Contains)))
            return "rule";
        if (shape.IsTyped(row.First) && Totals.Label(label) is not null && !HasFacts(row))
            return "totals";
        if (row.Filled > 1 || header.Fields.Length == 1 || row.First > header.Fields[0])
            return null;
        return
            (shape.Usual(row.First) == CellKind.Number && header.Fields.Length > 2)
            || Totals.Label(label) == true
            || (IsNote(label) && shape.Repeats(row, row.First) == 0)
            ? "note"
            : null;
    }

    /// <summary>
    /// The same for each of the last rows of a table, which are all of them if it is <paramref name="whole"/>.
    /// </summary>
    public string?[] AtEnd(List<SheetRow> rows, bool whole)
    {
        var reasons = new string?[rows.Count];
        for (var i = 0; i < rows.Count; i++)
            reasons[i] = Anywhere(rows[i]);
        for (var i = rows.Count - 1; i >= Math.Max(whole ? 1 : 0, rows.Count - LongestFoot); i--)
            if ((reasons[i] ??= AtFoot(rows, i, reasons, whole)) is null)
                break;
        if (whole)
            MarkSubtotals(rows, reasons);
        return reasons;
    }

    private static bool IsMarked(string text) =>
        text.Any(char.IsLetter)
        && text.Contains(' ')
        && (
            text[0] is '*' or '†' or '‡' or '#' or '(' or '©' or '¹' or '²' or '/' or '-'
            || (
                text.IndexOf(':') is > 1 and var colon && char.IsLetter(text[colon - 1])
                || text.Contains(" : ", StringComparison.Ordinal)
            )
        );

    private static bool IsNote(string text) => IsMarked(text) || text[0] is '*' or '†' || text.Count(c => c == ' ') >= 3;

    // Where "total" is a real level, as of a kind of surgery, its rows are not all the sums of those above them.
    private static void MarkSubtotals(List<SheetRow> rows, string?[] reasons)
    {
        var (found, group) = (new List<int>(), new List<SheetRow>());
        for (var i = 0; i < rows.Count; i++)
        {
            if (reasons[i] is not null)
                continue;
            if (Totals.LabelIn(rows[i]) < 0)
                group.Add(rows[i]);
            else if (!Totals.AreSums(rows[i], group, part: false))
                return;
            else
                (found, group) = ([.. found, i], []);
        }

        foreach (var i in found)
            reasons[i] = "totals";
    }

    private string? AtFoot(List<SheetRow> rows, int index, string?[] reasons, bool whole)
    {
        var row = rows[index];
        if (HasFacts(row))
            return null;
        List<SheetRow> People() => [.. rows.Take(index).Where((other, i) => reasons[i] is null && Totals.LabelIn(other) < 0)];
        var hasGap = Array.Exists(header.Fields, column => row[column] == "" && shape.IsAlwaysFilled(column));
        if (Totals.LabelIn(row) is >= 0 and var at)
        {
            var once = !rows.Take(index).Any(other => Notation.Same(other[at], row[at])) && shape.Repeats(row, at) == 0;
            if ((once && (Totals.Label(row[at]) == true || hasGap)) || Totals.AreSums(row, People(), !whole))
                return "totals";
        }

        if (row.Kind(row.First) != CellKind.Text)
            return hasGap && row.Count(CellKind.Text) == 0 && index > 2 && Totals.AreSums(row, People(), !whole)
                ? "totals"
                : null;

        var (label, typed, width) = (row[row.First], shape.IsTyped(row.First), header.Fields.Length);
        var sparse = width > 2 && row.Filled <= Math.Max(2, width / 2);
        var isNote =
            (IsMarked(label) && (typed || row.Count(CellKind.Number) == 0 || sparse))
            || (
                IsNote(label)
                && width > 1
                && (typed ? row.Count(CellKind.Number) == 0 || sparse : row.Cells.Length < shape.Length && sparse)
            )
            || (
                IsBelowGap(rows, index)
                && width > 1
                && (
                    (row.Filled == 1 && label.Contains(' '))
                    || (sparse && (shape.Usual(row.First) is CellKind.Number or CellKind.Date || label.EndsWith(':')))
                )
            );
        return isNote ? "note" : null;
    }

    private static bool IsBelowGap(List<SheetRow> rows, int index)
    {
        for (var i = index; i > 0 && rows[i].Kind(rows[i].First) == CellKind.Text && index - i < LongestFoot; i--)
            if (rows[i].Number > rows[i - 1].Number + 1 || Totals.LabelIn(rows[i - 1]) >= 0)
                return true;
        return false;
    }

    /// <summary>Whether the row has what only a person has: an answer, a date or a level, in a column of those.</summary>
    private bool HasFacts(SheetRow row)
    {
        for (var column = row.First; column < row.Extent; column++)
        {
            if (
                row.Kind(column) == shape.Usual(column)
                && row.Kind(column) switch
                {
                    CellKind.Answer or CellKind.Date => true,
                    CellKind.Text => shape.Repeats(row, column) > 1 && Totals.Label(row[column]) is null,
                    _ => false,
                }
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool IsHeader(SheetRow row) =>
        Array.TrueForAll(header.Fields, column => Notation.Same(row[column], header.Row[column]))
        && Array.Exists(header.Fields, column =>
            row.Kind(column) == CellKind.Text && (shape.IsTyped(column) || header.Fields.Length > 1)
        );

    private bool IsUnits(SheetRow row)
    {
        if (row.Count(CellKind.Number) > 0 || HasFacts(row))
            return false;
        var typed = Array.FindAll(header.Fields, shape.IsTyped);
        var labels = typed.Where(column => row.Kind(column) == CellKind.Text).Select(column => row[column]).ToArray();
        return (labels.Length > 2 && labels.Distinct().Count() == typed.Length)
            || (labels.Length == row.Filled && labels.All(label => label is "-" or "–" or "—"))
            || labels.Any(label =>
                label is ['(' or '[', _, .., ')' or ']'] or "%" or "°C"
                || (label.Contains('/') && char.IsLetter(label[0]))
                || Units.Contains($" {Notation.Folded(label)} ", StringComparison.Ordinal)
            );
    }
}
