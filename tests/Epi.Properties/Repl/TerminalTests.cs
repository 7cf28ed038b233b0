using static Epi.Properties.Support.FakeConsole;

namespace Epi.Properties.Repl;

public class TerminalTests
{
    [LinuxFact]
    public void A_student_completes_pastes_and_finds_it_in_the_history_next_time()
    {
        using var scratch = new Scratch();
        using (var terminal = new PseudoTerminal(scratch.Folder))
        {
            terminal.Sees("Try: Cohort(", "epi>").Type("var νόσος = Cohort(19, 154, 15, 214)\r").Sees("214)", "epi>");
            terminal.Type("νόσος.RiskR\t").Sees("R₁/R₀").Type("\t(").Sees("method").Type(")\r").Sees("Risk ratio: 1.76", "epi>");
            terminal.Type("Cohort(19, 154, 15, 214)\r    .OddsRatio()\r").Sees("Odds ratio: 1.87", "epi>").Type(CtrlD);
            Assert.Equal(0, terminal.ExitCode());
            Assert.Matches(@"\e\[([0-9]+;)*36(;[0-9]+)*m", terminal.Raw);
        }

        using var again = new PseudoTerminal(scratch.Folder, ("NO_COLOR", "1"));
        again.Sees("epi>").Type("\eOA").Sees("OddsRatio").Type("\r").Sees("Odds ratio: 1.87", "epi>").Type("#exit\r");
        Assert.Equal(0, again.ExitCode());
        Assert.DoesNotMatch(@"\e\[([0-9]+;)*(3[0-8]|9[0-7])(;[0-9]+)*m", again.Raw);
    }

    [LinuxFact]
    public void Ctrl_C_stops_a_loop_and_a_question_and_the_keyboard_still_works()
    {
        using var scratch = new Scratch();
        using var terminal = new PseudoTerminal(scratch.Folder);
        terminal
            .Sees("epi>")
            .Type("var kept = 40; Show(kept + 1); while (true) { }\r")
            .Sees("41")
            .Type(CtrlC)
            .Sees("Stopped.", "epi>");
        terminal.Type("Show(kept + 2); Console.ReadLine()\r").Sees("42").Type(CtrlC).Sees("Stopped.", "epi>");
        terminal
            .Type("Show(kept + 3); Console.ReadLine().ToUpper()\r")
            .Sees("43")
            .Type("yez\x7fs\r")
            .Sees("YES", "epi>")
            .Type("#exit\r");
        Assert.Equal(0, terminal.ExitCode());
    }

    [LinuxFact]
    public void A_dumb_terminal_gets_a_plain_prompt()
    {
        using var scratch = new Scratch();
        using var terminal = new PseudoTerminal(scratch.Folder, ("TERM", "dumb"));
        terminal.Sees("epi>").Type("OddsOf(\r").Sees("...>").Type("0.2)\r").Sees("0.25", "epi>").Type("#exit\r");
        Assert.Equal(0, terminal.ExitCode());
        Assert.DoesNotMatch(@"\e\[[0-9;]*m", terminal.Raw);
    }
}
