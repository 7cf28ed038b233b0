namespace Epi;

/// <summary>What can be asked of an estimate, a time or a rate.</summary>
public static partial class EstimateMethods
{
    /// <summary>The two-sided p-value of a hypothesis, by the estimate's own method. It is 1 − level at each limit.</summary>
    /// <example>Cohort(19, 154, 15, 214).RiskRatio().PValue(2)</example>
    public static Validation<Problem, double> PValue(this Validation<Problem, Estimate> estimate, GivenNumber hypothesis) =>
        Estimates.PValue(estimate, hypothesis);

    /// <summary>The two-sided p-value of a hypothesized rate in any unit, by the estimate's own method.</summary>
    /// <example>Rate(5, Years(130)).PValue(10 / Years(1000))</example>
    public static Validation<Problem, double> PValue(this Validation<Problem, Estimate> estimate, Given<RateAmount> hypothesis) =>
        Estimates.PValue(estimate, hypothesis);

    /// <summary>An estimated rate, or difference of rates, in another unit.</summary>
    /// <example>Rate(47, Months(158)).Per(Years(1))</example>
    public static Validation<Problem, Estimate> Per(this Validation<Problem, Estimate> estimate, Given<TimeAmount> unit) =>
        Estimates.Per(estimate, unit);

    /// <summary>A proportion, or a difference of proportions, per so many people.</summary>
    /// <example>Prevalence(69, 1038).Per(1000)</example>
    public static Validation<Problem, Estimate> Per(this Validation<Problem, Estimate> estimate, double people) =>
        Estimates.Per(estimate, people);

    /// <summary>A rate in another unit.</summary>
    /// <example>(0.013 / Years(1)).Per(Years(1000))</example>
    public static Validation<Problem, RateAmount> Per(this Validation<Problem, RateAmount> rate, Given<TimeAmount> unit) =>
        RateAmount.Per(rate, unit);

    /// <summary>A time in another unit.</summary>
    /// <example>Months(18).In(Years(1))</example>
    public static Validation<Problem, TimeAmount> In(this Validation<Problem, TimeAmount> time, Given<TimeAmount> unit) =>
        TimeAmount.In(time, unit);

    /// <summary>
    /// A result's estimates as a line list, to be filtered, joined, plotted or saved. It has a row for each, with its keys, its
    /// numbers and its counts, and it keeps the result's warnings.
    /// </summary>
    /// <example>Read("oswego.csv").AttackRates("ill").AsLineList().Where(Column("lower") > 1).Keep("exposure", "value").Head()</example>
    public static Validation<Problem, LineList> AsLineList<T>(this Validation<Problem, T> result)
        where T : Printable => result.Then(ResultRows.Of);

    /// <summary>A median survival as a line list of one row, if it was reached.</summary>
    /// <example>FollowUp(Event(Years(2)), Event(Years(3)), Censored(Years(5))).MedianSurvival().AsLineList().Head()</example>
    public static Validation<Problem, LineList> AsLineList(this Validation<Problem, Option<MedianTime>> median) =>
        median.Then(Contents.Reached).AsLineList();
}
