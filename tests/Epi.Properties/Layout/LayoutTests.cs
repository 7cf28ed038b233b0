using System.Globalization;

namespace Epi.Properties.Layout;

public class LayoutTests
{
    [Theory]
    [InlineData(16.0293, 14, "16.03")]
    [InlineData(0.03304, 0.08, "0.0330")]
    [InlineData(12015.2, 11963, "12015")]
    [InlineData(6.589e-9, 1e-8, "6.59e-9")]
    [InlineData(1.0001249, 0.00026, "1.00012")]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, "∞")]
    public void A_number_has_the_digits_that_its_interval_needs(double value, double width, string text) =>
        Assert.Equal(text, Digits.Of(value, width));

    [Theory]
    [InlineData(0.0816, "0.082")]
    [InlineData(0.04996, "0.0500")]
    [InlineData(1.78e-6, "1.8e-6")]
    [InlineData(0, "<1e-300")]
    [InlineData(1, "1.00")]
    public void A_p_value_is_never_printed_as_zero(double p, string text) => Assert.Equal(text, Digits.P(p));

    [Fact]
    public void Text_is_the_same_in_every_culture()
    {
        static string Text() =>
            $"{RateCohort(136, Years(22050.5), 1709, Years(127650)).Analyze(0.975).OrThrow()}{Cohort(-1, 2, 3, 4).RiskRatio(level: 97.5).Problems[1]}";
        var (before, expected) = (CultureInfo.CurrentCulture, Text());
        try
        {
            foreach (var name in new[] { "el-GR", "de-DE", "tr-TR", "sv-SE" })
            {
                CultureInfo.CurrentCulture = new CultureInfo(name);
                Assert.Equal(expected, Text());
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_label_cannot_command_the_terminal() =>
        Assert.Contains(@"\u001B[2J", Cohort(1, 2, 1, 2).Labeled("\e[2J", "ill").OrThrow().ToString());
}
