using Epi.Host.Plots;
using LanguageExt;

namespace Epi.Script;

public static partial class PictureMethods
{
    /// <summary>
    /// The rows by their date of onset. <paramref name="time"/> names a column of clock times, <paramref name="width"/>
    /// is that of a bar, and <paramref name="year"/> completes dates that are written without one.
    /// </summary>
    /// <example>Read("oswego.csv").Where("ill").EpidemicCurve("onset.date", time: "onset.time", year: 1940)</example>
    public static Validation<Problem, Picture> EpidemicCurve(
        this Validation<Problem, LineList> list,
        string onset,
        string? time = null,
        Given<TimeAmount>? width = null,
        int? year = null
    ) => EpidemicCurves.Of(list, Onsets.Of(onset, time, width, year)).Framed();

    /// <summary>Cases by their date of onset, from your own dates.</summary>
    /// <example>EpidemicCurve([new(2024, 3, 1), new(2024, 3, 3), new(2024, 3, 3), new(2024, 3, 4)])</example>
    public static Validation<Problem, Picture> EpidemicCurve(IEnumerable<DateOnly> onsets, Given<TimeAmount>? width = null) =>
        EpidemicCurves.Of(onsets, width).Framed();

    /// <summary>
    /// The rows by any variable of dates. With <c>IsoWeek()</c>, <c>MmwrWeek()</c>, <c>Month()</c> or <c>Year()</c>, those
    /// are the bars.
    /// </summary>
    /// <example>Read("cohort.csv").Where(Column("entry").Year().Is(2006)).EpidemicCurve(Column("entry").MmwrWeek())</example>
    public static Validation<Problem, Picture> EpidemicCurve(
        this Validation<Problem, LineList> list,
        Variable onset,
        Given<TimeAmount>? width = null
    ) => EpidemicCurves.Of(list, Onsets.Of(onset, width)).Framed();

    /// <summary>The rows by their date of onset, with the groups stacked. A row with no group is drawn as missing.</summary>
    /// <example>Read("oswego.csv").Where("ill").By("sex").EpidemicCurve("onset.date", time: "onset.time", year: 1940)</example>
    public static Validation<Problem, Picture> EpidemicCurve(
        this Validation<Problem, GroupedLineList> groups,
        string onset,
        string? time = null,
        Given<TimeAmount>? width = null,
        int? year = null
    ) => EpidemicCurves.Of(groups, Onsets.Of(onset, time, width, year)).Framed();

    /// <summary>The rows by any variable of dates, with the groups stacked.</summary>
    /// <example>Read("cohort.csv").By("smoker").EpidemicCurve(Column("entry").Month())</example>
    public static Validation<Problem, Picture> EpidemicCurve(
        this Validation<Problem, GroupedLineList> groups,
        Variable onset,
        Given<TimeAmount>? width = null
    ) => EpidemicCurves.Of(groups, Onsets.Of(onset, width)).Framed();

    /// <summary>People by age, with one sex on each side. Years go in bands of five or ten, unless you give <c>Bands</c>.</summary>
    /// <example>Read("oswego.csv").Pyramid("age", "sex")</example>
    public static Validation<Problem, Picture> Pyramid(this Validation<Problem, LineList> list, Variable age, Variable sex) =>
        Pyramids.Of(list, age, sex).Framed();
}
