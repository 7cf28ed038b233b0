namespace Epi.Host.Saving;

/// <summary>
/// Sets results out as one table, which is all that a CSV file can hold. Tables are stacked with columns of one name
/// under one another, and whatever is said of a table is put beside its first row.
/// </summary>
internal sealed class Sheet
{
    private static readonly GridColumn Source = GridColumn.Words("Table"),
        Notes = GridColumn.Words("Notes");

    private readonly List<GridColumn> columns = [];
    private readonly List<Dictionary<int, Cell>> rows = [];

    /// <summary>The items of a list or tuple, the entries of a dictionary, or else the one value.</summary>
    public static object?[] Items(object? value) =>
        value switch
        {
            Printable or string => [value],
            IDictionary map => [.. map.Keys.Cast<object>().Select(key => new { Name = key, Value = map[key] })],
            IEnumerable items => [.. items.Cast<object?>().Select(Values.Unwrap)],
            ITuple tuple => [.. Enumerable.Range(0, tuple.Length).Select(i => Values.Unwrap(tuple[i]))],
            _ => [value],
        };

    public static Grid OfBlocks(Block[] blocks)
    {
        var sheet = new Sheet();
        sheet.Add(blocks);
        return sheet.Whole();
    }

    public static Grid Of(object?[] items)
    {
        var sheet = new Sheet();
        foreach (var item in items)
        {
            if (item is Printable result)
                sheet.Add(result.Described());
            else if (item is Failure failure)
                sheet.Add([.. failure.Problems.Select(problem => problem.Note)]);
            else
                sheet.Add(Fields(item).SelectMany(field => Cells(field.Name, Values.Unwrap(field.Value))));
        }

        return sheet.Whole();
    }

    /// <summary>The same table with a column for each of a cell's two numbers, and for each variable in a group's name.</summary>
    public static Grid Flat(Grid grid)
    {
        IEnumerable<(GridColumn Column, Func<Cell[], Cell> Of)> Split(GridColumn column, int i)
        {
            if (grid.Rows.Any(row => row[i].Second is not null))
                return
                [
                    (new($"{column.Name} {column.Pair.First}".Trim()), row =>
                        row[i] is { First: { } first, Second: not null } ? Cell.Of(first) : row[i]
                    ),
                    (new($"{column.Name} {column.Pair.Second}".Trim()), row =>
                        row[i].Second is { } second ? Cell.Of(second) : ""
                    ),
                ];
            var keys = grid.Rows.SelectMany(row => row[i].Keys ?? []).Select(key => key.Name).Distinct();
            return
            [
                (column, row => row[i]),
                .. keys.Select(
                    (GridColumn, Func<Cell[], Cell>) (name) =>
                        (GridColumn.Words(ColumnNames.Apart(name, grid.Columns.Select(other => other.Name))), row =>
                            row[i].Keys?.FirstOrDefault(key => key.Name == name)?.Value ?? ""
                        )
                ),
            ];
        }

        var flat = grid.Columns.SelectMany(Split).ToArray();
        return new(
            [.. flat.Select(each => each.Column)],
            [.. grid.Rows.Select(row => Array.ConvertAll(flat, each => each.Of(row)))]
        );
    }

    public static string TextOf(Block block) =>
        (block as Section)?.Text ?? string.Join(' ', TextLayout.Lines([block], 10_000).Select(line => line.Text));

    // The name of each row's table, and then the notes, come last.
    private Grid Whole()
    {
        var order = Enumerable.Range(0, columns.Count).OrderBy(i => (columns[i] == Notes, columns[i] == Source)).ToArray();
        return new(
            [.. order.Select(i => columns[i])],
            [.. rows.Select(row => Array.ConvertAll(order, i => row.GetValueOrDefault(i, "")))]
        );
    }

    private static IEnumerable<(string Name, object? Value)> Fields(object? item) =>
        item switch
        {
            null or string or IFormattable or bool or TimeAmount or RateAmount => [("Value", item)],
            ITuple or IEnumerable => Items(item).Select((value, i) => ($"Item {i + 1}", value)),
            _ => Values.Members(item),
        };

    // A field that holds an estimate or a test takes that result's own columns.
    private static IEnumerable<(GridColumn, Cell)> Cells(string name, object? value) =>
        value switch
        {
            null => [(new(name), "")],
            Failure failure => failure.Problems.Select(problem => (Notes, new Cell($"{name}: {problem.Note.Whole}"))),
            Printable result
                when result.Blocks().In(Medium.File) is [Grid { IsStatement: true, Rows: [var row] } data, .. var rest] =>
            [
                .. data.Columns.Zip(row, (column, cell) => (column with { Group = name == "Value" ? "" : name }, cell)).Skip(1),
                .. rest.OfType<Note>()
                    .Where(note => note.Kind != NoteKind.Remark)
                    .Select(note => (Notes, new Cell($"{name}: {note.Whole}"))),
            ],
            double number => [(new(name), Cell.Short(number))],
            float or decimal => [(new(name), Cell.Short(AsWritten(value)))],
            long or int or short or byte => [(new(name), Convert.ToInt64(value, CultureInfo.InvariantCulture))],
            DateTime time => [(GridColumn.Words(name), Cell.Of(time, "s"))],
            DateOnly date => [(GridColumn.Words(name), Cell.Of(date.ToDateTime(default), "yyyy-MM-dd"))],
            string text => [(GridColumn.Words(name), text)],
            _ => [(GridColumn.Words(name), string.Join(' ', ValueLines.Of(value, 1000).Select(line => line.Text)))],
        };

    // By way of its text, so that the float 5.7 is not 5.699999809.
    private static double AsWritten(object number) =>
        double.Parse(Convert.ToString(number, CultureInfo.InvariantCulture)!, CultureInfo.InvariantCulture);

    private void Add(Block[] given)
    {
        var blocks = given.In(Medium.File);
        var (title, name) = ("", "");
        var (start, latest) = (rows.Count, rows.Count);
        var said = new List<(int Row, string Text)>();
        var grids = Array.ConvertAll(blocks, TableOf);
        var several = grids.OfType<Grid>().Select(grid => grid.Columns[0].Title).Distinct().Count() > 1;
        foreach (var (block, grid) in blocks.Zip(grids))
        {
            if (block is Heading heading)
                name = title = heading.Text;
            else if (grid is null)
                said.Add((latest, TextOf(block)));
            if (grid is null)
                continue;

            // The first columns all become one, so the title of each goes to the name of its table.
            var own = grid.Columns[0].Title;
            var adds = several && !grid.Columns[0].NamesMeasures && !title.Contains(own, StringComparison.OrdinalIgnoreCase);
            if (block is Grid { IsStatement: false } && grid.Rows.Count > 0)
            {
                latest = rows.Count;
                name = title;
                if (adds)
                    name = title == "" ? own : $"{title}: {own}";
            }

            (GridColumn, Cell)[] source = name == "" ? [] : [(Source, name)];
            foreach (var row in grid.Rows)
                Add([
                    (GridColumn.Words(several || own == "" ? "Name" : own), row[0]),
                    .. grid.Columns.Zip(row).Skip(1),
                    .. source,
                ]);
        }

        if (rows.Count == start)
            rows.Add([]);
        foreach (var (row, text) in said)
            Put(rows[row], Notes, text);
    }

    private static Grid? TableOf(Block block) =>
        block switch
        {
            Worked step => new(
                [GridColumn.Words("Step"), GridColumn.Words("Working")],
                new Cell[][] { [step.Title, string.Join("; ", step.Lines.Select(sides => string.Join(" = ", sides)))] }
            ),
            Drawing.Graphic graphic => graphic.Data(),
            _ => block as Grid,
        };

    private void Add(IEnumerable<(GridColumn Column, Cell Cell)> cells)
    {
        rows.Add([]);
        foreach (var (column, cell) in cells)
            Put(rows[^1], column, cell);
    }

    // Two columns of one table may have the same name, and then each keeps a place of its own.
    private void Put(Dictionary<int, Cell> row, GridColumn column, Cell cell)
    {
        var at = Enumerable
            .Range(0, columns.Count)
            .FirstOrDefault(i => columns[i].Name == column.Name && (column == Notes || !row.ContainsKey(i)), columns.Count);
        if (at == columns.Count)
            columns.Add(column);
        row[at] = row.TryGetValue(at, out var before) ? $"{before.Text} {cell.Text}" : cell;
    }
}
