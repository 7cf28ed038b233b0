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
        width;
    private readonly bool hasNotes,
        standsOnAxis;

    private TextChart(Chart chart, int width)
    {
        var ticks = chart.Y.Ticks;
        var notes = ticks.Max(tick => (int?)Cells.Width(tick.Note)) ?? 0;
        margin = Math.Clamp(ticks.Max(tick => (int?)Cells.Width(Cells.Safe(tick.Label))) ?? 0, 2, width * 3 / 10);
        hasNotes = notes > 0 && width - margin - notes - 4 >= NarrowestPlot;
        standsOnAxis = !chart.Y.IsRows && chart.Marks.Any(mark => mark is Mark.Bars);
        var steps = chart.Y.IsLog ? 1 : Math.Max(1, ticks.Length - 1);
        var height = steps * (int)Math.Ceiling((double)UsualRows / steps);
        rows = chart.Y.IsRows ? ticks.Length : height + (standsOnAxis ? 0 : 1);
        columns = Math.Min(width - margin - 2 - (hasNotes ? notes + 2 : 0), chart.IsSquare ? (height * 8 / 3) + 1 : width);
        (this.chart, this.width, canvas) = (chart, width, new(columns, rows));
        foreach (var mark in chart.Marks)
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
                    + (i > 0 ? "" : canvas[row] + (hasNotes ? "  " + tick?.Note : ""))
            );
    }

    // Every tick, or every second or third, whichever leaves room for the labels.
    private IEnumerable<string> Foot()
    {
        var all = chart
            .X.Ticks.Select(tick => (Column: margin + 2 + ColumnOf(tick.At), Label: Cells.Safe(tick.Label)))
            .Select(tick =>
                (
                    tick.Column,
                    tick.Label,
                    Start: Math.Max(0, Math.Min(tick.Column - (Cells.Width(tick.Label) / 2), width - Cells.Width(tick.Label)))
                )
            )
            .ToArray();
        var shown = Enumerable
            .Range(1, all.Length + 1)
            .Select(every => all.Where((_, i) => i % every == 0).ToArray())
            .First(some =>
                Enumerable
                    .Zip(some, some.Skip(1))
                    .All(pair => pair.First.Start + Cells.Width(pair.First.Label) < pair.Second.Start)
            );
        yield return Cells.Pad(standsOnAxis ? "0" : "", margin, toRight: true)
            + " └"
            + string.Concat(
                Enumerable.Range(margin + 2, columns).Select(column => shown.Any(tick => tick.Column == column) ? '┬' : '─')
            );
        yield return shown.Aggregate("", (line, tick) => Cells.Pad(line, tick.Start, toRight: false) + tick.Label);
        foreach (var line in Cells.Wrap(Cells.Safe(chart.X.Title), width))
            yield return new string(
                ' ',
                Math.Clamp(margin + 2 + ((columns - Cells.Width(line)) / 2), 0, width - Cells.Width(line))
            ) + line;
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

    private int RowOf(double y) =>
        chart.Y.IsRows ? rows - 1 + (int)Math.Round(y)
        : standsOnAxis ? (int)Math.Round(chart.Y.Share(y) * rows) - 1
        : (int)Math.Round(chart.Y.Share(y) * (rows - 1));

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
                foreach (
                    var (column, row) in Canvas
                        .Path(CellOf(guide.From), CellOf(guide.To))
                        .Prepend(CellOf(guide.From))
                        .DistinctBy(cell => guide.From.X == guide.To.X ? cell.Row : cell.Column)
                )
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

        var halves = Math.Max(1, (int)Math.Round(2 * rows * chart.Y.Share(to.Y)));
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
