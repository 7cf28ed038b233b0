using Epi.Script.Scripting;

namespace Epi.Script.Display;

/// <summary>Writes values to standard output, as text or JSON, and errors to standard error.</summary>
internal sealed class Printer(Terminal terminal, bool json)
{
    private int linesOfLast;

    public bool IsJson => json;

    public void Show(object? value)
    {
        if (json)
        {
            terminal.Out.WriteLine(JsonText.Of(value));
            return;
        }

        var lines = ValueLines.Of(value, TextLayout.UsualWidth);

        // In a script's output, a result of several lines stands apart from its neighbors.
        if (!terminal.IsInteractive || Surroundings.Current.ScriptFolder is not null)
            if (linesOfLast > 1 || (linesOfLast == 1 && lines.Count > 1)) terminal.Out.WriteLine();
        linesOfLast = lines.Count;
        terminal.Out.WriteLine(string.Join(terminal.Out.NewLine, lines.Select(line => Painted(line, terminal.OutHasColor))));
    }

    public void Error(string message)
    {
        foreach (var line in message.Split('\n')) terminal.Error.WriteLine(Painted(new(Cells.Safe(line), Emphasis.Problem), terminal.ErrorHasColor));
    }

    /// <summary>Shows a submission's value or error. Showing can run the user's code too, so it gives the final outcome.</summary>
    public Outcome Report(Outcome outcome)
    {
        if (outcome is Outcome.Finished { Value: { } value }) outcome = Attempt(outcome, () => Show(value));
        if (MessageOf(outcome) is { } message) Error(message);
        return outcome;
    }

    /// <summary>As <see cref="Report"/>, in exactly one line of JSON whatever happened.</summary>
    public Outcome ReportAsLine(Outcome outcome)
    {
        if (outcome is Outcome.Finished finished) outcome = Attempt(outcome, () => Show(finished.Value));
        if (MessageOf(outcome) is { } message) Show(new { error = message });
        return outcome;
    }

    private static Outcome Attempt(Outcome outcome, Action show)
    {
        try
        {
            show();
            return outcome;
        }
        catch (Exception e)
        {
            return new Outcome.Threw(ErrorText.Of(e));
        }
    }

    private static string? MessageOf(Outcome outcome) => outcome switch
    {
        Outcome.Threw threw => threw.Message,
        Outcome.DidNotCompile errors => errors.Message,
        _ => null,
    };

    private static string Painted(TextLine line, bool color) => !color || line.Emphasis == Emphasis.None
        ? line.Text
        : $"\e[{line.Emphasis switch { Emphasis.Strong => "1", Emphasis.Faint => "2", Emphasis.Warning => "33", _ => "31" }}m{line.Text}\e[0m";
}
