namespace Epi;

/// <summary>An estimate or test, with the name of its row if it is one of several.</summary>
internal sealed record Part(string? Name, Validation<Problem, Finding> Result)
{
    public static Part Of<T>(Validation<Problem, T> result, string? name = null) where T : Finding =>
        new(name, result.To(Finding (finding) => finding));
}

/// <summary>The estimates and tests that a result holds, the one that matters most first.</summary>
internal static class Contents
{
    public static Part[] Of(Finding finding) => finding switch
    {
        Estimate or NumberNeededEstimate or TestResult or MedianTime => [new(null, finding)],
        StudyTable table => [Of(AnalysisLine.Of(table, table.RatioMeasure, Level.Usual))],
        IAnalysis analysis => [.. analysis.Lines.OrderBy(line => line.Measure != analysis.Table.RatioMeasure).Select(Of),
            Part.Of(analysis.Test)],
        IStrata strata => [.. strata.Measures.Select(measure => Of(measure.AdjustedLine))],
        EstimateTable table => [.. table.Rows.Select(row => Part.Of(row.Estimate, row.Name))],
        AttackRateTable table => [.. table.Rows.Select(row => Of(row.Line))],
        Model model => [.. model.Terms.Select(term => Part.Of(term.Ratio.To(model.Warned)))],
        InteractionAnalysis both => [Part.Of(both.Reri), Part.Of(both.AttributableProportion), Part.Of(both.SynergyIndex), Part.Of(both.RatioOfRatios)],
        CrossTable table => [Part.Of(CrossTables.Independence(table))],
        RateTable table => [Part.Of(Standardization.Crude(Checked.Ok(table), Method.Exact, Level.Usual.Value))],
        RiskTable table => [Part.Of(Standardization.Crude(Checked.Ok(table), Method.Score, Level.Usual.Value))],
        FollowUpStudy study => [Part.Of(FollowUps.Rate(study, Method.Exact, Level.Usual.Value))],
        FollowUpAnalysis analysis => [Part.Of(analysis.Rate), .. analysis.Risks.TakeLast(1).Select(risk => new Part(null, risk))],
        FollowUpGroups groups => [Part.Of(groups.Compared())],
        LifeTable table => [Part.Of(table.Estimates.At(Measure.Survival, new(table.Estimates.Curve.End, table.Estimates.Unit), table.Confidence))],
        _ => [],
    };

    public static Validation<Problem, MedianTime> Reached(Option<MedianTime> median) => median.Match(Checked.Ok, () =>
        Problems.NoInformation("Survival never falls to one half, so the median was not reached.", "Ask for Survival(at) at a time within follow-up."));

    public static string AskForOne(string call) => $"Ask for one measure first, as in Cohort(19, 154, 15, 214).RiskRatio().{call}().";

    private static Part Of(AnalysisLine line) => line switch
    {
        { Estimate: null } => Part.Of(line.Result, line.Measure.Title()),
        { Measure: Measure.NumberNeeded } => new(null, new NumberNeededEstimate(line.Estimate)),
        _ => new(null, line.Estimate),
    };
}
