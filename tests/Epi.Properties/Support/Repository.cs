using System.Diagnostics;
using System.Text;
using Epi.Script;
using Epi.Script.Commands;
using LanguageExt;

namespace Epi.Properties.Support;

public static class Repository
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    public static Validation<Problem, LineList> Oswego => Effects.Read(PathOf("scripts/data/oswego.csv"));

    /// <summary>The README and the manual's pages, from the root.</summary>
    public static string[] Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(PathOf("docs"), "*.md")
                .Select(path => $"docs/{Path.GetFileName(path)}")
                .Order(StringComparer.Ordinal),
        ];

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Epi.sln")) ? folder.FullName : Find(folder.Parent!);
}

/// <summary>A folder that lasts for one test.</summary>
public sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("epi-").FullName;

    public static Validation<Problem, LineList> ListOf(string csv)
    {
        using var scratch = new Scratch();
        return Effects.Read(scratch.Write("list.csv", csv));
    }

    public string Write(string name, string text)
    {
        var path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

/// <summary>A run of the built tool, as a process of its own.</summary>
public sealed record Tool(int ExitCode, string Out, string Error)
{
    /// <summary>Keeps the tool's cache and history among the tests' build output, and away from the user's own.</summary>
    public static (string Name, string Value)[] Private { get; } =
    [
        ("XDG_CACHE_HOME", Path.Combine(AppContext.BaseDirectory, "cache")),
        ("XDG_STATE_HOME", Path.Combine(AppContext.BaseDirectory, "state")),
    ];

    public static Tool Run(
        string[] args,
        string input = "",
        string? folder = null,
        params (string Name, string Value)[] environment
    )
    {
        using var process = Start(args, folder, environment);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    public static Process Start(string[] args, string? folder = null, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, .. args])
        {
            WorkingDirectory = folder ?? Repository.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in Private.Concat(environment))
            start.Environment[name] = value;
        return Process.Start(start)!;
    }
}
