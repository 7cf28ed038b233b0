using System.IO.Compression;
using Epi.Host.Storage;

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

    public static void Remove(string name) => File.Delete(Path.Combine(Root, name));

    /// <summary>Forgets every file, and fetches no more.</summary>
    public void Empty()
    {
        (Environment.CurrentDirectory, Disk.Fetch) = (Root, null);
        foreach (var file in Directory.GetFiles(Root, "*", SearchOption.AllDirectories))
            File.Delete(file);
        known.Clear();
    }

    /// <summary>Fetches a teacher's lesson and works from its folder. From now on a file that code asks for is fetched too.</summary>
    public string Enter(string lesson)
    {
        var path = Path.GetFullPath(lesson, Root);
        if (Fetch(path) is { } why)
            throw new IOException(
                $"The lesson “{lesson}” could not be fetched: {why}. Try again, or check the link with your teacher."
            );
        (Environment.CurrentDirectory, Disk.Fetch) = (Path.GetDirectoryName(path)!, Fetch);
        return path;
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

    // This folder stands for the page's own on the host. Gives the reason if the file cannot be had.
    private string? Fetch(string path)
    {
        if (Path.Exists(path))
            return null;
        if (!path.StartsWith(Root + "/", StringComparison.Ordinal))
            return "it is not in the page's folder or below it";
        var name = Path.GetRelativePath(Root, path);
        var fetched = Page.Fetch(name);
        if (fetched is not byte[] contents)
            return (string)fetched;
        Put(name, contents);
        return null;
    }

    private static (DateTime, long) Stamp(FileInfo file) => (file.LastWriteTimeUtc, file.Length);
}
