namespace Epi;

internal enum Emphasis
{
    None,
    Strong,
    Faint,
    Warning,
    Problem,
}

internal sealed record TextLine(string Text, Emphasis Emphasis = Emphasis.None)
{
    /// <summary>The result that this line is part of, for a medium that draws it another way.</summary>
    public Block[]? From { get; init; }
}

/// <summary>
/// Sets a result's blocks as lines of text. It is here, and not left to a console library, because <c>ToString()</c>
/// must give the same tables in any program that uses the engine.
/// </summary>
internal static class TextLayout
{
    public const int UsualWidth = 80;

    public static string Plain(IEnumerable<Block> blocks) =>
        string.Join('\n', Lines(blocks, UsualWidth).Select(line => line.Text));

    public static List<TextLine> Lines(IEnumerable<Block> blocks, int width)
    {
        var lines = new List<TextLine>();
        Block? previous = null;
        foreach (var given in blocks)
        {
            var block = given is View view ? Fitted(view, width) : given;
            if (previous is not null && StandApart(previous, block))
                lines.Add(new(""));
            lines.AddRange(
                block switch
                {
                    Section section => Underlined(section, width),
                    Heading heading => Wrapped(heading.Text, width, Emphasis.Strong),
                    Paragraph paragraph => Wrapped(paragraph.Text, width, paragraph.Strong ? Emphasis.Strong : Emphasis.None),
                    Note { Kind: NoteKind.Remark } note => Wrapped(note.Text, width, Emphasis.Faint),
                    Note note => Wrapped(
                        note.Whole,
                        width,
                        note.Kind == NoteKind.Problem ? Emphasis.Problem : Emphasis.Warning,
                        hang: "  "
                    ),
                    Grid grid => GridLayout.Lines(grid, width),
                    Worked worked => Working(worked, width),
                    _ => ((Figure)block).Lines(width),
                }
            );
            previous = block;
        }

        return lines;
    }

    private static Block Fitted(View view, int width)
    {
        var usual = view.Form(Medium.Screen);
        return usual is Grid grid && !GridLayout.Fits(grid, width) ? view.Form(Medium.Narrow) : usual;
    }

    private static bool StandApart(Block above, Block below) =>
        below is Heading or Grid || above is Grid || (above is Worked && below is not Worked);

    private static TextLine[] Underlined(Section section, int width)
    {
        TextLine[] lines = [.. Wrapped(section.Text, width, Emphasis.Strong)];
        return [.. lines, new(new("═─-·"[section.Level], Cells.Widest(lines.Select(line => line.Text))), Emphasis.Faint)];
    }

    private static IEnumerable<TextLine> Working(Worked step, int width)
    {
        var number = $"{step.Number}. ";
        var margin = new string(' ', number.Length);
        IEnumerable<TextLine> Indented(string text, string lead, Emphasis emphasis = Emphasis.None) =>
            Wrapped(text, width - Cells.Width(lead), emphasis)
                .Select((line, i) => line with { Text = (i == 0 ? lead : new string(' ', Cells.Width(lead))) + line.Text });

        // An equation that is too long for one line has its equals signs one under another.
        IEnumerable<TextLine> Equation(string[] sides)
        {
            var (whole, leftWidth) = (string.Join(" = ", sides), Cells.Width(sides[0]));
            if (sides.Length == 1 || Cells.Width(margin + whole) <= width || leftWidth > width / 4)
                return Indented(whole, margin);
            string Lead(int line) => $"{margin}{Cells.Pad(line == 0 ? Cells.Safe(sides[0]) : "", leftWidth, toRight: false)} = ";
            return sides.Skip(1).SelectMany((side, line) => Indented(side, Lead(line)));
        }

        return
        [
            .. Indented(step.Title, number, Emphasis.Strong),
            .. step.Remark is null ? [] : Indented(step.Remark, margin, Emphasis.Faint),
            .. step.Lines.SelectMany(Equation),
        ];
    }

    private static IEnumerable<TextLine> Wrapped(string text, int width, Emphasis emphasis, string hang = "") =>
        Cells
            .Wrap(Cells.Safe(text), width - hang.Length)
            .Select((line, i) => new TextLine(i == 0 ? line : hang + line, emphasis));
}
