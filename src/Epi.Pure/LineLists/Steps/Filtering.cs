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
            rows.Read(condition.Answer(rows), (read, answers) =>
                Checked.Ok(
                    read.Next with
                    {
                        Chosen = rows.State.Chosen is { } chosen ? Answers.Join(answers, chosen, both: true) : answers,
                    }
                )
            )
        );
}
