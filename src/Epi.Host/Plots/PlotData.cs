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

    /// <summary>Estimates of one measure, each after its name or its place.</summary>
    public static Grid Of(string first, IEnumerable<(Cell Name, Estimate? Estimate)> rows)
    {
        var any = rows.Select(row => row.Estimate).OfType<Estimate>().First();
        var title = rows.All(row => (row.Estimate ?? any).Measure == any.Measure) ? any.Measure.Title() : "Estimate";
        return Of(
            [first, EstimateLayout.WithUnit(title, any), "Lower", "Upper"],
            rows.Select(Cell[] (row) => [row.Name, .. Numbers(row.Estimate)])
        );
    }

    public static Problem NothingToDraw(Selection rows) =>
        Problems.EmptyGroup($"No row of {rows.List.Source} has the values to draw.");

    public static Cell[] Numbers(Estimate? e) =>
        e is null ? [Cell.Blank, Cell.Blank, Cell.Blank] : [Cell.Of(e.Value), Cell.Of(e.Lower), Cell.Of(e.Upper)];
}
