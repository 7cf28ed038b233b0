namespace Epi;

/// <summary>One way that the study's period can go for a member of a group.</summary>
/// <param name="Group">Who they really are.</param>
/// <param name="Chance">The share of the whole population that it goes this way for.</param>
/// <param name="IsCase">Whether they are recorded as a case.</param>
/// <param name="IsLost">Whether they leave before anything is found.</param>
/// <param name="Leaving">The rate per period at which their time ends, given that it ends early; or 0 if it does not.</param>
internal readonly record struct Fate(KnownGroup Group, double Chance, bool IsCase, bool IsLost, double Leaving);

/// <summary>What becomes of a population's people, before any of them are sampled.</summary>
internal static class Fates
{
    public static IEnumerable<Fate> Of(Plan plan) => plan.Population.Groups.SelectMany(group => Of(plan, group));

    /// <summary>The mean and variance, in periods, of an exponential time that is known to end within one period.</summary>
    public static (double Mean, double Variance) Stay(double rate)
    {
        if (rate < 0.01)
            return (0.5 - (rate / 12) + (rate * rate * rate / 720), (1.0 / 12) - (rate * rate / 240));
        var odds = 1 / Portable.ExpM1(rate);
        return ((1 / rate) - odds, (1 / (rate * rate)) - (odds * (1 + odds)));
    }

    private static IEnumerable<Fate> Of(Plan plan, KnownGroup group)
    {
        // Disease and loss compete, each at a constant rate.
        var loss = -Portable.Log1P(-(group.IsExposed ? plan.Loss.Exposed : plan.Loss.Unexposed));
        var leaving = group.Hazard + loss;
        var time = -Portable.ExpM1(-leaving) / leaving;
        var (ill, well) =
            plan.Sampling == Sampling.Survey && group.PrevalenceOdds is { } odds
                ? (odds / (1 + odds), 1 / (1 + odds))
                : (group.Hazard * time, Portable.Exp(-leaving));
        foreach (var isCase in new[] { true, false })
        {
            yield return new(group, group.Share * ill * plan.Diagnosis.ChanceOf(isCase, true), isCase, false, leaving);
            yield return new(group, group.Share * well * plan.Diagnosis.ChanceOf(isCase, false), isCase, false, 0);
        }

        yield return new(group, group.Share * loss * time, false, true, leaving);
    }
}
