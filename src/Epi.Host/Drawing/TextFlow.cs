namespace Epi.Host.Drawing;

/// <summary>A flow diagram in characters.</summary>
internal static class TextFlow
{
    // The column of the line that joins the boxes, and the room that it and a side box's frame take.
    private const int Stem = 5,
        SideMargin = Stem + 4 + 4;

    public static IEnumerable<TextLine> Lines(FlowChart chart, int width)
    {
        var boxes = Array.ConvertAll(chart.Stages, stage => Wrapped(stage.Lines, Math.Min(width - 4, 50)));
        var sides = Array.ConvertAll(chart.Stages, stage => Wrapped(stage.Leaving, width - SideMargin));
        var (boxWidth, sideWidth) = (Math.Max(Widest(boxes), 2 * Stem), Widest(sides));
        var (indent, lines) = (new string(' ', Stem), new List<string>());
        for (var i = 0; i < boxes.Length; i++)
        {
            if (sides[i] is not [])
                lines.AddRange(Framed(sides[i], sideWidth).Select((line, row) => indent + (row == 1 ? "├──►" : "│   ") + line));
            if (i > 0)
                lines.Add(indent + "▼");
            lines.AddRange(Framed(boxes[i], boxWidth));
            if (i < boxes.Length - 1)
                lines[^1] = lines[^1].Remove(Stem, 1).Insert(Stem, "┬");
        }

        return lines.Select(line => new TextLine(line));
    }

    private static string[] Wrapped(string[] lines, int width) =>
        [.. lines.SelectMany(line => Cells.Wrap(Cells.Safe(line), width))];

    private static int Widest(string[][] boxes) =>
        boxes.SelectMany(box => box).Select(line => Cells.Width(line)).DefaultIfEmpty().Max();

    private static string[] Framed(string[] lines, int width) =>
        [
            $"┌{new string('─', width + 2)}┐",
            .. lines.Select(line => $"│ {Cells.Pad(line, width, toRight: false)} │"),
            $"└{new string('─', width + 2)}┘",
        ];
}
