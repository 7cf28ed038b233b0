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
}
