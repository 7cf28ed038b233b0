using System.IO.Compression;
using System.Xml;

namespace Epi.Host.Files;

/// <summary>The parts of an .xlsx or .xlsb file, which is a zip archive.</summary>
internal sealed class WorkbookArchive : IDisposable
{
    private readonly ZipArchive archive;
    private readonly ZipArchiveEntry workbook;

    /// <summary>Refuses an archive that is too large, or is no workbook.</summary>
    public WorkbookArchive(Stream stored, string name)
    {
        // The sizes are those that the archive states, and no entry is unpacked beyond its own.
        archive = new(stored, ZipArchiveMode.Read);
        if (archive.Entries.Sum(entry => (double)entry.Length) > FileLimits.UnpackedWorkbookBytes)
            throw new UnreadableException(
                $"{name} would unpack to more than 2 GB.",
                "Save the sheet as CSV, which can be of any size."
            );
        if (Mentions("mimetype", "opendocument.spreadsheet"u8))
            throw new UnreadableException(
                $"{name} is an OpenDocument spreadsheet (.ods), which Epi does not read.",
                "Open it in LibreOffice or Excel, and save it as .xlsx or CSV."
            );
        workbook = archive.Entries.FirstOrDefault(entry =>
            Path.GetFileName(PathOf(entry)).ToUpperInvariant() is "WORKBOOK.XML" or "WORKBOOK.BIN"
        )
            ?? throw new UnreadableException(
                $"{name} is a zip archive or a document, but not an Excel workbook.",
                "Unpack it, or open it in a spreadsheet and save it as .xlsx or CSV."
            );
    }

    public bool IsFromLibreOffice => Mentions("docProps/app.xml", "LibreOffice"u8);

    /// <summary>Whether its sheets are XML, which <see cref="Survey"/> needs.</summary>
    public bool IsXml => workbook.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    public static XmlReader Xml(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new() { CloseInput = true, CheckCharacters = false });

    public SheetSurvey Survey(int sheet)
    {
        var name = Path.GetFileName(PathOf(workbook));
        var folder = PathOf(workbook)[..^name.Length];
        var book = Elements(workbook);
        var id = book["sheet"].ElementAt(sheet).Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        var link = Elements(Part($"{folder}_rels/{name}.rels"))["Relationship"].First(each => each.Attribute("Id")?.Value == id);
        var path = new Uri(new Uri($"file:///{folder}"), link.Attribute("Target")?.Value).AbsolutePath;
        var awaitsCalculation = book["calcPr"].Any(settings => settings.Attribute("fullCalcOnLoad")?.Value is "1" or "true");
        return new(Part(Uri.UnescapeDataString(path).TrimStart('/')), awaitsCalculation);
    }

    public void Dispose() => archive.Dispose();

    private static ILookup<string, XElement> Elements(ZipArchiveEntry part)
    {
        using var xml = Xml(part);
        return XDocument.Load(xml).Descendants().ToLookup(element => element.Name.LocalName);
    }

    // Some programs on Windows put backslashes between the folders.
    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private ZipArchiveEntry? Find(string path) =>
        archive.Entries.FirstOrDefault(entry => PathOf(entry).Equals(path, StringComparison.OrdinalIgnoreCase));

    private ZipArchiveEntry Part(string path) => Find(path) ?? throw new InvalidDataException($"It has no part {path}.");

    private bool Mentions(string part, ReadOnlySpan<byte> text)
    {
        using var contents = Find(part)?.Open() ?? Stream.Null;
        var start = new byte[4096];
        return start.AsSpan(0, contents.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)).IndexOf(text) >= 0;
    }
}
