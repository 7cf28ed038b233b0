namespace Epi;

/// <summary>A line list whose tables will be made once for each stratum.</summary>
public sealed record GroupedLineList : Printable
{
    private GroupedLineList(LineList list, Variable[] by) => (List, Variables) = (list, by);

    /// <summary>What the strata are made by.</summary>
    public string By => Words.List(Variables.Select(variable => variable.Label));

    internal LineList List { get; }

    internal Variable[] Variables { get; }

    internal static Validation<Problem, GroupedLineList> Of(Validation<Problem, LineList> list, IEnumerable<Variable>? columns) =>
        (list, Check.Each(columns, variable => Checked.Ok(Variable.OrUnnamed(variable)))).Then(
            (l, by) => by.SelectMany(variable => variable.ColumnNames).Select(l.Find).Every().To(_ => new GroupedLineList(l, by))
        );

    internal override IEnumerable<Block> Blocks() =>
        [new Paragraph($"{List.Source} in strata of {By}. Go on with Cohort, CrossSectional, CaseControl, RateCohort or Rates.")];
}

/// <summary>Counts the rows of a line list into tables. A row that lacks a needed value is left out, and counted.</summary>
internal static class Tally
{
    public static Validation<Problem, T> Table<T>(
        Validation<Problem, LineList> list,
        Condition? exposure,
        Condition? outcome,
        Func<Fourfold, T> design
    )
        where T : CountTable =>
        list.Then(l => Count(l, [], exposure, outcome, [])).To(sums => design(sums.Cells(0)) with { Context = sums.Context });

    public static T Table<T>(Selection rows, Truth[] exposed, Truth[] ill, Context context, Func<Fourfold, T> design)
        where T : CountTable =>
        Count(rows, null, exposed, ill, null, context) is var sums
            ? design(sums.Cells(0)) with
            {
                Context = sums.Context,
            }
            : default!;

    public static Validation<Problem, Stratified<T>> Strata<T>(
        Validation<Problem, GroupedLineList> list,
        Condition? exposure,
        Condition? outcome,
        Func<Fourfold, T> design
    )
        where T : CountTable =>
        list.Then(l =>
            Count(l.List, l.Variables, exposure, outcome, []).Then(sums => sums.Each(l, i => Checked.Ok(design(sums.Cells(i)))))
        );

    public static Validation<Problem, RateCohortTable> Rates(
        Validation<Problem, LineList> list,
        Condition? exposure,
        Condition? outcome,
        string? time,
        Given<TimeAmount> unit
    ) =>
        (list.Then(l => Count(l, [], exposure, outcome, [time])), TimeAmount.CheckPositive(unit)).Then(
            (sums, each) => sums.Rates(0, each).To(table => table with { Context = sums.Context })
        );

    public static Validation<Problem, Stratified<RateCohortTable>> Strata(
        Validation<Problem, GroupedLineList> list,
        Condition? exposure,
        Condition? outcome,
        string? time,
        Given<TimeAmount> unit
    ) =>
        (list.Then(l => Count(l.List, l.Variables, exposure, outcome, [time])), TimeAmount.CheckPositive(unit)).Then(
            (sums, each) => sums.Each(list.Unwrap(), i => sums.Rates(i, each))
        );

    public static Validation<Problem, RateTable> Specific(
        Validation<Problem, GroupedLineList> list,
        Condition? outcome,
        string? time,
        Given<TimeAmount> unit
    ) =>
        Strata(list, outcome, outcome, time, unit)
            .Then(s =>
                RateTable
                    .Of(s.Strata.Select(t => (t.StratumName, t.ExposedCases, t.ExposedTime + t.UnexposedTime)))
                    .To(table => table with { Context = s.Context with { Exposure = null } })
            );

    public static Validation<Problem, Estimate> Prevalence(
        Validation<Problem, LineList> list,
        Condition? outcome,
        Method method,
        double level
    ) =>
        (
            Table(list, outcome, outcome, cells => new CrossSectionalTable(cells)),
            Proportions.Ask(Measure.Prevalence, method, level)
        ).Then(
            (t, request) =>
                Proportions.Of(
                    new Share(t.ExposedCases, t.ExposedTotal + t.UnexposedTotal),
                    request,
                    t.Context with
                    {
                        Exposure = null,
                    }
                )
        );

    public static Validation<Problem, RiskTable> Specific(Validation<Problem, GroupedLineList> list, Condition? outcome) =>
        Strata(list, outcome, outcome, cells => new CohortTable(cells))
            .Then(s =>
                RiskTable
                    .Of(s.Strata.Select(t => (t.StratumName, t.ExposedCases, t.ExposedTotal + t.UnexposedTotal)))
                    .To(table => table with { Context = s.Context with { Exposure = null } })
            );

    public static Validation<Problem, EstimateTable> Prevalence(
        Validation<Problem, GroupedLineList> list,
        Condition? outcome,
        Method method,
        double level
    ) =>
        (Specific(list, outcome), Proportions.Ask(Measure.Prevalence, method, level)).Then(
            (table, request) =>
            {
                var context = table.Context with { Exposure = table.Context.Adjusted, Adjusted = null };
                NamedEstimate Row(RiskStratum s) =>
                    new(
                        s.Name,
                        AnalysisLine.Of(request, r =>
                            Proportions.Of(
                                new Share(s.Cases, s.Total),
                                r,
                                context with
                                {
                                    Exposure = null,
                                    Group = $"those with {context.Exposure} = {s.Name}",
                                }
                            )
                        )
                    );
                return Checked.Ok(
                    new EstimateTable("Prevalence" + context.Subject, request, [.. table.Strata.Select(Row)], context)
                );
            }
        );

    /// <summary>Each row's length of time, or NaN where it is missing.</summary>
    public static Validation<Problem, double[]> Times(Selection rows, string? time) =>
        rows.Numbers(time)
            .Then<double[], double[]>(times =>
                rows.Column(time).Numbers is var numbers && rows.Stray(time, value => numbers[value] < 0) is { } negative
                    ? Problems.Negative($"A time in {Words.Quote(time)}", negative)
                : rows.Stray(time, value => numbers[value] > TimeAmount.Longest) is { } large
                    ? Problems.TooLarge($"A time in {Words.Quote(time)}", large, "10^60")
                : times
            );

    public static Context ContextOf(Selection rows, Variable? exposure, Variable? outcome) =>
        new(
            exposure?.Label,
            outcome?.Label,
            Group: rows.List.Filters is []
                ? null
                : "those with " + rows.List.Filters.Aggregate((all, next) => all.And(next)).Label
        );

    /// <summary>The chosen rows that are complete, and how many were left out.</summary>
    public static (int[] Rows, long LeftOut) Complete(Selection rows, Func<int, bool> isComplete)
    {
        var (complete, leftOut) = (new List<int>(rows.RowCount), 0L);
        for (var row = 0; row < rows.RowCount; row++)
        {
            var chosen = rows.Chosen(row);
            if (chosen == Truth.No || rows.Weight(row) == 0)
                continue;
            if (chosen == Truth.Yes && isComplete(row))
                complete.Add(row);
            else
                leftOut += rows.Weight(row);
        }

        return ([.. complete], leftOut);
    }

    // "time" holds one name, or none.
    private static Validation<Problem, Sums> Count(
        LineList list,
        Variable[] by,
        Condition? exposure,
        Condition? outcome,
        string?[] time
    )
    {
        var (x, y) = (Condition.OrUnnamed(exposure), Condition.OrUnnamed(outcome));
        return Selection
            .Of(list, [.. x.ColumnNames, .. y.ColumnNames, .. time, .. by.SelectMany(variable => variable.ColumnNames)])
            .Then(rows =>
                (
                    Answers.To(x, rows),
                    Answers.To(y, rows),
                    time.Select(name => Times(rows, name)).Every(),
                    by is [] ? Checked.Ok<Levels[]>([]) : Levels.Crossed(by, rows).To(levels => new[] { levels })
                ).Then(
                    (exposed, ill, times, strata) =>
                        Checked.Ok(
                            Count(rows, strata.FirstOrDefault(), exposed, ill, times.FirstOrDefault(), ContextOf(rows, x, y))
                        )
                )
            );
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
    private static Sums Count(Selection rows, Levels? strata, Truth[] exposed, Truth[] ill, double[]? times, Context context)
    {
        var (names, codes) = (strata?.Names ?? [""], strata?.Codes);
        var (counts, followed, leftOut) = (new long[4 * names.Length], new double[2 * names.Length], 0L);
        for (var row = 0; row < rows.RowCount; row++)
        {
            var chosen = rows.Chosen(row);
            if (chosen == Truth.No)
                continue;
            var (weight, stratum) = (rows.Weight(row), codes?[row] ?? 0);
            if (
                chosen == Truth.Missing
                || stratum < 0
                || exposed[row] == Truth.Missing
                || ill[row] == Truth.Missing
                || (times is not null && double.IsNaN(times[row]))
            )
            {
                leftOut += weight;
                continue;
            }

            // Truth.Yes is 2 and Truth.No is 0.
            var group = (2 * stratum) + ((int)exposed[row] / 2);
            counts[(2 * group) + ((int)ill[row] / 2)] += weight;
            if (times is not null)
                followed[group] += weight * times[row];
        }

        return new(names, counts, followed, context with { LeftOut = leftOut });
    }

    private sealed record Sums(string[] Names, long[] Counts, double[] Times, Context Context)
    {
        public Fourfold Cells(int i) => new(Counts[(4 * i) + 3], Counts[(4 * i) + 2], Counts[(4 * i) + 1], Counts[4 * i]);

        public Validation<Problem, RateCohortTable> Rates(int i, TimeAmount unit) =>
            RateCohortTable.Of((long)Cells(i).A, Times[(2 * i) + 1] * unit, (long)Cells(i).C, Times[2 * i] * unit);

        public Validation<Problem, Stratified<T>> Each<T>(GroupedLineList list, Func<int, Validation<Problem, T>> table)
            where T : StudyTable
        {
            var own = Context with { LeftOut = null };
            return Enumerable
                .Range(0, Names.Length)
                .Where(i => Cells(i).Total > 0)
                .Select(i => table(i).To(t => (T)(t with { StratumName = Names[i], Context = own })))
                .Every()
                .Then<T[], Stratified<T>>(all =>
                    all is []
                        ? Problems.EmptyGroup($"No row of {list.List.Source} has all of the values that this needs.")
                        : new Stratified<T>(all, Context with { Adjusted = list.By })
                );
        }
    }
}
