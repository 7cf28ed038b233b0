using Epi.Script.Commands;
using Epi.Script.Display;
using Epi.Script.Scripting;

namespace Epi.Script.Repl;

/// <summary>Runs submissions from standard input until it ends, going on after an error. Piped input gets no prompt.</summary>
internal static class PlainPrompt
{
    public static async Task<int> Run(Terminal terminal, Surroundings around)
    {
        var (session, printer, failed) = (new Session(), around.Printer, false);

        // Standard output then holds exactly one line for each submission, so whatever the code prints goes aside.
        var lineEach = printer.IsJson && !terminal.IsInteractive;
        Surroundings.Current = lineEach ? around with { Printer = new Printer(terminal with { Out = terminal.Error }, json: true) } : around;
        if (lineEach) terminal.DivertConsole();
        if (terminal.IsInteractive) terminal.Out.WriteLine("Epi. Try Cohort(19, 154, 15, 214).Analyze()   Leave with #exit.");

        while (Next(terminal) is { } code && code.Trim() != "#exit")
        {
            var outcome = await session.Run(code);
            failed |= (lineEach ? printer.ReportAsLine(outcome) : printer.Report(outcome)) is not Outcome.Finished;
        }

        return failed && !terminal.IsInteractive ? ExitCode.Failure : ExitCode.Success;
    }

    private static string? Next(Terminal terminal)
    {
        string? code = null;
        while (true)
        {
            if (terminal.IsInteractive) terminal.Out.Write(code is null ? "epi> " : "...> ");
            if (terminal.In.ReadLine() is not { } line) return code;
            if (code is null && string.IsNullOrWhiteSpace(line)) continue;
            code = code is null ? line : $"{code}\n{line}";
            if (Session.IsComplete(code)) return code;
        }
    }
}
