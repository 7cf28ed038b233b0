using Epi.Host.Hints;

namespace Epi.Script.Repl;

/// <summary>The lines that start with # and are not C#. What one has to say is its value, as a list of lines.</summary>
internal sealed class PromptCommands(Session session, Func<int> width, Func<int> rows)
{
    private readonly ScriptSaver saver = new(session);

    public Outcome Run(string line, CancellationToken stop)
    {
        var (name, argument) = CommandText.Parts(line);
        return (name, argument) switch
        {
            ("#help", _) => HelpCommand.Run(argument, width(), rows()),
            ("#load" or "#save", "") => Wrong($"{name} needs a file, as in {name} analysis.csx"),
            ("#load", _) => Load(argument, stop),
            ("#save", _) => saver.Save(argument),
            ("#vars", "") => JobThread.Run(Variables, stop),
            ("#reset", "") => Reset(),
            _ when PromptText.CommandNames.Contains(name) => Wrong($"{name} takes nothing after it."),
            _ => HelpCommand.Unknown(name),
        };
    }

    public static Outcome Said(string text) => new Outcome.Finished(new List<TextLine> { new(Cells.Safe(text), Emphasis.Faint) });

    public static Outcome Wrong(string message) => new Outcome.DidNotCompile(message);

    // As the file's own code, so that its final value is shown, and Read looks beside it, as under "epi run".
    private Outcome Load(string file, CancellationToken stop)
    {
        if (Source.Read(file.Replace('\\', Path.DirectorySeparatorChar), out var error) is not { } source)
            return Wrong(error);
        var around = Surroundings.Current;
        Surroundings.Current = around with { ScriptFolder = source.Folder };
        var outcome = session.Run(source, stop);
        Surroundings.Current = around;
        return outcome;
    }

    private Outcome Reset()
    {
        session.Reset();
        return Said("Your variables are forgotten.");
    }

    private Outcome.Finished Variables() => new(VariableList.Of(session.Probe(""), session.Variables, width()));
}
