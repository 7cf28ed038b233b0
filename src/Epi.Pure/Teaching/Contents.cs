namespace Epi;

/// <summary>The estimates and tests that a result holds, the one that matters most first.</summary>
internal static class Contents
{
    public static Part[] Of(Printable result) =>
        result switch
        {
            IHasParts whole => whole.Parts,
            Finding one and (IHasDerivation or MedianTime) => [new(null, one)],
            AttackRateTable table => [.. table.Rows.Select(row => row.Line.Part)],
            AttackRate row => [row.Line.Part],
            FollowUpStudy study => [Part.Of(FollowUps.Rate(study, Method.Exact, Level.Usual.Value))],
            FollowUpAnalysis analysis =>
            [
                Part.Of(analysis.Rate),
                .. analysis.Risks.TakeLast(1).Select(risk => new Part(null, risk)),
            ],
            FollowUpGroups groups => [Part.Of(groups.Compared())],
            LifeTable table =>
            [
                Part.Of(
                    table.Estimates.At(Measure.Survival, new(table.Estimates.Curve.End, table.Estimates.Unit), table.Confidence)
                ),
            ],
            _ => [],
        };

    public static Validation<Problem, MedianTime> Reached(Option<MedianTime> median) =>
        median.Match(Checked.Ok, () =>
            Problems.NoInformation(
                "Survival never falls to one half, so the median was not reached.",
                "Ask for Survival(at) at a time within follow-up."
            )
        );

    public static string AskForOne(string call) => Problems.AskForOne(call);
}
