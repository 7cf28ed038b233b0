namespace Epi.Host.Saving.Office;

/// <summary>
/// One of Epi's own SVG pictures as an enhanced metafile (EMF), for the word processors that show no SVG. A PNG would take a
/// native library and its fonts. A metafile has no transparency, so a shaded band gets the color that it has over white,
/// and where bands overlap they are drawn again in the color that they have together.
/// </summary>
internal sealed class Metafile
{
    // Its coordinates are whole numbers, so a pixel is cut this fine.
    private const int Fine = 10;

    private const int White = 0xFFFFFF;

    private const int Pen = 1,
        Brush = 2,
        Font = 3,
        NoBrush = unchecked((int)0x80000005),
        NoPen = unchecked((int)0x80000008),
        SystemFont = unchecked((int)0x8000000D);

    private readonly List<int> words = [];

    // Each band, and each overlap of several, with its color.
    private readonly List<(int[][] Outlines, int Color)> shaded = [];
    private readonly SvgText letters = new();
    private readonly int[] bounds;
    private int records;

    private Metafile(int width, int height) => bounds = [0, 0, width, height];

    private enum Record
    {
        Header = 1,
        Polygon = 3,
        Polyline = 4,
        End = 14,
        BackgroundMode = 18,
        TextAlignment = 22,
        TextColor = 24,
        SaveState = 33,
        RestoreState = 34,
        Select = 37,
        CreateBrush = 39,
        Delete = 40,
        Ellipse = 42,
        BeginPath = 59,
        EndPath = 60,
        ClipToPath = 67,
        CreateFont = 82,
        Text = 84,
        CreatePen = 95,
    }

    public static void Write(Stream stream, XElement svg)
    {
        const int Transparent = 1,
            Signature = 0x464D4520,
            Version = 0x10000,
            Handles = 4,
            PerInch = 96 * Fine;
        var (width, height) = (Length(svg, "width"), Length(svg, "height"));
        var body = new Metafile(width, height);
        body.Add(Record.BackgroundMode, Transparent);
        foreach (var element in svg.Descendants().Where(element => element.Parent!.Name.LocalName != "clipPath"))
            body.Draw(element);
        body.Add(Record.End, 0, 16, 20);

        // The frame is in 1/100 mm, on a made-up screen ten inches square.
        var header = new Metafile(width, height);
        int[] frame = [0, 0, (int)(2540.0 * width / PerInch), (int)(2540.0 * height / PerInch)];
        int[] screen = [10 * PerInch, 10 * PerInch, 254, 254];
        header.Add(
            Record.Header,
            [
                .. body.bounds,
                .. frame,
                Signature,
                Version,
                88 + (4 * body.words.Count),
                1 + body.records,
                Handles,
                0,
                0,
                0,
                .. screen,
            ]
        );
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        foreach (var word in header.words.Concat(body.words))
            writer.Write(word);
    }

    private static double[] Numbers(string? text) =>
        Array.ConvertAll((text ?? "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries), number =>
            double.Parse(number, CultureInfo.InvariantCulture)
        );

    private static int[] Lengths(string? text) => Array.ConvertAll(Numbers(text), pixels => (int)Math.Round(pixels * Fine));

    private static int Length(XElement element, string name) => Lengths(Look(element, name)).FirstOrDefault();

    // An attribute, or the part of the style that has its name.
    private static string? Look(XElement element, string name)
    {
        if (element.Attribute(name) is { } own)
            return own.Value;
        var style = (string?)element.Attribute("style") ?? "";
        return style.Split(';').Select(part => part.Split(':')).FirstOrDefault(part => part[0] == name)?[1];
    }

    private static int? Color(XElement element, string name, int under = White)
    {
        double[] channels = Look(element, name) switch
        {
            null or "none" => [],
            "white" => [255, 255, 255],
            ['#', .. var hex] => [.. Convert.FromHexString(hex).Select(channel => (double)channel)],
            ['r', 'g', 'b', '(', .. var list, ')'] => Numbers(list),
            _ => [0, 0, 0],
        };
        var opacity = Numbers(Look(element, $"{name}-opacity") ?? "1")[0];
        return channels is []
            ? null
            : channels
                .Select((channel, i) => (int)Math.Round(double.Lerp((under >> (8 * i)) & 255, channel, opacity)) << (8 * i))
                .Sum();
    }

    // UTF-16 in so many words, two units to each, filled out with zeros.
    private static int[] Packed(string text, int count) =>
        [.. text.PadRight(2 * count, '\0').Chunk(2).Select(pair => pair[0] | (pair[1] << 16))];

    private void Add(Record kind, params ReadOnlySpan<int> fields)
    {
        words.AddRange([(int)kind, 8 + (4 * fields.Length), .. fields]);
        records++;
    }

    private void Draw(XElement element)
    {
        int Of(string name) => Length(element, name);
        int[] Through(params int[] points) => [.. bounds, points.Length / 2, .. points];
        switch (element.Name.LocalName)
        {
            case "rect":
                var (left, top, right, bottom) = (Of("x"), Of("y"), Of("x") + Of("width"), Of("y") + Of("height"));
                Shape(element, Record.Polygon, Through(left, top, right, top, right, bottom, left, bottom));
                break;
            case "ellipse":
                Shape(
                    element,
                    Record.Ellipse,
                    [Of("cx") - Of("rx"), Of("cy") - Of("ry"), Of("cx") + Of("rx"), Of("cy") + Of("ry")]
                );
                break;
            case "polygon" or "polyline" when Lengths(Look(element, "points")) is { Length: >= 4 } points:
                Shape(element, element.Name.LocalName == "polygon" ? Record.Polygon : Record.Polyline, Through(points));

                // A pie's slices are pale too, but have edges and never overlap.
                if (Look(element, "fill-opacity") is not null && Color(element, "stroke") is null)
                    Overlap(element, Through(points));
                break;
            case "text" when element.Value != "":
                Text(element);
                break;
        }
    }

    // Larger overlaps come first in the list, so each is covered by those within it.
    private void Overlap(XElement band, int[] outline)
    {
        const int Intersect = 1;
        var earlier = shaded.ToArray();
        shaded.Add(([outline], Color(band, "fill") ?? 0));
        foreach (var (outlines, under) in earlier)
        {
            var color = Color(band, "fill", under) ?? 0;
            Add(Record.SaveState);
            foreach (var each in outlines)
            {
                Add(Record.BeginPath);
                Add(Record.Polygon, each);
                Add(Record.EndPath);
                Add(Record.ClipToPath, Intersect);
            }

            Shape(band, Record.Polygon, outline, under);
            Add(Record.RestoreState, -1);
            shaded.Add(([.. outlines, outline], color));
        }
    }

    private void Shape(XElement element, Record kind, int[] fields, int under = White)
    {
        const int FlatEnded = 0x10200,
            Solid = 0,
            Dashed = 1,
            Dotted = 2,
            DashDotted = 3;
        var pattern = Numbers(Look(element, "stroke-dasharray")) switch
        {
            [] => Solid,
            [<= 2, _] => Dotted,
            [_, _] => Dashed,
            _ => DashDotted,
        };
        var thickness = Lengths(Look(element, "stroke-width") ?? "1")[0];
        var (fill, stroke) = (Color(element, "fill", under), thickness > 0 ? Color(element, "stroke") : null);
        if (fill is null && stroke is null)
            return;
        if (stroke is { } ink)
            Add(Record.CreatePen, Pen, 0, 0, 0, 0, FlatEnded | pattern, thickness, 0, ink, 0, 0, 0);
        if (fill is { } paint)
            Add(Record.CreateBrush, Brush, 0, paint, 0);
        Add(Record.Select, stroke is null ? NoPen : Pen);
        Add(Record.Select, fill is null ? NoBrush : Brush);
        Add(kind, fields);
        if (stroke is not null)
            Discard(Pen, NoPen);
        if (fill is not null)
            Discard(Brush, NoBrush);
    }

    private void Text(XElement element)
    {
        const int Baseline = 24,
            AnyCharacters = 1 << 24,
            TextStart = 76;

        // Its transform is translate(x,y), and then rotate(-90) if it runs up the page.
        var (text, transform) = (element.Value, Look(element, "transform")!.Split('(', ')'));
        var (at, isUpright, rise, size) = (
            Lengths(transform[1]),
            transform.Length > 3,
            Length(element, "y"),
            Length(element, "font-size")
        );
        var (angle, weight) = (isUpright ? 900 : 0, (int)Numbers(Look(element, "font-weight") ?? "400")[0]);
        Add(Record.CreateFont, [Font, -size, 0, angle, angle, weight, AnyCharacters, 0, .. Packed("Arial", 73)]);
        Add(Record.Select, Font);
        Add(Record.TextColor, Color(element, "fill") ?? 0);
        Add(
            Record.TextAlignment,
            Baseline
                | Look(element, "text-anchor") switch
                {
                    "end" => 2,
                    "middle" => 6,
                    _ => 0,
                }
        );

        int[] advances =
        [
            .. text.EnumerateRunes()
                .SelectMany(rune =>
                    Enumerable
                        .Range(0, rune.Utf16SequenceLength)
                        .Select(i => i > 0 ? 0 : (int)Math.Round(letters.Advance(rune, size) * (weight > 500 ? 1.08 : 1)))
                ),
        ];
        var (packed, unscaled) = (Packed(text, (text.Length + 1) / 2), BitConverter.SingleToInt32Bits(2540f / (96 * Fine)));
        int[] start = isUpright ? [at[0] + rise, at[1]] : [at[0], at[1] + rise];
        Add(
            Record.Text,
            [
                .. bounds,
                1,
                unscaled,
                unscaled,
                .. start,
                text.Length,
                TextStart,
                0,
                0,
                0,
                -1,
                -1,
                TextStart + (4 * packed.Length),
                .. packed,
                .. advances,
            ]
        );
        Discard(Font, SystemFont);
    }

    private void Discard(int handle, int instead)
    {
        Add(Record.Select, instead);
        Add(Record.Delete, handle);
    }
}
