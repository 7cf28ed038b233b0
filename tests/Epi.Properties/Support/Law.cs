using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace Epi.Properties.Support;

/// <summary>A seeded property over the generators below.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class LawAttribute : PropertyAttribute
{
    public LawAttribute(params Type[] more) =>
        (Replay, MaxTest, Arbitrary, QuietOnSuccess) = (
            $"({Generators.Seed},{Generators.Gamma})",
            Generators.Light ? 25 : 200,
            [typeof(Generators), .. more],
            true
        );
}

/// <summary>Exposed cases and non-cases, then unexposed cases and non-cases. Neither group is empty.</summary>
public sealed record Table(long A, long B, long C, long D)
{
    public LanguageExt.Validation<Problem, CohortTable> AsCohort() => Cohort(A, A + B, C, C + D);

    public LanguageExt.Validation<Problem, CrossSectionalTable> AsSurvey() => CrossSectional(A, A + B, C, C + D);

    public LanguageExt.Validation<Problem, CaseControlTable> AsCaseControl() => CaseControl(A, C, B, D);

    public LanguageExt.Validation<Problem, RateCohortTable> AsRates() => RateCohort(A, Years(A + B), C, Years(C + D));

    public LanguageExt.Validation<Problem, MatchedPairsTable> AsPairs() => MatchedPairs(B, A, C, D);

    public Table Swapped() => new(C, D, A, B);
}

/// <summary>A table with no zero cell.</summary>
public sealed record FullTable(Table Table);

public sealed record Confidence(double Level);

/// <summary>A probability strictly between 0 and 1, often very near an end.</summary>
public sealed record Chance(double Value);

/// <summary>A positive number from 10⁻⁶ to 10⁶.</summary>
public sealed record Size(double Value);

public static class Generators
{
    /// <summary>The other half of FsCheck's seed. It must be odd.</summary>
    public const ulong Gamma = 419;

    /// <summary>The same on every run, unless <c>EPI_TEST_SEED</c> asks for other cases.</summary>
    public static ulong Seed { get; } =
        Environment.GetEnvironmentVariable("EPI_TEST_SEED") is { Length: > 0 } seed
            ? ulong.Parse(seed, CultureInfo.InvariantCulture)
            : 1940;

    /// <summary>Fewer cases and no huge counts, for mutation testing, whose instrumented loops are hundreds of times slower.</summary>
    public static bool Light { get; } = Environment.GetEnvironmentVariable("EPI_LIGHT_TESTS") == "1";

    /// <summary>Mostly small, often 0 or 1, and now and then in the hundreds of billions.</summary>
    public static Gen<long> Count { get; } =
        Gen.Frequency(
            (3, Gen.Constant(0L)),
            (3, Gen.Constant(1L)),
            (10, Gen.Choose(2, 40).Select(n => (long)n)),
            (5, Gen.Choose(41, 20_000).Select(n => (long)n)),
            (Light ? 0 : 2, Gen.Choose(1, 500_000_000).Select(n => n * 1000L))
        );

    /// <summary>For a law that is checked by hand, and not as a <see cref="LawAttribute"/>.</summary>
    public static Config Seeded(int cases) =>
        Config.QuickThrowOnFailure.WithMaxTest(cases).WithReplay(Seed, Gamma).WithQuietOnSuccess(true);

    public static Arbitrary<Dice> Draws() => Dice.Any();

    public static Arbitrary<Table> Tables()
    {
        static bool HasBothGroups(Table t) => t.A + t.B > 0 && t.C + t.D > 0;
        var tables = Count.ArrayOf(4).Select(n => new Table(n[0], n[1], n[2], n[3])).Where(HasBothGroups);
        return Arb.From(tables, table => Smaller.Tables(table, least: 0).Where(HasBothGroups));
    }

    public static Arbitrary<FullTable> FullTables() =>
        Arb.From(Count.Select(n => Math.Max(n, 1)).ArrayOf(4).Select(n => new FullTable(new(n[0], n[1], n[2], n[3]))), full =>
            Smaller.Tables(full.Table, least: 1).Select(table => new FullTable(table))
        );

    public static Arbitrary<Confidence> Levels() =>
        Arb.From(Gen.Elements(0.5, 0.8, 0.9, 0.95, 0.99, 0.999, 0.999999).Select(x => new Confidence(x)), level =>
            level.Level == 0.95 ? [] : [new(0.95)]
        );

    public static Arbitrary<Chance> Chances() =>
        Arb.From(Gen.Choose(-2500, 1200).Select(n => new Chance(1 / (1 + Math.Exp(-n / 100.0)))), chance =>
            Smaller.Numbers(chance.Value, plainest: 0.5).Where(x => x < 1).Select(x => new Chance(x))
        );

    public static Arbitrary<Size> Sizes() =>
        Arb.From(Gen.Choose(-600, 600).Select(n => new Size(Math.Pow(10, n / 100.0))), size =>
            Smaller.Numbers(size.Value, plainest: 1).Select(x => new Size(x))
        );
}
