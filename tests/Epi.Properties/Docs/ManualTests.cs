using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Epi.Properties.Docs;

/// <summary>
/// The manual's examples are run. In a block marked <c>epi</c>, "&gt; " starts what is typed, ". " continues it, and the
/// rest is printed.
/// </summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages =>
        [.. Repository.Pages.Where(page => Session().IsMatch(File.ReadAllText(Repository.PathOf(page))))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_sessions_print_what_it_says(string page)
    {
        var lines = Session()
            .Matches(File.ReadAllText(Repository.PathOf(page)))
            .SelectMany(block => block.Groups[1].Value.Split('\n'))
            .ToLookup(IsTyped);
        var run = Tool.Run([], string.Concat(lines[true].Select(line => line[2..] + "\n")));

        // A page shows errors among the results, as a terminal does.
        var errors = new Queue<string>(run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        var results = lines[false]
            .Where(line => line != "" && !(errors.TryPeek(out var next) && next == line && errors.TryDequeue(out _)));
        Assert.Equal(string.Join('\n', results), string.Join('\n', run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Empty(errors);
    }

    [Fact]
    public void Every_functions_own_example_runs_and_succeeds()
    {
        var examples = XDocument
            .Load(Path.ChangeExtension(typeof(Prelude).Assembly.Location, ".xml"))
            .Descendants("example")
            .Select(example => example.Value.Trim().ReplaceLineEndings(" "))
            .Distinct()
            .ToArray();
        using var scratch = new Scratch();
        var script = scratch.Write("examples.csx", string.Concat(examples.Select(example => $"Show({example});\n")));
        var run = Tool.Run(["run", "--json", script], folder: Repository.PathOf("scripts/data"));
        Assert.Equal("", run.Error);
        var answers = run.Out.TrimEnd().Split('\n');
        Assert.Equal(examples.Length, answers.Length);
        Assert.Empty(examples.Where((_, i) => answers[i].StartsWith("{\"problems\"", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("cleaning.csx", "tiramisu")]
    [InlineData("confounding.csx", "Poisson regression of disease")]
    [InlineData("cohort-paper.csx", "adjusted for age by weighting")]
    [InlineData("follow-up.csx", "Log-rank test of disease (cause-specific) by smoker")]
    [InlineData("measurement.csx", "Size needed to detect a risk ratio of 1.5")]
    public void An_example_script_runs_to_its_end_without_a_problem(string script, string last)
    {
        var run = Tool.Run(["run", $"scripts/{script}"]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains(last, run.Out);
        Assert.DoesNotContain("Problem (", run.Out);
        Expect.FitsScreen(run.Out);
    }

    private static bool IsTyped(string line) => line is ['>' or '.', ' ', ..];

    [GeneratedRegex("```epi\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Session();
}
