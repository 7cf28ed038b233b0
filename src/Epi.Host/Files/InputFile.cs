using System.IO.Compression;
using LanguageExt;

namespace Epi.Host.Files;

/// <summary>A file that a script reads. Every such file is opened by <see cref="Find"/>, and nowhere else.</summary>
internal sealed class InputFile
{
    // A file this small is read whole at once, so that its faults show at once and later edits cannot reach it.
    private const int HeldUpTo = 4 << 20,
        PackedHeldUpTo = 1 << 19;

    private readonly byte[]? held;
    private readonly (long Length, DateTime Written) version;
    private readonly bool packed;

    private InputFile(string fullPath)
    {
        (FullPath, Name) = (fullPath, Path.GetFileName(fullPath));
        using var file = OpenOnDisk();
        if (!file.CanSeek || file.Length is > 0 and <= HeldUpTo)
            held = Whole(file);
        else
            version = VersionOf(file);
        var start = new byte[2];
        packed = (held ?? start[..file.ReadAtLeast(start, 2, throwOnEndOfStream: false)]) is [0x1F, 0x8B, ..];
        Surroundings.Current.Inputs.Add(fullPath, OpenStored);
    }

    public string FullPath { get; }

    public string Name { get; }

    /// <summary>Whether to read every column at once, rather than each when it is first needed.</summary>
    public bool IsSmall => held?.Length <= (packed ? PackedHeldUpTo : HeldUpTo);

    public static Validation<Problem, InputFile> Find(string path, string? scriptFolder)
    {
        path = Disk.FromHome(path);
        var (here, beside) = (Path.GetFullPath(path), Path.GetFullPath(path, scriptFolder ?? Environment.CurrentDirectory));
        string[] places = here == beside ? [here] : [here, beside];
        if (Disk.Fetch?.Invoke(beside) is { } why)
            return Problems.UnreadableFile(
                $"{path} could not be fetched: {why}.",
                "Check the name and try again, or tell your teacher."
            );
        return Array.Find(places, File.Exists) is { } found ? new InputFile(found) : NotFound(path, places);
    }

    /// <summary>The bytes as they are stored.</summary>
    public Stream OpenStored()
    {
        if (held is not null)
            return new MemoryStream(held, writable: false);
        var file = OpenOnDisk();
        if (VersionOf(file) == version)
            return file;
        file.Dispose();
        throw new UnreadableException($"{Name} has changed since it was opened.", "Read it again.");
    }

    /// <summary>The contents of what <see cref="OpenStored"/> gave, unpacked if need be.</summary>
    public Stream Unpacked(Stream stored) => packed ? Unzipped(stored) : stored;

    /// <summary>The first bytes of the contents.</summary>
    public ReadOnlySpan<byte> Start(int length)
    {
        if (held is not null && !packed)
            return held.AsSpan(0, Math.Min(length, held.Length));
        using var contents = Unpacked(OpenStored());
        var start = new byte[length];
        return start.AsSpan(0, contents.ReadAtLeast(start, length, throwOnEndOfStream: false));
    }

    private static (long, DateTime) VersionOf(FileStream file) => (file.Length, File.GetLastWriteTimeUtc(file.SafeFileHandle));

    // Apart, and typed as Stream, so that the compression library is loaded only for a packed file.
#pragma warning disable CA1859
    private static Stream Unzipped(Stream stored) => new GZipStream(stored, CompressionMode.Decompress);
#pragma warning restore CA1859

    private static Problem NotFound(string path, string[] places)
    {
        if (Array.Exists(places, Directory.Exists))
            return Problems.UnreadableFile($"{path} is a folder.", "Give the name of a file in it.");
        var (name, folders) = (Path.GetFileName(path), places.Select(Path.GetDirectoryName).OfType<string>().ToArray());
        var neighbors = folders
            .Where(Directory.Exists)
            .SelectMany(Directory.EnumerateFiles)
            .Take(2000)
            .Select(file => Path.GetFileName(file));
        return Problems.UnreadableFile(
            $"There is no file {name} in {Words.List(folders, "or")}.",
            Words.Nearest(name, neighbors) is { Slips: <= 5 } near ? $"Did you mean {Words.Quote(near.Word)}?"
                : OperatingSystem.IsBrowser() ? "Add the file to the page, which forgets its files when you leave."
                : "Check the name, or give the whole path."
        );
    }

    // Shared for writing, since the file is often still open in Excel.
    private FileStream OpenOnDisk() => new(FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    private byte[] Whole(FileStream file)
    {
        var (all, part) = (new MemoryStream(file.CanSeek ? (int)file.Length : 0), new byte[1 << 16]);
        for (var count = file.Read(part); count > 0; count = file.Read(part))
        {
            if (all.Length + count > FileLimits.PipeBytes)
                throw new UnreadableException($"{Name} is a pipe of over 1 GB.", "Save it to a file, and read that.");
            all.Write(part, 0, count);
        }

        return all.ToArray();
    }
}
