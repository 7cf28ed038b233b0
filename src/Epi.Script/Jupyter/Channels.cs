using NetMQ;
using NetMQ.Sockets;

namespace Epi.Script.Jupyter;

/// <summary>
/// The five sockets. One thread of their own tends them all, since a socket cannot be shared, and the user's code may write
/// from any thread and be interrupted at any moment.
/// </summary>
internal sealed class Channels : IDisposable
{
    private readonly NetMQPoller poller = [];
    private readonly NetMQQueue<(NetMQSocket? Socket, byte[][] Frames)> outgoing = new();
    private readonly List<NetMQSocket> sockets = [];
    private readonly Wire wire;

    // Jupyter's own log, taken before the console is sent to the notebook.
    private readonly TextWriter log = Console.Error;
    private readonly Thread tender;

    public Channels(Connection connection)
    {
        wire = new(connection.Key);
        Shell = Listening(connection.Shell);
        Control = Listening(connection.Control);
        Input = Listening(connection.Input);
        Output = Sending(Bound(new PublisherSocket(), connection.Output));

        var heart = Bound(new ResponseSocket(), connection.Heartbeat);
        heart.ReceiveReady += (_, _) => heart.SendMultipartMessage(heart.ReceiveMultipartMessage());
        poller.Add(heart);
        outgoing.ReceiveReady += (_, _) => SendWaiting();
        poller.Add(outgoing);
        tender = new(poller.Run) { IsBackground = true };
        tender.Start();
    }

    public Channel Shell { get; }

    public Channel Control { get; }

    public Channel Input { get; }

    public Channel Output { get; }

    /// <summary>Sends what is still waiting, and closes the sockets.</summary>
    public void Dispose()
    {
        outgoing.Enqueue((null, []));
        tender.Join();
        poller.Dispose();
        outgoing.Dispose();
        sockets.ForEach(socket => socket.Dispose());
        NetMQConfig.Cleanup();
    }

    private NetMQSocket Bound(NetMQSocket socket, string address)
    {
        // At its usual mark of 1000 messages, a socket would drop a long loop's output.
        (socket.Options.SendHighWatermark, socket.Options.Linger) = (0, TimeSpan.FromSeconds(1));
        socket.Bind(address);
        sockets.Add(socket);
        return socket;
    }

    private Channel Sending(NetMQSocket socket) => new(wire, frames => outgoing.Enqueue((socket, frames)));

    private Channel Listening(string address)
    {
        var socket = Bound(new RouterSocket(), address);
        var channel = Sending(socket);
        socket.ReceiveReady += (_, _) =>
        {
            if (wire.Read(socket.ReceiveMultipartBytes()) is { } message)
                channel.Arrived.Add(message);
            else
                log.WriteLine("Epi ignored a message that was malformed, repeated or wrongly signed.");
        };
        poller.Add(socket);
        return channel;
    }

    private void SendWaiting()
    {
        while (outgoing.TryDequeue(out var next, TimeSpan.Zero))
        {
            if (next.Socket is null)
                poller.StopAsync();
            else
                next.Socket.SendMultipartBytes(next.Frames);
        }
    }
}
