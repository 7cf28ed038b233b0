using System.Diagnostics;

namespace Epi.Script.Terminals;

/// <summary>One line on a terminal that shows how far a read has come, once it has lasted a second.</summary>
internal sealed class ReadProgress(string name, TextWriter terminal, Func<TimeSpan> elapsed) : IProgressBar
{
    private TimeSpan due = TimeSpan.FromSeconds(1);
    private int shown;

    public static ReadProgress Start(string name, TextWriter terminal)
    {
        var start = Stopwatch.GetTimestamp();
        return new(name, terminal, () => Stopwatch.GetElapsedTime(start));
    }

    public void At(double share)
    {
        if (elapsed() < due)
            return;
        due = elapsed() + TimeSpan.FromSeconds(0.1);

        // A wait is where Ctrl+C can interrupt the thread.
        Thread.Sleep(0);
        var line = Cells.Safe($"Reading {Words.Quote(name)[1..^1]}: {(long)(100 * Math.Clamp(share, 0, 1))}%");
        shown = Cells.Width(line);
        terminal.Write($"\r{line}");
    }

    public void Dispose()
    {
        if (shown > 0)
            terminal.Write($"\r{new string(' ', shown)}\r");
    }
}
