using Epi.Host.Drawing;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Plots;

public class PictureTests
{
    private static Validation<Problem, LineList> People => Effects.Read(Repository.PathOf("scripts/data/cohort.csv"));

    [Fact]
    public void A_forest_plot_has_a_log_axis_and_arrows_for_limits_at_zero_and_infinity()
    {
        var picture = Stratify(("up", Cohort(5, 10, 0, 10)), ("down", Cohort(0, 10, 5, 10)), ("none", Cohort(0, 5, 0, 5))).Plot();
        var lines = Drawn(picture).Split('\n');
        Assert.True(ChartOf(picture).X.IsLog);
        Assert.Matches("^up .*─►.*∞", lines[1]);
        Assert.Matches("^down .*◄─", lines[2]);
        Assert.EndsWith("no estimate", lines[3]);
        Assert.Matches("^Adjusted .*═◆═", lines[5]);
    }

    [Fact]
    public void A_curve_and_its_band_are_the_estimates_at_each_time()
    {
        var study = People.FollowUp("years", Years(1), "disease", competing: "died");
        foreach (
            var (picture, at) in new[]
            {
                (study.Plot(), study.Risk(Years(14.5))),
                (study.PlotSurvival(), study.Survival(Years(14.5))),
            }
        )
        {
            var (marks, expected) = (ChartOf(picture).Marks, at.OrThrow());
            static double Then(Point[] line) => line.Last(point => point.X <= 14.5).Y;
            var (band, line) = ((Mark.Band)marks[0], (Mark.Lines)marks[1]);
            Assert.Equal(
                (expected.Lower, expected.Value, expected.Upper),
                (Then(band.Lower), Then(line.Strokes[0]), Then(band.Upper))
            );
        }

        Assert.Contains("══ smoker: yes", Drawn(People.By("smoker").FollowUp("years", Years(1), "disease").Plot()));
        Expect.Fails(study.PlotTimeAtRisk(), "unsupported");
        Expect.Fails(Prevalence(1, 2).PlotRisk(), "unsupported");
    }

    [Fact]
    public void A_few_people_are_drawn_one_by_one_with_their_recurrences()
    {
        var lines = Drawn(
                FollowUp(Event(Years(2), person: 1), Censored(Years(5), Years(2), 1), Competing(Years(3), Years(1), 2)).Plot()
            )
            .Split('\n');
        Assert.Matches("^Person 1 │─+●─+○  5 years", lines[1]);
        Assert.Matches("^Person 2 │ +─+× +2 years", lines[2]);
    }

    [Fact]
    public void Oswegos_epidemic_curve_is_by_the_hour_once_the_year_is_given()
    {
        var cases = Repository.Oswego.Where("ill");
        var curve = cases.EpidemicCurve("onset.date", "onset.time", year: 1940);
        var peak = ((Mark.Bars)ChartOf(curve).Marks[0]).Boxes.MaxBy(box => box.To.Y);
        Assert.Equal((46, 10), (PictureLaws.Counted(curve), peak.To.Y));
        Expect.Close(new DateOnly(1940, 4, 19).DayNumber + (1 / 24.0), peak.From.X);
        Assert.Contains("29 rows left out", Repository.Oswego.EpidemicCurve("onset.date", year: 1940).OrThrow().Caption);
        Assert.Contains("year: 1940", Expect.Fails(cases.EpidemicCurve("onset.date"), "unclear-values"));
        Expect.Fails(cases.EpidemicCurve("onset.date", "sex", year: 1940), "unclear-values");
        Expect.Fails(cases.EpidemicCurve("onset.date", width: Days(0.5), year: 1940), "out-of-range");
        Expect.Fails(cases.EpidemicCurve("onset", width: Days(-1), year: 40), "unknown-column", "negative", "out-of-range");
    }

    [Fact]
    public void Weeks_start_on_Monday_and_months_on_the_first_and_weights_count()
    {
        var list = Scratch.ListOf("onset,n\n2024-01-31,2\n2024-02-01,3\n2024-02-29,4\n").WeightedBy("n");
        (string, double)[] Bars(TimeAmount width) =>
            [
                .. ((Mark.Bars)ChartOf(list.EpidemicCurve("onset", width: width)).Marks[0]).Boxes.Select(box =>
                    ($"{DateOnly.FromDayNumber((int)box.From.X):O}", box.To.Y)
                ),
            ];
        Assert.Equal([("2024-01-01", 2), ("2024-02-01", 7)], Bars(Months(1)));
        Assert.Equal([("2024-01-29", 5), ("2024-02-26", 4)], Bars(Weeks(1)));
    }

    [Fact]
    public void Calculated_numbers_are_drawn_and_their_problems_travel()
    {
        double[] risks = [0.2, 0.5];
        Assert.Equal(
            [new(0.2, 0.25), new Point(0.5, 1)],
            ((Mark.Dots)ChartOf(PictureMethods.Plot(risks, risks.Select(p => OddsOf(p)))).Marks[1]).Points
        );
        Expect.Fails(PictureMethods.Plot([1], [OddsOf(2)]), "out-of-range");
        Expect.Fails(PictureMethods.Plot([1, 2], [1]), "length-mismatch");
        Expect.Fails(PictureMethods.Plot(("a", Prevalence(1, 2)), ("b", Reported(2, 1, 4))), "unsupported");
    }

    [Fact]
    public void A_simulation_marks_the_intervals_that_miss_the_truth()
    {
        var studies = Population(0.3, 0.1, 2, Years(5)).Cohort(500).Repeat(Measure.RiskRatio, times: 50, seed: 1, level: 0.5);
        var misses = ChartOf(studies.Plot()).Marks.OfType<Mark.Lines>().Last().Strokes;
        Assert.Equal(studies.OrThrow().TooLow + studies.OrThrow().TooHigh, misses.Length);
    }

    [Fact]
    public void The_area_under_a_drawn_ROC_curve_is_its_AUC()
    {
        var curve = Roc([3, 5, 6, 8], [1, 2, 3, 4, 6]);
        var line = ChartOf(curve.Plot()).Marks.OfType<Mark.Lines>().Single().Strokes[0];
        Expect.Close(curve.Auc().OrThrow().Value, line.Zip(line[1..], (a, b) => (a.X - b.X) * (a.Y + b.Y) / 2).Sum());
    }

    [Fact]
    public void Each_pie_has_its_components_and_long_names_go_in_a_key()
    {
        var pies = CausalPies(
                [
                    ["A", "B"],
                    ["A", "smoking", "B"],
                ],
                ("A", 0.5),
                ("B", 0.2),
                ("smoking", 0.1)
            )
            .Plot();
        PictureLaws.IsWhole(pies.OrThrow());
        Assert.Matches("(?s)▒.*Cause 1 +Cause 2.*1 A   2 B   3 smoking", Drawn(pies));
        Assert.EndsWith("necessary: A and B.", pies.OrThrow().Caption);
    }

    [Fact]
    public void The_picture_in_the_README_is_what_its_call_draws() =>
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("docs/oswego.svg")).TrimEnd(),
            Svg.Of(Repository.Oswego.AttackRates("ill").Plot().OrThrow().Graphic).ReplaceLineEndings("\n")
        );

    private static Chart ChartOf(Validation<Problem, Picture> picture)
    {
        PictureLaws.IsWhole(picture.OrThrow());
        return (Chart)picture.OrThrow().Graphic;
    }

    private static string Drawn(Validation<Problem, Picture> picture) => picture.OrThrow().ToString();
}
