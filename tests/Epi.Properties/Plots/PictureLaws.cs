using System.Globalization;
using System.Xml.Linq;
using Epi.Host.Display;
using Epi.Host.Drawing;
using Epi.Host.Plots;
using Epi.Host.Saving;
using Epi.Host.Saving.Office;
using Epi.Properties.Facade;
using Epi.Script;
using FsCheck;
using FsCheck.Fluent;
using LanguageExt;

namespace Epi.Properties.Plots;

public class PictureLaws
{
    public static TheoryData<string> Results =>
        [.. Surface.Results.Where(typeof(Printable).IsAssignableFrom).Select(type => type.ToString())];

    [Theory]
    [MemberData(nameof(Results))]
    public void Any_result_can_be_written_in_every_format_and_drawn_or_refused(string name)
    {
        var kind = Surface.Results.Single(type => type.ToString() == name);
        Arguments.Check(40, arguments =>
        {
            if (Values.Unwrap(arguments.Result(kind)) is not Printable result)
                return;
            IsDrawnOrRefused(result.Plot());
            WordDocument.Write(
                Stream.Null,
                null,
                [
                    [.. result.Blocks()],
                ]
            );
            Workbook.Of([.. Worksheets.Of([.. result.Blocks()])]).OrThrow()(Stream.Null);
            Assert.NotEmpty(
                Markdown.Of(result.Blocks())
                    + Csv.Of(Sheet.Of([result]))
                    + Html.Page(
                        "",
                        [
                            [.. result.Blocks()],
                        ],
                        []
                    )
            );
        });
    }

    [Fact]
    public void Every_kind_of_result_has_a_picture_or_is_known_to_have_none()
    {
        var none = """
            CaseControlSampleSize CohortSampleSize CombinedTest DataCheck Description EValues Explanation FirstRows GroupedLineList GroupedSample SampleFollowUp
            Interpretation KnownPopulation NumberTable ObserverVariation RocPoint Standard Study`1 TestResult TwoByTwoTable TwoByTwoStrata
            """.Split();
        var kinds = Surface.Results.Where(typeof(Printable).IsAssignableFrom);
        var forgotten = kinds.Where(type => !Pictures.Knows(type)).Select(type => type.Name).Except(none).ToArray();
        Assert.True(forgotten is [], $"Give each a line in Pictures, or name it here: {string.Join(' ', forgotten)}");
    }

    [Law(MaxTest = 12)]
    public void A_p_value_function_meets_its_level_at_the_limits(Table table, Confidence confidence) =>
        Catalogue.Ratios.Each(table, confidence.Level, (estimate, _) =>
        {
            var chart = (Chart)estimate.Plot().OrThrow().Graphic;
            var curve = chart.Marks.OfType<Mark.Lines>().First().Strokes[0];
            foreach (
                var limit in new[] { estimate.Lower, estimate.Upper }.Where(limit => limit is > 0 and < double.PositiveInfinity)
            )
                Expect.Close(1 - confidence.Level, curve.MinBy(point => Math.Abs(point.X - Math.Log10(limit))).Y, 1e-5);
            IsWhole(estimate.Plot().OrThrow());
        });

    [Law(MaxTest = 100)]
    public void Any_numbers_are_drawn_or_refused(double[] x, NormalFloat[] y, double? width)
    {
        IsDrawnOrRefused(PictureMethods.Plot(x, x.Reverse()));
        IsDrawnOrRefused(PictureMethods.Histogram(x, width));
        IsDrawnOrRefused(PictureMethods.Plot(y.Select((_, i) => i), y.Select(each => each.Get)));
    }

    [Fact]
    public void A_bar_too_wide_for_an_axis_is_refused() =>
        Expect.Fails(PictureMethods.Histogram([0.0], double.MaxValue), "too-large");

    [Law(MaxTest = 100)]
    public void Bars_count_everyone_once(NonEmptyArray<int> values, Size scale)
    {
        Assert.Equal(values.Get.Length, Counted(PictureMethods.Histogram(values.Get.Select(value => value * scale.Value))));
        var days = values.Get.Select(value => new DateOnly(2020, 1, 1).AddDays((int)(value * Math.Min(scale.Value, 300))));
        Assert.Equal(values.Get.Length, Counted(PictureMethods.EpidemicCurve(days)));
    }

    internal static double Counted(Validation<Problem, Picture> picture)
    {
        IsWhole(picture.OrThrow());
        return ((Mark.Bars)((Chart)picture.OrThrow().Graphic).Marks[0]).Boxes.Sum(box => box.To.Y);
    }

    /// <summary>It fits any terminal, every mark is within the axes, and all level text is within the SVG, on a phone too.</summary>
    internal static void IsWhole(Picture picture)
    {
        foreach (var width in new[] { 40, 80, 120 })
            Assert.All(ValueLines.Of(picture, width), line =>
                Assert.True(Cells.Width(line.Text) <= width && !line.Text.Any(char.IsControl), line.Text)
            );
        if (picture.Graphic is Chart chart)
        {
            Assert.All(chart.Marks.SelectMany(PointsOf), point =>
                Assert.All([chart.X.Share(point.X), chart.Y.Share(point.Y)], share => Assert.InRange(share, -1e-6, 1 + 1e-6))
            );
        }

        var data = picture.Graphic.Data();
        Assert.All(data.Rows, row => Assert.Equal(data.Columns.Count, row.Length));
        HoldsItsText(picture, double.PositiveInfinity);
        HoldsItsText(picture, room: 310);
    }

    private static void HoldsItsText(Picture picture, double room)
    {
        var svg = XElement.Parse(Svg.Of(picture.Graphic, room: room));
        Assert.InRange((double)svg.Attribute("width")!, 0, room);
        Assert.DoesNotContain(svg.Descendants().Attributes(), attribute => attribute.Value.Contains("NaN"));
        Assert.DoesNotContain("exception", svg.Value, StringComparison.OrdinalIgnoreCase);
        foreach (var text in svg.Descendants(svg.Name.Namespace + "text"))
        {
            var place = text.Attribute("transform")!.Value.Split('(', ',', ')');
            var (x, y) = (
                double.Parse(place[1], CultureInfo.InvariantCulture),
                double.Parse(place[2], CultureInfo.InvariantCulture)
            );
            var wide =
                place.Length > 4 ? 0 : new SvgText().MeasureText(text.Value, "", (double)text.Attribute("font-size")!, 400).Width;
            var left =
                x
                - (
                    wide
                    * (string?)text.Attribute("text-anchor") switch
                    {
                        "end" => 1,
                        "middle" => 0.5,
                        _ => 0,
                    }
                );
            Assert.True(
                left >= 0 && left + wide <= (double)svg.Attribute("width")! && y > 0 && y <= (double)svg.Attribute("height")!,
                $"{text} in {picture}"
            );
        }
    }

    private static void IsDrawnOrRefused(Validation<Problem, Picture> result)
    {
        Assert.All(result.Problems, problem => Assert.NotEmpty(problem.Remedy));
        if (result.TryGet(out var picture))
            IsWhole(picture);
    }

    private static IEnumerable<Point> PointsOf(Mark mark) =>
        mark switch
        {
            Mark.Lines lines => lines.Strokes.SelectMany(stroke => stroke),
            Mark.Band band => band.Lower.Concat(band.Upper),
            Mark.Bars bars => bars.Boxes.SelectMany(box => new[] { box.From, box.To }),
            Mark.Dots dots => dots.Points,
            Mark.Diamond diamond => [diamond.Left, diamond.Middle, diamond.Right],
            _ => [((Mark.Guide)mark).From, ((Mark.Guide)mark).To],
        };
}
