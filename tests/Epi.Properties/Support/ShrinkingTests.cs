using FsCheck.Fluent;

namespace Epi.Properties.Support;

public class ShrinkingTests
{
    [Fact]
    public void A_law_that_fails_names_its_smallest_table()
    {
        var law = Prop.ForAll(Generators.FullTables(), full => full.Table.C < 1234);
        var report = Assert.ThrowsAny<Exception>(() => FsCheck.Check.One(Generators.Seeded(200), law)).Message;
        Assert.Contains("A = 1, B = 1, C = 1234, D = 1", report.Split("Shrunk:")[1]);
    }

    [Fact]
    public void A_law_of_the_facade_that_fails_names_its_plainest_call()
    {
        var function = typeof(Prelude).GetMethod(nameof(Cohort))!;
        static void HasNoNegative(object? table) => Assert.DoesNotContain(Surface.ProblemsOf(table), p => p.Code == "negative");
        var failure = Assert.ThrowsAny<Exception>(() => Facade.Arguments.Check(200, any => HasNoNegative(any.Call(function))));

        // Three of the four counts are the first of their usual values.
        var counts = failure.Message.Split("Cohort(")[^1].Split(')')[0].Split(", ");
        Assert.Single(counts.Zip(["0", "9", "0", "9"]), pair => pair.First != pair.Second);
    }

    [Law]
    public void Shrinking_ends_and_keeps_to_what_each_generator_promises(Table table, Chance chance, Size size)
    {
        Assert.All(Generators.Tables().Shrinker(table), t => Assert.True(t.A + t.B > 0 && t.C + t.D > 0 && t != table));
        Assert.All(Generators.Chances().Shrinker(chance), other => Assert.True(other.Value is > 0 and < 1));
        Assert.All(Generators.Sizes().Shrinker(size), other => Assert.DoesNotContain(size, Generators.Sizes().Shrinker(other)));
    }
}
