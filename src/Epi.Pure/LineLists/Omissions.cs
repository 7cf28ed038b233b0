namespace Epi;

/// <summary>The rows that an analysis can use, and what its result should say of them and of the others.</summary>
internal sealed record CompleteRows(int[] Rows, Context Context);

/// <summary>Counts the rows that are left out for a missing value, and tells a result whom it is about.</summary>
internal static class Omissions
{
    private const int MostBlamed = 4;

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

    /// <summary>Adds the rows left out to a context, with a warning if they are many. The columns are those that may be at fault.</summary>
    public static Context LeavingOut(
        this Selection rows,
        Context context,
        long used,
        long leftOut,
        Func<int, bool> isComplete,
        IEnumerable<int> columns
    )
    {
        // Some may have been left out before these rows were made, as by a follow-up before it was split.
        var earlier = context.LeftOut ?? 0;
        if (leftOut == 0)
            return context with { LeftOut = earlier };
        bool IsLeftOut(int row) => rows.Chosen(row) == Truth.Missing || (rows.Chosen(row) == Truth.Yes && !isComplete(row));
        var which = new RowSet(
            () => rows.List.Step.Origin.Fingerprint,
            () => Enumerable.Range(0, rows.RowCount).Where(IsLeftOut).ToDictionary(row => row, rows.Weight)
        );
        var many = Warnings.ManyMissing(used, leftOut, () => Causes(rows.Within(IsLeftOut), rows, columns));
        return context with
        {
            Provenance = context.Provenance.Warned(many) with { LeftOut = earlier + leftOut, LeftOutRows = which },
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

    private static (string Causes, string? Remedy) Causes(Selection incomplete, Selection all, IEnumerable<int> columns)
    {
        var blamed = columns
            .Select(position => Blame(incomplete, position))
            .Concat(UnknownFilters(all))
            .Where(fault => fault.Rows > 0)
            .OrderByDescending(fault => fault.Rows)
            .ToArray();
        return blamed is []
            ? ("", null)
            : ($": {Words.Some([.. blamed.Select(fault => fault.Text)], MostBlamed)}", blamed[0].Remedy);
    }

    private static (long Rows, string Text, string Remedy) Blame(Selection incomplete, int position)
    {
        var (column, name) = (incomplete.Column(position), incomplete.List.Columns[position]);
        var count = incomplete.Held(column).Where((_, value) => column.Values.IsMissing(value)).Sum();
        var code = new NamedColumn(name).Code;
        var remedy =
            count == 0
                ? ""
                : column.Values.Kind switch
                {
                    ColumnKind.YesNo =>
                        $"If a blank means no, end the whole condition with MissingAsNo(), as in {code}.MissingAsNo().",
                    ColumnKind.Date =>
                        $"If a blank means that it never happened, fill it in, as in With({Literal.Of(name).Code}, {code}.OrElse(…)).",
                    _ => $"If a blank means no, end the condition with MissingAsNo(); or fill blanks in with {code}.OrElse(…).",
                };
        return (count, $"{Words.Quote(name)} is missing in {count}", remedy);
    }

    private static (long Rows, string Text, string Remedy)[] UnknownFilters(Selection all)
    {
        var count = Enumerable.Range(0, all.RowCount).Where(row => all.State.Chosen?[row] == Truth.Missing).Sum(all.Weight);
        var filter = all.List.Filters is [] ? "the filter" : $"whether {AllOrAny.Of(all.List.Filters, both: true).Label}";
        return
        [
            (count, $"{filter} is not known in {count}", "If a blank means no, end the condition in Where with MissingAsNo()."),
        ];
    }
}
