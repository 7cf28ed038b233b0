using Epi.Numerics;

namespace Epi;

/// <summary>Wilson's score interval for x successes and y failures, as odds θ: (x − yθ)² = z²(x + y)θ.</summary>
internal sealed record Wilson(double X, double Y) : Inference
{
    public override Interval Limits(Level level) => At(level.Z);

    public Interval At(double z)
    {
        var n = X + Y;
        var sum = (2 * X * Y) + (z * z * n) + (z * Math.Sqrt(n * ((4 * X * Y) + (z * z * n))));
        return new(Precise.ZeroOr(2 * X * X, sum), Y == 0 ? double.PositiveInfinity : sum / (2 * Y * Y));
    }

    public override double PValue(double hypothesis) => hypothesis > 1
        ? new Wilson(Y, X).PValue(1 / hypothesis)
        : Normal.TwoSided(Precise.ZeroOr(X - (Y * hypothesis), Math.Sqrt((X + Y) * hypothesis)));

    /// <summary>Inference on the odds of a binomial count by any method but Wald's.</summary>
    public static Inference OddsBy(Method method, double x, double y) =>
        method == Method.Score ? new Wilson(x, y) : new ExactTails(CountModel.Binomial(x, y), method == Method.MidP);
}
