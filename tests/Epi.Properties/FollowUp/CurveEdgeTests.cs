namespace Epi.Properties.Survival;

/// <summary>Curves that reach 0 or 1, or break off. The numbers are by hand.</summary>
public class CurveEdgeTests
{
    [Fact]
    public void When_everyone_has_ended_the_risk_is_the_share_who_had_the_outcome()
    {
        var risk = FollowUp(Event(Years(1)), Competing(Years(2)), Competing(Years(3)), Event(Years(4))).Risk(Years(9));
        Expect.Close(0.5, risk.OrThrow().Value);

        // The variance is a share's, 1/16, on the scale ln(−ln(1 − risk)).
        Expect.Close(0.25 / (0.5 * Math.Log(2)), Expect.Some(risk.OrThrow().StandardError));
        Assert.Contains("events of either kind", $"{risk.Explain().OrThrow()}");
        Assert.All(Enumerable.Range(2, 12), people =>
            Assert.Equal(
                1,
                FollowUp([.. Enumerable.Range(1, people).Select(t => Event(Years(t)))]).Risk(Years(20)).OrThrow().Value
            )
        );
    }

    [Fact]
    public void A_risk_of_zero_counts_those_who_had_a_competing_event_before()
    {
        var five = FollowUp(Competing(Years(1)), Competing(Years(2)), Competing(Years(4)), Event(Years(5)), Censored(Years(6)));
        Expect.Close(1 - Math.Pow(0.025, 1 / 5.0), five.Risk(Years(3)).OrThrow().Upper);
    }

    [Fact]
    public void A_gap_right_after_the_first_moment_is_told()
    {
        var study = FollowUp(
            Censored(Years(1)),
            Event(Years(5), Years(3)),
            Censored(Years(6), Years(3)),
            Censored(Years(9), Years(8))
        );
        Assert.Contains(
            "1 year",
            Assert.Single(study.Survival(Years(5)).OrThrow().Warnings, w => w.Code == "gap-in-follow-up").Message
        );
    }

    [Fact]
    public void The_log_rank_test_counts_a_weighted_row_as_so_many()
    {
        static double P(LanguageExt.Validation<Problem, LineList> list) =>
            list.By("g").FollowUp("t", Days(1), "ill", entry: "from").LogRank().OrThrow().P;
        const string Rows = "g,from,t,ill,n\nb,0,3,1,1\nb,0,5,0,1\na,0,6,1,1\n";
        Expect.Close(P(Scratch.ListOf(Rows + "a,1,4,1,1\na,1,4,1,1\n")), P(Scratch.ListOf(Rows + "a,1,4,1,2\n").WeightedBy("n")));
    }
}
