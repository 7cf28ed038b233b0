using System.CommandLine;

namespace Epi.Script.Commands;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The code threw, its final value is a failure, or it ignored a save that failed.</summary>
    public const int Failure = 1;

    /// <summary>The code did not compile, or the command line is wrong.</summary>
    public const int Mistake = 2;
}

/// <summary>The commands and options of <c>epi</c>.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        // This is how a system starts a script whose first line is "#!/usr/bin/env epi".
        if (args is [var first, .. var rest] && !first.StartsWith('-') && IsScript(first))
            args = ["run", first, "--", .. rest];

        // Everything after "--" is the script's own.
        var dashes = Array.IndexOf(args, "--");
        var split = dashes < 0 ? args.Length : dashes;
        var scriptArgs = args[Math.Min(split + 1, args.Length)..];

        var result = Root(terminal, scriptArgs)
            .Parse(args[..split], new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (result.Errors.Count > 0)
        {
            var errors = string.Join('\n', result.Errors.Select(error => error.Message));
            new Printer(terminal, json: false).Error($"{errors}\nSee epi --help.");
            return ExitCode.Mistake;
        }

        return result.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                ProcessTerminationTimeout = null,
                EnableDefaultExceptionHandler = false,
            }
        );
    }

    private static Command Root(Terminal terminal, string[] scriptArgs)
    {
        var json = new Option<bool>("--json") { Description = "Print values as JSON, one to a line", Recursive = true };
        var noCache = new Option<bool>("--no-cache")
        {
            Description = "Neither read nor write the cache of compiled scripts",
            Recursive = true,
        };
        var file = new Argument<string>("FILE.csx") { Description = "The script. Its own arguments go after --" };
        var code = new Argument<string>("CODE") { Description = "C# code. Its own arguments go after --" };
        var report = Reporting.Option();
        var run = new Command("run", "Run a script") { file, report };
        var eval = new Command("eval", "Show the value of some code") { code };
        var (learn, homework, mark) = (new LearnCommand(), new HomeworkCommand(), new MarkCommand());
        var root = new Command("epi", "Epidemiology's measures in C#. With no command: a prompt.") { json, noCache, run, eval };
        root.Subcommands.Add(learn.Command);
        root.Subcommands.Add(homework.Command);
        root.Subcommands.Add(mark.Command);
        root.Options.Add(new System.CommandLine.Help.HelpOption { Recursive = true });
        root.Options.Add(new VersionOption());

        Invocation Called(ParseResult parsed) =>
            new(
                new Printer(terminal, parsed.GetValue(json)),
                scriptArgs,
                parsed.GetValue(noCache) ? Store.None : new(UserFolders.Cache())
            );
        run.SetAction(parsed => RunCommand.Script(parsed.GetRequiredValue(file), Called(parsed), parsed.GetValue(report)));
        eval.SetAction(parsed => RunCommand.Eval(parsed.GetRequiredValue(code), Called(parsed)));
        learn.Command.SetAction(parsed => learn.Run(parsed, Called(parsed)));
        homework.Command.SetAction(parsed => homework.Run(parsed, Called(parsed)));
        mark.Command.SetAction(parsed => mark.Run(parsed, Called(parsed)));
        root.Subcommands.Add(JupyterCommand.Of(Called));
        root.SetAction(parsed => PromptCommand.Run(Called(parsed)));
        return root;
    }

    private static bool IsScript(string word) =>
        word.EndsWith(".csx", StringComparison.OrdinalIgnoreCase) || (Path.GetFileName(word) != word && File.Exists(word));
}
