using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace Epi.Host.Drawing;

/// <summary>Each mark as OxyPlot's series. Lines differ in their dashes as well as their color, for print.</summary>
internal static class SvgMarks
{
    // Okabe and Ito's colors, which readers with any common color blindness can tell apart, and then gray.
    private static readonly string[] Colors =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#000000",
        "#F0E442",
        "#999999",
    ];
    private static readonly double[]?[] Dashes = [null, [7, 3], [2, 3], [9, 3, 2, 3], [14, 4]];

    public static OxyColor Faint => OxyColor.FromRgb(85, 85, 85);

    public static Series Of(Mark mark, string? name)
    {
        var color = ColorOf(mark.Series);
        Series series = mark switch
        {
            Mark.Lines lines => Line(
                lines.Strokes.SelectMany(stroke => stroke.Select(Data).Append(DataPoint.Undefined)),
                color,
                2,
                lines.Strokes.All(stroke => stroke.Length == 2) ? null : Dashes[mark.Series % Dashes.Length]
            ),
            Mark.Guide guide => Line([Data(guide.From), Data(guide.To)], Faint, 1, [4, 4]),
            Mark.Band band => Band(band, OxyColor.FromAColor(45, color)),
            Mark.Diamond(var left, var middle, var right) => Band(
                new([left, middle with { Y = middle.Y - 0.3 }, right], [left, middle with { Y = middle.Y + 0.3 }, right]),
                color
            ),
            Mark.Bars bars => new RectangleBarSeries
            {
                FillColor = color,
                StrokeColor = OxyColors.White,
                StrokeThickness = bars.Boxes.Length > 150 ? 0 : 1,
                LabelFormatString = null,
            }.With(bars),
            _ => Dots((Mark.Dots)mark, color),
        };
        series.Title = name;
        return series;
    }

    public static IEnumerable<Annotation> Slices(Pies pies, Pie pie, Point center)
    {
        var count = pie.Slices.Length;
        Point At(double slices, double radius) =>
            new(
                center.X + (radius * Math.Sin(Math.Tau * slices / count)),
                center.Y + (radius * Math.Cos(Math.Tau * slices / count))
            );
        foreach (var (name, i) in pie.Slices.Select((name, i) => (name, i)))
        {
            var slice = new PolygonAnnotation
            {
                Fill = OxyColor.FromAColor(110, ColorOf(Array.IndexOf(pies.Names, name))),
                Stroke = Faint,
                StrokeThickness = 1,
            };
            slice.Points.AddRange(
                Enumerable.Range(0, 61).Select(step => At(i + (step / 60.0), 0.42)).Concat(count > 1 ? [center] : []).Select(Data)
            );
            yield return slice;
            yield return Words(SvgText.Plain(pies.Label(name)), At(i + 0.5, count > 1 ? 0.26 : 0), VerticalAlignment.Middle, 17);
        }
    }

    public static TextAnnotation Words(string text, Point at, VerticalAlignment alignment, double size = double.NaN) =>
        new()
        {
            Text = text,
            TextPosition = Data(at),
            TextVerticalAlignment = alignment,
            StrokeThickness = 0,
            FontSize = size,
            Padding = new(0),
        };

    private static OxyColor ColorOf(int series) => OxyColor.Parse(Colors[series % Colors.Length]);

    private static DataPoint Data(Point point) => new(point.X, point.Y);

    private static LineSeries Line(IEnumerable<DataPoint> points, OxyColor color, double thickness, double[]? dashes) =>
        new()
        {
            ItemsSource = points.ToList(),
            Color = color,
            StrokeThickness = thickness,
            Dashes = dashes,
            MinimumSegmentLength = 0.01,
        };

    private static AreaSeries Band(Mark.Band band, OxyColor fill)
    {
        var area = new AreaSeries
        {
            Fill = fill,
            Color = OxyColors.Transparent,
            StrokeThickness = 0,
            MinimumSegmentLength = 0.01,
        };
        area.Points.AddRange(band.Lower.Select(Data));
        area.Points2.AddRange(band.Upper.Select(Data));
        return area;
    }

    private static RectangleBarSeries With(this RectangleBarSeries series, Mark.Bars bars)
    {
        foreach (var (from, to) in bars.Boxes)
            series.Items.Add(new(from.X, from.Y, to.X, to.Y));
        return series;
    }

    private static ScatterSeries Dots(Mark.Dots dots, OxyColor color)
    {
        ScreenPoint[] Arrow(int x, int y) =>
            [new(0.4 * x, 0.4 * y), new((-1.6 * x) - y, (-1.6 * y) - x), new((-1.6 * x) + y, (-1.6 * y) + x)];
        var series = new ScatterSeries
        {
            MarkerType = dots.Shape switch
            {
                Shape.Dot or Shape.Ring => MarkerType.Circle,
                Shape.Square => MarkerType.Square,
                Shape.Diamond => MarkerType.Diamond,
                Shape.Cross => MarkerType.Cross,
                _ => MarkerType.Custom,
            },
            MarkerOutline = dots.Shape switch
            {
                Shape.Left => Arrow(-1, 0),
                Shape.Right => Arrow(1, 0),
                Shape.Up => Arrow(0, -1),
                Shape.Down => Arrow(0, 1),
                _ => [new(0, -1), new(0, 1), new(0, 0)],
            },
            MarkerSize = dots.Shape switch
            {
                Shape.Diamond => 5.5,
                Shape.Dot when dots.Points.Length > 30 => 2.2,
                _ => 4,
            },
            MarkerFill = dots.Shape == Shape.Ring ? OxyColors.White : color,
            MarkerStroke = color,
            MarkerStrokeThickness = dots.Shape is Shape.Cross or Shape.Ring ? 2 : 1,
        };
        series.Points.AddRange(
            dots.Points.Select(
                (point, i) =>
                    new ScatterPoint(
                        point.X,
                        point.Y,
                        dots.Areas is { } areas ? Math.Max(1.5, 9 * Math.Sqrt(areas[i])) : double.NaN
                    )
            )
        );
        return series;
    }
}
