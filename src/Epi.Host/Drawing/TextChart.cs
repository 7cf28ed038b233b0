namespace Epi.Host.Drawing;

/// <summary>A chart in characters. The .NET libraries for terminals draw only bars, or need color to show anything.</summary>
internal sealed class TextChart
{
    private const int UsualRows = 12,
        NarrowestPlot = 20;

    private readonly Chart chart;
    private readonly Canvas canvas;
    private readonly int columns,
        rows,
        margin,
        noteWidth,
        weightWidth,
        width;
    private readonly bool hasNotes,
        standsOnAxis;

    private TextChart(Chart chart, int width)
    {
        var ticks = chart.Y.Ticks;
        (noteWidth, weightWidth) = (
            Cells.Widest(ticks.Select(tick => tick.Note)),
            Cells.Widest(ticks.Select(tick => tick.Weight))
        );
        var notes = noteWidth + (weightWidth > 0 ? weightWidth + 2 : 0);
        var names = chart.Below?.Rows.Select(row => row.Name).Where(name => Cells.Width(name) <= width / 5) ?? [];
        margin = Math.Clamp(Cells.Widest(ticks.Select(tick => tick.Label).Concat(names)), 2, width * 3 / 10);
        hasNotes = notes > 0 && width - margin - notes - 4 >= NarrowestPlot;
        standsOnAxis = !chart.Y.IsRows && chart.Marks.Any(mark => mark is Mark.Bars);
        var steps = chart.Y.IsLog ? 1 : Math.Max(1, ticks.Length - 1);
        var height = steps * (int)Math.Ceiling((double)UsualRows / steps);
        rows = chart.Y.IsRows ? ticks.Length : height + (standsOnAxis ? 0 : 1);
        columns = Math.Min(width - margin - 2 - (hasNotes ? notes + 2 : 0), chart.IsSquare ? (height * 8 / 3) + 1 : width);
        (this.chart, this.width, canvas) = (chart, width, new(columns, rows));

        // Stacked bars are each filled from the axis up, so the highest go first.
        foreach (var mark in standsOnAxis ? Enumerable.Reverse(chart.Marks) : chart.Marks)
            Draw(mark);
    }

    public static IEnumerable<TextLine> Lines(Chart chart, int width) => new TextChart(chart, width).Lines();

    /// <summary>Entries of a legend, as many to a line as fit.</summary>
    public static IEnumerable<TextLine> Legend(IEnumerable<string> entries, int width)
    {
        var lines = new List<string>();
        foreach (var entry in entries.Select(Cells.Safe))
        {
            if (lines is [.., var last] && Cells.Width($"{last}   {entry}") <= width)
                lines[^1] = $"{last}   {entry}";
            else
                lines.AddRange(Cells.Wrap(entry, width));
        }

        return lines.Select(line => new TextLine(line));
    }

    private IEnumerable<TextLine> Lines() =>
        [
            .. chart.Y.Title == "" ? [] : TextLayout.Lines([new Paragraph(chart.Y.Title)], width),
            .. Enumerable.Range(0, rows).Reverse().SelectMany(Row).Select(line => new TextLine(line.TrimEnd())),
            .. Foot().Select(line => new TextLine(line.TrimEnd())),
            .. Legend(chart.Marks.Where(mark => mark.Name is not null).Select(mark => $"{Sample(mark)} {mark.Name}"), width),
        ];

    private IEnumerable<string> Row(int row)
    {
        var tick = chart.Y.Ticks.FirstOrDefault(tick => RowOf(tick.At) == row);
        return Cells
            .Wrap(Cells.Safe(tick?.Label ?? ""), margin)
            .Select(
                (label, i) =>
                    Cells.Pad(label, margin, toRight: !chart.Y.IsRows)
                    + (tick is null || chart.Y.IsRows ? " │" : " ┤")
                    + (i > 0 ? "" : canvas[row] + (hasNotes && tick is not null ? Notes(tick) : ""))
            );
    }

    private string Notes(Tick tick) =>
        $"  {Cells.Pad(tick.Note, noteWidth, toRight: false)}  {Cells.Pad(tick.Weight, weightWidth, toRight: true)}";

    // Every tick, or every second or third, whichever leaves room for the labels and for the table under them.
    private IEnumerable<string> Foot()
    {
        var (ticks, table) = (chart.X.Ticks, chart.Below?.Rows ?? []);
        string[] labels = [.. ticks.Select(tick => Cells.Safe(tick.Label))];
        var shown = Enumerable
            .Range(1, ticks.Length + 1)
            .Select(every => Enumerable.Range(0, ticks.Length).Where(i => i % every == 0).ToArray())
            .First(some =>
                UnderTicks("", labels, some) is not null
                && table.All(row => UnderTicks(new(' ', margin), row.Values, some) is not null)
            );
        var marked = shown.Select(i => ColumnOf(ticks[i].At)).ToArray();
        yield return Cells.Pad(standsOnAxis ? "0" : "", margin, toRight: true)
            + " └"
            + string.Concat(Enumerable.Range(0, columns).Select(column => marked.Contains(column) ? '┬' : '─'));
        yield return UnderTicks("", labels, shown)!;
        foreach (var line in Cells.Wrap(Cells.Safe(chart.X.Title), width))
        {
            var indent = Math.Clamp(margin + 2 + ((columns - Cells.Width(line)) / 2), 0, width - Cells.Width(line));
            yield return new string(' ', indent) + line;
        }

        foreach (var line in chart.Below is { } below ? Cells.Wrap(Cells.Safe(below.Title), width) : [])
            yield return line;
        foreach (var (name, values) in table)
        {
            var fits = Cells.Width(Cells.Safe(name)) <= margin;
            foreach (var line in fits ? [] : Cells.Wrap(Cells.Safe(name), width))
                yield return line;
            yield return UnderTicks(Cells.Pad(fits ? Cells.Safe(name) : "", margin, toRight: false), values, shown)!;
        }
    }

    // A line with a text centered under each of some ticks, or null if two would touch.
    private string? UnderTicks(string line, string[] texts, int[] ticks)
    {
        foreach (var i in ticks)
        {
            var (size, free) = (Cells.Width(texts[i]), line == "" ? 0 : Cells.Width(line) + 1);
            var start = Math.Min(margin + 2 + ColumnOf(chart.X.Ticks[i].At) - (size / 2), width - size);
            if (start < free && i != ticks[0])
                return null;
            line = Cells.Pad(line, Math.Max(start, free), toRight: false) + texts[i];
        }

        return line;
    }

    private static string Sample(Mark mark) =>
        mark switch
        {
            Mark.Lines => new(Canvas.Stroke(mark.Series), 2),
            Mark.Bars => new(Canvas.Fill(mark.Series), 2),
            Mark.Dots dots => $"{Canvas.Glyph(dots.Shape)}",
            Mark.Guide guide => guide.From.X == guide.To.X ? ":" : "··",
            _ => "░░",
        };

    private int ColumnOf(double x) => (int)Math.Round(chart.X.Share(x) * (columns - 1));

    private int RowOf(double y)
    {
        if (chart.Y.IsRows)
            return rows - 1 + (int)Math.Round(y);
        var share = chart.Y.Share(y);
        return standsOnAxis ? (int)Math.Round(share * rows) - 1 : (int)Math.Round(share * (rows - 1));
    }

    private (int Column, int Row) CellOf(Point point) => (ColumnOf(point.X), RowOf(point.Y));

    private void Draw(Mark mark)
    {
        switch (mark)
        {
            case Mark.Lines lines:
                foreach (var stroke in lines.Strokes)
                    canvas.Draw(Array.ConvertAll(stroke, CellOf), mark.Series);
                break;
            case Mark.Guide guide:
                var path = Canvas.Path(CellOf(guide.From), CellOf(guide.To)).Prepend(CellOf(guide.From));
                foreach (var (column, row) in path.DistinctBy(cell => guide.From.X == guide.To.X ? cell.Row : cell.Column))
                    canvas.Put(column, row, Sample(mark)[0]);
                break;
            case Mark.Band band:
                for (var i = 1; i < band.Lower.Length; i++)
                    Fill(
                        ColumnOf(band.Lower[i - 1].X),
                        ColumnOf(band.Lower[i].X),
                        RowOf(band.Lower[i].Y),
                        RowOf(band.Upper[i].Y),
                        '░'
                    );
                break;
            case Mark.Bars bars:
                foreach (var (from, to) in bars.Boxes.OrderBy(box => box.To.Y))
                    Bar(from, to, Canvas.Fill(mark.Series));
                break;
            case Mark.Diamond diamond:
                canvas.Draw([CellOf(diamond.Left), CellOf(diamond.Right)], mark.Series);
                Draw(new Mark.Dots(Shape.Diamond, [diamond.Middle]));
                break;
            case Mark.Dots { Shape: Shape.Tick } ticks:
                foreach (var (column, row) in ticks.Points.Select(CellOf))
                    canvas.Cross(column, row);
                break;
            case Mark.Dots dots:
                foreach (var (column, row) in dots.Points.Select(CellOf))
                    canvas.Put(column, row, Canvas.Glyph(dots.Shape));
                break;
        }
    }

    // A bar that is not empty always shows, as half a cell if need be.
    private void Bar(Point from, Point to, char fill)
    {
        if (from.X == to.X || from.Y == to.Y)
            return;
        var (first, last) = (ColumnOf(from.X), Math.Max(ColumnOf(from.X), ColumnOf(to.X) - 1));
        if (!standsOnAxis)
        {
            Fill(first, last, RowOf((from.Y + to.Y) / 2), RowOf((from.Y + to.Y) / 2), fill);
            return;
        }

        // Half a cell has no pattern, so it could not say which of several series it is.
        var height = rows * chart.Y.Share(to.Y);
        var halves = chart.Marks.Length > 1 ? 2 * Math.Max(1, (int)Math.Round(height)) : Math.Max(1, (int)Math.Round(2 * height));
        Fill(first, last, 0, (halves / 2) - 1, fill);
        if (halves % 2 == 1)
            Fill(first, last, halves / 2, halves / 2, '▄');
    }

    private void Fill(int left, int right, int bottom, int top, char fill)
    {
        for (var column = left; column <= right; column++)
        {
            for (var row = bottom; row <= top; row++)
                canvas.Put(column, row, fill);
        }
    }
}
