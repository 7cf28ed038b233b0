using Epi.Numerics;

namespace Epi;

/// <summary>A 2×2 table: A of the first group have the feature and B lack it; C and D are the same for the second.</summary>
internal readonly record struct Fourfold(double A, double B, double C, double D)
{
    public double First => A + B;

    public double Second => C + D;

    public double With => A + C;

    public double Without => B + D;

    public double Total => First + Second;

    /// <summary>AD − BC.</summary>
    public double Cross => Precise.Cross(A, D, B, C);

    public double Difference => Math.Clamp(Cross / (First * Second), -1, 1);

    public double Ratio => A * Second / (C * First);

    public double OddsRatio => A * D / (B * C);

    public double LeastExpected => Math.Min(First, Second) * Math.Min(With, Without) / Total;

    public Fourfold Swapped => new(C, D, A, B);

    public Fourfold Transposed => new(A, C, B, D);

    public CountModel Model => CountModel.Hypergeometric(A, B, C, D);

    public double DifferenceVariance => Proportions.Variance(A, B) + Proportions.Variance(C, D);

    public double LogRatioVariance => (B / (A * First)) + (D / (C * Second));

    public double LogOddsRatioVariance => (1 / A) + (1 / B) + (1 / C) + (1 / D);

    public Fourfold Plus(double each) => new(A + each, B + each, C + each, D + each);
}

/// <summary>
/// Cases split between two groups. Given their sum, X is binomial, with odds of <see cref="NullOdds"/> times the ratio:
/// rates and matched pairs are both analyzed this way.
/// </summary>
internal readonly record struct Split(double X, double Y, double NullOdds)
{
    public double Total => X + Y;

    public double Ratio => X / Y / NullOdds;

    public double LeastExpected => Total * Math.Min(1, NullOdds) / (1 + NullOdds);
}
