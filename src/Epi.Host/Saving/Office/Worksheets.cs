using LanguageExt;

namespace Epi.Host.Saving.Office;

/// <summary>Sets results and line lists out as the sheets of a workbook.</summary>
internal static class Worksheets
{
    /// <summary>A sheet for each table or picture, and one more for any single estimates, tests and steps.</summary>
    public static IEnumerable<Worksheet> Of(Block[] blocks)
    {
        var (tables, singles) = (new List<(string Name, Grid Grid, List<string> Said)>(), new List<Block>());
        var (title, within, before) = ("", "", new List<string>());
        foreach (var block in blocks.In(Medium.File).Where(block => block is not Note))
        {
            switch (block)
            {
                case Heading heading:
                    within = title = heading.Text;
                    break;
                case Drawing.Graphic graphic:
                    tables.Add((graphic.Title, graphic.Data(), [graphic.Title, graphic.Caption]));
                    break;
                case Grid { IsStatement: false } grid:
                    // Where one heading has several tables, the first column tells them apart.
                    within = tables.Count > 0 && grid.Columns[0] is { Title: [_, ..] own, NamesMeasures: false } ? own : title;
                    tables.Add((within, grid, [title]));
                    break;
                case Worked or Grid:
                    singles.AddRange([new Heading(within), block]);
                    break;
                default:
                    (tables is [.., var last] ? last.Said : before).Add(Sheet.TextOf(block));
                    break;
            }
        }

        if (singles.Count > 0 || tables.Count == 0)
        {
            var table = Sheet.OfBlocks([.. singles]);
            tables.Add((table.Rows is [[var name, ..]] ? name.Text : "Results", table, []));
        }

        // A warning is about the whole result, so no table is without it.
        var notes = blocks.OfType<Note>().Select(note => note.Whole);
        return tables.Select(table =>
            Of(table.Name, table.Grid, [.. table.Said.Concat(before).Concat(notes).Where(text => text != "")])
        );
    }

    public static Worksheet Of(string name, Grid grid, params string[] notes)
    {
        var flat = Sheet.Flat(grid);
        return new(name, [.. flat.Columns.Select(column => column.Name)], flat.Rows, notes);
    }

    /// <summary>The list's own rows with nothing beneath them, so that it reads back the same.</summary>
    public static Validation<Problem, Worksheet> Of(ListCells list)
    {
        ColumnData[] columns = [.. list.Names.Select((_, position) => list.Selection.Column(position))];
        foreach (var (name, values) in list.Names.Zip(columns, (name, column) => (name, column.Values)))
        {
            if (values.Kind == ColumnKind.Text && values.Present.Any(value => values.Shown(value).Length > Workbook.LongestText))
                return Workbook.TooLarge(
                    $"a text in {Words.Quote(name)} that is longer than the {Workbook.LongestText} letters that a cell holds"
                );
        }

        var readers = Array.ConvertAll(columns, column => CellsOf(column.Values));
        Cell[] Row(int place) => [.. columns.Select((column, i) => readers[i](column.Codes[list.Rows[place]]))];
        return new Worksheet("Data", list.Names, new Computed<Cell[]>(list.Rows.Length, Row), []);
    }

    /// <summary>Whether a column spells one fraction in two ways, such as 1.1 and 1.10, which may be two people.</summary>
    public static bool HasTwins(ColumnValues values) =>
        values is WrittenValues { Kind: ColumnKind.Number }
        && values
            .Present.Where(value => values.Numbers[value] % 1 != 0)
            .GroupBy(value => values.Numbers[value], values.Plain)
            .Any(same => same.Distinct().Skip(1).Any());

    private static Func<int, Cell> CellsOf(ColumnValues values)
    {
        var areCodes =
            values
                is WrittenValues { AsNumbers.HasCodes: true }
                    or WrittenValues { Rules.Exact: true }
                    or WrittenValues { ListsCodes: true }
            || HasTwins(values);
        var dates = values.Kind == ColumnKind.Date ? values.SettledDates : null;
        return value =>
        {
            var text = ListFile.TextOf(values, value);

            // A date of Excel's has no offset from UTC, so one with an offset stays text.
            if (
                dates?[value] is { IsMissing: false, Clock: { HasOffset: false, IsUnreadable: false } } moment
                && moment.Date.Year < 9999
            )
                return new(text) { Date = moment.Date.ToDateTime(default).AddSeconds(moment.Clock.Seconds) };
            var isNumber =
                !areCodes
                && double.IsFinite(values.Numbers[value])
                && (values.Kind == ColumnKind.Number || Literals.Number(values.Numbers[value]) == text);
            return new(text, isNumber ? values.Numbers[value] : null);
        };
    }
}
