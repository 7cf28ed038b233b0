namespace Epi.Host.Storage;

/// <summary>What every use of the file system shares.</summary>
internal static class Disk
{
    /// <summary>Where files come from a host, brings the one of this full path before it is looked for, or says why it cannot.</summary>
    public static Func<string, string?>? Fetch { get; set; }

    /// <summary>Whether this is the file system saying no, and not a fault of Epi's.</summary>
    public static bool Refused(Exception e) =>
        e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>Does something that Epi can do without, and says whether it worked.</summary>
    public static bool Try(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception e) when (Refused(e))
        {
            return false;
        }
    }

    /// <summary>The path with ~ taken for the home folder, as a shell would.</summary>
    public static string FromHome(string path) =>
        path is ['~', '/' or '\\', ..] && !Path.Exists(path)
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), path[2..])
            : path;

    /// <summary>The path that a full path leads to, with every link on the way followed, those to folders too.</summary>
    public static string Behind(string path)
    {
        const int MostLinks = 40;
        var (real, links) = (Path.GetPathRoot(path)!, 0);
        var parts = new Stack<string>(Enumerable.Reverse(Parts(path)));
        while (parts.TryPop(out var part))
        {
            var next = Path.GetFullPath(Path.Combine(real, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }

            if (++links > MostLinks)
                throw new IOException("Its links go round in a loop.");
            if (Path.IsPathRooted(target))
                real = Path.GetPathRoot(target)!;
            foreach (var step in Enumerable.Reverse(Parts(target)))
                parts.Push(step);
        }

        return real;

        static string[] Parts(string path) =>
            path[Path.GetPathRoot(path)!.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The full path of a file or folder that comes with Epi.</summary>
    public static string Installed(params ReadOnlySpan<string> names) => Path.Combine([AppContext.BaseDirectory, .. names]);
}
