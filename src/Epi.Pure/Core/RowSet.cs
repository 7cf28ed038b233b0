namespace Epi;

/// <summary>Some rows of line lists, known well enough to tell which of them another result holds too.</summary>
internal sealed class RowSet
{
    private readonly Part[] parts;

    /// <param name="source">Gives a number that two reads of the same rows share.</param>
    /// <param name="weights">Gives each row's position and weight. Few results are ever asked, so neither is worked out before.</param>
    public RowSet(Func<long> source, Func<Dictionary<int, long>> weights) => parts = [new(new(source), new(weights))];

    private RowSet(Part[] parts) => this.parts = parts;

    // Only rows in the same position can be one, so the source is asked for only then.
    private long Count =>
        parts
            .SelectMany(part => part.Weights.Value, (part, row) => (part.Source, Position: row.Key, Weight: row.Value))
            .GroupBy(row => row.Position)
            .Sum(rows =>
                rows.Count() == 1
                    ? rows.First().Weight
                    : rows.GroupBy(row => row.Source.Value).Sum(same => same.Max(row => row.Weight))
            );

    public RowSet And(RowSet? other) => other is null ? this : new([.. parts, .. other.parts]);

    /// <summary>How many rows are in both sets, each counted by its weight.</summary>
    public long SharedWith(RowSet? other) => other is null ? 0 : Count + other.Count - And(other).Count;

    private sealed record Part(Lazy<long> Source, Lazy<Dictionary<int, long>> Weights);
}
