using System.Diagnostics;

namespace Epi.Script.Files;

/// <summary>Tells on standard error of rows that were not counted, or perhaps should not have been.</summary>
internal static class Notices
{
    public static void Tell(string name, Gatherer gathered)
    {
        if (gathered.SetAside.Count > 0)
        {
            Write(
                $"In {name}, not counted as people: {Words.Some(gathered.SetAside.ConvertAll(row => row.ToString()), 3)}. "
                    + "Read takes keepRows to count a row, and skipRows to drop it without this note."
            );
        }

        foreach (var warning in gathered.Warnings)
            if (warning.Code == Gatherer.PossibleTotals)
                Write(warning.Message);
    }

    private static void Write(string text)
    {
        Block[] note = [new Note(NoteKind.Remark, text)];
        Console.Error.WriteLine(TextLayout.Plain(note));
        Scripting.Surroundings.Current.Printer.Record?.Add([note]);
    }
}

/// <summary>One line on a terminal that shows how far a read has come, once it has lasted a second.</summary>
internal sealed class ReadProgress(string name, TextWriter? terminal, Func<TimeSpan> elapsed) : IDisposable
{
    private TimeSpan due = TimeSpan.FromSeconds(1);
    private int shown;

    public static ReadProgress Start(string name)
    {
        var start = Stopwatch.GetTimestamp();
        return new(name, Console.IsErrorRedirected ? null : Console.Error, () => Stopwatch.GetElapsedTime(start));
    }

    public void At(double share)
    {
        if (terminal is null || elapsed() < due)
            return;
        due = elapsed() + TimeSpan.FromSeconds(0.1);

        // A wait is where Ctrl+C can interrupt the thread.
        Thread.Sleep(0);
        var line = Cells.Safe($"Reading {Words.Quote(name)[1..^1]}: {Digits.Count((long)(100 * Math.Clamp(share, 0, 1)))}%");
        shown = Cells.Width(line);
        terminal.Write($"\r{line}");
    }

    public void Dispose()
    {
        if (shown > 0)
            terminal?.Write($"\r{new string(' ', shown)}\r");
    }
}
