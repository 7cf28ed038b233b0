// How long 100,000 studies with a Wald interval take, whatever the size of each: epi run scripts/bench/simulation.csx
#load "timed.csx"

var town = Population(exposed: 0.3, baselineRisk: 0.1, riskRatio: 2, over: Years(5));

const int Times = 100_000;
foreach (var size in new long[] { 1000, 20, 1_000_000_000 })
    Time($"Cohorts of {size:N0}", () => town.Cohort(size).Repeat(Measure.RiskRatio, Times, seed: 1).OrThrow());
Time("Person-time cohorts of 1,000", () => town.RateCohort(1000).Repeat(Measure.RateRatio, Times, seed: 1).OrThrow());
Time("200 cases and 400 controls", () => town.CaseControl(200, 400).Repeat(Measure.OddsRatio, Times, seed: 1).OrThrow());
Time("Cohorts of 1,000, misclassified and adjusted", () => town.WithConfounder(0.6, 0.2, 2).Cohort(1000)
    .WithMisclassification(0.9, 0.9).Repeat(Measure.RiskRatio, Times, seed: 1, adjusted: true).OrThrow());
