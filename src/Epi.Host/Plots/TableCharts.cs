using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Pictures of tables with many rows: rates by age, and counts by two variables.</summary>
internal static class TableCharts
{
    private const int MostBars = 120,
        MostBands = 40,
        LongestBand = 9;

    public static Validation<Problem, Graphic> Of(SpecificTable table)
    {
        var (by, context) = (Captions.Spaced(table.Context.Adjusted ?? "stratum"), table.Context with { Adjusted = null });
        var title = $"{(table.Unit is null ? "Risks" : "Rates")} by {by}";
        var rows = table.Keyed.SkipLast(1).Readable();

        // Names that would not fit side by side go one under another.
        var areCrowded = rows.Length > MostBands || Cells.Widest(table.Names) > LongestBand;
        if (areCrowded || rows.All(row => row.Result.IsFail))
            return Forest.Of(title, context, rows);
        var placed = rows.Select((row, i) => (Estimate: row.Estimate!, At: (double)i))
            .Where(item => item.Estimate is not null)
            .ToArray();
        var y = Intervals.AxisFor([.. placed.Select(item => item.Estimate)], 0);
        return new Chart(
            title,
            Captions.Of(context, $"Estimates with 95% {placed[0].Estimate.Method.Name()} confidence intervals."),
            new(Words.Capital(by), -0.5, rows.Length - 0.5, [.. rows.Select((row, i) => new Tick(i, row.Name))]),
            y,
            [.. Intervals.Marks(placed, y, upright: true, Shape.Square)]
        )
        {
            Data = () => PlotData.Of(RowColumn.Name(table.StrataTitle), Array.FindAll(rows, row => row.Estimate is not null)),
        };
    }

    public static Validation<Problem, Graphic> Of(FrequencyTable table)
    {
        var rows = table.Rows;
        if (rows.Count == 0)
            return Problems.EmptyGroup("No row has a value to draw.");
        if (rows.Count > MostBars)
            return TooMany(rows.Count);
        return new Chart(
            $"Distribution of {Captions.Spaced(table.Context.Outcome ?? "values")}",
            Captions.Of(
                table.Context with
                {
                    Outcome = null,
                },
                $"{(table.IsWeighted ? "Weighted shares" : "Shares")} of the {Words.Counted(table.Total, "row")} with a value."
            ),
            Axis.Linear("Share", [0, .. rows.Select(row => row.Share)], percent: true),
            Axis.Rows(rows.Select(row => (row.Name, $"{row.Count} ({Digits.Percent(row.Share)})"))),
            [new Mark.Bars([.. rows.Select((row, i) => Box(-i, row.Share))])]
        )
        {
            Data = () =>
                PlotData.Of(
                    [table.Context.Outcome ?? "Value", "Share", "Count"],
                    rows.Select(Cell[] (row) => [row.Name, Cell.Percent(row.Share), row.Count])
                ),
        };
    }

    /// <summary>
    /// A group of bars for each row. They are shares of the row, so that rows of different sizes can be compared.
    /// </summary>
    public static Validation<Problem, Graphic> Of(CrossTable table) => CrossTables.Peopled(table).Then(Grouped);

    private static Validation<Problem, Graphic> Grouped(CrossTable t)
    {
        var (rows, columns) = (
            Enumerable.Range(0, t.RowNames.Count).ToArray(),
            Enumerable.Range(0, t.ColumnNames.Count).ToArray()
        );
        if (rows.Length * columns.Length > MostBars)
            return TooMany(rows.Length * columns.Length);
        double Share(int i, int j) => t.RowTotals[i] == 0 ? 0 : (double)t.Cells[i][j] / t.RowTotals[i];
        string Name(string kind, string name) => t.HasNames ? name : $"{kind} {name}";
        (string, string) Label(int i, int j) =>
            (
                $"{Name("row", t.RowNames[i])}: {Name("column", t.ColumnNames[j])}",
                $"{t.Cells[i][j]} ({Digits.Percent(Share(i, j))})"
            );
        Cell[] Line(int i, int j) => [t.RowNames[i], t.ColumnNames[j], Cell.Percent(Share(i, j)), t.Cells[i][j]];

        // A blank line parts one row's bars from the next's.
        var labels = rows.SelectMany(i => columns.Select(j => Label(i, j)).Append(("", ""))).SkipLast(1);
        Mark Bars(int j) =>
            new Mark.Bars([.. rows.Select(i => Box(-((i * (columns.Length + 1)) + j), Share(i, j)))]) { Series = j };

        var title = t.Context.Outcome is { } outcome ? $"Distribution of {Captions.Spaced(outcome)}" : "Distribution";
        return new Chart(
            Captions.Title(title, t.Context),
            Captions.Of(t.Context with { Outcome = null }, "Each group of bars is one row of the table, and sums to 100%."),
            Axis.Linear("Share of the row", [0, .. rows.SelectMany(_ => columns, Share)], percent: true),
            Axis.Rows(labels),
            [.. columns.Select(Bars)]
        )
        {
            Data = () => PlotData.Of(["Row", "Column", "Share", "Count"], rows.SelectMany(_ => columns, Line)),
        };
    }

    private static (Point, Point) Box(int at, double share) => (new(0, at - 0.45), new(share, at + 0.45));

    private static Problem TooMany(int bars) =>
        Problems.Unsupported($"{bars} bars are too many to read.", "Group the values first, as with Column(name).Bands(…).");
}
