namespace Epi;

/// <summary>Direct standardization.</summary>
internal static class Standardization
{
    private static readonly Method[] Methods = [Method.Gamma, Method.Wald];

    public static Validation<Problem, Estimate> Crude<T>(Validation<Problem, T> table, Method method, double level)
        where T : SpecificTable
    {
        var ofRisks = typeof(T) == typeof(RiskTable);
        return (table, ofRisks ? Proportions.Ask(Measure.Risk, method, level) : Incidence.Ask(Measure.Rate, method, level)).Then(
            Crude
        );
    }

    private static Validation<Problem, Estimate> Crude(SpecificTable table, Request request)
    {
        var (cases, size) = (Stratification.Total(table.Cells, cell => cell.Cases), table.Cells.Sum(cell => cell.Size));
        var context = table.About with { Adjusted = null };
        if (table.Unit is { } unit)
            return Check.Count(cases).Then(_ => Incidence.Rate(cases, new(size, unit), request, context));
        return Check
            .Part(cases, (long)Math.Min(size, 1e18), totalName: "The total")
            .Then(share => Proportions.Of(share, request, context));
    }

    public static Validation<Problem, Estimate> Direct<T>(
        Validation<Problem, T> table,
        Validation<Problem, Weighting> weights,
        Method method,
        double level
    )
        where T : SpecificTable
    {
        var measure = typeof(T) == typeof(RiskTable) ? Measure.StandardizedRisk : Measure.StandardizedRate;
        return (Weighted(table, weights, null, ""), Request.Of(measure, method, level, Methods)).Then(
            (average, request) =>
            {
                var context = table.Unwrap().About.Warned(average.Warnings) with { Adjusted = weights.Unwrap().Name };
                return Direct(average, table.Unwrap().Unit, request, context)
                    .To(estimate => estimate with { Strata = average.Shares });
            }
        );
    }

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
                var context = paired.Context.Unfiltered with { Adjusted = weights.Unwrap().Name };
                return (Weighted(table, weights, null, "₁"), Weighted(table, weights, paired, "₀")).Then(
                    (own, other) =>
                        Compare(own, other, table.Unwrap(), request, context.Warned(own.Warnings))
                            .To(estimate => estimate with { Strata = own.Shares })
                );
            }
        );

    private static Validation<Problem, Estimate> Direct(Average y, TimeUnit? unit, Request request, Context context)
    {
        var range = unit is null ? Interval.Probabilities : Interval.Ratios;
        if (request.Method == Method.Gamma)
            return Estimate.Of(request, y.Value, new FayFeuer(y.Value, y.PoissonVariance, y.Largest, range), context, per: unit);
        var wald = Wald.Linear(y.Value, y.Variance, range);
        return wald.Works
            ? Estimate.Of(request, y.Value, wald, context, Warnings.Sparse(y.Worth, () => "Method.Gamma"), unit)
            : Problems
                .ZeroCell(
                    "No stratum has a count that could vary, so the Wald standard error is 0.",
                    request.Measure,
                    Method.Gamma
                )
                .At(y.Value, wald.Error);
    }

    private static Validation<Problem, Estimate> Compare(Average a, Average b, SpecificTable t, Request request, Context context)
    {
        var measure = request.Measure;
        var value = (measure.IsRatio() ? a.Value / b.Value : a.Value - b.Value).Called(measure);
        var wald = measure.IsRatio()
            ? Wald.Log(value, (a.Variance / a.Value / a.Value) + (b.Variance / b.Value / b.Value), "Flanders 1984")
            : Wald.Linear(value, a.Variance + b.Variance, t.Unit is null ? Interval.Differences : Interval.Anything);

        var sparse = Warnings.Sparse(Math.Min(a.Worth, b.Worth), () => "Standardize on each population");
        if (wald.Works)
            return Estimate.Of(request, value, wald, context, sparse, measure.IsRatio() ? null : t.Unit);
        if (measure.IsRatio() && a.Cases + b.Cases == 0)
            return Problems
                .NoInformation(
                    "Neither population has a case, so there is no ratio.",
                    "Use Standardize on each to see how high it could be."
                )
                .At(value);
        return Problems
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
        (table, weights).Then((t, w) => w.For(t).Then(found => AverageOf(t, reference?.Cells ?? t.Cells, found, mark)));

    private static Validation<Problem, Average> AverageOf(
        SpecificTable table,
        (string Name, long Cases, double Size)[] strata,
        StratumWeights weights,
        string mark
    )
    {
        var total = weights.Values.Sum();
        var shares = table.Names.Zip(weights.Values, (name, weight) => new NamedValue(name, weight / total)).ToArray();
        var cells = strata
            .Select((cell, i) => (cell.Name, cell.Cases, cell.Size, Share: shares[i].Value))
            .Where(cell => cell.Share > 1e-60)
            .ToArray();
        var empty = cells.Where(cell => cell.Size == 0).Select(cell => cell.Name).ToArray();
        if (empty.Length > 0)
            return Problems.EmptyGroup($"The standard gives weight to stratum {Words.Some(empty, 5)}, which holds nobody.");

        var ofRisks = table.Unit is null;
        var terms = Array.ConvertAll(cells, cell =>
            (
                W: Expr.Input("w", "the standard's share in the stratum", cell.Share),
                X: Expr.Input("x", "its cases", cell.Cases),
                N: Expr.Input("n", ofRisks ? "its people" : "its person-time", cell.Size)
            )
        );
        var poisson = Expr.Sum(terms, s => s.W.Squared() * s.X / s.N.Squared()).Called("V" + mark, "its variance");
        var variance = ofRisks
            ? Expr.Sum(terms, s => s.W.Squared() * Proportions.Variance(s.X / s.N, s.N, s.N.Value - s.X.Value))
                .Called("V" + mark, "its variance")
            : poisson;
        return new Average(
            Expr.Sum(terms, s => s.W * s.X / s.N).Called("SR" + mark, ofRisks ? "standardized risk" : "standardized rate"),
            variance,
            poisson,
            Expr.Input("u", "the most that one case adds: the largest w / n", cells.Max(cell => cell.Share / cell.Size)),
            cells.Sum(cell => (double)cell.Cases),
            new(table.StrataTitle, "Weight", shares, Cell.Percent),
            weights.Warnings
        );
    }

    private sealed record Average(
        Expr Value,
        Expr Variance,
        Expr PoissonVariance,
        Expr Largest,
        double Cases,
        Pairing Shares,
        Warning[] Warnings
    )
    {
        /// <summary>How many cases of the weightiest stratum the average is worth. An empty stratum adds no variance, but counts here.</summary>
        public double Worth => Math.Min(Cases, Value.Value / Largest.Value);
    }
}
