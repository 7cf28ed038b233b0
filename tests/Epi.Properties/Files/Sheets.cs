using System.IO.Compression;
using LanguageExt;

namespace Epi.Properties.Files;

/// <summary>Small .xlsx files, with the XML that other programs write.</summary>
internal static class Sheets
{
    private const string Transitional = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /// <summary>A row from column A. A cell is a number, a text, or its own XML after the address, which starts with a space.</summary>
    public static string Row(int number, params object?[] cells)
    {
        static string Rest(object? cell) =>
            cell switch
            {
                null => "/>",
                string xml when xml.StartsWith(' ') => $"{xml}</c>",
                string text => $" t='inlineStr'><is><t>{text}</t></is></c>",
                _ => FormattableString.Invariant($"><v>{cell}</v></c>"),
            };
        return $"<row r='{number}'>{string.Concat(cells.Select((cell, i) => $"<c r='{(char)('A' + i)}{number}'{Rest(cell)}"))}</row>";
    }

    /// <summary>Styles 1 to 3 are a date, a time, and a date and time in UTC.</summary>
    public static Validation<Problem, LineList> Read(
        string rows,
        string merges = "",
        string settings = "",
        bool strict = false,
        char slash = '/'
    )
    {
        var main = strict ? "http://purl.oclc.org/ooxml/spreadsheetml/main" : Transitional;
        var links = strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Links(params (string Kind, string Target)[] all) =>
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(
                all.Select(link => $"<Relationship Id='{link.Kind}' Type='{links}/{link.Kind}' Target='{link.Target}'/>")
            )
            + "</Relationships>";
        var parts = new Dictionary<string, string>
        {
            ["_rels/.rels"] = Links(("officeDocument", "xl/workbook.xml")),
            ["xl/_rels/workbook.xml.rels"] = Links(("worksheet", "sheet.xml"), ("styles", "styles.xml")),
            ["xl/workbook.xml"] =
                $"<workbook xmlns='{main}' xmlns:r='{links}'>{settings}"
                + "<sheets><sheet name='S' sheetId='1' r:id='worksheet'/></sheets></workbook>",
            ["xl/styles.xml"] =
                $"<styleSheet xmlns='{main}'><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd HH:mm:ss UTC'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='20'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            ["xl/sheet.xml"] = $"<worksheet xmlns='{main}'><sheetData>{rows}</sheetData>{merges}</worksheet>",
        };
        return Sample.Read(Zipped(parts.ToDictionary(part => part.Key.Replace('/', slash), part => part.Value)));
    }

    public static byte[] Zipped(Dictionary<string, string> parts)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
