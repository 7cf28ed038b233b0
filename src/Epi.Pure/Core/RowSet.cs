namespace Epi;

/// <summary>Some rows of a line list, known well enough to tell which of them another result holds too.</summary>
/// <param name="source">Gives a number that two reads of the same rows share.</param>
/// <param name="weights">Gives each row's position and weight. Few results are ever asked, so neither is worked out before.</param>
internal sealed class RowSet(Func<long> source, Func<Dictionary<int, long>> weights)
{
    private long Source => source();

    private Dictionary<int, long> Weights => weights();

    /// <summary>It says only where a result came from, and so never makes two equal results unequal.</summary>
    public override bool Equals(object? obj) => obj is RowSet;

    public override int GetHashCode() => 0;

    /// <summary>How many rows are in both sets, each counted by its weight.</summary>
    public long SharedWith(RowSet? other)
    {
        if (other is null)
            return 0;
        var theirs = other.Weights;
        var shared = Weights.Sum(row => Math.Min(row.Value, theirs.GetValueOrDefault(row.Key)));
        return shared > 0 && Source == other.Source ? shared : 0;
    }
}
