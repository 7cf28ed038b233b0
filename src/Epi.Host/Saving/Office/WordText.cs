namespace Epi.Host.Saving.Office;

/// <summary>The paragraphs and styles of a Word document.</summary>
internal static class WordText
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static XElement Styles =>
        Tag(
            "styles",
            Style("Normal", 11, Spacing(140, 100)),
            Style("Title", 18, Spacing(0, 240), Tag("b")),
            Style("Heading 1", 15, Outlined(0), Tag("b")),
            Style("Heading 2", 13, Outlined(1), Tag("b")),
            Style("Heading 3", 12, Outlined(2), Tag("i")),
            Style("Caption", 11, new[] { Tag("keepNext"), Spacing(320, 100) }, Tag("b")),
            Style("Result", 11, Spacing(240, 60)),
            Style("Table Text", 10, Spacing(30, 30)),
            Style("Note", 9, Spacing(60, 60)),
            Style("Step", 11, new[] { Tag("keepNext"), Spacing(100, 20) }),
            Style("Equation", 11, new[] { Spacing(0, 20), Tag("ind", Attribute("left", 400)) }),
            Style("Code", 9, Spacing(0, 0), font: "Courier New")
        );

    public static XElement Tag(string name, params object?[] content) => new(W + name, content);

    public static XAttribute Attribute(string name, object value) => new(W + name, value);

    /// <summary>An element that holds only a value.</summary>
    public static XElement Set(string name, object value) => Tag(name, Attribute("val", value));

    public static XElement Paragraph(string style, object? content, params XElement?[] layout) =>
        Tag("p", Tag("pPr", Set("pStyle", style), layout), content);

    /// <summary>Text in one look. Control characters are written as escapes, which XML needs too.</summary>
    public static XElement Run(string text, params XElement?[] look) =>
        Tag("r", Tag("rPr", look), Tag("t", new XAttribute(XNamespace.Xml + "space", "preserve"), Cells.Legal(text)));

    public static XElement Spacing(int before, int after) =>
        Tag("spacing", Attribute("before", before), Attribute("after", after));

    /// <summary>Empty space of this height, on the same page as what follows.</summary>
    public static XElement Gap(int height) =>
        Paragraph(
            "Note",
            null,
            Tag("keepNext"),
            Tag(
                "spacing",
                Attribute("before", 0),
                Attribute("after", 0),
                Attribute("line", height),
                Attribute("lineRule", "exact")
            )
        );

    private static XElement[] Outlined(int level) => [Tag("keepNext"), Spacing(360, 100), Set("outlineLvl", level)];

    private static XElement Style(
        string name,
        int points,
        object layout,
        XElement? look = null,
        string font = "Times New Roman"
    ) =>
        Tag(
            "style",
            Attribute("type", "paragraph"),
            name == "Normal" ? Attribute("default", 1) : null,
            Attribute("styleId", name.Replace(" ", "", StringComparison.Ordinal)),
            Set("name", name),
            name == "Normal" ? null : Set("basedOn", "Normal"),
            Tag("qFormat"),
            Tag("pPr", layout),
            Tag(
                "rPr",
                Tag("rFonts", Attribute("ascii", font), Attribute("hAnsi", font), Attribute("cs", font)),
                look,
                Set("sz", 2 * points)
            )
        );
}
