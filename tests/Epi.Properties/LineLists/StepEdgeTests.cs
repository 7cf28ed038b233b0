using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Steps over weighted, filtered and sorted rows, and what they say. Every expected value is by hand.</summary>
public class StepEdgeTests
{
    private static readonly NamedColumn Id = Column("id");

    [Fact]
    public void A_repeated_key_is_named_and_only_counted_rows_repeat()
    {
        var people = Csv("id,x / 1,a / 2,b");
        string Refusal(Validation<Problem, LineList> other) => Expect.Fails(people.Join(other, "id"), "duplicate-keys");
        Assert.Contains("\"1\" is the id of", Refusal(Csv("id / 1 / 1 / 1 / 2")));
        Assert.Contains("\"1\", \"2\" and \"3\" are each", Refusal(Csv("id / 1 / 1 / 2 / 2 / 3 / 3")));
        Assert.Contains("\"1\", \"2\", \"3\" and others are each", Refusal(Csv("id / 1 / 1 / 2 / 2 / 3 / 3 / 4 / 4")));
        Assert.Contains("\"2\" is the id of", Refusal(Csv("id,n / 1,1 / 2,2").WeightedBy("n")));
        var once = Csv("id,v,n / 1,p,1 / 1,q,0 / 2,r,1 / 2,s,1").WeightedBy("n").Where(Column("v").Is("s").Not());
        Assert.Equal(["id", "x", "v"], people.Join(once, "id").OrThrow().Columns);
        Assert.Equal("p r", people.Join(once, "id").Values("v"));
        Assert.Empty(people.Join(once, "id").Frequencies("v").Doubts());
    }

    [Fact]
    public void A_join_tells_only_of_the_strays_that_it_has()
    {
        var (two, one) = (Csv("id,x / 1,5 / 2,6"), Csv("id,v / 1,7"));
        Assert.StartsWith(
            "In the join, 1 row of list.csv (\"2\") found no match, so the added columns are missing there.",
            two.Join(one, "id").Frequencies("v").Said("unmatched-rows")
        );
        Assert.StartsWith(
            "In the join, 1 row of list.csv (\"2\") matched nothing, and went unused.",
            one.Join(two, "id").Frequencies("x").Said("unmatched-rows")
        );
        Assert.Empty(two.Where(Id < 2).Join(one, "id").Frequencies("v").Doubts());
        Assert.Contains(
            "(\"2\") matched nothing",
            two.Where(Id < 2).Join(Csv("id,v / 1,7 / 2,8"), "id").Frequencies("v").Said("unmatched-rows")
        );
    }

    [Theory]
    [InlineData("id,x / 7,1 / 0,1 / 5,1 / 30,1", "id,v / 007,a / 00,b / 5,c / 003,d", "explain 2 of")]
    [InlineData("id,x / 07,1 / 08,0 / 09,1", "id,v / 7,a / 8,b", "explain 1 of")]
    [InlineData("id,x / 05,1 / 07,1 / 0A,1", "id,v / 05,a / 007,b / A,c", "explain 1 of")]
    [InlineData("id,x / 07,1 / 5,1", "id,v / 6,a / 5,b", "unused.")]
    public void Lost_zeros_are_counted_among_the_chosen_strays(string people, string lab, string said)
    {
        var message = Csv(people).Where("x").Join(Csv(lab), "id").Frequencies("v").Said("unmatched-rows");
        Assert.Contains(said, message);
        Assert.Equal(said != "unused.", message.Contains("zeros"));
    }

    [Fact]
    public void A_wrong_value_matters_only_in_a_row_that_is_used_wherever_it_came_from()
    {
        var lab = Csv("kg,id / 70,1 / heavy,2 / 80,3").With("g", Column("kg") * 1000);
        var joined = Csv("id / 3 / 2 / 1 / 9").Join(lab, "id");
        Assert.Equal(75_000, joined.Where(Id.Is(2).Not()).Mean("g").OrThrow().Value);
        Assert.Equal(75_000, Csv("id / 3 / 1").Join(lab, "id").Mean("g").OrThrow().Value);
        Expect.Fails(
            Csv("id / 1").Join(Csv("kg,id / heavy,1 / 70,2").With("g", Column("kg") * 2), "id").Mean("g"),
            "unclear-values"
        );
        Assert.Contains("row 3", Expect.Fails(joined.Where(Id > 1).Mean("g"), "unclear-values"));
        var stacked = Csv("id,g / 4,60000").AddRows(lab);
        Assert.Equal(70_000, stacked.Where(Id.Is(2).Not()).Mean("g").OrThrow().Value);
        Expect.Fails(stacked.Mean("g"), "unclear-values");
    }

    [Fact]
    public void A_cell_is_cited_where_it_was_written_after_any_step()
    {
        var lab = LineListOf([new { Id = 2, Kg = "70" }, new { Id = 1, Kg = "heavy" }]);
        var joined = Csv("id,cm / 5,1 / 2,tall / 1,2").Join(lab, "id");
        string Place(Validation<Problem, LineList> list, string column) => Expect.Fails(list.Mean(column), "unclear-values");
        const string InLab = "row 2 of the list of records";
        Assert.Contains(InLab, Place(joined.Keep("kg"), "kg"));
        Assert.Contains(InLab, Place(joined.With("x", Id).SortBy("id"), "kg"));
        Assert.Contains(InLab, Place(joined.CountCases(Csv("id / 1"), "id"), "kg"));
        Assert.Matches("in row 3(?! of)", Place(joined, "cm"));
        Assert.Matches("in row 4(?! of)", Place(joined.With("kg", Column("kg").AsWritten()), "kg"));
        Assert.Matches("in row 2(?! of)", Place(Csv("a / x / 1 / 1").By("a").Tally(), "a"));

        Assert.Contains(
            "row 1 of the list of records",
            Place(Csv("id / 5 / 1").Join(LineListOf([new { Id = 1, Kg = "heavy" }]), "id"), "kg")
        );

        var (plain, bad) = (Csv("kg / 1 / 2"), Csv("kg / heavy / 3"));
        Assert.Matches("in row 2 of list.csv(?! of)", Place(plain.AddRows(bad), "kg"));
        Assert.Matches("in row 2 of list.csv(?! of)", Place(bad.AddRows(plain).AddRows(plain), "kg"));
    }

    [Fact]
    public void Cases_are_counted_by_weight_and_those_in_doubt_are_told()
    {
        var places = Csv("place,people / a,100 / b,200");
        var cases = Csv("place,sure,n / a,1,3 / a,0,5 / b,,2 / b,1,1 / a,1,4").WeightedBy("n");
        Assert.Equal("12 3", places.CountCases(cases, "place").Values("cases"));
        Assert.Empty(places.CountCases(cases, "place").Frequencies("cases").Doubts());
        var sure = places.CountCases(cases.Where("sure"), "place");
        Assert.Equal("7 1", sure.Values("cases"));
        Assert.StartsWith(
            "Some cases were not counted: 2 rows of list.csv had a missing value in a filter or a weight.",
            sure.Frequencies("cases").Said("unmatched-rows")
        );
        Assert.StartsWith(
            "Some cases were not counted: 1 row of list.csv (\"c\") matched no population.",
            places.CountCases(Csv("place / a / c"), "place").Frequencies("cases").Said("unmatched-rows")
        );
    }

    [Fact]
    public void A_warning_about_either_list_reaches_what_is_made_of_both()
    {
        var (plain, doubted) = (Csv("id,x / 1,5"), Csv("id,v / 1,7 / 1,8").Distinct("id"));
        Assert.All(
            [
                plain.Join(doubted, "id"),
                doubted.Join(plain, "id"),
                plain.AddRows(doubted),
                doubted.AddRows(plain),
                plain.CountCases(doubted, "id"),
                doubted.CountCases(plain, "id"),
                doubted.SortBy("id"),
                doubted.By("id").Tally(),
            ],
            both => Assert.Equal(["duplicates-differ"], both.Describe().Doubts())
        );
    }

    [Fact]
    public void Added_rows_keep_their_warnings_and_each_column_has_one_partner()
    {
        var doubted = Csv("id,v / 1,7 / 1,8").Distinct("id");
        Assert.Contains("duplicates-differ", Csv("k / 1").AddRows(doubted).Frequencies("k").Doubts());
        Assert.Equal("1 2", Csv("a_b / 1").AddRows(Csv("a_b,A B / 2,3")).Values("a_b"));
    }

    [Fact]
    public void Counts_that_Epi_made_are_never_taken_for_codes()
    {
        static string[] Doubts(Validation<Problem, LineList> list, Condition cases) =>
            list.With("t", 10).Poisson(cases, "t", Days(1), []).Doubts();
        var list = Csv("g,p,q / a,1,1 / a,1,0 / b,0,1 / b,1,1 / b,1,0");
        var tally = list.By("g").Tally();
        Assert.Empty(Doubts(tally, "count"));
        Assert.Empty(Doubts(list.With("n", CountOf("p", "q")), "n"));
        Assert.Equal(["doubtful-counts"], Doubts(tally.AddRows(Csv("g,count / c,1")), "count"));
    }

    [Fact]
    public void A_row_that_stands_for_several_repeats_itself()
    {
        var list = Csv("id,v,n / 1,a,2 / 2,b,1 / 3,c,1 / 3,c,0 / ,d,3 / 4,e,1 / 4,e,2").WeightedBy("n");
        Assert.Equal("a:2, e:3", list.Duplicates("id").Counts("v"));
        Assert.Equal("a:2, d:3, e:3", list.Duplicates().Counts("v"));
        Assert.Equal("a:1, b:1, c:1, d:3, e:1", list.Distinct("id").Counts("v"));
        Assert.Equal("a:1, b:1, c:1, d:1, e:1", list.Distinct().Counts("v"));
        Assert.Empty(list.Distinct("id").Frequencies("v").Doubts());
        Assert.Equal("b c", Csv("id,v / 1,a / 1,b / 2,c / 2,d").Where(Column("v").Is("b", "c")).Distinct("id").Values("v"));
        Expect.Fails(list.WeightedBy("id"), "unsupported");
        Expect.Fails(list.Distinct(null!), "missing-argument");
        Expect.Fails(list.Duplicates(null!), "missing-argument");
    }

    [Fact]
    public void The_flow_names_each_step_by_what_it_keeps()
    {
        var list = Csv("id,v / 1,a / 1,a / 1,b");
        Assert.Matches(
            "(?s)id repeated.*has a copy.*distinct.*one for each id",
            $"{list.Duplicates("id").Duplicates().Distinct().Distinct("id").Flow().OrThrow()}"
        );
    }

    [Fact]
    public void Added_rows_keep_their_own_order_filter_and_weights()
    {
        var (top, bottom) = (Csv("id / 2 / 1"), Csv("id / 5 / 4 / 3"));
        Assert.Equal("1 2 5 4 3", top.SortBy("id").AddRows(bottom).Values("id"));
        Assert.Equal("2 1 3 4 5", top.AddRows(bottom.SortBy("id")).Values("id"));
        Assert.Equal("2 5 4 3", top.Where(Id > 1).AddRows(bottom).Values("id"));
        Assert.Equal("2 1 5", top.AddRows(bottom.Where(Id > 4)).Values("id"));
        var (n, m) = (Csv("id,n / 1,3").WeightedBy("n"), Csv("id,m / 2,4").WeightedBy("m"));
        Assert.Equal(["id", "n"], n.AddRows(m).OrThrow().Columns);
        Assert.Equal(("1:3, 2:4", "1:4, 2:1"), (n.AddRows(m).Counts("id"), top.AddRows(n).Counts("id")));
        Expect.Fails(n.AddRows(Csv("id,n / 2,4")), "duplicate-columns");
        var named = Csv("a b,a_b / 1,2").AddRows(Csv("a_b,c / 3,4"));
        Assert.Equal(["a b", "a_b", "c"], named.OrThrow().Columns);
        Assert.Equal(("1 -", "2 3"), (named.Values("a b"), named.Values("a_b")));
    }

    [Fact]
    public void A_tally_keeps_the_rows_that_a_filter_left_out_and_one_spelling_of_each_value()
    {
        var list = Csv("sex,town,ok / m,A,1 / M,B,1 / f,A, / f,B,0 / M,B,1");
        var tally = list.Where("ok").By("sex", "town").Tally();
        Assert.Equal(("m m", "1 2"), (tally.Values("sex"), tally.Values("count")));
        Assert.Equal(1, Expect.Some(tally.WeightedBy("count").Frequencies("town").OrThrow().LeftOut));
        Assert.Contains(
            "called \"Count\"",
            Expect.Fails(list.By("sex", Column("town").Named("Count")).Tally(), "duplicate-columns")
        );
    }

    [Fact]
    public void A_second_sort_keeps_the_first_among_equals_and_a_files_doubts_reach_its_results()
    {
        Assert.Equal("4 2 3 1", Csv("id,g / 1,b / 2,a / 3,b / 4,a").SortBy(-Id).SortBy("g").Values("id"));
        Assert.Equal(["possible-totals"], Csv("id,v / a,1 / b,2 / Total,9").Frequencies("id").Doubts());
        Assert.Equal(
            Csv("id,v / AB,1 / ab,2").Distinct("id").Frequencies("v").Doubts()[0],
            Csv("id / AB").Join(Csv("id,v / ab,2"), "id").Frequencies("v").Doubts()[0]
        );
    }

    [Fact]
    public void Columns_cannot_all_go_and_a_shared_name_cannot_be_replaced()
    {
        var list = Csv("a,b,n / 1,2,3");
        Expect.Fails(list.Drop("a", "b", "n"), "unsupported");
        Assert.Equal(["A", "b", "n"], list.Rename("a", " A ").OrThrow().Columns);
        Assert.Equal("2:3", list.WeightedBy("n").Rename("b", "c").Counts("c"));
        Assert.Equal(["a", "b", "n"], list.With("B", Column("a")).OrThrow().Columns);
        Expect.Fails(Csv("a,a,b / 1,2,3").With("a", Column("b")), "unclear-values");
    }

    [Fact]
    public void Two_lists_are_equal_only_if_they_began_with_the_same_rows()
    {
        static long Print(Validation<Problem, LineList> list) => list.OrThrow().Step.Origin.Fingerprint;
        static long[] Prints() =>
            [
                .. new[]
                {
                    Csv("a / x / y"),
                    Csv("a / y / x"),
                    Csv("a / x / y / y"),
                    Csv("a / x").AddRows(Csv("a / y")),
                    Csv("a / x").AddRows(Csv("a / z")),
                    Csv("a / x").By("a").Tally(),
                    Csv("a / y").By("a").Tally(),
                }.Select(Print),
            ];
        Assert.Equal(Prints(), Prints());
        Assert.Distinct(Prints());
    }
}
