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
    [InlineData("Or", "Condition.Or(")]
    [InlineData("Rate", "Also called: incidence density", "επίπτωση-πυκνότητα")]
    public void Help_finds_a_function_by_another_name(string word, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, Sitting.Of($"#help {word}").Out));

    [Fact]
    public void Every_name_on_the_page_leads_to_its_functions()
    {
        var rows = File.ReadLines(Repository.PathOf("docs/glossary.md"))
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal));
        Assert.Equal(rows.Count(row => !row.StartsWith("| Term", StringComparison.Ordinal)), Glossary.Terms.Length);
        Assert.All(Glossary.Terms, term =>
            Assert.All(term.Names, name =>
                Assert.All(term.Functions, function =>
                    Assert.Contains(HelpPages.Of(name, 80)!, line =>
                        line.Emphasis == Emphasis.Strong && line.Text.Contains($"{function}(")
                    )
                )
            )
        );
    }

    [Fact]
    public void Every_measure_is_in_the_glossary() =>
        Assert.All(Enum.GetValues<Measure>(), measure =>
            Assert.True(
                Glossary.Named(measure.Name()) is not [] || Glossary.Terms.Any(term => term.Functions.Contains($"{measure}"))
            )
        );
}
