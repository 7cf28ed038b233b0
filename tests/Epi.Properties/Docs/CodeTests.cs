using System.Text.RegularExpressions;

namespace Epi.Properties.Docs;

public partial class CodeTests
{
    [Fact]
    public void The_manuals_tables_hold_every_code_and_no_other()
    {
        var listed = Repository
            .Pages.Where(page => !page.EndsWith("repl.md", StringComparison.Ordinal)) // Its warnings are about C#, and have no codes.
            .SelectMany(page => Table().Matches(File.ReadAllText(Repository.PathOf(page))))
            .SelectMany(table => table.Groups["first"].Captures)
            .SelectMany(cell => cell.Value.Split('`').Where((_, i) => i % 2 == 1));
        Assert.Equal(string.Join(' ', Code.All.Select(code => code.Name).Order()), string.Join(' ', listed.Distinct().Order()));
    }

    [Fact]
    public void Every_measure_has_a_definition_with_a_name_of_its_own() =>
        Assert.Distinct(Enum.GetValues<Measure>().Select(measure => measure.Name()));

    [GeneratedRegex(
        @"^\| (Problem|Warning|Code) \| (When|Meaning) .*\n\|-.*\n(\|(?<first>[^|]*)\|.*\n)+",
        RegexOptions.Multiline
    )]
    private static partial Regex Table();
}
