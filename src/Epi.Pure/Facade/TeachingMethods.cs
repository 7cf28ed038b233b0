namespace Epi;

/// <summary>Showing the work: the steps behind a result, and what it means.</summary>
public static partial class TeachingMethods
{
    /// <summary>
    /// The steps behind an estimate or test, or those of a table or analysis: each formula in symbols, then with the
    /// numbers in, then its result. Of a failure, the steps up to the one that breaks.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).RiskRatio().Explain()</example>
    public static Validation<Problem, Explanation> Explain<T>(this Validation<Problem, T> result)
        where T : Printable => Explaining.Of(result);

    /// <summary>The steps behind a calculated number.</summary>
    /// <example>RiskFromRate(13 / Years(1000), Years(10)).Explain()</example>
    public static Validation<Problem, Explanation> Explain(this Validation<Problem, Number> number) =>
        Calculation.Of(number, value => value.Working).Explain();

    /// <summary>The steps behind a calculated time.</summary>
    /// <example>WaitingTime(13 / Years(1000)).Explain()</example>
    public static Validation<Problem, Explanation> Explain(this Validation<Problem, TimeAmount> time) =>
        Calculation.Of(time, value => value.Working).Explain();

    /// <summary>The steps behind a calculated rate.</summary>
    /// <example>RateFromRisk(0.2, Years(5)).Explain()</example>
    public static Validation<Problem, Explanation> Explain(this Validation<Problem, RateAmount> rate) =>
        Calculation.Of(rate, value => value.Working).Explain();

    /// <summary>The steps behind a median survival, if it was reached.</summary>
    /// <example>FollowUp(Event(Years(2)), Event(Years(3)), Censored(Years(5))).MedianSurvival().Explain()</example>
    public static Validation<Problem, Explanation> Explain(this Validation<Problem, Option<MedianTime>> median) =>
        median.Then(Contents.Reached).Explain();

    /// <summary>A median survival in plain sentences, if it was reached.</summary>
    /// <example>FollowUp(Event(Years(2)), Event(Years(3)), Censored(Years(5))).MedianSurvival().Interpret()</example>
    public static Validation<Problem, Interpretation> Interpret(this Validation<Problem, Option<MedianTime>> median) =>
        median.Then(Contents.Reached).Interpret();

    /// <summary>
    /// An estimate or test, or the main one of a table or analysis, in two to four plain sentences that use your labels
    /// and are true to the design and to the whole interval.
    /// </summary>
    /// <example>Cohort(19, 154, 15, 214).Labeled("smoking", "bronchitis").RiskRatio().Interpret()</example>
    public static Validation<Problem, Interpretation> Interpret<T>(this Validation<Problem, T> result)
        where T : Printable => Interpreting.Of(result);

    /// <summary>A calculated number in plain sentences, with what it takes for granted.</summary>
    /// <example>RiskFromRate(13 / Years(1000), Years(10)).Interpret()</example>
    public static Validation<Problem, Interpretation> Interpret(this Validation<Problem, Number> number) =>
        Calculation.Of(number, value => value.Working).Interpret();

    /// <summary>A calculated time in plain sentences.</summary>
    /// <example>WaitingTime(13 / Years(1000)).Interpret()</example>
    public static Validation<Problem, Interpretation> Interpret(this Validation<Problem, TimeAmount> time) =>
        Calculation.Of(time, value => value.Working).Interpret();

    /// <summary>A calculated rate in plain sentences.</summary>
    /// <example>RateFromRisk(0.2, Years(5)).Interpret()</example>
    public static Validation<Problem, Interpretation> Interpret(this Validation<Problem, RateAmount> rate) =>
        Calculation.Of(rate, value => value.Working).Interpret();
}
