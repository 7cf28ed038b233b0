using Epi.Host.Help;

namespace Epi.Properties.Help;

public class GlossaryTests
{
    [Theory]
    [InlineData("incidence proportion", "Risk(long cases")]
    [InlineData("Cumulative Incidence", "Risk(long cases")]
    [InlineData("επίπτωση-ποσοστό", "Risk(long cases")]
    [InlineData("ΕΠΙΠΤΩΣΗ ΠΥΚΝΟΤΗΤΑ", "Rate(long cases")]
    [InlineData("επιπολασμοσ", "Prevalence(long cases")]
    [InlineData("επίπτωση", "Risk(cases", "Rate(cases")]
    [InlineData("OR", ".OddsRatio(")]
    [InlineData("2×2", "TwoByTwo(a: 19, b: 135")]
    [InlineData("ΛΣΠ", "CaseControl(exposedCases: 10, unexposedCases: 337")]
    [InlineData("attributable proportion", "Population attributable fraction:", "Interaction:")]
    [InlineData("Or", "Condition.Or(")]
    [InlineData("Rate", "Also called: incidence density", "επίπτωση-πυκνότητα")]
    public void Help_finds_a_function_by_another_name(string word, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, Sitting.Of($"#help {word}").Out));

    [Fact]
    public void Every_name_on_the_page_gives_one_screen_and_a_way_to_its_functions()
    {
        var rows = File.ReadLines(Repository.PathOf("docs/glossary.md"))
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal));
        Assert.Equal(rows.Count(row => !row.StartsWith("| Term", StringComparison.Ordinal)), Glossary.Terms.Length);
        Assert.All(Glossary.Terms, term =>
        {
            var inFull = HelpPages.Of($"{term.Greek[0]} all", 80)!.Where(line => line.Emphasis == Emphasis.Strong);
            Assert.All(term.Functions, function => Assert.Contains(inFull, line => line.Text.Contains($"{function}(")));
            Assert.All(term.Names, name =>
            {
                // What the editor leaves free of 24 rows.
                var page = HelpPages.Of(name, 80, screenRows: 17)!.ConvertAll(line => line.Text);
                Assert.Contains(page, line => line.StartsWith($"{term.Name}: ", StringComparison.Ordinal));
                Assert.Contains(page, line => line.StartsWith("  Try: ", StringComparison.Ordinal));
                Assert.StartsWith(
                    $"More: #help {name} all",
                    page.FindLast(line => line.StartsWith("More", StringComparison.Ordinal))
                );
                Assert.InRange(page.Sum(line => Math.Max(1, (line.Length + 79) / 80)), 1, 16);
            });
        });
    }

    [Fact]
    public void Every_measure_is_in_the_glossary() =>
        Assert.All(Enum.GetValues<Measure>(), measure =>
            Assert.True(
                Glossary.Named(measure.Name()) is not [] || Glossary.Terms.Any(term => term.Functions.Contains($"{measure}"))
            )
        );
}
