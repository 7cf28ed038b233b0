namespace Epi;

/// <summary>
/// The data behind an estimate, as one method sees them. The limits and the p-value function are both read from it,
/// so they cannot disagree.
/// </summary>
internal abstract record Inference
{
    /// <summary>The values that the measure can take.</summary>
    public virtual Interval Range => Interval.Ratios;

    public virtual (double Value, Scale Scale)? StandardError => null;

    public abstract Grounds Grounds { get; }

    /// <summary>The limits, before any cutting to <see cref="Range"/>.</summary>
    public abstract Limits Limits(Level level);

    /// <summary>The two-sided p-value of a hypothesis within <see cref="Range"/>.</summary>
    public abstract double PValue(double hypothesis);

    /// <summary>Inference on a function of this measure, whose own limits become steps under this symbol.</summary>
    public Inference Through(Conversion conversion, string symbol, string meaning) =>
        new Converted(this, conversion, symbol, meaning);

    /// <summary>A limit that is the end of the range, with no equation to solve.</summary>
    protected static Equation AtTheEnd(string symbol, double value) =>
        new(
            "The data are as extreme as they can be on this side, so nothing there is ruled out.",
            $"{symbol} = the end of the range",
            ExprText.Number(value)
        );
}

/// <summary>Inference on a measure whose range is narrower than its formula's.</summary>
internal sealed record Within(Inference Source, Interval Bounds) : Inference
{
    public override Interval Range => Bounds;

    public override Grounds Grounds => Source.Grounds;

    public override Limits Limits(Level level) => Source.Limits(level);

    public override double PValue(double hypothesis) => Source.PValue(hypothesis);
}

/// <summary>A value that comes with no measure of its precision. Its interval is the whole range.</summary>
internal sealed record NothingRuledOut(Interval Bounds, string Why) : Inference
{
    public override Interval Range => Bounds;

    public override Grounds Grounds => new(Why, "By definition");

    public override Limits Limits(Level level) => new(End(Bounds.Lower), End(Bounds.Upper));

    public override double PValue(double hypothesis) => 1;

    private Expr.Solved End(double value) => new(value, symbol => AtTheEnd(symbol, value) with { How = Why });
}
