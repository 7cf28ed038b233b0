using Epi.Host.Drawing;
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
        (string Name, Validation<Problem, Estimate> Result)[] rows =
        [
            .. table.Cells.Select(cell =>
                (
                    cell.Name,
                    table.Unit is { } unit
                        ? Incidence.Rate(
                            cell.Cases,
                            new(cell.Size, unit),
                            new(Measure.Rate, Method.Exact, Level.Usual),
                            Context.None
                        )
                        : Proportions.Of(
                            new(cell.Cases, (long)cell.Size),
                            new(Measure.Risk, Method.Score, Level.Usual),
                            Context.None
                        )
                )
            ),
        ];

        // Names that would not fit side by side go one under another.
        if (
            rows.Length > MostBands
            || rows.Any(row => Cells.Width(Cells.Safe(row.Name)) > LongestBand)
            || rows.All(row => row.Result.IsFail)
        )
            return Forest.Of(title, context, rows.Select(row => new ForestRow(row.Name, row.Result)));
        var known = rows.Select((row, i) => (row.Result, At: (double)i)).Where(row => row.Result.IsSuccess).ToArray();
        var readable = EstimateLayout.Readable(known.Select(row => row.Result.Unwrap()));
        var placed = Array.ConvertAll(known, row => (Estimate: readable(row.Result.Unwrap()), row.At));
        var y = Intervals.AxisFor([.. placed.Select(item => item.Estimate)], 0);
        return new Chart(
            title,
            Captions.Of(context, $"Estimates with 95% {placed[0].Estimate.Method.Name()} confidence intervals."),
            new(Words.Capital(by), -0.5, rows.Length - 0.5, [.. rows.Select((row, i) => new Tick(i, row.Name))]),
            y,
            [.. Intervals.Marks(placed, y, upright: true, Shape.Square)]
        )
        {
            Data = () =>
                PlotData.Of(table.StrataTitle, placed.Select(item => ((Cell)rows[(int)item.At].Name, (Estimate?)item.Estimate))),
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
            Axis.Rows(rows.Select(row => (row.Name, $"{Digits.Count(row.Count)} ({Digits.Percent(row.Share)})"))),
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
    public static Validation<Problem, Graphic> Of(CrossTable table) =>
        CrossTables
            .Peopled(table)
            .Then<CrossTable, Graphic>(t =>
            {
                var (rows, columns) = (t.RowNames.Count, t.ColumnNames.Count);
                if (rows * columns > MostBars)
                    return TooMany(rows * columns);
                double Share(int i, int j) => t.RowTotals[i] == 0 ? 0 : (double)t.Cells[i][j] / t.RowTotals[i];
                string Name(string kind, string name) => t.HasNames ? name : $"{kind} {name}";
                var labels = Enumerable
                    .Range(0, rows)
                    .SelectMany(i =>
                        t.ColumnNames.Select(
                                (column, j) =>
                                    (
                                        $"{Name("row", t.RowNames[i])}: {Name("column", column)}",
                                        $"{Digits.Count(t.Cells[i][j])} ({Digits.Percent(Share(i, j))})"
                                    )
                            )
                            .Append(("", ""))
                    )
                    .SkipLast(1);
                return new Chart(
                    Captions.Title($"Distribution{(t.Context.Outcome is { } of ? $" of {Captions.Spaced(of)}" : "")}", t.Context),
                    Captions.Of(
                        t.Context with
                        {
                            Outcome = null,
                        },
                        "Each group of bars is one row of the table, and sums to 100%."
                    ),
                    Axis.Linear(
                        "Share of the row",
                        [0, .. Enumerable.Range(0, rows * columns).Select(k => Share(k / columns, k % columns))],
                        percent: true
                    ),
                    Axis.Rows(labels),
                    [
                        .. Enumerable
                            .Range(0, columns)
                            .Select(j => new Mark.Bars([
                                .. Enumerable.Range(0, rows).Select(i => Box(-((i * (columns + 1)) + j), Share(i, j))),
                            ])
                            {
                                Series = j,
                            }),
                    ]
                )
                {
                    Data = () =>
                        PlotData.Of(
                            ["Row", "Column", "Share", "Count"],
                            t.RowNames.SelectMany(
                                (row, i) =>
                                    t.ColumnNames.Select(
                                        Cell[] (column, j) => [row, column, Cell.Percent(Share(i, j)), t.Cells[i][j]]
                                    )
                            )
                        ),
                };
            });

    private static (Point, Point) Box(int at, double share) => (new(0, at - 0.45), new(share, at + 0.45));

    private static Problem TooMany(int bars) =>
        Problems.Unsupported(
            $"{Digits.Count(bars)} bars are too many to read.",
            "Group the values first, as with Column(name).Bands(…)."
        );
}
