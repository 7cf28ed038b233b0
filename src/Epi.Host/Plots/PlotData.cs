namespace Epi.Host.Plots;

/// <summary>The numbers behind a picture, as a table.</summary>
internal static class PlotData
{
    public static Grid Of(string[] titles, IEnumerable<Cell[]> rows)
    {
        Cell[][] all = [.. rows];
        return new([.. titles.Select((title, i) => new GridColumn(title, all.Any(row => row[i].First is not null)))], all);
    }

    public static Grid Of(string x, string y, IEnumerable<Drawing.Point> points) =>
        Of([x, y], points.Select(Cell[] (point) => [Cell.Short(point.X), Cell.Short(point.Y)]));

    /// <summary>Estimates that share an axis.</summary>
    public static Grid Of(RowColumn first, EstimateRow[] rows, params RowColumn[] more)
    {
        var any = rows.Estimates().First();
        var title = rows.Estimates().All(e => e.Measure == any.Measure) ? any.Measure.Title() : "Estimate";
        RowColumn Number(string name, int i) => new(name, row => Numbers(row.Estimate)[i]);
        return rows.Grid([
            first,
            Number(EstimateLayout.WithUnit(title, any), 0),
            Number("Lower", 1),
            Number("Upper", 2),
            .. more,
        ]);
    }

    public static Problem NothingToDraw(Selection rows) =>
        Problems.EmptyGroup($"No row of {rows.List.Source} has the values to draw.");

    public static Cell[] Numbers(Estimate? e) =>
        e is null ? [Cell.Blank, Cell.Blank, Cell.Blank] : [Cell.Of(e.Value), Cell.Of(e.Lower), Cell.Of(e.Upper)];
}
