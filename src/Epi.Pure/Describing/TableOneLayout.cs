namespace Epi;

/// <summary>Sets a Table 1 as a journal would. Two groups fit in 80 columns.</summary>
internal sealed class TableOneLayout(TableOne table)
{
    // Wider than this, three columns of "median (IQR)" leave no room for the names.
    private const int WidestCell = 17;

    private bool IsGrouped => table.Context.Exposure is not null;

    private bool Compares => table.Groups.Count == 2;

    public IEnumerable<Block> Blocks()
    {
        var groups = table.Groups.Select(group => new GridColumn($"n = {group.Total}", Group: IsGrouped ? group.Name : ""));
        GridColumn[] total = IsGrouped ? [new($"n = {table.Groups.Sum(group => group.Total)}", Group: "Total")] : [];
        GridColumn[] difference = Compares ? [new("SMD")] : [];
        yield return new Heading(table.Title);
        Grid Set(bool isNarrow) =>
            new(
                [GridColumn.Words(), .. groups, .. total, .. difference],
                [.. table.Rows.SelectMany((row, i) => Lines(row, i, isNarrow))]
            );
        yield return new View(medium => medium == Medium.File ? Figures() : Set(medium == Medium.Narrow));
        yield return new Remark(
            (table.IsWeighted ? "Counts are of rows, and all other figures are weighted. " : "")
                + (
                    table.Rows.Count(row => row.Overall.Counted is null) switch
                    {
                        0 => "Percentages are of those with a value.",
                        var numbers when numbers == table.Rows.Count => "IQR gives the two quartiles.",
                        _ => "Percentages are of those with a value, and IQR gives the two quartiles.",
                    }
                )
                + (Compares ? $" SMD is the standardized difference, {table.Groups[1].Name} less {table.Groups[0].Name}." : "")
        );
    }

    private static string Fixed(double x, int decimals)
    {
        if (double.IsNaN(x))
            return Cell.Blank.Text;
        if (decimals > 6 || Math.Abs(x) >= 1e12)
            return Digits.Of(x);
        return (Math.Round(x, decimals, MidpointRounding.AwayFromZero) + 0.0).ToString(
            $"F{decimals}",
            CultureInfo.InvariantCulture
        );
    }

    // Enough to show two digits of the standard deviation, and one decimal of any under 100.
    private static int DecimalsOf(TableOneCell overall)
    {
        var size = overall.Variance > 0 ? Math.Sqrt(overall.Variance) : Math.Abs(overall.Center);
        return size is > 0 and < 100 ? Math.Max(1, 1 - (int)Math.Floor(Math.Log10(size))) : 0;
    }

    private static Cell Counted(TableOneCell cell) =>
        $"{Digits.Count(cell.Counted ?? 0)}{(double.IsNaN(cell.Center) ? "" : $" ({Digits.Percent(cell.Center)})")}";

    private IEnumerable<Cell[]> Lines(TableOneRow row, int index, bool isNarrow)
    {
        TableOneCell[] cells = IsGrouped ? [.. row.Cells, row.Overall] : [.. row.Cells];
        Cell[] Line(string name, Func<TableOneCell, Cell> show, bool compared = false)
        {
            Cell difference =
                compared && row.Difference is { Value: var d }
                    ? new Cell(double.IsFinite(d) ? Fixed(d, 2) : Digits.Of(d), d)
                    : "";
            return [name, .. cells.Select(show), .. Compares ? [difference] : Array.Empty<Cell>()];
        }
        bool IsSameVariable(int other) =>
            table.Rows.ElementAtOrDefault(other) is { CategoryName: not null } next && next.Variable == row.Variable;

        if (row.Overall.Counted is null)
        {
            var decimals = DecimalsOf(row.Overall);
            string Middle(TableOneCell cell) => Fixed(cell.Quartiles?.Second ?? double.NaN, decimals);
            string Quartiles(TableOneCell cell) =>
                cell.Quartiles is var (first, _, third) ? $"({Fixed(first, decimals)}, {Fixed(third, decimals)})" : "";
            yield return Line(row.Variable, _ => "");
            yield return Line(
                "  mean (SD)",
                cell => $"{Fixed(cell.Center, decimals)} ({Fixed(Math.Sqrt(cell.Variance), decimals)})",
                compared: true
            );
            if (!isNarrow || cells.All(cell => $"{Middle(cell)} {Quartiles(cell)}".Length <= WidestCell))
            {
                yield return Line("  median (IQR)", cell => $"{Middle(cell)} {Quartiles(cell)}".TrimEnd());
            }
            else
            {
                yield return Line("  median", cell => Middle(cell));
                yield return Line("  (IQR)", cell => Quartiles(cell));
            }
        }
        else
        {
            if (row.CategoryName is not null && !IsSameVariable(index - 1))
                yield return Line(row.Variable, _ => "");
            yield return Line(row.CategoryName is null ? row.Variable : $"  {row.CategoryName}", Counted, compared: true);
        }
        if (row.Missing > 0 && (row.CategoryName is null || !IsSameVariable(index + 1)))
            yield return Line("  missing", cell => Digits.Count(cell.Missing));
    }

    // One line for each row in each group, with a column for each figure.
    private Grid Figures()
    {
        static Cell Figure(Option<double> figure) => figure.Match(Cell.Of, () => Cell.Blank);
        Cell[] Line(TableOneRow row, Cell group, TableOneCell cell, bool compared) =>
            [
                row.Variable,
                row.CategoryName ?? "",
                group,
                cell.Counted ?? Cell.Blank,
                .. new[] { cell.Share, cell.Mean, cell.Sd, cell.Median, cell.Q1, cell.Q3 }.Select(Figure),
                cell.Missing,
                compared ? Figure(row.StandardizedDifference) : Cell.Blank,
            ];
        IEnumerable<Cell[]> Each(TableOneRow row) =>
            row
                .Cells.Select((cell, i) => Line(row, Cell.Of(table.Groups[i].Name, table.KeysOf(i)), cell, compared: i == 1))
                .Concat(IsGrouped ? [Line(row, "Total", row.Overall, false)] : []);
        string[] figures = ["Count", "Share", "Mean", "SD", "Median", "Q1", "Q3", "Missing", "SMD"];
        return new(
            [
                GridColumn.Words("Variable"),
                GridColumn.Words("Category"),
                GridColumn.Words("Group"),
                .. figures.Select(name => new GridColumn(name)),
            ],
            [.. table.Rows.SelectMany(Each)]
        );
    }
}
