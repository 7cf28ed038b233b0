namespace Epi;

// Miettinen and Nurminen (1985): fit the two proportions under a hypothesis, and take Pearson's chi-square against the
// fit, times (N − 1)/N. The closed forms in print lose most of their digits on rare outcomes, so each fit here is a
// quadratic's root arranged to need no subtraction of like terms.

/// <summary>What the three score intervals share.</summary>
internal abstract record MiettinenNurminen : Inference
{
    public override Grounds Grounds =>
        new(
            "The two groups are independent binomial samples. The normal approximation is taken at each limit.",
            "Miettinen and Nurminen 1985"
        );

    public override double PValue(double hypothesis) => Normal.TwoSided(Math.Sqrt(ChiSquare(hypothesis)));

    protected abstract double ChiSquare(double hypothesis);

    protected Expr Limit(double value, Level level) =>
        new Expr.Solved(value, symbol =>
            value == Range.Lower || value == Range.Upper
                ? AtTheEnd(symbol, value)
                : new(
                    "χ²(h) is Pearson's chi-square against the table that best fits a hypothesis h, times (N − 1)/N. A limit is "
                        + "where it reaches z².",
                    $"χ²({symbol}) = z²",
                    $"χ²({ExprText.Number(value)}) = {ExprText.Number(ChiSquare(value))} = {ExprText.Number(level.Z)}²",
                    level.Deviate
                )
        );
}

/// <summary>
/// The score interval for a ratio, given its chi-square for hypotheses up to 1. The rest follow by swapping the groups.
/// </summary>
internal abstract record ScoreOfRatio(Fourfold Table, double Value) : MiettinenNurminen
{
    public override Limits Limits(Level level)
    {
        bool Inside(double ratio) => ChiSquare(ratio) <= level.Z * level.Z;
        return new(
            Limit(Bisection.Last(Value, 0, Inside), level),
            Limit(Bisection.Last(Value, double.PositiveInfinity, Inside), level)
        );
    }

    /// <summary>
    /// Pearson's chi-square at a ratio from 0 to 1; <paramref name="shortfall"/> is 1 − ratio with all its digits.
    /// </summary>
    protected abstract double Pearson(Fourfold t, double ratio, double shortfall);

    protected override double ChiSquare(double hypothesis)
    {
        if (hypothesis == Value)
            return 0;
        if (hypothesis is 0 or double.PositiveInfinity)
            return double.PositiveInfinity;
        var pearson =
            hypothesis <= 1
                ? Pearson(Table, hypothesis, 1 - hypothesis)
                : Pearson(Table.Swapped, 1 / hypothesis, (hypothesis - 1) / hypothesis);
        return pearson * (Table.Total - 1) / Table.Total;
    }
}

internal sealed record RiskRatioScore(Fourfold Table) : ScoreOfRatio(Table, Table.Ratio)
{
    protected override double Pearson(Fourfold t, double ratio, double shortfall)
    {
        var (first, second) = (t.Total - t.D, t.Total - t.B);
        var apart = ratio > 0.5 ? t.B - t.D - (shortfall * first) : (ratio * first) - second;
        var root = Math.Sqrt((apart * apart) + (4 * ratio * t.B * t.D));
        var denominator = (ratio * first) + second + root;
        var excess = ratio > 0.5 ? t.Without - (shortfall * first) : t.D - t.With + (ratio * first);
        var p0 = 2 * t.With / denominator;
        var q0 = (excess >= 0 ? excess + root : 4 * t.With * t.D * shortfall / (root - excess)) / denominator;
        var variance = (ratio * p0 * (shortfall + (ratio * q0)) / t.First) + (ratio * ratio * p0 * q0 / t.Second);
        var gap = ratio > 0.5 ? t.Difference + (shortfall * t.C / t.Second) : (t.A / t.First) - (ratio * t.C / t.Second);
        return Precise.ZeroOr(gap * gap, variance);
    }
}

internal sealed record OddsRatioScore(Fourfold Table) : ScoreOfRatio(Table, Table.OddsRatio)
{
    protected override double Pearson(Fourfold t, double ratio, double shortfall)
    {
        var moved = Moved(t, ratio, shortfall);
        double Term(double fitted) => Precise.ZeroOr(moved * moved, Math.Max(fitted, 0));
        return Term(t.A - moved) + Term(t.B + moved) + Term(t.C + moved) + Term(t.D - moved);
    }

    /// <summary>How many must move from cells A and D to B and C for the table to have this odds ratio, from 0 to 1.</summary>
    public static double Moved(Fourfold t, double ratio, double shortfall)
    {
        var (main, other) = (t.A + t.D, t.B + t.C);
        var root = Math.Sqrt(
            Math.Pow(t.A - t.D, 2)
                + Math.Pow(ratio * (t.B - t.C), 2)
                + (2 * ratio * ((main * other) + (2 * t.A * t.D) + (2 * t.B * t.C)))
        );
        var gap = ratio > 0.5 ? t.Cross + (shortfall * t.B * t.C) : (t.A * t.D) - (ratio * t.B * t.C);
        return Precise.ZeroOr(2 * gap, main + (ratio * other) + root);
    }
}

/// <summary>
/// The score interval for a difference, traced by the Lagrange multiplier λ of the constraint p₁ − p₀ = δ. Given λ, each
/// group's fit is a quadratic's root; with V the variance at the fit, δ lies λV from the estimate and chi-square is λ²V.
/// </summary>
internal sealed record DifferenceScore(Fourfold Table) : MiettinenNurminen
{
    private const double Largest = 1e100;

    public override Interval Range => Interval.Differences;

    private double Correction => (Table.Total - 1) / Table.Total;

    public override Limits Limits(Level level)
    {
        // The distance can be steep in λ, so it is read from chi-square = λ × distance, which has all the digits of λ.
        var target = level.Z * level.Z / Correction;
        double Reach(Fourfold t) => target / Bisection.Last(0, Largest, lambda => lambda * Distance(t, lambda) <= target);
        return new(
            Limit(Range.Clip(Table.Difference - Reach(Table)), level),
            Limit(Range.Clip(Table.Difference + Reach(Table.Swapped)), level)
        );
    }

    protected override double ChiSquare(double hypothesis)
    {
        var t = hypothesis < Table.Difference ? Table : Table.Swapped;
        var distance = Math.Abs(Table.Difference - hypothesis);
        return Bisection.Last(0, Largest, lambda => Distance(t, lambda) < distance) * distance * Correction;
    }

    private static double Distance(Fourfold t, double lambda) =>
        lambda * (Variance(t.A, t.B, lambda) + Variance(t.D, t.C, lambda));

    // pq/n where p, pulled down from x/n by λ ≥ 0, solves x − np = λpq.
    private static double Variance(double x, double y, double lambda)
    {
        var n = x + y;
        var root = Math.Sqrt(Math.Pow(lambda - n, 2) + (4 * lambda * y));
        var q = lambda < n ? 2 * y / (n - lambda + root) : (lambda - n + root) / (2 * lambda);
        return 2 * x / (lambda + n + root) * q / n;
    }
}
