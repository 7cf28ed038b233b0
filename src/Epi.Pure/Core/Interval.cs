namespace Epi;

internal readonly record struct Interval(double Lower, double Upper)
{
    public static Interval Probabilities => new(0, 1);

    public static Interval Differences => new(-1, 1);

    public static Interval Ratios => new(0, double.PositiveInfinity);

    public static Interval UpToOne => new(double.NegativeInfinity, 1);

    public static Interval Anything => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool Holds(double value) => value >= Lower && value <= Upper;

    public double Clip(double value) => Math.Clamp(value, Lower, Upper);

    public Expr Clip(Expr value) =>
        value.Value < Lower ? Expr.Call("max({0}, {1})", Lower, Lower, value)
        : value.Value > Upper ? Expr.Call("min({0}, {1})", Upper, Upper, value)
        : value;
}

/// <summary>Two confidence limits, with how each was reached.</summary>
internal readonly record struct Limits(Expr Lower, Expr Upper)
{
    public Limits Called(string symbol, string meaning) =>
        new(
            new Expr.Named(symbol, meaning, Lower, Lower.Value) { Side = -1 },
            new Expr.Named(symbol, meaning, Upper, Upper.Value) { Side = 1 }
        );
}
