namespace Epi.Host.Drawing;

/// <summary>A flow diagram as SVG, in black on white as journals print them. OxyPlot draws only between axes.</summary>
internal sealed class SvgFlow(double width)
{
    private const double FullWidth = 640,
        Edge = 14,
        Padding = 10,
        Gap = 18,
        Size = 13,
        TitleSize = 16;

    private const string Ink = "#222222";

    private readonly SvgText text = new();
    private readonly List<XElement> parts = [];

    // How far down the drawing has come.
    private double bottom = Edge;

    private double Width => width;

    private double BoxWidth => Math.Min(290, 0.6 * Width);

    private double Stem => Edge + (BoxWidth / 2);

    private double SideLeft => Math.Max(Stem + 20, 250 * Width / FullWidth);

    public static string Of(FlowChart chart, double room) => new SvgFlow(Math.Min(room, FullWidth)).Draw(chart);

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(SvgText.Space + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private string Draw(FlowChart chart)
    {
        Write(chart.Title, Edge, Width - (2 * Edge), TitleSize, "start", isBold: true);
        bottom += Padding;
        foreach (var (i, stage) in chart.Stages.Index())
        {
            if (i > 0)
                Descend(stage.Leaving);
            Box(stage.Lines, Edge, BoxWidth, isCentered: true);
        }

        bottom += Padding;
        Write(chart.Caption, Edge, Width - (2 * Edge), Size - 1, "start");
        var height = Math.Ceiling(bottom + Edge);
        var svg = Element(
            "svg",
            ("width", Width),
            ("height", height),
            ("viewBox", FormattableString.Invariant($"0 0 {Width} {height}")),
            ("role", "img")
        );
        svg.Add(
            new XElement(SvgText.Space + "title", Cells.Legal(chart.Title)),
            new XElement(SvgText.Space + "desc", Cells.Legal(chart.Caption)),
            Element("rect", ("width", Width), ("height", height), ("fill", "white")),
            parts
        );
        return svg.ToString();
    }

    // The arrow to the next box, past the box of those who leave.
    private void Descend(string[] leaving)
    {
        var top = bottom;
        bottom += Gap;
        if (leaving is not [])
        {
            var sideTop = bottom;
            Box(leaving, SideLeft, Width - Edge - SideLeft, isCentered: false);
            var middle = Math.Round((sideTop + bottom) / 2);
            Arrow(new(Stem, middle), new(SideLeft, middle));
        }

        bottom += Gap;
        Arrow(new(Stem, top), new(Stem, bottom));
    }

    private void Arrow(Point from, Point tip)
    {
        var (across, down) = (Math.Sign(tip.X - from.X), Math.Sign(tip.Y - from.Y));
        Point Behind(double back, double aside) =>
            new(tip.X - (back * across) + (aside * down), tip.Y - (back * down) + (aside * across));
        static string Through(params Point[] points) =>
            string.Join(' ', points.Select(p => FormattableString.Invariant($"{p.X},{p.Y}")));
        parts.Add(Element("polyline", ("points", Through(from, Behind(8, 0))), ("stroke", Ink), ("fill", "none")));
        parts.Add(Element("polygon", ("points", Through(tip, Behind(9, -4), Behind(9, 4))), ("fill", Ink)));
    }

    // The count is in bold: the last line of a centered box, and the first of one at the side.
    private void Box(string[] lines, double left, double width, bool isCentered)
    {
        var top = bottom;
        bottom += Padding;
        foreach (var (i, line) in lines.Index())
        {
            var x = isCentered ? left + (width / 2) : left + Padding;
            Write(
                line,
                x,
                width - (2 * Padding),
                Size,
                isCentered ? "middle" : "start",
                isBold: i == (isCentered ? lines.Length - 1 : 0)
            );
        }

        bottom += Padding;
        parts.Add(
            Element(
                "rect",
                ("x", left),
                ("y", top),
                ("width", width),
                ("height", bottom - top),
                ("fill", "none"),
                ("stroke", Ink)
            )
        );
    }

    private void Write(string words, double x, double room, double size, string anchor, bool isBold = false)
    {
        if (words == "")
            return;

        // A box shows any overflow, so there is room for a wider font than was asked for.
        foreach (var line in text.Wrapped(words, size * (isBold ? 1.25 : 1.1), room).Split('\n'))
        {
            bottom += size + 5;
            parts.Add(SvgText.Element(line, x, bottom - 5, size, anchor, isBold));
        }
    }
}
