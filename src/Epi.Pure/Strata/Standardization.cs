namespace Epi;

/// <summary>A user's own weights, or a standard population, ready to be matched to strata by their names.</summary>
internal sealed record Weighting(string Name, Func<IReadOnlyList<string>, Validation<Problem, double[]>> For)
{
    public static Validation<Problem, Weighting> Of(Given<Standard> standard) =>
        standard.Value.To(s => new Weighting($"age ({s.Name} standard)", s.For));

    public static Validation<Problem, Weighting> Of(IEnumerable<double>? weights) =>
        Check
            .Numbers(weights)
            .Then<double[], Weighting>(all =>
                all.Any(weight => weight < 0) ? Problems.Negative("A weight", Digits.Exact(all.Min()))
                : all is [_, ..] && all.Max() < TimeAmount.Shortest
                    ? Problems.EmptyGroup("The weights are all 0, so the standard holds nobody.")
                : new Weighting("the given weights", names =>
                    Check.Unpaired(names.Count, "strata", all.Length, "weights") is { } problem ? problem : all
                )
            );
}

/// <summary>Direct standardization.</summary>
internal static class Standardization
{
    private static readonly Method[] Methods = [Method.Gamma, Method.Wald];

    public static Validation<Problem, Estimate> Crude<T>(Validation<Problem, T> table, Method method, double level)
        where T : SpecificTable =>
        (
            table,
            typeof(T) == typeof(RiskTable)
                ? Proportions.Ask(Measure.Risk, method, level)
                : Incidence.Ask(Measure.Rate, method, level)
        ).Then(
            (t, request) =>
            {
                var (cases, size, context) = (
                    Stratification.Total(t.Cells, cell => cell.Cases),
                    t.Cells.Sum(cell => cell.Size),
                    t.Context with
                    {
                        Adjusted = null,
                    }
                );
                return t.Unit is { } unit
                    ? Check.Count(cases).Then(_ => Incidence.Rate(cases, new(size, unit), request, context))
                    : Check
                        .Part(cases, (long)Math.Min(size, 1e18), totalName: "The total")
                        .Then(share => Proportions.Of(share, request, context));
            }
        );

    public static Validation<Problem, Estimate> Direct<T>(
        Validation<Problem, T> table,
        Validation<Problem, Weighting> weights,
        Method method,
        double level
    )
        where T : SpecificTable =>
        (
            Weighted(table, weights, null, ""),
            Request.Of(
                typeof(T) == typeof(RiskTable) ? Measure.StandardizedRisk : Measure.StandardizedRate,
                method,
                level,
                Methods
            )
        ).Then(
            (y, request) =>
            {
                var (t, range) = (table.Unwrap(), table.Unwrap().Unit is null ? Interval.Probabilities : Interval.Ratios);
                var context = t.Context with { Adjusted = weights.Unwrap().Name };
                if (method == Method.Gamma)
                    return Estimate.Of(
                        request,
                        y.Value,
                        new FayFeuer(y.Value, y.PoissonVariance, y.Largest, range),
                        context,
                        per: t.Unit
                    );
                var wald = Wald.Linear(y.Value, y.Variance, range);
                return wald.Works
                    ? Estimate.Of(request, y.Value, wald, context, Warnings.Sparse(y.Worth, () => "Method.Gamma"), t.Unit)
                    : Problems
                        .ZeroCell(
                            "No stratum has a count that could vary, so the Wald standard error is 0.",
                            request.Measure,
                            Method.Gamma
                        )
                        .At(y.Value, wald.Error);
            }
        );

    public static Validation<Problem, Estimate> Compare<T>(
        Validation<Problem, T> table,
        Validation<Problem, T> reference,
        Validation<Problem, Weighting> weights,
        Measure measure,
        double level
    )
        where T : SpecificTable =>
        ((table, reference).Then(StrataPairing.Of), weights, Request.Of(measure, Method.Wald, level)).Then(
            (paired, _, request) =>
            {
                var t = table.Unwrap();
                return (Weighted(table, weights, null, "₁"), Weighted(table, weights, paired, "₀")).Then(
                    (a, b) => Compare(a, b, t, request, paired.Context with { Adjusted = weights.Unwrap().Name, Group = null })
                );
            }
        );

    private static Validation<Problem, Estimate> Compare(Average a, Average b, SpecificTable t, Request request, Context context)
    {
        var measure = request.Measure;
        var value = (measure.IsRatio() ? a.Value / b.Value : a.Value - b.Value).Called(measure);
        var wald = measure.IsRatio()
            ? Wald.Log(value, (a.Variance / a.Value / a.Value) + (b.Variance / b.Value / b.Value), "Flanders 1984")
            : Wald.Linear(value, a.Variance + b.Variance, t.Unit is null ? Interval.Differences : Interval.Anything);

        return wald.Works
                ? Estimate.Of(
                    request,
                    value,
                    wald,
                    context,
                    Warnings.Sparse(Math.Min(a.Worth, b.Worth), () => "Standardize on each population"),
                    measure.IsRatio() ? null : t.Unit
                )
            : measure.IsRatio() && a.Cases + b.Cases == 0
                ? Problems
                    .NoInformation(
                        "Neither population has a case, so there is no ratio.",
                        "Use Standardize on each to see how high it could be."
                    )
                    .At(value)
            : Problems
                .ZeroCell(
                    "A population has no count that could vary, so there is no Wald standard error.",
                    "Use Standardize on each population: its gamma interval holds at 0."
                )
                .At(value, wald.Error);
    }

    // A reference population is weighted as the table that it is paired with.
    private static Validation<Problem, Average> Weighted<T>(
        Validation<Problem, T> table,
        Validation<Problem, Weighting> weights,
        StrataPairing? reference,
        string mark
    )
        where T : SpecificTable =>
        (table, weights).Then(
            (t, w) =>
                w.For([.. t.Cells.Select(cell => cell.Name)])
                    .Then<double[], Average>(raw =>
                    {
                        var total = raw.Sum();
                        var cells = (reference?.Cells ?? t.Cells)
                            .Select((cell, i) => (cell.Name, cell.Cases, cell.Size, Share: raw[i] / total))
                            .Where(cell => cell.Share > 1e-60)
                            .ToArray();
                        if (cells.Where(cell => cell.Size == 0).Select(cell => cell.Name).ToArray() is [_, ..] empty)
                            return Problems.EmptyGroup(
                                $"The standard gives weight to stratum {Words.Some(empty, 5)}, which holds nobody."
                            );

                        var terms = Array.ConvertAll(cells, cell =>
                            (
                                W: Expr.Input("w", "the standard's share in the stratum", cell.Share),
                                X: Expr.Input("x", "its cases", cell.Cases),
                                N: Expr.Input("n", t.Unit is null ? "its people" : "its person-time", cell.Size)
                            )
                        );
                        var poisson = Expr.Sum(terms, s => s.W.Squared() * s.X / s.N.Squared())
                            .Called("V" + mark, "its variance");
                        return new Average(
                            Expr.Sum(terms, s => s.W * s.X / s.N)
                                .Called("SR" + mark, t.Unit is null ? "standardized risk" : "standardized rate"),
                            t.Unit is null
                                ? Expr.Sum(terms, s =>
                                        s.W.Squared() * Proportions.Variance(s.X / s.N, s.N, s.N.Value - s.X.Value)
                                    )
                                    .Called("V" + mark, "its variance")
                                : poisson,
                            poisson,
                            Expr.Input(
                                "u",
                                "the most that one case adds: the largest w / n",
                                cells.Max(cell => cell.Share / cell.Size)
                            ),
                            cells.Sum(cell => (double)cell.Cases)
                        );
                    })
        );

    private sealed record Average(Expr Value, Expr Variance, Expr PoissonVariance, Expr Largest, double Cases)
    {
        /// <summary>How many cases of the weightiest stratum the average is worth. An empty stratum adds no variance, but counts here.</summary>
        public double Worth => Math.Min(Cases, Value.Value / Largest.Value);
    }
}
