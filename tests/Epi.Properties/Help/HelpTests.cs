using Epi.Host.Help;

namespace Epi.Properties.Help;

public class HelpTests
{
    [Theory]
    [InlineData(
        "RiskRatio",
        "CohortTable.RiskRatio(Method method = Method.Wald, double level = 0.95) → Estimate",
        "R₁/R₀",
        "Method.Haldane",
        "Try: Cohort("
    )]
    [InlineData("risk ratio", "R₁/R₀")]
    [InlineData("Rate", "TimeAmount time")]
    [InlineData("occurrence", "Prevalence(cases, population, method, level)")]
    [InlineData("case-control", "Case-control study: compares", ".OddsRatio", "CaseControl(exposedCases")]
    [InlineData("cohort all", ".RiskRatio(method, level)", "R₁/R₀")]
    [InlineData("Method", ".MidP")]
    [InlineData("incidence density", "Rate(")]
    [InlineData("Read", "ExampleFile(")]
    [InlineData("", "time Years,", "#save FILE")]
    public void A_page_holds_what_the_documentation_says(string word, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, Sitting.Of($"#help {word}").Out));

    [Fact]
    public void A_misspelled_subject_gets_the_nearest() =>
        Assert.Contains("#help RiskRatio?", Sitting.Of("#help RiskRatoi").Error);

    [Fact]
    public void Every_page_fits_the_screen_and_shows_no_wrapper_and_no_twin()
    {
        foreach (var subject in HelpPages.Subjects.Append(""))
        {
            var lines = HelpPages
                .Of(subject, 80)!
                .Where(line => !line.Text.StartsWith("  Try: ", StringComparison.Ordinal))
                .ToArray();
            Expect.FitsScreen(string.Join('\n', lines.Select(line => line.Text)));
            Assert.DoesNotContain(lines, line =>
                line.Emphasis == Emphasis.Strong && (line.Text.Contains("Given<") || line.Text.Contains("Validation<"))
            );
        }

        Assert.Single(Host.Help.Reference.Named("ExcessCases"), entry =>
            Signatures.Of(entry.Symbol).StartsWith("CohortTable.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Every_topic_and_function_fits_24_rows() =>
        Assert.All(
            Host.Help.Reference.Topics.SelectMany(topic => topic.Select(entry => entry.Name).Append(topic.Key)).Distinct(),
            word => Assert.InRange(HelpPages.Of(word, 80)!.Sum(line => Math.Max(1, (line.Text.Length + 79) / 80)), 1, 22)
        );

    [Fact]
    public void Every_function_of_the_facade_is_in_a_topic_named_for_its_file()
    {
        var listed = Host
            .Help.Reference.Topics.Where(topic => topic.Key != "other")
            .SelectMany(topic => topic)
            .Select(entry => entry.Name);
        Assert.Empty(
            Surface
                .Functions.Where(function =>
                    function.DeclaringType == typeof(Prelude)
                    || function.DeclaringType!.Name.EndsWith("Methods", StringComparison.Ordinal)
                )
                .Select(function => function.Name)
                .Where(name => !name.StartsWith("get_", StringComparison.Ordinal))
                .Except(listed)
        );
    }

    [Fact]
    public void Every_example_runs_as_shown_in_an_empty_folder_but_a_bare_name_finds_no_shipped_file()
    {
        using var scratch = new Scratch();
        var examples = Host
            .Help.Reference.Entries.Where(entry => entry.Doc.Example is not null)
            .DistinctBy(entry => entry.Doc.Example)
            .Select(entry => Examples.WithNames(entry.Doc.Example!, entry.Name))
            .Distinct()
            .Append("Read(\"oswego.csv\")")
            .ToArray();
        var run = Tool.Run(["--json"], string.Join('\n', examples), scratch.Folder);
        var answers = run.Out.TrimEnd().Split('\n');
        Assert.Equal(examples.Length, answers.Length);
        Assert.Equal(
            [examples[^1]],
            examples.Where(
                (_, i) =>
                    answers[i].StartsWith("{\"problems\"", StringComparison.Ordinal)
                    || answers[i].StartsWith("{\"error\"", StringComparison.Ordinal)
            )
        );
    }
}
