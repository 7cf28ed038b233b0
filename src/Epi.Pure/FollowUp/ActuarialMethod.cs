namespace Epi;

/// <summary>The life table of grouped counts, in which those withdrawn are at risk for half of their interval.</summary>
internal static class ActuarialMethod
{
    public static Validation<Problem, LifeTable> Of(
        long atRisk,
        IEnumerable<(TimeAmount Over, long Events, long Withdrawn)>? intervals,
        double level
    ) =>
        (
            Check.Count(atRisk),
            Check.Each(
                intervals?.Select((interval, i) => (interval, Name: $"interval {Digits.Count(i + 1)}")),
                each =>
                    (
                        TimeAmount.CheckPositive(each.interval.Over, $"The length of {each.Name}"),
                        Check.Count(each.interval.Events, $"The number of events in {each.Name}"),
                        Check.Count(each.interval.Withdrawn, $"The number withdrawn in {each.Name}")
                    ).Then((over, events, withdrawn) => Checked.Ok((over, events, withdrawn, each.Name))),
                nameof(intervals)
            ),
            Level.Of(level)
        ).Then(
            (left, all, l) =>
            {
                var (unit, times, sets) = (all[0].over.Basis, new double[all.Length], new RiskSet[all.Length]);
                for (var i = 0; i < all.Length; i++)
                {
                    var (over, events, withdrawn, name) = all[i];
                    if (events + withdrawn > left)
                        return Problems.ExceedsTotal(
                            $"The number who leave in {name}",
                            events + withdrawn,
                            "the number who enter it",
                            left
                        );
                    if (left == 0)
                        return Problems.EmptyGroup($"Nobody is left to enter {name}.");
                    (times[i], sets[i]) = (
                        (i > 0 ? times[i - 1] : 0) + over.ValueIn(unit),
                        new(left - (withdrawn / 2.0), events, 0, withdrawn)
                    );
                    left -= events + withdrawn;
                }

                return Checked.Ok(new LifeTable(new(new(times, sets, all.Length), unit, Context.None, [], Actuarial: true), l));
            }
        );
}
