namespace Epi.Host.Display;

/// <summary>Text that is already laid out, and safe.</summary>
internal sealed partial record Verbatim(string[] Text, bool IsCode = false) : Figure
{
    /// <summary>Code, and text that is aligned by spaces, must keep their layout.</summary>
    public bool IsAligned => IsCode || Text.Any(Spacing().IsMatch);

    public override IEnumerable<TextLine> Lines(int width) => Text.Select(line => new TextLine(line));

    // Two spaces between sentences are a typist's habit.
    [GeneratedRegex(@"\t|   |(?<![.?!])  ")]
    private static partial Regex Spacing();
}

/// <summary>A value on its way to a front end, which takes it in the form that it can show.</summary>
internal sealed class Shown(object? value)
{
    private List<TextLine>? lines;
    private Func<int, List<TextLine>>? layOut;

    public object? Value => value;

    public string Json() => JsonText.Of(value);

    /// <summary>The value as text. It is laid out once, since that may run the user's own query.</summary>
    public List<TextLine> Lines(int width) => lines ??= layOut?.Invoke(width) ?? ValueLines.Of(value, width);

    /// <summary>The same value, with the blocks of each result in it changed when it is laid out.</summary>
    public Shown Through(Func<Block[], Block[]> change) =>
        new(value) { layOut = width => [.. Runs(Lines(width)).SelectMany(run => Changed(run, change, width))] };

    /// <summary>The blocks of each result in the value, pictures among them, and any other text as it is.</summary>
    public List<Block[]> Blocks()
    {
        var results = new List<Block[]>();
        foreach (var run in Runs(Lines(TextLayout.UsualWidth)))
        {
            var text = run.ConvertAll(line => line.Text);
            if (run[0].From is { } from)
                results.Add(from);
            else if (!text.All(string.IsNullOrWhiteSpace))
                results.Add([
                    new Verbatim([.. text.SkipWhile(line => line == "").Reverse().SkipWhile(line => line == "").Reverse()]),
                ]);
        }

        return results;
    }

    // The lines of each result, and those between results.
    private static IEnumerable<List<TextLine>> Runs(List<TextLine> all)
    {
        for (var start = 0; start < all.Count; )
        {
            var from = all[start].From;
            var end = all.FindIndex(start, line => line.From != from) is >= 0 and var next ? next : all.Count;
            yield return all[start..end];
            start = end;
        }
    }

    private static List<TextLine> Changed(List<TextLine> run, Func<Block[], Block[]> change, int width) =>
        run[0].From is { } from && change(from) is var blocks && !blocks.SequenceEqual(from, ReferenceEqualityComparer.Instance)
            ? ValueLines.Drawn(blocks, width)
            : run;
}
