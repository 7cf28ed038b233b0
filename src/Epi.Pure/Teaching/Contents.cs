namespace Epi;

/// <summary>A calculated number, time or rate, as a result like any other.</summary>
internal sealed record Calculation(Working Working) : Finding
{
    public string Title => Words.Capital((Working.Formula as Expr.Named)?.Meaning ?? "result");

    public static Validation<Problem, Calculation> Of<T>(Validation<Problem, T> value, Func<T, Working?> working) =>
        value.Then(plain =>
            plain is IUnchecked given && given.Faults() is [_, ..] faults ? Checked.Fail<Calculation>(faults)
            : working(plain) is { } found ? new Calculation(found)
            : Problems.Unsupported(
                "This value was given, and not calculated.",
                "Ask it of a result, such as WaitingTime(13 / Years(1000))."
            )
        );

    internal override IEnumerable<Block> Blocks() => [];
}

/// <summary>An estimate or test, with the name of its row if it is one of several.</summary>
internal sealed record Part(string? Name, Validation<Problem, Finding> Result)
{
    public static Part Of<T>(Validation<Problem, T> result, string? name = null)
        where T : Finding => new(name, result.To(Finding (finding) => finding));
}

/// <summary>The estimates and tests that a result holds, the one that matters most first.</summary>
internal static class Contents
{
    public static Part[] Of(Printable result) =>
        result switch
        {
            Estimate or NumberNeededEstimate or TestResult or MedianTime or Calculation => [new(null, (Finding)result)],
            StudyTable table => [Of(AnalysisLine.Of(table, table.RatioMeasure, Level.Usual))],
            IAnalysis analysis =>
            [
                .. analysis.Lines.OrderBy(line => line.Measure != analysis.Table.RatioMeasure).Select(Of),
                Part.Of(analysis.Test),
            ],
            IStrata strata => [.. strata.Measures.Select(measure => Of(measure.AdjustedLine))],
            EstimateTable table => [.. table.Rows.Select(row => Part.Of(row.Estimate, row.Name))],
            AttackRateTable table => [.. table.Rows.Select(row => Of(row.Line))],
            Model model => [.. model.Terms.Select(term => Part.Of(term.Ratio.To(model.Warned)))],
            InteractionAnalysis both =>
            [
                Part.Of(both.Reri),
                Part.Of(both.AttributableProportion),
                Part.Of(both.SynergyIndex),
                Part.Of(both.RatioOfRatios),
            ],
            CrossTable table => [Part.Of(CrossTables.Independence(table))],
            RateTable table => [Part.Of(Standardization.Crude(Checked.Ok(table), Method.Exact, Level.Usual.Value))],
            RiskTable table => [Part.Of(Standardization.Crude(Checked.Ok(table), Method.Score, Level.Usual.Value))],
            FollowUpStudy study => [Part.Of(FollowUps.Rate(study, Method.Exact, Level.Usual.Value))],
            FollowUpAnalysis analysis =>
            [
                Part.Of(analysis.Rate),
                .. analysis.Risks.TakeLast(1).Select(risk => new Part(null, risk)),
            ],
            FollowUpGroups groups => [Part.Of(groups.Compared())],
            LifeTable table =>
            [
                Part.Of(
                    table.Estimates.At(Measure.Survival, new(table.Estimates.Curve.End, table.Estimates.Unit), table.Confidence)
                ),
            ],
            Adjustment measure => [Of(measure.AdjustedLine)],
            AttackRate row => [Of(row.Line)],
            NamedEstimate row => [Of(row.Line)],
            ModelTerm term => [Part.Of(term.Ratio)],
            DiagnosticTable table => Of(DiagnosticAnalysis.Of(table, Level.Usual.Value).Unwrap())[..2],
            DiagnosticAnalysis analysis => [.. analysis.Lines.Select(Of)],
            RocCurve curve =>
            [
                Of(AnalysisLine.Of(new(Measure.Auc, Method.Wald, Level.Usual), request => RocArea.Of(curve, request))),
            ],
            RocPoint point => Of(new DiagnosticTable(point.Cells)),
            ICorrected table => [Of(table.Lines[0].Corrected)],
            EValues e => [Of(e.Value, "For the estimate"), Of(e.Limit, "For the interval")],
            CombinedTest test => [Of(test.Sensitivity), Of(test.Specificity)],
            ObserverVariation all => [Of(all.WithinSd), Of(all.BetweenSd)],
            SufficientCauses pies => [Of(pies.Risk), .. pies.Components.Select(part => Of(part.AttributableFraction, part.Name))],
            SampleSize size => [new("Sample size", new Calculation(size.Working))],
            _ => [],
        };

    public static Validation<Problem, MedianTime> Reached(Option<MedianTime> median) =>
        median.Match(Checked.Ok, () =>
            Problems.NoInformation(
                "Survival never falls to one half, so the median was not reached.",
                "Ask for Survival(at) at a time within follow-up."
            )
        );

    public static string AskForOne(string call) =>
        $"Ask for one measure first, as in Cohort(19, 154, 15, 214).RiskRatio().{call}().";

    private static Part Of(Validation<Problem, Number> number, string? name = null) =>
        Part.Of(Calculation.Of(number, value => value.Working), name);

    private static Part Of(AnalysisLine line) =>
        line switch
        {
            { Estimate: null } => Part.Of(line.Result, line.Measure.Title()),
            { Measure: Measure.NumberNeeded } => new(null, new NumberNeededEstimate(line.Estimate)),
            _ => new(null, line.Estimate),
        };
}
