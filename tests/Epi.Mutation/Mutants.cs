namespace Epi.Mutation;

/// <summary>Stryker compiles all mutants into one assembly, each behind a call of <c>IsActive(id)</c>. This answers it.</summary>
public static class Mutants
{
    private static readonly bool[] Reached = new bool[1 << 17];

    /// <summary>The mutant that is on, or -1.</summary>
    public static int Active { get; set; } = -1;

    /// <summary>How often the switch was asked since <see cref="Reset"/>: a measure of work that no other load disturbs.</summary>
    public static long Steps { get; private set; }

    private static long Limit { get; set; } = long.MaxValue;

    public static void Reset(long limit) => (Steps, Limit) = (0, limit);

    /// <summary>The mutants that were reached since this was last called.</summary>
    public static int[] TakeReached()
    {
        int[] ids = [.. Enumerable.Range(0, Reached.Length).Where(id => Reached[id])];
        Array.Clear(Reached);
        return ids;
    }

    /// <summary>Whether this mutant is on. It throws in a loop that has run away, which saves starting a new process.</summary>
    public static bool IsActive(int id)
    {
        Reached[id] = true;
        return ++Steps > Limit ? throw new TimeoutException() : id == Active;
    }
}
