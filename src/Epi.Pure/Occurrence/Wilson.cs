namespace Epi;

/// <summary>Wilson's score interval for x successes and y failures, as odds θ: the roots of (x − yθ)² = z²(x + y)θ.</summary>
internal sealed record Wilson(Expr X, Expr Y) : Inference
{
    public override Grounds Grounds =>
        new(
            "The count is binomial. The normal approximation is taken at each limit, so it holds up in small samples.",
            "Wilson 1927"
        );

    public override Limits Limits(Level level) => At(level.Deviate);

    public Limits At(Expr z)
    {
        var spread = z.Squared() * (X + Y);
        var sum = ((2 * X * Y) + spread + (spread * ((4 * X * Y) + spread)).Sqrt()).Called(
            "w",
            "part common to both roots of Wilson's equation for the odds"
        );
        var (lower, upper) = (2 * X.Squared() / sum, sum / (2 * Y.Squared()));
        return new(X.Value == 0 ? lower.Exactly(0) : lower, Y.Value == 0 ? upper.Exactly(double.PositiveInfinity) : upper);
    }

    public override double PValue(double hypothesis) =>
        hypothesis > 1
            ? new Wilson(Y, X).PValue(1 / hypothesis)
            : Normal.TwoSided(Precise.ZeroOr(X.Value - (Y.Value * hypothesis), Math.Sqrt((X.Value + Y.Value) * hypothesis)));

    /// <summary>Inference on a function of the odds of a binomial count, by any method but Wald's.</summary>
    public static Inference OddsBy(Method method, Expr x, Expr y, Conversion conversion) =>
        Odds(method, x, y).Through(conversion, "θ", "odds");

    public static Inference Odds(Method method, Expr x, Expr y) =>
        method == Method.Score
            ? new Wilson(x, y)
            : new ExactTails(CountModel.Binomial(x.Value, y.Value), method == Method.MidP, x);
}
