namespace Epi;

/// <summary>The rows that an analysis can use, and what its result should say of them and of the others.</summary>
internal sealed record CompleteRows(int[] Rows, Context Context);

/// <summary>Counts the rows that are left out for a missing value, and tells a result whom it is about.</summary>
internal static class Omissions
{
    /// <summary>What a result of these rows is about, and their provenance.</summary>
    public static Context ContextOf(this Selection rows, Variable? exposure = null, Variable? outcome = null)
    {
        string[] filters = rows.List.Filters is [] ? [] : [AllOrAny.Of(rows.List.Filters, both: true).Label];
        return new(exposure is null ? null : rows.LabelOf(exposure), outcome is null ? null : rows.LabelOf(outcome))
        {
            Provenance = rows.Provenance.Warned(Rules.Of(new AsPeople(rows))).Concluded with { Filters = new(filters) },
        };
    }

    /// <summary>The chosen rows that are complete, in the source's order.</summary>
    public static CompleteRows Complete(
        this Selection rows,
        Func<int, bool> isComplete,
        Variable? exposure = null,
        Variable? outcome = null
    )
    {
        var (complete, found, used, leftOut) = (new int[rows.RowCount], 0, 0L, 0L);
        for (var row = 0; row < rows.RowCount; row++)
        {
            var (chosen, weight) = (rows.Chosen(row), rows.Weight(row));
            if (chosen == Truth.No || weight == 0)
                continue;
            if (chosen == Truth.Yes && isComplete(row))
            {
                complete[found++] = row;
                used += weight;
            }
            else
            {
                leftOut += weight;
            }
        }
        Array.Resize(ref complete, found);
        return new(complete, rows.LeavingOut(rows.ContextOf(exposure, outcome), used, leftOut, isComplete, rows.Positions));
    }

    /// <summary>Adds the rows left out to a context, with the receipts and the doubts about those that are used. The columns are those that may be at fault.</summary>
    public static Context LeavingOut(
        this Selection rows,
        Context context,
        long used,
        long leftOut,
        Func<int, bool> isComplete,
        IEnumerable<int> columns
    )
    {
        var use = new AsUsed(rows, isComplete, [.. columns], used, leftOut);
        var read = context.Provenance with { Receipts = Receipts.Of(rows, use.Columns, leftOut == 0 ? null : isComplete) };
        var which = new RowSet(
            () => rows.List.Step.Origin.Fingerprint,
            () => Enumerable.Range(0, rows.RowCount).Where(use.IsLeftOut).ToDictionary(row => row, rows.Weight)
        );

        // Some may have been left out before these rows were made, as by a follow-up before it was split.
        return context with
        {
            Provenance = read.And(context.Provenance).Warned(Rules.Of(use)) with
            {
                LeftOut = (context.LeftOut ?? 0) + leftOut,
                LeftOutRows = leftOut == 0 ? read.LeftOutRows : which,
            },
        };
    }

    /// <summary>The problem that every row was left out, with the cause if Epi itself made values missing.</summary>
    public static Problem NoCompleteRow(this Context context, string rows) =>
        Problems
            .EmptyGroup($"No row of {rows} has all of the values that this needs.")
            .Advising(
                context.Provenance.Warnings.FirstOrDefault(warning => warning.Kind == Code.UndefinedValues)?.Message
                    ?? "Describe() shows which are missing."
            );
}
