// Work that should take under a second: epi run scripts/bench/analysis.csx
#load "timed.csx"

var random = new Random(1);
var sets = LineListOf(Enumerable.Range(0, 400_000)
    .Select(i => new { Set = i / 4, Case = i % 4 == 0, Exposed = random.NextDouble() < (i % 4 == 0 ? 0.4 : 0.3) }));
Time("100,000 matched sets of 1:3, pooled", () => sets.By("set").CaseControl("exposed", "case").OddsRatio().OrThrow());
Time("The same, exact", () => sets.By("set").CaseControl("exposed", "case").OddsRatio(Method.Exact).OrThrow());
Time("The same, analyzed", () => sets.By("set").CaseControl("exposed", "case").Analyze().OrThrow().ToString());
Time("100,000 draws of a bias analysis", () => Cohort(90, 600, 60, 800)
    .CorrectedForMisclassification(Beta(80, 20), Beta(95, 5), Beta(80, 20), Beta(95, 5)).Simulate(seed: 1).OrThrow());
