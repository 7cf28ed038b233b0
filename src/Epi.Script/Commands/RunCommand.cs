using Epi.Script.Caching;
using Epi.Script.Compiling;
using Epi.Script.Display;
using Epi.Script.Scripting;

namespace Epi.Script.Commands;

/// <summary><c>epi run</c> and <c>epi eval</c>: one whole script, from the cache if it is there, then an exit code.</summary>
internal static class RunCommand
{
    public static int Script(string file, Surroundings around, Store store)
    {
        if (Source.Read(file, out var error) is { } source) return Run(source, around with { ScriptFolder = source.Folder }, store);
        around.Printer.Error(error);
        return ExitCode.Mistake;
    }

    public static int Eval(string code, Surroundings around, Store store) => Run(new(code), around, store);

    private static int Run(Source source, Surroundings around, Store store)
    {
        Surroundings.Current = around;
        var cache = new ScriptCache(store);
        var script = cache.Find(source);
        using var profile = new JitProfile(store, script is null ? "compile" : "run");
        if (script is null)
        {
            script = Compiler.Compile(source, store, out var failure);
            if (script is null) return ExitCodeOf(around.Printer.Report(failure!));
            cache.Keep(source, script);
        }

        foreach (var warning in script.Warnings) around.Printer.Warn(warning);
        var outcome = new Job().Run(script.Run);
        return source.Path is not null && outcome is Outcome.Finished { Value: int exitCode }
            ? exitCode
            : ExitCodeOf(around.Printer.Report(outcome));
    }

    private static int ExitCodeOf(Outcome outcome) => outcome switch
    {
        Outcome.Finished finished => Values.Unwrap(finished.Value) is Failure ? ExitCode.Failure : ExitCode.Success,
        Outcome.DidNotCompile => ExitCode.Mistake,
        _ => ExitCode.Failure,
    };
}
