using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Code;

/// <summary>
/// Finds what <c>#load</c> names, beside the file that holds it. Each file is read once, and remembered as it was read.
/// </summary>
internal sealed class LoadedFiles : SourceReferenceResolver
{
    public Dictionary<string, string> Texts { get; private init; } = [];

    /// <summary>The same files, with other code in place of some.</summary>
    public LoadedFiles Replacing(IEnumerable<(string Path, string? Code)> files)
    {
        var texts = new Dictionary<string, string>(Texts);
        foreach (var (path, code) in files)
            if (code is not null)
                texts[path] = code;
        return new() { Texts = texts };
    }

    /// <summary>The full path that a directive means. Either slash will do, so that a script moves between systems.</summary>
    public static string? Locate(string path, string? holder) =>
        path.Contains('\0') ? null : Path.GetFullPath(path.Replace('\\', Path.DirectorySeparatorChar), Source.FolderOf(holder));

    public override string? NormalizePath(string path, string? baseFilePath) => path == "" ? path : Locate(path, baseFilePath);

    public override string? ResolveReference(string path, string? baseFilePath) =>
        Locate(path, baseFilePath) is { } full && Disk.Fetch?.Invoke(full) is null && File.Exists(full) ? full : null;

    public override SourceText ReadText(string resolvedPath)
    {
        if (!Texts.TryGetValue(resolvedPath, out var text))
            Texts[resolvedPath] = text = Source.ReadText(resolvedPath);
        return SourceText.From(Syntax.Terminated(text), Encoding.UTF8);
    }

    public override Stream OpenRead(string resolvedPath) =>
        new MemoryStream(Encoding.UTF8.GetBytes(ReadText(resolvedPath).ToString()));

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
