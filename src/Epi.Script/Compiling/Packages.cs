using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Script.Compiling;

/// <summary>
/// What a compilation's <c>#r "nuget: Name, Version"</c> lines come to: assemblies to compile against and to run with, or an
/// error.
/// </summary>
internal sealed partial record Packages(string[] Compile, Libraries Libraries, string? Error = null)
{
    private const string Example = "#r \"nuget: Newtonsoft.Json, 13.0.1\"";

    public static Packages Failed(string error) => new([], Libraries.None, error);

    public static Packages Of(Compilation compilation, string folder, Store store, CancellationToken stop)
    {
        var directives = compilation
            .SyntaxTrees.SelectMany(tree => tree.GetCompilationUnitRoot(stop).GetReferenceDirectives())
            .Where(directive => Syntax.IsPackage(directive.File.ValueText))
            .ToArray();
        if (directives.Length == 0)
            return new([], Libraries.None);

        var wanted = new SortedDictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var directive in directives)
        {
            var match = Form().Match(directive.File.ValueText);
            var (name, version) = (match.Groups["name"].Value, match.Groups["version"].Value);
            if (!match.Success)
                return Wrong(directive, "A package needs a name and one exact version.", $"Write it as {Example}.");
            if (!wanted.TryAdd(name, version) && wanted[name] != version)
                return Wrong(directive, $"{name} is wanted as both {wanted[name]} and {version}.", "Choose one version.");
        }

        // The folder is in the key because a NuGet.Config there can change what a name means.
        var list = Words.List(wanted.Select(package => $"{package.Key} {package.Value}"));
        var key = $"packages\n{Store.EpiIdentity}\n{folder}\n{list}";
        if (store.Read(key) is { } entry && Decode(entry) is { Libraries.AllExist: true } known && known.Compile.All(File.Exists))
            return known;

        Surroundings.Current.FrontEnd.Progress($"Restoring {list}…");
        var restored = Restore.Run(wanted, folder, stop);
        if (restored.Error is { } why)
            return Wrong(directives[0], $"Cannot restore {list}.", why);
        store.Write(key, restored.Encode());
        return restored;
    }

    private static Packages Wrong(SyntaxNode directive, string what, string advice) =>
        Failed($"{Syntax.Place(directive.GetLocation())}: error: {what}{ErrorText.Advice(advice)}");

    private static Packages Decode(byte[] entry)
    {
        using var reader = new BinaryReader(new MemoryStream(entry));
        return new(reader.ReadStrings(), Libraries.Read(reader));
    }

    private byte[] Encode()
    {
        using var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        writer.WriteStrings(Compile);
        Libraries.Write(writer);
        return entry.ToArray();
    }

    // Nothing that it lets through means anything to XML or MSBuild.
    [GeneratedRegex(@"^\s*nuget:\s*(?<name>\w[\w.-]*)\s*,\s*(?<version>[0-9][0-9A-Za-z.+-]*)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Form();
}
