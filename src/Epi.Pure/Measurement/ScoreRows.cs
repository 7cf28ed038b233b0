namespace Epi;

/// <summary>Reads a line list's columns of test results and measurements.</summary>
internal static class ScoreRows
{
    public static Validation<Problem, DiagnosticTable> Diagnostic(
        Validation<Problem, LineList> list,
        Condition? test,
        Condition? truth
    ) =>
        TableRows
            .Table(list, test, truth, cells => new CohortTable(cells))
            .To(t => new DiagnosticTable(t.Cells.Transposed) { Context = t.Context });

    public static Validation<Problem, RocCurve> Roc(Validation<Problem, LineList> list, string? score, Condition? truth)
    {
        var (marker, disease) = (new NamedColumn(score), Condition.OrUnnamed(truth));
        Validation<Problem, RocCurve> Curve(Selection rows, double[] scores, Truth[] ill)
        {
            var (kept, context) = rows.Complete(row => !double.IsNaN(scores[row]) && ill[row] != Truth.Missing);
            return RocCurve.Of(
                Array.ConvertAll(kept, row => scores[row]),
                i => rows.Weight(kept[i]) * (ill[kept[i]] == Truth.Yes ? 1 : -1),
                context with
                {
                    Outcome = $"{marker.Label} for {rows.LabelOf(disease)}",
                    Tested = (marker.Label, rows.LabelOf(disease)),
                }
            );
        }
        return list.Then(l => Selection.For(l, marker, disease))
            .Then(rows => rows.Read(rows.Numbers(score), disease.Answer(rows), Curve));
    }

    public static Validation<Problem, Covariation> Pairs(Validation<Problem, LineList> list, string? x, string? y)
    {
        Validation<Problem, Covariation> Complete(Selection rows, double[] first, double[] second)
        {
            var (kept, context) = rows.Complete(row => !double.IsNaN(first[row]) && !double.IsNaN(second[row]), x!, y!);
            var weights = rows.List.Weight is null ? null : Array.ConvertAll(kept, rows.Weight);
            return Covariation
                .Of(kept.Select(row => first[row]), kept.Select(row => second[row]))
                .To(pairs => new Covariation(pairs.X, pairs.Y, weights, context));
        }
        return list.Then(l => Selection.Of(l, [x, y])).Then(rows => rows.Read(rows.Numbers(x), rows.Numbers(y), Complete));
    }
}
