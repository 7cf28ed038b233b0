namespace Epi;

/// <summary>
/// Gray's (1988) test of equal risks of the outcome where events compete, with ρ = 0. It is a log-rank test in which those who had a
/// competing event stay at risk, for as long as they would have been followed. The variance allows for ties as R's cuminc does.
/// </summary>
internal static class GrayTest
{
    public static Validation<Problem, TestResult> Of(FollowUpStudy[] groups, Context context)
    {
        var records = LogRankTest.Pooled(groups);
        if (Enumerable.Range(0, records.Count).Any(records.IsLate))
            return Problems.Unsupported(
                "Gray's test needs everyone to be followed from time 0, and some entered later.",
                "Use LogRank(), which compares the outcome's rates."
            );
        var (k, steps) = (groups.Length, Steps(records, groups.Length));
        var (excess, expected, variance, later) = (new double[k], new double[k], new double[k, k], new double[k, k]);

        // An event also moves the weights of all later times, so the sums run backward.
        foreach (var step in Enumerable.Reverse(steps))
        {
            var (size, atRisk, events) = (
                step.Groups.Sum(g => g.Size),
                step.Groups.Sum(g => g.Size * (1 - g.Risk)),
                step.Groups.Sum(g => g.Events)
            );
            double Share(int i, int j) => step.Groups[i].Size * ((i == j ? 1 : 0) - (step.Groups[j].Size / size));
            foreach (var (j, g) in step.Groups.Index().Where(each => each.Item.AtRisk > 0))
            {
                var due = events * g.Size * (1 - g.Risk) / atRisk;
                (excess[j], expected[j]) = (excess[j] + g.Events - due, expected[j] + due);
                var free = g.After > 0 ? (1 - step.RiskAfter) / g.After : 0;
                if (events > 0)
                    AddSquare(
                        variance,
                        i => Share(i, j) + ((1 - free) * later[i, j]),
                        ForTies(events, size * g.Before) * g.Before * events / (size * g.AtRisk)
                    );
                AddSquare(variance, i => free * later[i, j], ForTies(g.Others, g.AtRisk) * g.Others / (g.Size * g.Size));
            }

            for (var i = 0; i < k * k && events > 0; i++)
            {
                if (Share(i / k, i % k) is not 0 and var share)
                    later[i / k, i % k] += share * events / (size * (1 - step.RiskBefore));
            }
        }

        return LogRankTest
            .Tested(variance, excess)
            .To(form =>
                TestResult.OfChiSquare(
                    "Gray",
                    Expr.Call(
                        "U′ V⁻¹ U over {0} groups, with U their events less those expected at equal risks, and V its covariance",
                        form.Square,
                        k
                    ),
                    form.Df,
                    "Gray 1988"
                ) with
                {
                    Context = context,
                    Hypothesis = "the same risk in each group at every time",
                    Warnings = Warnings.Sparse(expected.Min(), () => "it as a rough guide"),
                }
            );
    }

    private static double ForTies(double events, double people) =>
        events > 1 && people != 1 ? 1 - ((events - 1) / (people - 1)) : 1;

    private static void AddSquare(double[,] sum, Func<int, double> vector, double weight)
    {
        if (weight == 0)
            return;
        double[] own = [.. Enumerable.Range(0, sum.GetLength(0)).Select(vector)];
        for (var i = 0; i < own.Length; i++)
        {
            for (var j = 0; j <= i; j++)
                sum[i, j] += weight * own[i] * own[j];
        }
    }

    private static List<Step> Steps(Records r, int count)
    {
        var (ties, steps, pooled) = (new Ties(r), new List<Step>(), 0.0);
        var now = new Group[count];
        for (var g = 0; g < count; g++)
            now[g] = new(Enumerable.Range(0, r.Count).Where(i => r.Groups![i] == g).Sum(i => (double)r.Weight(i)), 1, 0);
        for (var start = 0; start < ties.Count; )
        {
            var moment = ties.Moment(start, out _);
            var left = new double[count];
            foreach (var i in moment)
            {
                ref var own = ref now[r.Groups![i]];
                left[r.Groups[i]] += r.Weight(i);
                own = own with
                {
                    Events = own.Events + (r.Endings[i] == Ending.Event ? r.Weight(i) : 0),
                    Others = own.Others + (r.Endings[i] == Ending.Competing ? r.Weight(i) : 0),
                };
            }

            if (now.Any(g => g.Events + g.Others > 0))
                steps.Add(new(now, pooled, pooled += now.Sum(g => g.Events) / now.Sum(g => g.Size)));
            now =
            [
                .. now.Select(
                    (g, j) =>
                        g.AtRisk == 0 ? g : new Group(g.AtRisk - left[j], g.After, g.Risk + (g.Before * g.Events / g.AtRisk))
                ),
            ];
            start += moment.Length;
        }

        return steps;
    }

    /// <summary>One time of an event, with the risk in all of the groups together before it and after.</summary>
    private sealed record Step(Group[] Groups, double RiskBefore, double RiskAfter);

    /// <summary>One group at such a time: its people, its survival and its risk just before, and what then happened.</summary>
    private readonly record struct Group(double AtRisk, double Before, double Risk, double Events = 0, double Others = 0)
    {
        /// <summary>How many would be under observation had nobody had an event.</summary>
        public double Size => AtRisk == 0 ? 0 : AtRisk / Before;

        public double After => Before * (AtRisk - Events - Others) / AtRisk;
    }
}
