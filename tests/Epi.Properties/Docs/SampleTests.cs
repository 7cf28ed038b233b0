using System.Globalization;
using System.Text.RegularExpressions;

namespace Epi.Properties.Docs;

/// <summary>The manual's code blocks that are not sessions at the prompt: scripts, and commands for the shell.</summary>
public partial class SampleTests
{
    [Fact]
    public void No_block_is_without_its_test()
    {
        // The teaching page's are run with the lessons, and the kernel's and the web page's by .ci/run.
        (string, int)[] tested =
        [
            ("README.md", 3),
            ("jupyter.md", 1),
            ("page.md", 1),
            ("repl.md", 1),
            ("scripts.md", 1),
            ("showing-results.md", 3),
            ("teaching.md", 5),
        ];
        Assert.Equal(
            tested,
            Repository.Pages.Select(page => (Path.GetFileName(page), Blocks(page).Length)).Where(page => page.Item2 > 0)
        );
    }

    [Fact]
    public void The_readmes_commands_are_those_that_CI_runs() =>
        Assert.All(Blocks("README.md").SelectMany(block => block.Split('\n')), line =>
            Assert.Contains(line, File.ReadAllText(Repository.PathOf(".ci/run")))
        );

    [Fact]
    public void The_pipe_prints_its_sum()
    {
        var parts = Regex.Match(Blocks("docs/repl.md")[0], @"echo (\S+) \| epi (\S+)").Groups;
        Assert.Equal("2\n", Tool.Run([parts[2].Value], parts[1].Value).Out);
    }

    // Neither zsh nor cmd takes # for a comment in what is pasted.
    [Fact]
    public void No_command_for_the_shell_has_a_comment() =>
        Assert.Empty(
            from page in Repository.Pages
            from block in Block().Matches(File.ReadAllText(Repository.PathOf(page)))
            where block.Groups[1].Value == "sh" && block.Groups[2].Value.Contains('#')
            select page
        );

    [Fact]
    public void The_script_describes_a_file_and_gives_its_attack_rates()
    {
        using var scratch = new Scratch();
        var run = Tool.Run([scratch.Write("sample.csx", Blocks("docs/scripts.md")[0]), "scripts/data/oswego.csv"]);
        Assert.Equal(
            $"{Repository.Oswego.Describe().OrThrow()}\n\n{Repository.Oswego.AttackRates("ill").OrThrow()}",
            run.Out.TrimEnd()
        );
    }

    [Fact]
    public void The_files_and_the_report_are_written()
    {
        using var scratch = new Scratch();
        var blocks = Blocks("docs/showing-results.md");
        var saving = scratch.Write("sample.csx", "var supper = Read(ExampleFile(\"oswego.csv\"));\n" + blocks[0]);
        Assert.Equal(new(0, "", ""), Tool.Run(["run", saving], folder: scratch.Folder));
        foreach (var command in blocks[1].Split('\n'))
        {
            var words = command
                .Split(' ')[1..]
                .Select(word => word.EndsWith(".csx", StringComparison.Ordinal) ? Repository.PathOf(word) : word);
            Assert.Equal(0, Tool.Run([.. words], folder: scratch.Folder).ExitCode);
        }

        var report = Tool.Run(["run", scratch.Write("report.csx", blocks[2])], folder: scratch.Folder);
        Assert.Equal((0, ""), (report.ExitCode, report.Error));
        Assert.Matches("(?s)from 3 to 77 years.*risk ratio was 5.6.*Table 2. Attack", report.Out);
        Assert.True(File.Exists(Path.Combine(scratch.Folder, "paper.docx")));
        Assert.All(
            new[] { ("foods.csv", "5.574074"), ("foods.svg", "5.57"), ("two.md", "1.24"), ("outbreak.html", "1.94 to 16.03") },
            file => Assert.Contains(file.Item2, File.ReadAllText(Path.Combine(scratch.Folder, file.Item1)))
        );
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist() => Assert.All(Repository.Pages, page =>
        {
            foreach (
                Match link in Regex.Matches(
                    File.ReadAllText(Repository.PathOf(page)),
                    @"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)"
                )
            )
            {
                var target = Repository.PathOf(
                    link.Groups[1].Value is "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
                );
                Assert.True(Path.Exists(target), $"{page}: {link}");
                if (link.Groups[2].Value is ['L', .. var line])
                    Assert.Contains(
                        "public void ",
                        File.ReadLines(target).ElementAt(int.Parse(line, CultureInfo.InvariantCulture) - 1)
                    );
                else if (link.Groups[2].Success)
                    Assert.Matches($"(?im)^#+ {link.Groups[2].Value.Replace('-', '.')}$", File.ReadAllText(target));
            }
        });

    private static string[] Blocks(string page) =>
        [
            .. Block()
                .Matches(File.ReadAllText(Repository.PathOf(page)))
                .Where(m => m.Groups[1].Value != "epi")
                .Select(m => m.Groups[2].Value),
        ];

    [GeneratedRegex("```(\\w*)\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
