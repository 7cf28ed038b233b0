using System.Text.Json.Nodes;
using Epi.Script.Repl;

namespace Epi.Script.Jupyter;

/// <summary>Runs a notebook's cells over one session, each as if it had been pasted at the prompt.</summary>
internal sealed class CellRunner(Session session, Notebook notebook, Channel input) : LineReader
{
    private readonly PromptCommands commands = new(session, () => TextLayout.UsualWidth, () => HelpPages.UsualRows);
    private readonly Surroundings around = new(notebook, []);

    // Never disposed: an interrupt can come at any time, and the source holds nothing.
    private volatile CancellationTokenSource? running;

    public int Count { get; private set; }

    public void Interrupt() => running?.Cancel();

    /// <summary>Runs the cell, sends its output, and gives the content of the reply.</summary>
    public JsonObject Execute(Message request)
    {
        var (code, stop) = (request.Text("code"), new CancellationTokenSource());
        (running, notebook.Cause, Surroundings.Current) = (stop, request, around);
        if (!request.Flag("silent", false) && request.Flag("store_history", true))
            Count++;
        notebook.Publish("execute_input", new() { ["code"] = code, ["execution_count"] = Count });

        var outcome = RunAll(Splitter.Pasted(code), stop.Token);
        notebook.TellTheUnsaid();
        if (outcome.Error is not null)
            notebook.Publish("error", Error(outcome));
        var reply = outcome.Error is null ? Success(request, stop.Token) : Failure(outcome);
        reply["execution_count"] = Count;
        notebook.Flush();
        return reply;
    }

    /// <summary><c>Console.ReadLine</c> asks the notebook's user, or finds the input at its end if there is none to ask.</summary>
    protected override string? NextLine()
    {
        if (notebook.Cause is not { } request || !request.Flag("allow_stdin", false))
            return null;
        notebook.Flush();
        input.Answer(request, "input_request", new() { ["prompt"] = "", ["password"] = false });
        Message? answer;
        while (!input.Arrived.TryTake(out answer, millisecondsTimeout: 50))
            Job.ThrowIfStopped();
        return answer.Text("value");
    }

    private static JsonObject Error(Outcome outcome)
    {
        var lines = outcome.Error!.ReplaceLineEndings("\n").Split('\n').Select(Cells.Safe).ToArray();
        return new()
        {
            ["ename"] = outcome switch
            {
                Outcome.Stopped => "KeyboardInterrupt",
                Outcome.DidNotCompile => "CompileError",
                _ => "Exception",
            },
            ["evalue"] = lines[0],
            ["traceback"] = new JsonArray([.. lines.Select(line => JsonValue.Create(line))]),
        };
    }

    private static JsonObject Failure(Outcome outcome)
    {
        var reply = Error(outcome);
        reply["status"] = "error";
        return reply;
    }

    private JsonObject Success(Message request, CancellationToken stop)
    {
        var values = new JsonObject();
        foreach (var (name, code) in request.Content["user_expressions"] as JsonObject ?? [])
        {
            void Keep(object? value) =>
                values[name] = new JsonObject
                {
                    ["status"] = "ok",
                    ["data"] = Notebook.Forms(new Shown(value)),
                    ["metadata"] = new JsonObject(),
                };
            var outcome = Run($"{code}", Keep, stop);
            if (outcome.Error is not null)
                values[name] = Failure(outcome);
        }

        return new()
        {
            ["status"] = "ok",
            ["payload"] = new JsonArray(),
            ["user_expressions"] = values,
        };
    }

    private Outcome RunAll(List<string> parts, CancellationToken stop)
    {
        Outcome outcome = new Outcome.Finished(null);
        for (var i = 0; i < parts.Count && outcome is Outcome.Finished; i++)
        {
            int? number = i == parts.Count - 1 ? Count : null;
            outcome = Run(parts[i], value => Show(value, number), stop);
        }

        return outcome;
    }

    private void Show(object? value, int? resultOf)
    {
        if (value is List<TextLine> said)
        {
            notebook.Write(said);
        }
        else if (value is not null)
        {
            notebook.ResultOf = resultOf;
            notebook.Show(value);
        }
    }

    // Showing a value can run the user's code too, so that can be interrupted as well.
    private Outcome Run(string code, Action<object?> show, CancellationToken stop)
    {
        try
        {
            var outcome =
                CommandText.IsExit(code) ? PromptCommands.Said("To leave a notebook, close it.")
                : CommandText.IsCommand(code) ? commands.Run(code, stop)
                : session.Run(new(code), stop);
            if (outcome is not Outcome.Finished finished)
                return outcome;
            return JobThread.Run(
                () =>
                {
                    show(finished.Value);
                    return finished;
                },
                stop
            );
        }
        catch (Exception e)
        {
            // Not even a fault in the compiler may cost the variables.
            return Outcome.Of(e);
        }
    }
}
