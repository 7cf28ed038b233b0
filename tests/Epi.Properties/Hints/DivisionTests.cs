namespace Epi.Properties.Hints;

public class DivisionTests
{
    private const string Counts = "var cases = 30; var people = 70; long many = 7; var xs = new int[9]; ";

    [Theory]
    [InlineData("cases / people", "30/70 is 0, and not 0.428571. Write (double)cases / people.")]
    [InlineData("OddsOf(1 - cases/people)", "Write (double)cases/people.")]
    [InlineData("var percent = 100 * cases / people;", "is 42, and not 42.8571. Write 100.0 * cases / people.")]
    [InlineData("$\"{cases / people:F2}\"", "0.428571")]
    [InlineData("Math.Abs(many / 2)", "7/2 is 3, and not 3.5")]
    [InlineData("cases / (cases + people) * 100", "0.3")]
    [InlineData("cases /= people;", "keep it in a double")]
    [InlineData("new[] { 30, 31 }.Select(n => n / people).ToArray()", "30/70")]
    [InlineData("for (var i = 0; i < 99; i++) { var share = i / people; }", "1/70")]
    [InlineData("OddsOf(1/80)", "it is 0, and not 0.0125. Write 1.0/80.")]
    [InlineData("RiskRatioFromOddsRatio(7/2, 0.1)", "3.5")]
    [InlineData("47/1000 / Years(1)", "0.047")]
    public void A_dropped_remainder_is_told_once_with_the_true_quotient(string code, string advice)
    {
        var error = Sitting.Of(Counts + code).Error;
        Assert.Contains(advice, error);
        Assert.Equal(2, error.Split("integer division").Length);
    }

    [Theory]
    [InlineData("cases / 10", "3")]
    [InlineData("Years(24/12)", "2 years")]
    [InlineData("(double)cases / 40", "0.75")]
    [InlineData("xs[xs.Length / 2] + xs[(people + 1) / 20]", "0")]
    [InlineData("var middle = xs.Length / 2; xs[middle]", "0")]
    [InlineData("int half = xs.Length / 2; half", "4")]
    [InlineData("(int)(many / 2)", "3")]
    [InlineData("xs.Take(xs.Length / 2).Count()", "4")]
    [InlineData("people / 20 * 20", "60")]
    [InlineData("(people + cases - 1) / cases", "3")]
    [InlineData("(people / cases, people % cases)", "(2, 10)")]
    [InlineData("many /= 2; many", "3")]
    [InlineData("var n = 0; for (var i = 0; i < many / 2; i++) n++; n", "3")]
    [InlineData("int Half(int n) => n / 2; Half(7)", "3")]
    [InlineData("const int Half = 7 / 2; false ? cases / people : Half", "3")]
    public void One_that_is_exact_or_plainly_meant_is_left_in_peace(string code, string value) =>
        Assert.Equal((value, ""), Sitting.Of(Counts + code));

    [Fact]
    public void The_quotient_is_still_the_languages_own() =>
        Assert.Equal(
            "(-3, 4, 1, 2147483647, None)",
            Sitting
                .Of(
                    "int a = -7, b = 2, i = 8; uint big = uint.MaxValue; int? none = null; (a / b, ++i / b, i / (b + 3), big / 2, none / b is null ? \"None\" : \"\")"
                )
                .Out
        );

    [Fact]
    public void The_same_line_typed_again_is_told_again() =>
        Assert.Equal(3, Sitting.Of(Counts, "cases / people", "cases / people").Error.Split("integer division").Length);

    [Fact]
    public void A_script_is_told_from_the_cache_too_and_a_class_once_for_all_its_keys()
    {
        using var scratch = new Scratch();
        scratch.Write("s.csx", "var ill = Lesson.Pick(20, 40);\nLesson.Ask(\"The risk?\", ill / 70, \"\");");
        string[][] commands =
        [
            ["run", "s.csx"],
            ["run", "s.csx"],
            ["learn", "s.csx", "--key", "--seed", "1,2,3"],
        ];
        Assert.All(commands, command =>
        {
            var run = Tool.Run(command, folder: scratch.Folder);
            Assert.Matches(
                @"^s\.csx\(2,25\): warning: ill / 70 is integer division.*\n.*Write \(double\)ill / 70\.\n$",
                run.Error
            );
            Assert.Equal(0, run.ExitCode);
        });
    }
}
