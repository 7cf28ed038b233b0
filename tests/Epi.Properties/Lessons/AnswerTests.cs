using Epi.Host.Lessons;

namespace Epi.Properties.Lessons;

public class AnswerTests
{
    [Theory]
    [InlineData(0.11, "121/1100")]
    [InlineData(0.11, "110 per 1000")]
    [InlineData(0.11, "11 per hundred people.")]
    [InlineData(0.11, "11,000 per 100,000")]
    [InlineData(0.11, "= 0,11.")]
    [InlineData(0.11, "1 - 89%")]
    [InlineData(0.11, "11 percent")]
    [InlineData(4, "(80/200)/(40/400)")]
    [InlineData(4, "(80 ÷ 200) : (40/400)")]
    [InlineData(4, "4.00 (95% CI 2.85 to 5.62, Wald)")]
    [InlineData(26.0 / 74, "26:74")]
    [InlineData(0.0227, "22.7/1000")]
    [InlineData(0.406, "4.06*10^-1")]
    [InlineData(0.406, "4.1 × 10⁻¹")]
    [InlineData(-0.25, "-2^-2")]
    [InlineData(1500, "3,000 / 2")]
    [InlineData(2, "(2) the second")]
    public void Sums_and_units_are_worked_out(double key, string typed) => Assert.True(Verdict(key, typed).IsRight);

    [Theory]
    [InlineData(0.11, "0.11 per 1000")]
    [InlineData(0.11, "0.11/1000")]
    [InlineData(0.11, "0/0")]
    [InlineData(4, "80/200/40/400")]
    public void A_unit_counts_against_a_number_too(double key, string typed) => Assert.False(Verdict(key, typed).IsRight);

    [Theory]
    [InlineData("22.7", true)]
    [InlineData("22.7/1000", true)]
    [InlineData("22.7/1000py", true)]
    [InlineData("22.7 per thousand person-years", true)]
    [InlineData("2270 per 100 000", true)]
    [InlineData("0.0227 per person-year", true)]
    [InlineData("0.0227/year", true)]
    [InlineData("1.89 per 1000 person-months", true)]
    [InlineData("22.7 per 100,000", false)]
    [InlineData("22.7 per 1000 person-months", false)]
    [InlineData("22.7 per year", false)]
    [InlineData("227/10000 * 1000", true)]
    [InlineData("10/440", false)]
    public void A_rate_is_right_in_any_unit_that_it_names(string typed, bool isRight) =>
        Assert.Equal(isRight, Verdict(Rate(10, Years(440)).Per(Years(1000)), typed).IsRight);

    [Fact]
    public void A_time_is_right_in_another_unit_and_a_bare_key_in_its_questions()
    {
        Assert.True(Verdict(Years(1.5), "18 months").IsRight);
        Assert.False(Verdict(Years(1.5), "1.5 months").IsRight);
        Assert.True(Verdict(22.7, "22.7 per 1000", "What is the rate per thousand?").IsRight);
        Assert.True(Verdict(22.7, "2.27%", "What is the risk per 1,000?").IsRight);
        Assert.False(Verdict(22.7, "22.7 per 100", "What is the rate per thousand?").IsRight);
    }

    [Fact]
    public void An_estimate_with_Per_is_right_whatever_it_is_per()
    {
        var exercise = Asking(Prevalence(11, 100), "");
        Assert.True(Marking.OfResult(exercise, Prevalence(11, 100).Per(1000))!.IsRight);
        Assert.False(Marking.OfResult(exercise, Prevalence(11, 100_000).Per(1000))!.IsRight);
    }

    [Theory]
    [InlineData("2 or 3")]
    [InlineData("(1 + 2")]
    [InlineData("1 +")]
    [InlineData("5m")]
    [InlineData("121.0 / people + 1")]
    [InlineData("13 / Years(1000)")]
    [InlineData("121.0 / people")]
    [InlineData(
        "1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 a b c d e f g h i j k l m n o p q r s t u v w ("
    )]
    public void Anything_else_is_left_for_the_compiler(string typed) => Assert.Null(Marking.Of(Asking(1.0, ""), typed));

    private static Exercise Asking(object key, string question) =>
        new(1, question, Figures.Of(key), "", []) { Unit = AnswerUnit.Of(key) };

    private static Verdict Verdict(object key, string typed, string question = "") => Marking.Of(Asking(key, question), typed)!;
}
