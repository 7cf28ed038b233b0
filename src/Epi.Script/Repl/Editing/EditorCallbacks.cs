using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace Epi.Script.Repl.Editing;

/// <summary>
/// The editor's questions, answered. Until the compiler is warm only Tab waits for it, so that typing never lags.
/// </summary>
internal sealed class EditorCallbacks(Session session, Keyboard keyboard, bool color) : PromptCallbacks
{
    private const string Rehearsal = "Cohort(19, 154, 15, 214).";

    private static readonly ConsoleKeyInfo NewLine = new('\n', ConsoleKey.Enter, shift: true, alt: false, control: false);
    private static readonly ConsoleKeyInfo OpenList = new('\0', ConsoleKey.Spacebar, shift: false, alt: false, control: true);
    private static readonly ConsoleKeyInfo Paste = new('\0', ConsoleKey.Insert, shift: true, alt: false, control: false);

    private volatile bool isWarm;
    private bool isListOpen;

    public string? Offered { get; set; }

    /// <summary>Goes once through all that a first submission needs, in a session of its own, behind the prompt.</summary>
    public void Warm()
    {
        var scratch = new Session(Store.None);
        Highlighter.Spans(Rehearsal);
        Completions.At(scratch.Probe, Rehearsal, Rehearsal.Length);
        CallHelp.At(scratch, Rehearsal, Rehearsal.IndexOf(','));
        isWarm = true;
        if (scratch.Run(new(Rehearsal + "Analyze()")) is Outcome.Finished finished)
            ValueLines.Of(finished.Value, TextLayout.UsualWidth);
        Completions.At(scratch.Probe, "C", 1);
    }

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [
            (new(ConsoleModifiers.Control, ConsoleKey.D), (text, _, _) =>
                Task.FromResult(text == "" ? new KeyPressCallbackResult("", null) : null)
            ),
        ];

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(
        string text,
        CancellationToken cancellationToken
    ) => Task.FromResult<IReadOnlyCollection<FormatSpan>>(color && text != "" ? Highlighter.Spans(text) : []);

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    )
    {
        // A dot closes the list for the word before it, and the editor opens no other on the same key.
        if (keyPress.ConsoleKeyInfo.KeyChar == '.' && isListOpen)
            keyboard.PressIfIdle(OpenList);
        bool IsIndenting() => text != "" && text[..caret].Split('\n')[^1].Trim() == "";
        var offer = text == "" ? Offered : null;
        var meant = keyPress.ConsoleKeyInfo switch
        {
            { Key: ConsoleKey.Enter, Modifiers: 0 } when !IsReady(text, caret) => new(NewLine),
            { Key: ConsoleKey.Tab, Modifiers: 0 } when !isListOpen && !IsIndenting() => new(OpenList),
            { Key: ConsoleKey.UpArrow, Modifiers: 0 } when !isListOpen && offer is not null => new(Paste, offer),
            _ => keyPress,
        };
        return Task.FromResult(meant);
    }

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text,
        int caret,
        CancellationToken cancellationToken
    )
    {
        var word = Completions.WordAt(text, caret);
        return Task.FromResult(new TextSpan(word.Start, word.Length));
    }

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text,
        int caret,
        KeyPress keyPress,
        CancellationToken cancellationToken
    )
    {
        if (!isWarm || caret == 0)
            return Task.FromResult(false);
        var last = text[caret - 1];
        var startsWord = keyPress.ConsoleKeyInfo.KeyChar == last && (last is '.' or '#' || char.IsLetter(last));
        return Task.FromResult(keyPress.PastedText is null ? startsWord : last == '.');
    }

    protected override Task CompletionWindowOpenedAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(isListOpen = true);

    protected override Task CompletionWindowClosedAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(isListOpen = false);

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text,
        int caret,
        TextSpan spanToBeReplaced,
        CancellationToken cancellationToken
    )
    {
        var typed = text.Substring(spanToBeReplaced.Start, spanToBeReplaced.Length);
        var words = Safely(() => Completions.At(session.Probe, text, caret), []);
        var anyFits = words.Any(word => word.Priority(typed) >= 0);
        return Task.FromResult<IReadOnlyList<CompletionItem>>(anyFits ? [.. words.Select(word => new Item(word))] : []);
    }

    protected override Task<(IReadOnlyList<OverloadItem>, int ArgumentIndex)> GetOverloadsAsync(
        string text,
        int caret,
        CancellationToken cancellationToken
    ) => Task.FromResult(isWarm ? Safely(() => CallHelp.At(session, text, caret), ([], 0)) : ([], 0));

    // The compiler is asked about half-typed code. If it cannot answer, a list is lost, and not the session.
    private static T Safely<T>(Func<T> ask, T nothing)
    {
        try
        {
            return ask();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return nothing;
        }
    }

    // Enter on an empty last line runs even unfinished code, so that a missing bracket is an error and not a trap.
    private bool IsReady(string text, int caret)
    {
        isListOpen = false;
        return Splitter.IsFinished(text)
            || (caret == text.Length && text.Split('\n') is [_, .., var before, var last] && (before + last).Trim() == "");
    }

    private sealed class Item(Completion completion)
        : CompletionItem(completion.Word, getExtendedDescription: _ => Task.FromResult<FormattedString>(completion.Summary()))
    {
        public override int GetCompletionItemPriority(string text, int caret, TextSpan spanToBeReplaced) =>
            completion.Priority(text.Substring(spanToBeReplaced.Start, spanToBeReplaced.Length));
    }
}
