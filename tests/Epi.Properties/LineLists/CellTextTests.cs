using Epi.Properties.Files;
using Epi.Script;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>What is taken from inside a cell, and the doubts about it. Every expected value is by hand.</summary>
public class CellTextTests
{
    [Theory]
    [InlineData("pain fever / chest_pain / NA / PAIN / fever", "pain", "yes no - yes no")]
    [InlineData("a,pain / pain; b / b|pain|a / pains / a b", "pain", "yes yes yes no no")]
    [InlineData("1,10 / 10 / 1 / 2,10 / 1,2,3 / 1.0", 1, "yes no yes no yes yes")]
    [InlineData("1,10 / 10 / 1,1 / 2 10", "10", "yes yes no yes")]
    [InlineData("chest pain, fever / chest pain / pain, fever", "pain", "no no yes")]
    [InlineData("chest pain, fever / chest pain / chest, pain", "Chest pain", "yes yes no")]
    [InlineData("['pain', 'fever'] / {pain,rash} / []", "pain", "yes yes no")]
    [InlineData("Yes, often; No / Yes, once / No", "Yes, often", "yes no no")]
    public void Has_finds_a_whole_choice(string cells, object choice, string expected) =>
        Assert.Equal(expected, Of(cells).Values(Column("x").Has(choice)));

    [Fact]
    public void Has_doubts_a_choice_that_is_nowhere_or_may_be_part_of_another()
    {
        Assert.Equal(["unseen-values"], Of("pain / fever").Prevalence(Column("x").Has("pian")).Doubts());
        Assert.Contains(
            "\"back pain\"",
            Of("chest pain, fever / back pain / pain").Prevalence(Column("x").Has("pain")).Said("doubtful-input")
        );
        Expect.Fails(Of("a / b").Prevalence(Column("x").Has(" ")), "missing-argument");
    }

    [Fact]
    public void Contains_says_when_a_choice_is_part_of_a_longer_one()
    {
        Assert.Contains(
            "Has(\"pain\")",
            Of("pain fever / chest_pain / fever").Prevalence(Column("x").Contains("pain")).Said("doubtful-input")
        );
        Assert.Empty(Of("back_pain / chest_pain / fever").Prevalence(Column("x").Contains("pain")).Doubts());
        Assert.Empty(Of("pain / some pain. / fever").Prevalence(Column("x").Contains("pain")).Doubts());
    }

    [Theory]
    [InlineData("1,2 / 1,10 / 2 / 1", true)]
    [InlineData("1,10 / 1 / 3", true)]
    [InlineData("1,2,3 / 1,5 / 1", true)]
    [InlineData("3,1 / 1,2 / 1 / 2", true)]
    [InlineData("1,5 / 2,5 / 1 / 5", false)]
    [InlineData("1,2 / 0,3 / 1 / 2", false)]
    [InlineData("1,2 / 2,2 / 1 / 2", false)]
    [InlineData("1,7 / 2,8 / 1 / 3,9", false)]
    public void Codes_joined_by_commas_are_told_from_decimals(string cells, bool areLists)
    {
        string[] expected = areLists ? ["doubtful-input"] : [];
        Assert.Equal(expected, Of(cells).Prevalence(Column("x").Is(1)).Doubts());
        Assert.Equal(expected, Of(cells).Frequencies("x").Doubts());
        Assert.Empty(Of(cells).Prevalence(Column("x").Has(1)).Doubts());
    }

    [Fact]
    public void Lists_taken_for_numbers_or_for_no_are_doubted_until_the_user_says()
    {
        using var sample = new Sample("id;x\n1;1,2\n2;1,10\n3;2\n");
        Assert.Contains("Has(1)", Effects.Read(sample.Path).Mean("x").Said("doubtful-input"));
        Assert.Empty(Effects.Read(sample.Path, decimalMark: ",").Mean("x").Doubts());
        Assert.Contains(
            "Has(\"pain\")",
            Of("pain / fever / pain fever").Prevalence(Column("x").Is("pain")).Said("doubtful-input")
        );
        Assert.Contains(
            "Has(\"pain\")",
            Expect.Fails(Of("fever / pain fever").Prevalence(Column("x").Is("pain")), "unclear-values")
        );
        Assert.Empty(Of("agree / strongly agree / disagree").Prevalence(Column("x").Is("agree")).Doubts());
    }

    [Fact]
    public void Lists_of_codes_keep_their_text_in_a_list_made_of_them() =>
        Assert.Equal("no yes no no yes", Of("1,2 / 1,10 / 2").AddRows(Of("3 / 10")).Values(Column("x").Has(10)));

    [Fact]
    public void Part_gives_a_piece_of_the_text_as_written()
    {
        Assert.Equal("10 - 007 -", Of("1,10 / 3 / a, 007 / NA").Values(Column("x").Part(",", 2)));
        Assert.Equal("b d", Of("a  b / c d").Values(Column("x").Part(" ", 2)));
        Assert.Equal("- ZA", Of("F,NA / M,ZA").Values(Column("x").Part(",", 2)));
        Assert.Equal("NA ZA", Of("F,NA / M,ZA").Values(Column("x").Part(",", 2).AsWritten()));
        Expect.Fails(Of("a,b / c,d").Frequencies(Column("x").Part(";", 2)), "unclear-values");
        Expect.Fails(Of("a,b / c,d").Frequencies(Column("x").Part(",", 0)), "out-of-range");
        Expect.Fails(Of("a,b / c,d").Frequencies(Column("x").Part("", 1)), "missing-argument");
    }

    [Theory]
    [InlineData("1043 p / 26 / : c / 1 250 e / -3.5 b", "1043 26 - 1250 -3.5")]
    [InlineData("<0.5 / 25 kg/m2 / .5 mg / Y_GE65 / P-7", "0.5 25 0.5 65 7")]
    [InlineData("120/80 / 5-9 / none / 2020-01-05 / 007", "- - - - 7")]
    [InlineData("2,5 mg / 1,250 mg", "2.5 1.25")]
    [InlineData("84:00:00 / 3 days 12:30:00 / 2 days / -00:15:00 / 1 mon", "84 84.5 48 -0.25 -")]
    public void AsNumber_takes_the_one_number(string cells, string expected) =>
        Assert.Equal(expected, Of(cells).Values(Column("x").AsNumber()));

    [Fact]
    public void AsNumber_says_what_it_passed_over_and_asks_about_a_mark()
    {
        var said = Of("10 p / 20 / <5 / 30 / 40 / none").Mean(Column("x").AsNumber()).Said("ignored-text");
        Assert.All(["2 rows", "\"p\" and \"<\"", "\"none\" in row 7"], part => Assert.Contains(part, said));
        Assert.Empty(Of("10 / 20").Mean(Column("x").AsNumber()).Doubts());
        Assert.Contains(
            "decimalMark",
            Expect.Fails(Csv("id\tx / 1\t1,043 p / 2\t26").Mean(Column("x").AsNumber()), "unclear-values")
        );
    }

    [Fact]
    public void Dates_move_by_the_calendar_and_have_week_numbers()
    {
        var list = Of("2020-12-25 / 2020-01-31 22:00 / NA / 2020-02-29");
        Assert.Equal("2021-01-01 2020-02-07 22:00 - 2020-03-07", list.Values(Column("x").Plus(Weeks(1))));
        Assert.Equal("2020-12-11 2020-01-17 22:00 - 2020-02-15", list.Values(Column("x").Plus(Days(-14))));
        Assert.Equal("2021-01-25 2020-02-29 22:00 - 2020-03-29", list.Values(Column("x").Plus(Months(1))));
        Assert.Equal("2021-12-25 2021-01-31 22:00 - 2021-02-28", list.Values(Column("x").Plus(Years(1))));
        Assert.Equal("2020-12-25 03:00 2020-02-01 01:00 - 2020-02-29 03:00", list.Values(Column("x").Plus(Hours(3))));
        Assert.Contains("midnight-assumed", list.Frequencies(Column("x").Plus(Hours(3))).Doubts());
        Expect.Fails(list.Frequencies(Column("x").Plus(Days(double.NaN))), "out-of-range");
        Assert.Equal("53 6 - 10", list.Values(Column("x").Plus(Days(7)).WeekOfYear()));
    }

    [Fact]
    public void Exp_undoes_Log_and_counts_what_is_too_large()
    {
        Assert.Equal("1 2.718281828459045 -", Of("0 / 1 / 1000").Values(Column("x").Exp()));
        Assert.Contains("undefined-values", Of("0 / 1 / 1000").Mean(Column("x").Exp()).Doubts());
    }

    private static LanguageExt.Validation<Problem, LineList> Of(string cells) =>
        Csv("id,x / " + string.Join(" / ", cells.Split(" / ").Select((cell, i) => $"{i + 1},\"{cell}\"")));
}
