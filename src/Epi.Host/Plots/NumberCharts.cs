using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Pictures of a user's own numbers.</summary>
internal static class NumberCharts
{
    private const int MostDots = 30,
        Resolution = 250,
        MostBins = 500;

    /// <summary>A list of anything that is a number, or holds one: an estimate stands for its value.</summary>
    public static Validation<Problem, double[]> Numbers<T>(IEnumerable<T>? values, string name) =>
        Check
            .Each(
                values,
                value =>
                    Values.Unwrap(value) switch
                    {
                        Failure failure => Checked.Fail<double>(failure.Problems),
                        Estimate estimate => Checked.Ok(estimate.Value),
                        TimeAmount time => time.Value,
                        RateAmount rate => rate.Value,
                        var number and (double or float or decimal or long or int or short or byte or uint or ulong) =>
                            Convert.ToDouble(number, CultureInfo.InvariantCulture),
                        var other => Problems.Unsupported(
                            $"{name} holds {Words.Quote(other?.ToString() ?? "null")}, which is not a number.",
                            "Give numbers only."
                        ),
                    },
                name
            )
            .Then(all => Check.Numbers(all, name));

    /// <summary>A line if x never falls, and else the points alone.</summary>
    public static Validation<Problem, Graphic> Line(double[] x, double[] y, string xName, string yName, Context context)
    {
        if (Check.Unpaired(x.Length, "values of x", y.Length, "of y") is { } problem)
            return problem;
        var (across, up) = (Axis.Linear(Captions.Spaced(xName), x), Axis.Linear(Captions.Spaced(yName), y));
        var points = x.Zip(y, (a, b) => new Point(a, b)).ToArray();
        int Step(Axis axis, double at) => (int)(Resolution * axis.Share(at));
        var rising = x.Length > 1 && Enumerable.Zip(x, x.Skip(1)).All(pair => pair.First < pair.Second);

        // Points that would be drawn on top of one another are drawn once.
        IEnumerable<Point> Outline(IEnumerable<Point> near) =>
            new[] { near.First(), near.MinBy(p => p.Y), near.MaxBy(p => p.Y), near.Last() }.OrderBy(p => p.X);
        var line =
            rising && points.Length >= 4 * Resolution ? [.. points.GroupBy(p => Step(across, p.X)).SelectMany(Outline)] : points;
        return new Chart(
            $"{up.Title} against {across.Title}",
            Captions.Of(context, $"{Words.Counted(x.Length, "point")}."),
            across,
            up,
            [
                new Mark.Lines(rising ? [line] : []),
                new Mark.Dots(
                    Shape.Dot,
                    rising && x.Length > MostDots ? [] : [.. points.DistinctBy(p => (Step(across, p.X), Step(up, p.Y)))]
                ),
            ]
        )
        {
            Data = () => PlotData.Of(xName, yName, points),
        };
    }

    public static Validation<Problem, Graphic> Histogram(
        (double Value, long Count)[] values,
        double? width,
        string name,
        Context context
    )
    {
        var (low, high, total) = (values.Min(v => v.Value), values.Max(v => v.Value), values.Sum(v => v.Count));
        var range = Math.Max(high - low, 1e-9 * Math.Abs(high));
        var spread = range > 1e-200 && high > low ? range : Math.Max(1, Math.Abs(high));
        var usual = Math.Max(
            values.All(v => double.IsInteger(v.Value)) ? 1 : 0,
            Axis.RoundStep(spread / Math.Clamp(2 * Math.Sqrt(total), 8, 40))
        );
        return (width is { } given ? Check.Numbers([given], nameof(width)).To(_ => given) : usual).Then<double, Graphic>(step =>
        {
            // 0.3 / 0.1 falls just short of 3, and must not drop into the bin below.
            double Bin(double value) => Math.Floor((value / step) + 1e-9);
            if (!(step > 0 && Bin(high) - Bin(low) < MostBins && Math.Abs(Bin(high)) < 1e14))
                return Problems.OutOfRange(
                    nameof(width),
                    step,
                    $"wide enough for {MostBins} bars or fewer",
                    $"Try {Digits.Short(usual)}, or leave it out."
                );
            var counts = new long[(int)(Bin(high) - Bin(low)) + 1];
            foreach (var (value, count) in values)
                counts[(int)(Bin(value) - Bin(low))] += count;
            double[] edges = [.. Enumerable.Range(0, counts.Length + 1).Select(i => (Bin(low) + i) * step)];
            Cell Edge(int i) =>
                Cell.Short(double.Parse(edges[i].ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
            return new Chart(
                $"Distribution of {Captions.Spaced(name)}",
                Captions.Of(
                    context,
                    $"{Words.Counted(total, "value")}, in bars {Digits.Short(step)} wide that each hold their left edge."
                ),
                Axis.Linear(Captions.AxisTitle(name), edges),
                Axis.Linear("Count", [0, counts.Max()], whole: true),
                [Bars(edges, new long[counts.Length], counts)]
            )
            {
                Data = () =>
                    PlotData.Of(["From", "To", "Count"], counts.Select(Cell[] (count, i) => [Edge(i), Edge(i + 1), count])),
            };
        });
    }

    /// <summary>Bars between these edges, each standing on what is already there.</summary>
    public static Mark.Bars Bars(double[] edges, long[] below, long[] counts) =>
        new([
            .. Enumerable
                .Range(0, counts.Length)
                .Where(i => counts[i] > 0)
                .Select(i => (new Point(edges[i], below[i]), new Point(edges[i + 1], below[i] + counts[i]))),
        ]);

    /// <summary>The chosen rows of a line list that have a value in each of these columns.</summary>
    public static Validation<Problem, (double[][] Columns, long[] Weights, Context Context)> Complete(
        Selection rows,
        double[][] columns
    )
    {
        var (kept, context) = rows.Complete(row => Array.TrueForAll(columns, column => !double.IsNaN(column[row])));
        return kept is []
            ? PlotData.NothingToDraw(rows)
            : columns
                .Select(column => Check.Numbers(kept.Select(row => column[row]), "the column"))
                .Every()
                .To(complete => (complete, Array.ConvertAll(kept, rows.Weight), context));
    }

    public static Validation<Problem, (double[][] Columns, long[] Weights, Context Context)> Columns(
        Validation<Problem, LineList> list,
        params string[] names
    ) => list.Then(l => Selection.Of(l, names)).Then(rows => rows.Read(names.Select(rows.Numbers).Every(), Complete));
}
