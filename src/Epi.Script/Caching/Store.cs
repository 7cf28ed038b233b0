using System.Globalization;
using System.Numerics;

namespace Epi.Script.Caching;

/// <summary>
/// Bytes kept under a key between runs, within a size. An entry appears whole or not at all, and holds its own key and a
/// checksum, so whatever goes wrong is only a miss. With no folder it keeps nothing.
/// </summary>
internal sealed class Store(string? folder, long mostBytes = 64 << 20, int mostEntries = 500)
{
    private const string Draft = ".draft";

    public static Store None { get; } = new(null);

    /// <summary>Changes with any build of Epi or of .NET.</summary>
    public static string EpiIdentity { get; } =
        string.Join(
            '\n',
            typeof(Store).Module.ModuleVersionId.ToString(),
            typeof(Effects).Module.ModuleVersionId.ToString(),
            typeof(Prelude).Module.ModuleVersionId.ToString(),
            typeof(object).Module.ModuleVersionId.ToString(),
            AppContext.BaseDirectory
        );

    public byte[]? Read(string key)
    {
        if (folder is null)
            return null;
        var name = Encoding.UTF8.GetBytes(key);
        var path = PathOf(name);
        byte[] entry = [];
        if (!File.Exists(path) || !Disk.Try(() => entry = File.ReadAllBytes(path)))
            return null;

        var head = (2 * sizeof(int)) + name.Length;
        if (entry.Length < head || BitConverter.ToUInt32(entry) != Checksum(entry.AsSpan(sizeof(int))))
            return null;
        if (BitConverter.ToInt32(entry, sizeof(int)) != name.Length || !entry.AsSpan(head - name.Length).StartsWith(name))
            return null;
        Disk.Try(() => File.SetLastWriteTimeUtc(path, DateTime.UtcNow));
        return entry[head..];
    }

    public void Write(string key, byte[] value)
    {
        if (NewDraft() is not { } draft)
            return;
        var name = Encoding.UTF8.GetBytes(key);
        byte[] body = [.. BitConverter.GetBytes(name.Length), .. name, .. value];
        if (body.Length > mostBytes / 2)
            return;
        var written = Disk.Try(() =>
        {
            using (var file = UserFolders.OpenPrivate(draft, FileMode.CreateNew))
            {
                file.Write(BitConverter.GetBytes(Checksum(body)));
                file.Write(body);
            }

            File.Move(draft, PathOf(name), overwrite: true);
        });
        if (!written)
            Disk.Try(() => File.Delete(draft));
        Disk.Try(Trim);
    }

    /// <summary>A path in the store that no other run will use. A file left there is cleared away in time.</summary>
    public string? NewDraft() => folder is null ? null : Path.Combine(folder, Guid.NewGuid().ToString("N") + Draft);

    // The least recently used go first.
    private void Trim()
    {
        var files = new DirectoryInfo(folder!).GetFiles();
        Array.Sort(files, (a, b) => b.LastWriteTimeUtc.CompareTo(a.LastWriteTimeUtc));
        var (bytes, count) = (0L, 0);
        foreach (var file in files)
        {
            if (!file.Exists || file.Extension is not (Draft or ".entry"))
                continue;
            if (file.Extension == Draft && file.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1))
            {
                Disk.Try(file.Delete);
                continue;
            }

            bytes += file.Length;
            count++;
            if (bytes > mostBytes || count > mostEntries)
                Disk.Try(file.Delete);
        }
    }

    private string PathOf(byte[] name) =>
        Path.Combine(folder!, Checksum(name).ToString("x8", CultureInfo.InvariantCulture) + ".entry");

    // Not SHA-256, which would load the system's cryptography library into every run. Keys are compared in full.
    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        var sum = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            sum = BitOperations.Crc32C(sum, BitConverter.ToUInt64(bytes));
        foreach (var last in bytes)
            sum = BitOperations.Crc32C(sum, last);
        return sum;
    }
}
