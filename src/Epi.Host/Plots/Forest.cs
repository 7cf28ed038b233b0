using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Draws a forest plot: an estimate to a row.</summary>
internal static class Forest
{
    private const int MostRows = 60;

    public static Validation<Problem, Graphic> Of(
        string title,
        Context context,
        IEnumerable<EstimateRow> given,
        string remark = ""
    )
    {
        var all = given.Readable();
        if (all is [])
            return Problems.NoInformation("There is no estimate to draw.", "Give it a term, an exposure or a second row.");

        // The summaries at the foot are drawn however many rows there are.
        var each = 1 + Array.FindLastIndex(all, row => row.Role is RowRole.Plain or RowRole.Reference);
        if (each > MostRows)
            remark += $" These are the first {MostRows} of {each}.";
        EstimateRow[] rows = [.. all.Where((_, i) => i < MostRows || i >= each)];
        if (rows.Estimates().ToArray() is not [_, ..] estimates)
            return Checked.Fail<Graphic>(rows[^1].Result.Faults());
        return Mismatch(estimates, rows.Any(row => row.Weight is not null)) is { } problem
            ? problem
            : Drawn(title, context, rows, remark, () => Data(all));
    }

    // A meta-analysis has checked its own studies, which keep the levels that they were reported at.
    private static Problem? Mismatch(Estimate[] all, bool isPooling)
    {
        var first = all[0];
        bool IsOdd(Estimate e) =>
            (e.Measure.IsRatio(), e.PerText, e.Level) != (first.Measure.IsRatio(), first.PerText, first.Level)
            || (e.Measure != first.Measure && !e.Measure.IsRatio() && e.Inference.Range != first.Inference.Range);
        return !isPooling && Array.Find(all, IsOdd) is { } odd
            ? Problems.Unsupported(
                $"The {first.Measure.Name()} and the {odd.Measure.Name()} differ in scale, unit or level.",
                "They cannot share an axis, so plot each kind by itself."
            )
            : null;
    }

    private static Chart Drawn(string title, Context context, EstimateRow[] rows, string remark, Func<Grid> data)
    {
        Estimate[] all = [.. rows.Estimates()];
        var (measure, hasWeights) = (all[^1].Measure, rows.Any(row => row.Weight is not null));
        var neutral = measure.Neutral();
        double[] origin = neutral is null && all[0].Inference.Range.Lower < 0 ? [] : [neutral ?? 0];
        var x = Intervals.AxisFor([all[^1], .. all], origin);
        if (!hasWeights && all.Any(e => e.Measure != measure))
            x = x with { Title = x.IsLog ? "Ratio (log scale)" : "Estimate" };

        (string, string, string)[] heading = hasWeights ? [("", "Estimate (interval)", "Weight")] : [];
        var y = Axis.Rows([
            .. heading,
            .. rows.Select(row => (row.Name, Note(row), row.Weight is { } share ? Digits.Percent(share) : "")),
        ]);
        var placed = rows.Select((row, i) => (Row: row, At: (double)-(heading.Length + i))).ToArray();
        (Estimate Estimate, double At)[] Of(bool pooled, bool predicted = false) =>
            [
                .. placed
                    .Where(each =>
                        each.Row is { Estimate: not null } row && (row.Role != RowRole.Plain, IsRange(row)) == (pooled, predicted)
                    )
                    .Select(each => (each.Row.Estimate!, each.At)),
            ];

        List<Mark> marks = [];
        if (neutral is { } at)
        {
            marks.Add(new Mark.Guide(new(x.At(at), y.Min), new(x.At(at), y.Max - heading.Length)));
            marks.Add(
                new Mark.Dots(
                    Shape.Ring,
                    [.. placed.Where(each => each.Row.Role == RowRole.Reference).Select(each => new Point(x.At(at), each.At))]
                )
            );
        }

        marks.AddRange(Intervals.Marks(Of(pooled: false), x, upright: false, Shape.Square));
        if (hasWeights)
        {
            double[] weights = [.. rows.Select(row => row.Weight).OfType<double>()];
            marks[^1] = (Mark.Dots)marks[^1] with { Areas = [.. weights.Select(weight => weight / weights.Max())] };
            marks.AddRange(Of(pooled: true).Select(each => Diamond(each.Estimate, each.At, x)));
            marks.AddRange(
                Intervals.Marks(Of(pooled: true, predicted: true), x, upright: false, Shape.Diamond, series: 1).SkipLast(1)
            );
        }
        else
        {
            marks.AddRange(Intervals.Marks(Of(pooled: true), x, upright: false, Shape.Diamond, series: 1));
        }

        var level = all.All(e => e.Level == all[0].Level) ? Digits.Level(all[0].Level) : "their own";
        var reading = $"Estimates with {level} {(all.Any(e => e.Method == Method.Simulation) ? "" : "confidence ")}intervals.";
        return new(title, Captions.Of(context, reading + Intervals.Arrows(all, x) + remark), x, y, [.. marks]) { Data = data };
    }

    private static Mark.Diamond Diamond(Estimate e, double at, Axis x) =>
        new(new(x.At(e.Lower), at), new(x.At(e.Value), at), new(x.At(e.Upper), at)) { Series = 1 };

    private static bool IsRange(EstimateRow row) => row is { Role: RowRole.Total, Estimate.IsPrediction: true };

    private static Grid Data(EstimateRow[] rows) =>
        PlotData.Of(
            RowColumn.Name("Name"),
            [.. rows.Select(row => row.Role == RowRole.Reference ? row with { Name = $"{row.Name} (reference)" } : row)],
            rows.Any(row => row.Weight is not null)
                ? [new("Weight", row => row.Weight is { } share ? Cell.Percent(share) : Cell.Blank)]
                : []
        );

    private static string Note(EstimateRow row)
    {
        if (row.Estimate is not { } e)
            return row.Role == RowRole.Reference ? "reference" : "no estimate";
        var (value, limits) = (EstimateLayout.Value(e), EstimateLayout.Written(e).Limits.Text);
        if (e.Measure.IsRatio() && e.Upper - e.Lower > 0.05)
        {
            (value, limits) = (Digits.Ratio(e.Value), $"{Digits.Ratio(e.Lower)} to {Digits.Ratio(e.Upper)}");
        }
        else if (e.Inference.Range == Interval.Probabilities)
        {
            var say = new Phrases(e);
            (value, limits) = (say.Percent(e.Value), $"{say.Points(e.Lower)} to {say.Points(e.Upper)}");
        }

        return IsRange(row) ? limits : $"{value} ({limits})";
    }
}
