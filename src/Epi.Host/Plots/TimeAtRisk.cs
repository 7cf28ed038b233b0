using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>A line for each person's time at risk, with how each spell ended.</summary>
internal static class TimeAtRisk
{
    private const int Few = 15;

    private const int MostPeople = 60;

    /// <summary>Whether the people are so few that this says more than a curve does.</summary>
    public static bool Suits(FollowUpStudy study) => study.Records.Weights is null && study.People <= Few;

    public static Validation<Problem, Graphic> Of(FollowUpStudy study) =>
        study.Records.LastSpells().Skip(MostPeople).Any()
            ? Problems.Unsupported(
                $"More than {MostPeople} people are too many to draw one by one.",
                "Use PlotSurvival() or PlotRisk(), or take fewer with Where."
            )
            : FollowUps.Peopled(study).To<FollowUpStudy, Graphic>(Drawn);

    private static Chart Drawn(FollowUpStudy study)
    {
        var (r, unit) = (study.Records, study.Basis);
        var people = r.ByPerson().GroupBy(i => r.People?[i] ?? i).Select(own => own.ToArray()).ToArray();
        Stroke StrokeOf(int i, int row) =>
            new(new(r.Entry(i), -row), new(r.Exits[i], -row), r.Endings[i], IsLast: i == people[row][^1]);
        var spells = people.SelectMany((own, row) => own.Select(i => StrokeOf(i, row)));

        (string, string) Row(int[] own, int row) =>
            (
                $"Person {row + 1}" + (r.Weight(own[0]) > 1 ? $" (× {r.Weight(own[0])})" : ""),
                new TimeAmount(Math.Round(own.Sum(i => r.Exits[i] - r.Entry(i)), 3), unit).ToString()
            );

        Mark[] Ends(Ending ending, Shape shape, int series, string name)
        {
            Point[] ends =
            [
                .. spells.Where(s => s.Ending == ending && (s.IsLast || ending != Ending.Censored)).Select(s => s.To),
            ];
            return ends is [] ? [] : [new Mark.Dots(shape, ends) { Series = series, Name = name }];
        }

        return new(
            "Time at risk",
            Captions.Of(
                study.Context,
                $"{Words.Counted(study.Events, "event")} in {Digits.Short(study.Time.Value)} person-{unit.Plural}, the length of all the lines."
            ),
            Axis.Linear(Words.Capital(unit.Plural), [0, .. r.Exits]),
            Axis.Rows(people.Select(Row)),
            [
                new Mark.Lines([.. spells.Select(s => new[] { s.From, s.To })]),
                .. Ends(Ending.Censored, Shape.Ring, 0, "Censored"),
                .. Ends(Ending.Competing, Shape.Cross, 6, "Competing event"),
                .. Ends(Ending.Event, Shape.Dot, 1, "Event"),
            ]
        )
        {
            Data = () =>
                PlotData.Of(
                    ["Person", "Entry", "Exit", "Ending"],
                    spells.Select(
                        Cell[] (s) => [Cell.Short(1 - s.From.Y), Cell.Short(s.From.X), Cell.Short(s.To.X), $"{s.Ending}"]
                    )
                ),
        };
    }

    private sealed record Stroke(Point From, Point To, Ending Ending, bool IsLast);
}
