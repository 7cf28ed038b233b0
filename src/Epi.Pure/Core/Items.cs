namespace Epi;

/// <summary>A list that is equal to another with the same items, so that the variables which hold one are equal by value.</summary>
internal sealed class Items<T>(IEnumerable<T> items) : IReadOnlyList<T>
{
    private readonly T[] all = [.. items];

    public int Count => all.Length;

    public T this[int index] => all[index];

    public override bool Equals(object? obj) => obj is Items<T> other && all.SequenceEqual(other.all);

    public override int GetHashCode() => all.Aggregate(0, HashCode.Combine);

    public IEnumerator<T> GetEnumerator() => all.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
