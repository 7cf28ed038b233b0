namespace Epi;

/// <summary>A monotone function from one measure to another, with its inverse. Limits are carried through it.</summary>
internal sealed record Conversion(Func<Expr, Expr> Forward, Func<Expr, Expr> Back)
{
    /// <summary>The factor, when the conversion only multiplies.</summary>
    public double? Factor { get; private init; }

    public static Conversion OddsToProbability { get; } =
        new(odds => double.IsInfinity(odds.Value) ? (odds / (1 + odds)).Exactly(1) : odds / (1 + odds), p => p / (1 - p));

    /// <summary>From rate × time to risk.</summary>
    public static Conversion HazardToRisk { get; } = new(hazard => hazard.Saturated(), risk => risk.Unsaturated());

    public static Conversion RatioToExcess { get; } = new(ratio => ratio - 1, excess => excess + 1);

    public static Conversion RatioToAttributable { get; } = new(ratio => 1 - (1 / ratio), fraction => 1 / (1 - fraction));

    public static Conversion Complement { get; } = new(x => 1 - x, x => 1 - x);

    /// <summary>Multiplies by a factor of 0 or more; 0 × ∞ is 0.</summary>
    public static Conversion Times(Expr factor) =>
        new(x => factor.Value == 0 ? (x * factor).Exactly(0) : x * factor, x => Precise.ZeroOr(x.Value, factor.Value))
        {
            Factor = factor.Value,
        };

    public static Conversion Over(Expr divisor) => new(x => x / divisor, x => x * divisor) { Factor = 1 / divisor.Value };

    public Limits Of(Limits limits)
    {
        var (a, b) = (Forward(limits.Lower), Forward(limits.Upper));
        return a.Value > b.Value ? new(b, a) : new(a, b);
    }
}

/// <summary>Inference on a function of another measure.</summary>
internal sealed record Converted(Inference Source, Conversion Conversion, string Symbol, string Meaning) : Inference
{
    public override Interval Range
    {
        get
        {
            var ends = Conversion.Of(new(Source.Range.Lower, Source.Range.Upper));
            return new(ends.Lower.Value, ends.Upper.Value);
        }
    }

    public override Grounds Grounds => Source.Grounds;

    public override (double, Scale)? StandardError
    {
        get
        {
            if (Source.StandardError is not { } error || Conversion.Factor is not { } factor)
                return null;
            if (error.Scale == Scale.Linear)
                return (error.Value * factor, error.Scale);
            return error.Scale == Scale.Log ? error : null;
        }
    }

    public override Limits Limits(Level level) => Conversion.Of(Source.Limits(level).Called(Symbol, Meaning));

    public override double PValue(double hypothesis) => Source.PValue(Source.Range.Clip(Conversion.Back(hypothesis).Value));
}
