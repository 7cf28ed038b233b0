using Epi.Host.Running;

namespace Epi.Properties.Repl;

public class ToldTests
{
    private const string Sparse = "Cohort(2, 10, 1, 12).RiskRatio()";
    private const string Brief = "Warning (sparse): The counts are small, as before.";

    [Fact]
    public void A_warning_is_told_in_full_once_until_a_reset()
    {
        var printed = Tool.Run([], $"{Sparse}\nnew[] {{ {Sparse} }}\n#reset\n{Sparse}\n").Out;
        Assert.Equal(
            [false, true, false],
            printed.Split('\n').Where(line => line.StartsWith("Warning", StringComparison.Ordinal)).Select(line => line == Brief)
        );
    }

    [Fact]
    public void JSON_and_a_report_have_each_warning_whole()
    {
        using var scratch = new Scratch();
        var script = scratch.Write("twice.csx", $"Show({Sparse});\nShow({Sparse});\n");
        Assert.Contains(Brief, Tool.Run(["run", script, "--report", "twice.html"], folder: scratch.Folder).Out);
        Assert.Equal(3, File.ReadAllText(Path.Combine(scratch.Folder, "twice.html")).Split("An expected count").Length);
        Assert.Equal(3, Tool.Run(["run", "--json", script]).Out.Split("An expected count").Length);
    }

    [Fact]
    public void A_cell_that_is_run_again_tells_what_it_told_before()
    {
        var (told, blocks) = (new Told(), Cohort(2, 10, 1, 12).RiskRatio().OrThrow().Described());
        bool IsBriefIn(string cell)
        {
            told.Begin(cell);
            return TextLayout.Plain(told.Shortened(blocks, inFull: false)).Contains(Brief, StringComparison.Ordinal);
        }

        Assert.Equal([false, true, false, true], new[] { "a", "b", "a", "b" }.Select(IsBriefIn));
    }
}
