namespace Epi;

/// <summary>The log-rank test: a Mantel-Haenszel test with one table for each time of a first event.</summary>
internal static class LogRankTest
{
    private const string Name = "Log-rank",
        Source = "Mantel 1966; Peto and Peto 1972";

    public static Validation<Problem, TestResult> Of(Validation<Problem, FollowUpStudy> study, Given<FollowUpStudy> other) =>
        (study.Then(FollowUps.Peopled), other.Value.Then(FollowUps.Peopled)).Then(
            (a, b) => Of([a, b], FollowUps.Shared(a.Context, b.Context))
        );

    public static Validation<Problem, TestResult> Of(FollowUpStudy[] groups, Context context)
    {
        var tables = new List<(double First, double All, double Events)>();
        var (observed, expected, variance) = Sums(Pooled(groups), groups.Length, tables);
        Warning[] warnings =
        [
            .. groups.SelectMany(group => group.Context.Provenance.Warnings).Distinct(),
            .. Warnings.Sparse(expected.Min(), () => "the exact test of the rates, first.Versus(second).Test(Test.Exact)"),
        ];

        var tested = Tested(variance, [.. observed.Zip(expected, (o, e) => o - e)]);
        if (tested.IsFail)
            return tested.Faults()[0];
        var (square, df) = tested.Unwrap();
        var each = Expr.Sum(
            [
                .. observed.Zip(expected, (o, e) =>
                    Expr.Input("O", "a group's events", o)
                    - Expr.Input("E", "those expected, from its share of the people at risk at each event", e)
                ),
            ],
            term => term
        );
        var result =
            groups.Length == 2
                ? OfTwo(tables, observed[0], expected[0], variance[0, 0]).Test(Name, Source)
                : TestResult.OfChiSquare(
                    Name,
                    Expr.Call("(O − E)′ V⁻¹ (O − E) over {0} groups, with V their covariances", square, groups.Length)
                        .Using(each),
                    df,
                    Source
                );
        if (groups.Any(group => group.Context.Competes))
            context = context with { Events = context.Events is null ? "cause-specific" : $"{context.Events}, cause-specific" };
        return result with { Context = context, Warnings = warnings, Hypothesis = "the same rate in each group at every time" };
    }

    /// <summary>The square of the groups' excesses over their covariance, and its degrees of freedom.</summary>
    public static Validation<Problem, (double Square, int Df)> Tested(double[,] variance, double[] excesses)
    {
        // The excesses sum to 0, so at least one group is implied by the others.
        var kept = Enumerable.Range(0, excesses.Length - 1).ToList();
        var factor = Factor(variance, kept);
        while (factor.IsSingular)
        {
            kept.RemoveAt(factor.Rank);
            factor = Factor(variance, kept);
        }

        var excess = kept.ConvertAll(g => excesses[g]);
        return kept.Count == 0
            ? Problems.NoInformation(
                "No event tells the groups apart: none came while more than one was at risk.",
                "It takes more data."
            )
            : (Math.Max(0, factor.Solve(excess).Zip(excess, (x, e) => x * e).Sum()), kept.Count);
    }

    private static NullCount OfTwo(
        List<(double First, double All, double Events)> tables,
        double observed,
        double expected,
        double variance
    )
    {
        Expr Over(double value, Func<Expr, Expr, Expr, Expr> term) =>
            new Expr.Series(value, false, tables.Count, i =>
                term(
                    Expr.Input("n₁", "at risk in the first group", tables[i].First),
                    Expr.Input("n", "at risk at the time of an event", tables[i].All),
                    Expr.Input("d", "events then", tables[i].Events)
                )
            );
        return new(
            Expr.Input("O", "events in the first group", observed),
            Over(expected, (first, n, d) => first * d / n),
            observed - expected,
            Over(variance, (first, n, d) =>
            {
                var term = first * (n - first) * d * (n - d) / (n.Squared() * (n - 1));
                return n.Value == 1 ? term.Exactly(0) : term;
            })
        );
    }

    private static Cholesky Factor(double[,] variance, List<int> kept) =>
        new(Matrices.Symmetric(kept.Count, (i, j) => variance[kept[i], kept[j]]), 1e-10);

    public static Records Pooled(FollowUpStudy[] groups)
    {
        T[] All<T>(Func<Records, int, int, T> column) =>
            [
                .. groups.SelectMany(
                    (group, g) => Enumerable.Range(0, group.FirstEvents.Count).Select(i => column(group.FirstEvents, i, g))
                ),
            ];
        double InUnit(double time, int g) => groups[g].Basis.Convert(time, groups[0].Basis);
        return new(All((r, i, g) => InUnit(r.Exits[i], g)), All((r, i, _) => r.Endings[i]))
        {
            Entries = All((r, i, g) => InUnit(r.Entry(i), g)),
            FromStart = All((r, i, _) => !r.IsLate(i)),
            Weights = All((r, i, _) => r.Weight(i)),
            Groups = All((_, _, g) => g),
        };
    }

    private static (double[] Observed, double[] Expected, double[,] Variance) Sums(
        Records r,
        int groups,
        List<(double, double, double)> tables
    )
    {
        var (observed, expected, variance) = (new double[groups], new double[groups], new double[groups, groups]);
        var (ties, atRisk) = (new Ties(r), new double[groups]);
        for (var i = 0; i < r.Count; i++)
            atRisk[r.Groups![i]] += r.IsLate(i) ? 0 : r.Weight(i);
        var start = 0;
        while (start < ties.Count)
        {
            var moment = ties.Moment(start, out _);
            var (n, events) = (atRisk.Sum(), 0.0);
            foreach (var i in moment)
            {
                if (i < 0 || r.Endings[i] != Ending.Event)
                    continue;
                events += r.Weight(i);
                observed[r.Groups![i]] += r.Weight(i);
            }

            if (events > 0 && groups == 2)
                tables.Add((atRisk[0], n, events));
            var spread = n > 1 ? events * (n - events) / (n * n * (n - 1)) : 0;
            for (var g = 0; g < groups && events > 0; g++)
            {
                expected[g] += atRisk[g] * events / n;
                for (var h = 0; h <= g; h++)
                    variance[g, h] += spread * atRisk[g] * (g == h ? n - atRisk[g] : -atRisk[h]);
            }

            foreach (var item in moment)
            {
                var (spell, change) = item < 0 ? (~item, 1) : (item, -1);
                atRisk[r.Groups![spell]] += change * r.Weight(spell);
            }
            start += moment.Length;
        }

        return (observed, expected, variance);
    }
}
