using Epi.Numerics;

namespace Epi;

/// <summary>
/// A scale on which an estimate is taken to be normal. <c>To</c> rises with the measure, and <c>From</c> undoes it.
/// </summary>
internal sealed record Scale(string Name, Func<Expr, Expr> To, Func<Expr, Expr> From)
{
    public static Scale Linear { get; } = new("linear", x => x, x => x);

    public static Scale Log { get; } = new("log", x => x.Ln(), x => x.Exp());

    public static Scale LogComplement { get; } = new("log-complement", x => x.Unsaturated(), x => x.Saturated());

    public static Scale LogLog { get; } = new("log-log", x => -(-x.Ln()).Ln(), x => (-(-x).Exp()).Exp());

    public static Scale LogLogComplement { get; } =
        new("log-log-complement", x => x.Unsaturated().Ln(), x => x.Exp().Saturated());

    public static Scale FisherZ { get; } =
        new("fisher-z", x => Expr.Call("atanh({0})", Math.Atanh(x.Value), x), x => Expr.Call("tanh({0})", Math.Tanh(x.Value), x));
}

/// <summary>Center ± z·error, both on the given scale.</summary>
internal sealed record Wald(Expr Center, Expr Error, Scale Scale, Interval Bounds, string Source) : Inference
{
    public override Interval Range => Bounds;

    public override (double, Scale)? StandardError => (Error.Value, Scale);

    public override Grounds Grounds =>
        new($"The counts are large enough for the estimate to be normal on the {Scale.Name} scale.", Source);

    /// <summary>Whether the standard error is a positive number, as an interval needs.</summary>
    public bool Works => Error.Value > 0 && double.IsFinite(Error.Value);

    public static Wald On(Scale scale, Expr value, Expr variance, Interval range, string source) =>
        new(
            scale.To(value),
            variance.Sqrt().Called("SE", scale == Scale.Linear ? "standard error" : $"standard error on the {scale.Name} scale"),
            scale,
            range,
            source
        );

    public static Wald Linear(Expr value, Expr variance, Interval range, string source = "Wald 1943") =>
        On(Scale.Linear, value, variance, range, source);

    public static Wald Log(Expr ratio, Expr variance, string source = "Wald 1943") =>
        On(Scale.Log, ratio, variance, Interval.Ratios, source);

    public override Limits Limits(Level level) =>
        new(Scale.From(Center - (level.Deviate * Error)), Scale.From(Center + (level.Deviate * Error)));

    public override double PValue(double hypothesis) =>
        Scale.To(hypothesis).Value is var h && h == Center.Value ? 1 : Normal.TwoSided((Center.Value - h) / Error.Value);
}
