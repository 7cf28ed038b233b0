using System.Text.Json;
using System.Text.Json.Nodes;

namespace Epi.Script.Jupyter;

/// <summary>What Jupyter's connection file says: where each channel listens, and the key that signs the messages.</summary>
internal sealed record Connection(string Shell, string Control, string Input, string Output, string Heartbeat, string Key)
{
    /// <summary>Null, with the reason, if the file cannot be used.</summary>
    public static Connection? Read(string path, out string error)
    {
        try
        {
            var file = JsonNode.Parse(File.ReadAllText(path))?.AsObject() ?? [];
            string Field(string name) => file[name]?.ToString() ?? throw new JsonException($"It has no {name}.");
            string Address(string channel) => $"tcp://{Field("ip")}:{Field($"{channel}_port")}";
            var (key, scheme) = (Field("key"), file["signature_scheme"]?.ToString() ?? "hmac-sha256");
            error =
                Field("transport") != "tcp" ? "Epi's kernel speaks only over tcp. Start Jupyter without --transport."
                : key != "" && scheme != "hmac-sha256" ? $"Epi's kernel signs only with hmac-sha256, and not with {scheme}."
                : "";
            return error == ""
                ? new(Address("shell"), Address("control"), Address("stdin"), Address("iopub"), Address("hb"), key)
                : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException || Disk.Refused(e))
        {
            error = $"{path} is not a connection file of Jupyter's: {e.Message}";
            return null;
        }
    }
}
