namespace Epi.Host.Plots;

/// <summary>Each study's value against its standard error, with the most precise at the top.</summary>
internal static class Funnels
{
    public static Graphic Of(MetaAnalysis meta)
    {
        var (pooling, z) = (meta.Pooling, Level.Usual.Deviate.Value);
        var errors = Array.ConvertAll(pooling.Variances, Math.Sqrt);
        var center = pooling.Values.Zip(pooling.Shares(random: false), (value, share) => value * share).Sum();
        var down = Axis.Linear(
            $"Standard error{(pooling.Scale == Scale.Linear ? "" : $" of the {pooling.Scale.Name}")}",
            [0, errors.Max()]
        );

        // Sides that are straight on the scale of the errors may bend on the axis.
        double Back(double value) => pooling.Scale.From(value).Value;
        double[] steps = [.. Enumerable.Range(-20, 41).Select(i => down.Max * i / 20)];
        var x = Intervals.AxisFor(
            [meta.Studies[0].Estimate],
            [.. pooling.Values.Select(Back), .. steps.Select(error => Back(center + (z * error)))]
        );
        Point At(double value, double error) => new(x.At(Back(value)), -Math.Abs(error));
        return new Chart(
            Captions.Title($"Funnel plot of {meta.Studies.Count} studies", meta.Context, "of"),
            Captions.Of(meta.Context, "With one true value and no bias, 95% of studies would lie within the funnel."),
            x,
            down with
            {
                Min = -down.Max,
                Max = -down.Min,
                Ticks = [.. down.Ticks.Reverse().Select(tick => tick with { At = -tick.At })],
            },
            [
                new Mark.Guide(At(center, 0), At(center, down.Max)),
                new Mark.Lines([
                    [.. steps.Select(error => At(center + (z * error), error)).Where(point => double.IsFinite(point.X))],
                ]),
                new Mark.Dots(Shape.Dot, [.. pooling.Values.Zip(errors, At)]) { Series = 1 },
            ]
        )
        {
            Data = () =>
                PlotData.Of(
                    ["Study", meta.Measure.Title(), down.Title],
                    meta.Studies.Select(Cell[] (study, i) => [study.Name, Cell.Of(study.Estimate.Value), Cell.Of(errors[i])])
                ),
        };
    }
}
