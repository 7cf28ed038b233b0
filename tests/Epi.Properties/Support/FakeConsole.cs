using System.Text;
using System.Text.RegularExpressions;
using Epi.Host.Running;
using Epi.Script.Caching;
using Epi.Script.Repl;
using Epi.Script.Terminals;
using PrettyPrompt.Consoles;

namespace Epi.Properties.Support;

/// <summary>
/// A keyboard that gives bursts of keys, each when the one before has been dealt with, and a screen that keeps what is drawn.
/// </summary>
public sealed partial class FakeConsole(params string[] bursts) : IConsole
{
    public const string Up = "↑",
        CtrlC = "\x03",
        CtrlD = "\x04";

    private readonly Queue<string> later = new(bursts);
    private readonly Queue<char> now = new();
    private readonly StringBuilder drawn = new();

    public event ConsoleCancelEventHandler CancelKeyPress
    {
        add { }
        remove { }
    }

    public string Drawn => drawn.ToString();

    public int CursorTop => 0;

    public int BufferWidth => 80;

    public int WindowHeight => 40;

    public int WindowTop => 0;

    public bool KeyAvailable => now.Count > 0;

    public bool IsErrorRedirected => false;

    public bool CaptureControlC { get; set; }

    public static string Plain(string text) => Escape().Replace(text, "");

    public ConsoleKeyInfo ReadKey(bool intercept)
    {
        if (now.Count == 0)
            foreach (var key in later.TryDequeue(out var burst) ? burst : CtrlC + CtrlD)
                now.Enqueue(key);
        return now.Dequeue() switch
        {
            '\r' => new('\r', ConsoleKey.Enter, false, false, false),
            '\t' => new('\t', ConsoleKey.Tab, false, false, false),
            '\b' => new('\b', ConsoleKey.Backspace, false, false, false),
            '↑' => new('\0', ConsoleKey.UpArrow, false, false, false),
            < ' ' and not '\n' and var control => new(control, ConsoleKey.A + control - 1, false, false, true),
            var letter => new(letter, ConsoleKey.None, false, false, false),
        };
    }

    public void Write(string? value) => drawn.Append(value);

    public void WriteLine(string? value) => drawn.Append(value).Append('\n');

    public void WriteError(string? value) => Write(value);

    public void WriteErrorLine(string? value) => WriteLine(value);

    public void Write(ReadOnlySpan<char> value) => drawn.Append(value);

    public void WriteLine(ReadOnlySpan<char> value) => drawn.Append(value).Append('\n');

    public void WriteError(ReadOnlySpan<char> value) => Write(value);

    public void WriteErrorLine(ReadOnlySpan<char> value) => WriteLine(value);

    public void Clear() => drawn.Clear();

    public void ShowCursor() => Write("\e[?25h");

    public void HideCursor() => Write("\e[?25l");

    public void InitVirtualTerminalProcessing() { }

    public void SetNewlineAutoReturn(bool enabled) { }

    public void SetModifyOtherKeys(bool enabled) { }

    [GeneratedRegex(@"\e(\[[0-9;?>]*[A-Za-z]|[=>])")]
    private static partial Regex Escape();
}

/// <summary>A prompt in this process, with what it has printed.</summary>
internal sealed class Sitting : IDisposable
{
    private readonly StringWriter output = new() { NewLine = "\n" },
        error = new() { NewLine = "\n" };

    public Sitting(
        string piped = "",
        FakeConsole? screen = null,
        string? history = null,
        bool json = false,
        bool color = false,
        bool warm = false
    )
    {
        var terminal = new Terminal(new StringReader(piped), output, error)
        {
            IsInteractive = screen is not null,
            OutHasColor = color,
            Screen = () => screen,
            // The compiler is warm from the first key or never, so that no test depends on which thread is quicker.
            Meanwhile = warm ? work => work() : _ => { },
            OnInterrupt = stop =>
            {
                Interrupt = stop;
                return null;
            },
        };
        var printer = new Printer(terminal, json);
        Loop = new(printer, new(printer, []), Session, history);
    }

    public Session Session { get; } = new(Store.None);

    public PromptLoop Loop { get; }

    /// <summary>Presses Ctrl+C on the submission that is running.</summary>
    public Action Interrupt { get; private set; } = () => { };

    public string Out => output.ToString();

    public string Error => error.ToString();

    /// <summary>Submits each in turn, and gives what they printed, with lines and indents run together.</summary>
    public static (string Out, string Error) Of(params string[] submissions)
    {
        using var sitting = new Sitting();
        foreach (var code in submissions)
            sitting.Loop.Submit(new(code));
        return (Flat(sitting.Out), Flat(sitting.Error));
    }

    public static string Flat(string text) => string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public object? Value(string code) => Assert.IsType<Outcome.Finished>(Loop.Submit(new(code))).Value;

    public void Dispose()
    {
        Loop.Dispose();
        output.Dispose();
        error.Dispose();
    }
}
