using System.Xml;
using LanguageExt;

namespace Epi.Host.Saving.Office;

/// <summary>One table of a workbook. Its header is in the first row, so that it reads as data, and its notes are beneath.</summary>
internal sealed record Worksheet(
    string Name,
    IReadOnlyList<string> Header,
    IReadOnlyList<Cell[]> Rows,
    IReadOnlyList<string> Notes
);

/// <summary>Tables as an Excel workbook. A cell is a number, a date or text, and never a formula.</summary>
internal static partial class Workbook
{
    public const int LongestText = 32_767;

    private const int MostRows = 1_048_576,
        MostColumns = 16_384,
        LongestName = 31;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    // One for each Look, in its order.
    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
          <numFmts>
            <numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/><numFmt numFmtId="165" formatCode="yyyy\-mm\-dd\ hh:mm:ss"/>
            <numFmt numFmtId="166" formatCode="0.0%"/>
          </numFmts>
          <fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
          <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
          <borders><border/><border><left/><right/><top/><bottom style="thin"/></border></borders>
          <cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
          <cellXfs>
            <xf numFmtId="0" xfId="0"/>
            <xf numFmtId="0" xfId="0" fontId="1" borderId="1" applyFont="1" applyBorder="1" quotePrefix="1"/>
            <xf numFmtId="164" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="165" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="166" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="1" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="0" xfId="0" quotePrefix="1"/>
          </cellXfs>
          <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
        </styleSheet>
        """;

    // Excel counts a 29 February 1900 that never was, so its earlier dates are a day out.
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    private enum Look
    {
        Plain,
        Header,
        Date,
        Time,
        Percent,
        Whole,

        // Stays text when it is edited, though it looks like a number or a formula.
        Quoted,
    }

    /// <summary>What writes the file, if each table fits on a sheet.</summary>
    public static Validation<Problem, Action<Stream>> Of(Worksheet[] sheets)
    {
        foreach (var sheet in sheets)
        {
            if (1 + sheet.Rows.Count + (sheet.Notes.Count > 0 ? 1 + sheet.Notes.Count : 0) > MostRows)
                return TooLarge($"{sheet.Rows.Count} rows, and a sheet of Excel holds {MostRows - 1}");
            if (sheet.Header.Count > MostColumns)
                return TooLarge($"{sheet.Header.Count} columns, and a sheet of Excel holds {MostColumns}");
        }

        return Checked.Ok<Action<Stream>>(file => Write(file, sheets));
    }

    public static Problem TooLarge(string what) =>
        Problems.TooLarge($"The table has {what}.", "Save it as .csv, which has no limit.");

    private static void Write(Stream file, Worksheet[] sheets)
    {
        PackagePart Part(Worksheet sheet, int i) =>
            PackagePart.Xml($"worksheets/sheet{i + 1}.xml", "worksheet", "spreadsheetml.worksheet", xml => Write(xml, sheet));
        PackagePart[] parts = [.. sheets.Select(Part)];
        var names = new List<string> { "History" };
        XElement Listed(PackagePart part, int i) =>
            new(
                XName.Get("sheet", Main),
                new XAttribute("name", NewName(sheets[i].Name, names)),
                new XAttribute("sheetId", i + 1),
                new XAttribute(XName.Get("id", Package.Relationships), part.Id)
            );
        var book = new XElement(
            XName.Get("workbook", Main),
            new XAttribute(XNamespace.Xmlns + "r", Package.Relationships),
            new XElement(XName.Get("sheets", Main), parts.Select(Listed))
        );
        Package.Write(
            file,
            "xl",
            PackagePart.Xml("workbook.xml", "officeDocument", "spreadsheetml.sheet.main", book.WriteTo),
            [.. parts, PackagePart.Xml("styles.xml", "styles", "spreadsheetml.styles", XElement.Parse(Styles).WriteTo)]
        );
    }

    // A name is short, has none of a few signs, and is neither another sheet's nor the one that Excel keeps for itself.
    private static string NewName(string title, List<string> taken)
    {
        var words = string.Join(
            ' ',
            Cells.Legal(title).Split([.. " []:*?/\\'"], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("Table")
        );
        string Numbered(int number)
        {
            var mark = number == 1 ? "" : $" ({number})";
            var cut = Cells.Wrap(words, LongestName - mark.Length)[0].TrimEnd(',');
            return Cells.Legal(cut[..Math.Min(cut.Length, LongestName - mark.Length)]) + mark;
        }

        taken.Add(
            Enumerable
                .Range(1, taken.Count + 1)
                .Select(Numbered)
                .First(name => !taken.Contains(name, StringComparer.OrdinalIgnoreCase))
        );
        return taken[^1];
    }

    private static void Write(XmlWriter xml, Worksheet sheet)
    {
        var head = sheet.Rows.Take(200).ToArray();
        XElement Width(string name, int i)
        {
            var letters = head.Select(row => row[i].Date is null ? Cells.Width(row[i].Text) : row[i].Text.Length + 3)
                .Append(Cells.Width(name))
                .Max();
            return new(
                XName.Get("col", Main),
                new XAttribute("min", i + 1),
                new XAttribute("max", i + 1),
                new XAttribute("width", Math.Clamp(letters + 2, 11, 60)),
                new XAttribute("customWidth", 1)
            );
        }

        xml.WriteStartElement("worksheet", Main);
        XElement
            .Parse(
                $"""<sheetViews xmlns="{Main}"><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>"""
            )
            .WriteTo(xml);
        if (sheet.Header.Count > 0)
            new XElement(XName.Get("cols", Main), sheet.Header.Select(Width)).WriteTo(xml);
        xml.WriteStartElement("sheetData", Main);
        string[] columns = [.. Enumerable.Range(0, sheet.Header.Count + 1).Select(Letters)];
        Cell[] header = [.. sheet.Header.Select(name => (Cell)name)];
        var notes = sheet.Notes.Select(Cell[] (note) => [note]);
        foreach (var (i, row) in sheet.Rows.Prepend(header).Concat(sheet.Notes.Count > 0 ? notes.Prepend([]) : []).Index())
        {
            Job.ThrowIfStopped();
            var number = Digits.Count(i + 1);
            xml.WriteStartElement("row", Main);
            xml.WriteAttributeString("r", number);
            for (var column = 0; column < row.Length; column++)
                Write(xml, columns[column] + number, row[column], isHeader: i == 0);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private static void Write(XmlWriter xml, string place, Cell cell, bool isHeader)
    {
        var (number, look) = Stored(cell);
        if (number is null && (cell.Text == "" || cell == Cell.Blank))
            return;
        xml.WriteStartElement("c", Main);
        xml.WriteAttributeString("r", place);
        if (isHeader || look != Look.Plain)
            xml.WriteAttributeString("s", Digits.Count((int)(isHeader ? Look.Header : look)));
        if (number is { } value)
        {
            xml.WriteElementString("v", Main, (value + 0.0).ToString("R", CultureInfo.InvariantCulture));
        }
        else
        {
            xml.WriteAttributeString("t", "inlineStr");
            xml.WriteStartElement("is", Main);
            xml.WriteStartElement("t", Main);
            xml.WriteAttributeString("xml", "space", null, "preserve");
            var text = cell.Text.Length > LongestText ? cell.Text[..(LongestText - 1)] + "…" : cell.Text;
            xml.WriteString(
                NeedsEscape().Replace(text, found => string.Create(CultureInfo.InvariantCulture, $"_x{(int)found.Value[0]:X4}_"))
            );
            xml.WriteEndElement();
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    // Left to itself, Excel shows a whole number of 12 digits as 1.2E+11.
    private static (double? Number, Look Look) Stored(Cell cell) =>
        cell switch
        {
            { Date: { } date } when date >= FirstDate => (
                (date - FirstDate).TotalDays + 61,
                cell.Text.Contains(':') ? Look.Time : Look.Date
            ),
            { First: { } x } when double.IsFinite(x) && cell.Text.EndsWith('%') => (x, Look.Percent),
            { First: { } x } when double.IsFinite(x) => (
                x,
                double.IsInteger(x) && Math.Abs(x) is >= 1e9 and < 1e15 ? Look.Whole : Look.Plain
            ),
            _ => (null, cell.Text is [var first, ..] && char.IsLetter(first) ? Look.Plain : Look.Quoted),
        };

    // What XML cannot hold is written as _x001B_, and so is the start of any text that looks like that.
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex NeedsEscape();
}
