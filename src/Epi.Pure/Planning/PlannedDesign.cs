namespace Epi;

/// <summary>
/// What a design calls the parts of its plan, and how its ratio leads from the second group's proportion to the first's.
/// </summary>
internal sealed record PlannedDesign(
    TableWords Words,
    Measure Ratio,
    string Baseline,
    string RatioName,
    string First,
    string Second
)
{
    public static PlannedDesign Cohort { get; } =
        new(TableWords.Cohort, Measure.RiskRatio, "baselineRisk", "riskRatio", "exposed", "unexposed");

    public static PlannedDesign CaseControl { get; } =
        new(TableWords.CaseControl, Measure.OddsRatio, "controlExposure", "oddsRatio", "cases", "controls");

    public Conversion ToFirst(Expr second)
    {
        var odds = Conversion.OddsToProbability;
        return Ratio == Measure.RiskRatio
            ? new(ratio => ratio * second, first => first / second)
            : new(ratio => odds.Forward(ratio * odds.Back(second)), first => odds.Back(first) / odds.Back(second));
    }
}
