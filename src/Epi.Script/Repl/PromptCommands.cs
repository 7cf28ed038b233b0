using System.Text.RegularExpressions;
using Epi.Script.Display;
using Epi.Script.Help;
using Epi.Script.Hints;
using Epi.Script.Scripting;
using Microsoft.CodeAnalysis;

namespace Epi.Script.Repl;

/// <summary>The lines that start with # and are not C#. What one has to say is its value, as a list of lines.</summary>
internal sealed partial class PromptCommands(Session session, Func<int> width)
{
    private readonly ScriptSaver saver = new(session);

    public static IEnumerable<string> All => PromptText.Commands.Select(command => command.Name.Split(' ')[0]);

    public static bool IsCommand(string text) =>
        Asking().IsMatch(text)
        || Form().Match(text.TrimStart().Split('\n')[0]) is { Success: true } match
            && match.Groups["name"].Value switch
            {
                "r"
                or "if"
                or "define"
                or "undef"
                or "region"
                or "pragma"
                or "nullable"
                or "line"
                or "else"
                or "elif"
                or "endif"
                or "endregion" => false,

                // With code after it, it is C#'s own.
                "load" => !text.Trim().Contains('\n'),
                _ => true,
            };

    public static bool IsExit(string text) => text.Trim().TrimEnd(';') is "#exit" or "#quit";

    public Outcome Run(string line, CancellationToken stop)
    {
        var match = Form().Match(Asking().Replace(line, "#help $1").Trim());
        var (name, argument) = ("#" + match.Groups["name"].Value, Unquoted(match.Groups["rest"].Value));
        return (name, argument) switch
        {
            ("#help", _) => Help(argument),
            ("#load" or "#save", "") => Wrong($"{name} needs a file, as in {name} analysis.csx"),
            ("#load", _) => Load(argument, stop),
            ("#save", _) => saver.Save(argument),
            ("#vars", "") => new Job().Run(Variables, stop),
            ("#reset", "") => Reset(),
            _ when All.Contains(name) => Wrong($"{name} takes nothing after it."),
            _ => Wrong(
                $"There is no command {name}. "
                    + (
                        Advice.Nearest(name, All) is { } meant
                            ? $"Did you mean {meant}?"
                            : $"The commands are {Words.List(All)}. A comment starts with //."
                    )
            ),
        };
    }

    public static Outcome Said(string text) => new Outcome.Finished(new List<TextLine> { new(Cells.Safe(text), Emphasis.Faint) });

    public static Outcome Wrong(string message) => new Outcome.DidNotCompile(message);

    private static string Unquoted(string text) =>
        text.Trim().TrimEnd(';') is var bare && bare is ['"', .. var rest] ? rest.Split('"')[0] : bare;

    private Outcome Help(string word) =>
        HelpPages.Of(word.TrimStart('#') is var bare && All.Contains("#" + bare) ? "commands" : word, width()) is { } page
            ? new Outcome.Finished(page)
            : Wrong(
                $"There is no help on {Words.Quote(word)}. "
                    + (
                        Advice.Nearest(word, HelpPages.Subjects.Concat(Glossary.Terms.SelectMany(term => term.Names)))
                            is { } meant
                            ? $"Did you mean #help {meant}?"
                            : "#help alone lists the topics."
                    )
            );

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

    private Outcome Variables()
    {
        var (model, room, lines) = (session.Probe(""), width(), new List<TextLine>());
        foreach (var variable in session.Variables)
        {
            var type = model.LookupSymbols(0, name: variable.Name).OfType<IFieldSymbol>().FirstOrDefault()?.Type;
            if (type is null)
                continue;

            // A query is not run only to be listed: it may be slow, or endless.
            var value =
                variable.Value is Delegate
                || (type.Name is "IEnumerable" or "IOrderedEnumerable" && variable.Value is not System.Collections.ICollection)
                    ? [new("…")]
                    : ValueLines.Of(variable.Value, room);
            var text = Cells.Wrap($"{Signatures.Name(type)} {variable.Name} = {value.FirstOrDefault()?.Text}", room - 2);
            lines.Add(new(text[0] + (text.Count > 1 || value.Count > 1 ? " …" : "")));
        }

        lines.AddRange(
            model
                .LookupSymbols(0)
                .OfType<IMethodSymbol>()
                .Where(method => method.ContainingType.IsScriptClass && method.CanBeReferencedByName)
                .Select(Signatures.Of)
                .Distinct()
                .Select(text => new TextLine(text))
        );
        return lines.Count == 0 ? Said("No variables yet. Make one with var x = …") : new Outcome.Finished(lines);
    }

    // R's way to ask for help.
    [GeneratedRegex(@"^\s*\?(\w*)\s*$")]
    private static partial Regex Asking();

    [GeneratedRegex(@"^#(?!!)(?<name>[^\s""!;]*)(?<rest>.*)")]
    private static partial Regex Form();
}
