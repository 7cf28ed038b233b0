using PrettyPrompt.Consoles;

namespace Epi.Script.Repl.Editing;

/// <summary>
/// The console as the editor sees it. The editor takes any keys that arrive together for pasted text, Enter and Backspace
/// among them, which goes wrong for a quick typist or a slow link. Here only text, with the line breaks inside it, arrives
/// together.
/// </summary>
internal sealed class Keyboard(IConsole screen) : IConsole
{
    private readonly List<ConsoleKeyInfo> waiting = [];

    public event ConsoleCancelEventHandler CancelKeyPress
    {
        // The editor's own handler would end the process at a second Ctrl+C. The prompt loop handles the signal.
        add { }
        remove { }
    }

    /// <summary>Called once, when the prompt is showing.</summary>
    public Action? BeforeFirstKey { get; set; }

    public bool HasKey => waiting.Count > 0 || screen.KeyAvailable;

    /// <summary>Whether the next key belongs with the last.</summary>
    public bool KeyAvailable { get; private set; }

    public int CursorTop => screen.CursorTop;

    public int BufferWidth => screen.BufferWidth;

    public int WindowHeight => screen.WindowHeight;

    public int WindowTop => screen.WindowTop;

    public bool IsErrorRedirected => screen.IsErrorRedirected;

    public bool CaptureControlC
    {
        get => screen.CaptureControlC;
        set => screen.CaptureControlC = value;
    }

    public ConsoleKeyInfo ReadKey(bool intercept)
    {
        BeforeFirstKey?.Invoke();
        BeforeFirstKey = null;
        if (waiting.Count == 0)
            Take();
        while (screen.KeyAvailable)
            Take();

        var key = waiting[0];
        KeyAvailable =
            waiting.Count > 1 && (key.Key == ConsoleKey.Escape ? waiting[1].KeyChar is '[' or 'O' : IsText(0) && IsText(1));
        waiting.RemoveAt(0);
        return key;
    }

    /// <summary>Makes this the next key, unless the user has typed on.</summary>
    public void PressIfIdle(ConsoleKeyInfo key)
    {
        if (!HasKey)
            waiting.Add(key);
    }

    public void Write(string? value) => screen.Write(value);

    public void WriteLine(string? value) => screen.WriteLine(value);

    public void WriteError(string? value) => screen.WriteError(value);

    public void WriteErrorLine(string? value) => screen.WriteErrorLine(value);

    public void Write(ReadOnlySpan<char> value) => screen.Write(value);

    public void WriteLine(ReadOnlySpan<char> value) => screen.WriteLine(value);

    public void WriteError(ReadOnlySpan<char> value) => screen.WriteError(value);

    public void WriteErrorLine(ReadOnlySpan<char> value) => screen.WriteErrorLine(value);

    public void Clear() => screen.Clear();

    public void ShowCursor() => screen.ShowCursor();

    public void HideCursor() => screen.HideCursor();

    public void InitVirtualTerminalProcessing() => screen.InitVirtualTerminalProcessing();

    public void SetNewlineAutoReturn(bool enabled) => screen.SetNewlineAutoReturn(enabled);

    public void SetModifyOtherKeys(bool enabled) => screen.SetModifyOtherKeys(enabled);

    // A line break comes as CR, LF or both.
    private void Take()
    {
        var key = screen.ReadKey(intercept: true);
        if (key.KeyChar != '\n')
            waiting.Add(key);
        else if (waiting is not [.., { KeyChar: '\r' }])
            waiting.Add(new('\n', ConsoleKey.Enter, false, false, false));
    }

    private bool IsText(int index) =>
        waiting[index] switch
        {
            { Modifiers: ConsoleModifiers.Alt } => false,
            { Key: ConsoleKey.Enter or ConsoleKey.Tab } => TextFollows(index),
            var key => !char.IsControl(key.KeyChar),
        };

    private bool TextFollows(int index) =>
        waiting
            .Skip(index + 1)
            .SkipWhile(key => key.Key is ConsoleKey.Enter or ConsoleKey.Tab)
            .Take(1)
            .Any(key => !char.IsControl(key.KeyChar));
}
