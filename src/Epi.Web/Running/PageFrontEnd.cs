using System.Text;
using Epi.Host.Display;
using Epi.Host.Running;
using Epi.Host.Saving;

namespace Epi.Web.Running;

/// <summary>Sends results and messages to the page. It stops after so many, lest an endless loop that prints should freeze it.</summary>
internal sealed class PageFrontEnd : FrontEnd
{
    private const int MostMessages = 1000;
    private const int MostCharacters = 3_000_000;

    private readonly StringBuilder line = new();
    private long messages;
    private long characters;

    public TextWriter Console => field ??= new Writer(this);

    /// <summary>The browser wraps sentences.</summary>
    public override int Width => 10_000;

    private bool IsFull => messages > MostMessages || characters > MostCharacters;

    public Report StartRecord() => Record = new();

    public List<Block[]> EndRecord()
    {
        var shown = Record?.Finish() ?? [];
        Record = null;
        return shown;
    }

    /// <summary>Ends one submission's output. The next may show as much again.</summary>
    public void Flush()
    {
        EndLine();
        (messages, characters) = (0, 0);
    }

    public override void Write(IEnumerable<TextLine> lines)
    {
        EndLine();
        foreach (var each in lines)
            Send(each.Text + "\n", $"prose {Style(each.Emphasis)}");
    }

    /// <summary>Writes lines that were laid out for <see cref="TextLayout.UsualWidth"/>.</summary>
    public void WriteAligned(IEnumerable<TextLine> lines)
    {
        foreach (var each in lines)
            Tell(each.Text, each.Emphasis);
    }

    protected override void Present(Shown shown)
    {
        EndLine();
        foreach (var blocks in IsFull ? [] : shown.Blocks())
            Send(Html.Fitted(blocks, Page.Room()), style: null);
    }

    protected override void Tell(string message, Emphasis emphasis)
    {
        EndLine();
        Send(message + "\n", Style(emphasis));
    }

    private static string Style(Emphasis emphasis) => emphasis.ToString().ToLowerInvariant();

    private void EndLine()
    {
        if (line.Length > 0)
            Send(line.Append('\n').ToString(), "console");
        line.Clear();
    }

    // With no style, the text is HTML. An error is never held back.
    private void Send(string text, string? style)
    {
        var wasFull = IsFull;
        (messages, characters) = (messages + 1, characters + text.Length);
        if (IsFull && !wasFull)
            Page.Write("There is too much output to show, so the rest is left out. Save can write it to a file.\n", "warning");
        if (IsFull && !(style == "problem" && text.Length < MostCharacters))
            return;
        if (style is null)
            Page.Show(text);
        else
            Page.Write(text, style);
    }

    private sealed class Writer(PageFrontEnd owner) : TextWriter
    {
        private const int LongestLine = 10_000;

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            owner.line.Append(value);
            if (value != '\n' && owner.line.Length < LongestLine)
                return;
            owner.Send(owner.line.ToString(), "console");
            owner.line.Clear();
        }
    }
}
