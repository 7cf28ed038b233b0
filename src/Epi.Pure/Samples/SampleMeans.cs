namespace Epi;

/// <summary>A weighted mean or prevalence, with the variance of its sample's design.</summary>
internal static class SampleMeans
{
    private const int MostGroups = 1000;
    private const string Source = "Woodruff 1971; Korn and Graubard 1999";

    public static Validation<Problem, Estimate> Of(
        Validation<Problem, SampledList> sample,
        Measure measure,
        Variable? given,
        double level
    )
    {
        var variable = Variable.OrUnnamed(given);
        return (sample, Request.Of(measure, Method.T, level)).Then(
            (s, request) =>
                Selection
                    .For(s.List, variable)
                    .Then(rows =>
                        rows.Read(Values(rows, variable, measure), (read, values) =>
                            s
                                .Source.Complete(read, row => !double.IsNaN(values[row]), variable)
                                .Then(complete => Of(complete, values, request))
                        )
                    )
        );
    }

    public static Validation<Problem, EstimateTable> Of(
        Validation<Problem, GroupedSample> sample,
        Measure measure,
        Variable? given,
        double level
    )
    {
        var variable = Variable.OrUnnamed(given);
        return (sample, Request.Of(measure, Method.T, level)).Then(
            (s, request) =>
                Selection
                    .For(s.Groups.List, [variable, .. s.Groups.Variables])
                    .Then(rows =>
                        rows.Read(
                            Values(rows, variable, measure),
                            Levels.Crossed(s.Groups.Variables, rows),
                            (read, values, groups) =>
                                new ModelSource(s.Groups.List, s.Design)
                                    .Complete(read, row => !double.IsNaN(values[row]) && groups.Codes[row] >= 0, variable)
                                    .Then(complete => Each(complete, values, groups, s.By, request))
                        )
                    )
        );
    }

    private static string Origin(ModelRows rows) =>
        $"{Words.Counted((long)rows.Counts.Sum(), "row")}, allowing for {rows.Design!.Name}";

    private static Traced<double[]> Values(Selection rows, Variable variable, Measure measure) =>
        measure == Measure.Prevalence
            ? new YesNoFactor(variable) { Label = "" }.Read(rows)
            : rows.Numbers(variable).Then(numbers => TermValues.Usual(variable, numbers));

    private static Validation<Problem, EstimateTable> Each(
        ModelRows all,
        double[] values,
        Levels groups,
        string by,
        Request request
    )
    {
        var members = all.Used.GroupBy(row => groups.Codes[row]).OrderBy(group => group.Key).ToArray();
        if (members.Length > MostGroups)
            return Problems.TooLarge($"The number of groups by {by}", Digits.Count(members.Length), Digits.Count(MostGroups));

        EstimateRow Row(IGrouping<int, int> group)
        {
            var name = groups.Names[group.Key];
            var rows = new ModelRows(all.Selection, [.. group], all.Context.Subgroup(by, name), all.Design);
            return EstimateRow.Of(request.Measure, Of(rows, values, request)).Called(name, groups.KeysOf(group.Key)) with
            {
                Sizes = new(Total: rows.Counts.Sum()),
            };
        }

        var context = all.Context with { Exposure = by, Adjusted = all.Design!.Confounders };
        return new EstimateTable(
            request.Measure.Title() + context.Subject,
            request,
            members.Select(Row),
            context,
            RowColumn.Total("Rows")
        )
        {
            IsOfSample = true,
            Basis = $"From {Origin(all)}.",
        };
    }

    private static Validation<Problem, Estimate> Of(ModelRows rows, double[] all, Request request)
    {
        var (design, values, isShare) = (rows.Design!, Vectors.Pick(all, rows.Used), request.Measure == Measure.Prevalence);
        var weights = Vectors.Product(rows.Counts, Vectors.Pick(design.Weights, rows.Used));
        Expr Weight(int i) => Expr.Input("w", "a row's weight", weights[i]);
        var total = new Expr.Series(weights.Sum(), isProduct: false, weights.Length, Weight).Called("W", "sum of the weights");
        var sum = new Expr.Series(Vectors.Dot(weights, values), isProduct: false, weights.Length, i =>
            Weight(i) * Expr.Input("y", isShare ? "1 for a case" : "its value", values[i])
        );
        var mean = (sum / total).Called(request.Measure);
        double[] scores = [.. values.Select((value, i) => weights[i] * (value - mean.Value) / total.Value)];
        if (design.Unvaried(rows.Used) is { } problem)
            return problem;
        var allAlike = !values.AsSpan().ContainsAnyExcept(values[0]);
        if (allAlike && isShare)
            return Problems.ZeroCell(
                $"{(values[0] == 0 ? "Nobody" : "Everyone")} is a case, so the standard error is 0, and an interval would have no width.",
                "Study a wider group. Prevalence on the plain list gives a limit, but one that ignores the design."
            );
        var deviations = design.Deviations(scores, rows.Used);
        var variance = Expr.Input(
            "v",
            $"{SampleDesign.How}; a row's score is w(y − mean)/W",
            Vectors.Dot(deviations, deviations)
        );
        if (allAlike || !(variance.Value > 1e-20 * Vectors.Dot(scores, scores)))
            return Problems.NoInformation(
                "Every cluster gives the same value, so nothing shows how much it could vary.",
                "Study a wider group."
            );

        var wald = isShare
            ? Wald.On(Scale.Logit, mean, variance / (mean * (1 - mean)).Squared(), Interval.Probabilities, Source)
            : Wald.Linear(mean, variance, Interval.Anything, Source);
        var inference = wald with { Df = Expr.Input("df", "clusters less strata", design.Df), Assumes = design.Assumes };
        return Estimate
            .Of(
                request,
                mean,
                inference,
                rows.Context.Warned(design.FewClustersAmong(rows.Used)) with
                {
                    Adjusted = design.Confounders,
                }
            )
            .To(estimate =>
                estimate with
                {
                    From = () => Origin(rows),
                    Caveat = design.Confounders is null ? null : Caveats.Weighted,
                }
            );
    }
}
