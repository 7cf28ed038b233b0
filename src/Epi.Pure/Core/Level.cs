using Epi.Numerics;

namespace Epi;

/// <summary>A confidence level strictly between 0 and 1, with the normal deviate of its two-sided interval.</summary>
internal sealed record Level
{
    private Level(double value) => (Value, Z) = (value, Normal.Holding(value));

    public static Level Usual { get; } = new(0.95);

    public double Value { get; }

    public double Z { get; }

    public Expr Alpha => Expr.Input("α", "1 − the confidence level", 1 - Value);

    public Expr Deviate => field ??= Expr.Input("z", $"normal deviate for {Digits.Level(Value)}", Z);

    public static Validation<Problem, Level> Of(double level) =>
        level == Usual.Value ? Usual
        : 1 - level is > 0 and < 1 ? new Level(level)
        : !double.IsFinite(level) ? Problems.NotFinite(nameof(level), level)
        : Problems.OutOfRange(
            nameof(level),
            level,
            "between 0 and 1",
            Check.AsFraction(level, "For a 95% interval, write 0.95.")
        );
}

/// <summary>What a caller asked for: a measure, by a method that it supports, at a valid level.</summary>
internal sealed record Request(Measure Measure, Method Method, Level Level)
{
    public static Validation<Problem, Request> Of(Measure measure, Method method, double level, Method[] supported) =>
        (Check.MethodOf(measure, method, supported), Level.Of(level)).Then((m, l) => Checked.Ok(new Request(measure, m, l)));

    /// <summary>For a measure with only one method.</summary>
    public static Validation<Problem, Request> Of(Measure measure, Method method, double level) =>
        Level.Of(level).To(l => new Request(measure, method, l));
}
