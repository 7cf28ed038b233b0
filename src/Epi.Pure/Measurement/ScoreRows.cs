namespace Epi;

/// <summary>Reads a line list's columns of test results and measurements.</summary>
internal static class ScoreRows
{
    public static Validation<Problem, DiagnosticTable> Diagnostic(
        Validation<Problem, LineList> list,
        Condition? test,
        Condition? truth
    ) =>
        Tally
            .Table(list, test, truth, cells => new CohortTable(cells))
            .To(t => new DiagnosticTable(t.Cells.Transposed) { Context = t.Context });

    public static Validation<Problem, RocCurve> Roc(Validation<Problem, LineList> list, string? score, Condition? truth)
    {
        var disease = Condition.OrUnnamed(truth);
        return list.Then(l => Selection.Of(l, [score, .. disease.ColumnNames]))
            .Then(rows =>
                (rows.Numbers(score), Answers.To(disease, rows)).Then(
                    (scores, ill) =>
                    {
                        var (kept, leftOut) = Tally.Complete(rows, row =>
                            !double.IsNaN(scores[row]) && ill[row] != Truth.Missing
                        );
                        return RocCurve.Of(
                            Array.ConvertAll(kept, row => scores[row]),
                            i => rows.Weight(kept[i]) * (ill[kept[i]] == Truth.Yes ? 1 : -1),
                            Tally.ContextOf(rows, null, null) with
                            {
                                Outcome = $"{score!.Trim()} for {disease.Label}",
                                Tested = (score.Trim(), disease.Label),
                                LeftOut = leftOut,
                            }
                        );
                    }
                )
            );
    }

    public static Validation<Problem, Covariation> Pairs(Validation<Problem, LineList> list, string? x, string? y) =>
        list.Then(l => Selection.Of(l, [x, y]))
            .Then(rows =>
                (rows.Numbers(x), rows.Numbers(y)).Then(
                    (first, second) =>
                    {
                        var (kept, leftOut) = Tally.Complete(rows, row =>
                            !double.IsNaN(first[row]) && !double.IsNaN(second[row])
                        );
                        return Covariation
                            .Of(kept.Select(row => first[row]), kept.Select(row => second[row]))
                            .To(pairs => new Covariation(
                                pairs.X,
                                pairs.Y,
                                rows.List.Weight is null ? null : Array.ConvertAll(kept, rows.Weight),
                                Tally.ContextOf(rows, x!, y!) with
                                {
                                    LeftOut = leftOut,
                                }
                            ));
                    }
                )
            );
}
