namespace Epi;

/// <summary>Newcombe's (1998) method 10: the distances to each group's Wilson limit, squared and added.</summary>
internal sealed record Newcombe(Symbols Table, Expr Difference) : Inference
{
    // The normal tail underflows before here.
    private const double FarthestZ = 40;

    public override Interval Range => Interval.Differences;

    public override Grounds Grounds => new("The two groups are independent binomial samples.", "Newcombe 1998");

    public override Limits Limits(Level level) =>
        new(Bounded(Difference - Reach(-1, level.Deviate)), Bounded(Difference + Reach(1, level.Deviate)));

    public override double PValue(double hypothesis) =>
        Normal.TwoSided(
            Bisection.Last(0, FarthestZ, z =>
                Reach(hypothesis < Difference.Value ? -1 : 1, z).Value < Math.Abs(Difference.Value - hypothesis)
            )
        );

    // Only rounding can carry a limit past ±1.
    private Expr Bounded(Expr limit) => limit.Exactly(Range.Clip(limit.Value));

    private Expr Reach(int side, Expr z) =>
        (
            Distance(Table.A, Table.B, Table.FirstShare, "₁", side, z).Squared()
            + Distance(Table.C, Table.D, Table.SecondShare, "₀", -side, z).Squared()
        ).Sqrt();

    // From a share to its Wilson limit, measured from whichever end of the range is nearer.
    private static Expr Distance(Expr x, Expr y, Expr share, string group, int side, Expr z)
    {
        static double Limit(Expr x, Expr y, int side, Expr z)
        {
            var odds = new Wilson(x, y).At(z);
            return Conversion.OddsToProbability.Forward(side < 0 ? odds.Lower : odds.Upper).Value;
        }

        var limit = Expr.Call(
                side < 0 ? "Wilson's lower limit({0}, {1})" : "Wilson's upper limit({0}, {1})",
                Limit(x, y, side, z),
                Expr.Call("{0} of {1}", x.Value, x, x + y),
                z
            )
            .Called(
                (side < 0 ? "l" : "u") + group,
                $"{(side < 0 ? "lower" : "upper")} limit of the {((Expr.Named)share).Meaning}"
            );
        return x.Value <= y.Value
            ? limit - share
            : (limit - share).Exactly((y.Value / (x.Value + y.Value)) - Limit(y, x, -side, z));
    }
}
