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

    public static Validation<Problem, Level> Of(double level)
    {
        if (level == Usual.Value)
            return Usual;
        if (!double.IsFinite(level))
            return Problems.NotFinite(nameof(level), level);
        var alpha = 1 - level;
        return alpha is > 0 and < 1
            ? new Level(level)
            : Problems.OutOfRange(
                nameof(level),
                level,
                "between 0 and 1",
                Check.AsFraction(level, "For a 95% interval, write 0.95.")
            );
    }
}
