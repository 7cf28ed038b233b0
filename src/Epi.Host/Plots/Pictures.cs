using Epi.Script;
using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Chooses the natural picture of each result. A test names any kind of result that has been forgotten here.</summary>
internal static class Pictures
{
    private static readonly Painter[] Painters =
    [
        For<Estimate>(estimate => PValueFunction.Of(estimate)),
        For<NumberNeededEstimate>(needed => PValueFunction.Of(needed.Difference)),
        For<MatchedPairsTable>(OfMainEstimate),
        For<MatchedPairsAnalysis>(OfMainEstimate),
        For<AttackRate>(OfMainEstimate),
        For<NamedEstimate>(OfMainEstimate),
        For<ModelTerm>(OfMainEstimate),
        For<LinearTerm>(OfMainEstimate),
        For<StudyTable>(table => Forests.OfGroups(table, Level.Usual)),
        For<IAnalysis>(analysis => Forests.OfGroups(analysis.Table, Level.Of(analysis.Level).Unwrap())),
        For<IStrata>(strata => Forests.Of(strata.Measures[0], ((Finding)strata).Context)),
        For<Adjustment>(measure => Forests.Of(measure, measure.AdjustedLine.Estimate?.Context ?? Context.None)),
        For<AttackRateTable>(Forests.Of),
        For<Regression>(ModelCharts.Of),
        For<StandardizedRisks>(risks =>
            Forest.Of(Captions.Title("Standardized risks", risks.Context), risks.Context, risks.Keyed.Take(2))
        ),
        For<StandardizedMeans>(means =>
            Forest.Of(Captions.Title("Standardized means", means.Context), means.Context, means.Keyed.Take(2))
        ),
        For<SampledList>(ModelCharts.Of),
        For<MetaAnalysis>(Forests.Of),
        For<MetaRegression>(model => Forests.Of(model.Table)),
        For<EstimateTable>(Forests.Of),
        For<SideBySideTable>(Forests.Of),
        For<FrequencyTable>(TableCharts.Of),
        For<TableOne>(ModelCharts.Of),
        For<InteractionAnalysis>(both =>
            Forest.Of(
                Captions.Title("Ratios", both.Context, "for") + ", against neither",
                both.Context,
                both.Keyed.Where(row => row.Keys is not [])
            )
        ),
        For<SpecificTable>(TableCharts.Of),
        For<CrossTable>(TableCharts.Of),
        For<FollowUpStudy>(study => TimeAtRisk.Suits(study) ? TimeAtRisk.Of(study) : Curves.Of(study, null, null)),
        For<FollowUpAnalysis>(analysis => Curves.Of(analysis, null, null)),
        For<FollowUpGroups>(groups => Curves.Of(groups, null, null)),
        For<LifeTable>(table => Curves.Of(table, null, null)),
        For<RocCurve>(curve => MeasurementCharts.Of(curve)),
        For<DiagnosticTable>(table => DiagnosticAnalysis.Of(table, Level.Usual.Value).Then(MeasurementCharts.Of)),
        For<DiagnosticAnalysis>(MeasurementCharts.Of),
        For<ICorrected>(table => MeasurementCharts.Of(table, ((Finding)table).Context)),
        For<SufficientCauses>(MeasurementCharts.Of),
        For<Repetitions>(SimulationCharts.Of),
        For<PrevalenceCourse>(course => SimulationCharts.Of(course)),
        For<Flow>(flow => FlowCharts.Of(flow)),
        For<Picture>(picture => picture.Graphic),
        For<LineList>(_ =>
            Problems.Unsupported(
                "A whole line list has no one picture.",
                "Use Histogram(column), Plot(x, y), EpidemicCurve(onset) or Pyramid(age, sex)."
            )
        ),
    ];

    public static Validation<Problem, Picture> Framed(this Validation<Problem, Graphic> graphic) =>
        graphic.To(drawn => new Picture(drawn));

    public static Validation<Problem, Graphic> Of(Printable result) =>
        PainterOf(result.GetType()) is { } painter
            ? painter.Paint(result)
            : Problems.Unsupported("This result has no picture.", Problems.AskForOne("Plot"));

    public static bool Knows(Type result) => PainterOf(result) is not null;

    private static Painter? PainterOf(Type result) => Array.Find(Painters, painter => painter.Subject.IsAssignableFrom(result));

    private static Painter For<T>(Func<T, Validation<Problem, Graphic>> paint) => new(typeof(T), result => paint((T)result));

    private static Validation<Problem, Graphic> OfMainEstimate(Printable result) => Contents.Of(result)[0].Result.Then(Of);

    private sealed record Painter(Type Subject, Func<object, Validation<Problem, Graphic>> Paint);
}
