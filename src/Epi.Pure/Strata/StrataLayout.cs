namespace Epi;

/// <summary>Describes strata: their counts, and a measure across them.</summary>
internal static class StrataLayout
{
    /// <summary>With more strata than this, as in a matched study, the strata are not listed one by one.</summary>
    public const int MostListed = 30;

    public static Heading Heading<T>(Stratified<T> strata)
        where T : StudyTable =>
        new(
            $"{strata.Strata[0].Design}{(strata.Context with { Adjusted = null }).Subject}, in {strata.Strata.Count} "
                + (strata.Strata.Count == 1 ? "stratum" : "strata")
                + (strata.Context.Adjusted is { } by ? $" of {by}" : "")
        );

    public static View Counts<T>(Stratified<T> strata)
        where T : StudyTable
    {
        var (first, second, left, right) = strata.Strata[0] switch
        {
            CaseControlTable => ("Cases", "Controls", "Exposed", "Unexposed"),
            RateCohortTable t => ("Exposed", "Unexposed", "Cases", $"Person-{t.ExposedTime.Unit}"),
            _ => ("Exposed", "Unexposed", "Cases", "Total"),
        };
        GridColumn[] columns =
        [
            GridColumn.Words(strata.Context.Adjusted ?? "Stratum"),
            new(left, Group: first),
            new(right, Group: first),
            new(left, Group: second),
            new(right, Group: second),
        ];
        var crude = Stratification.Crude(strata);
        Grid Listing(int count)
        {
            var rows = strata
                .Strata.Take(count)
                .Select((table, i) => Row(Cell.Of(table.StratumName ?? "", strata.KeysOf(i)), table))
                .ToList();
            if (strata.Strata.Count > count)
                rows.Add([$"{strata.Strata.Count - count} more", "", "", "", ""]);
            if (crude.IsSuccess)
                rows.Add(Row("All", crude.Unwrap()));
            return new(columns, rows);
        }

        return new(medium => Listing(medium == Medium.File || strata.Strata.Count <= MostListed ? int.MaxValue : 5));
    }

    public static IEnumerable<Block> Of(Adjustment measure)
    {
        var any = measure.Listed.Estimates().LastOrDefault();
        var unit = any is null ? null : EstimateLayout.Readable(any).PerUnit;
        EstimateRow Shown(EstimateRow row) =>
            (ReferenceEquals(row, measure.AdjustedLine) ? row with { Name = "Adjusted (Mantel-Haenszel)" } : row).Changed(e =>
                unit is { } to ? e.Per(e.PerUnit!.Value, to) : e
            );
        var (rows, title) = (
            Array.ConvertAll(measure.Listed, Shown),
            measure.Measure.Title() + (unit is { } per ? $" {per.PerPerson}" : "")
        );
        yield return new View(medium =>
            (medium == Medium.File ? measure.Keyed.Select(Shown) : rows).Grid(
                RowColumn.Name(title).AndEstimates(any?.Level ?? Level.Usual.Value)
            )
        );
        foreach (var change in measure.Change)
            yield return new Paragraph(Described(change));
        if (measure.Homogeneity.IsSuccess)
        {
            var test = measure.Homogeneity.Unwrap();
            var isSparse = test.Warnings.Any(warning => warning.Kind == Code.Sparse);
            yield return test.Line($"Homogeneity ({test.Test})", isSparse ? "; counts are small" : "");
        }

        if (rows.Any(row => row.IsStandIn))
            yield return new Remark("* A zero cell breaks Wald's method here.");
        foreach (var same in rows.Where(row => row.Estimate is null).GroupBy(row => row.Problem!, row => row.Name))
            yield return same.Key.After($"{Words.List(same)}:").Note;
    }

    private static Cell[] Row(Cell name, StudyTable table) =>
        table switch
        {
            RateCohortTable t =>
            [
                name,
                t.ExposedCases,
                Cell.PersonTime(t.ExposedTime.Value),
                t.UnexposedCases,
                Cell.PersonTime(t.UnexposedTime.Value),
            ],
            PopulationTable t => [name, t.ExposedCases, t.ExposedTotal, t.UnexposedCases, t.UnexposedTotal],
            CaseControlTable t => [name, t.ExposedCases, t.UnexposedCases, t.ExposedControls, t.UnexposedControls],
            _ => throw new System.Diagnostics.UnreachableException("Matched pairs are refused as strata."),
        };

    private static string Described(double change) =>
        Math.Abs(change) switch
        {
            0 => "Adjusting does not change it.",
            < 1e-4 => "Adjusting changes it by less than 0.01% of the crude value.",
            var size => $"Adjusting changes it by {(change < 0 ? "-" : "+")}{Digits.Percent(size)} of the crude value.",
        };
}
