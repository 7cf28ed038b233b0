namespace Epi;

/// <summary>What was counted in the rows of one stratum that are exposed, or that are not.</summary>
internal record struct GroupCount(long People, double Cases, double Time)
{
    /// <summary>The cases as a count. One too large for a count stays too large, so that a table's own check finds it.</summary>
    public readonly long CaseCount => (long)Math.Min(Cases, 1e18);
}

/// <summary>
/// The people, cases and time of a line list by stratum and exposure. A row that lacks a needed value is left out, and counted.
/// </summary>
internal sealed class GroupCounts
{
    private readonly GroupCount[] groups;
    private long leftOut;

    private GroupCounts(Levels strata) =>
        (Strata, groups) = (strata with { Codes = [] }, new GroupCount[2 * strata.Names.Length]);

    /// <summary>The strata. With none, there is one with no name.</summary>
    public Levels Strata { get; }

    /// <inheritdoc cref="Levels.AreResorted"/>
    public bool AreResorted { get; private init; }

    public Context Context { get; private set; } = Context.None;

    /// <summary>The strata that hold anyone.</summary>
    public int[] Peopled =>
        field ??= [.. Enumerable.Range(0, Strata.Names.Length).Where(i => Exposed(i).People + Unexposed(i).People > 0)];

    /// <summary>With no exposure, everyone is unexposed. With a column of times, the outcome may hold counts.</summary>
    public static Validation<Problem, GroupCounts> Of(
        LineList list,
        Variable[] by,
        Condition? exposure,
        Condition outcome,
        TimeColumn? time = null
    )
    {
        Variable?[] named = [exposure, outcome, time?.Column, .. by];
        return Selection
            .For(list, named.OfType<Variable>())
            .Then(rows =>
            {
                var exposures = exposure?.Answer(rows) ?? new Truth[rows.RowCount];
                var results = time is null
                    ? outcome.Answer(rows).To(ill => new Outcomes(ill))
                    : time.Read(rows, outcome, rows.Cases(outcome)).To(read => new Outcomes(null, read.Cases, read.Times));
                return rows.Read(
                    exposures,
                    results,
                    by is [] ? new Levels([], [""]) : Levels.Crossed(by, rows),
                    (read, exposed, outcomes, strata) =>
                    {
                        if (time is not null && exposure is null)
                            read = read.Warned(
                                Rules.Of(new AsStrata(read, time.Column, strata.Codes, outcomes.Cases!, outcomes.Times!))
                            );
                        return Checked.Ok(
                            Count(read, strata, exposed, outcomes, read.ContextOf(exposure, outcome), read.Positions)
                        );
                    }
                );
            });
    }

    /// <summary>One table from answers that were already read, whose missing values are in these columns.</summary>
    public static GroupCounts Of(Selection rows, Truth[] exposed, Truth[] ill, Context context, int[] columns) =>
        Count(rows, new([], [""]), exposed, new(ill), context, columns);

    public GroupCount Exposed(int stratum) => groups[(2 * stratum) + 1];

    public GroupCount Unexposed(int stratum) => groups[2 * stratum];

    private static GroupCounts Count(
        Selection rows,
        Levels strata,
        Truth[] exposed,
        Outcomes outcomes,
        Context context,
        IEnumerable<int> columns
    )
    {
        var counts = new GroupCounts(strata) { AreResorted = strata.AreResorted(rows) };
        counts.AddRows(rows, strata.Codes, exposed, outcomes);
        bool IsComplete(int row) =>
            (strata.Codes is [] || strata.Codes[row] >= 0) && exposed[row] != Truth.Missing && outcomes.IsKnown(row);
        counts.Context = rows.LeavingOut(context, counts.groups.Sum(group => group.People), counts.leftOut, IsComplete, columns);
        return counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRows(Selection rows, int[] strata, Truth[] exposed, Outcomes outcomes)
    {
        for (var row = 0; row < exposed.Length; row++)
        {
            var chosen = rows.Chosen(row);
            if (chosen == Truth.No)
                continue;
            var (weight, stratum) = (rows.Weight(row), strata.Length == 0 ? 0 : strata[row]);
            if (chosen == Truth.Missing || stratum < 0 || exposed[row] == Truth.Missing || !outcomes.IsKnown(row))
            {
                leftOut += weight;
                continue;
            }

            ref var group = ref groups[(2 * stratum) + Answers.OneIfYes(exposed[row])];
            group.People += weight;
            if (outcomes.Ill is { } ill)
            {
                group.Cases += weight * Answers.OneIfYes(ill[row]);
            }
            else
            {
                group.Cases += weight * outcomes.Cases![row];
                group.Time += weight * outcomes.Times![row];
            }
        }
    }

    /// <summary>Either each row's answer, or its cases and its time.</summary>
    private sealed record Outcomes(Truth[]? Ill, double[]? Cases = null, double[]? Times = null)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsKnown(int row) => Ill is not null ? Ill[row] != Truth.Missing : !double.IsNaN(Cases![row] + Times![row]);
    }
}
