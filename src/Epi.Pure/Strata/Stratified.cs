namespace Epi;

/// <summary>Strata of any design, or their analysis.</summary>
internal interface IStrata
{
    /// <summary>The measures across the strata, the design's own ratio first.</summary>
    IReadOnlyList<Adjustment> Measures { get; }
}

/// <summary>Tables of one design, one for each level of what is being adjusted for.</summary>
/// <typeparam name="T">The design.</typeparam>
[EqualByValue]
public sealed partial record Stratified<T> : Finding, IStrata, IHasParts, IHasSentences
    where T : StudyTable
{
    internal Stratified(T[] strata, Context context, bool mayOverlap = true)
    {
        Strata = strata;
        Context = mayOverlap
            ? context.Warned(Stratification.Overlaps([.. strata.Select(table => table.StratumName ?? "")]))
            : context;
    }

    /// <summary>The tables, each with its name.</summary>
    public IReadOnlyList<T> Strata { get; }

    IReadOnlyList<Adjustment> IStrata.Measures => [Adjustment.Of(this, new(Strata[0].RatioMeasure, Method.Wald, Level.Usual))];

    /// <summary>The context that pooled results inherit.</summary>
    internal Context About =>
        Context with
        {
            Adjusted = Context.Adjusted ?? "stratum",
            OfCaseControl = Strata[0] is CaseControlTable,
            OfPrevalence = Strata[0] is CrossSectionalTable,
        };

    Part[] IHasParts.Parts => [((IStrata)this).Measures[0].AdjustedLine.Part];

    Validation<Problem, Interpretation> IHasSentences.Interpretation => ((IStrata)this).Measures[0].InWords();

    private protected override IEnumerable<Block> Body() => [StrataLayout.Heading(this), StrataLayout.Counts(this)];
}

/// <summary>Builds strata, and collapses them.</summary>
internal static class Stratification
{
    public static Validation<Problem, Stratified<T>> Of<T>(IEnumerable<(string? Name, Validation<Problem, T> Table)>? tables)
        where T : StudyTable =>
        typeof(T) == typeof(MatchedPairsTable)
            ? Problems.Unsupported(
                "Matched pairs are strata already, one for each pair.",
                "Add up the pairs of each kind, and use MatchedPairs once."
            )
            : Check
                .Each(
                    tables?.Select((stratum, i) => (Name: stratum.Name ?? Digits.Count(i + 1), stratum.Table)),
                    stratum => stratum.Table.To(table => (T)(table with { StratumName = stratum.Name })),
                    nameof(tables)
                )
                .Then<T[], Stratified<T>>(all =>
                    all.Any(table => table.GetType() != all[0].GetType())
                        ? Problems.Unsupported("These strata are of different designs.", "Give tables of one design.")
                        : new Stratified<T>(
                            InOneUnit(all),
                            all.Skip(1).Aggregate(all[0].Context, (shared, table) => shared.With(table.Context)) with
                            {
                                Period = all.All(table => table.Context.Period == all[0].Context.Period)
                                    ? all[0].Context.Period
                                    : null,
                            }
                        )
                );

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

    /// <summary>The warning, if any, that strata of these names share people. Those of two columns are named "0-14, F".</summary>
    public static Warning[] Overlaps(string[] names)
    {
        if (names.Length > Band.MostLabels || names.All(name => Words.AsNumber(name) is not null))
            return [];
        var parts = Array.ConvertAll(names, name => name.Split(", "));
        var areCrossed = parts.All(each => each.Length == parts[0].Length) && !names.Any(name => name.AsSpan().ContainsAny("[]"));
        var columns = areCrossed ? parts[0].Select((_, k) => parts.Select(each => each[k]).Distinct().ToArray()) : [names];
        foreach (var labels in columns)
            if (Band.Overlap(labels) is { } pair)
                return [Warnings.Overlapping(pair.First, pair.Second)];
        return [];
    }

    // Stops well short of overflow, and past the limit on a count.
    public static long Total<T>(IEnumerable<T> items, Func<T, double> count) => (long)Math.Min(items.Sum(count), 1e18);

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
