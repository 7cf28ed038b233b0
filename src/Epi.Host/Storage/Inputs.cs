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

    public void Add(string path, Func<Stream> open)
    {
        var file = (path, hashed ? Hash(open) : "");
        lock (files)
            if (!files.Contains(file))
                files.Add(file);
    }

    /// <summary>
    /// Whether a path leads to one of them, by whatever links, mounts or spelling. .NET gives no file's identity, so one with
    /// the same length, time of writing and bytes is taken to be the same.
    /// </summary>
    public bool Holds(string path)
    {
        var target = new FileInfo(Disk.Behind(path));
        lock (files)
            return target is { Exists: true, Length: > 0 } && files.Exists(file => AreSame(new(Disk.Behind(file.Path)), target));
    }

    private static bool AreSame(FileInfo a, FileInfo b)
    {
        if (!a.Exists || a.Length != b.Length || a.LastWriteTimeUtc != b.LastWriteTimeUtc)
            return false;
        Stream Open(FileInfo file) => file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return a.FullName == b.FullName || Hash(() => Open(a)) == Hash(() => Open(b));
    }

    // Apart, so that the cryptography library is loaded only when it is needed.
    private static string Hash(Func<Stream> open)
    {
        using var stream = open();
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
