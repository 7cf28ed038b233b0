namespace Epi;

/// <summary>
/// Fay and Feuer's interval for a weighted sum of Poisson counts. The lower limit is from the gamma distribution with
/// the sum's mean and variance; the upper, from that with one more case in the stratum where a case weighs most.
/// </summary>
internal sealed record FayFeuer(Expr Mean, Expr Variance, Expr Largest, Interval Bounds) : Inference
{
    public override Interval Range => Bounds;

    public override Grounds Grounds =>
        new("The strata's counts are independent and Poisson, and the standard is known without error.", "Fay and Feuer 1997");

    private (Expr Mean, Expr Variance) Raised => (Mean + Largest, Variance + Largest.Squared());

    public override Limits Limits(Level level) =>
        new(
            Mean.Value == 0 ? new Expr.Solved(0, symbol => AtTheEnd(symbol, 0)) : Limit((Mean, Variance), upper: false, level),
            Limit(Raised, upper: true, level)
        );

    public override double PValue(double hypothesis) =>
        ExactSolver.TwiceSmaller(
            (Tail(Raised, upper: true, hypothesis), Mean.Value == 0 ? 1 : Tail((Mean, Variance), upper: false, hypothesis))
        );

    private static double Tail((Expr Mean, Expr Variance) gamma, bool upper, double x)
    {
        var rate = gamma.Mean.Value / gamma.Variance.Value;
        return upper ? Gamma.Above(gamma.Mean.Value * rate, x * rate) : Gamma.Below(gamma.Mean.Value * rate, x * rate);
    }

    private static Expr.Solved Limit((Expr Mean, Expr Variance) gamma, bool upper, Level level)
    {
        var limit = Bisection.Last(upper ? 0 : double.MaxValue, upper ? double.MaxValue : 0, x =>
            Tail(gamma, upper, x) >= level.Alpha.Value / 2
        );
        string Text(Func<Expr, string> write, string at) =>
            $"P(G({write(gamma.Mean)}, {write(gamma.Variance)}) {(upper ? "≥" : "≤")} {at})";
        return new(limit, symbol =>
            new(
                "G(m, v) is the gamma distribution with mean m and variance v.",
                $"{Text(ExprText.Symbols, symbol)} = α/2",
                $"{Text(ExprText.Numbers, ExprText.Number(limit))} = {ExprText.Number(Tail(gamma, upper, limit))}",
                gamma.Mean,
                gamma.Variance,
                level.Alpha
            )
        );
    }
}
