using Epi.Script.Saving;
using Epi.Script.Scripting;

namespace Epi.Script.Display;

/// <summary>Writes values to standard output, as text or JSON, and errors to standard error.</summary>
internal sealed class Printer(Terminal terminal, bool json)
{
    private readonly List<Problem> unsaid = [];
    private int linesOfLast;

    /// <summary>For code whose output nobody is to see.</summary>
    public static Printer Silent => new(new(TextReader.Null, TextWriter.Null, TextWriter.Null), json: false);

    public bool IsJson => json;

    /// <summary>The report that keeps whatever is shown, if one was asked for.</summary>
    public Report? Record { get; private set; }

    public Report StartRecord()
    {
        var report = Record = new();
        terminal.WrapConsole(report.Watching);
        return report;
    }

    /// <summary>Has these problems told on standard error when the code ends, unless it has shown them by then.</summary>
    public void TellInTheEnd(IEnumerable<Problem> problems)
    {
        lock (unsaid)
            unsaid.AddRange(problems);
    }

    public void TellTheUnsaid()
    {
        lock (unsaid)
        {
            foreach (var problem in unsaid.Distinct())
                Error($"Save failed: {problem.Message} {problem.Remedy}");
            unsaid.Clear();
        }
    }

    /// <summary>Says whether a blank line comes before the next value, whatever its size. None comes before the first.</summary>
    public void SetNextApart(bool apart) =>
        linesOfLast =
            linesOfLast == 0 ? 0
            : apart ? 2
            : -1;

    public void Show(object? value)
    {
        Job.ThrowIfStopped();
        if (unsaid.Count > 0 && Values.Unwrap(value) is Failure failure)
            lock (unsaid)
                unsaid.RemoveAll(failure.Problems.Contains);
        if (json)
        {
            Record?.Add(Saving.Report.Results(ValueLines.Of(value, TextLayout.UsualWidth)));
            terminal.Out.WriteLine(JsonText.Of(value));
            return;
        }

        var lines = ValueLines.Of(value, terminal.Width());
        Job.ThrowIfStopped();
        Record?.Add(Saving.Report.Results(lines));

        // In a script's output, a result of several lines stands apart from its neighbors.
        if (!terminal.IsInteractive || Surroundings.Current.ScriptFolder is not null)
            if (linesOfLast > 1 || (linesOfLast == 1 && lines.Count > 1))
                terminal.Out.WriteLine();
        linesOfLast = lines.Count;
        Write(lines);
    }

    /// <summary>Writes lines that are already laid out, and safe.</summary>
    public void Write(IEnumerable<TextLine> lines) =>
        terminal.Out.WriteLine(string.Join(terminal.Out.NewLine, lines.Select(line => Painted(line, terminal.OutHasColor))));

    public void Error(string message) => Aside(message, Emphasis.Problem);

    public void Warn(string message) => Aside(message, Emphasis.Warning);

    public void Progress(string message) => Aside(message, Emphasis.Faint);

    /// <summary>
    /// Shows a submission's value or error. Showing can run the user's code too, so it gives the final outcome.
    /// </summary>
    public Outcome Report(Outcome outcome, CancellationToken stop = default)
    {
        if (outcome is Outcome.Finished { Value: not null } finished)
            outcome = Attempt(finished, stop);
        TellTheUnsaid();
        if (outcome.Error is { } message)
            Aside(message, outcome is Outcome.Stopped ? Emphasis.Warning : Emphasis.Problem);
        return outcome;
    }

    /// <summary>As <see cref="Report"/>, in exactly one line of JSON whatever happened.</summary>
    public Outcome ReportAsLine(Outcome outcome)
    {
        if (outcome is Outcome.Finished finished)
            outcome = Attempt(finished, CancellationToken.None);
        TellTheUnsaid();
        if (outcome.Error is { } message)
            Show(new { error = message });
        return outcome;
    }

    private Outcome Attempt(Outcome.Finished finished, CancellationToken stop) =>
        new Job().Run(
            () =>
            {
                Show(finished.Value);
                return finished;
            },
            stop
        );

    // Advice is set in under its error, and is not painted as one. A terminal would break a long line inside a word.
    private void Aside(string message, Emphasis emphasis)
    {
        foreach (var line in message.ReplaceLineEndings("\n").Split('\n').Select(Cells.Safe))
        {
            var isAdvice = line.StartsWith("  ", StringComparison.Ordinal);
            foreach (var part in terminal.ErrorHasColor && !isAdvice ? Cells.Wrap(line, terminal.Width()) : [line])
                terminal.Error.WriteLine(Painted(new(part, isAdvice ? Emphasis.None : emphasis), terminal.ErrorHasColor));
        }
    }

    private static string Painted(TextLine line, bool color) =>
        !color || line.Emphasis == Emphasis.None
            ? line.Text
            : $"\e[{line.Emphasis switch { Emphasis.Strong => "1", Emphasis.Faint => "2", Emphasis.Warning => "33", _ => "31" }}m{line.Text}\e[0m";
}
