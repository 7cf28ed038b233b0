using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Dates and times as field forms write them. Every expected value is by hand.</summary>
public class TimeTests
{
    private const string Meal = "2024-06-15 18:00";

    [Fact]
    public void A_date_and_its_time_may_be_written_as_digits_alone()
    {
        var list = Csv(
            "long,short,day,time / 20240615223000,202406160100,20240615,2230 / 20240616000000,202406152400,20240616,0030"
        );
        Assert.Equal("4.5 6", list.Values(Column("long").Since(Meal, Hours(1))));
        Assert.Equal("7 6", list.Values(Column("short").Since(Meal, Hours(1))));
        Assert.Equal("28.5 30", list.Values((Column("long") + 1_000_000).Since(Meal, Hours(1))));
        var clocks = Csv("day,time / 2024-06-15,2230 / 2024-06-16,30 / 2024-06-16,0900");
        Assert.Equal("4.5 6.5 15", clocks.Values(Column("day").At("time").Since(Meal, Hours(1))));
    }

    [Theory]
    [InlineData("2230 / 2024-06-15,2275 / 2024-06-15,2100", "2275")]
    [InlineData("22 / 2024-06-15,130 / 2024-06-15,21", "130")]
    public void A_number_that_is_no_time_among_its_neighbors_is_a_problem(string rows, string stray) =>
        Assert.Contains(
            $"\"{stray}\" in row 3.",
            Expect.Fails(Csv($"day,time / 2024-06-15,{rows}").Frequencies(Column("day").At("time")), "unclear-values")
        );

    [Fact]
    public void A_date_with_no_time_warns_where_it_meets_one()
    {
        var list = Csv("onset,born / 2024-06-16 08:00,1990-01-01 / 2024-06-16,1980-01-01");
        Assert.Contains("no time of day in row 3,", list.Mean(Column("onset").Since(Meal, Hours(1))).Said("midnight-assumed"));
        Assert.Empty(list.Mean(Column("onset").Since("born", Years(1))).Doubts());
        Assert.Empty(list.Mean(Column("born").Since("1970-01-01", Days(1))).Doubts());
    }

    [Fact]
    public void Years_are_not_taken_for_days_in_silence()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("list.csv", "entry,exit,ill\n1998.9,2009.5,1\n2003.3,2004.25,0\n");
        var asked = Expect.Fails(
            Script.Effects.Read(path).FollowUpByDates("entry", "exit", "ill"),
            "unclear-values",
            "unclear-values"
        );
        Assert.Contains("These look like years", asked);
        Assert.Equal(
            ["doubtful-dates"],
            Script.Effects.Read(path, dayZero: "1970-01-01").FollowUpByDates("entry", "exit", "ill").Doubts()
        );
    }

    [Fact]
    public void An_event_that_Earliest_moved_to_the_studys_end_warns_and_its_remedy_leaves_it_out()
    {
        var list = Csv("entry,exit,ill / 2010-01-01,2012-01-01,1 / 2010-01-01,2019-01-01,1 / 2010-01-01,2019-01-01,0")
            .With("end", Earliest("exit", "2015-01-01"));
        var said = list.FollowUpByDates("entry", "end", "ill").Rate().Said("doubtful-outcome");
        Assert.Contains("in row 3. ", said);
        Assert.Contains("""Column("ill").And(Column("exit") <= "2015-01-01")""", said);
        var mended = list.FollowUpByDates("entry", "end", Column("ill").And(Column("exit") <= "2015-01-01"));
        Assert.Equal((1, 0), (mended.OrThrow().Events, mended.Doubts().Length));
    }
}
