namespace Epi;

/// <summary>The strata that add something to a measure, and how many do not.</summary>
internal sealed record Informative(StudyTable[] Tables, int Idle)
{
    public Warning[] Warnings => Epi.Warnings.IdleStrata(Idle, Idle + Tables.Length) is { } idle ? [idle] : [];

    public static Validation<Problem, Informative> Of<T>(Stratified<T> strata, Measure measure)
        where T : StudyTable
    {
        StudyTable[] used = [.. strata.Strata.Where(table => Adds(table, measure))];
        return used is []
            ? Problems.NoInformation(
                "No stratum has both groups in it and something to compare them on.",
                "Use fewer, wider strata, or Crude()."
            )
            : new Informative(used, strata.Strata.Count - used.Length);
    }

    public static bool Adds(StudyTable table, Measure measure)
    {
        if (Gaps.EmptyGroup(table) is not null)
            return false;
        if (table is RateCohortTable rates)
            return rates.Cases > 0 || measure == Measure.RateDifference;
        var cells = ((CountTable)table).Sampled;
        return measure == Measure.OddsRatio ? cells.With > 0 && cells.Without > 0 : cells.With > 0 || !measure.IsRatio();
    }

    /// <summary>Tables with the same counts share their symbols: 100,000 matched sets are of only a few kinds.</summary>
    public Symbols[] Symbols(bool sampled = false)
    {
        var kinds = new Dictionary<Fourfold, Symbols>();
        Symbols Of(CountTable table)
        {
            if (!kinds.TryGetValue(table.Cells, out var symbols))
                kinds[table.Cells] = symbols = sampled ? table.SampledSymbols : table.Symbols;
            return symbols;
        }

        return [.. Tables.Cast<CountTable>().Select(Of)];
    }

    public Split[] Splits() => [.. Tables.Select(table => table.Split!)];

    public Estimate Noted(Estimate estimate) => estimate.Warn(Warnings.FirstOrDefault());

    public ExactTails Exact(bool midP)
    {
        var cells = Tables.Cast<CountTable>().Select(table => table.Cells).ToArray();
        CountModel model = cells is [var only]
            ? only.Model
            : new PooledCount(cells.Select(t => new TableTail(t.A, t.B, t.C, t.D)));
        return new(model, midP, Expr.Input("Σa", "exposed cases in the informative strata", cells.Sum(t => t.A)));
    }

    /// <summary>How far the expected sum lies from the nearer end of its range (Mantel and Fleiss 1980).</summary>
    public double LeastExpected()
    {
        if (Tables[0] is RateCohortTable)
        {
            var splits = Splits();
            var exposed = splits.Sum(split => NullCount.Of(split).Expected.Value);
            return Math.Min(exposed, splits.Sum(split => split.Total.Value) - exposed);
        }

        var cells = Tables.Cast<CountTable>().Select(table => table.Cells).ToArray();
        return Math.Min(
            cells.Sum(t => Math.Min(t.First * t.With, t.Second * t.Without) / t.Total),
            cells.Sum(t => Math.Min(t.First * t.Without, t.Second * t.With) / t.Total)
        );
    }
}
