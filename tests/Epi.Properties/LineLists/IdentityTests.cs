using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Which cells are the same value, and in what order values come. Every expected value is by hand.</summary>
public class IdentityTests
{
    [Theory]
    [InlineData("Αθήνα", "ΑΘΗΝΑ", true)]
    [InlineData("St Ives", "st  ives", true)]
    [InlineData("Orléans", "Orle\u0301ans", true)]
    [InlineData("Orléans", "ORLEANS", true)]
    [InlineData("7", "7.0", true)]
    [InlineData("2020-02-13", "13/02/2020", true)]
    [InlineData("042", "0042", false)]
    [InlineData("042", "42", false)]
    [InlineData("123456789012345678", "123456789012345679", false)]
    [InlineData("A+", "A-", false)]
    public void Every_call_agrees_on_which_cells_are_the_same(string first, string second, bool same)
    {
        var list = Csv($"k,t,ill / {first},1,1 / {second},2,0");
        var count = same ? 1 : 2;
        Assert.Equal(count, list.Frequencies("k").OrThrow().Rows.Count);
        Assert.Equal(count, list.By("k").Prevalence("ill").OrThrow().Rows.Count);
        Assert.Equal(count, list.Crosstab("k", "ill").OrThrow().RowNames.Count);
        Assert.Equal(count, list.Distinct("k").Describe().OrThrow().Rows);
        Assert.Equal(1.0 / count, list.Prevalence(Column("k").Is(first)).OrThrow().Value);
        Assert.Equal(same ? "x x" : "x -", list.Join(Csv($"k,v / {first},x"), "k").Values("v"));
        Assert.Equal(
            count,
            list.With("from", Column("t") - 1).FollowUp("t", Years(1), "ill", entry: "from", person: "k").OrThrow().People
        );
    }

    [Fact]
    public void A_merge_of_spellings_is_named_only_where_the_result_rests_on_it()
    {
        var list = Csv("g,site,ill / AA,a,yes / Aa,a,YES / aa,b,no / Bb,b,No");
        Assert.Contains("\"AA\", \"Aa\" and \"aa\"", list.Prevalence(Column("g").Is("aa")).Said("merged-spellings"));
        Assert.Equal(["merged-spellings"], list.By("g").Prevalence("ill").Doubts());
        Assert.Empty(list.Prevalence(Column("g").Is("bb")).Doubts());
        Assert.Empty(list.Where(Column("site").Is("b")).By("g").Prevalence("ill").Doubts());
        Assert.Empty(list.Frequencies("ill").Doubts());
        Assert.Equal(0.25, list.Prevalence(Column("g").AsWritten().Is("aa")).OrThrow().Value);
        Assert.Equal(4, list.With("g", Column("g").AsWritten()).Frequencies("g").OrThrow().Rows.Count);
    }

    [Fact]
    public void A_number_finds_codes_by_value_and_a_text_by_spelling()
    {
        var list = Csv("dx / 042 / 0042 / 42 / 250.0 / 250.00");
        Assert.Equal("yes yes yes no no", list.Values(Column("dx").Is(42)));
        Assert.Equal("no no yes no no", list.Values(Column("dx").Is("42")));
        Assert.Equal("43 43 43 251 251", list.Values(Column("dx") + 1));
        Assert.Equal("042:1, 0042:1, 42:1, 250.0:1, 250.00:1", list.Counts("dx"));
        Assert.Equal("no yes", Csv("id / 123456789012345678 / 123456789012345679").Values(Column("id").Is(123456789012345679)));
    }

    [Fact]
    public void Persons_1_1_and_1_10_are_two_and_By_says_that_it_merged_them()
    {
        var list = Csv("person,years,ill / 1.1,2,yes / 1.3,3,no / 1.10,4,yes");
        Assert.Equal(3, list.FollowUp("years", Years(1), "ill", person: "person").OrThrow().People);
        Assert.Equal("- - b", list.Join(Csv("person,v / 1.10,b"), "person").Values("v"));
        Assert.Equal(["merged-spellings"], list.By("person").Prevalence("ill").Doubts());
        Assert.Empty(Csv("dose / 1 / 1.0 / 2.5").Frequencies("dose").Doubts());
    }

    [Fact]
    public void As_written_only_a_blank_is_missing()
    {
        var list = Csv("place,n / NA,1 / NA,2 / ZA,3 / ,4");
        Assert.Equal("NA:2, ZA:1", list.Counts(Column("place").AsWritten()));
        Assert.Contains("AsWritten()", Expect.Fails(list.Prevalence(Column("place").Is("NA")), "unclear-values"));
    }

    [Theory]
    [InlineData("N / S / S", "N:1, S:2")]
    [InlineData("F / F", "F:2")]
    [InlineData("T / N / N", "N:2, T:1")]
    [InlineData("T / F / F", "no:2, yes:1")]
    [InlineData("S / N / sí", "no:1, yes:2")]
    [InlineData("1 / 0 / 0", "no:2, yes:1")]
    public void A_column_is_named_yes_and_no_only_beyond_doubt(string cells, string expected) =>
        Assert.Equal(expected, Csv($"x / {cells}").Counts("x"));

    [Fact]
    public void Letters_that_may_not_be_answers_are_taken_for_them_with_a_warning()
    {
        Assert.Contains("\"S\" was taken for yes", Csv("region / N / S").Prevalence("region").Said("doubtful-answers"));
        Assert.Empty(Csv("fuma,enfermo / N,S / S,N").Prevalence("fuma").Doubts());
        Assert.Equal("no yes", Csv("x / N / F").Values(Column("x").Is("F")));
    }

    [Theory]
    [InlineData("80 and over / Under 5 / 5 to 79", "Under 5:1, 5 to 79:1, 80 and over:1")]
    [InlineData("13/01/2021 / 02/03/2020 / 25/12/2020", "02/03/2020:1, 25/12/2020:1, 13/01/2021:1")]
    [InlineData("10 / -1 / 9", "-1:1, 9:1, 10:1")]
    public void Values_come_in_the_order_of_what_they_mean(string cells, string expected) =>
        Assert.Equal(expected, Csv($"x / {cells}").Counts("x"));

    [Fact]
    public void A_name_is_found_however_its_words_are_joined()
    {
        Assert.Equal("1", Csv("Date-onset,CD4- / 1,2").Values("date onset"));
        Expect.Fails(Csv("Date-onset,CD4- / 1,2").Mean("CD4"), "unknown-column");
    }

    [Fact]
    public void Variables_are_equal_by_value()
    {
        static Variable[] Make() =>
            [
                Column("a"),
                Column("a").Is(1, "x"),
                Column("a").Is("1", "x"),
                Column("a").Bands(1, 2),
                Column("a").Bands(1, 3),
                AnyOf("a", "b").MissingAsNo(),
                When("a", 1).Otherwise(Column("b") / 2),
                Column("a").Recode((1, null)),
                Column("a").Since("2020-01-01", Days(1)),
                Column("a").Since("2020-01-01", Weeks(1)),
            ];
        Assert.Equal(Make(), Make());
        Assert.Equal(Make().Length, Make().Concat(Make()).Distinct().Count());
        Assert.Equal(Column("a"), (Variable)"a");
    }

    [Fact]
    public void Identifiers_that_look_like_exponents_stay_apart()
    {
        var list = Csv("id / 0e6834 / 0e1974 / 12e3 / 120e2 / 12000 / a1f3c2");
        Assert.Equal(6, list.Distinct("id").RowCount().OrThrow());
        Assert.Equal(6, list.Frequencies("id").OrThrow().Rows.Count);
        Assert.Equal("no no yes no no no", list.Values(Column("id").Is("12e3")));
        Assert.Equal("no no no no yes no", list.Values(Column("id").Is(12000)));
        Assert.Equal("- - - x - -", list.Join(Csv("id,v / 120e2,x"), "id").Values("v"));
        Assert.Equal("- -", Csv("id / 0e6834 / 7").Join(Csv("id,v / 0e1974,x / 0,y"), "id").Values("v"));
        Assert.Equal(2, Csv("id / 12e3 / 12000").Distinct("id").RowCount().OrThrow());
        Assert.Equal("x - -", Csv("id / 1.0 / 2.10 / none").Join(Csv("id,v / 1,x / 2.1,y"), "id").Values("v"));
    }

    [Fact]
    public void In_a_column_of_numbers_an_exponent_goes_by_value()
    {
        Assert.Equal("0:1, 1000:3", Csv("dose / 1e3 / 1000 / 1e+03 / 0e0").Counts("dose"));
        Assert.Equal("yes yes no", Csv("dose / 1e3 / 1000 / 5").Values(Column("dose").Is("1e3")));
    }

    [Fact]
    public void A_key_may_be_a_variable_wherever_there_is_one()
    {
        var (list, id) = (
            Csv("id,t,from,to,ill / Aa,1,2020-01-01,2021-01-01,1 / AA,2,2020-01-01,2022-01-01,0 / NA,3,2020-01-01,2023-01-01,1"),
            Column("id").AsWritten()
        );
        Assert.Equal(3, list.Distinct(id).RowCount().OrThrow());
        Assert.Equal(0, list.Duplicates(id, "from").RowCount().OrThrow());
        Assert.Equal("- x y", list.Join(Csv("id,v / AA,x / NA,y"), id).Values("v"));
        Assert.Equal("0 1", Csv("id / aa / Aa").CountCases(list, id).Values("cases"));
        Assert.Equal(3, list.FollowUp("t", Years(1), "ill", person: id).OrThrow().People);
        Assert.Equal(3, list.FollowUpByDates("from", "to", "ill", person: id).OrThrow().People);
        Assert.Contains(
            "Distinct(Column(\"id\").AsWritten())",
            Expect.Fails(list.Join(Csv("id,v / AA,x / AA,y"), id), "duplicate-keys")
        );
        Expect.Fails(list.Distinct(Column("id").Log()).RowCount(), "unclear-values");
        Expect.Fails(list.FollowUp("t", Years(1), "ill", person: Column("id").Log()), "unclear-values");
    }

    [Theory]
    [InlineData("20-39")]
    [InlineData("20 to <40")]
    public void A_band_goes_by_either_of_its_names(string name)
    {
        foreach (var age in new[] { "30", "30.5" })
        {
            var list = Csv($"age,ill / 10,1 / 11,0 / 12,0 / {age},1 / 31,0 / 50,1 / 51,1 / 52,0")
                .With("band", Column("age").Bands(20, 40));
            Assert.Equal(0.25, list.Prevalence(Column("band").Is(name)).OrThrow().Value);
            Expect.Close(
                2,
                list.Logistic("ill", [Column("band").Categories(name)]).OddsRatio("band", "40+").OrThrow().Value,
                1e-6
            );
            Expect.Close(2, list.Logistic("ill", ["band"]).OddsRatio("band", name).OrThrow().Value, 1e-6);
            Assert.Equal(2, list.Crosstab("band", "ill").OddsRatios(name).OrThrow().Rows.Count);
            var joined = list.Join(Csv($"band,v / <20,a / {name},b / 40+,c"), "band");
            Assert.Equal("a a a b b c c c", joined.Values("v"));
            Assert.Empty(joined.Frequencies("v").Doubts());
        }
    }

    [Theory]
    [InlineData("Oct-14 / 15-19 / 05-Sep / 0-4", "0-4:1, 05-Sep:1, Oct-14:1, 15-19:1")]
    [InlineData("14-Oct / 15+ / 9-May / 4-Jan / <1", "<1:1, 4-Jan:1, 9-May:1, 14-Oct:1, 15+:1")]
    [InlineData("2014-10-01 / 15+ / 2024-09-05 / 2024-04-01 / <1", "<1:1, 2024-04-01:1, 2024-09-05:1, 2014-10-01:1, 15+:1")]
    [InlineData("Okt 14 / 15-19 / 05. Sep / 0-4", "0-4:1, 05. Sep:1, Okt 14:1, 15-19:1")]
    [InlineData("41913 / 15-19 / 45540 / 0-4", "0-4:1, 45540:1, 41913:1, 15-19:1")]
    public void Bands_that_became_dates_keep_their_place_and_the_cause_is_named(string cells, string expected)
    {
        var list = Csv("id,age / " + string.Join(" / ", cells.Split(" / ").Select((cell, i) => $"{i + 1},{cell}")));
        Assert.Equal(expected, list.Counts("age"));
        Assert.All(["spreadsheet", "\"5-9\")", "\"10-14\")"], part =>
            Assert.Contains(part, list.Frequencies("age").Said("doubtful-dates"))
        );
    }

    [Theory]
    [InlineData("Oct-14 / Nov-14 / Dec-14")]
    [InlineData("2020-01-05 / 2020-06-09 / 0")]
    [InlineData("05-Sep / 30-39 / 40-49")]
    public void Dates_that_fill_no_gap_among_bands_are_left_alone(string cells) =>
        Assert.Empty(Csv($"x / {cells}").Frequencies("x").Doubts());
}
