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

    public object? Value => value;

    public string Json() => JsonText.Of(value);

    /// <summary>The value as text. It is laid out once, since that may run the user's own query.</summary>
    public List<TextLine> Lines(int width) => lines ??= ValueLines.Of(value, width);

    /// <summary>The blocks of each result in the value, pictures among them, and any other text as it is.</summary>
    public List<Block[]> Blocks()
    {
        var all = Lines(TextLayout.UsualWidth);
        var results = new List<Block[]>();
        for (var start = 0; start < all.Count; )
        {
            var from = all[start].From;
            string[] text = [.. all.Skip(start).TakeWhile(line => line.From == from).Select(line => line.Text)];
            if (from is not null)
                results.Add(from);
            else if (!text.All(string.IsNullOrWhiteSpace))
                results.Add([
                    new Verbatim([.. text.SkipWhile(line => line == "").Reverse().SkipWhile(line => line == "").Reverse()]),
                ]);
            start += text.Length;
        }

        return results;
    }
}
