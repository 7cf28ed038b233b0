namespace Epi;

/// <summary>Builds strata, and collapses them.</summary>
internal static class Stratification
{
    public static Validation<Problem, Stratified<T>> Of<T>(IEnumerable<(string? Name, Validation<Problem, T> Table)>? tables)
        where T : StudyTable
    {
        if (typeof(T) == typeof(MatchedPairsTable))
            return Problems.Unsupported(
                "Matched pairs are strata already, one for each pair.",
                "Add up the pairs of each kind, and use MatchedPairs once."
            );
        var named = tables?.Select(
            (stratum, i) => stratum.Table.To(table => (T)(table with { StratumName = stratum.Name ?? Digits.Count(i + 1) }))
        );
        return Check.Each(named, table => table, nameof(tables)).Then(Together);
    }

    public static Validation<Problem, T> Crude<T>(Stratified<T> stratified)
        where T : StudyTable
    {
        var context = stratified.Context with { Adjusted = null };
        if (stratified.Strata is IReadOnlyList<RateCohortTable> rates)
        {
            return RateCohortTable
                .Of(
                    Total(rates, t => t.ExposedCases),
                    rates.Select(t => t.ExposedTime).Aggregate((a, b) => a + b),
                    Total(rates, t => t.UnexposedCases),
                    rates.Select(t => t.UnexposedTime).Aggregate((a, b) => a + b)
                )
                .To(table => (T)(StudyTable)(table with { Context = context }));
        }

        var counts = stratified.Strata.Cast<CountTable>().ToArray();
        var (a, b, c, d) = (
            Total(counts, t => t.Cells.A),
            Total(counts, t => t.Cells.B),
            Total(counts, t => t.Cells.C),
            Total(counts, t => t.Cells.D)
        );
        return (
            counts[0] is CaseControlTable
                ? CaseControlTable.Of(a, c, b, d).To(table => table.Cells)
                : PopulationTable.CellsOf(a, a + b, c, c + d)
        ).To(cells => (T)(StudyTable)(counts[0] with { Cells = cells, Context = context, StratumName = null }));
    }

    /// <summary>The keys of strata that were typed in.</summary>
    public static Func<int, KeyValue[]> KeysOf(IReadOnlyList<string> names, string column = "stratum") =>
        i => [new(column, names[i], i)];

    /// <summary>The warning, if any, that these strata share people. Someone who types strata of two things writes "0-14, F".</summary>
    public static Warning? Overlaps(string[] names, Func<int, KeyValue[]>? keysOf = null)
    {
        if (names.Length > Band.MostLabels || names.All(name => Words.AsNumber(name) is not null))
            return null;
        string[][] parts =
        [
            .. names.Select(
                (name, i) =>
                    keysOf?.Invoke(i) is [_, _, ..] keys ? Array.ConvertAll(keys, key => key.Value)
                    : name.AsSpan().ContainsAny("[]") ? [name]
                    : name.Split(", ")
            ),
        ];
        var columns =
            parts.All(each => each.Length == parts[0].Length) && parts[0].Length > 1
                ? parts[0].Select((_, k) => parts.Select(each => each[k]).Distinct().ToArray())
                : [names];
        return columns
            .Select(labels => Band.Overlap(labels) is var (first, second) ? Warnings.Overlapping(first, second) : null)
            .FirstOrDefault(warning => warning is not null);
    }

    // Stops well short of overflow, and past the limit on a count.
    public static long Total<T>(IEnumerable<T> items, Func<T, double> count) => (long)Math.Min(items.Sum(count), 1e18);

    private static Validation<Problem, Stratified<T>> Together<T>(T[] tables)
        where T : StudyTable
    {
        var first = tables[0];
        if (tables.Any(table => table.GetType() != first.GetType()))
            return Problems.Unsupported("These strata are of different designs.", "Give tables of one design.");
        var context = tables.Skip(1).Aggregate(first.Context, (shared, table) => shared.With(table.Context));
        var sharePeriod = tables.All(table => table.Context.Period == first.Context.Period);
        return new Stratified<T>(InOneUnit(tables), context with { Period = sharePeriod ? first.Context.Period : null });
    }

    private static T[] InOneUnit<T>(T[] tables)
        where T : StudyTable
    {
        if (tables[0] is not RateCohortTable first)
            return tables;
        var unit = first.ExposedTime.Basis;
        StudyTable Converted(RateCohortTable t) =>
            new RateCohortTable(t.ExposedCases, new(t.ExposedTime.ValueIn(unit), unit), t.UnexposedCases, t.UnexposedTime)
            {
                Context = t.Context,
                StratumName = t.StratumName,
            };
        return [.. tables.Cast<RateCohortTable>().Select(Converted).Cast<T>()];
    }
}
