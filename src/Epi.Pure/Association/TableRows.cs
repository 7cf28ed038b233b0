namespace Epi;

/// <summary>Counts the rows of a line list into the table of two groups.</summary>
internal static class TableRows
{
    public static Validation<Problem, T> Table<T>(
        Validation<Problem, LineList> list,
        Condition? exposure,
        Condition? outcome,
        Func<Fourfold, T> design
    )
        where T : CountTable =>
        list.Then(l => GroupCounts.Of(l, [], Condition.OrUnnamed(exposure), Condition.OrUnnamed(outcome)))
            .To(counts => design(Cells(counts, 0)) with { Context = counts.Context });

    public static Validation<Problem, RateCohortTable> Rates(
        Validation<Problem, LineList> list,
        Condition? exposure,
        Condition? outcome,
        string? time,
        Given<TimeAmount> unit
    ) =>
        (
            list.Then(l => GroupCounts.Of(l, [], Condition.OrUnnamed(exposure), Condition.OrUnnamed(outcome), new(time, unit))),
            TimeAmount.CheckPositive(unit)
        ).Then((counts, each) => Rates(counts, 0, each).To(table => table with { Context = counts.Context }));

    public static Fourfold Cells(GroupCounts counts, int stratum)
    {
        var (exposed, unexposed) = (counts.Exposed(stratum), counts.Unexposed(stratum));
        return new(exposed.Cases, exposed.People - exposed.Cases, unexposed.Cases, unexposed.People - unexposed.Cases);
    }

    public static Validation<Problem, RateCohortTable> Rates(GroupCounts counts, int stratum, TimeAmount unit)
    {
        var (exposed, unexposed) = (counts.Exposed(stratum), counts.Unexposed(stratum));
        return RateCohortTable.Of(exposed.CaseCount, exposed.Time * unit, unexposed.CaseCount, unexposed.Time * unit);
    }
}
