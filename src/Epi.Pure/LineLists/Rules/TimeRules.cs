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
internal sealed record AsStrata(Selection Rows, NamedColumn Time, int[] Strata, double[] Cases, double[] Times) : Use(Rows);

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

        return seen.Values.All(each => each.Rows > 1) && seen.Values.DistinctBy(each => each.Time).Count() > 1
            ? Warnings.RepeatedTimes(rows.Place(time))
            : null;
    }
}
