using Epi.Numerics;

namespace Epi;

internal readonly record struct Interval(double Lower, double Upper)
{
    public static Interval Probabilities => new(0, 1);

    public static Interval Differences => new(-1, 1);

    public static Interval Ratios => new(0, double.PositiveInfinity);

    public static Interval Anything => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool Holds(double value) => value >= Lower && value <= Upper;

    public double Clip(double value) => Math.Clamp(value, Lower, Upper);
}

/// <summary>
/// The data behind an estimate, as one method sees them. The limits and the p-value function are both read from it,
/// so they cannot disagree.
/// </summary>
internal abstract record Inference
{
    /// <summary>The values that the measure can take.</summary>
    public virtual Interval Range => Interval.Ratios;

    public virtual (double Value, Scale Scale)? StandardError => null;

    /// <summary>The limits, before any cutting to <see cref="Range"/>.</summary>
    public abstract Interval Limits(Level level);

    /// <summary>The two-sided p-value of a hypothesis within <see cref="Range"/>.</summary>
    public abstract double PValue(double hypothesis);

    public Inference Through(Conversion conversion) => new Converted(this, conversion);
}

/// <summary>A scale on which an estimate is taken to be normal.</summary>
internal sealed record Scale(string Name, Func<double, double> To, Func<double, double> From)
{
    public static Scale Linear { get; } = new("linear", x => x, x => x);

    public static Scale Log { get; } = new("log", Math.Log, Math.Exp);

    /// <summary>−ln(1 − x), which has the standard error of ln(1 − x) and rises with x.</summary>
    public static Scale LogComplement { get; } = new("log-complement", x => -Precise.Log1P(-x), x => -Precise.ExpM1(-x));
}

/// <summary>Center ± z·error, both on the given scale.</summary>
internal sealed record Wald(double Center, double Error, Scale Scale, Interval Bounds) : Inference
{
    public override Interval Range => Bounds;

    public override (double, Scale)? StandardError => (Error, Scale);

    public static Wald Linear(double value, double variance, Interval range) => new(value, Math.Sqrt(variance), Scale.Linear, range);

    public static Wald Log(double ratio, double variance) => new(Math.Log(ratio), Math.Sqrt(variance), Scale.Log, Interval.Ratios);

    public override Interval Limits(Level level) => new(Scale.From(Center - (level.Z * Error)), Scale.From(Center + (level.Z * Error)));

    public override double PValue(double hypothesis) => Normal.TwoSided(Precise.ZeroOr(Center - Scale.To(hypothesis), Error));
}

/// <summary>Exact or mid-P inference on the θ of a count.</summary>
internal sealed record ExactTails(CountModel Model, bool MidP) : Inference
{
    public override Interval Limits(Level level) =>
        new(ExactSolver.Limit(Model, -1, level.Value, level.Z, MidP), ExactSolver.Limit(Model, 1, level.Value, level.Z, MidP));

    public override double PValue(double hypothesis) => ExactSolver.TwiceSmaller(ExactSolver.Tails(Model, hypothesis, MidP));
}
