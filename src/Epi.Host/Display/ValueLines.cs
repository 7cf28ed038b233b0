namespace Epi.Host.Display;

/// <summary>
/// Any value as lines of text. Epi's results bring their own description; this adds numbers, text, lists and objects.
/// </summary>
internal static class ValueLines
{
    private const int MostItems = 100;
    private const int Deepest = 6;

    public static List<TextLine> Of(object? value, int width) =>
        Calculation.Named(Values.Inside(value)) is { } formula ? Drawn(formula, width) : Bare(value, width);

    /// <summary>The same, with a formula's result as its number alone, as it is inside a list.</summary>
    public static List<TextLine> Bare(object? value, int width) => Of(value, width, 0);

    public static bool IsAnonymous(object value) => value.GetType().Name.Contains("AnonymousType", StringComparison.Ordinal);

    private static List<TextLine> Of(object? wrapped, int width, int depth) =>
        Values.Unwrap(wrapped) switch
        {
            null => [new(wrapped is null ? "null" : "None")],
            Failure failure => Drawn([.. failure.Problems.SelectMany(problem => problem.Blocks)], width),
            Printable result => Drawn(result.Described(), width),
            string text =>
            [
                .. text.ReplaceLineEndings("\n")
                    .Split('\n')
                    .Select(line => new TextLine(string.Join('\t', line.Split('\t').Select(Cells.Safe)))),
            ],
            double number => [new(Digits.Short(number))],
            bool truth => [new(truth ? "true" : "false")],
            _ when depth == Deepest => [new("…")],
            ITuple tuple => Joined(
                "(",
                ")",
                Enumerable.Range(0, tuple.Length).Select(i => Of(tuple[i], width, depth + 1)),
                width
            ),
            IEnumerable items => Joined(
                "[",
                "]",
                items
                    .Cast<object?>()
                    .Take(MostItems + 1)
                    .Select(
                        (item, i) =>
                            i < MostItems
                                ? Of(item, width, depth + 1)
                                : [new(items is ICollection all ? $"… {all.Count - i} more" : "…")]
                    ),
                width
            ),
            var value when IsPlainObject(value) => Joined(
                "{ ",
                " }",
                Values.Members(value).Select(member => Named(member.Name, Of(member.Value, width, depth + 1), width)),
                width
            ),
            var value => Of(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", width, depth),
        };

    private static List<TextLine> Drawn(Block[] blocks, int width) =>
        TextLayout.Lines(blocks, width).ConvertAll(line => line with { From = blocks });

    // An anonymous object, or one that would print only the name of its type.
    private static bool IsPlainObject(object value) => IsAnonymous(value) || value.ToString() == value.GetType().ToString();

    private static List<TextLine> Named(string name, List<TextLine> value, int width) =>
        value is [var only] && Cells.Width($"{name} = {only.Text}") <= width
            ? [new($"{name} = {only.Text}", only.Emphasis)]
            : [new($"{name} ="), .. value];

    // Short items share lines between brackets; results stand one under another.
    private static List<TextLine> Joined(string open, string close, IEnumerable<List<TextLine>> parts, int width)
    {
        var items = parts.ToList();
        if (items.Exists(item => item.Count > 1))
            return [.. items.SelectMany((item, i) => i == 0 ? item : item.Prepend(new TextLine("")))];
        if (items.Exists(item => item[0].Emphasis != Emphasis.None || item[0].Text.StartsWith('[')))
            return items.ConvertAll(item => item[0]);
        return Cells
            .Wrap(open + string.Join(", ", items.Select(item => item[0].Text)) + close, width)
            .ConvertAll(line => new TextLine(line));
    }
}
