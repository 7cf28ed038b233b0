namespace Epi.Host.Saving;

/// <summary>Blocks as GitHub's Markdown, with every character that could be markup escaped.</summary>
internal static partial class Markdown
{
    public static string Of(IEnumerable<Block> blocks)
    {
        var (parts, level) = (new List<string>(), 0);
        foreach (var block in blocks.In(Medium.Screen))
        {
            level = (block as Section)?.Level ?? level;
            parts.Add(Of(block, level));
        }

        return string.Join("\n\n", parts) + "\n";
    }

    // A result's heading is one level below the section that it is in.
    private static string Of(Block block, int level) =>
        block switch
        {
            Section section => $"{new string('#', level + 1)} {Start(section.Text)}",
            Heading heading => $"{new string('#', level + 2)} {Start(heading.Text)}",
            Verbatim { IsAligned: false } text => string.Join("\n\n", text.Text.Where(line => line != "").Select(Start)),
            Paragraph paragraph => Start(paragraph.Text),
            Note note => Start(note.Whole),
            Grid grid => string.Join(
                '\n',
                [
                    Row(grid.Columns.Select(column => Text(column.Name))),
                    Row(grid.Columns.Select(column => column.Numeric ? "--:" : "---")),
                    .. grid.Rows.Select(row => Row(row.Select(cell => Indented(Text(cell.Text))))),
                ]
            ),

            // Indented code has no closing mark that a label could imitate.
            _ => string.Join('\n', TextLayout.Lines([block], TextLayout.UsualWidth).Select(line => $"    {line.Text}".TrimEnd())),
        };

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Text(string text) => Markup().Replace(Cells.Safe(text), @"\$0");

    // A category is set in under its variable, and Markdown drops plain spaces.
    private static string Indented(string text) => text is [' ', ' ', .. var rest] ? $"&emsp;{rest}" : text;

    private static string Start(string text) => ListMark().Replace(Text(text.Trim()), @"$1\$2");

    [GeneratedRegex(@"[\\`*_\[\]<>|#~&$]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[-+=])")]
    private static partial Regex ListMark();
}
