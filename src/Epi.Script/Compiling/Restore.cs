using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Epi.Script.Compiling;

/// <summary>
/// Fetches packages with <c>dotnet restore</c>, which knows the user's feeds and sign-ins, and reads what it chose.
/// </summary>
internal static partial class Restore
{
    public static Packages Run(IReadOnlyDictionary<string, string> wanted, string configFolder, CancellationToken stop)
    {
        DirectoryInfo? scratch = null;
        try
        {
            scratch = Directory.CreateTempSubdirectory("epi-restore-");
            File.WriteAllText(Path.Combine(scratch.FullName, "packages.csproj"), Project(wanted));
            if (Dotnet(scratch.FullName, configFolder, stop) is { } error)
                return Packages.Failed(error);
            using var assets = JsonDocument.Parse(
                File.ReadAllBytes(Path.Combine(scratch.FullName, "obj", "project.assets.json"))
            );
            return Read(assets.RootElement);
        }
        catch (Win32Exception)
        {
            return Packages.Failed("Packages need the dotnet command. Install the .NET SDK, and put it on your PATH.");
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            return Packages.Failed($"{e.Message} Check that you can write to {Path.GetTempPath()}.");
        }
        finally
        {
            Disk.Try(() => scratch?.Delete(recursive: true));
        }
    }

    private static string Project(IReadOnlyDictionary<string, string> wanted) =>
        $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net{Environment.Version.ToString(2)}</TargetFramework>
            <RestoreRootConfigDirectory>$(EpiConfigFolder)</RestoreRootConfigDirectory>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            {string.Concat(wanted.Select(package =>
                $"<PackageReference Include=\"{package.Key}\" Version=\"[{package.Value}]\" />"))}
          </ItemGroup>
        </Project>
        """;

    private static string? Dotnet(string folder, string configFolder, CancellationToken stop)
    {
        // Anyone may leave build files in the temporary folder above this one, so none is read.
        string[] arguments =
        [
            "restore",
            "packages.csproj",
            "--disable-build-servers",
            "-noAutoResponse",
            "-tl:off",
            "-v:quiet",
            "-p:ImportDirectoryBuildProps=false",
            "-p:ImportDirectoryBuildTargets=false",
            "-p:ImportDirectoryPackagesProps=false",
        ];
        File.WriteAllText(Path.Combine(folder, "global.json"), "{}");
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["EpiConfigFolder"] = configFolder, ["DOTNET_NOLOGO"] = "1" },
            }
        )!;
        process.StandardInput.Close();
        using var stopping = stop.Register(() => process.Kill(entireProcessTree: true));
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        var output = process.StandardOutput.ReadToEnd() + errors.GetAwaiter().GetResult();
        process.WaitForExit();
        if (process.ExitCode == 0)
            return null;

        var reasons = Reason()
            .Matches(output)
            .Select(match => match.Groups[1].Value.Trim())
            .Distinct()
            .Take(5)
            .DefaultIfEmpty(output.Trim());
        return $"{string.Join('\n', reasons)}\nCheck the name, the version and your connection.";
    }

    private static Packages Read(JsonElement assets)
    {
        List<string> compile = [],
            managed = [],
            native = [];
        var roots = assets.GetProperty("packageFolders").EnumerateObject().Select(folder => folder.Name).ToArray();
        foreach (var package in assets.GetProperty("targets").EnumerateObject().First().Value.EnumerateObject())
        {
            var relative = assets.GetProperty("libraries").GetProperty(package.Name).GetProperty("path").GetString()!;
            var home = roots.Select(root => Path.Combine(root, relative)).FirstOrDefault(Directory.Exists)
                ?? Path.Combine(roots[0], relative);

            // A file named _._ says that there is nothing for this platform.
            IEnumerable<string> Paths(IEnumerable<JsonProperty> files) =>
                files.Where(file => Path.GetFileName(file.Name) != "_._").Select(file => Path.GetFullPath(file.Name, home));
            compile.AddRange(Paths(Section(package.Value, "compile")));
            managed.AddRange(Paths(ForThisSystem(package.Value, "runtime")));
            native.AddRange(Paths(ForThisSystem(package.Value, "native")));
        }

        return new([.. compile], new([.. managed], [.. native]));
    }

    private static JsonProperty[] Section(JsonElement package, string name) =>
        package.TryGetProperty(name, out var files) ? [.. files.EnumerateObject()] : [];

    private static IEnumerable<JsonProperty> ForThisSystem(JsonElement package, string kind)
    {
        var bySystem = Section(package, "runtimeTargets")
            .Where(file => file.Value.GetProperty("assetType").ValueEquals(kind))
            .ToLookup(file => file.Value.GetProperty("rid").GetString());
        return Systems().FirstOrDefault(bySystem.Contains) is { } system ? bySystem[system] : Section(package, kind);
    }

    // Runtime identifiers, the most exact first.
    private static string[] Systems()
    {
        var (exact, processor) = (
            RuntimeInformation.RuntimeIdentifier,
            RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()
        );
        string[] families =
            OperatingSystem.IsWindows() ? ["win"]
            : OperatingSystem.IsMacOS() ? ["osx", "unix"]
            : exact.Contains("musl", StringComparison.Ordinal) ? ["linux-musl", "linux", "unix"]
            : OperatingSystem.IsLinux() ? ["linux", "unix"]
            : ["unix"];
        return [exact, .. families.SelectMany(family => new[] { $"{family}-{processor}", family }), "any"];
    }

    [GeneratedRegex(@"error ?(?:NU\d+)?: (.*?)(?: \[[^\]\n]*packages\.csproj\])?\r?$", RegexOptions.Multiline)]
    private static partial Regex Reason();
}
