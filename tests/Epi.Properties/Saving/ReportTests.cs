using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Epi.Properties.Saving;

public sealed partial class ReportTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Page => Path.Combine(scratch.Folder, "out.html");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_report_holds_all_that_was_shown_in_order_and_names_its_inputs()
    {
        string[] inputs =
        [
            scratch.Write("list.csv", "x,ill\ny,y\ny,n\nn,y\nn,n\nn,n\n"),
            scratch.Write("more.csx", "var one = 1;"),
        ];
        var run = Run(
            """
            #load "more.csx"
            var table = Read("list.csv").Cohort("x", "ill");
            Console.WriteLine("<script>first</script>");
            Show(table);
            Show(table.RiskRatio().Interpret());
            Show(new[] { table.Plot(), table.RiskRatio().Plot() });
            table.RiskRatio().Explain()
            """
        );
        var page = File.ReadAllText(Page);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.StartsWith("<script>first</script>\nCohort study", run.Out);
        Assert.Matches("(?s)&lt;script&gt;first.*<table>.*times as high.*<svg.*<svg.*step by step.*Made with Epi [0-9]", page);
        Assert.All(inputs.Append(Path.Combine(scratch.Folder, "a.csx")), path =>
            Assert.Contains(
                $"<td>{Path.GetFileName(path)}</td><td>{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)))}</td>",
                page
            )
        );
        Assert.DoesNotMatch(@"<script|<link|src=|href=|url\((?!#)", page);
        Assert.Distinct(Id().Matches(page).Select(id => id.Value));
    }

    [Fact]
    public void A_lazy_list_is_run_once_so_the_page_has_what_the_terminal_had()
    {
        var run = Run("Show(Enumerable.Range(0, 1).Select(_ => Guid.NewGuid()));");
        Assert.Contains(run.Out.Trim(), File.ReadAllText(Page));
    }

    [Fact]
    public void A_script_that_throws_gives_a_page_that_says_so_and_one_that_does_not_compile_gives_none()
    {
        Assert.Equal(1, Run("Show(\"before\"); throw new Exception(\"midway\");").ExitCode);
        var page = File.ReadAllText(Page);
        Assert.Matches("(?s)not complete.*midway.*before", page);
        Assert.Equal(2, Run("Shw(1);").ExitCode);
        Assert.Equal(page, File.ReadAllText(Page));
    }

    [Theory]
    [InlineData("none/out.html", 1, "no folder")]
    [InlineData("a.csx", 2, "end its name in .html")]
    public void A_report_that_cannot_be_written_says_why(string path, int exitCode, string why)
    {
        var run = Run("Show(1);", path);
        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(why, run.Error);
    }

    [Fact]
    public void OxyPlot_is_loaded_only_for_an_SVG()
    {
        const string Loaded = "Show(AppDomain.CurrentDomain.GetAssemblies().Any(a => a.FullName.StartsWith(\"OxyPlot\")));";
        var script = $"var p = Prevalence(1, 4).Plot(); Show(p); {Loaded} p.Save(\"a.svg\"); {Loaded}";
        Assert.EndsWith("false\ntrue\n", Tool.Run(["eval", "--no-cache", script], folder: scratch.Folder).Out);
    }

    private Tool Run(string code, string report = "out.html") =>
        Tool.Run(["run", scratch.Write("a.csx", code), "--report", report], folder: scratch.Folder);

    [GeneratedRegex(" id=\"[^\"]*\"")]
    private static partial Regex Id();
}
