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

    public SingleCount Model => CountModel.Hypergeometric(A, B, C, D);

    public Share Share(bool first) => first ? new((long)A, (long)First) : new((long)C, (long)Second);
}
