using System.CommandLine;
using Epi.Script.Caching;
using Epi.Script.Scripting;

namespace Epi.Script.Commands;

/// <summary><c>--report</c>, for the commands that have it.</summary>
internal static class Reporting
{
    public static Option<string> Option() =>
        new("--report") { Description = "Also write all that it shows as one web page", HelpName = "FILE.html" };

    /// <summary>What is wrong with the report's name, if anything.</summary>
    public static string? Mistake(string? path, string script) =>
        path is null || Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM"
            ? null
            : "A report is a web page, so end its name in .html, "
                + $"as in --report {Path.GetFileNameWithoutExtension(script)}.html.";

    /// <summary>Does the work, writes what it showed with the scripts as inputs, and gives the exit code.</summary>
    public static int Run(
        string path,
        string title,
        IEnumerable<string> scripts,
        Surroundings around,
        Func<(int ExitCode, string? Error)> work
    )
    {
        foreach (var code in scripts)
            Disk.Try(() => around.Inputs.Add(code, () => File.OpenRead(code)));
        var report = around.Printer.StartRecord();
        var (exitCode, error) = work();
        var problems = report.Write(path, title, around.Inputs, error).Faults();
        foreach (var problem in problems)
            around.Printer.Error($"{problem.Message} {problem.Remedy}");
        return problems is [] || exitCode != ExitCode.Success ? exitCode : ExitCode.Failure;
    }
}
