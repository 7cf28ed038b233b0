using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Epi.Script.Repl;
using NetMQ;

namespace Epi.Script.Jupyter;

/// <summary>Answers Jupyter's requests until it is told to stop. Control has a thread of its own, so that it is heard while a cell runs.</summary>
internal sealed class Kernel(Channels channels, Session session, CellRunner cells, CancellationTokenSource ending)
{
    // How long the cells that were queued behind a failed one may take to arrive.
    private const int QueueMilliseconds = 50;

    /// <summary>Runs a kernel in this process. Gives the reason if it could not start.</summary>
    public static string? Run(Connection connection, Store store)
    {
        Channels channels;
        try
        {
            channels = new(connection);
        }
        catch (Exception e) when (e is NetMQException or ArgumentException or FormatException)
        {
            return $"The kernel cannot listen where its connection file says: {e.Message}";
        }

        using var closing = channels;
        using var notebook = new Notebook(channels.Output);
        var session = new Session(store);
        using var cells = new CellRunner(session, notebook, channels.Input);
        Console.SetOut(notebook.Writer("stdout"));
        Console.SetError(notebook.Writer("stderr"));
        Console.SetIn(cells);
        Session.SurviveBackgroundErrors(notebook);

        // Some clients interrupt by a signal, whatever the kernel's specification asks for.
        using var signals = Terminal.CatchInterrupts(cells.Interrupt);
        new Kernel(channels, session, cells, new()).Serve();
        return null;
    }

    // A kernel whose Jupyter was killed would otherwise stay for ever. On Windows the variable holds a handle, and no id.
    private static bool IsOrphan()
    {
        var parent = Environment.GetEnvironmentVariable("JPY_PARENT_PID");
        if (OperatingSystem.IsWindows() || !int.TryParse(parent, CultureInfo.InvariantCulture, out var id) || id <= 1)
            return false;
        try
        {
            Process.GetProcessById(id).Dispose();
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }

    private void Serve()
    {
        channels.Output.Publish("status", new() { ["execution_state"] = "starting" }, null);
        var control = new Thread(() => Serve(channels.Control)) { IsBackground = true };
        control.Start();
        Serve(channels.Shell);
        control.Join();
    }

    private void Serve(Channel channel)
    {
        var checksParent = !IsOrphan();
        while (!ending.IsCancellationRequested)
        {
            if (channel.Arrived.TryTake(out var request, millisecondsTimeout: 200))
                Handle(channel, request);
            else if (checksParent && IsOrphan())
                End();
        }
    }

    private void Handle(Channel channel, Message request)
    {
        JsonObject? reply = null;
        Respond(channel, request, () => reply = Reply(request, mayRunCode: channel == channels.Shell));
        if (request.Type == "shutdown_request")
            End();
        var cellFailed = request.Type == "execute_request" && reply?["status"]?.ToString() == "error";
        if (!cellFailed || !request.Flag("stop_on_error", true))
            return;
        while (channel.Arrived.TryTake(out var queued, QueueMilliseconds))
        {
            if (queued.Type == "execute_request")
                Respond(channel, queued, () => new() { ["status"] = "aborted", ["execution_count"] = cells.Count });
            else
                Handle(channel, queued);
        }
    }

    private void Respond(Channel channel, Message request, Func<JsonObject?> answer)
    {
        channels.Output.Publish("status", new() { ["execution_state"] = "busy" }, request);
        if (answer() is { } reply)
        {
            reply.TryAdd("status", "ok");
            channel.Answer(request, request.Type.Replace("_request", "_reply", StringComparison.Ordinal), reply);
        }

        channels.Output.Publish("status", new() { ["execution_state"] = "idle" }, request);
    }

    private JsonObject? Reply(Message request, bool mayRunCode)
    {
        try
        {
            return request.Type switch
            {
                "interrupt_request" => Interrupt(),
                "comm_open" => RefuseComm(request),
                "kernel_info_request" => Questions.KernelInfo(),
                "execute_request" when mayRunCode => cells.Execute(request),
                "complete_request" when mayRunCode => Questions.Complete(request, session),
                "inspect_request" when mayRunCode => Questions.Inspect(request, session),
                "is_complete_request" => Questions.IsComplete(request),
                "history_request" => new() { ["history"] = new JsonArray() },
                "comm_info_request" => new() { ["comms"] = new JsonObject() },
                "shutdown_request" => new() { ["restart"] = request.Flag("restart", false) },
                _ => null,
            };
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The compiler is asked about half-typed code. If it cannot answer, a reply is lost, and not the session.
            return new()
            {
                ["status"] = "error",
                ["ename"] = e.GetType().Name,
                ["evalue"] = e.Message,
                ["traceback"] = new JsonArray(),
            };
        }
    }

    private JsonObject Interrupt()
    {
        cells.Interrupt();
        return [];
    }

    // The protocol has no reply to this: a kernel without widgets closes the comm at once.
    private JsonObject? RefuseComm(Message request)
    {
        channels.Output.Publish(
            "comm_close",
            new() { ["comm_id"] = request.Text("comm_id"), ["data"] = new JsonObject() },
            request
        );
        return null;
    }

    private void End()
    {
        ending.Cancel();
        cells.Interrupt();
    }
}
