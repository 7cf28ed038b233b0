namespace Epi;

/// <summary>Describes an analysis: the counts under their labels, the measures, the tests, and each thing to know once.</summary>
internal static class AnalysisLayout
{
    public static IEnumerable<Block> Of(
        StudyTable table,
        double level,
        Validation<Problem, Estimate>[] groups,
        AnalysisLine[] lines,
        Validation<Problem, TestResult>[] tests
    )
    {
        var own = groups
            .Select((group, i) => (Risk: group, Who: i == 0 ? "exposed" : "unexposed"))
            .Where(group => group.Risk.IsSuccess);
        Estimate Readable(Estimate e) =>
            table is RateCohortTable rates && e.PerUnit is { } unit ? e.Per(unit, rates.ReadableUnit) : e;

        yield return new Heading(table.Design + table.Context.Subject);
        yield return table.Grid;
        yield return new Grid(
            EstimateLayout.Columns(level),
            [
                .. own.Select(group => GroupRow(Readable(group.Risk.Unwrap()), group.Who)),
                .. lines.Select(line => Row(line.Estimate is null ? line : line with { Estimate = Readable(line.Estimate) })),
            ]
        );
        foreach (var test in tests.Where(test => test.IsSuccess).Select(test => test.Unwrap()))
            yield return test.Line($"{test.Test} test");
        foreach (var note in Notes(lines))
            yield return note;
    }

    /// <summary>Of the two fractions, the one that is negative says the same as the other in a way that nobody reports.</summary>
    public static AnalysisLine[] Reported(AnalysisLine[] all)
    {
        var protective = all.Any(line => line is { Measure: Measure.PreventedFraction, Estimate.Value: > 0 });
        return [.. all.Where(line => line.Measure != (protective ? Measure.AttributableFraction : Measure.PreventedFraction))];
    }

    /// <summary>One note for each problem, however many measures it touches.</summary>
    public static IEnumerable<Note> Reasons(IEnumerable<AnalysisLine> lines) =>
        lines
            .Where(line => line.Problem is not null)
            .GroupBy(line => (line.Problem!.Message, Shown: line.Estimate is not null))
            .Select(same =>
            {
                var (problem, first) = (same.First().Problem!, same.First().Estimate);
                var measures = Words.List(same.Select(line => line.Measure.Name()).Distinct(), "or");
                return first is null
                    ? new Note(NoteKind.Problem, $"No {measures}. {problem.Text}", problem.Code)
                    : new Note(
                        NoteKind.Warning,
                        $"{problem.Message} The method marked * is used instead, as in {first.Measure.Call(first.Method)}.",
                        problem.Code
                    );
            });

    private static Cell[] GroupRow(Estimate own, string who) =>
        EstimateLayout.Row(EstimateLayout.WithUnit($"{own.Measure.Title()}, {who}", own), own);

    private static Cell[] Row(AnalysisLine line)
    {
        var row = line.Row(EstimateLayout.WithUnit(line.Measure.Title(), line.Estimate));
        if (line.Measure != Measure.NumberNeeded || line.Estimate is null)
            return row;
        var needed = new NumberNeededEstimate(line.Estimate);
        Cell limits = needed.ThroughInfinity ? "see below" : new Cell(needed.LimitsText, needed.Lower, needed.Upper);
        return [needed.Title, Cell.Of(needed.Value), limits, row[^1]];
    }

    private static IEnumerable<Block> Notes(AnalysisLine[] lines)
    {
        var estimates = lines.Select(line => line.Estimate).OfType<Estimate>().ToArray();
        foreach (
            var needed in estimates
                .Where(e => e.Measure == Measure.NumberNeeded)
                .Select(e => new NumberNeededEstimate(e))
                .Where(n => n.ThroughInfinity)
        )
            yield return new Paragraph($"The number needed's interval runs from {needed.LimitsText}.");
        if (estimates.Any(e => e is { Measure: Measure.PopulationAttributableFraction, Value: < 0 }))
            yield return new Note(
                NoteKind.Remark,
                "The population attributable fraction is negative because the exposed have less disease."
            );
        foreach (var reason in Reasons(lines))
            yield return reason;

        string[] Warned(string code) =>
            [.. estimates.Where(e => e.Warnings.Any(warning => warning.Code == code)).Select(e => e.Measure.Name())];
        var clipped = Warned(Warnings.Clipped.Code);
        if (clipped.Length > 0)
            yield return new Note(
                NoteKind.Warning,
                $"A Wald limit was cut to the possible range for the {Words.List(clipped)}.",
                Warnings.Clipped.Code
            );
        if (Warned(Warnings.SparseCode).Length > 0)
        {
            yield return new Note(
                NoteKind.Warning,
                "An expected count is under 5, too few for Wald intervals and the chi-square test. Use the exact "
                    + "test, Method.Exact for an odds ratio or rate ratio, and Method.Score for other ratios and differences of "
                    + "proportions.",
                Warnings.SparseCode
            );
        }
    }
}
