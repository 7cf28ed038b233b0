namespace Epi.Script.Terminals;

/// <summary>The terminal as a front end: values go to standard output, as text or JSON, and messages to standard error.</summary>
internal sealed class Printer(Terminal terminal, bool json) : FrontEnd
{
    private Gap gap = Gap.AtStart;

    /// <summary>The process's own terminal, for code that runs outside any command.</summary>
    public Printer()
        : this(Terminal.OfProcess(), json: false) { }

    /// <summary>Whether a blank line comes before the next value.</summary>
    private enum Gap
    {
        AtStart,
        Never,
        IfSeveralLines,
        Always,
    }

    public Terminal Terminal => terminal;

    public bool IsJson => json;

    public override int Width => terminal.Width();

    public Report StartRecord()
    {
        var report = Record = new();
        terminal.WrapConsole(report.Watching);
        return report;
    }

    public override void SetNextApart(bool apart)
    {
        if (gap != Gap.AtStart)
            gap = apart ? Gap.Always : Gap.Never;
    }

    public override void Write(IEnumerable<TextLine> lines) =>
        terminal.Out.WriteLine(string.Join(terminal.Out.NewLine, lines.Select(line => Painted(line, terminal.OutHasColor))));

    public override IProgressBar? StartReading(string name) =>
        terminal.ErrorIsWatched ? ReadProgress.Start(name, terminal.Error) : null;

    /// <summary>
    /// Shows a submission's value or error. Showing can run the user's code too, so it gives the final outcome.
    /// </summary>
    public Outcome Report(Outcome outcome, CancellationToken stop = default)
    {
        if (outcome is Outcome.Finished { Value: not null } finished)
            outcome = Attempt(finished, stop);
        Conclude(outcome);
        return outcome;
    }

    /// <summary>As <see cref="Report"/>, in exactly one line of JSON whatever happened. The code itself printed to <paramref name="inside"/>.</summary>
    public Outcome ReportAsLine(Outcome outcome, FrontEnd inside)
    {
        if (outcome is Outcome.Finished finished)
            outcome = Attempt(finished, CancellationToken.None);
        inside.TellTheUnsaid(except: outcome);
        if (outcome.Error is { } message)
            Show(new { error = message });
        return outcome;
    }

    protected override void Present(Shown shown)
    {
        if (json)
        {
            terminal.Out.WriteLine(shown.Json());
            return;
        }

        var lines = shown.Lines(Width);
        Job.ThrowIfStopped();

        // In a script's output, a result of several lines stands apart from its neighbors.
        var inScript = !terminal.IsInteractive || Surroundings.Current.ScriptFolder is not null;
        if (inScript && (gap == Gap.Always || (gap == Gap.IfSeveralLines && lines.Count > 1)))
            terminal.Out.WriteLine();
        gap = lines.Count > 1 ? Gap.Always : Gap.IfSeveralLines;
        Write(lines);
    }

    // Advice is set in under its error, and is not painted as one. A terminal would break a long line inside a word.
    protected override void Tell(string message, Emphasis emphasis)
    {
        foreach (var line in message.ReplaceLineEndings("\n").Split('\n').Select(Cells.Safe))
        {
            var isAdvice = line.StartsWith("  ", StringComparison.Ordinal);
            foreach (var part in terminal.ErrorHasColor && !isAdvice ? Cells.Wrap(line, Width) : [line])
                terminal.Error.WriteLine(Painted(new(part, isAdvice ? Emphasis.None : emphasis), terminal.ErrorHasColor));
        }
    }

    private static string Painted(TextLine line, bool color)
    {
        if (!color || line.Emphasis == Emphasis.None)
            return line.Text;
        var code = line.Emphasis switch
        {
            Emphasis.Strong => "1",
            Emphasis.Faint => "2",
            Emphasis.Warning => "33",
            _ => "31",
        };
        return $"\e[{code}m{line.Text}\e[0m";
    }

    private Outcome Attempt(Outcome.Finished finished, CancellationToken stop) =>
        JobThread.Run(
            () =>
            {
                Show(finished.Value);
                return finished;
            },
            stop
        );
}
