using Epi.Script.Display;
using Epi.Script.Files;
using Epi.Script.Scripting;
using LanguageExt;

namespace Epi.Script;

/// <summary>What scripts and the prompt can do beyond the pure functions: read files and print.</summary>
public static class Effects
{
    /// <summary>The arguments after <c>--</c> on the command line.</summary>
    /// <example>Args.Count</example>
    public static IReadOnlyList<string> Args => Surroundings.Current.Args;

    /// <summary>Reads a line list from a CSV file. A relative path is looked for in the working folder, then beside the running script.</summary>
    /// <example>Read("oswego.csv")</example>
    public static Validation<Problem, LineList> Read(string path) => LineListFile.Open(path, Surroundings.Current.ScriptFolder);

    /// <summary>Prints a value as the prompt would, or as JSON under <c>--json</c>.</summary>
    /// <example>Show(Prevalence(70, 1038))</example>
    public static void Show(object? value) => Surroundings.Current.Printer.Show(value);

    /// <summary>A value as one line of JSON, with numbers at full precision.</summary>
    /// <example>Json(Prevalence(70, 1038))</example>
    public static string Json(object? value) => JsonText.Of(value);
}
