namespace Epi;

/// <summary>Paired numbers, each pair counted so many times: their covariance and correlation.</summary>
internal sealed record Covariation(double[] X, double[] Y, long[]? Counts, Context Context)
{
    public static Validation<Problem, Covariation> Of(IEnumerable<double>? x, IEnumerable<double>? y) =>
        (Check.Numbers(x), Check.Numbers(y)).Then<double[], double[], Covariation>(
            (a, b) =>
                Check.Unpaired(a.Length, "values of x", b.Length, "of y") is { } problem
                    ? problem
                    : new Covariation(a, b, null, Context.None)
        );

    private Expr N => field ??= Expr.Input("n", "pairs", Counts?.Sum() ?? X.Length);

    public Validation<Problem, Number> Covariance() =>
        TooFew() is { } problem
            ? problem
            : new Number(
                (Products(Deviations(X, "x"), Deviations(Y, "y"), "Sxy") / (N - 1)).Called("cov", "covariance"),
                Relations.ByDefinition
            );

    public static Validation<Problem, Estimate> Correlation(Validation<Problem, Covariation> pairs, double level) =>
        (pairs, Request.Of(Measure.Correlation, Method.Wald, level)).Then((p, request) => p.Correlation(request));

    private Validation<Problem, Estimate> Correlation(Request request)
    {
        if (TooFew() is { } problem)
            return problem;
        var (x, y) = (Deviations(X, "x"), Deviations(Y, "y"));
        var (xx, yy) = (Products(x, x, "Sxx"), Products(y, y, "Syy"));
        var plain = Products(x, y, "Sxy") / (xx.Sqrt() * yy.Sqrt());
        if (!(xx.Value > 0 && yy.Value > 0))
        {
            return Problems
                .NoInformation(
                    $"Every {(xx.Value > 0 ? Context.Outcome ?? "y" : Context.Exposure ?? "x")} is the same, so nothing can "
                        + "vary with it.",
                    "Give values that differ."
                )
                .At(plain.Called(Measure.Correlation));
        }

        var r = plain
            .Exactly(Math.Abs(plain.Value) > 1 - 1e-15 ? Math.Sign(plain.Value) : plain.Value)
            .Called(Measure.Correlation);
        return Estimate.Of(
            request,
            r,
            N.Value > 3
                ? Wald.On(Scale.FisherZ, r, 1 / (N - 3), Interval.Differences, "Pearson 1896; Fisher 1921")
                : new NothingRuledOut(Interval.Differences, "Under four pairs rule out no correlation."),
            Context
        );
    }

    private Problem? TooFew() =>
        N.Value < 2
            ? Problems.NoInformation(
                $"There {(N.Value == 1 ? "is one pair" : "are no pairs")}, and it takes two to see anything vary.",
                "Give more pairs."
            )
            : null;

    private Expr Products(Func<int, Expr> a, Func<int, Expr> b, string symbol) =>
        Expr.Sum(new Computed<int>(X.Length, i => i), i =>
            {
                var term = a == b ? a(i).Squared() : a(i) * b(i);
                return Counts is null ? term : Expr.Input("w", "people in the row", Counts[i]) * term;
            })
            .Called(symbol, a == b ? "sum of squares" : "sum of products");

    // Measured from the first value, so that a large offset costs no digits.
    private Func<int, Expr> Deviations(double[] values, string symbol)
    {
        var shift = values.Select((value, i) => (value - values[0]) * (Counts?[i] ?? 1)).Sum() / N.Value;
        var mean = Expr.Input(symbol + "̄", $"mean of {symbol}", values[0] + shift);
        return i => (Expr.Input(symbol, "a value", values[i]) - mean).Exactly(values[i] - values[0] - shift);
    }
}
