using PrettyPrompt;
using PrettyPrompt.Consoles;
using PrettyPrompt.Highlighting;

namespace Epi.Script.Repl.Editing;

/// <summary>The line editor: color, several lines, completion and history.</summary>
internal sealed class Editor : IInput
{
    // The editor keeps this many rows, and two for a frame, empty under the prompt. Its usual nine would take half of a screen.
    private const int ListRows = 5;

    private readonly Prompt prompt;
    private readonly Keyboard keyboard;
    private readonly EditorCallbacks callbacks;

    public Editor(IConsole screen, Terminal terminal, Session session, string? history)
    {
        keyboard = new(screen);
        callbacks = new(session, keyboard, terminal.OutHasColor);
        terminal.FeedConsole(new TypedLines(keyboard));

        // Enter never takes a completion, so what was typed is what runs. Shift+Insert stands for any paste.
        var keys = new KeyBindings(
            commitCompletion: new(new KeyPressPattern(ConsoleKey.Tab)),
            newLine: new(new(ConsoleModifiers.Shift, ConsoleKey.Enter), new(ConsoleModifiers.Alt, ConsoleKey.Enter)),
            submitPrompt: new(new(ConsoleKey.Enter), new(ConsoleModifiers.Control, ConsoleKey.Enter)),
            triggerOverloadList: new(new('('), new(','), new(')'), new(' '), new(ConsoleModifiers.Shift, ConsoleKey.Insert))
        );
        var bold = new FormattedString(PromptText.First, new ConsoleFormat(Bold: true));
        PromptConfiguration looks = terminal.OutHasColor
            ? new(keys, bold, maxCompletionItemsCount: ListRows)
            : new(
                keys,
                PromptText.First,
                ConsoleFormat.None,
                selectedCompletionItemMarkSymbol: ">",
                maxCompletionItemsCount: ListRows
            );
        prompt = new(history, callbacks, keyboard, looks);
        keyboard.BeforeFirstKey = () => terminal.Meanwhile(callbacks.Warm);
    }

    /// <summary>How many rows of the screen are left for the prompt and what is above it.</summary>
    public int FreeRows => keyboard.WindowHeight - ListRows - 2;

    /// <summary>Has Up bring this to an empty line in place of the history, until something is entered.</summary>
    public void Offer(string? code) => callbacks.Offered = code;

    public string? Read()
    {
        var result = prompt.ReadLineAsync().GetAwaiter().GetResult();
        if (result.IsSuccess)
            Offer(null);

        // So that Ctrl+C is a signal while the code runs.
        keyboard.CaptureControlC = false;
        if (result is KeyPressCallbackResult)
            return null;
        return result.IsSuccess ? result.Text : Read();
    }

    public void Dispose() => Disk.Try(() => prompt.DisposeAsync().AsTask().GetAwaiter().GetResult());
}

/// <summary>
/// <c>Console.ReadLine</c> at the prompt. The real one cannot be interrupted, and after Ctrl+C it would keep the keyboard
/// from the editor.
/// </summary>
internal sealed class TypedLines(Keyboard keyboard) : LineReader
{
    protected override string? NextLine()
    {
        var line = new List<string>();
        while (true)
        {
            while (!keyboard.HasKey)
            {
                Job.ThrowIfStopped();
                Thread.Sleep(10);
            }

            switch (keyboard.ReadKey(intercept: true))
            {
                case { Key: ConsoleKey.Enter }:
                    keyboard.WriteLine("");
                    return string.Concat(line);
                case { Key: ConsoleKey.D, Modifiers: ConsoleModifiers.Control } when line.Count == 0:
                    return null;
                case { Key: ConsoleKey.Backspace } when line is [.., var last]:
                    keyboard.Write(string.Concat(Enumerable.Repeat("\b \b", Cells.Width(last))));
                    line.RemoveAt(line.Count - 1);
                    break;
                case { KeyChar: var letter } when !char.IsControl(letter):
                    line.Add(char.IsHighSurrogate(letter) ? $"{letter}{keyboard.ReadKey(intercept: true).KeyChar}" : $"{letter}");
                    keyboard.Write(line[^1]);
                    break;
            }
        }
    }
}
