using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Every expected value is by hand.</summary>
public class StepTests
{
    [Fact]
    public void In_a_large_file_Distinct_compares_just_the_repeated_rows()
    {
        // After the header and a blank line, person i is in row i + 3, and the three repeats follow them all.
        var people = Enumerable
            .Range(0, 100_000)
            .Select(i => $"{i},{i % 90},ward {i % 7},a note that makes the file a large one\n");
        var repeats =
            "5,5,ward 5,a note that makes the file a large one\n"
            + "8,8,WARD 1,a note that makes the file a large one\n"
            + "70000,71,ward 0,a note that makes the file a large one\n";
        using var scratch = new Scratch();
        var list = Script.Effects.Read(scratch.Write("large.csv", $"id,age,ward,note\n\n{string.Concat(people)}{repeats}"));
        var warning = Assert.Single(list.Distinct("id").Mean("id").OrThrow().Warnings);
        Assert.Contains("dropped row 100005 as", warning.Message);
        Assert.Contains("they differ in \"age\".", warning.Message);
    }

    [Fact]
    public void A_string_given_to_With_is_a_column_and_its_remedy_makes_it_text()
    {
        var list = Csv("sex / F / M");
        Assert.Contains("write Text(\"Athens\").", Expect.Fails(list.With("site", "Athens"), "unknown-column"));
        Assert.Equal(("F M", "sex sex"), (list.Values("sex"), list.Values(Text("sex"))));
        Assert.Equal(
            "Athens:2, Patras:2",
            list.With("site", Text("Athens")).AddRows(list.With("site", Text("Patras"))).Counts("site")
        );
    }

    [Fact]
    public void Columns_are_kept_dropped_and_renamed_without_changing_the_rows()
    {
        var list = Csv("a,b,n / 1,x,2 / 0,y,3 / 1,z,4").WeightedBy("n").Where("a");
        Assert.Equal(["b", "n"], list.Keep("b").OrThrow().Columns);
        Assert.Equal("x:2, z:4", list.With("a", Column("a").Not()).Drop("a").Rename("n", "count").Counts("b"));
        Expect.Fails(list.Drop("n"), "unsupported");
        Expect.Fails(list.With("n", Column("n") * 2), "unsupported");
        Expect.Fails(list.Rename("a", "B"), "duplicate-columns");
        Expect.Fails(list.Keep("a", "c"), "unknown-column");
    }

    [Fact]
    public void A_number_makes_a_column_that_holds_it_in_every_row()
    {
        var list = Csv("ill / 1 / 0");
        Assert.Equal("6 6", list.With("start", 6).Values("start"));
        Assert.Equal("1.234 1.234 10 10", list.With("dose", 1.234).AddRows(list.With("dose", 10)).Values("dose"));
        Assert.Equal(0.5, list.With("years", 1).FollowUp("years", Years(1), "ill").Rate().OrThrow().Value);
        Expect.Fails(list.With("start", double.NaN).Head(), "not-finite");
    }

    [Fact]
    public void The_sort_is_stable_and_decides_which_row_is_distinct()
    {
        var list = Csv("id,seen,v / 1,20/03/2020,a / 2,,b / 1,02/04/2019,c / 2,13/01/2020,d");
        Assert.Equal("c d a b", list.SortBy("seen").Values("v"));
        Assert.Equal("b d a c", list.SortBy(-Column("id")).Values("v"));
        Assert.Equal("c a d b", list.SortBy("id", "seen").Values("v"));
        Assert.Equal("c d", list.SortBy("seen").Distinct("id").Values("v"));
        Expect.Fails(Csv("seen / 01/02/2020 / 02/01/2020").SortBy("seen").Head(), "unclear-values");
    }

    [Fact]
    public void Blank_keys_are_not_one_person_but_copies_are_copies()
    {
        var list = Csv("id,kg,ill / 1,60,y / ,70,n / ,70,n / 1,60.0,Y / 2,80,y / 2,81,y");
        Assert.Equal("60 70 70 80", list.Distinct("id").Values("kg"));
        Assert.Equal("60 70 80 81", list.Distinct().Values("kg"));
        Assert.Equal("60 60.0 80 81", list.Duplicates("id").Values("kg"));
        var said = list.Distinct("id").Prevalence("ill").Said("duplicates-differ");
        Assert.Contains("row 7 as", said);
        Assert.Contains("differ in \"kg\".", said);
        Assert.Empty(list.Where(Column("kg") < 75).Distinct("id").Prevalence("ill").Doubts());
    }

    [Fact]
    public void A_join_neither_multiplies_nor_drops_rows()
    {
        var (people, lab) = (Csv("id,age / 1,30 / ,41 / 2,52 / 1,63"), Csv("id,result / 1.0,pos / 3,neg / ,neg / ,pos"));
        Assert.Equal("pos - - pos", people.Join(lab, "id").Values("result"));
        Assert.Empty(people.Join(lab, "id").Mean("age").Doubts());
        var said = people.Join(lab, "id").Frequencies("result").Said("unmatched-rows");
        Assert.Contains("2 rows of list.csv (a blank and \"2\") found no match", said);
        Assert.Contains("3 rows of list.csv (\"3\" and a blank) matched nothing", said);
        Assert.Contains("Distinct(\"id\")", Expect.Fails(lab.Join(people, "id"), "duplicate-keys"));
        Assert.Contains("Drop(\"result\")", Expect.Fails(lab.Join(lab, "id"), "duplicate-columns"));
        Expect.Fails(people.Join(lab), "missing-argument");
        Assert.Equal("- b a", Csv("x,y / 1,1 / 1,2 / 2,1").Join(Csv("y,x,v / 1,2,a / 2,1,b"), "x", "y").Values("v"));
    }

    [Fact]
    public void A_join_says_when_lost_zeros_would_explain_its_strays()
    {
        var (people, lab) = (Csv("id,age / 007,30 / 120,41"), Csv("id,v / 7,a / 120,b"));
        Assert.Contains("zeros would explain 1", people.Join(lab, "id").Frequencies("v").Said("unmatched-rows"));
        Assert.Equal("a b", people.With("id", Column("id") + 0).Join(lab.With("id", Column("id") + 0), "id").Values("v"));
    }

    [Fact]
    public void A_wrong_value_is_cited_in_the_file_that_holds_it()
    {
        var other = LineListOf([new { Id = 2, Kg = "70" }, new { Id = 1, Kg = "heavy" }]);
        Assert.Contains(
            "row 2 of the list of records",
            Expect.Fails(Csv("id / 5 / 2 / 1").Join(other, "id").Mean("kg"), "unclear-values")
        );
        Assert.Contains(
            "row 2 of the list of records",
            Expect.Fails(Csv("kg / 5 / 2 / 1").AddRows(other).Mean("kg"), "unclear-values")
        );
    }

    [Fact]
    public void Added_rows_keep_the_meaning_that_their_own_file_gave_them()
    {
        var both = Csv("Onset_Date;kg;ill;id / 01/02/2020;1,234;Ν;007 / 13/02/2020;70,5;Ο;8")
            .AddRows(Csv("ill,KG,onset date,extra / N,1.234,01/02/2020,x / Y,2.5,02/13/2020,y"));
        Assert.Equal("2020-02-01 2020-02-13 2020-01-02 2020-02-13", both.Values("onset date"));
        Assert.Equal("1.234 70.5 1.234 2.5", both.Values(Column("kg") + 0));
        Assert.Equal("no:2, yes:2", both.Counts("ill"));
        Assert.Equal(("007 8 - -", "- - x y"), (both.Values("id"), both.Values("extra")));
        Assert.Equal("a:3, b:1", Csv("v,n / a,3").WeightedBy("n").AddRows(Csv("v / b")).Counts("v"));
    }

    [Fact]
    public void Cases_are_counted_into_their_populations()
    {
        var (places, cases) = (
            Csv("place,people / North,100 / South,200 / East,50"),
            Csv("id,place / 1,north / 2,South / 3,North / 4,West / 5,")
        );
        var counted = places.CountCases(cases, "place");
        Assert.Equal("2 1 0", counted.Values("cases"));
        var rate = counted.By("place").Rates("cases", "people", Years(1)).Crude();
        Assert.Equal(3 / 350.0, rate.OrThrow().Value, 12);
        Assert.Contains("2 rows", rate.Said("unmatched-rows"));
        Expect.Fails(places.AddRows(places).CountCases(cases, "place"), "duplicate-keys");
        Expect.Fails(counted.CountCases(cases, "place"), "duplicate-columns");
    }

    [Fact]
    public void The_flow_counts_each_step_that_can_drop_rows()
    {
        var list = Csv("id,age / 1,30 / 1,30 / 2, / 3,10 / 4,50")
            .Distinct("id")
            .With("adult", Column("age") >= 18)
            .SortBy("age")
            .Where("adult");
        Assert.Equal(
            [(5, 0, 0), (4, 1, 0), (2, 1, 1)],
            list.Flow().OrThrow().Steps.Select(step => (step.Rows, step.Excluded, step.Missing))
        );
        Assert.Equal([10, 9, 7, 6, 4], list.AddRows(list).Flow().OrThrow().Steps.Select(step => step.Rows));
    }

    [Fact]
    public void Rows_go_through_LINQ_and_back()
    {
        var list = Csv("id,kg,ill,seen,place / 007,60.5,Ναι,13/02/2020 10:30,NA / 008,,Όχι,,ZA")
            .With("place", Column("place").AsWritten());
        var (first, second) = (list.Rows().OrThrow()[0], list.Rows().OrThrow()[1]);
        Assert.Equal(
            ("007", 60.5, true, new DateTime(2020, 2, 13, 10, 30, 0)),
            (
                Expect.Some(first.Text("id")),
                Expect.Some(first.Number("kg")),
                Expect.Some(first.Yes("ill")),
                Expect.Some(first.Date("seen"))
            )
        );
        Assert.True(second.Number("kg").IsNone && second.Date("seen").IsNone);
        Assert.Throws<ProblemException>(() => first.Number("kgs"));
        Assert.Equal("ZA NA", LineListOf([second, first]).Values("place"));
        Assert.Equal("008 9 007", LineListOf([second, Csv("id / 9").Rows().OrThrow()[0], first]).Values("id"));
    }

    [Fact]
    public void A_list_made_in_many_steps_is_worked_out_once()
    {
        var list = Csv("x / 1 / 2");
        for (var i = 0; i < 40; i++)
            list = list.With("y", Column("x") + 0).With("x", (Column("x") + Column("y")) / 2 + 1);
        Assert.Equal(41.5, list.Mean("x").OrThrow().Value);
    }
}
