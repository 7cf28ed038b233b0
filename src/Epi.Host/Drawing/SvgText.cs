using OxyPlot;

namespace Epi.Host.Drawing;

/// <summary>
/// Prepares and measures the text of an SVG. OxyPlot's own measure knows only Latin letters and gives others no width,
/// which would clip them. This one errs on the wide side, since the reader's font is not known.
/// </summary>
internal sealed class SvgText : PdfRenderContext
{
    public const string Fonts = "Helvetica, Arial, 'Liberation Sans', sans-serif";

    public static readonly XNamespace Space = "http://www.w3.org/2000/svg";

    // OxyPlot takes _{ and ^{ for subscripts and superscripts. Until it has drawn, this stands for the brace.
    private const char Brace = '\u0091';

    // The base class measures for a PDF, at 72 units to an inch and not 96.
    private const double PixelsToPoints = 96.0 / 72;

    public SvgText()
        : base(1, 1, OxyColors.White) { }

    public static string Plain(string text) => Cells.Legal(text).Replace('{', Brace);

    public static string Restored(string text) => text.Replace(Brace, '{');

    /// <summary>One line of text, by the start, middle or end of its baseline.</summary>
    public static XElement Element(string line, double x, double y, double size, string anchor, bool isBold = false) =>
        new(
            Space + "text",
            new XAttribute("transform", FormattableString.Invariant($"translate({x:0.##},{y:0.##})")),
            new XAttribute("font-family", Fonts),
            new XAttribute("font-size", size),
            new XAttribute("font-weight", isBold ? 700 : 400),
            new XAttribute("text-anchor", anchor),
            Restored(line)
        );

    /// <summary>Text broken into lines of at most so many pixels.</summary>
    public string Wrapped(string text, double size, double pixels, int mostLines = int.MaxValue)
    {
        var plain = Plain(text);
        var lines = Enumerable
            .Range(4, (int)(3 * pixels / size))
            .Reverse()
            .Select(cells => Cells.Wrap(plain, cells))
            .First(tried => tried.TrueForAll(line => Width(line, size) <= pixels));
        return string.Join('\n', lines.Take(mostLines)) + (lines.Count > mostLines ? "…" : "");
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var lines = (text ?? "").Split('\n');
        return new(lines.Max(line => Width(line, fontSize)), 1.2 * fontSize * lines.Length);
    }

    public double Widest(IEnumerable<Tick> ticks, double size) =>
        ticks.Max(tick => (double?)MeasureText(tick.Label, Fonts, size, 0).Width) ?? 0;

    /// <summary>About how far a letter of Arial moves the pen.</summary>
    public double Advance(Rune rune, double size)
    {
        var letter = rune.ToString();
        if (rune.IsAscii)
            return base.MeasureText(letter, "Arial", size * PixelsToPoints, FontWeights.Normal).Width;
        if ("ιίϊΐΙΊíìîïıłľÍİ²³¹".Contains(letter, StringComparison.Ordinal))
            return 0.27 * size;
        if ("ωώφψπмжшщыюфæœ→—".Contains(letter, StringComparison.Ordinal))
            return 0.8 * size;
        return size * Cells.Width(letter) * (Rune.IsUpper(rune) || !Rune.IsLetter(rune) ? 0.72 : 0.56);
    }

    private double Width(string line, double size) =>
        line.EnumerateRunes().Sum(rune => (rune.IsAscii ? 1.08 : 1.25) * Advance(rune, size));
}
