using System.IO.Compression;
using System.Xml;

namespace Epi.Host.Saving.Office;

/// <summary>One file inside a document or a workbook.</summary>
/// <param name="Name">Its path from the main part's folder.</param>
/// <param name="Role">What it is to the main part, such as "styles" or "image".</param>
/// <param name="Type">Its content type.</param>
/// <param name="Write">Writes its bytes.</param>
internal sealed record PackagePart(string Name, string Role, string Type, Action<Stream> Write)
{
    /// <summary>What the main part refers to it by.</summary>
    public string Id => string.Concat(Name.Where(char.IsAsciiLetterOrDigit));

    /// <summary>A part of XML, whose type is such as "wordprocessingml.styles".</summary>
    public static PackagePart Xml(string name, string role, string type, Action<XmlWriter> write) =>
        new(name, role, $"application/vnd.openxmlformats-officedocument.{type}+xml", stream => Package.WriteXml(stream, write));
}

/// <summary>
/// The zip archive that a .docx or .xlsx file is. Epi writes the few parts itself: the Open XML SDK is several megabytes for
/// a browser to fetch, and SpreadCheetah can only be awaited, which Save cannot do. The tests validate them with the SDK.
/// </summary>
internal static class Package
{
    public const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Types = "http://schemas.openxmlformats.org/package/2006/content-types",
        Links = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static void Write(Stream file, string folder, PackagePart main, IReadOnlyList<PackagePart> others)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        void Add(string path, Action<Stream> write)
        {
            // With no time in it, the same results give the same bytes.
            var entry = zip.CreateEntry(path);
            entry.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var stream = entry.Open();
            write(stream);
        }

        void AddXml(string path, XElement root) => Add(path, stream => WriteXml(stream, root.WriteTo));
        static XElement Link(PackagePart part, string target) =>
            new(
                Links + "Relationship",
                new XAttribute("Id", part.Id),
                new XAttribute("Type", $"{Relationships}/{part.Role}"),
                new XAttribute("Target", target)
            );

        PackagePart[] all = [main, .. others];
        AddXml(
            "[Content_Types].xml",
            new(
                Types + "Types",
                new XElement(
                    Types + "Default",
                    new XAttribute("Extension", "rels"),
                    new XAttribute("ContentType", "application/vnd.openxmlformats-package.relationships+xml")
                ),
                new XElement(
                    Types + "Default",
                    new XAttribute("Extension", "xml"),
                    new XAttribute("ContentType", "application/xml")
                ),
                all.Select(part => new XElement(
                    Types + "Override",
                    new XAttribute("PartName", $"/{folder}/{part.Name}"),
                    new XAttribute("ContentType", part.Type)
                ))
            )
        );
        AddXml("_rels/.rels", new(Links + "Relationships", Link(main, $"{folder}/{main.Name}")));
        AddXml($"{folder}/_rels/{main.Name}.rels", new(Links + "Relationships", others.Select(part => Link(part, part.Name))));
        foreach (var part in all)
            Add($"{folder}/{part.Name}", part.Write);
    }

    public static void WriteXml(Stream stream, Action<XmlWriter> write)
    {
        using var writer = XmlWriter.Create(stream, new() { Encoding = new UTF8Encoding(false) });
        writer.WriteStartDocument(standalone: true);
        write(writer);
    }
}
