namespace Epi.Properties.Commands;

public class CommandTests
{
    [Fact]
    public void The_outbreak_script_finds_the_ice_cream_from_any_folder()
    {
        using var scratch = new Scratch();
        var run = Tool.Run(["run", Repository.PathOf("scripts/outbreak.csx")], folder: scratch.Folder);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Matches(@"─\nvanilla\.ice\.cream +43/54", run.Out);
        Assert.Matches(@"Risk ratio +5\.57 +1\.94 to 16\.03 +Wald", run.Out);
        Assert.DoesNotContain('\e', run.Out);
        Expect.FitsScreen(run.Out);
    }

    [Theory]
    [InlineData(0, "Odds: 0.25\nFrom probability = 0.2.\n", "", "eval", "OddsOf(0.2)")]
    [InlineData(0, "[\"a\",\"--json\"]\n", "", "eval", "--json", "Args", "--", "a", "--json")]
    [InlineData(1, "Problem (out-of-range)", "", "eval", "OddsOf(2)")]
    [InlineData(1, "", "probability is 2", "eval", "OddsOf(2).OrThrow()")]
    [InlineData(2, "", "(1,1)", "eval", "nothing")]
    [InlineData(2, "", "no such file", "run", "absent.csx")]
    [InlineData(2, "", "epi --help", "--nonsense")]
    [InlineData(0, "0.2.0", "", "--version")]
    [InlineData(0, "eval", "", "--help")]
    public void Results_errors_and_exit_codes_each_go_their_way(int exitCode, string output, string error, params string[] args)
    {
        var run = Tool.Run(args);
        Assert.Equal((exitCode, output == "", error == ""), (run.ExitCode, run.Out == "", run.Error == ""));
        Assert.Contains(output, run.Out);
        Assert.Contains(error, run.Error);
    }

    [Fact]
    public void A_scripts_final_int_is_its_exit_code_and_an_exception_names_its_line()
    {
        using var scratch = new Scratch();
        scratch.Write("s.csx", "if (Args.Count > 0)\n    throw new InvalidOperationException(\"no\");\n7");
        Assert.Equal(new Tool(7, "", ""), Tool.Run(["run", "s.csx"], folder: scratch.Folder));
        Assert.Equal(
            new Tool(1, "", "s.csx(2,5): InvalidOperationException: no\n"),
            Tool.Run(["run", "s.csx", "--", "x"], folder: scratch.Folder)
        );
    }

    [Fact]
    public void Piped_json_gives_one_line_for_each_submission_and_goes_on_after_an_error()
    {
        var run = Tool.Run(["--json"], "var p = 0.2;\noops\nShow(1); Console.WriteLine(2);\nOddsOf(\n  p)\n\"νόσος\"\n");
        var lines = run.Out.TrimEnd().Split('\n');
        Assert.StartsWith("{\"error\":", lines[1]);
        Assert.Equal(["null", lines[1], "null", "0.25", "\"νόσος\""], lines);
        Assert.Equal((1, "1\n2\n"), (run.ExitCode, run.Error));
    }
}
