namespace Epi;

/// <summary>Counts the rows of a line list into a table for each stratum.</summary>
internal static class StratumRows
{
    public static Validation<Problem, Stratified<T>> Tables<T>(
        Validation<Problem, GroupedLineList> list,
        Condition? exposure,
        Condition? outcome,
        Func<Fourfold, T> design
    )
        where T : CountTable =>
        Count(list, Condition.OrUnnamed(exposure), outcome)
            .Then(counts => Each(counts, i => Checked.Ok(design(TableRows.Cells(counts.Groups, i)))));

    public static Validation<Problem, Stratified<RateCohortTable>> RateTables(
        Validation<Problem, GroupedLineList> list,
        Condition? exposure,
        Condition? outcome,
        string? time,
        Given<TimeAmount> unit
    ) =>
        (Count(list, Condition.OrUnnamed(exposure), outcome, new(time, unit)), TimeAmount.CheckPositive(unit)).Then(
            (counts, each) => Each(counts, i => TableRows.Rates(counts.Groups, i, each))
        );

    public static Validation<Problem, RateTable> Rates(
        Validation<Problem, GroupedLineList> list,
        Condition? outcome,
        string? time,
        Given<TimeAmount> unit
    ) =>
        (Count(list, null, outcome, new(time, unit)), TimeAmount.CheckPositive(unit)).Then(
            (counts, each) =>
                RateTable
                    .Of(
                        counts.Everyone.Select(stratum =>
                            ((string?)stratum.Name, stratum.Count.CaseCount, stratum.Count.Time * each)
                        )
                    )
                    .To(table => table with { Context = counts.Context, IsResorted = counts.Groups.AreResorted })
        );

    public static Validation<Problem, RiskTable> Risks(Validation<Problem, GroupedLineList> list, Condition? outcome) =>
        Count(list, null, outcome)
            .Then(counts =>
                RiskTable
                    .Of(counts.Everyone.Select(stratum => ((string?)stratum.Name, stratum.Count.CaseCount, stratum.Count.People)))
                    .To(table => table with { Context = counts.Context, IsResorted = counts.Groups.AreResorted })
            );

    public static Validation<Problem, EstimateTable> Shares(
        Validation<Problem, GroupedLineList> list,
        Condition? outcome,
        Measure measure,
        Method method,
        double level
    ) =>
        (Count(list, null, outcome), Proportions.Ask(measure, method, level)).Then(
            (counts, request) =>
                Checked.Ok(
                    ForEachGroup(
                        request,
                        counts.Context with
                        {
                            Exposure = counts.Context.Adjusted,
                            Adjusted = null,
                        },
                        counts.Everyone.Select(stratum =>
                            (stratum.Name, new Share(stratum.Count.CaseCount, stratum.Count.People))
                        ),
                        Proportions.Of,
                        share => [("Cases", share.Count), ("Total", share.Total)]
                    )
                )
        );

    /// <summary>One estimate for each group. The context's exposure is what the groups are made by.</summary>
    public static EstimateTable ForEachGroup<T>(
        Request request,
        Context context,
        IEnumerable<(string Name, T Data)> groups,
        Func<T, Request, Context, Validation<Problem, Estimate>> estimate,
        Func<T, (string, Cell)[]> counts
    )
    {
        NamedEstimate Row((string Name, T Data) group)
        {
            var own = context with { Exposure = null, Group = context.Subgroup(context.Exposure, group.Name) };
            return new(group.Name, AnalysisLine.Of(request, asked => estimate(group.Data, asked, own)))
            {
                Counts = counts(group.Data),
            };
        }
        return new(request.Measure.Title() + context.Subject, request, [.. groups.Select(Row)], context);
    }

    private static Validation<Problem, Counted> Count(
        Validation<Problem, GroupedLineList> list,
        Condition? exposure,
        Condition? outcome,
        TimeColumn? time = null
    ) =>
        list.Then(l =>
            GroupCounts
                .Of(l.List, l.Variables, exposure, Condition.OrUnnamed(outcome), time)
                .Then<GroupCounts, Counted>(groups =>
                    groups.Peopled.Any()
                        ? new Counted(groups, groups.Context with { Adjusted = l.By })
                        : groups.Context.NoCompleteRow(l.List.Source)
                )
        );

    private static Validation<Problem, Stratified<T>> Each<T>(Counted counts, Func<int, Validation<Problem, T>> table)
        where T : StudyTable
    {
        var own = counts.Groups.Context with { LeftOut = null };
        return counts
            .Groups.Peopled.Select(i => table(i).To(t => (T)(t with { StratumName = counts.Groups.Names[i], Context = own })))
            .Every()
            .To(all => new Stratified<T>(all, counts.Context));
    }

    private sealed record Counted(GroupCounts Groups, Context Context)
    {
        /// <summary>Each stratum that holds anyone, where there is no exposure.</summary>
        public IEnumerable<(string Name, GroupCount Count)> Everyone =>
            Groups.Peopled.Select(i => (Groups.Names[i], Groups.Unexposed(i)));
    }
}
