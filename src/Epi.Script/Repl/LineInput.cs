using System.Text.RegularExpressions;

namespace Epi.Script.Repl;

/// <summary>Submissions from plain lines: a pipe, or a terminal too simple for the editor, which gets a prompt.</summary>
internal sealed class LineInput : IInput
{
    private readonly Terminal terminal;
    private readonly ReadAhead? piped;

    public LineInput(Terminal terminal)
    {
        this.terminal = terminal;
        if (!terminal.IsInteractive)
            terminal.FeedConsole(piped = new(terminal.In));
    }

    public string? Read()
    {
        if (piped is not null)
            return Splitter.Next(_ => piped.ReadLine(), piped.Arrived);
        terminal.Out.Write(PromptText.First);
        if (terminal.In.ReadLine() is not { } text)
            return null;
        while (!Splitter.IsFinished(text))
        {
            terminal.Out.Write(PromptText.Further);
            if (terminal.In.ReadLine() is not { } line)
                break;
            text += "\n" + line;
        }

        return text;
    }

    public void Dispose() => piped?.Dispose();
}

/// <summary>A reader that gives its text a line at a time.</summary>
internal abstract class LineReader : TextReader
{
    private readonly StringBuilder rest = new();

    public override int Peek()
    {
        if (rest.Length == 0 && NextLine() is { } line)
            rest.Append(line).Append('\n');
        return rest.Length == 0 ? -1 : rest[0];
    }

    public override int Read()
    {
        var next = Peek();
        if (next >= 0)
            rest.Remove(0, 1);
        return next;
    }

    public override string? ReadLine() => rest.Length == 0 ? NextLine() : base.ReadLine();

    protected abstract string? NextLine();
}

/// <summary>
/// Reads a pipe ahead of need. Whether a line ends a submission depends on the next, yet a program at the other end may
/// wait for an answer before it sends one. So only the lines that have arrived are looked at.
/// </summary>
internal sealed partial class ReadAhead : LineReader
{
    private const int MostLines = 1000,
        GraceMilliseconds = 2;

    private readonly List<string> lines = [];
    private bool ended;

    public ReadAhead(TextReader source) => new Thread(() => Fill(source)) { IsBackground = true }.Start();

    public IEnumerable<string> Arrived()
    {
        lock (lines)
        {
            if (lines.Count == 0 && !ended)
                Monitor.Wait(lines, GraceMilliseconds);
            return [.. lines];
        }
    }

    protected override string? NextLine()
    {
        lock (lines)
        {
            while (lines.Count == 0 && !ended)
                Monitor.Wait(lines);
            if (lines is not [var first, ..])
                return null;
            lines.RemoveAt(0);
            Monitor.PulseAll(lines);
            return first;
        }
    }

    // Lines that came in one read are added at once. One at a time, a busy machine could end a submission between two of them.
    private void Fill(TextReader source)
    {
        var (block, unfinished) = (new char[PipedInput.BlockLength], "");
        while (!ended)
        {
            var count = 0;
            Disk.Try(() => count = source.Read(block, 0, block.Length));
            var pieces = LineEnd().Split(unfinished + new string(block, 0, count));
            unfinished = pieces[^1];
            lock (lines)
            {
                lines.AddRange(pieces[..^1]);
                ended = count == 0;
                if (ended && unfinished != "")
                    lines.Add(unfinished.TrimEnd('\r'));
                Monitor.PulseAll(lines);
                while (lines.Count >= MostLines)
                    Monitor.Wait(lines);
            }
        }
    }

    // A CR at the very end may be the first half of a CR LF.
    [GeneratedRegex(@"\r?\n|\r(?!\z)")]
    private static partial Regex LineEnd();
}
