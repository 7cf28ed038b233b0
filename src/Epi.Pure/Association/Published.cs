namespace Epi;

/// <summary>An estimate rebuilt from a ratio or a difference, and its limits in print.</summary>
internal static class Published
{
    public static Validation<Problem, Estimate> Ratio(double ratio, double lower, double upper, double level) =>
        (
            Check.Positive(ratio),
            Check.Positive(lower),
            Check.Positive(upper),
            Request.Of(Measure.ReportedRatio, Method.Wald, level)
        ).Then(
            (_, _, _, request) =>
                NotAround("ratio", ratio, lower, upper) is { } problem ? problem : Rebuild(request, ratio, lower, upper)
        );

    public static Validation<Problem, Estimate> Difference(double difference, double lower, double upper, double level) =>
        (
            Check.Finite(difference),
            Check.Finite(lower),
            Check.Finite(upper),
            Request.Of(Measure.ReportedDifference, Method.Wald, level)
        ).Then(
            (_, _, _, request) =>
            {
                if (NotAround("difference", difference, lower, upper) is { } problem)
                    return problem;
                var (value, middle) = (Expr.Input("D", "reported difference", difference), (lower / 2) + (upper / 2));
                var limits = new Limits(
                    Expr.Input("L", "reported lower limit", lower),
                    Expr.Input("U", "reported upper limit", upper)
                );
                var error = ((limits.Upper - limits.Lower) / (2 * request.Level.Deviate)).Called("SE", "standard error");
                var rounding = new[] { difference, lower, upper }.Min(x => Unrounded(Math.Abs(x)).Upper - Math.Abs(x));
                var wald = new Wald(
                    value,
                    error,
                    Scale.Linear,
                    new(double.NegativeInfinity, double.PositiveInfinity),
                    "Altman and Bland 2011"
                );
                return Estimate
                    .Of(
                        request,
                        value,
                        wald,
                        Context.None,
                        Math.Abs(difference - middle) > Math.Max(2 * rounding, 0.02 * (upper - lower))
                            ? [Warnings.UnevenDifference(middle)]
                            : []
                    )
                    .To(estimate => estimate with { Limits = limits });
            }
        );

    private static Problem? NotAround(string what, double value, double lower, double upper) =>
        lower <= value && value <= upper && lower < upper && double.IsFinite(upper - lower)
            ? null
            : Problems.OutOfRange(
                $"The limits {Digits.Exact(lower)} to {Digits.Exact(upper)} are not an interval around {Digits.Exact(value)}.",
                $"Give the {what} first, then its lower limit, then its upper limit."
            );

    private static Validation<Problem, Estimate> Rebuild(Request request, double ratio, double lower, double upper)
    {
        static double Middle(double a, double b) => Math.Sqrt(a) * Math.Sqrt(b);
        var (r, l, u) = (Unrounded(ratio), Unrounded(lower), Unrounded(upper));
        var explained = r.Upper >= Middle(l.Lower, u.Lower) && r.Lower <= Middle(l.Upper, u.Upper);
        var (value, limits) = (
            Expr.Input("RR", "reported ratio", ratio),
            new Limits(Expr.Input("L", "reported lower limit", lower), Expr.Input("U", "reported upper limit", upper))
        );
        var error = ((limits.Upper.Ln() - limits.Lower.Ln()) / (2 * request.Level.Deviate)).Called(
            "SE",
            "standard error on the log scale"
        );
        return Estimate
            .Of(
                request,
                value,
                new Wald(value.Ln(), error, Scale.Log, Interval.Ratios, "Altman and Bland 2011"),
                Context.None,
                explained ? [] : [Warnings.Asymmetric(Middle(lower, upper))]
            )
            .To(estimate => estimate with { Limits = limits });
    }

    // The numbers that print as this one. A double forgets trailing zeros, so it is given the fewest decimals that it
    // can have had, and one at least below 10: nobody prints a ratio of 2.0 as 2.
    private static Interval Unrounded(double printed)
    {
        var decimals = printed < 10 ? 1 : 0;
        while (decimals < 15 && Math.Round(printed, decimals) != printed)
            decimals++;
        var half = (0.5 * Math.Pow(10, -decimals)) + (printed * 1e-12);
        return new(Math.Max(0, printed - half), printed + half);
    }
}
