using System.Runtime;

namespace Epi.Script.Caching;

/// <summary>
/// Has the runtime compile, on another core, the methods that the last run of this kind needed. The runtime reads and
/// writes its profile with no care for other processes, so each run gives it a copy of its own.
/// </summary>
internal sealed class JitProfile : IDisposable
{
    private readonly Store store;
    private readonly string key;
    private string? copy;

    public JitProfile(Store store, string kind)
    {
        (this.store, key) = (store, $"profile\n{kind}\n{Store.EpiIdentity}");
        if (store.NewDraft() is not { } draft)
            return;
        if (store.Read(key) is { } profile && !Disk.Try(() => File.WriteAllBytes(draft, profile)))
            return;
        copy = draft;
        ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(draft)!);
        ProfileOptimization.StartProfile(Path.GetFileName(draft));
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Dispose();
    }

    /// <summary>Ends the recording and keeps it.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref copy, null) is not { } draft)
            return;
        ProfileOptimization.StartProfile(null);
        if (!File.Exists(draft))
            return;
        Disk.Try(() => store.Write(key, File.ReadAllBytes(draft)));
        Disk.Try(() => File.Delete(draft));
    }
}
