using System.Security.Cryptography;

namespace Epi.Host.Storage;

/// <summary>
/// The files that a run has read. None is ever written over, and a report names each with the hash of what was read.
/// </summary>
internal sealed class Inputs(bool hashed = false)
{
    private readonly List<(string Path, string Hash)> files = [];

    public Grid Table
    {
        get
        {
            lock (files)
                return new(
                    [GridColumn.Words("Input"), GridColumn.Words("SHA-256")],
                    [.. files.Select(Cell[] (file) => [Path.GetFileName(file.Path), file.Hash])]
                );
        }
    }

    /// <summary>The file that a link leads to, or else the path itself.</summary>
    public static string Behind(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : path;

    public void Add(string path, Func<Stream> open)
    {
        var file = (path, hashed ? Hash(open) : "");
        lock (files)
            if (!files.Contains(file))
                files.Add(file);
    }

    public bool Holds(string path)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        lock (files)
            return files.Exists(file => string.Equals(Behind(file.Path), Behind(path), comparison));
    }

    // Apart, so that the cryptography library is loaded only for a report.
    private static string Hash(Func<Stream> open)
    {
        using var stream = open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
