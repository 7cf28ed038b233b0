using Epi.Script.Repl;

namespace Epi.Script.Commands;

/// <summary><c>epi</c> with no command: the prompt, or the same submissions from a pipe.</summary>
internal static class PromptCommand
{
    public static int Run(Invocation call)
    {
        var (terminal, store) = (call.Terminal, call.Store);
        using var profile = new JitProfile(store, terminal.IsInteractive ? "prompt" : "pipe");
        if (terminal.IsInteractive)
        {
            call.Printer.Write([
                new(
                    $"Epi {typeof(Effects).Assembly.GetName().Version?.ToString(3)}: epidemiology's measures in C#",
                    Emphasis.Strong
                ),
                new("Try: Cohort(19, 154, 15, 214).Analyze()"),
                new("#help lists the topics, Tab completes a name, and #exit leaves.", Emphasis.Faint),
            ]);
        }

        using var loop = Open(call.Printer, call.Start(), new Session(store));
        loop.Enter();
        return loop.AnyFailed && !terminal.IsInteractive ? ExitCode.Failure : ExitCode.Success;
    }

    /// <summary>The prompt of this process, which can have only one.</summary>
    public static PromptLoop Open(Printer printer, Surroundings around, Session session)
    {
        Session.SurviveBackgroundErrors(printer);
        return new(printer, around, session, printer.Terminal.IsInteractive ? UserFolders.History() : null);
    }
}
