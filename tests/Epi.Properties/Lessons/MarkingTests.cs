using System.Globalization;
using Epi.Host.Lessons;

namespace Epi.Properties.Lessons;

public class MarkingTests
{
    private static readonly Exercise Share = new(1, "", 70.0 / 1038, "Divide.", [new(70.0 / 968, "Odds.")]);

    [Theory]
    [InlineData("0.0674", "Right")]
    [InlineData(".067", "Right")]
    [InlineData("0,067", "Right")]
    [InlineData("6.7 %", "Right")]
    [InlineData("6.74e-2;", "Right")]
    [InlineData("0.0677", "Right")]
    [InlineData("0.0679", "Not yet. Divide.")]
    [InlineData("0.068", "Not yet")]
    [InlineData("-0.067", "Not yet")]
    [InlineData("0", "Not yet")]
    [InlineData("1e999", "Not yet")]
    [InlineData("1.2.3", "Not yet")]
    [InlineData("0.07", "too rounded")]
    [InlineData("0.072", "Odds.")]
    [InlineData("7.23%", "Odds.")]
    [InlineData("6.74", "put % after it")]
    [InlineData("67 per 1000", "Right")]
    public void An_answer_gets_the_comment_that_fits_it(string typed, string comment)
    {
        var mark = Marking.Of(Share, typed)!;
        Assert.Contains(comment, mark.Comment);
        Assert.Equal(comment == "Right", mark.IsRight);
    }

    [Theory]
    [InlineData("70.0 / people")]
    [InlineData("Prevalence(70, 1038)")]
    [InlineData("0.067 or 0.072")]
    [InlineData("#vars")]
    [InlineData("")]
    public void Code_is_not_an_answer(string typed) => Assert.Null(Marking.Of(Share, typed));

    [Theory]
    [InlineData(1500, "1,500")]
    [InlineData(1.5, "1,500")]
    [InlineData(4500, "4.500")]
    [InlineData(4.5, "4.500")]
    [InlineData(4500, "4 500")]
    [InlineData(1234.5, "1.234,5")]
    [InlineData(1234.5, "1,234.5")]
    [InlineData(0.067, "6,7 per cent")]
    [InlineData(28, "28 per 1,000 person-years")]
    [InlineData(2, "(2)")]
    [InlineData(-0.129, "−0.13")]
    [InlineData(0, "0")]
    [InlineData(double.PositiveInfinity, "inf")]
    public void A_number_may_be_written_in_any_usual_way(double answer, string typed) =>
        Assert.True(Marking.Of(new(1, "What is it per thousand?", answer, "", []), typed)!.IsRight);

    [Fact]
    public void A_rounded_answer_that_fits_a_slip_too_needs_another_digit()
    {
        var close = new Exercise(1, "", 0.106, "", [new(0.114, "Odds.")]);
        Assert.Contains("too rounded", Marking.Of(close, "0.11")!.Comment);
        Assert.True(Marking.Of(close, "0.106")!.IsRight);
    }

    [Fact]
    public void Two_slips_with_one_value_are_both_told() =>
        Assert.Equal(
            "Odds. Or: Months.",
            Marking.Of(new(1, "", 0.23, "", [new(0.2, "Odds."), new(0.2, "Months.")]), "0.2")!.Comment
        );

    [Fact]
    public void A_count_must_be_exact()
    {
        var count = new Exercise(1, "", 1000, "", []) { IsCount = true };
        Assert.True(Marking.Of(count, "1000")!.IsRight);
        Assert.False(Marking.Of(count, "1001")!.IsRight);
    }

    [Law]
    public void Three_digits_are_always_enough_and_two_percent_off_never_is(Size size)
    {
        var exercise = new Exercise(1, "", size.Value, "", []);
        Assert.True(Marking.Of(exercise, size.Value.ToString("G3", CultureInfo.InvariantCulture))!.IsRight);
        Assert.False(Marking.Of(exercise, (1.02 * size.Value).ToString("E5", CultureInfo.InvariantCulture))!.IsRight);
    }
}
