namespace Epi.Properties.Survival;

public class FollowUpTests
{
    // Time  At risk  Events  Competing  Survival           Risk
    //  1    A B C D    1        0       3/4                1/4
    //  2    B C D E    1        0       3/4 × 3/4 = 9/16   1/4 + 3/4 × 1/4 = 7/16   C is censored at 2, and F enters
    //  4    D E F      1        1       9/16 × 1/3 = 3/16  7/16 + 9/16 × 1/3 = 5/8
    [Fact]
    public void Six_people_worked_by_hand_with_ties_and_late_entry()
    {
        var six = FollowUp(
            Event(Years(1)),
            Event(Years(2)),
            Censored(Years(2)),
            Competing(Years(4)),
            Event(Years(4), entry: Years(1)),
            Censored(Years(6), entry: Years(2))
        );
        Assert.Equal(
            [(1, 4, 0, 3 / 4.0), (2, 4, 1, 9 / 16.0), (4, 3, 1, 3 / 16.0)],
            six.LifeTable().OrThrow().Rows.Select(row => ((int)row.Time.Value, (int)row.AtRisk, (int)row.Censored, row.Survival))
        );
        Expect.Close(5 / 8.0, six.Risk(Years(5)).OrThrow().Value);
        Expect.Close(
            Math.Sqrt((1 / 12.0) + (1 / 12.0) + (2 / 3.0)) / Math.Log(16 / 3.0),
            Expect.Some(six.Survival(Years(4)).OrThrow().StandardError)
        );
        Assert.Equal((16, 4), (six.PersonTime().OrThrow().Value, Expect.Some(six.MedianSurvival().OrThrow()).Value));
        Assert.Equal([(2, 8), (1, 8)], six.ByTime(Years(2)).OrThrow().Strata.Select(s => ((int)s.Cases, (int)s.Time.Value)));
        var all = six.Analyze().OrThrow();
        Assert.Equal(
            (6, 3, 1, 2, 1),
            (all.FollowUp.People, all.FollowUp.Events, all.FollowUp.CompetingEvents, all.FollowUp.Censored, all.Lost)
        );
        Assert.Equal([1 / 4.0, 7 / 16.0, 7 / 16.0, 5 / 8.0, 5 / 8.0, 5 / 8.0], all.Risks.Select(risk => risk.Value));
        Expect.FitsScreen(all.ToString());
    }

    [Fact]
    public void An_event_at_time_zero_counts_unless_that_is_the_entry_given()
    {
        Assert.Equal(0.5, FollowUp(Event(Years(0)), Censored(Years(1))).Survival(Years(0)).OrThrow().Value);
        var rate = FollowUp(Event(Years(1), entry: Years(1)), Censored(Years(2))).Rate().OrThrow();
        Assert.Equal((0, "never-at-risk"), (rate.Value, Assert.Single(rate.Warnings).Code));
    }

    [Fact]
    public void Times_that_differ_only_by_rounding_are_tied() =>
        Expect.Close(
            2 / 3.0,
            FollowUp(Censored(Years(0.3)), Event(Years(0.1 + 0.2)), Censored(Years(1))).Survival(Years(0.3)).OrThrow().Value
        );

    [Fact]
    public void The_median_is_the_middle_of_a_stretch_at_one_half()
    {
        Assert.Equal(
            3.5,
            Expect.Some(FollowUp(Event(Days(1)), Event(Days(2)), Event(Days(5)), Event(Days(9))).MedianSurvival().OrThrow()).Value
        );
        Assert.Equal(3, Expect.Some(FollowUp(Event(Days(1)), Censored(Days(5))).MedianSurvival().OrThrow()).Value);
        Assert.True(FollowUp(Censored(Days(5))).MedianSurvival().OrThrow().IsNone);
    }

    [Fact]
    public void Nothing_is_said_of_times_when_nobody_was_at_risk()
    {
        var late = FollowUp(Event(Years(3), Years(2)), Censored(Years(4), Years(2)), Censored(Years(9), Years(6)));
        Expect.Fails(late.Survival(Years(1)), "no-information");
        Assert.Contains("108 months", Expect.Fails(late.Risk(Months(109)), "no-information"));
        Assert.Empty(late.Survival(Years(3.5)).OrThrow().Warnings);
        Assert.Equal("gap-in-follow-up", Assert.Single(late.Survival(Years(7)).OrThrow().Warnings).Code);
        Expect.Fails(Actuarial(10, (Years(1), 1, 1), (Years(1), 1, 1)).Survival(Years(1.5)), "no-information");
        Expect.Fails(Actuarial(10, (Years(1), 5, 1), (Years(1), 4, 1)), "exceeds-total");
    }

    [Fact]
    public void First_events_are_told_from_all_events()
    {
        var spells = Scratch.ListOf("id,from,to,ill,pill\nA,0,1,0,0\nA,1,2,1,1\nA,2,5,1,1\nB,0,4,0,0\n");
        var all = spells.FollowUp("to", Years(1), "ill", entry: "from", person: "id");
        var (every, first) = (all.Rate().OrThrow(), all.FirstEvent().Rate().OrThrow());
        Assert.Equal((2 / 9.0, 1 / 6.0, 2), (every.Value, first.Value, all.OrThrow().People));
        Assert.Contains("(all events)", every.ToString());
        Assert.Contains("(first events)", first.ToString());
        Assert.Equal(0.5, all.Risk(Years(4)).OrThrow().Value);
        var table = spells
            .Where("pill")
            .FollowUp("to", Years(1), "ill", entry: "from")
            .Versus(spells.Where(Column("pill").Not()).FollowUp("to", Years(1), "ill", entry: "from"))
            .OrThrow();
        Assert.Equal(
            (2, 4, 0, 5),
            (table.ExposedCases, table.ExposedTime.Value, table.UnexposedCases, table.UnexposedTime.Value)
        );
        Assert.Contains("rows 2, 3", Expect.Fails(spells.FollowUp("to", Years(1), "ill", person: "id"), "out-of-range"));
    }

    [Fact]
    public void A_persons_dated_spells_share_one_clock()
    {
        var dated = Scratch.ListOf(
            "id,in,out,ill\nA,2001-01-01,2002-01-01,1\nA,2000-01-01,2001-01-01,0\nB,2010-01-01,2015-01-01,0\n"
        );
        Assert.Equal(
            731 / 365.25,
            dated.FollowUpByDates("in", "out", "ill", person: "id").LifeTable().OrThrow().Rows.Single().Time.Value
        );
    }

    [Fact]
    public void Bad_records_are_named_and_counted()
    {
        var times = Scratch.ListOf("t,ill\n1,1\n" + string.Concat(Enumerable.Repeat("-1,0\n", 7)));
        Assert.Contains(
            "rows 3, 4, 5, 6, 7 and others (7 in all)",
            Expect.Fails(times.FollowUp("t", Days(1), "ill"), "negative")
        );
        var dates = Scratch.ListOf("born,in,out,ill\n1950-01-01,2000-01-01,1999-01-01,1\n2050-01-01,2000-01-01,2001-01-01,1\n");
        var text = Expect.Fails(dates.FollowUpByDates("in", "out", "ill", birth: "born"), "negative", "negative");
        Assert.Contains("before entry in row 2", text);
        Assert.Contains("before birth in row 3", text);
    }

    [Fact]
    public void A_missing_birth_date_costs_only_the_split_by_age()
    {
        var study = Scratch
            .ListOf("born,in,out,ill\n1950-01-01,1999-01-01,2000-01-01,1\n,2000-01-01,2001-01-01,1\n1950-01-01,,,0\n")
            .FollowUpByDates("in", "out", "ill", birth: "born");
        Assert.Equal((2, 1), (study.OrThrow().Events, Expect.Some(study.OrThrow().LeftOut)));
        Assert.Equal(2, Expect.Some(study.ByAge(50).OrThrow().LeftOut));

        // The first event falls on the cut itself.
        Assert.Equal([1, 1], study.ByPeriod(2000).OrThrow().Strata.Select(s => s.Cases));
    }

    [Fact]
    public void A_recurrence_is_no_first_event_in_the_group_that_its_person_has_moved_to()
    {
        var groups = Scratch
            .ListOf("id,from,to,ill,pill\nA,0,2,1,0\nA,2,4,1,1\nB,0,5,0,1\nC,0,5,0,0\n")
            .By("pill")
            .FollowUp("to", Years(1), "ill", entry: "from", person: "id");
        Assert.Equal((0, 1), (groups.Group("yes").Risk(Years(5)).OrThrow().Value, groups.Group("YES").OrThrow().Events));
        Assert.Contains(groups.Group("yes").ByTime(Years(1)).Crude().OrThrow().Warnings, warning =>
            warning.Code == "recurrent-events"
        );
        Expect.Fails(groups.Group("maybe"), "unclear-values");
    }

    [Fact]
    public void A_risk_of_0_counts_those_who_had_a_competing_event()
    {
        var study = FollowUp(Enumerable.Repeat(Competing(Years(1)), 999).Append(Censored(Years(2))));
        Expect.Close(1 - Math.Pow(0.025, 1 / 1000.0), study.Risk(Years(2)).OrThrow().Upper);
        Expect.Close(
            1 - Math.Pow(0.025, 1 / 2.0),
            FollowUp(Competing(Years(1)), Competing(Years(2))).Risk(Years(3)).OrThrow().Upper
        );
        Assert.StartsWith("Survival free of any event", study.Survival(Years(2)).OrThrow().ToString());
    }
}
