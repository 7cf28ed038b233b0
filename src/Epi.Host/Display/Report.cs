namespace Epi.Host.Display;

/// <summary><c>--report</c>: all that a script showed or wrote to the console, in order.</summary>
internal sealed class Report
{
    private readonly List<Block[]> results = [];
    private readonly StringBuilder written = new();

    public void Add(IEnumerable<Block[]> shown)
    {
        Block[][] all = [.. shown];
        lock (written)
        {
            if (written.Length > 0)
                results.AddRange(new Shown(written.ToString().Trim('\r', '\n')).Blocks());
            written.Clear();
            results.AddRange(all);
        }
    }

    /// <summary>A writer that passes everything on, and keeps it for the report too.</summary>
    public TextWriter Watching(TextWriter console) => new Watcher(console, written);

    /// <summary>All that it holds, with whatever was written last.</summary>
    public List<Block[]> Finish()
    {
        Add([]);
        lock (written)
            return [.. results];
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
