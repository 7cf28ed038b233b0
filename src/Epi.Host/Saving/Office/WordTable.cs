using static Epi.Host.Saving.Office.WordText;

namespace Epi.Host.Saving.Office;

/// <summary>A table as journals set one: rules above, below and under the header, and no others. Lengths are in 1/20 point.</summary>
internal sealed class WordTable
{
    private const int Margins = 160,
        Indent = 200,
        LongestWord = 22,
        UsualPoints = 10,
        SmallPoints = 8;

    private readonly Grid grid;

    // For each column, in letters: what it needs to wrap nothing, and what it cannot do with less than.
    private readonly int[] wanted,
        least;

    private WordTable(Grid grid)
    {
        this.grid = grid;
        var texts = grid.Columns.Select((_, i) => grid.Rows.Select(row => row[i].Text).ToArray()).ToArray();
        int Room(int i) => FollowsNumbers(i) ? 3 : 1;
        int Least(GridColumn column, int i)
        {
            var word = Room(i) + Cells.Widest(texts[i].Append(column.Name).SelectMany(text => text.Split(' ')));
            return Math.Min(LongestWord, column.Numeric ? Math.Max(word, Cells.Widest(texts[i])) : word);
        }
        int Wanted(GridColumn column, int i)
        {
            var ownGroup = grid.Columns.Count(other => other.Group == column.Group) == 1 ? column.Group : "";
            return Math.Max(Least(column, i), Room(i) + Cells.Widest([.. texts[i], column.Title, ownGroup]));
        }

        (least, wanted) = ([.. grid.Columns.Select(Least)], [.. grid.Columns.Select(Wanted)]);
    }

    /// <summary>One table, in smaller type if need be; or, if it is still too wide, several that each repeat the first column.</summary>
    public static IEnumerable<XElement> Of(Grid grid, int page)
    {
        if (grid.Columns.Count == 0)
            yield break;
        var table = new WordTable(grid);
        var points = Widths(table.least, UsualPoints).Sum() <= page ? UsualPoints : SmallPoints;
        var (narrowest, next) = (Widths(table.least, points), 1);
        do
        {
            List<int> shown = [0];
            while (next < narrowest.Length && (shown.Count == 1 || shown.Sum(i => narrowest[i]) + narrowest[next] <= page))
                shown.Add(next++);
            yield return table.Part([.. shown], points, page);

            // Word joins two tables that touch.
            yield return Gap(next < narrowest.Length ? 240 : 60);
        } while (next < narrowest.Length);
    }

    // A digit is half as wide as the type is high.
    private static int[] Widths(int[] letters, int points) => Array.ConvertAll(letters, count => (count * points * 10) + Margins);

    private static XElement Rule(string side, int eighths) =>
        Tag(side, Attribute("val", "single"), Attribute("sz", eighths), Attribute("color", "000000"));

    private static XElement Length(string name, int length) => Tag(name, Attribute("w", length), Attribute("type", "dxa"));

    // Words set to the left would touch numbers set to the right.
    private bool FollowsNumbers(int column) => column > 0 && !grid.Columns[column].Numeric && grid.Columns[column - 1].Numeric;

    private XElement Part(int[] shown, int points, int page)
    {
        var (low, high) = (Widths([.. shown.Select(i => least[i])], points), Widths([.. shown.Select(i => wanted[i])], points));
        var share = Math.Clamp((page - low.Sum()) / Math.Max(1.0, high.Sum() - low.Sum()), 0, 1);
        var air = Math.Clamp((page - high.Sum()) / shown.Length, 0, 300);
        int[] widths = [.. low.Zip(high, (from, to) => from + (int)(share * (to - from)) + air)];

        XElement Cell(
            string text,
            int place,
            int span = 1,
            string? align = null,
            bool isHeader = false,
            bool isRuled = false,
            bool staysWithNext = true
        ) =>
            Tag(
                "tc",
                Tag(
                    "tcPr",
                    Length("tcW", widths[place..(place + span)].Sum()),
                    span > 1 ? Set("gridSpan", span) : null,
                    isRuled ? Tag("tcBorders", Rule("bottom", 4)) : null,
                    isHeader ? Set("vAlign", "bottom") : null
                ),
                Paragraph(
                    "TableText",
                    Run(text.TrimStart(' '), isHeader ? Tag("b") : null, points == UsualPoints ? null : Set("sz", 2 * points)),
                    staysWithNext ? Tag("keepNext") : null,
                    text.StartsWith("  ", StringComparison.Ordinal) || FollowsNumbers(shown[place])
                        ? Tag("ind", Attribute("left", Indent))
                        : null,
                    Set("jc", align ?? (grid.Columns[shown[place]].Numeric ? "right" : "left"))
                )
            );

        static XElement Row(IEnumerable<XElement> cells, bool isHeader) =>
            Tag("tr", Tag("trPr", Tag("cantSplit"), isHeader ? Tag("tblHeader") : null), cells);

        var columns = Array.ConvertAll(shown, i => grid.Columns[i]);
        XElement Title((string Group, int Start, int Span) run)
        {
            var isWide = run.Span > 1;
            return Cell(
                run.Group,
                run.Start,
                run.Span,
                isWide ? "center" : null,
                isHeader: true,
                isRuled: isWide && run.Group != ""
            );
        }
        var groups = GridColumn.Runs(columns).Select(Title);

        // A table that fits on a page is kept on one.
        var isShort = grid.Rows.Count <= 30;
        return Tag(
            "tbl",
            Tag(
                "tblPr",
                Length("tblW", widths.Sum()),
                Tag("tblBorders", Rule("top", 8), Rule("bottom", 8)),
                Tag("tblLayout", Attribute("type", "fixed")),
                Tag("tblCellMar", Length("left", Margins / 2), Length("right", Margins / 2))
            ),
            Tag("tblGrid", widths.Select(width => Tag("gridCol", Attribute("w", width)))),
            columns.Any(column => column.Group != "") ? Row(groups, isHeader: true) : null,
            Row(columns.Select((column, place) => Cell(column.Title, place, isHeader: true, isRuled: true)), isHeader: true),
            grid.Rows.Select(row =>
                Row(shown.Select((i, place) => Cell(row[i].Text, place, staysWithNext: isShort)), isHeader: false)
            )
        );
    }
}
