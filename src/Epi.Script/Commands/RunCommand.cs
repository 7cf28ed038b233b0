using Epi.Script.Caching;
using Epi.Script.Compiling;
using Epi.Script.Display;
using Epi.Script.Scripting;

namespace Epi.Script.Commands;

/// <summary><c>epi run</c> and <c>epi eval</c>: one whole script, from the cache if it is there, then an exit code.</summary>
internal static class RunCommand
{
    public static int Script(string file, Surroundings around, Store store, string? report = null)
    {
        var error = Reporting.Mistake(report, file);
        if (error is null && Source.Read(file, out error) is { } source)
        {
            around = around with { ScriptFolder = source.Folder, Inputs = new(hashed: report is not null) };
            return Run(source, around, store, report);
        }

        around.Printer.Error(error);
        return ExitCode.Mistake;
    }

    public static int Eval(string code, Surroundings around, Store store) => Run(new(code), around, store);

    private static int Run(Source source, Surroundings around, Store store, string? report = null)
    {
        Surroundings.Current = around;
        var cache = new ScriptCache(store);
        var script = cache.Find(source);
        using var profile = new JitProfile(store, script is null ? "compile" : "run");
        if (script is null)
        {
            script = Compiler.Compile(source, store, out var failure);
            if (script is null)
                return ExitCodeOf(around.Printer.Report(failure!));
            cache.Keep(source, script);
        }

        foreach (var warning in script.Warnings)
            around.Printer.Warn(warning);
        return report is null
            ? Execute(script, source, around.Printer).ExitCode
            : Reporting.Run(
                report,
                Path.GetFileNameWithoutExtension(source.Path!),
                script.Loaded.Keys.Prepend(source.Path!),
                around,
                () => Execute(script, source, around.Printer)
            );
    }

    private static (int ExitCode, string? Error) Execute(CompiledScript script, Source source, Printer printer)
    {
        var outcome = new Job().Run(script.Run);
        var chosen = source.Path is null ? null : (outcome as Outcome.Finished)?.Value as int?;
        outcome = printer.Report(chosen is null ? outcome : new Outcome.Finished(null));
        return (chosen ?? ExitCodeOf(outcome), outcome.Error);
    }

    public static int ExitCodeOf(Outcome outcome) =>
        outcome switch
        {
            Outcome.Finished finished => Values.Unwrap(finished.Value) is Failure ? ExitCode.Failure : ExitCode.Success,
            Outcome.DidNotCompile => ExitCode.Mistake,
            _ => ExitCode.Failure,
        };
}
