namespace Epi.Host.Plots;

/// <summary>Estimates drawn with their intervals, on an axis that suits their measure.</summary>
internal static class Intervals
{
    /// <summary>
    /// An axis for these estimates and for any other values: a log axis for ratios, with room for an arrow where a
    /// limit lies at 0 or ∞.
    /// </summary>
    public static Axis AxisFor(Estimate[] all, params double[] others)
    {
        var (measure, title) = (all[0].Measure, EstimateLayout.WithUnit(all[0].Measure.Title(), all[0]));
        double[] values = [.. all.SelectMany(e => new[] { e.Lower, e.Value, e.Upper }), .. others];
        var isLog = measure.IsRatio();
        double[] placed = [.. values.Select(value => isLog ? Math.Log10(value) : value)];
        var (low, high) = Axis.Ends(placed);
        var room = Math.Max(0.3 * (high - low), isLog || low == high ? 0.7 : 0);
        double[] ends =
        [
            low - (placed.Contains(double.NegativeInfinity) ? room : 0),
            high + (placed.Contains(double.PositiveInfinity) ? room : 0),
        ];
        return isLog
            ? Axis.Log(title, ends.Select(end => Math.Pow(10, Math.Clamp(end, -250, 250))))
            : Axis.Linear(title, ends, percent: all[0].Inference.Range == Interval.Probabilities && measure != Measure.Auc);
    }

    /// <summary>A line between each one's limits, an arrow for a limit beyond the axis, and a shape at its value.</summary>
    public static IEnumerable<Mark> Marks(
        (Estimate Estimate, double At)[] items,
        Axis axis,
        bool upright,
        Shape shape,
        int series = 0,
        string? name = null
    )
    {
        Point At(double value, double at) => upright ? new(at, axis.At(value)) : new(axis.At(value), at);
        Mark Shapes(Shape kind, Func<Estimate, double> of, bool within) =>
            new Mark.Dots(
                kind,
                [.. items.Where(item => axis.Holds(of(item.Estimate)) == within).Select(item => At(of(item.Estimate), item.At))]
            )
            {
                Series = series,
            };
        yield return new Mark.Lines([
            .. items.Select(item => new[] { At(item.Estimate.Lower, item.At), At(item.Estimate.Upper, item.At) }),
        ])
        {
            Series = series,
            Name = name,
        };
        yield return Shapes(upright ? Shape.Down : Shape.Left, e => e.Lower, within: false);
        yield return Shapes(upright ? Shape.Up : Shape.Right, e => e.Upper, within: false);
        yield return Shapes(shape, e => e.Value, within: true);
    }

    public static string Arrows(IEnumerable<Estimate> all, Axis axis) =>
        all.All(e => axis.Holds(e.Lower) && axis.Holds(e.Upper))
            ? ""
            : $" An arrow is a limit at {(axis.IsLog ? "0 or ∞" : "∞")}.";
}
