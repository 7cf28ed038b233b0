namespace Epi;

/// <summary>The size and power of a comparison of two proportions, by Fleiss's formula with no continuity correction.</summary>
internal sealed record TwoProportions(Expr First, Expr Second, Level Level)
{
    public static Grounds Grounds { get; } =
        new(
            "A two-sided chi-square test, with everyone followed and rightly classified. Only the tail on the true side "
                + "counts as power.",
            "Fleiss, Tytun and Ury 1980"
        );

    /// <summary>The power with so many in the first group, and <paramref name="ratio"/> times as many in the second.</summary>
    public Expr Power(Expr size, Expr ratio)
    {
        var (ifNull, ifTrue) = Spreads(ratio);
        var deviate = (((Gap * size.Sqrt()) - (Level.Deviate * ifNull)) / ifTrue).Called("zβ", "normal deviate for the power");
        return Expr.Call("Φ({0})", Normal.Above(-deviate.Value), deviate).Called("1 − β", "power");
    }

    /// <summary>The size of the first group, before rounding.</summary>
    public Expr Size(double power, Expr ratio)
    {
        var (ifNull, ifTrue) = Spreads(ratio);
        var deviate = Expr.Input("zβ", $"normal deviate for a power of {Digits.Level(power)}", Normal.WithBelow(power));
        return (Interval.Ratios.Clip((Level.Deviate * ifNull) + (deviate * ifTrue)) / Gap).Squared();
    }

    private Expr Gap => (First - Second).Abs();

    private (Expr IfNull, Expr IfTrue) Spreads(Expr ratio)
    {
        var pooled = ((First + (ratio * Second)) / (1 + ratio)).Called("p̄", "the two groups together");
        return (
            (pooled * (1 - pooled) * (1 + (1 / ratio))).Sqrt().Called("s₀", "spread if there is no association"),
            ((First * (1 - First)) + (Second * (1 - Second) / ratio)).Sqrt().Called("s₁", "spread if the ratio is as given")
        );
    }
}
