using System.Runtime.InteropServices;
using PrettyPrompt.Consoles;

namespace Epi.Script.Terminals;

/// <summary>
/// The three standard streams, and what is at their other ends. The defaults describe pipes, and touch nothing.
/// </summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error)
{
    public bool IsInteractive { get; init; }

    /// <summary>Whether standard output goes to a screen, and not to a file or a pipe.</summary>
    public bool IsWatched { get; init; }

    /// <summary>The same for standard error.</summary>
    public bool ErrorIsWatched { get; init; }

    public bool OutHasColor { get; init; }

    public bool ErrorHasColor { get; init; }

    /// <summary>How many columns a result may take.</summary>
    public Func<int> Width { get; init; } = () => TextLayout.UsualWidth;

    /// <summary>The keyboard and screen, if a line editor can work on them.</summary>
    public Func<IConsole?> Screen { get; init; } = () => null;

    /// <summary>Starts work that can be done while the user types, and that nothing waits for.</summary>
    public Action<ThreadStart> Meanwhile { get; init; } = _ => { };

    /// <summary>Has Ctrl+C call this, and not end the process, until the result is disposed.</summary>
    public Func<Action, IDisposable?> OnInterrupt { get; init; } = _ => null;

    /// <summary>Sends what the user's code writes to the console to standard error from now on.</summary>
    public Action DivertConsole { get; init; } = () => { };

    /// <summary>Has the user's code write to the console through a writer of our own from now on.</summary>
    public Action<Func<TextWriter, TextWriter>> WrapConsole { get; init; } = _ => { };

    /// <summary>Has the user's code read the console from this reader from now on.</summary>
    public Action<TextReader> FeedConsole { get; init; } = _ => { };

    public static Terminal OfProcess()
    {
        var dumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        var (typed, shown) = (!Console.IsInputRedirected, !Console.IsOutputRedirected);
        var color =
            !dumb
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && (!OperatingSystem.IsWindows() || WindowsConsole.EnableEscapes());
        return new(Console.In, Console.Out, Console.Error)
        {
            IsInteractive = typed,
            IsWatched = shown,
            ErrorIsWatched = !Console.IsErrorRedirected,
            OutHasColor = color && shown,
            ErrorHasColor = color && !Console.IsErrorRedirected,
            Width = () => shown && Console.WindowWidth > 0 ? Math.Clamp(Console.WindowWidth, 40, 120) : TextLayout.UsualWidth,
            Screen = () =>
                typed && shown && !dumb && Console.WindowWidth >= 20 && Console.WindowHeight > 1 ? new SystemConsole() : null,
            Meanwhile = work => new Thread(work) { IsBackground = true }.Start(),
            OnInterrupt = stop => typed ? CatchInterrupts(stop) : null,
            DivertConsole = () => Console.SetOut(Console.Error),
            WrapConsole = wrap => Console.SetOut(wrap(Console.Out)),
            FeedConsole = Console.SetIn,
        };
    }

    /// <summary>Has Ctrl+C's signal call this, and not end the process, until the result is disposed.</summary>
    public static IDisposable CatchInterrupts(Action stop) => PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            stop();
        });
}
