using Epi.Numerics;

namespace Epi;

/// <summary>A monotone function from one measure to another, with its inverse. Limits are carried through it.</summary>
internal sealed record Conversion(Func<double, double> Forward, Func<double, double> Back)
{
    /// <summary>The factor, when the conversion only multiplies.</summary>
    public double? Factor { get; private init; }

    public static Conversion OddsToProbability { get; } = new(odds => odds > 1 ? 1 / (1 + (1 / odds)) : odds / (1 + odds), p => p / (1 - p));

    /// <summary>From rate × time to risk: 1 − e⁻ˣ.</summary>
    public static Conversion HazardToRisk { get; } = new(x => 0 - Precise.ExpM1(-x), risk => 0 - Precise.Log1P(-risk));

    public static Conversion RatioToExcess { get; } = new(ratio => ratio - 1, excess => excess + 1);

    public static Conversion RatioToAttributable { get; } = new(ratio => 1 - (1 / ratio), fraction => 1 / (1 - fraction));

    public static Conversion Complement { get; } = new(x => 1 - x, x => 1 - x);

    /// <summary>Multiplies by a factor of 0 or more; 0 × ∞ is 0.</summary>
    public static Conversion Times(double factor) =>
        new(x => factor == 0 ? 0 : x * factor, x => Precise.ZeroOr(x, factor)) { Factor = factor };

    public static Conversion Over(double divisor) => new(x => x / divisor, x => x * divisor) { Factor = 1 / divisor };

    public Interval Of(Interval interval)
    {
        var (a, b) = (Forward(interval.Lower), Forward(interval.Upper));
        return new(Math.Min(a, b), Math.Max(a, b));
    }
}

/// <summary>Inference on a function of another measure.</summary>
internal sealed record Converted(Inference Source, Conversion Conversion) : Inference
{
    public override Interval Range => Conversion.Of(Source.Range);

    public override (double, Scale)? StandardError => (Source.StandardError, Conversion.Factor) switch
    {
        ({ } error, { } factor) when error.Scale == Scale.Linear => (error.Value * factor, error.Scale),
        ({ } error, not null) when error.Scale == Scale.Log => error,
        _ => null,
    };

    public override Interval Limits(Level level) => Conversion.Of(Source.Limits(level));

    public override double PValue(double hypothesis) => Source.PValue(Source.Range.Clip(Conversion.Back(hypothesis)));
}
