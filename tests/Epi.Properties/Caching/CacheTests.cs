using Epi.Host.Running;
using Epi.Script.Caching;
using Epi.Script.Compiling;
using Epi.Script.Scripting;

namespace Epi.Properties.Caching;

public sealed class CacheTests : IDisposable
{
    private const string UsesCompiler =
        "AppDomain.CurrentDomain.GetAssemblies().Any(a => a.FullName.StartsWith(\"Microsoft.CodeAnalysis\"))";

    private readonly Scratch scratch = new();

    private string Cache => Path.Combine(scratch.Folder, "epi");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_second_run_never_loads_the_compiler_unless_told_to()
    {
        Assert.Equal("true\n", Eval(UsesCompiler, "--no-cache").Out);
        Assert.False(Directory.Exists(Cache));
        Assert.Equal(
            ["true\n", "false\n", "true\n"],
            [Eval(UsesCompiler).Out, Eval(UsesCompiler).Out, Eval(UsesCompiler, "--no-cache").Out]
        );
    }

    [Fact]
    public void Any_change_misses_even_with_the_same_size_and_date()
    {
        var (loaded, library) = (scratch.Write("lib/b.csx", "var b = 1;"), Path.Combine(scratch.Folder, "Constants.dll"));
        scratch.Write("a.csx", "#load \"lib/b.csx\"");
        var source = new Source("#r \"Constants.dll\"\n#load \"a.csx\"\nb + Constants.C", Path.Combine(scratch.Folder, "s.csx"));
        var store = new Store(UserFolders.Private(Cache));
        var cache = new ScriptCache(store);

        void Misses(string path, Action change)
        {
            cache.Keep(source, Compiler.Compile(source, Store.None, out _)!);
            Assert.NotNull(cache.Find(source));
            Assert.Null(cache.Find(source with { Code = source.Code + " + 1" }));
            Assert.Null(new ScriptCache(store, "another build of Epi").Find(source));
            var date = File.GetLastWriteTimeUtc(path);
            change();
            if (File.Exists(path))
                File.SetLastWriteTimeUtc(path, date);
            Assert.Null(cache.Find(source));
        }

        Library.Write(library, "public class Constants { public const int C = 1; }");
        Misses(loaded, () => File.WriteAllText(loaded, "var b = 2;"));
        Misses(library, () => Library.Write(library, "public class Constants { public const int C = 2; }"));
        Misses(loaded, () => File.Delete(loaded));
    }

    [Fact]
    public void An_entry_cut_short_or_altered_anywhere_is_a_miss()
    {
        var store = new Store(UserFolders.Private(Cache));
        store.Write("key", [1, 2, 3]);
        Assert.Equal([1, 2, 3], store.Read("key"));
        var path = Directory.GetFiles(Cache).Single();
        var whole = File.ReadAllBytes(path);
        foreach (
            var damaged in whole.SelectMany((_, i) => new[] { whole[..i], [.. whole[..i], (byte)~whole[i], .. whole[(i + 1)..]] })
        )
        {
            File.WriteAllBytes(path, damaged);
            Assert.Null(store.Read("key"));
        }
    }

    [Fact]
    public async Task Runs_at_once_and_runs_on_a_ruined_cache_are_right()
    {
        var right = new Tool(0, "Odds: 0.25\nFrom probability = 0.2.\n", "");
        Assert.All(await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => Eval("OddsOf(0.2)")))), run =>
            Assert.Equal(right, run)
        );
        Assert.All(Directory.GetFiles(Cache), path => Assert.EndsWith(".entry", path));
        foreach (var path in Directory.GetFiles(Cache))
            File.WriteAllBytes(path, File.ReadAllBytes(path)[..^100]);
        Assert.Equal(right, Eval("OddsOf(0.2)"));
    }

    [Fact]
    public void Nowhere_to_write_is_no_trouble()
    {
        scratch.Write("epi", "a file where the folder would be");
        Assert.Equal(new Tool(0, "Odds: 0.25\nFrom probability = 0.2.\n", ""), Eval("OddsOf(0.2)"));
    }

    [Theory]
    [InlineData(3500, 100)]
    [InlineData(1_000_000, 3)]
    public void The_least_recently_used_entries_go_when_it_is_full(long bytes, int entries)
    {
        var store = new Store(UserFolders.Private(Cache), bytes, entries);
        string[] keys = ["a", "b", "c", "d"];
        foreach (var key in keys)
        {
            store.Read("a");
            foreach (var path in Directory.GetFiles(Cache))
                File.SetLastWriteTimeUtc(path, File.GetLastWriteTimeUtc(path).AddMinutes(-1));
            store.Write(key, new byte[1000]);
        }

        Assert.Equal(["a", "c", "d"], keys.Where(key => store.Read(key) is not null));
    }

    [LinuxFact]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void It_is_the_users_alone_and_a_folder_that_others_can_write_is_not_used()
    {
        new Store(UserFolders.Private(Cache)).Write("key", [1]);
        Assert.Equal(
            (0b111_000_000, 0b110_000_000),
            ((int)File.GetUnixFileMode(Cache), (int)File.GetUnixFileMode(Directory.GetFiles(Cache).Single()))
        );
        File.SetUnixFileMode(Cache, (UnixFileMode)0b111_111_111);
        Assert.Null(UserFolders.Private(Cache));
    }

    private Tool Eval(params string[] args) => Tool.Run(["eval", .. args], environment: ("XDG_CACHE_HOME", scratch.Folder));
}
