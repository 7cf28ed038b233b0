using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Epi.Script.Jupyter;

/// <summary>A message from a client. The route is the frames that lead an answer back to it.</summary>
internal sealed record Message(byte[][] Route, JsonObject Header, JsonObject Content)
{
    public string Type => Header["msg_type"]?.ToString() ?? "";

    public string Text(string field) => Content[field]?.ToString() ?? "";

    public int? Number(string field) => Content[field] is JsonValue value && value.TryGetValue(out int number) ? number : null;

    public bool Flag(string field, bool otherwise) =>
        Content[field] is JsonValue value && value.TryGetValue(out bool flag) ? flag : otherwise;
}

/// <summary>Messages as the signed frames of Jupyter's wire protocol.</summary>
internal sealed class Wire(string key)
{
    public const string Version = "5.3";

    private const int MostRemembered = 1 << 16;

    private readonly string session = Guid.NewGuid().ToString();
    private readonly HashSet<string> seen = [];
    private readonly Queue<string> seenInOrder = [];

    private static ReadOnlySpan<byte> Delimiter => "<IDS|MSG>"u8;

    /// <summary>The message, or null if it is malformed, wrongly signed, or a copy of an earlier one.</summary>
    public Message? Read(List<byte[]> frames)
    {
        var start = frames.FindIndex(frame => Delimiter.SequenceEqual(frame));
        if (start < 0 || frames[(start + 1)..] is not [var signature, var header, var parent, var metadata, var content, ..])
            return null;
        var expected = Sign([header, parent, metadata, content]);
        var isGenuine = key == "" || (CryptographicOperations.FixedTimeEquals(signature, expected) && IsNew(signature));
        if (!isGenuine)
            return null;
        try
        {
            return JsonNode.Parse(header) is JsonObject head && JsonNode.Parse(content) is JsonObject body
                ? new([.. frames[..start]], head, body)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public byte[][] Write(byte[][] route, string type, JsonObject content, Message? parent)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = session,
            ["username"] = "epi",
            ["date"] = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ss.ffffffZ", CultureInfo.InvariantCulture),
            ["msg_type"] = type,
            ["version"] = Version,
        };
        JsonObject[] parts = [header, parent?.Header ?? [], [], content];
        var frames = Array.ConvertAll(parts, part => Encoding.UTF8.GetBytes(part.ToJsonString()));
        return [.. route, Delimiter.ToArray(), Sign(frames), .. frames];
    }

    // The protocol turns signing off with an empty key.
    private byte[] Sign(byte[][] frames)
    {
        if (key == "")
            return [];
        using var hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(key));
        foreach (var frame in frames)
            hmac.AppendData(frame);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hmac.GetHashAndReset()));
    }

    private bool IsNew(byte[] signature)
    {
        var text = Encoding.ASCII.GetString(signature);
        lock (seen)
        {
            if (!seen.Add(text))
                return false;
            seenInOrder.Enqueue(text);
            if (seenInOrder.Count > MostRemembered)
                seen.Remove(seenInOrder.Dequeue());
            return true;
        }
    }
}
