namespace Epi;

/// <summary>The life table of grouped counts, in which those withdrawn are at risk for half of their interval.</summary>
internal static class ActuarialMethod
{
    public static Validation<Problem, LifeTable> Of(
        long atRisk,
        IEnumerable<(TimeAmount Over, long Events, long Withdrawn)>? intervals,
        double level
    )
    {
        var steps = Check.Each(intervals?.Index(), each => StepOf(each.Item, $"interval {each.Index + 1}"), nameof(intervals));
        return (Check.Count(atRisk), steps, Level.Of(level)).Then(Table);
    }

    private static Validation<Problem, Step> StepOf((TimeAmount Over, long Events, long Withdrawn) interval, string name) =>
        (
            TimeAmount.CheckPositive(interval.Over, $"The length of {name}"),
            Check.Count(interval.Events, $"The number of events in {name}"),
            Check.Count(interval.Withdrawn, $"The number withdrawn in {name}")
        ).To((over, events, withdrawn) => new Step(over, events, withdrawn, name));

    private static Validation<Problem, LifeTable> Table(long atRisk, Step[] steps, Level level)
    {
        var (unit, end) = (steps[0].Over.Basis, 0.0);
        var (ends, sets) = (new double[steps.Length], new RiskSet[steps.Length]);
        for (var i = 0; i < steps.Length; i++)
        {
            var (over, events, withdrawn, name) = steps[i];
            if (events + withdrawn > atRisk)
                return Problems.ExceedsTotal(
                    $"The number who leave in {name}",
                    events + withdrawn,
                    "the number who enter it",
                    atRisk
                );
            if (atRisk == 0)
                return Problems.EmptyGroup($"Nobody is left to enter {name}.");
            end += over.ValueIn(unit);
            ends[i] = end;
            sets[i] = new(atRisk - (withdrawn / 2.0), events, Competing: 0, withdrawn);
            atRisk -= events + withdrawn;
        }

        var curve = new Curve(ends, sets, steps.Length);
        return new LifeTable(new CurveEstimates(curve, unit, Context.None, [], Actuarial: true), level);
    }

    private sealed record Step(TimeAmount Over, long Events, long Withdrawn, string Name);
}
