using System.Text.Json.Nodes;
using LanguageExt;

namespace Epi.Script.Jupyter;

/// <summary>The file that tells Jupyter how to start the kernel.</summary>
internal static class KernelSpec
{
    /// <summary>Writes it for this user, or under the prefix of a Python environment. Gives its path.</summary>
    public static Validation<Problem, string> Install(string? prefix)
    {
        var folder = Path.Combine(
            prefix is null ? UserData() : Path.Combine(Disk.FromHome(prefix), "share", "jupyter"),
            "kernels",
            "epi"
        );
        if (!Disk.Try(() => Directory.CreateDirectory(folder)))
            return Problems.UnwritableFile(
                $"The folder {folder} cannot be made.",
                "Give --prefix a folder that you may write to."
            );

        string[] command = [.. Launcher(), "jupyter", "kernel", "{connection_file}"];
        var spec = new JsonObject
        {
            ["argv"] = new JsonArray([.. command.Select(word => JsonValue.Create(word))]),
            ["display_name"] = "Epi",
            ["language"] = "csharp",
            ["interrupt_mode"] = "message",
        };

        // A Jupyter that is started from a menu may not know where .NET is.
        if (Variable("DOTNET_ROOT") is { } root)
            spec["env"] = new JsonObject { ["DOTNET_ROOT"] = root };
        return OutputFile.Write(
            Path.Combine(folder, "kernel.json"),
            spec.ToJsonString(new() { WriteIndented = true }) + "\n",
            new Inputs()
        );
    }

    // An installed tool lies in a folder named for its version, so its launcher is named instead, which outlives an update.
    private static string[] Launcher()
    {
        var tools = AppContext.BaseDirectory.Split($"{Path.DirectorySeparatorChar}.store{Path.DirectorySeparatorChar}");
        var launcher = Path.Combine(tools[0], OperatingSystem.IsWindows() ? "epi.exe" : "epi");
        if (tools.Length > 1 && File.Exists(launcher))
            return [launcher];
        var program = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [program, typeof(KernelSpec).Assembly.Location]
            : [program];
    }

    private static string UserData()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        if (Variable("JUPYTER_DATA_DIR") is { } chosen)
            return chosen;
        if (OperatingSystem.IsWindows())
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter");
        if (OperatingSystem.IsMacOS())
            return Path.Combine(home, "Library", "Jupyter");
        return Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter");
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
