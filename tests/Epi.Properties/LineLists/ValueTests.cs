using Epi.Properties.Files;
using Epi.Script;

namespace Epi.Properties.LineLists;

public class ValueTests
{
    [Theory]
    [InlineData("ΝΑΙ", "οχι")]
    [InlineData("Ν", "Ο")]
    [InlineData("Oui", "NON")]
    [InlineData("VRAI", "FAUX")]
    [InlineData("ja", "Nein")]
    [InlineData("J", "N")]
    [InlineData("Sí", "no")]
    [InlineData("S", "N")]
    [InlineData("sì", "NO")]
    [InlineData("Sim", "Não")]
    [InlineData("1,0", "0,0")]
    [InlineData("1.000", "0.000")]
    public void Yes_and_no_are_known_in_seven_languages(string yes, string no) =>
        Assert.Equal(0.25, Scratch.ListOf($"id;ill\n1;{yes}\n2;{no}\n3;{no}\n4;{no}\n").Prevalence("ill").Value.OrThrow());

    [Theory]
    [InlineData("O", "N")]
    [InlineData("N", "Όχι")]
    [InlineData("S", "M")]
    public void An_initial_that_could_mean_either_is_asked_about(string a, string b) =>
        Expect.Fails(Scratch.ListOf($"ill\n{a}\n{b}\n").Prevalence("ill"), "unclear-values");

    [Theory]
    [InlineData("x\n12,5\n3,25\n", 12.5, 3.25)]
    [InlineData("x;y\n1,234;1\n12,5;1\n", 1.234, 12.5)]
    [InlineData("x;y\n1.234;1,5\n12;1\n", 1234, 12)]
    [InlineData("x;y\n1.234;1.5\n12;1\n", 1.234, 12)]
    [InlineData("x;y\n1.234;1\n1.234.567,5;1\n", 1234, 1234567.5)]
    [InlineData("x;y\n1 234,5;1\n−２;1\n", 1234.5, -2)]
    [InlineData("x,y\n\"1,234\",1\n12,1\n", 1234, 12)]
    [InlineData("x,y\n1.234,1\n12,1\n", 1.234, 12)]
    public void A_mark_is_settled_by_the_rest_of_the_file(string text, double first, double second) =>
        Assert.Equal([first, second], Sample.Numbers(Scratch.ListOf(text), "x").OrThrow());

    [Theory]
    [InlineData("x;y\n1.234;1\n12;1\n", ",")]
    [InlineData("x\ty\n1,234\t1\n12\t1\n", ".")]
    public void A_mark_that_nothing_settles_is_asked_about(string text, string mark)
    {
        using var sample = new Sample(text);
        Assert.Contains("decimalMark", Expect.Fails(Sample.Numbers(Effects.Read(sample.Path), "x"), "unclear-values"));
        Assert.Equal([1234, 12], Sample.Numbers(Effects.Read(sample.Path, decimalMark: mark), "x").OrThrow());
    }

    [Theory]
    [InlineData("x,y\n01/02/2020,13/02/2020\n,\n", "2020-02-01")]
    [InlineData("x,y\n01/02/2020,02/13/2020\n", "2020-01-02")]
    [InlineData("x,y\n1.2.20,1\n31.1.99,1\n", "2020-02-01 1999-01-31")]
    [InlineData("x,y\n12jul2015,1\n12JUL2015:08:30:00,1\nNaT,1\n", "2015-07-12 2015-07-12 -")]
    [InlineData("x,y\n42197,1\n2452,1\n", "2015-07-12 1906-09-17")]
    public void Dates_are_settled_by_all_of_the_files_dates(string text, string expected) =>
        Assert.Equal(expected, Sample.Days(Scratch.ListOf(text), "x").OrThrow());

    [Theory]
    [InlineData("x,y\n01/02/2020,2020-02-13\n", "dateOrder")]
    [InlineData("x,y,z\n01/02/2020,13/02/2020,02/13/2020\n", "disagree")]
    [InlineData("x\n13/02/2020\n02/13/2020\n", "row 3")]
    [InlineData("x\n15-07-12\n", "YearMonthDay")]
    [InlineData("x\n2020-01-01\n2020-02-30\n", "row 3")]
    [InlineData("x\n2020-01-01\n2015\n", "row 3")]
    [InlineData("x\n4/19\n", "row 2")]
    [InlineData("x\n20281\n", "dayZero")]
    public void A_date_in_doubt_is_asked_about(string text, string said) =>
        Assert.Contains(said, Expect.Fails(Sample.Days(Scratch.ListOf(text), "x"), "unclear-values"));

    [Fact]
    public void Options_settle_dates_and_Describe_shows_them()
    {
        using var sample = new Sample("x,y\n01/02/20,20281\n");
        var list = Effects.Read(sample.Path, dateOrder: DateOrder.MonthDayYear, lastYear: 1999, dayZero: "1960-01-01");
        Assert.Equal(("1920-01-02", "2015-07-12"), (Sample.Days(list, "x").OrThrow(), Sample.Days(list, "y").OrThrow()));
        Assert.Equal(new DateOnly(1920, 1, 2), Expect.Some(list.Describe().OrThrow().Columns[0].Earliest));
        Assert.Contains("dateOrder", Assert.Single(Effects.Read(sample.Path).Describe().OrThrow().Warnings).Message);
    }

    [Fact]
    public void Own_codes_for_missing_hold_in_every_column_or_in_one()
    {
        using var sample = new Sample("smoker,ill,age\n1,1,99\n99.0,1,30\n0,Unknown,\"9,999\"\n0,0,40\n");
        var list = Effects.Read(sample.Path, missing: ["unknown", 9999, Column("smoker").Is(99)]);
        Assert.Equal((1, 1, 0, 1, 2), Sample.Table(list));
        Assert.Equal([99, 30, double.NaN, 40], Sample.Numbers(list, "age").OrThrow());
        Expect.Fails(Effects.Read(sample.Path, missing: [Column("smokr").Is(99)]), "unknown-column");
    }

    [Fact]
    public void Numbers_and_dates_are_compared_on_either_side_of_a_cut()
    {
        var list = Scratch.ListOf("n,onset\n1,13/06/2024\n2,14/06/2024\n2,14/06/2024\n3,01/07/2024\n");
        double Share(Condition condition) => 4 * list.Prevalence(condition).OrThrow().Value;
        var (n, onset) = (Column("n"), Column("onset"));
        Assert.Equal(
            [3, 1, 3, 1, 3, 1, 3, 1],
            new[] { n.AtLeast(2), n.Above(2), n.AtMost(2), n.Below(2), n >= 2, n > 2, n <= 2, n < 2 }.Select(Share)
        );
        const string Day = "2024-06-14";
        Assert.Equal(
            [3, 1, 3, 1, 2],
            new[] { onset.AtLeast(Day), onset.Above(Day), onset.AtMost(Day), onset.Below(Day), onset.Is(Day) }.Select(Share)
        );
        Assert.Contains("year first", Expect.Fails(list.Prevalence(onset.AtLeast("14/06/2024")), "unclear-values"));
        Assert.Equal(
            [
                ["2", "14/06/2024"],
            ],
            list.Where(n > 1).Head(1).OrThrow().Rows
        );
    }
}
