using System.Text;
using LanguageExt;

namespace Epi.Script.Saving;

/// <summary>Text that is already laid out, and safe.</summary>
internal sealed record Verbatim(string[] Text, bool IsCode = false) : Figure
{
    public override IEnumerable<TextLine> Lines(int width) => Text.Select(line => new TextLine(line));
}

/// <summary><c>--report</c>: all that a script showed or wrote to the console, in order.</summary>
internal sealed class Report
{
    private readonly List<Block[]> results = [];
    private readonly StringBuilder written = new();

    /// <summary>Each result's own blocks, from the lines that were drawn from them, and other lines as they are.</summary>
    public static IEnumerable<Block[]> Results(List<TextLine> lines) =>
        lines
            .Select((line, i) => (line.From, i))
            .Where(each => each.i == 0 || lines[each.i - 1].From != each.From)
            .Select(run =>
                run.From ?? [new Verbatim([.. lines.Skip(run.i).TakeWhile(line => line.From is null).Select(line => line.Text)])]
            )
            .Where(blocks => blocks is not [Verbatim { Text: var text }] || !text.All(string.IsNullOrWhiteSpace));

    public void Add(IEnumerable<Block[]> shown)
    {
        Block[][] all = [.. shown];
        lock (written)
        {
            if (written.Length > 0)
                results.AddRange(Results(Display.ValueLines.Of(written.ToString().Trim('\r', '\n'), TextLayout.UsualWidth)));
            written.Clear();
            results.AddRange(all);
        }
    }

    /// <summary>A writer that passes everything on, and keeps it for the report too.</summary>
    public TextWriter Watching(TextWriter console) => new Watcher(console, written);

    public Validation<Problem, string> Write(string path, string title, Inputs inputs, string? error)
    {
        Add([]);
        Block[][] stopped = error is null
            ? []
            :
            [
                [new Note(NoteKind.Problem, $"The script stopped early, so this report is not complete. {error}", "stopped")],
            ];
        lock (written)
            return OutputFile.Write(path, Html.Page(title, [.. stopped, .. results], [Saver.Credit, inputs.Table]));
    }

    private sealed class Watcher(TextWriter console, StringBuilder kept) : TextWriter
    {
        public override Encoding Encoding => console.Encoding;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void Write(string? value)
        {
            console.Write(value);
            lock (kept)
                kept.Append(value);
        }

        public override void Flush() => console.Flush();
    }
}
