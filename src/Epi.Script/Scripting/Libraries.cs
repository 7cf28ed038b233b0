using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Epi.Script.Scripting;

/// <summary>The assemblies and native libraries that <c>#r</c> brought, as the running code needs them.</summary>
internal sealed record Libraries(string[] Managed, string[] Native)
{
    private static readonly Lock Gate = new();
    private static Libraries? offered;

    public static Libraries None { get; } = new([], []);

    public bool AllExist => Array.TrueForAll(Managed, File.Exists) && Array.TrueForAll(Native, File.Exists);

    public static Libraries Read(BinaryReader reader) => new(reader.ReadStrings(), reader.ReadStrings());

    public void Write(BinaryWriter writer)
    {
        writer.WriteStrings(Managed);
        writer.WriteStrings(Native);
    }

    public Libraries And(Libraries other) => new([.. Managed.Union(other.Managed)], [.. Native.Union(other.Native)]);

    /// <summary>Lets the runtime find these from now on.</summary>
    public void Offer()
    {
        if (Managed.Length + Native.Length == 0)
            return;
        lock (Gate)
        {
            if (offered is null)
            {
                var context = new PackageContext();
                AssemblyLoadContext.Default.Resolving += (_, name) => context.Offered(name);
                AssemblyLoadContext.Default.ResolvingUnmanagedDll += (_, name) => offered?.LoadNative(name) ?? 0;
            }

            offered = And(offered ?? None);
        }
    }

    /// <summary>Whether this file is a later version of an assembly that the tool has for its own use.</summary>
    public static bool IsNewerThanOurs(string path)
    {
        var ours = Disk.Installed(Path.GetFileName(path));
        var isShared = Path.GetFileNameWithoutExtension(path) is "Epi.Pure" or "Epi.Host" or "Epi.Script" or "LanguageExt.Core";
        return !isShared && NameOf(ours)?.Version is { } version && NameOf(path)?.Version > version;
    }

    // One of ours whatever its file is called, or else a file beside one of ours.
    private string? Find(AssemblyName wanted) =>
        Managed
            .Concat(Managed.Select(path => Path.Combine(Path.GetDirectoryName(path)!, wanted.Name + ".dll")))
            .FirstOrDefault(path => string.Equals(NameOf(path)?.Name, wanted.Name, StringComparison.OrdinalIgnoreCase));

    private static AssemblyName? NameOf(string path)
    {
        try
        {
            return File.Exists(path) ? AssemblyName.GetAssemblyName(path) : null;
        }
        catch (Exception e) when (e is BadImageFormatException || Disk.Refused(e))
        {
            return null;
        }
    }

    private nint LoadNative(string name)
    {
        var suffix =
            OperatingSystem.IsWindows() ? ".dll"
            : OperatingSystem.IsMacOS() ? ".dylib"
            : ".so";
        foreach (var folder in Native.Concat(Managed).Select(path => Path.GetDirectoryName(path)!).Distinct())
        {
            foreach (var file in new[] { name + suffix, $"lib{name}{suffix}", name, $"lib{name}" })
                if (NativeLibrary.TryLoad(Path.Combine(folder, file), out var handle))
                    return handle;
        }

        return 0;
    }

    /// <summary>
    /// Holds what <c>#r</c> brought. The default context can hold only one version of an assembly, and the tool's own may be
    /// too old for a package.
    /// </summary>
    private sealed class PackageContext : AssemblyLoadContext
    {
        public Assembly? Offered(AssemblyName name) => offered?.Find(name) is { } path ? LoadFromAssemblyPath(path) : null;

        protected override Assembly? Load(AssemblyName name) =>
            offered?.Find(name) is { } path && IsNewerThanOurs(path) ? LoadFromAssemblyPath(path) : null;

        protected override nint LoadUnmanagedDll(string name) => offered?.LoadNative(name) ?? 0;
    }
}
