namespace Epi;

/// <summary>Sets a table within a width: by wrapping its words, and failing that by continuing its columns below.</summary>
internal static class GridLayout
{
    private const string Gap = "  ";
    private const int NarrowestWords = 14;

    public static bool Fits(Grid grid, int width) =>
        Span(
            Enumerable.Range(0, grid.Columns.Count),
            Widths([.. grid.Columns], [.. grid.Rows.Select(row => Array.ConvertAll(row, cell => Cells.Safe(cell.Text)))], width)
        ) <= width;

    public static List<TextLine> Lines(Grid grid, int width)
    {
        var (hidden, half) = (Math.Max(0, grid.Rows.Count - grid.MostShown), grid.MostShown / 2);
        var rows = Enumerable
            .Range(0, grid.Rows.Count - hidden)
            .Select(i => Array.ConvertAll(grid.Rows[i < half ? i : i + hidden], cell => Cells.Safe(cell.Text)))
            .ToList();
        var columns = grid.Columns.Select(c => c with { Title = Cells.Safe(c.Title), Group = Cells.Safe(c.Group) }).ToArray();
        var widths = Widths(columns, rows, width);
        var lines = new List<TextLine>();
        var next = 1;
        do
        {
            var shown = new List<int> { 0 };
            while (next < columns.Length && (shown.Count == 1 || Span(shown.Append(next), widths) <= width))
                shown.Add(next++);

            // The columns under one title go below together, unless they are all that there is room for.
            bool SplitsGroup(string group) => group != "" && group == columns[next - 1].Group && group != columns[shown[1]].Group;
            while (next < columns.Length && SplitsGroup(columns[next].Group))
                shown.Remove(--next);
            if (lines.Count > 0)
                lines.Add(new(""));

            IEnumerable<TextLine> Row(Func<int, string> cell, Emphasis emphasis) =>
                SideBySide([.. shown.Select(i => (cell(i), widths[i], columns[i].Numeric))], emphasis);

            if (shown.Exists(i => columns[i].Group != ""))
                lines.AddRange(Groups(columns, shown, widths));
            lines.AddRange(Row(i => columns[i].Title, Emphasis.Strong));
            lines.Add(new(new string('─', Span(shown, widths)), Emphasis.Faint));
            foreach (var (at, row) in rows.Index())
            {
                if (hidden > 0 && at == half)
                    lines.Add(new($"… {Words.Counted(hidden, "more row")}, which Save writes too", Emphasis.Faint));
                lines.AddRange(Row(i => row[i], Emphasis.None));
            }
        } while (next < columns.Length);
        return lines;
    }

    private static int Span(IEnumerable<int> shown, int[] widths) => shown.Sum(i => widths[i] + Gap.Length) - Gap.Length;

    private static int[] Widths(GridColumn[] columns, List<string[]> rows, int width)
    {
        var content = columns.Select((_, i) => rows.Count == 0 ? 0 : rows.Max(row => Cells.Width(row[i]))).ToArray();
        var widths = columns.Select((c, i) => Math.Min(width, Math.Max(Math.Max(1, Cells.Width(c.Title)), content[i]))).ToArray();
        var least = columns.Select((c, i) => Math.Max(NarrowestWords, c.Numeric ? Math.Min(content[i], width / 2) : 0)).ToArray();
        var all = Enumerable.Range(0, columns.Length).ToArray();

        // A title over several columns needs room for its longest word.
        foreach (var group in all.Where(i => columns[i].Group != "").GroupBy(i => columns[i].Group))
            widths[group.First()] += Math.Max(
                0,
                Math.Min(width / 3, group.Key.Split(' ').Max(Cells.Width)) - Span(group, widths)
            );

        if (all.Sum(i => Math.Min(widths[i], least[i]) + Gap.Length) - Gap.Length > width)
            return [.. widths.Select(w => Math.Min(w, (width - Gap.Length) / 2))];

        while (Span(all, widths) > width)
            widths[all.Where(i => widths[i] > least[i]).MaxBy(i => widths[i])]--;
        return widths;
    }

    private static IEnumerable<TextLine> Groups(GridColumn[] columns, List<int> shown, int[] widths)
    {
        var runs = GridColumn.Runs(shown.ConvertAll(i => columns[i]));
        var titles = runs.Select(run => (run.Group, Span(shown.GetRange(run.Start, run.Span), widths), ToRight: true));
        return SideBySide([.. titles], Emphasis.Strong);
    }

    private static IEnumerable<TextLine> SideBySide(List<(string Text, int Width, bool ToRight)> cells, Emphasis emphasis)
    {
        var wrapped = cells.ConvertAll(cell => Cells.Wrap(cell.Text, cell.Width));
        return Enumerable
            .Range(0, wrapped.Max(cell => cell.Count))
            .Select(line => new TextLine(
                string.Join(
                        Gap,
                        cells.Select(
                            (cell, i) => Cells.Pad(line < wrapped[i].Count ? wrapped[i][line] : "", cell.Width, cell.ToRight)
                        )
                    )
                    .TrimEnd(),
                emphasis
            ));
    }
}
