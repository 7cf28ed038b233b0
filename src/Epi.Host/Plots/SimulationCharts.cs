using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>What simulated studies found, against the truth.</summary>
internal static class SimulationCharts
{
    // As many as have a column each in a terminal.
    private const int MostStudies = 50;

    public static Validation<Problem, Graphic> Of(Repetitions studies)
    {
        var first = studies.First.Take(MostStudies).ToArray();
        var found = first
            .Select((result, i) => (result, At: i + 1.0))
            .Where(study => study.result.IsSuccess)
            .Select(study => (Estimate: study.result.Unwrap(), study.At))
            .ToArray();
        if (found is [])
            return Checked.Fail<Graphic>(first[0].Faults());
        var (y, truth) = (Intervals.AxisFor([.. found.Select(study => study.Estimate)], studies.Truth), studies.Truth);
        var holds = found.ToLookup(study => study.Estimate.Lower <= truth && truth <= study.Estimate.Upper);
        IEnumerable<Mark> Marks(bool held, Shape shape, string name) =>
            Intervals.Marks([.. holds[held]], y, upright: true, shape, series: held ? 0 : 1, $"{name} ({holds[held].Count()})");
        var x = Axis.Linear("Study", [0, first.Length], whole: true);
        return new Chart(
            studies.Title,
            $"The {Digits.Level(studies.Level)} intervals of {(first.Length < studies.Times ? "the first" : "all")} "
                + $"{first.Length}. "
                + $"In all, {Digits.Percent(studies.Coverage)} hold the truth."
                + (found.Length < first.Length ? " A gap is a study with no interval." : "")
                + Intervals.Arrows(found.Select(study => study.Estimate), y),
            x,
            y,
            [
                new Mark.Guide(new(x.Min, y.At(truth)), new(x.Max, y.At(truth))) { Name = $"Truth, {Digits.Of(truth)}" },
                .. Marks(held: true, Shape.Dot, "Holds it"),
                .. Marks(held: false, Shape.Cross, "Misses it"),
            ]
        )
        {
            Data = () =>
                PlotData.Of(
                    new("Study", row => row.Keys[0].Order),
                    [
                        .. found.Select(study =>
                            EstimateRow.Of(study.Estimate).Called("", new KeyValue("study", "", (int)study.At))
                        ),
                    ]
                ),
        };
    }

    public static Graphic Of(PrevalenceCourse course)
    {
        var x = Axis.Linear(Words.Capital(course.Over.Unit), course.Times);
        Point[] line = [.. course.Times.Zip(course.Prevalences, (time, share) => new Point(time, share))];
        return new Chart(
            "Prevalence over time in a made-up open population",
            "It settles where as many recover as fall ill.",
            x,
            Axis.Linear("Prevalence", [0, course.Predicted, .. course.Prevalences], percent: true),
            [
                new Mark.Guide(new(x.Min, course.Predicted), new(x.Max, course.Predicted))
                {
                    Name = $"Steady state, {Digits.Percent(course.Predicted)}",
                },
                new Mark.Lines([line]) { Name = "Simulated" },
            ]
        )
        {
            Data = () => PlotData.Of(x.Title, "Prevalence", line),
        };
    }
}
