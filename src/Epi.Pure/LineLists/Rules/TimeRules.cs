namespace Epi;

/// <summary>A column of each row's time at risk, in a unit.</summary>
internal record AsTime(Selection Rows, NamedColumn Time, double[] Times, TimeAmount Unit) : Use(Rows)
{
    public double[]? Entries { get; init; }

    /// <summary>Whether each row is known to be one person.</summary>
    public virtual bool ArePeople => true;
}

/// <summary>The cases and the time of a rate. What is doubtful depends on whether a row is one person or a group.</summary>
internal sealed record AsRate(Selection Rows, Variable Outcome, double[] Cases, NamedColumn Time, double[] Times, TimeAmount Unit)
    : AsTime(Rows, Time, Times, Unit)
{
    public bool AreGroups { get; } = Array.Exists(Cases, count => count > 1);

    // In a short list, rows of one case or none may yet be groups.
    public override bool ArePeople => !AreGroups && Rows.RowCount > 20;
}

/// <summary>The rows of a rate that are added up within each stratum.</summary>
internal sealed record AsStrata(Selection Rows, TimeColumn Time, int[] Strata, double[] Cases, double[] Times) : Use(Rows);

internal static partial class Rules
{
    private const double HighestRate = 100;

    private static Rule[] OfTimes =>
        [
            For<AsRate>(Swapped),
            ForEach<AsRate>(use =>
                use.AreGroups && use.Rows.List.Weight is null ? TotalRows(use.Rows, use.Cases, use.Times) : []
            ),
            For<AsTime>(use => use.ArePeople ? LongTimes(use) : RoundUnit(use)),
            For<AsTime>(NoEntry),
            For<AsRate>(RunningTotals),
            For<AsStrata>(RepeatedTimes),
        ];

    private static Warning? LongTimes(AsTime use)
    {
        var longest = LongestLife / use.Unit.ValueIn(new(Calendar.Year));
        return
            Array.Exists(use.Rows.Column(use.Time.Name).Values.Numbers, time => time > longest)
            && RowList.Of(use.Rows, row => use.Times[row] - (use.Entries?[row] ?? 0) > longest) is { } where
            ? Warnings.LongTimes(use.Rows.Place(use.Time), use.Unit, LongestLife, where)
            : null;
    }

    // The unit and the column's name should agree on whether it is in hundreds or thousands.
    private static Warning? RoundUnit(AsTime use)
    {
        if (use.Time.IsNamedWith("1000", "100K", "HUNDRED", "THOUSAND", "MILLION"))
            return use.Unit.Value == 1 ? Warnings.SmallUnit(use.Rows.Place(use.Time), use.Unit) : null;
        return use.Unit.Value >= 100 && double.IsInteger(Math.Log10(use.Unit.Value))
            ? Warnings.LargeUnit(use.Rows.Place(use.Time), use.Unit)
            : null;
    }

    // A rate so high that the cases and the years seem to have changed places.
    private static Warning? Swapped(AsRate use)
    {
        static double Total(double[] column) => column.Where(x => x > 0).Sum();
        return
            use.AreGroups
            && use.Unit.Basis == new TimeUnit(Calendar.Year)
            && Total(use.Times) > 0
            && Total(use.Cases) > HighestRate * Total(use.Times) * use.Unit.Value
            ? Warnings.SwappedRate(use.Rows.Place(use.Outcome), HighestRate)
            : null;
    }

    // Every stratum has several rows of counts with one and the same time, as when there is a row for each cause.
    private static Warning? RepeatedTimes(AsStrata use)
    {
        var (rows, time, strata, cases, times) = use;
        if (strata is [] || !Array.Exists(cases, count => count > 1))
            return null;
        var seen = new Dictionary<int, (double Time, int Rows)>();
        for (var row = 0; row < strata.Length; row++)
        {
            if (!rows.Counts(row) || strata[row] < 0 || double.IsNaN(times[row]))
                continue;
            var (first, count) = seen.GetValueOrDefault(strata[row], (times[row], 0));
            if (first != times[row])
                return null;
            seen[strata[row]] = (first, count + 1);
        }

        return seen.Values.All(each => each.Rows > 1) && seen.Values.DistinctBy(each => each.Time).Count() > 1 && !ArePeriods(use)
            ? Warnings.RepeatedTimes(rows.Place(time.Column))
            : null;
    }

    // Each row of a stratum is of another period, and the unit is not of years unless the periods are.
    private static bool ArePeriods(AsStrata use)
    {
        var rows = use.Rows;
        var inYears = use.Time.Unit.Value.Exists(unit => unit.Basis.Calendar == Calendar.Year && unit.Value >= 1);
        bool IsPeriod(int position, ColumnData column) =>
            new NamedColumn(rows.List.Columns[position]) is var named && inYears
                ? named.IsNamedWith("YEAR", "PERIOD", "JAHR", "ANNEE", "ΕΤΟΣ")
                : column.Values.LooksLikeDates || named.IsNamedWith("WEEK", "WK", "MONTH", "DAY", "DATE", "QUARTER", "PERIOD");
        int[] counted = [.. Enumerable.Range(0, rows.RowCount).Where(rows.Counts)];
        ColumnData[] periods =
        [
            .. ColumnsAt(rows, rows.List.Step.Names.Positions)
                .Where(each => IsPeriod(each.Key, each.Value))
                .Select(each => each.Value),
        ];
        return periods is not []
            && counted.DistinctBy(row => (use.Strata[row], string.Join(' ', periods.Select(column => column.Codes[row])))).Count()
                == counted.Length;
    }

    // Rows of start and stop, with only the stop given.
    private static Warning? NoEntry(AsTime use)
    {
        if (use.Entries is not null || !use.Time.IsNamedWith("STOP", "END", "EXIT", "TIME2", "T1"))
            return null;
        var list = use.Rows.List;
        bool IsStart(ColumnData column) =>
            column.Values is { Kind: ColumnKind.Number, Numbers: var starts }
            && starts.Any(start => start > 0)
            && !use.Times.Where((stop, row) => starts[column.Codes[row]] > stop).Any();
        var named = Array.FindAll(list.Step.Names.Positions, position =>
            !use.Rows.Positions.Contains(position)
            && new NamedColumn(list.Columns[position]).IsNamedWith("START", "ENTRY", "ENTER", "BEGIN", "TIME1", "T0")
        );
        return ColumnsAt(use.Rows, named)
            .Where(each => IsStart(each.Value))
            .Select(each => Warnings.NoEntry(use.Rows.Place(use.Time), list.Columns[each.Key]))
            .FirstOrDefault();
    }

    // The rows of one population have one time. Unless its name says so, a short rise may be an epidemic's own.
    private static Warning? RunningTotals(AsRate use)
    {
        if (!use.AreGroups || use.Outcome.Underlying is not NamedColumn named || named.IsNamedWith("NEW", "DAILY", "WEEKLY"))
            return null;
        var enough =
            named.IsNamedWith("CUM") ? 1
            : named.IsNamedWith("TOTAL", "CONFIRMED") ? 3
            : 6;
        return Rises(use.Rows, use.Cases, use.Times) >= enough ? Warnings.RunningTotals(use.Rows.Place(named)) : null;
    }

    // How often the counts of a group rise if they never fall; or the reverse, since the latest row may come first.
    private static int Rises(Selection rows, double[] counts, double[] groups)
    {
        var (last, rises, falls) = (new Dictionary<double, double>(), 0, 0);
        for (var row = 0; row < rows.RowCount && (rises == 0 || falls == 0); row++)
        {
            if (!rows.Counts(row) || double.IsNaN(counts[row] + groups[row]))
                continue;
            var step = counts[row] - last.GetValueOrDefault(groups[row], counts[row]);
            (last[groups[row]], rises, falls) = (counts[row], rises + (step > 0 ? 1 : 0), falls + (step < 0 ? 1 : 0));
        }

        return Math.Min(rises, falls) == 0 ? rises + falls : 0;
    }
}
