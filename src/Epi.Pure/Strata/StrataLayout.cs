namespace Epi;

/// <summary>Describes strata: their counts, and a measure across them.</summary>
internal static class StrataLayout
{
    /// <summary>With more strata than this, as in a matched study, the strata are not listed one by one.</summary>
    public const int MostListed = 30;

    public static Heading Heading<T>(Stratified<T> strata)
        where T : StudyTable =>
        new(
            $"{strata.Strata[0].Design}{(strata.Context with { Adjusted = null }).Subject}, in "
                + $"{Digits.Count(strata.Strata.Count)} "
                + (strata.Strata.Count == 1 ? "stratum" : "strata")
                + (strata.Context.Adjusted is { } by ? $" of {by}" : "")
        );

    public static Grid Counts<T>(Stratified<T> strata)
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
            var rows = strata.Strata.Take(count).Select(table => Row(table.StratumName ?? "", table)).ToList();
            if (strata.Strata.Count > count)
                rows.Add([$"{Digits.Count(strata.Strata.Count - count)} more", "", "", "", ""]);
            if (crude.IsSuccess)
                rows.Add(Row("All", crude.Unwrap()));
            return new(columns, rows);
        }

        return Listing(strata.Strata.Count > MostListed ? 5 : MostListed) with
        {
            InFull = () => Listing(int.MaxValue),
        };
    }

    public static IEnumerable<Block> Of(Adjustment measure)
    {
        (string Name, AnalysisLine Line)[] Listing(bool each) =>
            [
                .. each ? measure.Lines.Value.Select((line, i) => (measure.Names[i], line)) : [],
                ("Crude", measure.CrudeLine),
                ("Adjusted (Mantel-Haenszel)", measure.AdjustedLine),
            ];
        var lines = Listing(measure.Names.Length <= MostListed);
        var any = lines.Select(line => line.Line.Estimate).LastOrDefault(estimate => estimate is not null);
        var unit = any?.PerUnit is { } own
            ? EstimateLayout.ReadableUnit(own, Math.Max(Math.Abs(any.Lower), Math.Abs(any.Upper)))
            : (TimeUnit?)null;
        AnalysisLine Readable(AnalysisLine line) =>
            unit is { } to ? line with { Estimate = line.Estimate?.Per(any!.PerUnit!.Value, to) } : line;
        var title = measure.Measure.Title() + (unit is { } per ? $" {per.PerPerson}" : "");
        Grid Table((string Name, AnalysisLine Line)[] rows) =>
            new(
                EstimateLayout.Columns(any?.Level ?? Level.Usual.Value, title),
                [.. rows.Select(row => Readable(row.Line).Row(row.Name))]
            );
        yield return Table(lines) with
        {
            InFull = () => Table(Listing(each: true)),
        };
        foreach (var change in measure.Change)
            yield return new Paragraph(Described(change));
        if (measure.Homogeneity.IsSuccess)
        {
            var test = measure.Homogeneity.Unwrap();
            var isSparse = test.Warnings.Any(warning => warning.Code == Warnings.SparseCode);
            yield return test.Line($"Homogeneity ({test.Test})", isSparse ? "; counts are small" : "");
        }

        if (lines.Any(line => line.Line is { Problem: not null, Estimate: not null }))
            yield return new Note(NoteKind.Remark, "* A zero cell breaks Wald's method here.");
        foreach (var same in lines.Where(line => line.Line.Estimate is null).GroupBy(line => line.Line.Problem!))
            yield return same.Key.Note with
            {
                Text = $"{Words.List(same.Select(line => line.Name))}: {same.Key.Text}",
            };
    }

    private static Cell[] Row(string name, StudyTable table) =>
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
