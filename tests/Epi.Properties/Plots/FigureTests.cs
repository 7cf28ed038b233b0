using System.Xml.Linq;
using Epi.Host.Drawing;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Plots;

/// <summary>The figures of a paper, and the numbers behind them.</summary>
public class FigureTests
{
    private static Validation<Problem, LineList> People => Effects.Read(Repository.PathOf("scripts/data/cohort.csv"));

    // 3 January 2021 was a Sunday: the last day of ISO week 2020-W53, and the first of MMWR week 2021-W01.
    private static Validation<Problem, LineList> Cases =>
        Scratch.ListOf("onset,hour,ward\n2021-01-02,23,a\n2021-01-03,0,b\n2021-01-04,7,a\n2021-01-19,24,\n");

    [Fact]
    public void Weekly_bars_are_ISO_or_MMWR_weeks_and_their_data_hold_the_empty_ones()
    {
        string[] iso =
        [
            "ISO week,From,Cases",
            "2020-W53,2020-12-28,2",
            "2021-W01,2021-01-04,1",
            "2021-W02,2021-01-11,0",
            "2021-W03,2021-01-18,1",
        ];
        Assert.Equal(iso, Csv(Cases.EpidemicCurve("onset", width: Weeks(1))));
        Assert.Equal(iso, Csv(Cases.EpidemicCurve(Column("onset").IsoWeek())));
        var mmwr = Cases.EpidemicCurve(Column("onset").MmwrWeek());
        Assert.Equal(
            [
                "MMWR week,From,Cases",
                "2020-W53,2020-12-27,1",
                "2021-W01,2021-01-03,2",
                "2021-W02,2021-01-10,0",
                "2021-W03,2021-01-17,1",
            ],
            Csv(mmwr)
        );
        Assert.Matches("(?s)2021-W01.*MMWR week of onset", mmwr.OrThrow().ToString());
        Assert.Equal(["From,Cases", "2021-01-01,4"], Csv(Cases.EpidemicCurve(Column("onset").Month())));
    }

    [Fact]
    public void Groups_are_stacked_and_a_case_with_no_group_still_counts()
    {
        var curve = Cases.By("ward").EpidemicCurve("onset", width: Weeks(1));
        Assert.Equal(["ISO week,From,ward: a,ward: b,ward: (missing),Cases", "2020-W53,2020-12-28,1,1,0,2"], Csv(curve)[..2]);
        var second = Assert.Single(((Mark.Bars)ChartOf(curve).Marks[1]).Boxes);
        Assert.Equal((1, 2), (second.From.Y, second.To.Y));
        Assert.Equal("Cases by week of onset and ward", curve.OrThrow().Title);
        Expect.Fails(People.By("id").EpidemicCurve("entry"), "unsupported");
    }

    [Fact]
    public void The_time_of_onset_may_be_whole_hours()
    {
        var rows = Csv(Cases.EpidemicCurve("onset", time: "hour", width: Hours(12)));
        Assert.Equal(["2021-01-02 12:00,1", "2021-01-03 00:00,1", "2021-01-03 12:00,0", "2021-01-04 00:00,1"], rows[1..5]);
        Assert.Equal("2021-01-20 00:00,1", rows[^1]);
        Assert.Equal(rows, Csv(Cases.EpidemicCurve(Column("onset").At("hour"), Hours(12))));
    }

    [Fact]
    public void The_numbers_at_risk_stand_under_their_ticks_in_a_unit_that_suits()
    {
        var groups = People.With("days", Column("years") * 365.25).By("smoker").FollowUp("days", Days(1), "disease");
        var lines = groups.Plot().OrThrow().ToString().Split('\n');

        // By R: sum(cohort$smoker == "yes" & cohort$years >= 5) is 126.
        var axis = Array.Find(lines, line => line.Contains("└┬"))!;
        var counts = Array.Find(lines, line => line.StartsWith("yes", StringComparison.Ordinal))!;
        Assert.Equal("126", counts.Substring(axis.IndexOf('┬', axis.IndexOf('┬') + 1) - 1, 3));
        var texts = XElement.Parse(Svg.Of(ChartOf(groups.Plot()))).Descendants(SvgText.Space + "text").ToArray();
        double Across(string text) =>
            double.Parse(
                texts.Single(each => each.Value == text).Attribute("transform")!.Value.Split('(', ',')[1],
                System.Globalization.CultureInfo.InvariantCulture
            );
        Expect.Close(Across("5"), Across("126"), 0, 0.01);

        Assert.Equal(("Years", "Months"), (ChartOf(groups.Plot()).X.Title, ChartOf(groups.PlotSurvival(Months(1))).X.Title));
        Assert.All(ChartOf(groups.Plot()).Marks.OfType<Mark.Dots>(), censored => Assert.InRange(censored.Points.Length, 61, 150));
    }

    [Fact]
    public void A_curve_starts_when_the_first_person_enters()
    {
        var byAge = ChartOf(
            People.With("until", Column("age") + Column("years")).FollowUp("until", Years(1), "disease", entry: "age").Plot()
        );
        Assert.Equal(40, byAge.X.Min);
        Assert.InRange(byAge.Marks.OfType<Mark.Lines>().Single().Strokes[0][0].X, 40, 40.2);
    }

    [Fact]
    public void One_far_value_does_not_take_up_a_splines_picture()
    {
        var model = People
            .With("age", When(Column("id").Is(7), 400).Otherwise(Column("age")))
            .Linear("marker", [Column("age").Spline(45, 55, 65)]);
        Assert.Equal(70, ChartOf(model.Plot()).X.Max);
        Assert.Contains("1% of the rows are not drawn", model.Plot().OrThrow().Caption);
    }

    [Fact]
    public void A_pyramid_has_a_side_for_each_sex_and_keeps_empty_bands()
    {
        var list = Scratch.ListOf("age,sex,n\n4,f,2\n5,m,1\n17,f,3\n19.9,f,1\n,m,1\n").WeightedBy("n");
        var pyramid = list.Pyramid("age", "sex");
        Assert.Equal(["age,sex: f,sex: m", "<5,2,0", "5 to <10,0,1", "10 to <15,0,0", "15+,4,0"], Csv(pyramid));
        Assert.Equal(-4, ((Mark.Bars)ChartOf(pyramid).Marks[0]).Boxes[0].From.X);
        Assert.Contains("1 row left out", pyramid.OrThrow().Caption);
        Assert.Equal(3, Csv(list.Pyramid(Column("age").Bands(10), "sex")).Length);
        Expect.Fails(list.Pyramid("age", "n"), "unsupported");
        Expect.Fails(list.Pyramid(Column("age") * 100, "sex"), "out-of-range");
    }

    [Fact]
    public void A_model_is_a_forest_with_its_references_or_the_curve_of_its_spline()
    {
        var followUp = People.FollowUp("years", Years(1), "disease");
        Assert.Matches(
            "age: <50 +│ +○ +reference",
            followUp.Cox(["smoker", Column("age").Bands(50, 60)]).Plot().OrThrow().ToString()
        );

        var model = followUp.Cox(["smoker", Column("age").Spline(45, 55, 65)]);
        var band = (Mark.Band)ChartOf(model.PlotCurve("age", reference: 50)).Marks[0];
        var oldest = model.Compare("age", band.Upper[^1].X, 50).OrThrow();
        Expect.Close(oldest.Upper, Math.Pow(10, band.Upper[^1].Y));
        Expect.Close(oldest.Lower, Math.Pow(10, band.Lower[^1].Y));
        Assert.Equal("Hazard ratio by age", ChartOf(model.Plot()).Title);
        Expect.Fails(model.PlotCurve("smoker"), "unsupported");
        Expect.Fails(model.PlotCurve("marker"), "unknown-column");
        Assert.Equal("Marker", ChartOf(followUp.Cox([Column("marker").Log()]).PlotCurve("marker")).X.Title);
    }

    [Fact]
    public void A_funnel_puts_each_study_at_its_standard_error_about_the_fixed_average()
    {
        // The limits lie a factor of 2 and of 4 from the ratios, so the weights are 4 to 1 and the average is 2^(4/5) × 64^(1/5) = 4.
        var funnel = ChartOf(Meta(("a", Reported(2, 1, 4)), ("b", Reported(64, 16, 256))).PlotFunnel());
        var studies = ((Mark.Dots)funnel.Marks[2]).Points;
        Expect.Close(4, Math.Pow(10, ((Mark.Guide)funnel.Marks[0]).From.X));
        Expect.Close(64, Math.Pow(10, studies[1].X));
        Expect.Close(Math.Log(4) / 1.959963984540054, -studies[1].Y);
    }

    [Fact]
    public void A_meta_analysis_shows_its_weights_and_its_prediction_interval()
    {
        var meta = Meta(("a", Reported(1.8, 1.1, 2.9)), ("b", Reported(1.1, 0.8, 1.5, 0.9)), ("c", Reported(2.4, 1.2, 4.8)));
        var (marks, studies) = (ChartOf(meta.Plot()).Marks, meta.OrThrow().Studies);
        Expect.Close(
            studies[2].RandomWeight / studies[1].RandomWeight,
            marks.OfType<Mark.Dots>().Single(dots => dots.Areas is not null).Areas![2]
        );
        Expect.Close(meta.Random().OrThrow().Upper, Math.Pow(10, marks.OfType<Mark.Diamond>().Last().Right.X));
        Expect.Close(meta.PredictionInterval().OrThrow().Lower, Math.Pow(10, marks.OfType<Mark.Lines>().Last().Strokes[0][0].X));
    }

    [Fact]
    public void A_weighting_is_drawn_as_its_balance_before_and_after()
    {
        var sample = People.InverseWeighted("smoker", ["age"]);
        var balance = Expect.Some(sample.OrThrow().Balance)[0];
        Assert.Equal(
            [balance.Before, balance.After],
            ChartOf(sample.Plot()).Marks.OfType<Mark.Dots>().Select(dots => dots.Points[0].X)
        );
        Expect.Fails(People.ClusteredBy("id").Plot(), "unsupported");
    }

    [Fact]
    public void Long_and_Greek_names_are_drawn_whole()
    {
        const string Long =
            "Νεότεροι από εξήντα ετών κατά την είσοδο στη μελέτη, χωρίς προηγούμενη νοσηλεία σε κανένα από τα νοσοκομεία";
        var groups = People.With("ΟΜΑΔΑ", When(Column("age") < 60, Long).Otherwise("WWWW WIDE WORDS")).By("ΟΜΑΔΑ");
        foreach (
            var picture in new[]
            {
                groups.FollowUp("years", Years(1), "disease").Plot(),
                groups.EpidemicCurve("entry"),
                groups.Mean("age").Plot(),
            }
        )
        {
            var words = XElement.Parse(Svg.Of(ChartOf(picture))).Descendants(SvgText.Space + "text").Select(text => text.Value);
            Assert.Contains(Long, string.Join(' ', words));
        }
    }

    private static Chart ChartOf(Validation<Problem, Picture> picture)
    {
        PictureLaws.IsWhole(picture.OrThrow());
        return (Chart)picture.OrThrow().Graphic;
    }

    private static string[] Csv(Validation<Problem, Picture> picture)
    {
        using var scratch = new Scratch();
        PictureLaws.IsWhole(picture.OrThrow());
        return File.ReadAllLines(picture.Save(Path.Combine(scratch.Folder, "data.csv")).OrThrow());
    }
}
