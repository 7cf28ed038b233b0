namespace Epi;

/// <summary>The estimates and tests that a result holds, the one that matters most first.</summary>
internal static class Contents
{
    public static Part[] Of(Printable result) =>
        result switch
        {
            IHasParts whole => whole.Parts,
            Finding one and IHasDerivation => [new(null, one)],
            _ => [],
        };

    public static Validation<Problem, MedianTime> Reached(Option<MedianTime> median) =>
        median.Match(Checked.Ok, () =>
            Problems.NoInformation(
                "Survival never falls to one half, so the median was not reached.",
                "Ask for Survival(at) at a time within follow-up."
            )
        );
}
