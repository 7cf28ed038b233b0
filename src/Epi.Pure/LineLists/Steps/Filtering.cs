namespace Epi;

/// <summary>Keeps the rows that meet a condition. Those for which it is unknown are left out, and counted.</summary>
internal sealed class Filtered(LineList before, Condition condition, int[] columns) : NextStep(before)
{
    public override (string Kept, string Dropped)? Narrows => (condition.Label, condition.Not().Label);

    protected override int[] Own => columns;

    public static Validation<Problem, LineList> Where(Validation<Problem, LineList> list, Condition? given)
    {
        var condition = Condition.OrUnnamed(given);
        return list.Then(l =>
            l.ColumnsOf(condition)
                .To(columns => l with { Step = new Filtered(l, condition, columns), Filters = [.. l.Filters, condition] })
        );
    }

    protected override Validation<Problem, RowState> FindState() =>
        (condition.UsesAllRows ? Selection.Of(Before, columns) : Selection.Unweighted(Before, columns)).Then(rows =>
            condition
                .Answer(rows)
                .To(answers =>
                    rows.State with
                    {
                        Chosen = rows.State.Chosen is { } chosen ? Answers.Join(answers, chosen, both: true) : answers,
                        Cautions = rows.Cautions,
                    }
                )
        );
}

/// <summary>Says which column holds each row's count.</summary>
internal static class RowWeights
{
    public static Validation<Problem, LineList> By(Validation<Problem, LineList> list, string? column) =>
        list.Then(l =>
            l.Weight is null
                ? l.Find(column).To(position => l with { Weight = l.Columns[position] })
                : Problems.Unsupported(
                    $"The rows are already weighted by {Words.Quote(l.Weight)}.",
                    "Call WeightedBy once, on the list as it was read."
                )
        );

    /// <summary>The problem, if a step would drop or replace the column of weights.</summary>
    public static Problem? Harms(LineList list, IEnumerable<int> positions) =>
        list.WeightPosition is { } weight && positions.Contains(weight)
            ? Problems.Unsupported(
                $"The rows are weighted by {Words.Quote(list.Weight)}, so that column must stay as it is.",
                "Take this step before WeightedBy."
            )
            : null;
}
