namespace Epi;

/// <summary>Sets a table of estimates as a paper would: each row's counts and then its estimate, with a row for each reference.</summary>
internal static class EstimateTableLayout
{
    public static IEnumerable<Block> Of(EstimateTable table)
    {
        var (rows, measure) = (table.Readable, table.Request.Measure);
        var estimates = rows.Select(row => row.Line.Estimate).OfType<Estimate>().ToArray();
        var usual = EstimateLayout.Columns(table.Request.Level.Value, "");
        GridColumn[] counts = [.. rows.Take(1).SelectMany(row => row.Counts).Select(count => new GridColumn(count.Title))];
        static IEnumerable<Cell> CellsOf((string, Cell Cell)[] own) => own.Select(count => count.Cell);

        // A method that all of the rows share is named once, below them.
        var shared =
            rows.All(row => row.Line.Problem is null) && estimates.DistinctBy(e => e.Method).ToArray() is [var any]
                ? any.Method.Name()
                : null;
        var after = shared is null ? 3 : 2;
        var isOneTerm = table.ReferenceCounts is not [];
        IEnumerable<Cell[]> Lines(NamedEstimate row, int i)
        {
            if (row.Term is { Reference: { } name } term && (i == 0 || rows[i - 1].Term?.Term != term.Term))
            {
                Cell[] none = [Cell.Short(measure.Neutral() ?? 0), "reference", ""];
                yield return
                [
                    isOneTerm ? name : (term with { Category = name }).Name,
                    .. CellsOf(table.ReferenceCounts),
                    .. none[..after],
                ];
            }

            var own = row.Term is { Reference: not null } category && !isOneTerm ? category.Name : row.Name;
            yield return [own, .. CellsOf(row.Counts), .. row.Line.Row("")[1..][..after]];
        }

        GridColumn[] columns =
        [
            GridColumn.Words(isOneTerm || rows.All(row => row.Term is null) ? table.Context.Exposure ?? "" : ""),
            .. counts,
            new(EstimateLayout.WithUnit(measure.Title(), estimates.FirstOrDefault())),
            .. usual[2..][..(after - 1)],
        ];
        return
        [
            new Heading(EstimateLayout.WithUnit(table.Title, estimates.FirstOrDefault())),
            new Grid(columns, [.. rows.SelectMany(Lines)])
            {
                // A file has the same first columns for every measure, and a row for each estimate.
                InFull = () =>
                    new(
                        [.. usual, .. counts],
                        [.. rows.Select(Cell[] (row) => [.. row.Line.Row(row.Name), .. CellsOf(row.Counts)])]
                    ),
            },
            .. table.Basis == $"{table.Title}." ? [] : new[] { new Note(NoteKind.Remark, table.Basis) },
            .. shared is null ? [] : new[] { new Note(NoteKind.Remark, $"With {shared} intervals.") },
            .. AnalysisLayout.Reasons(rows.Select(row => row.Line)),
            .. estimates.SelectMany(estimate => estimate.Warnings).Distinct().Select(warning => warning.Note),
        ];
    }
}
