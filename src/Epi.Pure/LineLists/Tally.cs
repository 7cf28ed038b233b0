namespace Epi;

/// <summary>Counts the rows of a line list into tables. A row that lacks a needed value is left out, and counted.</summary>
internal static class Tally
{
    public static Validation<Problem, T> Table<T>(Validation<Problem, LineList> list, Condition? exposure, Condition? outcome, Func<Fourfold, T> design)
        where T : CountTable =>
        Ask(list, exposure, outcome, [], (rows, exposed, ill, context) => Checked.Ok(Table(rows, exposed, ill, context, design)));

    public static T Table<T>(Selection rows, Truth[] exposed, Truth[] ill, Context context, Func<Fourfold, T> design) where T : CountTable
    {
        // Indexed by 3 × exposure + outcome.
        var counts = new long[9];
        for (var row = 0; row < rows.RowCount; row++)
        {
            var chosen = rows.Chosen(row);
            if (chosen != Truth.No) counts[chosen == Truth.Yes ? (3 * (int)exposed[row]) + (int)ill[row] : 4] += rows.Weight(row);
        }

        var cells = new Fourfold(counts[8], counts[6], counts[2], counts[0]);
        return design(cells) with { Context = context with { LeftOut = counts.Sum() - (long)cells.Total } };
    }

    public static Validation<Problem, RateCohortTable> Rates(
        Validation<Problem, LineList> list, Condition? exposure, Condition? outcome, string? time, Given<TimeAmount> unit) =>
        (Ask(list, exposure, outcome, [time], (rows, exposed, ill, context) => Times(rows, time).To(times => (rows, exposed, ill, context, times))),
            TimeAmount.CheckPositive(unit)).Then((data, each) =>
        {
            var (cases, followed, leftOut) = (new long[3], new double[3], 0L);
            for (var row = 0; row < data.rows.RowCount; row++)
            {
                var (chosen, weight) = (data.rows.Chosen(row), data.rows.Weight(row));
                if (chosen == Truth.No) continue;
                if (chosen == Truth.Missing || data.exposed[row] == Truth.Missing || data.ill[row] == Truth.Missing || double.IsNaN(data.times[row]))
                {
                    leftOut += weight;
                    continue;
                }

                if (data.ill[row] == Truth.Yes) cases[(int)data.exposed[row]] += weight;
                followed[(int)data.exposed[row]] += weight * data.times[row];
            }

            return RateCohortTable.Of(cases[2], followed[2] * each, cases[0], followed[0] * each)
                .To(table => table with { Context = data.context with { LeftOut = leftOut } });
        });

    public static Validation<Problem, Estimate> Prevalence(Validation<Problem, LineList> list, Condition? outcome, Method method, double level) =>
        (Table(list, outcome, outcome, cells => new CrossSectionalTable(cells)), Proportions.Ask(Measure.Prevalence, method, level))
            .Then((t, request) => Proportions.Of(new Share(t.ExposedCases, t.ExposedTotal + t.UnexposedTotal), request, t.Context with { Exposure = null }));

    /// <summary>Each row's length of time, or NaN where it is missing.</summary>
    public static Validation<Problem, double[]> Times(Selection rows, string? time) => rows.Numbers(time).Then<double[], double[]>(times =>
        rows.Column(time).Numbers is var numbers && rows.Stray(time, value => numbers[value] < 0) is { } negative
            ? Problems.Negative($"A time in {Words.Quote(time)}", negative)
            : times);

    private static Validation<Problem, T> Ask<T>(
        Validation<Problem, LineList> list, Condition? exposure, Condition? outcome, string?[] others,
        Func<Selection, Truth[], Truth[], Context, Validation<Problem, T>> count)
    {
        var (x, y) = (Condition.OrUnnamed(exposure), Condition.OrUnnamed(outcome));
        return list.Then(l => Selection.Of(l, [.. x.ColumnNames, .. y.ColumnNames, .. others])).Then(rows =>
            (Answers.To(x, rows), Answers.To(y, rows)).Then((exposed, ill) => count(rows, exposed, ill, ContextOf(rows, x, y))));
    }

    public static Context ContextOf(Selection rows, Condition? exposure, Condition? outcome) => new(exposure?.Label, outcome?.Label,
        Group: rows.List.Filters is [] ? null : "those with " + rows.List.Filters.Aggregate((all, next) => all.And(next)).Label);
}
