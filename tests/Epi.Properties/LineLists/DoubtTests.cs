using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Data that can be read, and yet can hardly be meant. Every expected value is by hand.</summary>
public class DoubtTests
{
    private const string Followed =
        "entry,exit,ill / 2015-01-20,2018-01-20,1 / 2015-02-15,2019-12-31,0 / 2015-03-18,2016-09-01,1 / 2015-04-25,2019-06-30,0";

    [Fact]
    public void Blanks_that_mean_no_are_warned_of_and_can_be_counted()
    {
        var list = Csv("ate,d,v / 1,1, / 1,,1 / 1,1,1 / 1,, / 0,1, / 0,, / 0,0,0 / 0,,");
        var said = list.Cohort("ate", Column("d").Or("v")).RiskRatio().Said("many-missing");
        Assert.Contains("\"d\" is missing in 3", said);
        Assert.Contains("MissingAsNo()", Csv("d,e / 1,1 / ,1").Prevalence("d").Said("many-missing"));
        var mended = list.Cohort("ate", Column("d").Or("v").MissingAsNo()).RiskRatio().OrThrow();
        Assert.Equal((3, 0), (mended.Value, Expect.Some(mended.LeftOut)));
    }

    [Fact]
    public void Many_means_over_a_fifth()
    {
        Assert.Empty(Csv("id,ill / 1,1 / 2,0 / 3,0 / 4,1 / 5,").Prevalence("ill").Doubts());
        Assert.Equal(["many-missing"], Csv("id,ill / 1,1 / 2,0 / 3,0 / 5,").Prevalence("ill").Doubts());
        Assert.Contains("whether x", Csv("x,ill / 1,1 / ,0 / 1,0").Where("x").Prevalence("ill").Said("many-missing"));
        Assert.Contains(
            "OrElse",
            Csv($"{Followed} / 2015-01-01,,0 / 2015-01-02,,0").FollowUpByDates("entry", "exit", "ill").Rate().Said("many-missing")
        );
    }

    [Fact]
    public void A_row_left_out_of_two_parts_of_one_list_is_counted_once()
    {
        const string Text = "x,years,ill / 1,2,1 / 1,3,0 / 0,4,1 / 0,5,0 / ,1,1 / 1,,0";
        long LeftOut(string other) =>
            Expect.Some(
                Csv(Text)
                    .Where("x")
                    .FollowUp("years", Years(1), "ill")
                    .Versus(Csv(other).Where(Column("x").Not()).FollowUp("years", Years(1), "ill"))
                    .OrThrow()
                    .LeftOut
            );
        Assert.Equal(2, LeftOut(Text));
        Assert.Equal(3, LeftOut(Text.Replace("0,5,0", "0,6,0", StringComparison.Ordinal)));
        var groups = Csv(Text).By("x").FollowUp("years", Years(1), "ill");
        Assert.Equal(2, Expect.Some(groups.Group("yes").Versus(groups.Group("no")).OrThrow().LeftOut));
    }

    [Fact]
    public void Cases_beside_person_time_may_be_counts()
    {
        var deaths = Csv("x,deaths,people / 1,12,1000 / 0,5,1000");
        Assert.Equal(2.4, deaths.RateCohort("x", "deaths", "people", Years(1)).RateRatio().OrThrow().Value, 12);
        Assert.Equal(0.0085, deaths.By("x").Rates("deaths", "people", Years(1)).Crude().OrThrow().Value, 12);
        Expect.Fails(deaths.Cohort("x", "deaths"), "unclear-values");
    }

    [Fact]
    public void Small_numbers_may_be_a_status_until_they_are_called_counts()
    {
        var list = Csv("x,status,years / 1,3,1 / 1,9,1 / 0,2,1 / 0,1,1");
        Assert.Contains("Counts()", Expect.Fails(list.RateCohort("x", "status", "years", Years(1)), "unclear-values"));
        Assert.Contains("doubtful-counts", list.Poisson("status", "years", Years(1), ["x"]).RateRatio("x").Doubts());
        Assert.Equal(4, list.RateCohort("x", Column("status").Counts(), "years", Years(1)).RateRatio().OrThrow().Value, 12);
    }

    [Theory]
    [InlineData("1900-01-01,2019-12-31,0", true)]
    [InlineData("1899-12-30,2019-12-31,0", true)]
    [InlineData("1970-01-01,2019-12-31,0", true)]
    [InlineData("1915-05-13,2019-12-31,0", true)]
    [InlineData("2015-05-13,2099-12-31,0", true)]
    [InlineData("1998-03-09,2019-12-31,0", false)]
    [InlineData("1971-03-09,2019-12-31,0", false)]
    public void A_date_far_from_the_rest_is_warned_of_if_it_counts(string row, bool doubted)
    {
        var list = Csv($"{Followed} / {row}");
        Assert.Equal(doubted, list.FollowUpByDates("entry", "exit", "ill").Rate().Doubts().Contains("doubtful-dates"));
        Assert.Empty(list.Where("ill").FollowUpByDates("entry", "exit", "ill").Rate().Doubts());
    }

    [Theory]
    [InlineData("2020-01-03 / 2020-05-03 / 13/03/2020 / 20/03/2020", true)]
    [InlineData("2020-01-03 / 2020-07-03 / 2020-11-03 / 2020-03-13 / 2020-03-15 / 2020-03-20", true)]
    [InlineData("01/03/2020 / 05/03/2020 / 13/03/2020 / 20/03/2020", false)]
    [InlineData("2020-01-03 / 2020-07-08 / 2020-11-03 / 2020-03-13 / 2020-06-15 / 2020-10-20", false)]
    [InlineData("1960-01-01 / 1951-07-08 / 1983-11-23", false)]
    public void Dates_that_look_partly_swapped_are_warned_of(string cells, bool doubted) =>
        Assert.Equal(
            doubted,
            Csv($"onset / {cells}").Prevalence(Column("onset").AtMost("2020-03-31")).Doubts().Contains("doubtful-dates")
        );

    [Fact]
    public void Nobody_is_over_120()
    {
        var list = Csv("born,entry,exit,ill / 1800-06-01,2015-01-20,2018-01-20,1 / 1850-06-01,2015-02-15,2019-12-31,0");
        Assert.Contains(
            "rows 2 and 3",
            list.FollowUpByDates("entry", "exit", "ill", birth: "born").Rate().Said("doubtful-dates")
        );
        Assert.Equal(["doubtful-dates"], list.Mean(Column("born").AgeAt("entry")).Doubts());
    }

    [Fact]
    public void A_day_number_is_read_to_the_second_and_a_year_is_none()
    {
        Assert.Equal(
            "no yes yes",
            Csv("onset / 45352 / 45352.99999999999 / 45353").Values(Column("onset").AtLeast("2024-03-02"))
        );
        Assert.Contains(
            "\"2018\" in row 3",
            Expect.Fails(Csv("onset / 43301 / 2018").Prevalence(Column("onset").AtLeast("2018-01-01")), "unclear-values")
        );
    }

    [Theory]
    [InlineData("CNSR", true)]
    [InlineData("os_censored", true)]
    [InlineData("cens", true)]
    [InlineData("uncensored", false)]
    [InlineData("census", false)]
    public void An_event_that_is_named_for_censoring_is_warned_of(string name, bool doubted)
    {
        var list = Csv($"days,{name} / 5,1 / 9,0 / 12,0");
        Assert.Equal(doubted, list.FollowUp("days", Days(1), name).Survival(Days(9)).Doubts().Contains("doubtful-outcome"));
        var said = list.FollowUp("days", Days(1), Column(name).Is(0)).Survival(Days(9));
        Assert.Empty(said.Doubts());
        Assert.Contains($"event: {name} = 0", said.OrThrow().ToString());
    }

    [Fact]
    public void A_problem_of_many_rows_gives_the_filter_that_drops_them()
    {
        var list = Csv($"{Followed} / 2016-01-01,2015-01-01,0");
        Assert.Contains(
            "Where((Column(\"exit\") < Column(\"entry\")).Not())",
            Expect.Fails(list.FollowUpByDates("entry", "exit", "ill"), "negative")
        );
        Assert.Equal(
            4,
            list.Where((Column("exit") < Column("entry")).Not()).FollowUpByDates("entry", "exit", "ill").OrThrow().People
        );
    }
}
