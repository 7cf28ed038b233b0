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
                    .To(counts.Describing)
        );

    public static Validation<Problem, RiskTable> Risks(Validation<Problem, GroupedLineList> list, Condition? outcome) =>
        Count(list, null, outcome)
            .Then(counts =>
                RiskTable
                    .Of(counts.Everyone.Select(stratum => ((string?)stratum.Name, stratum.Count.CaseCount, stratum.Count.People)))
                    .To(counts.Describing)
            );

    public static Validation<Problem, EstimateTable> Shares(
        Validation<Problem, GroupedLineList> list,
        Condition? outcome,
        Measure measure,
        Method method,
        double level
    ) =>
        (Count(list, null, outcome), Proportions.Ask(measure, method, level)).To(
            (counts, request) =>
                ForEachGroup(
                    request,
                    counts.Context with
                    {
                        Exposure = counts.Context.Adjusted,
                        Adjusted = null,
                    },
                    counts.Groups.Strata,
                    counts.Groups.Peopled,
                    (i, asked, own) =>
                        Proportions.Of(
                            new Share(counts.Groups.Unexposed(i).CaseCount, counts.Groups.Unexposed(i).People),
                            asked,
                            own
                        ),
                    i => new(counts.Groups.Unexposed(i).CaseCount, counts.Groups.Unexposed(i).People),
                    RowColumn.Cases(),
                    RowColumn.Total()
                )
        );

    /// <summary>One estimate for each of these groups. The context's exposure is what the groups are made by.</summary>
    public static EstimateTable ForEachGroup(
        Request request,
        Context context,
        Levels groups,
        IEnumerable<int> wanted,
        Func<int, Request, Context, Validation<Problem, Estimate>> estimate,
        Func<int, Sizes> sizes,
        params RowColumn[] counts
    )
    {
        EstimateRow Row(int i)
        {
            var own = context.Subgroup(context.Exposure, groups.Names[i]) with { Exposure = null };
            return EstimateRow.Of(request, asked => estimate(i, asked, own)).Called(groups.Names[i], groups.KeysOf(i)) with
            {
                Sizes = sizes(i),
            };
        }

        return new(request.Measure.Title() + context.Subject, request, wanted.Select(Row), context, counts);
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
                    groups.Peopled is not []
                        ? new Counted(groups, groups.Context with { Adjusted = l.By }, l)
                        : groups.Context.NoCompleteRow(l.List.Source)
                )
        );

    private static Validation<Problem, Stratified<T>> Each<T>(Counted counts, Func<int, Validation<Problem, T>> table)
        where T : StudyTable
    {
        var own = counts.Groups.Context with { LeftOut = null };
        return counts
            .Groups.Peopled.Select(i =>
                table(i).To(t => (T)(t with { StratumName = counts.Groups.Strata.Names[i], Context = own }))
            )
            .Every()
            .To(all => new Stratified<T>(all, counts.Context, counts.KeysOf) { Source = counts.Source });
    }

    private sealed record Counted(GroupCounts Groups, Context Context, GroupedLineList Source)
    {
        /// <summary>Each stratum that holds anyone, where there is no exposure.</summary>
        public IEnumerable<(string Name, GroupCount Count)> Everyone =>
            Groups.Peopled.Select(i => (Groups.Strata.Names[i], Groups.Unexposed(i)));

        public KeyValue[] KeysOf(int place) => Groups.Strata.KeysOf(Groups.Peopled[place]);

        public T Describing<T>(T table)
            where T : SpecificTable => (T)(table with { Context = Context, IsResorted = Groups.AreResorted, KeysOf = KeysOf });
    }
}
