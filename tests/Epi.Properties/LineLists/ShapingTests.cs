using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

public class ShapingTests
{
    private const string Visits =
        "id,seen,dose / a,2024-01-09,10 / b,2024-03-01,5 / a,2024-01-02, / a,2024-02-01,30 / ,2024-05-05,7";

    [Fact]
    public void A_summary_passes_over_missing_values_and_says_so()
    {
        var people = Csv(Visits)
            .By("id")
            .Summarize(("total", Column("dose").Sum()), ("start", Column("seen").Min()), ("high", (Column("dose") > 6).Mean()));
        Assert.Equal(("a b -", "40 5 7", "1 0 1"), (people.Values("id"), people.Values("total"), people.Values("high")));
        Assert.Equal("2024-01-02 2024-03-01 2024-05-05", people.Values("start"));
        Assert.Contains("1 missing value passed over in sum(dose).", people.Mean("total").OrThrow().ToString());
        Assert.StartsWith("id  total  start", people.OrThrow().ToString());
    }

    [Fact]
    public void A_summary_counts_a_weighted_row_so_many_times_and_only_the_chosen_rows()
    {
        var list = Csv("x,n,kept / 1,3,1 / 10,1,1 / 100,5,0 / 7,2,").WeightedBy("n").Where("kept");
        var all = list.Summarize(("sum", Column("x").Sum()), ("median", Column("x").Median()));
        Assert.Equal(("13", "1"), (all.Values("sum"), all.Values("median")));
        Assert.Equal(2, Expect.Some(all.Frequencies("sum").OrThrow().LeftOut));
        Expect.Fails(list.With("y", Column("x").Lag()).Mean("y"), "unsupported");
    }

    [Fact]
    public void A_window_follows_the_lists_order_within_a_group()
    {
        var people = Csv(Visits).SortBy("seen").By("id");
        Assert.Equal("- 7 23 - -", people.With("x", Column("seen").Change()).Values("x"));
        Assert.Equal("- - 10 - -", people.With("x", Column("dose").Lag()).Values("x"));
        Assert.Equal("- - - 5 -", people.With("x", Column("dose").RunningTotal()).Values("x"));
        Assert.Equal("- - 20 - -", people.With("x", Column("dose").MovingAverage(2)).Values("x"));
        Expect.Fails(people.With("x", Column("dose").Lag(0)).Mean("x"), "out-of-range");
    }

    [Fact]
    public void What_could_be_of_a_group_or_of_everyone_is_refused()
    {
        var people = Csv(Visits).By("id");
        Assert.Contains("With", Expect.Fails(people.Mean(Column("dose").Change()), "unsupported"));
        Assert.Contains("Mean()", Expect.Fails(people.Summarize(("x", Column("dose") - Column("dose").Mean())), "unsupported"));
        Expect.Fails(people.With("x", Column("dose").Quantiles(2)), "unsupported");
        Expect.Fails(people.Summarize(("ID", Column("dose").Sum())), "duplicate-columns");
    }

    [Fact]
    public void Pivoting_keeps_codes_and_blanks_and_refuses_to_lose_a_value()
    {
        var longer = Csv("area,2019,2020 / 012,4, / 7,5,6").PivotLonger(["2019", "2020"], "year", "deaths");
        Assert.Equal(
            ("012 012 7 7", "2019 2020 2019 2020", "4 - 5 6"),
            (longer.Values("area"), longer.Values("year"), longer.Values("deaths"))
        );
        Assert.Contains(
            "row 3",
            Expect.Fails(Csv("a,b / 1,2 / 3,x / 5,6").PivotLonger(["a", "b"]).Mean("value"), "unclear-values")
        );
        Expect.Fails(longer.AddRows(longer).PivotWider("year", "deaths"), "duplicate-keys");
        Expect.Fails(Csv("k,name,v / 1,,2 / 1,a,3").PivotWider("name", "v"), "unclear-values");
        Expect.Fails(Csv("k,name,v / 1,K,2").PivotWider("name", "v"), "duplicate-columns");
        Expect.Fails(Csv("k,v / 1,2").PivotLonger(["v"], "k", "x"), "duplicate-columns");
    }

    [Law]
    public void Longer_and_then_wider_is_the_identity(Dice dice)
    {
        string[] cells = ["", "0", "1", "2.5", "007", "1000000000000", "yes", "Ann"];
        var rows = Enumerable
            .Range(1, 1 + dice.Next(6))
            .Select(id => new
            {
                Id = id,
                A = dice.Pick(cells),
                B = dice.Pick(cells),
                C = dice.Pick(cells),
            });
        var list = LineListOf(rows.ToArray());
        var again = list.PivotLonger(["A", "B", "C"]).PivotWider("name", "value");
        Assert.Equal(list.OrThrow().Columns, again.OrThrow().Columns);
        Assert.Equal(list.Head(9).OrThrow().Rows, again.Head(9).OrThrow().Rows);
    }

    [Law]
    public void The_table_of_tallied_counts_is_that_of_the_rows(Dice dice)
    {
        long[] counts = [0, 1, 2, 30, 100_000_000_000];
        var rows = LineListOf([
                .. Enumerable
                    .Range(0, 8)
                    .Select(i => new
                    {
                        G = i / 4,
                        X = i % 2,
                        Y = i / 2 % 2,
                        N = dice.Pick(counts) + (i % 4 / 3),
                    }),
            ])
            .WeightedBy("n");
        Condition x = "x",
            y = "y";
        var tallied = rows.By("g")
            .Summarize(
                ("a", x.And(y).Sum()),
                ("b", x.And(y.Not()).Sum()),
                ("c", x.Not().And(y).Sum()),
                ("d", x.Or(y).Not().Sum())
            );
        static Fourfold[] Cells(Validation<Problem, Stratified<CohortTable>> strata) =>
            [.. strata.OrThrow().Strata.Select(table => table.Cells)];
        Assert.Equal(Cells(rows.By("g").Cohort(x, y)), Cells(tallied.By("g").TwoByTwo("a", "b", "c", "d").Cohort()));
        Assert.Equal(rows.Cohort(x, y).OrThrow().Cells, tallied.TwoByTwo("a", "b", "c", "d").Cohort().OrThrow().Cells);
    }

    [Fact]
    public void A_table_of_sums_leaves_out_a_row_that_lacks_a_cell_and_doubts_a_total()
    {
        var table = Csv("t,a,b,c,d / x,1,9,2,8 / y,3,7,,6 / z,5,5,1,9")
            .TwoByTwo("a", "b", "c", "d")
            .Cohort()
            .RiskRatio()
            .OrThrow();
        Assert.Equal((2, 1), (Math.Round(table.Value, 12), Expect.Some(table.LeftOut)));
        var totaled = Csv("k,t,a,b,c,d / 1,Both,6,14,3,17 / 1,x,1,9,2,8 / 1,z,5,5,1,9").TwoByTwo("a", "b", "c", "d");
        Assert.Contains("overlapping-rows", totaled.Doubts());
    }

    [Fact]
    public void Where_events_compete_the_log_rank_test_says_what_it_compares_and_Grays_needs_no_late_entry()
    {
        var list = Csv("g,start,t,e / a,0,2,1 / a,0,3,2 / b,1,4,1 / b,0,5,0").By("g");
        var (ill, died) = (Column("e").Is(1), Column("e").Is(2));
        Assert.Contains("cause-specific", list.FollowUp("t", Days(1), ill, died).LogRank().OrThrow().ToString());
        Expect.Fails(list.FollowUp("t", Days(1), ill, died, entry: "start").GrayTest(), "unsupported");
    }
}
