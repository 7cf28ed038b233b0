using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Simulation;

public class RepetitionTests
{
    private const int Times = 20_000;

    private static readonly Validation<Problem, KnownPopulation> Town = Population(0.3, 0.1, 2, Years(5));

    // Summed in R over every possible table, each weighted by dbinom.
    [Fact]
    public void Coverage_power_and_degenerate_tables_match_a_full_enumeration()
    {
        var risks = Town.Cohort(20).Repeat(Measure.Risk, Times, 1, Method.Wald).OrThrow();
        IsShare(0.927938425147, risks.Coverage);
        IsShare(0.0617141927185, (double)risks.Degenerate / Times);

        var ratios = Town.Cohort(30, 30).Repeat(Measure.RiskRatio, Times, 1).OrThrow();
        IsShare(0.936365184474, ratios.Coverage);
        IsShare(0.0797360943986, Expect.Some(ratios.Power));
        IsShare(0.0435766206024, (double)ratios.Degenerate / Times);

        // More than 2.5% have no unexposed case, and their estimates stay in the spread.
        Assert.Equal(double.PositiveInfinity, Expect.Some(ratios.High));
    }

    [Fact]
    public void Large_studies_are_unbiased_and_cover_at_their_level()
    {
        var confounded = Town.WithConfounder(0.6, 0.2, 2).Cohort(20_000);
        Assert.All(
            [
                Town.Cohort(20_000).Repeat(Measure.RiskDifference, Times, 1, level: 0.9),
                Town.RateCohort(20_000).WithLoss(0.5, 0.2).Repeat(Measure.RateRatio, Times, 2, level: 0.9),
                Town.RateCohort(20_000).Repeat(Measure.Rate, Times, 3, Method.Wald, 0.9),
                Town.WithDuration(Years(2)).CrossSectional(20_000).Repeat(Measure.PrevalenceRatio, Times, 4, level: 0.9),
                Town.CaseControl(5000, 5000, Controls.Base).Repeat(Measure.RiskRatio, Times, 5, level: 0.9),
                Town.CaseControl(5000, 5000, Controls.Density).Repeat(Measure.RateRatio, Times, 6, level: 0.9),
                confounded.Repeat(Measure.RiskRatio, Times, 7, level: 0.9, adjusted: true),
            ],
            result =>
            {
                var studies = result.OrThrow();
                IsShare(0.9, studies.Coverage);

                // The spread is 3.92 standard deviations, and a median's standard error is 1.253 of them over √n.
                var deviation = (Expect.Some(studies.High) - Expect.Some(studies.Low)) / 3.92;
                Expect.Close(studies.Truth, Expect.Some(studies.Median), 0, 4 * 1.253 * deviation / Math.Sqrt(Times));
            }
        );
        Expect.Close(1.6 / 1.2, Expect.Some(confounded.Repeat(Measure.RiskRatio, Times, 1).OrThrow().Bias), 1e-3);
    }

    [Fact]
    public void With_no_effect_the_power_is_the_rate_of_false_alarms()
    {
        var studies = Population(0.3, 0.1, 1, Years(5)).Cohort(20_000).Repeat(Measure.RiskRatio, Times, 1).OrThrow();
        IsShare(0.05, Expect.Some(studies.Power));
        Assert.Contains("False alarms", studies.ToString());
    }

    [Law]
    public void Any_study_however_odd_accounts_for_every_repetition(long seed, Chance exposed, Chance risk, Table sizes)
    {
        var town = Population(exposed.Value, risk.Value, 0.5, Days(3)).WithConfounder(risk.Value, exposed.Value, 0.7);
        var (first, second) = (sizes.A + sizes.B, sizes.C + sizes.D);
        Assert.All(
            [
                town.Cohort(first).WithLoss(exposed.Value, 0).Repeat(Measure.OddsRatio, 5, seed, adjusted: true),
                town.RateCohort(first, second)
                    .WithMisdiagnosis(risk.Value, exposed.Value)
                    .Repeat(Measure.RateDifference, 5, seed),
                town.CaseControl(first, second, Controls.Density).WithSelection(risk.Value).Repeat(Measure.RateRatio, 5, seed),
            ],
            result =>
            {
                var studies = result.OrThrow();
                Assert.DoesNotContain("NaN", Effects.Json(studies));
                Assert.Equal(studies.First.Count(each => each.IsFail), studies.Degenerate);
                Assert.Equal(
                    studies.First.Count(each => each.TryGet(out var e) && e.Lower <= studies.Truth && studies.Truth <= e.Upper),
                    5 * studies.Coverage,
                    1e-9
                );
            }
        );
    }

    private static void IsShare(double expected, double actual) =>
        Expect.Close(expected, actual, 0, 4 * Math.Sqrt(expected * (1 - expected) / Times));
}
