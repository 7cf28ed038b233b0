namespace Epi.Properties.Repl;

public class CommandTests
{
    [Fact]
    public void Vars_lists_the_latest_of_each_name_without_running_a_query_and_reset_forgets_them()
    {
        var (output, error) = Sitting.Of(
            "var t = 1",
            "var t = OddsOf(0.2)",
            "var q = new[] { 0 }.Select(i => 1 / i)",
            "#vars",
            "#reset",
            "t"
        );
        Assert.Equal("double t = 0.25 IEnumerable<int> q = … Your variables are forgotten.", output);
        Assert.Contains("CS0103", error);
    }

    [Theory]
    [InlineData("#hlep", "Did you mean #help?")]
    [InlineData("# a comment, in R", "starts with //")]
    [InlineData("#save", "needs a file")]
    [InlineData("#save a.csx", "nothing to save")]
    [InlineData("#load absent.csx", "no such file")]
    [InlineData("#reset all", "takes nothing")]
    public void A_wrong_command_says_what_to_do(string command, string advice) =>
        Assert.Contains(advice, Sitting.Of(command).Error);

    [Fact]
    public void A_saved_script_prints_what_the_prompt_printed()
    {
        using var scratch = new Scratch();
        scratch.Write("lib/list.csv", "ill\nyes\nno\n");
        var library = scratch.Write(
            "lib/a.csx",
            "var list = Read(\"list.csv\");\nint Twice(int x) => 2 * x;\nlist.Prevalence(\"ill\")"
        );
        var saved = Path.Combine(scratch.Folder, "my work.csx");
        var (output, error) = Sitting.Of(
            "var x = 1",
            "x",
            "oops",
            $"#load \"{library}\"",
            "using System.Text",
            "var x = new StringBuilder(\"a\")",
            "Show($\"{x}b\")",
            "var kept = 5; throw new Exception(\"no\"); Show(\"never\");",
            "int Twice(int n) => n + n + kept;",
            "record P(int A);",
            "record P(int A, int B);",
            "for (var i = 0; i < 2; i++) x.Append(new[] { i }.Sum(n => Twice(n)));",
            "new { x, p = new P(1, 2).B }",
            "7",
            $"#save {saved}"
        );

        var run = Tool.Run(["run", saved]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("{ x = a57, p = 2 }", output);
        Assert.Equal(output[..output.IndexOf(" Saved.", StringComparison.Ordinal)], Sitting.Flat(run.Out));
        Assert.DoesNotContain("mending", error);
        Assert.Contains("\nfor (var i = 0; i < 2; i++) x_2.Append(new[] { i }.Sum(n => Twice_2(n)));\n", File.ReadAllText(saved));
    }

    [Fact]
    public void Save_leaves_out_a_question_that_gave_a_problem_but_not_an_assignment()
    {
        using var scratch = new Scratch();
        var saved = scratch.Write("old.txt", "").Replace("old.txt", "new.csx", StringComparison.Ordinal);
        Sitting.Of("var p = Prevalence(1, 2);", "Prevalence(3, 2)", "p = Prevalence(4, 2)", $"#save {saved}");
        Assert.Equal("var p = Prevalence(1, 2);\nShow(p = Prevalence(4, 2));\n", File.ReadAllText(saved));
    }

    [Fact]
    public void Save_replaces_only_what_it_wrote_itself()
    {
        using var scratch = new Scratch();
        var (theirs, ours) = (scratch.Write("theirs.csx", "// mine"), Path.Combine(scratch.Folder, "ours.csx"));
        var (_, error) = Sitting.Of(
            "1",
            $"#save {theirs}",
            $"#save {ours}",
            "2",
            $"#save {ours}",
            "#reset",
            "3",
            $"#save {ours}"
        );
        Assert.Equal(2, error.Split("exists already").Length - 1);
        Assert.Equal(("// mine", "Show(1);\nShow(2);\n"), (File.ReadAllText(theirs), File.ReadAllText(ours)));
    }
}
