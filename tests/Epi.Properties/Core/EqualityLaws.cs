using System.Reflection;
using Epi.Host.Display;
using Epi.Properties.Facade;

namespace Epi.Properties.Core;

public class EqualityLaws
{
    [Law]
    public void An_estimate_equals_the_same_one_made_again(Table table, Confidence confidence) =>
        Catalogue.All.Each(table, confidence.Level, (estimate, again) =>
        {
            var twin = again(table, confidence.Level);
            Assert.True(estimate == twin && estimate.GetHashCode() == twin.GetHashCode());
            Assert.NotEqual(estimate, again(table, 0.6));
        });

    [Fact]
    public void Every_result_equals_the_one_that_the_same_call_gives()
    {
        var functions = Surface.Functions.Where(f =>
            f.IsStatic && f.ReturnType.GenericTypeArguments.Any(typeof(Printable).IsAssignableFrom)
        );
        foreach (var function in functions.DistinctBy(f => (f.Name, f.ReturnType)))
        {
            Arguments.Check(4, any =>
            {
                var arguments = any.For(function, 1);
                object? Call() => Values.Unwrap(function.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
                var (one, other) = (Call(), Call());

                // A list stands for its source, which may be too large to compare.
                if (one is Printable and not (LineList or GroupedLineList or SampledList or GroupedSample or SampleFollowUp))
                    Assert.True(
                        one.Equals(other) && one.GetHashCode() == other.GetHashCode(),
                        $"Make {one.GetType()} a public sealed partial record."
                    );
            });
        }
    }

    [Fact]
    public void Results_that_differ_in_a_label_or_a_last_digit_are_unequal()
    {
        var table = Cohort(19, 154, 15, 214);
        Assert.Equal(table.Test().OrThrow(), table.Test().OrThrow());
        Assert.NotEqual(table.RiskRatio().OrThrow(), table.Labeled("smoking", "cough").RiskRatio().OrThrow());
        Assert.NotEqual(Rate(5, Years(100)).OrThrow(), Rate(5, Years(100.0000001)).OrThrow());
    }
}
