using FsCheck;
using FsCheck.Fluent;
using LanguageExt;

namespace Epi.Properties.Models;

public sealed record Member(int Id, bool X, double Z, double Time, bool Ill, int N);

/// <summary>A small made-up cohort in which no two times tie, and both groups have early and late events.</summary>
public sealed record Members(Member[] People)
{
    public Validation<Problem, LineList> List => LineListOf(People);

    public static Arbitrary<Members> Any() =>
        Gen.Choose(0, 1_000_000)
            .Select(seed =>
            {
                var random = new Random(seed);
                var count = random.Next(25, 70);
                Member Draw(int i) =>
                    new(
                        i,
                        i % 2 == 0,
                        random.Next(-30, 30) / 10.0,
                        1 + i,
                        i < 4 || i >= count - 4 || random.Next(3) > 0 && i % 7 > 1,
                        random.Next(1, 5)
                    );
                return new Members([.. Enumerable.Range(0, count).Select(Draw)]);
            })
            .Shrinking(Fewer);

    // The first and last four are set, and no generated list is shorter than 25.
    private static IEnumerable<Members> Fewer(Members all) =>
        Smaller
            .Lists(all.People[4..^4])
            .Select(middle => new Members([.. all.People[..4], .. middle, .. all.People[^4..]]))
            .Where(fewer => fewer.People.Length >= 25);

    /// <summary>A table's four cells as weighted rows.</summary>
    public static Validation<Problem, LineList> Of(Table t) =>
        LineListOf(
                new[] { t.A, t.B, t.C, t.D }.Select(
                    (n, i) =>
                        new
                        {
                            x = i < 2,
                            y = i % 2 == 0,
                            n = (n + 1) / 2,
                        }
                )
            )
            .WeightedBy("n");
}
