namespace Epi.Host.Files;

/// <summary>
/// Tells the rows under the header that are not people. That takes proof: in doubt a row stays a person, and
/// <see cref="Gatherer"/> warns of it.
/// </summary>
internal sealed class Margins(Header header)
{
    private const int LongestFoot = 40;

    private readonly TableShape shape = header.Shape;
    private readonly int width = header.Fields.Length;

    /// <summary>Whether a cell could get a full row set aside or doubted, in some table.</summary>
    public static bool IsSuspect(string cell) =>
        Totals.Label(cell) != TotalsLabel.None
        || Wording.NoteMark(cell) is not null
        || Wording.IsLine(cell)
        || cell.AsSpan().ContainsAny('\r', '\n');

    /// <summary>The same for a row with no such cell, by its first cell and how many of its cells are filled.</summary>
    public static bool IsSuspect(string first, int filled, int width) =>
        first == "" || ((IsSparse(filled, width) || first.AsSpan().Count(' ') >= 3) && Wording.IsWords(first));

    private static bool IsSparse(int filled, int width) => filled < width && filled <= Math.Max(2, width / 2);

    /// <summary>What a row is if it is not a person, as far as the row itself shows.</summary>
    public string? Anywhere(SheetRow row)
    {
        if (header.Headings is [.., var last] && row.Number <= last.Number)
            return "heading";
        if (row.Filled == 0 || header.Vouches(row))
            return null;
        if (IsHeader(row))
            return "repeated header";
        if (IsRule(row))
            return "rule";
        if (row.Kind(row.First) != CellKind.Text)
            return null;
        if (IsFirst(row) && IsUnits(row))
            return "units";
        if (IsLabeledTotals(row) || IsNotedAsTotals(row))
            return "totals";
        return row.Filled == 1 && IsHeading(row) ? "note" : null;
    }

    /// <summary>The same for each of the last rows of a table, which are all of them if it is <paramref name="whole"/>.</summary>
    public string?[] AtEnd(List<SheetRow> rows, bool whole)
    {
        if (StartOfFooter(rows) is > 0 and var start)
            return [.. AtEnd(rows[..start], whole), .. rows[start..].Select(row => Wording.IsLine(row.Text) ? "rule" : "note")];

        var reasons = rows.ConvertAll(Anywhere).ToArray();
        if (whole)
            MarkSubtotals(rows, reasons);

        var isScattered = false;
        for (var i = rows.Count - 1; i >= Math.Max(whole ? 1 : 0, rows.Count - LongestFoot) && !header.Vouches(rows[i]); i--)
        {
            isScattered |= IsScattered(rows[i]);
            if (reasons[i] is null && IsLastTotals(rows, i, reasons, whole))
                reasons[i] = "totals";
            if (reasons[i] is null && (IsFootnote(rows, i) || (isScattered && HasOnlyWords(rows[i]))))
                reasons[i] = "note";
            if (reasons[i] is null)
                break;
        }

        // Published tables often start with their totals.
        if (
            whole
            && rows is [var top, _, ..]
            && reasons[0] is null
            && !header.Vouches(top)
            && StartsWithTotal(top)
            && !shape.HasFacts(top)
        )
        {
            var people = rows.Where((_, i) => i > 0 && reasons[i] is null).ToList();
            if (!people.Exists(StartsWithTotal) && TotalRows.AreSums(top, people, part: false))
                reasons[0] = "totals";
        }

        return reasons;
    }

    /// <summary>Whether a row that was kept has a label of totals that may be meant so.</summary>
    public bool MayBeTotals(SheetRow row)
    {
        var at = TotalRows.LabelIn(row);
        if (at < 0 || row.Count(CellKind.Date) > 0)
            return false;
        if (Totals.Label(row[at]) == TotalsLabel.Plain)
            return shape.Repeats(row, at) == 0 || !shape.HasFacts(row);
        var numbers = row.Columns.Where(column => row.Kind(column) == CellKind.Number).ToArray();
        bool IsNearSum(int column) => Numeral.Of(row[column]).Value >= 0.9 * shape.Numbers(column, except: row).Sum();
        return at == row.First && !shape.HasFacts(row) && (shape.IsTyped(at) || (numbers is not [] && numbers.All(IsNearSum)));
    }

    /// <summary>Whether a row that was kept has words where the others have values.</summary>
    public bool MayBeNote(SheetRow row)
    {
        if (row.Filled > 0 && IsFirst(row) && Subheadings.MayBe(row, shape))
            return true;
        if (row.Kind(row.First) != CellKind.Text || !Wording.IsWords(row[row.First]) || shape.HasFacts(row))
            return false;
        return shape.IsSerial(row.First)
            || NamesAll(row)
            || (HasOnlyWords(row) && (IsSentence(row) || header.Fields.Count(column => IsGap(row, column)) >= 2));
    }

    private bool IsFirst(SheetRow row) => header.Below is [var first, ..] && row.Number == first.Number;

    // A line is drawn under the table, and from there to the end there is only running text in the first column.
    private int StartOfFooter(List<SheetRow> rows)
    {
        var lone = rows.FindLastIndex(row => row.Filled != 1 || row.First > header.Fields[0] || header.Vouches(row)) + 1;
        var start = width > 1 ? rows.FindIndex(lone, row => Wording.IsLine(row.Text)) : -1;
        return start > 0 && rows[start..].Exists(row => Wording.IsWords(row.Text) && Wording.WordCount(row.Text) > 2)
            ? start
            : -1;
    }

    // CDC WONDER's first column is for notes, and holds nothing but this word. Its sums include the rows that it suppresses.
    private bool IsNotedAsTotals(SheetRow row) =>
        row.First == 0
        && StartsWithTotal(row)
        && Wording.NoteMark($"{header.Row[0]}:") is not null
        && shape.Others(row, 0).All(other => other == "" || other == row[0]);

    // "exposed, case" may name the columns and be a person too.
    private bool IsHeader(SheetRow row) =>
        row.IsCopyOf(header.Row)
        && row.Columns.Any(column =>
            row.Kind(column) == CellKind.Text && (shape.IsTyped(column) || width > 1) && shape.Repeats(row, column) == 0
        );

    // Dashes that other rows have too are their mark for no value, and among other signs they are a grade.
    private bool IsRule(SheetRow row) =>
        row.Columns.All(column => Wording.IsLine(row[column]) && shape.Repeats(row, column) == 0)
        && !shape.Others(row, row.First).Any(other => other.Contains('+') && Wording.IsGrade(other))
        && (IsFirst(row) || row.Cells.Length < shape.Length || row[row.First].Length > 3);

    // Units, or a second line of names such as a form's questions. A person's own code or name would come first.
    private bool IsUnits(SheetRow row)
    {
        if (row.Columns.Any(column => shape.Fits(row, column)) || shape.HasFacts(row))
            return false;
        var isOnlyDashes = row.Columns.All(column => row[column] is "-" or "–" or "—" && shape.Repeats(row, column) == 0);
        if (isOnlyDashes && IsGap(row, header.Fields[0]))
            return true;
        if (!shape.IsTyped(row.First) && !Wording.IsUnit(row[row.First]))
            return false;
        var typed = Array.FindAll(header.Fields, shape.IsTyped);
        bool HasUnit(int column) =>
            Wording.IsUnit(row[column])
            && shape.Repeats(row, column) == 0
            && (row[column].Length > 1 || shape.Usual(column) == CellKind.Number);
        return typed.Any(HasUnit) || (typed.Length > 2 && NamesAll(row) && row.Cells.Any(cell => Wording.WordCount(cell) > 2));
    }

    // A first column of row numbers often has no name.
    private bool NamesAll(SheetRow row)
    {
        var typed = Array.FindAll(header.Fields, column => shape.IsTyped(column) && (column > 0 || row[column] != ""));
        return typed.Length > 1
            && typed.All(column => shape.Names(row, column))
            && typed.DistinctBy(column => row[column]).Count() == typed.Length;
    }

    // "Total" where a number or a date belongs, in a row that cannot be anybody's.
    private bool IsLabeledTotals(SheetRow row)
    {
        var label = shape.IsTyped(row.First) ? Totals.Label(row[row.First]) : TotalsLabel.None;
        if (label == TotalsLabel.None || shape.HasFacts(row))
            return false;
        var takesNoWords = shape.IsSerial(row.First) || shape.Usual(row.First) == CellKind.Date;
        return label == TotalsLabel.Plain ? takesNoWords || !IsComplete(row) : takesNoWords && !IsComplete(row);
    }

    private bool IsComplete(SheetRow row) =>
        header.Fields.All(column =>
            column == row.First || !shape.IsAlwaysFilled(column) || row.Kind(column) == shape.Usual(column)
        );

    private bool IsGap(SheetRow row, int column) => row[column] == "" && shape.IsAlwaysFilled(column);

    // A lone cell: marked as a note, or words that cannot be a value of its column.
    private bool IsHeading(SheetRow row)
    {
        if (width == 1 || row.First > header.Fields[0] || shape.Repeats(row, row.First) > 0)
            return false;
        var isOutOfPlace = shape.IsTyped(row.First) && (IsBare(row) || shape.IsSerial(row.First) || IsSentence(row));
        return IsMarked(row) || (isOutOfPlace && Wording.IsWords(row[row.First]));
    }

    // A line with no separator.
    private bool IsBare(SheetRow row) => row.Cells.Length == 1 && shape.Length > 1;

    // No other row starts with that mark.
    private bool IsMarked(SheetRow row) =>
        Wording.NoteMark(row[row.First]) is { } mark
        && !shape.Others(row, row.First).Any(other => Wording.NoteMark(other) == mark);

    // Far longer than anything else in its column.
    private bool IsSentence(SheetRow row) =>
        Wording.IsWords(row[row.First])
        && shape.Others(row, row.First).All(other => Wording.WordCount(other) + 4 <= Wording.WordCount(row[row.First]));

    private bool HasOnlyWords(SheetRow row) =>
        2 * row.Filled <= width
        && row.Columns.All(column => row.Kind(column) == CellKind.Text && Wording.IsWords(row[column]))
        && !shape.HasFacts(row);

    // Words that stray over the columns of values, with nothing in the first. The rows of words above them go with them.
    private bool IsScattered(SheetRow row) => IsGap(row, header.Fields[0]) && HasOnlyWords(row) && row.Columns.Any(shape.IsTyped);

    private bool IsFootnote(List<SheetRow> rows, int index)
    {
        var row = rows[index];
        if (row.Kind(row.First) != CellKind.Text || shape.HasFacts(row))
            return false;
        var (label, isTyped) = (row[row.First], shape.IsTyped(row.First));
        var isSparse = IsSparse(row.Filled, width);
        var hasNumber = row.Columns.Any(column => shape.Fits(row, column));
        if (IsMarked(row) && (isTyped || isSparse || (char.IsLetter(label[0]) && !hasNumber)))
            return true;
        if (row.Filled == 1 && StartsWithTotal(row) && label.Any(char.IsDigit))
            return true;
        if (width == 1 || !Wording.IsWords(label))
            return false;
        if (IsSentence(row) && (IsBare(row) || (isTyped && (isSparse || !hasNumber))))
            return true;

        // A summary such as "Ill, 2" is known by its colon, or by the totals that it follows.
        var isSummary = label.EndsWith(':') || rows[Math.Max(0, index - LongestFoot)..index].Exists(StartsWithTotal);
        var isOutOfPlace = shape.Usual(row.First) is CellKind.Number or CellKind.Date || label.EndsWith(':') || IsSentence(row);
        return isSparse && isOutOfPlace && (!hasNumber || isSummary) && IsSetApart(rows, index);
    }

    private static bool StartsWithTotal(SheetRow row) => Totals.Label(row[row.First]) == TotalsLabel.Plain;

    // Below a blank row or the totals, with only rows that start with words between.
    private static bool IsSetApart(List<SheetRow> rows, int index)
    {
        for (var i = index; i > 0 && rows[i].Kind(rows[i].First) == CellKind.Text && index - i < LongestFoot; i--)
        {
            if (rows[i].Number > rows[i - 1].Number + 1 || StartsWithTotal(rows[i - 1]))
                return true;
        }

        return false;
    }

    // The sums of all the people above, under a label or in a row that has nothing else.
    private bool IsLastTotals(List<SheetRow> rows, int index, string?[] reasons, bool whole)
    {
        var row = rows[index];
        var at = TotalRows.LabelIn(row);
        var isUnlabeled = index > 2 && row.Count(CellKind.Number) == row.Filled && IsGap(row, header.Fields[0]);
        if (at < 0 && !isUnlabeled)
            return false;
        List<SheetRow> people = [.. rows.Take(index).Where((_, i) => reasons[i] is null)];
        var isLevel = at >= 0 && people.Exists(other => Notation.Same(other[at], row[at]));
        return !isLevel && !shape.HasFacts(row) && TotalRows.AreSums(row, people, part: !whole);
    }

    // Where "total" is a real level, as of a kind of surgery, its rows are not all the sums of those above them.
    private void MarkSubtotals(List<SheetRow> rows, string?[] reasons)
    {
        var (found, all, group) = (new List<int>(), new List<SheetRow>(), new List<SheetRow>());
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            var at = header.Vouches(row) ? -1 : TotalRows.LabelIn(row);
            if (reasons[i] is not null)
            {
                group.Clear();
            }
            else if (
                at >= 0
                && !HasOwnValues(row)
                && (TotalRows.AreSums(row, group, part: false) || TotalRows.AreSums(row, all, part: false))
            )
            {
                found.Add(i);
                group.Clear();
            }
            else
            {
                group.Add(row);
                all.Add(row);
            }
        }

        bool IsLevel(SheetRow row, int at) => all.Exists(other => Notation.Same(other[at], row[at]));
        foreach (var i in found.Where(i => !IsLevel(rows[i], TotalRows.LabelIn(rows[i]))))
            reasons[i] = "totals";
    }

    // An answer or a date after the label. One before it may name the group.
    private bool HasOwnValues(SheetRow row) =>
        row.Columns.Any(column =>
            column > TotalRows.LabelIn(row) && shape.Fits(row, column) && row.Kind(column) != CellKind.Number
        );
}
