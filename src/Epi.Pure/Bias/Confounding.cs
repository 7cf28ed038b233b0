namespace Epi;

/// <summary>
/// A yes/no cause that was not measured. The true table is the one that the exposed would give with the unexposed's share
/// of it.
/// </summary>
internal sealed record Confounding(bool InCaseControl, NamedBelief[] Parameters)
    : BiasModel(
        "an unmeasured confounder",
        Parameters,
        new(
            "The confounder is yes or no, and multiplies the risk or odds by the same ratio among exposed and unexposed.",
            "Bross 1966; Schlesselman 1978"
        )
    )
{
    public static Validation<Problem, BiasModel> Of(
        bool inCaseControl,
        BiasParameter? ratio,
        BiasParameter? amongExposed,
        BiasParameter? amongUnexposed
    ) =>
        new[]
        {
            BiasParameter
                .Ratio(ratio, nameof(ratio))
                .To(belief => new NamedBelief("RRc", "ratio of the outcome by the confounder", belief)),
            Chance(amongExposed, nameof(amongExposed), "q₁", "its prevalence among the exposed"),
            Chance(amongUnexposed, nameof(amongUnexposed), "q₀", "its prevalence among the unexposed"),
        }
            .Every()
            .To(BiasModel (all) => new Confounding(inCaseControl, all));

    public override T[] Correct<T>(T a, T b, T c, T d, T[] parameters, T one)
    {
        T Excess(T share) => (share * parameters[0]) + (one - share);
        var cases = a / (Excess(parameters[1]) / Excess(parameters[2]));
        return [cases, InCaseControl ? b : a + b - cases, c, d];
    }

    // In each group, neither those with the confounder nor those without it may have a risk above 1.
    public override Func<Problem>? Impossible(Fourfold observed, double[] values)
    {
        var (least, most) = (0.0, double.PositiveInfinity);
        ReadOnlySpan<(double, double)> groups =
        [
            (observed.A / observed.First, values[1]),
            (observed.C / observed.Second, values[2]),
        ];
        foreach (var (risk, share) in groups)
        {
            if (risk + share > 1)
                least = Math.Max(least, (risk + share - 1) / share);
            if (risk > share)
                most = Math.Min(most, (1 - share) / (risk - share));
        }

        return InCaseControl || (values[0] >= least - Rounding && values[0] <= most + Rounding)
            ? null
            : () =>
                Problems.OutOfRange(
                    $"With a ratio of {Digits.Short(values[0])}, some would have a risk above 1, which implies a negative count "
                        + "of non-cases.",
                    $"With these prevalences, give a ratio from {Bound(least, least: true)} to "
                        + $"{(double.IsFinite(most) ? Bound(most, least: false) : "∞")}."
                );
    }
}
