using static Epi.Host.Saving.Office.WordText;

namespace Epi.Host.Saving.Office;

/// <summary>Blocks as a Word document on A4, with real tables, and pictures that stay sharp at any size.</summary>
internal sealed partial class WordDocument
{
    // Lengths on a page are in 1/20 point. In a drawing a pixel is 9525 units, and 1/20 point is 635.
    private const int PageWidth = 11906,
        PageHeight = 16838,
        Margin = 1300,
        TextWidth = PageWidth - (2 * Margin),
        TallestPicture = 12000;

    private readonly List<PackagePart> pictures = [];

    public static void Write(Stream file, string? title, IEnumerable<Block[]> results)
    {
        var document = new WordDocument();
        var page = Tag("fldSimple", Attribute("instr", "PAGE"), Run("1"));
        var footer = Part("footer", "footer", "footer", Tag("ftr", Paragraph("Note", page, Set("jc", "center"))));
        string[] sides = ["top", "right", "bottom", "left"];
        var body = Tag(
            "body",
            title is null ? null : Paragraph("Title", Run(title)),
            results
                .Select(blocks => blocks.In(Medium.Paper))
                .SelectMany(blocks => blocks.SelectMany((block, i) => document.Of(block, blocks[..i], blocks[(i + 1)..]))),
            Tag(
                "sectPr",
                Tag(
                    "footerReference",
                    Attribute("type", "default"),
                    new XAttribute(XName.Get("id", Package.Relationships), footer.Id)
                ),
                Tag("pgSz", Attribute("w", PageWidth), Attribute("h", PageHeight)),
                Tag(
                    "pgMar",
                    sides.Select(side => Attribute(side, Margin)),
                    Attribute("header", 700),
                    Attribute("footer", 700),
                    Attribute("gutter", 0)
                )
            )
        );

        // Without this, Word opens it as a document of 2007, and shows no SVG.
        var settings = Tag(
            "settings",
            Tag(
                "compat",
                Tag(
                    "compatSetting",
                    Attribute("name", "compatibilityMode"),
                    Attribute("uri", "http://schemas.microsoft.com/office/word"),
                    Attribute("val", 15)
                )
            )
        );
        static PackagePart Part(string name, string role, string type, XElement root)
        {
            root.Add(new XAttribute(XNamespace.Xmlns + "w", W));
            return PackagePart.Xml($"{name}.xml", role, $"wordprocessingml.{type}", root.WriteTo);
        }

        Package.Write(
            file,
            "word",
            Part("document", "officeDocument", "document.main", Tag("document", body)),
            [
                Part("styles", "styles", "styles", Styles),
                Part("settings", "settings", "settings", settings),
                footer,
                .. document.pictures,
            ]
        );
    }

    private IEnumerable<XElement> Of(Block block, Block[] above, Block[] below)
    {
        // What leads up to a result's first table stays on its page, and what follows a table is its footnote.
        var keep = !above.Any(each => each is Grid) && below.Any(each => each is Grid) ? Tag("keepNext") : null;
        var isFootnote = above.LastOrDefault(each => each is not (Epi.Paragraph { Strong: false } or Note)) is Grid;
        return block switch
        {
            Section section => [Paragraph(section.Level == 0 ? "Title" : $"Heading{section.Level}", Run(section.Text))],
            Heading heading => [Paragraph((above, below) is ([], []) ? "Heading1" : "Caption", Run(heading.Text))],
            Paragraph { Strong: true } paragraph => [Paragraph("Result", Run(paragraph.Text), keep)],
            Paragraph paragraph => [Paragraph(isFootnote ? "Note" : "Normal", Run(paragraph.Text), keep)],
            Note { Kind: NoteKind.Remark } note => [Paragraph("Note", Run(note.Text), keep)],
            Note note => [Paragraph("Note", new[] { Run(note.Lead, Tag("b")), Run(note.Text) })],
            Grid grid => [.. above is [.., Heading] ? [] : new[] { Gap(200) }, .. WordTable.Of(grid, TextWidth)],
            Worked step =>
            [
                Paragraph("Step", Run($"{step.Number}. {step.Title}")),
                .. step.Remark is null ? [] : new[] { Paragraph("Equation", Run(step.Remark, Tag("i"))) },
                .. step.Lines.Select(sides => Paragraph("Equation", Equation(string.Join(" = ", sides)))),
            ],
            Graphic graphic => Figure(graphic),
            Verbatim { IsAligned: false } text => text
                .Text.Where(line => line != "")
                .Select(line => Paragraph("Normal", Run(line))),
            _ => TextLayout.Lines([block], TextLayout.UsualWidth).Select(line => Paragraph("Code", Run(line.Text))),
        };
    }

    private static IEnumerable<XElement> Equation(string formula) =>
        Limit().Split(formula).Select((piece, i) => Run(piece, i % 2 == 1 ? Set("vertAlign", "subscript") : null));

    // The title and the caption are text, to be edited. Word draws the SVG, and older programs the metafile of the same picture.
    private XElement[] Figure(Graphic graphic)
    {
        var text = Svg.Of(graphic with { Title = "", Caption = "" });
        var (svg, number) = (XElement.Parse(text), 1 + (pictures.Count / 2));
        var name = $"media/figure{number}";
        PackagePart modern = new($"{name}.svg", "image", "image/svg+xml", stream => stream.Write(Encoding.UTF8.GetBytes(text))),
            older = new($"{name}.emf", "image", "image/x-emf", stream => Metafile.Write(stream, svg));
        pictures.AddRange([modern, older]);

        var (width, height) = ((double)svg.Attribute("width")!, (double)svg.Attribute("height")!);
        var scale = Math.Min(9525, 635 * Math.Min(TextWidth / width, TallestPicture / height));
        var size = $"cx=\"{(long)(scale * width)}\" cy=\"{(long)(scale * height)}\"";
        const string Schemas = "http://schemas.openxmlformats.org/drawingml/2006";
        var drawing = XElement.Parse(
            $$"""
            <wp:inline xmlns:wp="{{Schemas}}/wordprocessingDrawing" xmlns:a="{{Schemas}}/main" xmlns:pic="{{Schemas}}/picture" xmlns:r="{{Package.Relationships}}">
              <wp:extent {{size}}/>
              <wp:docPr id="{{number}}" name="Figure {{number}}"/>
              <a:graphic><a:graphicData uri="{{Schemas}}/picture"><pic:pic>
                <pic:nvPicPr><pic:cNvPr id="0" name="Figure"/><pic:cNvPicPr/></pic:nvPicPr>
                <pic:blipFill>
                  <a:blip r:embed="{{older.Id}}"><a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">
                    <asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{{modern.Id}}"/>
                  </a:ext></a:extLst></a:blip>
                  <a:stretch><a:fillRect/></a:stretch>
                </pic:blipFill>
                <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {{size}}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
              </pic:pic></a:graphicData></a:graphic>
            </wp:inline>
            """
        );
        drawing.Element(drawing.Name.Namespace + "docPr")!.SetAttributeValue("descr", Cells.Legal(graphic.Title));
        return
        [
            Paragraph("Caption", Run(graphic.Title)),
            Paragraph("Normal", Tag("r", Tag("drawing", drawing)), Tag("keepNext"), Tag("keepLines"), Spacing(0, 0)),
            Paragraph("Note", Run(graphic.Caption), Tag("keepLines")),
        ];
    }

    [GeneratedRegex(@"_([LU])\b")]
    private static partial Regex Limit();
}
