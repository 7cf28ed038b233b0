using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Pictures of tests, of bias and of causes.</summary>
internal static class MeasurementCharts
{
    private const int Resolution = 400,
        MostPies = 24,
        MostSlices = 8;

    private static readonly Measure[] Accuracies =
    [
        Measure.Sensitivity,
        Measure.Specificity,
        Measure.PositivePredictiveValue,
        Measure.NegativePredictiveValue,
    ];

    public static Graphic Of(RocCurve curve)
    {
        static Point At(RocPoint point) => new(1 - point.Specificity, point.Sensitivity);

        // Of the points that would be drawn on top of one another, one is enough.
        Point[] line =
        [
            .. curve.Points.Select(At).DistinctBy(p => ((int)(Resolution * p.X), (int)(Resolution * p.Y))),
            new(0, 0),
        ];
        var (best, area) = (curve.Best(), Contents.Of(curve)[0].Result);
        var summary =
            area.IsSuccess && area.Unwrap() is Estimate auc
                ? $"Area {EstimateLayout.Value(auc)} ({EstimateLayout.IntervalTitle(auc.Level)} "
                    + $"{EstimateLayout.Written(auc).Limits.Text}), from "
                : "From ";
        return new Chart(
            Captions.Title("ROC curve", curve.Context, "for"),
            Captions.Of(
                curve.Context,
                $"{summary}{Words.Counted(curve.Cases, "case")} and {Words.Counted(curve.Controls, "control")}."
            ),
            Axis.Linear("1 − specificity", [0, 1], percent: true),
            Axis.Linear("Sensitivity", [0, 1], percent: true),
            [
                new Mark.Guide(new(0, 0), new(1, 1)) { Name = "Chance" },
                new Mark.Lines([line]),
                new Mark.Dots(Shape.Diamond, [At(best)])
                {
                    Series = 1,
                    Name = $"Best cutoff, {Digits.Short(best.Cutoff)} or more",
                },
            ]
        )
        {
            IsSquare = true,
            Data = () =>
                PlotData.Of(
                    ["Cutoff", "Sensitivity", "Specificity"],
                    curve.Points.Select(Cell[] (p) => [Cell.Short(p.Cutoff), Cell.Of(p.Sensitivity), Cell.Of(p.Specificity)])
                ),
        };
    }

    public static Validation<Problem, Graphic> Of(DiagnosticAnalysis test) =>
        Forest.Of(
            Captions.Title("Accuracy", test.Table.About, "of"),
            test.Context,
            test.Keyed.Where(row => Accuracies.Contains(row.Measure))
        );

    public static Validation<Problem, Graphic> Of(ICorrected table, Context context)
    {
        var rows = ((Printable)table).Keyed.ToArray();
        var (observed, corrected) = (rows[0], rows[1]);
        var title = $"{Captions.Title(observed.Measure, context)}, corrected for {table.Bias}";
        return corrected.Result.Then(_ =>
            Forest.Of(
                title,
                context with
                {
                    CorrectedFor = null,
                },
                [observed with { Name = "Observed" }, corrected with { Name = "Corrected", Role = RowRole.Pooled }]
            )
        );
    }

    public static Validation<Problem, Graphic> Of(SufficientCauses model)
    {
        if (model.Causes.Count > MostPies || model.Causes.Any(cause => cause.Count > MostSlices))
        {
            return Problems.Unsupported(
                $"There is room to draw {MostPies} pies of {MostSlices} slices, and no more.",
                "Join components that always go together."
            );
        }

        string[] necessary = [.. model.Components.Where(part => part.Necessary).Select(part => part.Name)];
        var remark = necessary is [] ? "No component is necessary." : $"In every pie, and so necessary: {Words.List(necessary)}.";
        Pie[] pies = [.. model.Causes.Select((cause, i) => new Pie($"Cause {i + 1}", [.. cause]))];
        return new Pies("Sufficient causes", $"Whoever has every slice of a pie falls ill. {remark}", pies)
        {
            Data = () =>
                PlotData.Of(
                    ["Cause", "Component"],
                    pies.SelectMany(pie => pie.Slices.Select(Cell[] (slice) => [pie.Name, slice]))
                ),
        };
    }
}
