using Epi.Numerics;

namespace Epi;

/// <summary>Newcombe's (1998) method 10: the distances to each group's Wilson limit, squared and added.</summary>
internal sealed record Newcombe(Fourfold Table) : Inference
{
    // The normal tail underflows before here.
    private const double FarthestZ = 40;

    public override Interval Range => Interval.Differences;

    public override Interval Limits(Level level) =>
        new(Range.Clip(Table.Difference - Reach(Table, level.Z)), Range.Clip(Table.Difference + Reach(Table.Swapped, level.Z)));

    public override double PValue(double hypothesis)
    {
        var t = hypothesis < Table.Difference ? Table : Table.Swapped;
        return Normal.TwoSided(Bisection.Last(0, FarthestZ, z => Reach(t, z) < Math.Abs(Table.Difference - hypothesis)));
    }

    private static double Reach(Fourfold t, double z) => double.Hypot(Fall(t.A, t.B, z), Fall(t.D, t.C, z));

    // From x/n down to its Wilson limit, measured from whichever end of the range is nearer.
    private static double Fall(double x, double y, double z) => x <= y
        ? (x / (x + y)) - Conversion.OddsToProbability.Forward(new Wilson(x, y).At(z).Lower)
        : Conversion.OddsToProbability.Forward(new Wilson(y, x).At(z).Upper) - (y / (x + y));
}
