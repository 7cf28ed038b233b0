using System.CommandLine;
using Epi.Host.Saving;

namespace Epi.Script.Commands;

/// <summary><c>--report</c>, for the commands that have it.</summary>
internal static class Reporting
{
    public static Option<string> Option() =>
        new("--report")
        {
            Description = "Also write all that it shows as one web page or Word document",
            HelpName = "FILE.html|FILE.docx",
        };

    /// <summary>What is wrong with the report's name, if anything.</summary>
    public static string? Mistake(string? path, string script) =>
        path is null || Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM" or ".DOCX"
            ? null
            : "A report is a web page or a Word document, so end its name in .html or .docx, "
                + $"as in --report {Path.GetFileNameWithoutExtension(script)}.html.";

    /// <summary>Does the work, writes what it showed with the scripts as inputs, and gives the exit code.</summary>
    public static int Run(
        string path,
        string title,
        IEnumerable<string> scripts,
        Printer printer,
        Func<(int ExitCode, string? Error)> work,
        bool isHandout = false
    )
    {
        var inputs = Surroundings.Current.Inputs;
        foreach (var code in scripts)
            Disk.Try(() => inputs.Add(code, () => File.OpenRead(code)));
        var report = printer.StartRecord();
        var (exitCode, error) = work();

        // A lesson's text quotes the numbers as the screen shows them.
        var shown = isHandout ? report.Finish() : report.Finish().ConvertAll(blocks => blocks.In(Medium.Paper));
        var problems = Saver.Save(shown, path, title, inputs, error).Faults();
        foreach (var problem in problems)
            printer.Error(problem.Note.Text);
        return problems is [] || exitCode != ExitCode.Success ? exitCode : ExitCode.Failure;
    }
}
