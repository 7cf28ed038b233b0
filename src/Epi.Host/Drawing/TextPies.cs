namespace Epi.Host.Drawing;

/// <summary>Pies in characters, side by side.</summary>
internal static class TextPies
{
    private const int Rows = 9,
        Columns = 19,
        Gap = 4;

    public static IEnumerable<TextLine> Lines(Pies pies, int width)
    {
        foreach (var shelf in pies.Items.Chunk(Math.Max(1, (width + Gap) / (Columns + Gap))))
        {
            var drawn = Array.ConvertAll(shelf, pie =>
                Circle(pie, pies)
                    .Concat(
                        Cells
                            .Wrap(Cells.Safe(pie.Name), Columns)
                            .Select(line => new string(' ', (Columns - Cells.Width(line)) / 2) + line)
                    )
                    .ToArray()
            );
            for (var row = 0; row <= drawn.Max(lines => lines.Length); row++)
                yield return new(
                    string.Concat(drawn.Select(lines => Cells.Pad(lines.ElementAtOrDefault(row) ?? "", Columns + Gap, false)))
                        .TrimEnd()
                );
        }

        var key = pies.NeedsKey ? pies.Names.Select(name => $"{pies.Label(name)} {name}") : [];
        foreach (var line in TextChart.Legend(key, width))
            yield return line;
    }

    // Two shades take turns. With an odd number of slices the last would match the first, so it has a third.
    private static string Shade(int row, int column, int slices)
    {
        var (x, y) = ((column - (Columns / 2)) / (Columns / 2.0), ((Rows / 2) - row) / (Rows / 2.0));
        if ((x * x) + (y * y) > 1)
            return " ";
        var slice = (int)(slices * ((Math.Atan2(x, y) / Math.Tau) + (x < 0 ? 1 : 0)));
        if (slice % 2 == 1)
            return "▒";
        return slice == slices - 1 ? "▓" : "░";
    }

    private static IEnumerable<string> Circle(Pie pie, Pies pies)
    {
        var count = pie.Slices.Length;
        string[] Row(int row) => [.. Enumerable.Range(0, Columns).Select(column => Shade(row, column, count))];
        string[][] cells = [.. Enumerable.Range(0, Rows).Select(Row)];
        for (var slice = 0; slice < count; slice++)
        {
            var (angle, reach) = (Math.Tau * (slice + 0.5) / count, count == 1 ? 0 : 0.6);
            var (row, column) = (
                (Rows / 2) - (int)Math.Round(reach * Math.Cos(angle) * Rows / 2),
                (Columns / 2) + (int)Math.Round(reach * Math.Sin(angle) * Columns / 2)
            );
            var label = Cells.Safe(pies.Label(pie.Slices[slice]));
            (cells[row][column - 1], cells[row][column], cells[row][column + 1]) = (" ", Cells.Pad(label, 2, toRight: false), "");
        }

        return cells.Select(row => string.Concat(row));
    }
}
