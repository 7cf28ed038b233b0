using Epi.Host.Plots;
using LanguageExt;

namespace Epi.Script;

/// <summary>Pictures of results, of a line list's columns and of your own numbers.</summary>
public static partial class PictureMethods
{
    /// <summary>
    /// The natural picture of a result: an estimate's p-value function, a forest plot of strata, attack rates or a model,
    /// rates by age, bars for a crosstab, curves for a follow-up, and so on.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).RiskRatio().Plot()</example>
    public static Validation<Problem, Picture> Plot<T>(this Validation<Problem, T> result)
        where T : Printable => result.Then(value => Pictures.Of(value)).Framed();

    /// <inheritdoc cref="Plot{T}(Validation{Problem, T})"/>
    public static Validation<Problem, Picture> Plot(this Printable result) => Checked.Present(result).Plot();

    /// <summary>The survival curve of a follow-up, of each of its groups or of a life table, with a confidence band.</summary>
    /// <example>Read("cohort.csv").By("smoker").FollowUp("years", Years(1), "disease").PlotSurvival()</example>
    public static Validation<Problem, Picture> PlotSurvival<T>(this Validation<Problem, T> followUp, double? level = null)
        where T : Finding => followUp.Then(value => Curves.Of(value, Measure.Survival, level)).Framed();

    /// <inheritdoc cref="PlotSurvival{T}(Validation{Problem, T}, double?)"/>
    public static Validation<Problem, Picture> PlotSurvival(this Finding followUp, double? level = null) =>
        Checked.Present(followUp).PlotSurvival(level);

    /// <summary>The same curve, with time in this unit.</summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").PlotSurvival(Months(1))</example>
    public static Validation<Problem, Picture> PlotSurvival<T>(
        this Validation<Problem, T> followUp,
        Given<TimeAmount> unit,
        double? level = null
    )
        where T : Finding =>
        (followUp, TimeAmount.CheckUnit(unit))
            .Then((value, chosen) => Curves.Of(value, Measure.Survival, level, chosen))
            .Framed();

    /// <inheritdoc cref="PlotSurvival{T}(Validation{Problem, T}, Given{TimeAmount}, double?)"/>
    public static Validation<Problem, Picture> PlotSurvival(
        this Finding followUp,
        Given<TimeAmount> unit,
        double? level = null
    ) => Checked.Present(followUp).PlotSurvival(unit, level);

    /// <summary>The risk so far at each time of a follow-up, allowing for competing events, with a confidence band.</summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease", competing: "died").PlotRisk()</example>
    public static Validation<Problem, Picture> PlotRisk<T>(this Validation<Problem, T> followUp, double? level = null)
        where T : Finding => followUp.Then(value => Curves.Of(value, Measure.Risk, level)).Framed();

    /// <inheritdoc cref="PlotRisk{T}(Validation{Problem, T}, double?)"/>
    public static Validation<Problem, Picture> PlotRisk(this Finding followUp, double? level = null) =>
        Checked.Present(followUp).PlotRisk(level);

    /// <summary>The same curve, with time in this unit.</summary>
    /// <example>Read("cohort.csv").FollowUp("years", Years(1), "disease").PlotRisk(Months(1))</example>
    public static Validation<Problem, Picture> PlotRisk<T>(
        this Validation<Problem, T> followUp,
        Given<TimeAmount> unit,
        double? level = null
    )
        where T : Finding =>
        (followUp, TimeAmount.CheckUnit(unit)).Then((value, chosen) => Curves.Of(value, Measure.Risk, level, chosen)).Framed();

    /// <inheritdoc cref="PlotRisk{T}(Validation{Problem, T}, Given{TimeAmount}, double?)"/>
    public static Validation<Problem, Picture> PlotRisk(this Finding followUp, Given<TimeAmount> unit, double? level = null) =>
        Checked.Present(followUp).PlotRisk(unit, level);

    /// <summary>Each study of a meta-analysis against its standard error. A gap among the small ones may be studies that went unpublished.</summary>
    /// <example>Read("trials.csv").Meta("study", "ratio", "lower", "upper").PlotFunnel()</example>
    public static Validation<Problem, Picture> PlotFunnel(this Validation<Problem, MetaAnalysis> meta) =>
        meta.To(Funnels.Of).Framed();

    /// <summary>
    /// A model's ratio or difference all along one number, with a confidence band. The reference is a spline's middle knot, or else the median,
    /// unless you give one.
    /// </summary>
    /// <example>Read("oswego.csv").Logistic("ill", [Column("age").Spline(12, 36, 64)]).PlotCurve("age", reference: 20)</example>
    public static Validation<Problem, Picture> PlotCurve<T>(
        this Validation<Problem, T> model,
        string term,
        double? reference = null,
        double level = 0.95
    )
        where T : Regression =>
        (model, Check.Text(term), Check.Numbers([reference ?? 0], nameof(reference)), Level.Of(level))
            .Then((m, _, _, l) => ModelCharts.Curve(m, term, reference, l))
            .Framed();

    /// <inheritdoc cref="PlotCurve{T}(Validation{Problem, T}, string, double?, double)"/>
    public static Validation<Problem, Picture> PlotCurve(
        this Regression model,
        string term,
        double? reference = null,
        double level = 0.95
    ) => Checked.Present(model).PlotCurve(term, reference, level);

    /// <summary>A line for each person's time at risk, with how it ended. For up to 60 people.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5), entry: Years(1))).PlotTimeAtRisk()</example>
    public static Validation<Problem, Picture> PlotTimeAtRisk(this Validation<Problem, FollowUpStudy> followUp) =>
        followUp.Then(TimeAtRisk.Of).Framed();

    /// <summary>A forest plot of your own estimates, each with its name.</summary>
    /// <example>Plot(("First study", Reported(1.8, 1.2, 2.7)), ("Ours", Cohort(19, 154, 15, 214).RiskRatio()))</example>
    public static Validation<Problem, Picture> Plot(params IEnumerable<(string Name, Given<Estimate> Estimate)> estimates) =>
        Check
            .Each(estimates, row =>
                Check.Text(row.Name, "A name").To(name => EstimateRow.Of(default, row.Estimate.Value).Called(name))
            )
            .Then(rows => Forest.Of("Estimates", Context.None, rows))
            .Framed();

    /// <summary>Your own numbers, or calculated ones, y against x: a line if x keeps rising, and else the points alone.</summary>
    /// <example>Plot([1, 2, 3, 4], [0.1, 0.4, 0.5, 0.9])</example>
    public static Validation<Problem, Picture> Plot<TX, TY>(IEnumerable<TX> x, IEnumerable<TY> y) =>
        (NumberCharts.Numbers(x, nameof(x)), NumberCharts.Numbers(y, nameof(y)))
            .Then((across, up) => NumberCharts.Line(across, up, nameof(x), nameof(y), Context.None))
            .Framed();

    /// <summary>One column of numbers against another.</summary>
    /// <example>Read("oswego.csv").Plot("id", "age")</example>
    public static Validation<Problem, Picture> Plot(this Validation<Problem, LineList> list, string x, string y) =>
        NumberCharts
            .Columns(list, x, y)
            .Then(data => NumberCharts.Line(data.Columns[0], data.Columns[1], x, y, data.Context))
            .Framed();

    /// <summary>A histogram of your own numbers, in bars of a round width unless you give one.</summary>
    /// <example>Histogram([3, 7, 8, 12, 13, 13, 14, 21], width: 5)</example>
    public static Validation<Problem, Picture> Histogram<T>(IEnumerable<T> values, double? width = null) =>
        NumberCharts
            .Numbers(values, nameof(values))
            .Then(all => NumberCharts.Histogram([.. all.Select(value => (value, 1L))], width, nameof(values), Context.None))
            .Framed();

    /// <summary>A histogram of a column of numbers, in bars of a round width unless you give one.</summary>
    /// <example>Read("oswego.csv").Histogram("age")</example>
    public static Validation<Problem, Picture> Histogram(
        this Validation<Problem, LineList> list,
        string column,
        double? width = null
    ) =>
        NumberCharts
            .Columns(list, column)
            .Then(data => NumberCharts.Histogram([.. data.Columns[0].Zip(data.Weights)], width, column, data.Context))
            .Framed();

    /// <summary>The picture with your own title, or your own names for its axes.</summary>
    /// <example>Plot([20, 40, 60], [1, 3, 9]).Titled("Risk rises with age", x: "Age", y: "Cases in 100")</example>
    public static Validation<Problem, Picture> Titled(
        this Validation<Problem, Picture> picture,
        string? title = null,
        string? x = null,
        string? y = null
    ) => picture.To(drawn => drawn.Graphic.Titled(title, x, y)).Framed();
}
