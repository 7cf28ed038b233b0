using FsCheck;
using FsCheck.Fluent;

namespace Epi.Properties.Support;

/// <summary>
/// Random draws for a law that builds its own case. They shrink by turning runs of draws to 0, so a law should take 0 for its
/// plainest choice. One instance serves one run of a law.
/// </summary>
public sealed class Dice(int seed, Range[] zeros) : Random
{
    // Finer runs come within reach as the case shrinks.
    private const int MostRuns = 256;

    private readonly Random source = new(seed);
    private int drawn;

    /// <summary>What the law made of the draws, to be shown if it fails.</summary>
    public List<Func<string>> Notes { get; } = [];

    public static Arbitrary<Dice> Any() => Gen.Choose(0, int.MaxValue - 1).Select(seed => new Dice(seed, [])).Shrinking(Plainer);

    public T Pick<T>(IReadOnlyList<T> options) => options[Next(options.Count)];

    public bool OneIn(int times) => Next(times) == times - 1;

    public override int Next() => Next(int.MaxValue);

    public override string ToString() =>
        string.Join('\n', Notes.Select(note => note()).Prepend($"Dice({seed}, [{string.Join(", ", zeros)}])"));

    protected override double Sample()
    {
        var draw = source.NextDouble();
        return IsZero(drawn++) ? 0 : draw;
    }

    private static IEnumerable<Dice> Plainer(Dice dice) => dice.Runs().Select(dice.Without);

    private Dice Without(Range run) => new(seed, [.. zeros, run]);

    private bool IsZero(int draw) => zeros.Any(run => run.Start.Value <= draw && draw < run.End.Value);

    private IEnumerable<Range> Runs()
    {
        for (var size = drawn; size > drawn / MostRuns; size /= 2)
        {
            foreach (var run in Enumerable.Range(0, drawn).Chunk(size).Where(run => !run.All(IsZero)))
                yield return run[0]..(run[^1] + 1);
        }
    }
}
