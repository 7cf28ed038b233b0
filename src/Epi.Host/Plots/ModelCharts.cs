using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Pictures of a model's curves, and of the balance between two groups.</summary>
internal static class ModelCharts
{
    private const int MostRows = 60;

    // The usual mark beyond which two groups are called unbalanced.
    private const double Notable = 0.1;

    /// <summary>The curve of its first spline, which no table can show, or else a forest plot.</summary>
    public static Validation<Problem, Graphic> Of(Regression model) =>
        model.Fit.Terms.Factors.OfType<SplineFactor>().FirstOrDefault() is { } spline
            ? Curve(model, spline.Label, null, Level.Usual)
            : Forests.Of(model.UsualTable);

    public static Validation<Problem, Graphic> Curve(Regression model, string term, double? reference, Level level) =>
        TermCurve
            .Of(model.Fit, term, reference, level)
            .Then<TermCurve, Graphic>(curve =>
                curve.Points.Any(point => point.Estimate is not null)
                    ? Drawn(curve)
                    : Problems.NoInformation(
                        $"The model does not tell one value of {term} from another.",
                        $"Add {term} to it as a term by itself."
                    )
            );

    public static Validation<Problem, Graphic> Of(SampledList sample) =>
        sample.Balances is { Length: > 0 } rows
            ? Differences(
                Captions.Title("Balance before and after weighting", new(sample.Design.Exposure), "for"),
                sample.Context,
                "exposed less unexposed",
                [.. rows.Select(row => row.Name)],
                ("Before", [.. rows.Select(row => row.Before)]),
                ("After", [.. rows.Select(row => row.After)])
            )
            : Problems.Unsupported(
                "Only InverseWeighted has a picture, of the balance of its confounders.",
                "Plot a result, such as By(…).Prevalence(…)."
            );

    public static Validation<Problem, Graphic> Of(TableOne table)
    {
        var rows = table.Rows.Where(row => row.Difference is { Value: var d } && double.IsFinite(d)).ToArray();
        return rows is []
            ? Problems.Unsupported(
                "A Table 1 is drawn as the differences between two groups, and this one has none.",
                "Put By(…) first, with a column of two values."
            )
            : Differences(
                Captions.Title("Standardized differences", table.Context),
                table.Context,
                $"{table.Groups[1].Name} less {table.Groups[0].Name}",
                [.. rows.Select(row => row.Name)],
                ("Difference", [.. rows.Select(row => row.Difference!.Value)])
            );
    }

    private static Chart Drawn(TermCurve curve)
    {
        Estimate[] all = [.. curve.Points.Select(point => point.Estimate).OfType<Estimate>()];
        var (measure, neutral) = (all[0].Measure, all[0].Measure.Neutral() ?? 0);
        var (x, y) = (
            Axis.Linear(Captions.AxisTitle(curve.Term), curve.Points.Select(point => point.X)),
            Intervals.AxisFor(all, neutral)
        );
        Point[] Line(Func<Estimate, double> of) =>
            [.. curve.Points.Select(point => new Point(point.X, y.At(point.Estimate is { } e ? of(e) : neutral)))];
        var reading =
            $"Each value is compared with {Digits.Short(curve.Reference)}, with pointwise {Digits.Level(all[0].Level)} confidence limits shaded."
            + (curve.Knots is [] ? "" : $" The spline has knots at {Words.List(curve.Knots.Select(Digits.Short))}.")
            + (curve.IsTrimmed ? " The lowest and highest 1% of the rows are not drawn." : "")
            + (curve.IsHeld ? " What it is multiplied by is at 0 or at its reference." : "");
        return new(
            $"{measure.Title()} by {Captions.Spaced(curve.Term)}",
            Captions.Of(all[0].Context, reading),
            x,
            y,
            [
                new Mark.Band(Line(e => e.Lower), Line(e => e.Upper)),
                new Mark.Guide(new(x.Min, y.At(neutral)), new(x.Max, y.At(neutral))),
                new Mark.Lines([Line(e => e.Value)]),
                new Mark.Dots(Shape.Ring, [new(curve.Reference, y.At(neutral))]),
            ]
        )
        {
            Data = () =>
                PlotData.Of(
                    [curve.Term, measure.Title(), "Lower", "Upper"],
                    curve.Points.Select(
                        Cell[] (point) =>
                            [
                                Cell.Short(point.X),
                                .. point.Estimate is { } e ? PlotData.Numbers(e) : Enumerable.Repeat(Cell.Of(neutral), 3),
                            ]
                    )
                ),
        };
    }

    // Love's plot: a dot for each variable's standardized difference.
    private static Chart Differences(
        string title,
        Context context,
        string which,
        string[] names,
        params (string Name, double[] Values)[] series
    )
    {
        var shown = Enumerable.Range(0, Math.Min(names.Length, MostRows)).ToArray();
        var x = Axis.Linear(
            $"Standardized difference ({which})",
            [-Notable, Notable, .. series.SelectMany(each => each.Values.Take(MostRows))]
        );

        var y = Axis.Rows(
            shown.Select(i =>
                (Captions.Spaced(names[i]), string.Join(" → ", series.Select(each => Digits.Fixed(each.Values[i], 2))))
            )
        );
        Mark Dots((string Name, double[] Values) each, int place) =>
            new Mark.Dots(
                place == series.Length - 1 ? Shape.Dot : Shape.Ring,
                [.. shown.Select(i => new Point(each.Values[i], -i))]
            )
            {
                Series = series.Length - 1 - place,
                Name = series.Length > 1 ? each.Name : null,
            };

        var reading =
            "A difference between the dashed lines, within 0.1 of 0, is usually taken for balance."
            + (names.Length > MostRows ? $" These are the first {MostRows} of {names.Length}." : "");
        return new(
            title,
            Captions.Of(context, reading),
            x,
            y,
            [
                new Mark.Guide(new(-Notable, y.Min), new(-Notable, y.Max)),
                new Mark.Guide(new(Notable, y.Min), new(Notable, y.Max)),
                .. series.Select(Dots),
            ]
        )
        {
            Data = () =>
                PlotData.Of(
                    ["Variable", .. series.Select(each => each.Name)],
                    names.Select(Cell[] (name, i) => [name, .. series.Select(each => Cell.Of(each.Values[i]))])
                ),
        };
    }
}
