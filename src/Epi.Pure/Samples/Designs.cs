namespace Epi;

/// <summary>The three ways from a line list to a sample.</summary>
internal static class Designs
{
    // A weight this many times the mean lets one row speak for a crowd.
    private const double Extreme = 10;

    private const string Large = ", and there are enough of them for the estimate to be normal.";

    public static Validation<Problem, SampledList> Survey(
        Validation<Problem, LineList> list,
        Variable? weight,
        Variable? strata,
        Variable? cluster
    )
    {
        // Each is named, so that a cluster which was given as the weight is seen at once.
        var weights = Variable.OrUnnamed(weight);
        string?[] parts =
        [
            $"weights by {weights}",
            strata is null ? null : $"strata by {strata}",
            cluster is null ? null : $"clusters by {cluster}",
        ];
        var assumes =
            $"The {(cluster is null ? "rows" : "clusters")} were drawn with replacement{(strata is null ? "" : " within strata")} as the weights say{Large}";
        return list.Then(rows =>
            Of(rows with { HasSamplingWeights = true }, weights, strata, cluster, Words.List(parts.OfType<string>()), assumes)
        );
    }

    public static Validation<Problem, SampledList> Clustered(Validation<Problem, LineList> list, Variable? column)
    {
        var cluster = Variable.OrUnnamed(column);
        return list.Then(rows =>
            Of(rows, null, null, cluster, $"clustering by {cluster.Label}", "The clusters are independent of each other" + Large)
        );
    }

    /// <summary>Stabilized weights: the share who have a row's own exposure, over the chance of that given its confounders.</summary>
    public static Validation<Problem, SampledList> InverseWeighted(
        Validation<Problem, LineList> list,
        Condition? given,
        IEnumerable<Variable>? confounders
    )
    {
        var exposure = Condition.OrUnnamed(given);
        var family = Family.Logistic with
        {
            Response = "exposure",
            IfSeparated =
                "Those rows have a propensity of 0 or 1, and nobody to be compared with. Drop them with Where, merge their category with another, or leave the confounder out.",
        };
        return RowModels
            .YesOrNo(ModelSource.Of(list), exposure, confounders, what: "exposed")
            .Then(data =>
                new Recipe(family, data.Rows, x => new LogisticLikelihood(x, data.Outcome, data.Rows.Counts), Checked.Ok).Fit(
                    data.Terms
                )
            )
            .Then(Weighted);
    }

    private static Validation<Problem, SampledList> Of(
        LineList list,
        Variable? weight,
        Variable? strata,
        Variable? cluster,
        string name,
        string assumes
    ) =>
        Selection
            .For(list, new[] { weight, strata, cluster }.OfType<Variable>())
            .Then(rows =>
                rows.Read(
                    weight is null ? Vectors.Ones(rows.RowCount) : Weights(rows, weight, cluster is not null),
                    strata is null ? new Levels([], []) : Levels.Of(strata, rows),
                    cluster is null ? new RowKeys([], 0) : RowKeys.Of(cluster, rows),
                    // Each analysis of the sample reads the rows anew, and knows whether these two doubts hold for it.
                    (read, weights, levels, keys) =>
                        Of(
                            read.Settling(Code.SplitRows, Code.UnusedCounts),
                            weights,
                            strata is null ? null : levels,
                            cluster is null ? null : keys,
                            name,
                            assumes
                        )
                )
            );

    private static Validation<Problem, SampledList> Of(
        Selection rows,
        double[] weights,
        Levels? strata,
        RowKeys? clusters,
        string name,
        string assumes
    )
    {
        bool IsComplete(int row) => !double.IsNaN(weights[row]) && !(strata?.Codes[row] < 0) && !(clusters?.Codes[row] < 0);
        return new ModelSource(rows.List)
            .Complete(rows, IsComplete, null)
            .Then<ModelRows, SampledList>(complete =>
            {
                var own = Vectors.Pick(weights, complete.Used);
                if (own.Max() == 0)
                    return Problems.EmptyGroup("The weights are all 0, so the sample stands for nobody.");

                var design = new SampleDesign(rows, Spread(own, complete), strata, clusters)
                {
                    Name = name,
                    Assumes = assumes,
                    Provenance = complete.Context.Provenance.Warned(ExtremeWeights(own, complete.Counts, areInverse: false)),
                };
                return new SampledList(rows.List, design, complete);
            });
    }

    private static Traced<double[]> Weights(Selection rows, Variable weight, bool hasClusters) =>
        rows.Numbers(weight)
            .Then<double[], double[]>(weights =>
            {
                if (RowList.Of(rows, row => weights[row] < 0) is { } negative)
                    return Problems.Backward(
                        $"{rows.Place(weight)} is below 0 in {negative}, which no weight can be.",
                        $"Correct each, or drop them with Where({weight.Code} >= 0) before Survey."
                    );

                return RowList.Of(rows, row => weights[row] is > 1e30 or (> 0 and < 1e-30)) is { } extreme
                        ? Problems.OutOfRange(
                            $"{rows.Place(weight)} is above 10^30 or below 10^-30 in {extreme}.",
                            "Check that this is the column of weights."
                        )
                    : hasClusters ? weights
                    : Traces.Of(weights).As(_ => new AsSamplingWeight(rows, weight, weights));
            });

    private static Validation<Problem, SampledList> Weighted(Fit fit)
    {
        var (rows, exposed, share) = (fit.Rows, fit.Likelihood.Outcome, fit.Cases / fit.Count);
        var eta = fit.Likelihood.X.Predict(fit.Beta);
        var certain = rows.Used.Where((_, i) => Math.Abs(eta[i]) > 36).ToHashSet();
        if (RowList.Of(rows.Selection, certain.Contains) is { } where)
            return Problems.Separation($"The confounders tell the exposure with certainty in {where}.", fit.Family.IfSeparated);
        double[] weights =
        [
            .. eta.Select((own, i) => exposed[i] > 0 ? share * (1 + Math.Exp(-own)) : (1 - share) * (1 + Math.Exp(own))),
        ];

        var balance = fit
            .Terms.Predictors.Select(
                (predictor, j) => BalanceOf(predictor, fit.Likelihood.X.Columns[1 + j], exposed, rows.Counts, weights)
            )
            .ToArray();
        var names = fit.Terms.Predictors.Select(predictor => predictor.Term).Distinct().ToArray();
        var design = new SampleDesign(rows.Selection, Spread(weights, rows), null, null)
        {
            Name = $"inverse weighting of {fit.Context.Outcome}",
            Exposure = fit.Context.Outcome,
            Assumes = $"{Caveats.Weighted} The weights are taken as known, which tends to widen the interval.",
            Confounders = names.Length == 0 ? null : $"{Words.Some(names, 6)} by weighting",
            Provenance = fit.Context.Provenance.Warned(ExtremeWeights(weights, rows.Counts, areInverse: true)),
        };
        return new SampledList(fit.List, design, rows with { Context = rows.Context with { Outcome = null } }, balance);
    }

    private static Balance BalanceOf(Predictor predictor, double[] column, double[] exposed, double[] counts, double[] weights)
    {
        var isShare = predictor.Parts.All(part => part.Factor is not NumberFactor);
        (double Mean, double Weighted, double Variance) Among(double[] members)
        {
            var people = Vectors.Product(members, counts);
            var (size, weighted) = (people.Sum(), Vectors.Product(people, weights));
            var mean = Vectors.Dot(people, column) / size;
            var squares = Vectors.Dot(people, Array.ConvertAll(column, x => (x - mean) * (x - mean)));
            return (
                mean,
                Vectors.Dot(weighted, column) / weighted.Sum(),
                Precise.ZeroOr(squares, isShare ? size : Math.Max(1, size - 1))
            );
        }

        var (first, second) = (Among(exposed), Among(Array.ConvertAll(exposed, x => 1 - x)));
        var spread = Math.Sqrt((first.Variance + second.Variance) / 2);
        return new(
            predictor.Name,
            Precise.ZeroOr(first.Mean - second.Mean, spread),
            Precise.ZeroOr(first.Weighted - second.Weighted, spread)
        );
    }

    // The weights of the complete rows, among all rows of the list.
    private static double[] Spread(double[] weights, ModelRows rows)
    {
        var all = new double[rows.Selection.RowCount];
        Array.Fill(all, double.NaN);
        for (var i = 0; i < weights.Length; i++)
            all[rows.Used[i]] = weights[i];
        return all;
    }

    private static Warning? ExtremeWeights(double[] weights, double[] counts, bool areInverse)
    {
        var total = Vectors.Dot(weights, counts);
        var times = weights.Max() / (total / counts.Sum());

        // Among a million rows, one that counts as twenty sways nothing.
        return times > Extreme && weights.Max() > total / 1000 ? Warnings.ExtremeWeights(times, areInverse) : null;
    }
}
