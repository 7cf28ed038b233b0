using Epi.Script.Repl.Editing;

namespace Epi.Script.Repl;

/// <summary>Where submissions come from.</summary>
internal interface IInput : IDisposable
{
    /// <summary>What was entered next, or null at the end of the input.</summary>
    string? Read();
}

/// <summary>Reads, runs and shows, going on after an error. It can be entered and left many times over one session.</summary>
internal sealed class PromptLoop : IDisposable
{
    private readonly Terminal terminal;
    private readonly Printer printer;
    private readonly Surroundings inside;
    private readonly Session session;
    private readonly PromptCommands commands;
    private readonly IInput input;
    private readonly bool lineEach;
    private readonly Queue<string> waiting = [];
    private string? previous;

    /// <param name="printer">Its terminal gets a line editor if it has a screen.</param>
    /// <param name="around">What the code's effects act on.</param>
    /// <param name="session">The variables.</param>
    /// <param name="history">The file that keeps what is typed, or null to keep it only in memory.</param>
    public PromptLoop(Printer printer, Surroundings around, Session session, string? history = null)
    {
        (this.printer, this.session, terminal) = (printer, session, printer.Terminal);

        // Standard output then holds exactly one line for each submission, so whatever the code prints goes aside.
        lineEach = printer.IsJson && !terminal.IsInteractive;
        inside = lineEach ? around with { FrontEnd = new Printer(terminal with { Out = terminal.Error }, json: true) } : around;
        if (lineEach)
            terminal.DivertConsole();
        input = terminal.IsInteractive ? Typed(history) : new LineInput(terminal);
        commands = new(session, terminal.Width, () => Math.Min((input as Editor)?.FreeRows ?? int.MaxValue, HelpPages.UsualRows));
    }

    /// <summary>Whether any submission threw, was stopped, did not compile, or ignored a save that failed.</summary>
    public bool AnyFailed { get; private set; }

    /// <summary>Runs what is entered, up to <c>#exit</c> or the end of the input.</summary>
    public void Enter()
    {
        while (Read() is { } entry)
        {
            if (entry != "")
                Submit(new(entry));
        }
    }

    /// <summary>The next submission, which at a terminal may be empty. Null at <c>#exit</c> or the end of the input.</summary>
    public string? Read()
    {
        if (waiting.Count == 0)
        {
            if (input.Read() is not { } entry)
                return null;
            foreach (var part in Parts(entry))
                waiting.Enqueue(part);
        }

        var next = waiting.TryDequeue(out var first) ? first : "";
        return CommandText.IsExit(next) ? null : next;
    }

    /// <summary>Runs code or a command as if it had been typed, and shows its value or its error.</summary>
    public Outcome Submit(Source source)
    {
        Surroundings.Current = inside;

        // Never disposed: a signal can arrive after its handler is gone, and the source holds nothing.
        var stop = new CancellationTokenSource();
        using var interrupts = terminal.OnInterrupt(stop.Cancel);
        Outcome outcome;
        try
        {
            outcome = CommandText.IsCommand(source.Code) ? Command(source.Code, stop.Token) : Code(source, stop.Token);
        }
        catch (Exception e)
        {
            // Not even a fault in the compiler, or in loading what it made, may cost the variables.
            outcome = Outcome.Of(e);
        }

        // It may have been stopped in the middle of a line, and of several that were pasted.
        if (outcome is Outcome.Stopped)
        {
            terminal.Error.WriteLine();
            waiting.Clear();
        }

        outcome = lineEach ? printer.ReportAsLine(outcome, inside.FrontEnd) : printer.Report(outcome, stop.Token);
        AnyFailed |= outcome is not Outcome.Finished || inside.FrontEnd.AnySaveWasLost;
        return outcome;
    }

    /// <summary>Has Up bring this code to the next prompt. Gives false if there is no code, or no editor.</summary>
    public bool Offer(string? code)
    {
        if (input is not Editor editor)
            return false;
        editor.Offer(code);
        return code is not null;
    }

    public void Dispose() => input.Dispose();

    // Code that a command cuts short is dropped by someone who types, and is an error in a pipe.
    private List<string> Parts(string entry)
    {
        if (terminal.IsInteractive)
            return Splitter.Pasted(entry);
        return Splitter.Escape(entry) is var (code, command) ? [code, command] : [entry];
    }

    private IInput Typed(string? history) =>
        terminal.Screen() is { } screen ? new Editor(screen, terminal, session, history) : new LineInput(terminal);

    private Outcome Command(string line, CancellationToken stop)
    {
        previous = null;
        var outcome = commands.Run(line, stop);
        if (outcome is not Outcome.Finished { Value: List<TextLine> lines })
            return outcome;
        if (printer.IsJson)
            return new Outcome.Finished(string.Join('\n', lines.Select(each => each.Text)));
        printer.Write(lines);
        return new Outcome.Finished(null);
    }

    // A chain typed a line at a time has had its start run already. That start is run again, with the new link on it.
    private Outcome Code(Source source, CancellationToken stop)
    {
        if (
            previous is not null
            && Splitter.StartsWithDot(source.Code)
            && Syntax.Parse(previous).Members is [.., var last]
            && !last.ToString().EndsWith(';')
        )
            source = source with { Code = $"{last}\n{source.Code}" };
        var outcome = session.Run(source, stop);
        if (outcome is Outcome.Finished)
            previous = source.Code;
        else if (!source.Code.Split('\n').Any(Splitter.StartsWithDot))
            previous = null;
        return outcome;
    }
}
