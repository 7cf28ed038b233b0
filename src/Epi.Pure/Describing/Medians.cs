namespace Epi;

/// <summary>The median, with limits that are two of the values themselves.</summary>
internal static class Medians
{
    public static Validation<Problem, Estimate> Of(Ranked values, Request request, Context context)
    {
        Expr Middle(long rank, string symbol) =>
            Expr.Input(symbol, $"value {rank} of {values.Total}, from the lowest", values.At(rank));
        var half = values.Total / 2;
        var median = values.Total % 2 == 1 ? Middle(half + 1, "x") : (Middle(half, "x₁") + Middle(half + 1, "x₂")) / 2;
        return Estimate.Of(request, median.Called(Measure.Median), new OrderStatistics(values), context);
    }
}

/// <summary>The sign test of a median: the number of values below it is binomial, with a chance of ½.</summary>
internal sealed record OrderStatistics(Ranked Values) : Inference
{
    public override Interval Range => Interval.Anything;

    public override Grounds Grounds =>
        new(
            "The rows are independent. The values may have any distribution, and coverage is never below the level.",
            "Thompson 1936"
        );

    public override Limits Limits(Level level)
    {
        var (n, tail) = (Values.Total, (1 - level.Value) / 2);

        // The normal approximation is within a step or two of the binomial's quantile.
        bool Reaches(long count) => AtMost(count) >= tail * (1 - 1e-14);
        var r = (long)Math.Max(0, (n / 2.0) - (level.Z * Math.Sqrt(n) / 2));
        while (r > 0 && Reaches(r - 1))
            r--;
        while (!Reaches(r))
            r++;

        var count = Expr.Input("n", "values", n);
        var rank = Expr.Call("the least r with P(X ≤ r) ≥ {1}/2, for X binomial of {0} and ½", r, count, level.Alpha)
            .Called("r", "rank of the lower limit");
        return new(
            Expr.Call("value number {0}", r == 0 ? double.NegativeInfinity : Values.At(r), rank),
            Expr.Call("value number ({0})", r == 0 ? double.PositiveInfinity : Values.At(n - r + 1), count - rank + 1)
        );
    }

    public override double PValue(double hypothesis) =>
        Math.Min(
            1,
            2 * AtMost(Math.Min(Values.CountWhile(x => x <= hypothesis), Values.Total - Values.CountWhile(x => x < hypothesis)))
        );

    private double AtMost(long count) =>
        ExactSolver.Tails(CountModel.Binomial(count, Values.Total - count), theta: 1, midP: false).Less;
}
