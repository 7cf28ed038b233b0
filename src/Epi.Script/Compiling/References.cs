using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Epi.Script.Compiling;

/// <summary>The assemblies that all code may use, and those that one compilation's <c>#r</c> lines add.</summary>
internal sealed class References : MetadataReferenceResolver
{
    // What the runtime would load for each name, unless a package is newer: .NET's assemblies and Epi's.
    private static readonly Dictionary<string, Lazy<PortableExecutableReference>> Hosted = (
        (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!
    )
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .DistinctBy(Path.GetFileName, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(path => Path.GetFileNameWithoutExtension(path), Mapped, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, PortableExecutableReference> opened = [];

    public static MetadataReference[] Standard { get; } =
    [.. Hosted.Where(pair => IsStandard(pair.Key)).Select(pair => pair.Value.Value)];

    /// <summary>The files that <c>#r</c> named.</summary>
    public List<string> Direct { get; } = [];

    /// <summary>The content of every file that was read, as it was read.</summary>
    public Dictionary<string, string> Fingerprints { get; } = [];

    public override bool ResolveMissingAssemblies => true;

    public IEnumerable<MetadataReference> Of(IEnumerable<string> paths) =>
        paths.Select(path => Libraries.IsNewerThanOurs(path) ? Open(path) : Ours(path) ?? Open(path)).Except(Standard);

    public override ImmutableArray<PortableExecutableReference> ResolveReference(
        string reference,
        string? baseFilePath,
        MetadataReferenceProperties properties
    )
    {
        // A directive may stand for only one assembly, so a package's are added as options, and its directive gets a stand-in.
        if (Syntax.IsPackage(reference))
            return [Hosted["System.Runtime"].Value];
        if (LoadedFiles.Locate(reference, baseFilePath) is { } path && File.Exists(path))
        {
            Direct.Add(path);
            return [Open(path)];
        }

        var name = reference.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? reference[..^4] : reference;
        return Hosted.TryGetValue(name, out var hosted) ? [hosted.Value] : [];
    }

    public override PortableExecutableReference? ResolveMissingAssembly(
        MetadataReference definition,
        AssemblyIdentity referenceIdentity
    )
    {
        // Epi's own dependencies too. Were one missing until a later #r, Epi's types would then be new types to the compiler.
        if (Hosted.TryGetValue(referenceIdentity.Name, out var hosted))
            return hosted.Value;
        if (definition is not PortableExecutableReference { FilePath: { } holder })
            return null;
        var beside = Path.Combine(Path.GetDirectoryName(holder)!, referenceIdentity.Name + ".dll");
        return File.Exists(beside) ? Open(beside) : null;
    }

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    // The packages that the tool uses have System assemblies too, which would slow each compilation and clash with a script's own.
    private static bool IsStandard(string name) =>
        name
            is "Epi.Pure"
                or "Epi.Host"
                or "Epi.Script"
                or "LanguageExt.Core"
                or "System"
                or "netstandard"
                or "mscorlib"
                or "Microsoft.CSharp"
        || (
            name.StartsWith("System.", StringComparison.Ordinal)
            && File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"))
        );

    private static PortableExecutableReference? Ours(string path) =>
        Hosted.GetValueOrDefault(Path.GetFileNameWithoutExtension(path))?.Value;

    // MetadataReference.CreateFromFile would copy each whole file into memory.
    private static Lazy<PortableExecutableReference> Mapped(string path) =>
        new(() => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path));

    private PortableExecutableReference Open(string path)
    {
        if (opened.TryGetValue(path, out var known))
            return known;
        var content = File.ReadAllBytes(path);
        Fingerprints[path] = ScriptCache.Fingerprint(content);
        return opened[path] = MetadataReference.CreateFromImage(content, filePath: path);
    }
}
