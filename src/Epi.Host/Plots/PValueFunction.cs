namespace Epi.Host.Plots;

/// <summary>How well the data fit each value of a measure, by the estimate's own method (Poole 1987).</summary>
internal static class PValueFunction
{
    private const int Steps = 160;

    public static Graphic Of(Estimate given)
    {
        var e = EstimateLayout.Readable(given);
        var (range, neutral) = (e.Inference.Range, e.Measure.Neutral());
        var wide = e.Inference.Limits(Level.Of(Math.Max(e.Level, 0.99)).Unwrap());
        double[] tails = [range.Clip(wide.Lower.Value), range.Clip(wide.Upper.Value)];
        var x = Intervals.AxisFor([e], tails);

        // The neutral value is shown unless it is so far off that the curve would be a spike.
        var wider = neutral is { } far ? Intervals.AxisFor([e], [.. tails, far]) : x;
        if (wider.Max - wider.Min < 4 * (x.Max - x.Min))
            x = wider;
        Point[] curve =
        [
            .. Enumerable
                .Range(0, Steps + 1)
                .Select(i => x.ValueAt(x.Min + ((x.Max - x.Min) * i / Steps)))
                .Concat([e.Lower, e.Value, e.Upper])
                .Where(x.Holds)
                .Select(range.Clip)
                .Order()
                .Select(h => new Point(x.At(h), e.Inference.PValue(h))),
        ];
        var (cut, interval) = (1 - e.Level, $"{EstimateLayout.IntervalTitle(e.Level)} {EstimateLayout.Written(e).Limits.Text}");
        var marks = new List<Mark>();
        if (neutral is { } at && x.Holds(at))
        {
            var name = $"p {Digits.PIs(e.Inference.PValue(at))} at {Digits.Short(at)}";
            marks.Add(new Mark.Guide(new(x.At(at), 0), new(x.At(at), 1)) { Name = name });
        }

        marks.Add(new Mark.Lines([curve]));
        marks.AddRange(Intervals.Marks([(e, cut)], x, upright: false, Shape.Square, series: 1, interval));
        return new Chart(
            Captions.Title($"P-value function of the {e.Measure.Name()}", e.Context, "for"),
            Captions.Of(
                e.Context,
                $"The higher the curve, the better that value fits the data. Estimate {EstimateLayout.Value(e)}; {e.Method.Name()} method.{Intervals.Arrows([e], x)}"
            ),
            x,
            Axis.Linear("Two-sided p-value", [0, 1]),
            [.. marks]
        )
        {
            Data = () => PlotData.Of(e.Measure.Title(), "p", curve.Select(point => point with { X = x.ValueAt(point.X) })),
        };
    }
}
