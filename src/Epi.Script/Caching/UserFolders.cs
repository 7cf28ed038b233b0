using System.Security.Cryptography;

namespace Epi.Script.Caching;

/// <summary>Where Epi keeps things between runs: each system's usual place, or the XDG variable's on any system.</summary>
internal static class UserFolders
{
    private const UnixFileMode ReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>The folder for what can be made again, or null if there is no private place to write.</summary>
    public static string? Cache() =>
        Private(
            Named("XDG_CACHE_HOME", "epi")
                ?? (
                    OperatingSystem.IsWindows() ? Under(Environment.SpecialFolder.LocalApplicationData, "epi", "cache")
                    : OperatingSystem.IsMacOS() ? Under(Environment.SpecialFolder.UserProfile, "Library", "Caches", "epi")
                    : Under(Environment.SpecialFolder.UserProfile, ".cache", "epi")
                )
        );

    /// <summary>The file of past submissions, or null if there is no private place to write it.</summary>
    public static string? History()
    {
        if (State() is not { } folder)
            return null;
        var path = Path.Combine(folder, "history");
        return Disk.Try(() => OpenPrivate(path, FileMode.OpenOrCreate).Dispose()) ? path : null;
    }

    /// <summary>The file for a student's place in one lesson with one seed, or null if there is no private place for it.</summary>
    public static string? Bookmark(string lesson, string seed)
    {
        var name = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{lesson}\n{seed.ToUpperInvariant()}")));
        return State() is { } folder ? Path.Combine(folder, $"lesson-{name[..16]}") : null;
    }

    public static FileStream OpenPrivate(string path, FileMode mode)
    {
        var options = new FileStreamOptions
        {
            Mode = mode,
            Access = FileAccess.Write,
            Share = FileShare.ReadWrite,
        };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = ReadWrite;
        return new FileStream(path, options);
    }

    /// <summary>Makes the folder for this user alone. One that others can write to is refused: what is in it gets run.</summary>
    public static string? Private(string? folder)
    {
        var isPrivate = false;
        if (folder is not null)
            Disk.Try(() => isPrivate = MakePrivate(folder));
        return isPrivate ? folder : null;
    }

    private static string? State() =>
        Private(
            Named("XDG_STATE_HOME", "epi")
                ?? (
                    OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
                        ? Under(Environment.SpecialFolder.LocalApplicationData, "epi")
                        : Under(Environment.SpecialFolder.UserProfile, ".local", "state", "epi")
                )
        );

    private static bool MakePrivate(string folder)
    {
        // On Windows a folder in the user's profile inherits its privacy.
        if (OperatingSystem.IsWindows())
            return Directory.CreateDirectory(folder).Exists;

        const UnixFileMode Own = ReadWrite | UnixFileMode.UserExecute;
        var mode = Directory.CreateDirectory(folder, Own).UnixFileMode;
        if ((mode & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) != 0)
            return false;
        if ((mode & ~Own) != 0)
            File.SetUnixFileMode(folder, mode & Own);
        return true;
    }

    private static string? Named(string variable, string name) =>
        Environment.GetEnvironmentVariable(variable) is { } root && Path.IsPathFullyQualified(root)
            ? Path.Combine(root, name)
            : null;

    private static string? Under(Environment.SpecialFolder root, params string[] names) =>
        Environment.GetFolderPath(root) is { Length: > 0 } folder ? Path.Combine([folder, .. names]) : null;
}
