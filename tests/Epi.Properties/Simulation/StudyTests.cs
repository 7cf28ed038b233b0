using LanguageExt;

namespace Epi.Properties.Simulation;

/// <summary>Each design finds its truth, and each flaw bends it as algebra says.</summary>
public class StudyTests
{
    private const long Huge = 1_000_000_000;

    // Risks of 0.2 and 0.1, so rates in the ratio ln 0.8 / ln 0.9.
    private static readonly Validation<Problem, KnownPopulation> Town = Population(0.3, 0.1, 2, Years(5));
    private static readonly double TrueRateRatio = Math.Log(0.8) / Math.Log(0.9);

    [Law]
    public void Every_design_recovers_its_truth(long seed, byte share, byte baseline, byte effect)
    {
        var (exposed, rate, ratio) = (0.05 + (share / 300.0), 0.002 + (baseline / 2000.0), 0.3 + (effect / 60.0));
        var (first, second) = (1 - Math.Exp(-5 * rate * ratio), 1 - Math.Exp(-5 * rate));
        var town = Population(exposed, rate / Years(1), ratio, Years(5)).WithDuration(Years(3));
        var (cohort, rates) = (town.Cohort(Huge).Draw(seed), town.RateCohort(Huge, Huge).Draw(seed));
        Holds(first, cohort.ExposedRisk(Method.Wald));
        Holds(first - second, cohort.RiskDifference());
        Holds(rate * (ratio - 1), rates.RateDifference());
        Holds(ratio, rates.RateRatio());
        Holds(3 * rate / (1 + (3 * rate)), town.CrossSectional(Huge).Draw(seed).UnexposedPrevalence(Method.Wald));
        Holds(ratio, town.CrossSectional(Huge).Draw(seed).OddsRatio());
        Holds(first / (1 - first) / (second / (1 - second)), town.CaseControl(Huge, Huge).Draw(seed).OddsRatio());
        Holds(first / second, town.CaseControl(Huge, Huge, Controls.Base).Draw(seed).OddsRatio());
        Holds(ratio, town.CaseControl(Huge, Huge, Controls.Density).Draw(seed).OddsRatio());
        Expect.Close(first / second, town.Truth(Measure.RiskRatio).OrThrow());
        Expect.Close(ratio, town.Truth(Measure.RateRatio).OrThrow());
        Expect.Close((exposed * first) + ((1 - exposed) * second), town.Truth(Measure.Risk).OrThrow());
    }

    [Fact]
    public void A_confounder_bends_the_crude_ratio_and_not_the_adjusted_one()
    {
        var study = Town.WithConfounder(amongExposed: 0.6, amongUnexposed: 0.2, ratio: 3).Cohort(Huge);
        Holds(2 * (0.4 + (0.6 * 3)) / (0.8 + (0.2 * 3)), study.Draw(1).RiskRatio());
        Holds(2, study.DrawStrata(1).RiskRatio());
        Assert.Equal(study.Draw(1).RiskRatio().Value, study.DrawStrata(1).Crude().RiskRatio().Value);
    }

    [Fact]
    public void A_survey_sees_duration_as_well_as_incidence() =>
        Holds(TrueRateRatio / 4, Town.WithDuration(Years(1), Months(48)).CrossSectional(Huge).Draw(1).OddsRatio());

    // Of everyone, 0.06 are exposed cases, 0.24 exposed and well, 0.07 unexposed cases and 0.63 unexposed and well.
    [Fact]
    public void Misclassification_moves_people_between_cells()
    {
        Holds(
            ((0.8 * 0.06) + (0.1 * 0.07)) / ((0.8 * 0.3) + (0.1 * 0.7)),
            Town.Cohort(Huge).WithMisclassification(0.8, 0.9).Draw(1).ExposedRisk(Method.Wald)
        );
        Holds(
            0.06 / 0.07 / (0.12 / (0.12 + 0.63)),
            Town.CaseControl(Huge, Huge).WithMisclassification(0.5, 1, caseSensitivity: 1).Draw(1).OddsRatio()
        );
        Holds(
            ((0.7 * 0.2) + (0.05 * 0.8)) / ((0.7 * 0.1) + (0.05 * 0.9)),
            Town.Cohort(Huge).WithMisdiagnosis(0.7, 0.95).Draw(1).RiskRatio()
        );
    }

    [Fact]
    public void Selection_multiplies_the_odds_ratio_by_its_own_cross_product()
    {
        Holds(2.25 * 0.9 * 0.4 / (0.8 * 0.5), Town.CaseControl(Huge, Huge).WithSelection(0.9, 0.8, 0.5, 0.4).Draw(1).OddsRatio());
        Holds(2.25 * 2, Town.Cohort(Huge).WithSelection(exposedOthers: 0.5).Draw(1).OddsRatio());
    }

    [Fact]
    public void Loss_spares_a_rate_but_not_the_risk_of_those_who_stay()
    {
        Holds(TrueRateRatio, Town.RateCohort(Huge).WithLoss(0.5, 0.1).Draw(1).RateRatio());

        // 0.8 × 0.5 end well and still followed. The rest leave by disease or by loss, in the ratio of the two rates.
        var ill = 0.6 * Math.Log(0.8) / Math.Log(0.4);
        Holds(ill / (ill + 0.4), Town.Cohort(Huge).WithLoss(0.5, 0.1).Draw(1).ExposedRisk(Method.Wald));
    }

    [Law]
    public void An_open_population_settles_where_its_rate_and_duration_say(long seed, byte cases, bool startsIll)
    {
        var rate = (1 + cases) / 1000.0;
        var course = OpenPopulation(Huge, rate / Years(1), Months(24), Years(100), seed, startsIll ? Huge : 0).OrThrow();
        var steady = 2 * rate / (1 + (2 * rate));
        Expect.Close(steady, course.Predicted);
        Expect.Close(steady, course.Settled, 0, 5 * Math.Sqrt(steady / Huge));

        // On the way there, the gap closes at the sum of the two rates.
        Expect.Close(
            steady + (((startsIll ? 1 : 0) - steady) * Math.Exp(-3 * (rate + 0.5))),
            course.Prevalences[3],
            0,
            5 * Math.Sqrt(0.25 / Huge)
        );
    }

    [Fact]
    public void What_cannot_be_is_a_problem_with_a_remedy()
    {
        Assert.Contains("lower baseline", Expect.Fails(Population(0.3, 0.6, 2, Years(5)), "out-of-range"));
        Assert.Contains("WithDuration", Expect.Fails(Town.CrossSectional(100), "unsupported"));
        Assert.Contains("WithConfounder", Expect.Fails(Town.Cohort(100).DrawStrata(1), "unsupported"));
        Assert.Contains("write 0.8", Expect.Fails(Town.Cohort(-1).WithMisclassification(80, 1), "negative", "out-of-range"));
        Assert.Contains("Measure.RiskRatio", Expect.Fails(Town.Cohort(100).Repeat(Measure.RateRatio, 10, 1), "unsupported"));
    }

    // Within five standard errors, which a right simulator misses less than once in a million.
    private static void Holds(double truth, Validation<Problem, Estimate> result)
    {
        var estimate = result.OrThrow();
        var gap = estimate.Scale == "log" ? Math.Log(estimate.Value / truth) : estimate.Value - truth;
        Assert.True(Math.Abs(gap) < 5 * Expect.Some(estimate.StandardError), $"{estimate} is far from {truth}.");
    }
}
