using Epi.Script.Display;
using Epi.Script.Scripting;

namespace Epi.Script.Commands;

/// <summary><c>epi run</c> and <c>epi eval</c>: one submission, then an exit code.</summary>
internal static class RunCommand
{
    public static async Task<int> Script(string file, Surroundings around)
    {
        string code, path;
        try
        {
            path = Path.GetFullPath(file);
            code = await File.ReadAllTextAsync(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            around.Printer.Error($"Cannot read the script {file}: {(e is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : e.Message)}");
            return ExitCode.Mistake;
        }

        Surroundings.Current = around with { ScriptFolder = Path.GetDirectoryName(path) };
        var outcome = await new Session().Run(code, path);
        return outcome is Outcome.Finished { Value: int exitCode } ? exitCode : Finish(outcome, around.Printer);
    }

    public static async Task<int> Eval(string code, Surroundings around)
    {
        Surroundings.Current = around;
        return Finish(await new Session().Run(code), around.Printer);
    }

    private static int Finish(Outcome outcome, Printer printer) => printer.Report(outcome) switch
    {
        Outcome.Finished finished => Values.Unwrap(finished.Value) is Failure ? ExitCode.Failure : ExitCode.Success,
        Outcome.Threw => ExitCode.Failure,
        _ => ExitCode.Mistake,
    };
}
