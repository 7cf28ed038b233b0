namespace Epi;

/// <summary>
/// What a study is trying to find. An effect is the one within the levels of any confounder; where the two levels
/// differ, it is their average with Mantel and Haenszel's weights.
/// </summary>
internal static class Truths
{
    public static Measure[] Of(Sampling sampling) =>
        sampling switch
        {
            Sampling.Cohort => [Measure.Risk, Measure.RiskDifference, Measure.RiskRatio, Measure.OddsRatio],
            Sampling.RateCohort => [Measure.Rate, Measure.RateDifference, Measure.RateRatio],
            Sampling.Survey => [Measure.Prevalence, Measure.PrevalenceDifference, Measure.PrevalenceRatio, Measure.OddsRatio],
            _ => [Measure.OddsRatio, Measure.RiskRatio, Measure.RateRatio],
        };

    public static bool IsOverall(Measure measure) => measure is Measure.Risk or Measure.Rate or Measure.Prevalence;

    public static Validation<Problem, double> Of(Validation<Problem, KnownPopulation> population, Measure measure)
    {
        Sampling[] designs = [Sampling.Cohort, Sampling.RateCohort, Sampling.Survey];
        var design = designs.Any(each => Of(each).Contains(measure))
            ? Checked.Ok(designs.First(each => Of(each).Contains(measure)))
            : Problems.Unsupported(measure, "a made-up population", designs.SelectMany(Of).Distinct());
        return (population, design).Then<KnownPopulation, Sampling, double>(
            (known, sampling) =>
                sampling == Sampling.Survey && known.Duration is null
                    ? Studies.NoDuration
                    : Of(new Plan(known, sampling, 1, null), measure)
        );
    }

    public static double Of(Plan plan, Measure measure)
    {
        var groups = plan.Population.Groups.Select(group => Side.Of(plan, group, measure)).ToArray();
        if (IsOverall(measure))
            return groups.Sum(group => group.Size * group.Value) / groups.Sum(group => group.Size);

        double Sum(Func<Side, Side, double> term) =>
            groups.Chunk(2).Sum(pair => pair[0].Size * pair[1].Size / (pair[0].Size + pair[1].Size) * term(pair[0], pair[1]));
        if (measure == Measure.OddsRatio)
            return Sum((one, zero) => one.Value * zero.Rest) / Sum((one, zero) => zero.Value * one.Rest);
        if (measure.IsRatio())
            return Sum((one, _) => one.Value) / Sum((_, zero) => zero.Value);
        return Sum((one, zero) => one.Value - zero.Value) / Sum((_, _) => 1);
    }

    /// <summary>A group's people or person-time in the study, its risk, rate or prevalence, and 1 less that.</summary>
    private sealed record Side(double Size, double Value, double Rest)
    {
        public static Side Of(Plan plan, KnownGroup group, Measure measure)
        {
            var size = plan is { Sampling: not Sampling.CaseControl, Second: { } unexposed }
                ? group.Share
                    * (group.IsExposed ? plan.First / plan.Population.Exposed : unexposed / (1 - plan.Population.Exposed))
                : group.Share;
            if (measure is Measure.Rate or Measure.RateDifference or Measure.RateRatio)
                return new(size * group.Risk / group.Hazard, group.Rate.Value, 1);
            return plan.Sampling == Sampling.Survey && group.PrevalenceOdds is { } odds
                ? new(size, odds / (1 + odds), 1 / (1 + odds))
                : new(size, group.Risk, 1 - group.Risk);
        }
    }
}
