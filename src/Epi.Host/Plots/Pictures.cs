using Epi.Host.Drawing;
using Epi.Script;
using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Chooses the natural picture of each result.</summary>
internal static class Pictures
{
    public static Validation<Problem, Picture> Framed(this Validation<Problem, Graphic> graphic) =>
        graphic.To(drawn => new Picture(drawn));

    public static Validation<Problem, Graphic> Of(Printable result) =>
        result switch
        {
            Estimate estimate => PValueFunction.Of(estimate),
            NumberNeededEstimate needed => PValueFunction.Of(needed.Difference),
            MatchedPairsTable or MatchedPairsAnalysis or AttackRate or NamedEstimate or ModelTerm => Contents
                .Of(result)[0]
                .Result.Then(Of),
            StudyTable table => Forests.OfGroups(table, Level.Usual),
            IAnalysis analysis => Forests.OfGroups(analysis.Table, Level.Of(analysis.Level).Unwrap()),
            IStrata strata => Forests.Of(strata.Measures[0], ((Finding)result).Context),
            Adjustment measure => Forests.Of(measure, measure.AdjustedLine.Estimate?.Context ?? Context.None),
            AttackRateTable table => Forests.Of(
                "Risk ratios" + table.Context.Subject,
                table.Context,
                [.. table.Rows.Select(row => (row.Exposure, row.RiskRatio))]
            ),
            Model model => Of(model.Ratios(Level.Usual)),
            EstimateTable table => Forest(table.Title, table.Context, table.Rows),
            InteractionAnalysis both => Forest($"Ratios{both.Context.Subject}, against neither", both.Context, both.Groups),
            SpecificTable table => TableCharts.Of(table),
            CrossTable table => TableCharts.Of(table),
            FollowUpStudy { Records.Weights: null, People: <= TimeAtRisk.Few } few => TimeAtRisk.Of(few),
            FollowUpStudy or FollowUpAnalysis or FollowUpGroups or LifeTable => Curves.Of((Finding)result, null, null),
            RocCurve curve => MeasurementCharts.Of(curve),
            DiagnosticTable table => DiagnosticAnalysis.Of(table, Level.Usual.Value).Then(MeasurementCharts.Of),
            DiagnosticAnalysis analysis => MeasurementCharts.Of(analysis),
            ICorrected table => MeasurementCharts.Of(table, ((Finding)result).Context),
            SufficientCauses model => MeasurementCharts.Of(model),
            Repetitions studies => SimulationCharts.Of(studies),
            PrevalenceCourse course => SimulationCharts.Of(course),
            Picture picture => picture.Graphic,
            LineList => Problems.Unsupported(
                "A whole line list has no one picture.",
                "Use Histogram(column), Plot(x, y) or EpidemicCurve(onset)."
            ),
            _ => Problems.Unsupported("This result has no picture.", Contents.AskForOne("Plot")),
        };

    private static Validation<Problem, Graphic> Forest(string title, Context context, IEnumerable<NamedEstimate> rows) =>
        Forests.Of(title, context, [.. rows.Select(row => (row.Name, row.Estimate))]);
}
