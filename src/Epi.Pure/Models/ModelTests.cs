namespace Epi;

/// <summary>Tests of several coefficients at once.</summary>
internal static class ModelTests
{
    /// <summary>βᵀV⁻¹β over the terms' coefficients: as F under a design, and as chi-square otherwise.</summary>
    public static Validation<Problem, TestResult> Wald(Fit fit, string[] terms) =>
        terms
            .Select(term => fit.Terms.Find(fit.List, term))
            .Every()
            .Then<int[][], TestResult>(found =>
            {
                var places = found.SelectMany(own => own).Distinct().ToArray();
                var names = places.Select(j => fit.Terms.Predictors[j].Term).Distinct().ToArray();
                var slopes = Array.ConvertAll(places, j => Vectors.Unit(fit.Beta.Length, fit.Likelihood.X.First + j));
                var covariance = Matrices.Between(fit.Covariance.Matrix, slopes);
                if (Matrices.Distance(covariance, Array.ConvertAll(slopes, fit.Value)) is not { } distance)
                    return Problems.NoInformation(
                        $"There are too few clusters to test {Words.Counted(places.Length, "coefficient")} at once.",
                        "Test fewer terms."
                    );
                var statistic = Expr.Call("βᵀ V⁻¹ β, over {0} coefficients with covariance V", distance, places.Length);
                var test = fit.Rows.Design is { } design
                    ? TestResult.OfF(
                        "Wald",
                        statistic / places.Length,
                        places.Length,
                        design.Df,
                        new(design.Assumes, "Wald 1943; Binder 1983")
                    )
                    : TestResult.OfChiSquare("Wald", statistic, places.Length, "Wald 1943");
                return test with
                {
                    Context = fit.Context with
                    {
                        Exposure = Words.List(names),
                        Adjusted = Contrasts.Adjusted(fit, predictor => places.Any(j => fit.Terms.Predictors[j] == predictor)),
                    },
                    Hypothesis = $"no effect of {Words.List(names.Select(name => $"\"{name}\""))}",
                };
            });

    /// <summary>The test of two models of the same rows, one of which is the other with terms added.</summary>
    public static Validation<Problem, TestResult> LikelihoodRatio<T>(Validation<Problem, T> model, Validation<Problem, T> other)
        where T : Regression =>
        (model, other).Then(
            (one, two) =>
                one.Fit.Beta.Length >= two.Fit.Beta.Length ? LikelihoodRatio(one.Fit, two.Fit) : LikelihoodRatio(two.Fit, one.Fit)
        );

    private static Validation<Problem, TestResult> LikelihoodRatio(Fit large, Fit small)
    {
        if (large.Covariance.IsRobust || small.Covariance.IsRobust)
        {
            var added = large
                .Terms.Predictors.Select(p => p.Term)
                .Except(small.Terms.Predictors.Select(p => p.Term))
                .DefaultIfEmpty("term");
            return Problems.Unsupported(
                "A model with a design or a sandwich variance has no true likelihood to compare.",
                $"Use WaldTest({string.Join(", ", added.Select(term => Literal.Of(term).Code))}) on the larger model."
            );
        }

        if (large.Likelihood.GetType() != small.Likelihood.GetType())
            return Problems.Unsupported(
                $"One model is {large.Family.Name} and the other {small.Family.Name}.",
                "Fit both in the same way."
            );
        if (!AreOfSameRows(large, small))
        {
            var how =
                large.Count == small.Count
                    ? $"both have {Digits.Short(large.Count)} rows, but they differ"
                    : $"one has {Digits.Short(large.Count)} rows and the other {Digits.Short(small.Count)}";
            return Problems.LengthMismatch(
                $"The models are not of the same rows and outcome: {how}.",
                "Fit both to the same rows. If a term has missing values, first keep the rows that have it, with Where."
            );
        }

        var extra = large.Beta.Length - small.Beta.Length;
        if (extra == 0 || Within(small.Likelihood.X, large.Likelihood.X) is not { } directions)
            return Problems.Unsupported(
                "Neither model is the other with terms added, so they are not nested.",
                "Compare a model with one that has all of its terms and more."
            );
        return Fall(large, small, directions)
            .To(fall =>
                TestResult.OfChiSquare("Likelihood-ratio", Interval.Ratios.Clip(fall), extra, "Wilks 1938") with
                {
                    Context = large.Context,
                    Hypothesis = "no effect of the added terms",
                }
            );
    }

    private static Validation<Problem, Expr> Fall(Fit large, Fit small, double[][] directions)
    {
        if (large.Likelihood is LinearLikelihood)
        {
            var ratio =
                Expr.Input("S₀", "sum of squared residuals of the smaller model", small.Best.Deviance)
                / Expr.Input("S₁", "that of the larger model", large.Best.Deviance);
            return Expr.Input("N", "rows", large.Count) * ratio.Ln();
        }

        if (large.Likelihood is not FirthLikelihood)
            return Expr.Input("D₀", "deviance of the smaller model", Math.Max(0, small.Best.Deviance))
                - Expr.Input("D₁", "deviance of the larger model", Math.Max(0, large.Best.Deviance));

        // Penalties of two sizes cannot be compared, so the smaller model is fitted anew under the larger one's.
        var start = new Restricted(large.Likelihood, new double[large.Beta.Length], directions).Coefficients(small.Beta);
        var best = Peaks.Highest(large.Likelihood, directions, Peaks.Climb(large.Likelihood, start, directions));
        var held = Newton.Maximize(new Restricted(large.Likelihood, best.Beta, directions), new double[directions.Length]);
        return held.Settled
            ? Expr.Input("D₀", "penalized deviance with the added terms held at 0", held.At.Deviance)
                - Expr.Input("D₁", "penalized deviance of the larger model", large.Best.Deviance)
            : Problems.NoConvergence("the smaller model's fit");
    }

    // The null deviance stands for all else that a likelihood holds, such as times and sets.
    private static bool AreOfSameRows(Fit one, Fit other) =>
        one.Rows.Used.AsSpan().SequenceEqual(other.Rows.Used)
        && one.Rows.Counts.AsSpan().SequenceEqual(other.Rows.Counts)
        && one.Likelihood.Outcome.AsSpan().SequenceEqual(other.Likelihood.Outcome)
        && Math.Abs(one.NullDeviance - other.NullDeviance) <= 1e-9 * (1 + one.NullDeviance);

    /// <summary>
    /// Each of the smaller model's columns as a sum of multiples of the larger one's, or null if one is not. This goes by
    /// values and not by names, so a number lies within its spline, and bands within finer bands.
    /// </summary>
    private static double[][]? Within(ModelMatrix small, ModelMatrix large)
    {
        var factor = new Cholesky(Matrices.Products(large.Columns), 0);
        var directions = new double[small.Size][];
        foreach (var (j, column) in small.Columns.Index())
        {
            directions[j] = factor.Solve(Array.ConvertAll(large.Columns, other => Vectors.Dot(other, column)));
            if (factor.IsSingular)
                return null;
            var rest = Vectors.Plus(column, -1, large.Predict(directions[j]));
            if (Vectors.Dot(rest, rest) > 1e-12 * Vectors.Dot(column, column))
                return null;
        }

        return directions;
    }
}
