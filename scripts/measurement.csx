// How good is the test, how far could bias have moved the result, and how large must the next study be?
// The people are made up.
var people = Read("data/cohort.csv");
var screen = people.Diagnostic(test: "screen", truth: "disease");
Show(screen.Analyze());
Show(screen.PositivePredictiveValue(prevalence: 0.01));
Show(people.Roc(score: "marker", truth: "disease").Auc());

// Suppose that some smokers denied it, and that we are unsure how many.
var table = people.Cohort(exposure: "smoker", outcome: "disease");
Show(table.CorrectedForMisclassification(sensitivity: Triangular(0.7, 0.9, 1), specificity: 1).Simulate(seed: 1));
Show(EValue(table.RiskRatio()));

Show(CohortSize(baselineRisk: 0.2, riskRatio: 1.5, power: 0.9));
