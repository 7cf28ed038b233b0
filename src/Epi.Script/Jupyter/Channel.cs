using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace Epi.Script.Jupyter;

/// <summary>One of the kernel's channels, as the threads that use it see it.</summary>
internal sealed class Channel(Wire wire, Action<byte[][]> send)
{
    /// <summary>The messages that have come and are well signed.</summary>
    public BlockingCollection<Message> Arrived { get; } = [];

    public void Answer(Message request, string type, JsonObject content) =>
        send(wire.Write(request.Route, type, content, request));

    public void Publish(string type, JsonObject content, Message? cause) =>
        send(wire.Write([Encoding.UTF8.GetBytes(type)], type, content, cause));
}
