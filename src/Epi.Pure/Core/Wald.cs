namespace Epi;

/// <summary>
/// A scale on which an estimate is taken to be normal. <c>To</c> rises with the measure, and <c>From</c> undoes it.
/// </summary>
internal sealed record Scale(string Name, Func<Expr, Expr> To, Func<Expr, Expr> From)
{
    public static Scale Linear { get; } = new("linear", x => x, x => x);

    public static Scale Log { get; } = new("log", x => x.Ln(), x => x.Exp());

    public static Scale Logit { get; } = new("logit", x => (x / (1 - x)).Ln(), x => 1 / (1 + (-x).Exp()));

    public static Scale LogComplement { get; } = new("log-complement", x => x.Unsaturated(), x => x.Saturated());

    public static Scale LogLog { get; } = new("log-log", x => -(-x.Ln()).Ln(), x => (-(-x).Exp()).Exp());

    public static Scale LogLogComplement { get; } =
        new("log-log-complement", x => x.Unsaturated().Ln(), x => x.Exp().Saturated());

    public static Scale FisherZ { get; } =
        new("fisher-z", x => Expr.Call("atanh({0})", Math.Atanh(x.Value), x), x => Expr.Call("tanh({0})", Math.Tanh(x.Value), x));
}

/// <summary>Center ± z·error, both on the given scale. With degrees of freedom, t takes the place of z.</summary>
internal sealed record Wald(Expr Center, Expr Error, Scale Scale, Interval Bounds, string Source) : Inference
{
    public Expr? Df { get; init; }

    /// <summary>What it takes for granted, where that is more than large counts.</summary>
    public string? Assumes { get; init; }

    public override Interval Range => Bounds;

    public override (double, Scale)? StandardError => (Error.Value, Scale);

    public override Grounds Grounds =>
        new(Assumes ?? $"The counts are large enough for the estimate to be normal on the {Scale.Name} scale.", Source);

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

    public override Limits Limits(Level level)
    {
        var deviate = Df is null
            ? level.Deviate
            : Expr.Call($"the {Digits.Level(level.Value)} deviate on {{0}} df", Student.Holding(level.Value, Df.Value), Df)
                .Called("t", "Student's deviate");
        return new(Scale.From(Center - (deviate * Error)), Scale.From(Center + (deviate * Error)));
    }

    public override double PValue(double hypothesis)
    {
        var scaled = Scale.To(hypothesis).Value;
        if (scaled == Center.Value)
            return 1;
        var distance = (Center.Value - scaled) / Error.Value;
        return Df is null ? Normal.TwoSided(distance) : Student.TwoSided(distance, Df.Value);
    }
}
