namespace Epi;

/// <summary>The mean and the difference of two means, with Student's t.</summary>
internal static class Means
{
    private const string NearlyNormal = "The rows are independent, and the values are near normal or are many.";

    public static Validation<Problem, Estimate> Of(Spread spread, Request request, Context context)
    {
        if (spread.Count < 2)
            return Problems.NoInformation(
                "There is only one value, which tells nothing of how values vary.",
                "It takes at least two. Head() shows the one."
            );
        var (n, mean, variance) = Steps(spread, "", "");
        var t = Wald.Linear(mean, variance / n, Interval.Anything, "Student 1908") with
        {
            Df = (n - 1).Called("ν", "degrees of freedom"),
            Assumes = NearlyNormal,
        };
        return WithInterval(request, mean, t, context).To(estimate => estimate with { Sizes = new(Total: spread.Count) });
    }

    public static Validation<Problem, Estimate> Difference(Spread exposed, Spread unexposed, Request request, Context context)
    {
        foreach (var (spread, name) in new[] { (exposed, "exposed"), (unexposed, "unexposed") })
        {
            if (spread.Count == 0)
                return Problems.EmptyGroup($"None of the {name} has a value.");
            if (spread.Count == 1)
                return Problems.NoInformation(
                    $"Only one of the {name} has a value, which tells nothing of how they vary.",
                    "It takes at least two in each group."
                );
        }
        var (n1, mean1, variance1) = Steps(exposed, "₁", " of the exposed");
        var (n0, mean0, variance0) = Steps(unexposed, "₀", " of the unexposed");
        var v1 = (variance1 / n1).Called("v₁", "variance of the mean of the exposed");
        var v0 = (variance0 / n0).Called("v₀", "variance of the mean of the unexposed");
        var difference = (mean1 - mean0).Called(Measure.MeanDifference);

        // As shares of the whole, the variances can be squared at any scale.
        var share = v1.Value / (v1.Value + v0.Value);
        var df = ((v1 + v0).Squared() / ((v1.Squared() / (n1 - 1)) + (v0.Squared() / (n0 - 1))))
            .Exactly(1 / ((share * share / (exposed.Count - 1)) + ((1 - share) * (1 - share) / (unexposed.Count - 1))))
            .Called("ν", "Satterthwaite's degrees of freedom");
        var welch = Wald.Linear(difference, v1 + v0, Interval.Anything, "Welch 1947; Satterthwaite 1946") with
        {
            Df = df,
            Assumes = NearlyNormal + " The two groups may vary by different amounts.",
        };
        return WithInterval(request, difference, welch, context);
    }

    private static (Expr Count, Expr Mean, Expr Variance) Steps(Spread spread, string index, string whose)
    {
        var n = Expr.Input($"n{index}", $"values{whose}", spread.Count);
        var sum = Expr.Input($"T{index}", $"total of the values{whose}", spread.Mean * spread.Count);
        var squares = Expr.Input($"SS{index}", $"sum of squares about the mean{whose}", spread.Squares);
        return (
            n,
            (sum / n).Exactly(spread.Mean).Called($"x̄{index}", $"mean{whose}"),
            (squares / (n - 1)).Called($"s{index}²", $"variance{whose}")
        );
    }

    // Values that happen to be equal would otherwise give an interval of no width.
    private static Validation<Problem, Estimate> WithInterval(Request request, Expr point, Wald t, Context context)
    {
        return t.Works
            ? Estimate.Of(request, point, t, context)
            : Estimate.Of(
                request,
                point,
                new NothingRuledOut(Interval.Anything, Warnings.NoSpread.Message),
                context,
                [Warnings.NoSpread]
            );
    }
}
