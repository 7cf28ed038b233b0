namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// People followed over time, one record for each. Records of the same <c>person</c> are that person's spells.
    /// </summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(3)), Censored(Years(5), entry: Years(1))).Analyze()</example>
    public static Validation<Problem, FollowUpStudy> FollowUp(params IEnumerable<Spell> spells) => Spell.Gather(spells);

    /// <summary>A record that ends in the outcome. It is at risk after <paramref name="entry"/>, or else from time 0.</summary>
    /// <example>FollowUp(Event(Years(2), person: 1), Event(Years(5), entry: Years(2), person: 1)).Rate()</example>
    public static Spell Event(Given<TimeAmount> exit, Given<TimeAmount>? entry = null, object? person = null) =>
        new(Ending.Event, exit, entry, person);

    /// <summary>A record that ends in something which rules the outcome out, such as death from another cause.</summary>
    /// <example>FollowUp(Event(Years(2)), Competing(Years(1)), Censored(Years(5))).Risk(Years(4))</example>
    public static Spell Competing(Given<TimeAmount> exit, Given<TimeAmount>? entry = null, object? person = null) =>
        new(Ending.Competing, exit, entry, person);

    /// <summary>A record that ends with the person still at risk: lost, withdrawn, or followed to the end of the study.</summary>
    /// <example>FollowUp(Event(Years(2)), Censored(Years(5))).PersonTime()</example>
    public static Spell Censored(Given<TimeAmount> exit, Given<TimeAmount>? entry = null, object? person = null) =>
        new(Ending.Censored, exit, entry, person);

    /// <summary>
    /// The actuarial life table (Cutler and Ederer 1958), from the people at risk at the start and each interval's length,
    /// events and withdrawals.
    /// </summary>
    /// <example>Actuarial(126, (Years(1), 47, 19), (Years(1), 5, 17), (Years(1), 2, 15))</example>
    public static Validation<Problem, LifeTable> Actuarial(
        long atRisk,
        params IEnumerable<(TimeAmount Over, long Events, long Withdrawn)> intervals
    ) => ActuarialMethod.Of(atRisk, intervals, 0.95);

    /// <summary>The actuarial life table, with limits at another level.</summary>
    /// <example>Actuarial(126, [(Years(1), 47, 19), (Years(1), 5, 17)], level: 0.9)</example>
    public static Validation<Problem, LifeTable> Actuarial(
        long atRisk,
        IEnumerable<(TimeAmount Over, long Events, long Withdrawn)> intervals,
        double level
    ) => ActuarialMethod.Of(atRisk, intervals, level);
}
