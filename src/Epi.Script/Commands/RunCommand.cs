using Epi.Script.Compiling;

namespace Epi.Script.Commands;

/// <summary><c>epi run</c> and <c>epi eval</c>: one whole script, from the cache if it is there, then an exit code.</summary>
internal static class RunCommand
{
    public static int Script(string file, Invocation call, string? report)
    {
        if (Reporting.Mistake(report, file) is { } mistake)
            return call.Refuse(mistake);
        if (Source.Read(file, out var error) is not { } source)
            return call.Refuse(error);
        call.Start(source.Folder, reported: report is not null);
        return Run(source, call, report);
    }

    public static int Eval(string code, Invocation call)
    {
        call.Start();
        return Run(new(code), call, report: null);
    }

    private static int Run(Source source, Invocation call, string? report)
    {
        var (printer, store) = (call.Printer, call.Store);
        var cache = new ScriptCache(store);
        var script = cache.Find(source);
        using var profile = new JitProfile(store, script is null ? "compile" : "run");
        if (script is null)
        {
            script = Compiler.Compile(source, store, out var failure);
            if (script is null)
                return ExitCodeOf(printer.Report(failure!));
            cache.Keep(source, script);
        }

        foreach (var warning in script.Warnings)
            printer.Warn(warning);
        return report is null
            ? Execute(script, source, printer).ExitCode
            : Reporting.Run(
                report,
                Path.GetFileNameWithoutExtension(source.Path!),
                script.Loaded.Keys.Prepend(source.Path!),
                printer,
                () => Execute(script, source, printer)
            );
    }

    private static (int ExitCode, string? Error) Execute(CompiledScript script, Source source, Printer printer)
    {
        var outcome = JobThread.Run(script.Run);

        // A script whose final value is an int has chosen its exit code, and that is not shown.
        var chosen = source.Path is not null && outcome is Outcome.Finished finished ? finished.Value as int? : null;
        outcome = printer.Report(chosen is null ? outcome : new Outcome.Finished(null));
        var exitCode = chosen ?? ExitCodeOf(outcome);
        return (exitCode == ExitCode.Success && printer.AnySaveWasLost ? ExitCode.Failure : exitCode, outcome.Error);
    }

    public static int ExitCodeOf(Outcome outcome) =>
        outcome switch
        {
            Outcome.Finished finished => Values.Unwrap(finished.Value) is Failure ? ExitCode.Failure : ExitCode.Success,
            Outcome.DidNotCompile => ExitCode.Mistake,
            _ => ExitCode.Failure,
        };
}
