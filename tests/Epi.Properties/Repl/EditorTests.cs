using Epi.Host.Help;
using Epi.Script.Repl.Editing;
using static Epi.Properties.Support.FakeConsole;

namespace Epi.Properties.Repl;

public class EditorTests
{
    private const string Quarter = "Odds: 0.25\nFrom probability = 0.2.\n";

    [Theory]
    [InlineData(Quarter, "OddsOf(0.2)\r")]
    [InlineData(Quarter, "OddsOf(", "\r", "0.2)", "\r")]
    [InlineData(Quarter, "OddsOf(0.3\b2)\r")]
    [InlineData(Quarter, "oddso", "\t", "\t", "(0.2)\r")]
    [InlineData(Quarter, "half typed", CtrlC, "OddsOf(0.2)\r")]
    [InlineData("3\n", "\"abc\"\r\n\t.ToUpper()\r\n\t.Length\r\n")]
    [InlineData("abc\n3\n", "\"abc\"\r", ".Length\r")]
    [InlineData("2\n3\n", "var a = 2\ra\ra + 1\r")]
    [InlineData("4\n", "var a = Twice(2);\rint Twice(int x) => 2 * x;\ra\r")]
    [InlineData("1\n", "if (true)\r", "Show(1)\r")]
    [InlineData("7\n7\n", "3 + 4\r", Up, "\r")]
    [InlineData("1\n", "1\r", "#exit\r", "2\r")]
    public void Keys_become_the_submissions_that_were_meant(string printed, params string[] bursts) =>
        Assert.All([false, true], warm => Prints(printed, warm, bursts));

    [Theory]
    [InlineData(false, "ab", "\t", "c", ".", "Le", "\t", "\r")]
    [InlineData(false, "ab", "\t", "\t", ".", "Le", "\t", "\t", "\r")]
    [InlineData(true, "ab", "c", ".", "Le", "\t", "\r")]
    [InlineData(true, "ab", "\t", ".", "Le", "\t", "\r")]
    public void Tab_opens_the_list_until_the_compiler_is_warm_and_then_typing_does(bool warm, params string[] bursts) =>
        Prints("3\n", warm, ["var abc = \"abc\"\r", .. bursts]);

    [Fact]
    public void Empty_lines_get_out_of_a_bracket_that_was_never_closed()
    {
        using var sitting = new Sitting(screen: new("OddsOf(0.2", "\r", "\r", "\r", "5\r"));
        sitting.Loop.Enter();
        Assert.Contains(") expected", sitting.Error);
        Assert.Equal("5\n", sitting.Out);
    }

    [Fact]
    public void The_loop_can_be_left_and_entered_again_with_the_same_variables()
    {
        using var sitting = new Sitting(screen: new("x++;\r", "\r", "x\r"));
        sitting.Loop.Submit(new("var x = 1"));
        sitting.Loop.Submit(new(sitting.Loop.Read()!));
        Assert.Equal("", sitting.Loop.Read());
        sitting.Loop.Submit(new("x *= 10;"));
        sitting.Loop.Enter();
        Assert.Equal("20\n", sitting.Out);
    }

    [Fact]
    public void A_damaged_history_file_does_not_stop_the_prompt()
    {
        using var scratch = new Scratch();
        using var sitting = new Sitting(screen: new("1\r", Up, "\r"), history: scratch.Write("history", "not base 64!\n\0\n"));
        sitting.Loop.Enter();
        Assert.Equal("1\n1\n", sitting.Out);
    }

    [Fact]
    public void Completion_lists_Epis_members_first_with_summaries_and_none_of_LanguageExts_plumbing()
    {
        using var sitting = new Sitting();
        sitting.Value("var table = CaseControl(1, 2, 3, 4)");
        var items = Completions.At(sitting.Session.Probe, "table.", 6);
        var names = items.Select(item => item.Word).ToList();
        Assert.Equal(names.Distinct(), names);
        Assert.All(["OddsRatio", "OrThrow", "Problems"], ours => Assert.InRange(names.IndexOf(ours), 0, names.IndexOf("Match")));
        Assert.Empty(names.Intersect(["RiskRatio", "BiFold", "Bind", "Select", "Freeze", "GetHashCode"]));
        Assert.Contains("Methods:", items[names.IndexOf("OddsRatio")].Summary());
    }

    [Theory]
    [InlineData("Prevalence(1, 2).", "Upper")]
    [InlineData("Prevalence(1, 2, Method.", "Exact")]
    [InlineData("Prevalence(1, 2, le", "level:")]
    [InlineData("new[] { 1 }.", "Select")]
    [InlineData("System.Text.", "StringBuilder")]
    [InlineData("#sa", "#save")]
    [InlineData("#help Ri", "RiskRatio")]
    [InlineData("Read(\"Coh", null)]
    [InlineData("1 // Coh", null)]
    [InlineData("var Coh", null)]
    public void Completion_suits_its_place(string text, string? offered)
    {
        using var sitting = new Sitting();
        var names = Completions.At(sitting.Session.Probe, text, text.Length).Select(item => item.Word);
        if (offered is null)
            Assert.Empty(names);
        else
            Assert.Contains(offered, names);
    }

    [Fact]
    public void Every_start_of_a_submission_can_be_colored_and_completed()
    {
        const string Code =
            "#r \"x\"\nvar t = new[] { Cohort(1, 2, level: .5)?.Test() }; /* ν */ $\"{t[0].}\".Where<int>(x => x..^1, 'a'";
        using var sitting = new Sitting();
        for (var text = Code; text != ""; text = text[..^1])
        {
            Assert.All(Highlighter.Spans(text), span => Assert.InRange(span.End, 0, text.Length));
            Assert.All(Completions.At(sitting.Session.Probe, text, text.Length), item => Assert.NotEmpty(item.Word));
            Assert.All(CallHelp.At(sitting.Session, text, text.Length).Overloads, call =>
                Assert.EndsWith(")", call.Signature.Text)
            );
        }
    }

    [Theory]
    [InlineData("Cohort(", "exposedCases")]
    [InlineData("Cohort(19, 154, ", "unexposedCases")]
    [InlineData("Cohort(19, unexposedTotal: 2", "unexposedTotal")]
    [InlineData("Rate(5, Years(130), ", "method")]
    [InlineData("Cohort(1, 2, 3, 4).RiskRatio(Method.Score, ", "level")]
    public void The_parameter_being_typed_is_named(string text, string parameter)
    {
        using var sitting = new Sitting();
        Assert.Equal(parameter, CallHelp.At(sitting.Session, text, text.Length).Overloads[0].Parameters.Single().Name);
    }

    private static void Prints(string printed, bool warm, string[] bursts)
    {
        using var sitting = new Sitting(screen: new(bursts), warm: warm);
        sitting.Loop.Enter();
        Assert.Equal((printed, ""), (sitting.Out, sitting.Error));
    }
}
