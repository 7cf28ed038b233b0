namespace Epi;

/// <summary>A user's own weights, or a standard population, ready to be matched to strata by their names.</summary>
internal sealed record Weighting(string Name, Func<SpecificTable, Validation<Problem, StratumWeights>> For)
{
    public static Validation<Problem, Weighting> Of(Given<Standard> standard) =>
        standard.Value.To(s => new Weighting($"age ({s.Name} standard)", table =>
            StandardWeights.Of(
                s,
                table.Names,
                fromColumn: table.Context.Adjusted is not null,
                table.KeysOf?.Invoke(0) is [{ Reach: var reach }] ? reach : null
            )
        ));

    public static Validation<Problem, Weighting> Of(IEnumerable<double>? weights) =>
        Check
            .Numbers(weights)
            .Then<double[], Weighting>(all =>
            {
                if (all.Any(weight => weight < 0))
                    return Problems.Negative("A weight", Digits.Exact(all.Min()));
                if (all.Length > 0 && all.Max() < TimeAmount.Shortest)
                    return Problems.EmptyGroup("The weights are all 0, so the standard holds nobody.");
                return new Weighting("the given weights", table =>
                    Check.Unpaired(table.Names.Length, "strata", all.Length, "weights") is { } problem
                        ? problem
                        : new StratumWeights(all, all.Distinct().Count() > 1 ? table.IfPairedInOrder : [])
                );
            });
}
