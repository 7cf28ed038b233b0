using System.IO.Compression;

namespace Epi.Web.Running;

/// <summary>The working folder, which is in memory. The user's files are put in it, and what code writes there is downloaded.</summary>
internal sealed class Folder
{
    private const string Root = "/files";

    private readonly Dictionary<string, (DateTime, long)> known = [];

    /// <param name="kit">A zip of what the tool keeps beside itself.</param>
    public Folder(byte[] kit)
    {
        ZipFile.ExtractToDirectory(new MemoryStream(kit), AppContext.BaseDirectory);
        Environment.CurrentDirectory = Directory.CreateDirectory(Root).FullName;
        Environment.SetEnvironmentVariable("TMPDIR", Root);
    }

    public void Put(string name, byte[] contents)
    {
        var file = new FileInfo(Path.Combine(Root, name));
        file.Directory!.Create();
        File.WriteAllBytes(file.FullName, contents);
        known[file.FullName] = Stamp(new(file.FullName));
    }

    public void DownloadWhatIsNew()
    {
        foreach (var file in new DirectoryInfo(Root).GetFiles("*", SearchOption.AllDirectories))
        {
            if (known.GetValueOrDefault(file.FullName) == Stamp(file))
                continue;
            known[file.FullName] = Stamp(file);
            Page.Download(Path.GetRelativePath(Root, file.FullName), File.ReadAllBytes(file.FullName));
        }
    }

    private static (DateTime, long) Stamp(FileInfo file) => (file.LastWriteTimeUtc, file.Length);
}
