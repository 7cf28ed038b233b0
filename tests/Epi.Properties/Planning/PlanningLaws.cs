namespace Epi.Properties.Planning;

public class PlanningLaws
{
    [Law]
    public void The_size_returned_reaches_the_power_asked_for(Chance baseline, Size effect, Confidence level, byte choice)
    {
        var (power, ratio) = (new[] { 0.3, 0.5, 0.8, 0.99 }[choice % 4], new[] { 1, 3, 0.25, 1.7, 10 }[choice % 5]);
        var (p, r, l) = (baseline.Value, Math.Pow(effect.Value, 0.2), level.Level);
        var (cohort, sampled) = (CohortSize(p, r, power, l, ratio), CaseControlSize(p, r, power, l, ratio));
        Assert.All(cohort.Problems.Concat(sampled.Problems), problem =>
            Assert.Contains(problem.Code, new[] { "too-large", "out-of-range" })
        );
        if (sampled.TryGet(out var size))
            Assert.True(CaseControlPower(p, r, size.Cases, size.Controls, l).OrThrow() >= power - 1e-12);
        if (!cohort.TryGet(out var people))
            return;
        Expect.Close(people.Power, CohortPower(p, r, people.Exposed, people.Unexposed, l).OrThrow());
        Assert.True(people.Power >= power - 1e-12);
        if (ratio is 1 or 3 && people.Exposed is > 1 and < 1_000_000_000)
            Assert.True(CohortPower(p, r, people.Exposed - 1, people.Unexposed - (long)ratio, l).OrThrow() < power);
    }

    [Law]
    public void The_smallest_detectable_ratio_has_the_power_asked_for(FullTable sizes, Chance share, bool protective)
    {
        var (p, first, second) = (0.001 + (0.9 * share.Value), sizes.Table.A, sizes.Table.B);
        var found = DetectableOddsRatio(p, first, second, protective: protective);
        Assert.All(found.Problems, problem => Assert.Equal("no-information", problem.Code));
        if (!found.TryGet(out var ratio))
            return;
        Assert.Equal(protective, ratio < 1);
        Expect.Close(0.8, CaseControlPower(p, ratio, first, second).OrThrow(), 1e-6);
    }

    [Law]
    public void A_survey_never_needs_more_than_its_population(Chance prevalence, FullTable sizes)
    {
        var size = SurveySize(prevalence.Value, 0.001, population: sizes.Table.A, designEffect: 3).OrThrow().Value;
        Assert.InRange(size, 1, Math.Min(sizes.Table.A, SurveySize(prevalence.Value, 0.001, designEffect: 3).OrThrow()));
    }

    [Law]
    public void Coverage_is_the_sum_over_every_count(byte size, Chance probability, Confidence level)
    {
        var (n, p) = (1 + (size % 60), probability.Value);
        foreach (var method in new[] { Method.Wald, Method.Score, Method.Exact, Method.MidP })
        {
            var sum = Enumerable
                .Range(0, n + 1)
                .Where(x => Proportion(x, n, method, level.Level).Exists(e => e.Lower <= p && p <= e.Upper))
                .Sum(x => MathNet.Numerics.Distributions.Binomial.PMF(p, n, x));
            Expect.Close(sum, Coverage(method, n, p, level.Level).OrThrow(), 1e-9, 1e-15);
        }
    }

    [Fact]
    public void With_billions_every_method_covers_at_its_level() =>
        Assert.All(new[] { Method.Wald, Method.Score, Method.Exact }, method =>
            Expect.Close(0.95, Coverage(method, 4_000_000_000, 0.3).OrThrow(), 1e-4)
        );

    [Fact]
    public void Alpha_is_not_taken_for_the_level() =>
        Assert.Contains("write 0.95", Expect.Fails(CohortSize(0.1, 2, 0.8, 0.05), "out-of-range"));
}
