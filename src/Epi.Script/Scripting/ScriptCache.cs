using System.Security.Cryptography;

namespace Epi.Script.Scripting;

/// <summary>Compiled scripts, each kept with everything that it was compiled from. Nothing here loads the compiler.</summary>
internal sealed class ScriptCache(Store store, string? identity = null)
{
    public static string Fingerprint(byte[] content) => Convert.ToHexString(SHA256.HashData(content));

    public CompiledScript? Find(Source source)
    {
        if (store.Read(Key(source)) is not { } entry)
            return null;
        using var reader = new BinaryReader(new MemoryStream(entry));
        var script = new CompiledScript(
            new(reader.ReadBytes(reader.ReadInt32()), reader.ReadBytes(reader.ReadInt32())),
            reader.ReadStrings(),
            Libraries.Read(reader),
            ReadPairs(reader),
            ReadPairs(reader)
        );
        var fresh = false;
        Disk.Try(() => fresh = IsFresh(script));
        return fresh ? script : null;
    }

    public void Keep(Source source, CompiledScript script)
    {
        using var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        foreach (var bytes in new[] { script.Code.Image, script.Code.Symbols })
        {
            writer.Write(bytes.Length);
            writer.Write(bytes);
        }

        writer.WriteStrings(script.Warnings);
        script.Libraries.Write(writer);
        foreach (var pairs in new[] { script.Loaded, script.Referenced })
        {
            writer.WriteStrings(pairs.Keys);
            writer.WriteStrings(pairs.Values);
        }

        store.Write(Key(source), entry.ToArray());
    }

    // By content, since a file can change and keep its size and date.
    private static bool IsFresh(CompiledScript script)
    {
        foreach (var (path, text) in script.Loaded)
            if (Source.ReadText(path) != text)
                return false;
        foreach (var (path, fingerprint) in script.Referenced)
            if (Fingerprint(File.ReadAllBytes(path)) != fingerprint)
                return false;
        return script.Libraries.AllExist;
    }

    private static Dictionary<string, string> ReadPairs(BinaryReader reader)
    {
        var (keys, values, pairs) = (reader.ReadStrings(), reader.ReadStrings(), new Dictionary<string, string>());
        for (var i = 0; i < keys.Length; i++)
            pairs[keys[i]] = values[i];
        return pairs;
    }

    // The working folder is in it because #load in code without a file starts there, and warnings name files from there.
    private string Key(Source source) =>
        $"script\n{identity ?? Store.EpiIdentity}\n{Environment.CurrentDirectory}\n{source.Path}\n{source.Code}";
}
