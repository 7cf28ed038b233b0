using System.Net;
using System.Text.Json.Nodes;
using Epi.Host.Drawing;
using Epi.Host.Saving;

namespace Epi.Script.Jupyter;

/// <summary>A notebook as a front end: values go out as text with HTML or SVG, and messages as the error stream.</summary>
internal sealed class Notebook : FrontEnd, IDisposable
{
    // The notebook has its own fonts and colors, light or dark, so this sets little.
    private const string Style =
        "<style>.epi h2:not(.section){font-size:1.1em;margin:.8em 0 .3em}.epi p{margin:.3em 0}"
        + ".epi .remark{opacity:.75;font-size:.9em}.epi .warning,.epi .problem{border-left:4px solid #e69f00;padding-left:.7em}"
        + ".epi .problem{border-color:#d55e00}.epi .table table{margin:.5em 0;table-layout:auto}"
        + ".epi .table th,.epi .table td{text-align:left;white-space:pre-wrap}.epi .table .number{text-align:right}.epi .table .group{text-align:center}"
        + ".epi .equation{display:flex;gap:.3em;margin-left:1.4em}.epi svg{max-width:100%;height:auto}</style>";

    // What a loop prints goes out in a few large messages, and not in one for each line.
    private const int GatherMilliseconds = 100;

    private readonly Channel output;
    private readonly Timer timer;
    private readonly StringBuilder gathered = new();
    private string stream = "stdout";

    public Notebook(Channel output) =>
        (this.output, timer) = (output, new(_ => Flush(), null, GatherMilliseconds, GatherMilliseconds));

    /// <summary>The request that output belongs to: the last one that ran code.</summary>
    public Message? Cause { get; set; }

    /// <summary>The cell's number while its final value is shown, which makes that its result.</summary>
    public int? ResultOf { get; set; }

    /// <summary>The forms of a value, by their media types.</summary>
    public static JsonObject Forms(Shown shown)
    {
        var forms = new JsonObject { ["text/plain"] = Joined(shown.Lines(TextLayout.UsualWidth)) };
        var results = shown.Blocks();
        if (results is [[Graphic graphic]])
        {
            // As HTML too, since nbconvert 6 strips every shape from a bare SVG.
            var svg = Svg.Of(graphic, $"epi-{Guid.NewGuid():N}");
            var (source, title) = (Convert.ToBase64String(Encoding.UTF8.GetBytes(svg)), WebUtility.HtmlEncode(graphic.Title));
            forms["image/svg+xml"] = svg;
            forms["text/html"] = $"<img src=\"data:image/svg+xml;base64,{source}\" alt=\"{title}\">";
        }
        else if (results.Exists(blocks => blocks is not [Verbatim]))
        {
            forms["text/html"] = $"<div class=\"epi\">{Style}{string.Concat(results.Select(Html.Fragment))}</div>";
        }

        return forms;
    }

    public static string Joined(IEnumerable<TextLine> lines) => string.Join('\n', lines.Select(line => line.Text));

    /// <summary>A writer for the console's "stdout" or "stderr".</summary>
    public TextWriter Writer(string name) => new ConsoleWriter(text => Print(name, text));

    /// <summary>Sends a message after all that was printed before it, unless the code was to run silently.</summary>
    public void Publish(string type, JsonObject content)
    {
        lock (gathered)
        {
            Flush();
            Send(type, content);
        }
    }

    public void Flush()
    {
        lock (gathered)
        {
            if (gathered.Length > 0)
                Send("stream", new() { ["name"] = stream, ["text"] = gathered.ToString() });
            gathered.Clear();
        }
    }

    public override void Write(IEnumerable<TextLine> lines) => Print("stdout", Joined(lines) + "\n");

    public void Dispose() => timer.Dispose();

    protected override void Present(Shown shown)
    {
        // A query that is shown may itself show things, and those are not the result.
        var number = ResultOf;
        ResultOf = null;
        var content = new JsonObject { ["data"] = Forms(shown), ["metadata"] = new JsonObject() };
        if (number is not null)
            content["execution_count"] = number;
        Publish(number is null ? "display_data" : "execute_result", content);
    }

    protected override void Tell(string message, Emphasis emphasis) =>
        Print("stderr", string.Concat(message.ReplaceLineEndings("\n").Split('\n').Select(line => Cells.Safe(line) + "\n")));

    private void Send(string type, JsonObject content)
    {
        if (Cause?.Flag("silent", false) != true)
            output.Publish(type, content, Cause);
    }

    private void Print(string name, string text)
    {
        lock (gathered)
        {
            if (name != stream)
                Flush();
            stream = name;
            gathered.Append(text);
        }
    }

    private sealed class ConsoleWriter(Action<string> print) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => print(value.ToString());

        public override void Write(char[] buffer, int index, int count) => print(new(buffer, index, count));

        public override void Write(string? value) => print(value ?? "");
    }
}
