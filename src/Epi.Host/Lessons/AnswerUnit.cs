namespace Epi.Host.Lessons;

/// <summary>What a number is counted in: per so many people, and for a rate or a length of time, which time.</summary>
/// <param name="Per">Such as 1000. It is null where nothing is said, and the number is then in whatever unit was asked for.</param>
/// <param name="Time">The time that a rate is per, or that a length of time is in.</param>
internal sealed record AnswerUnit(double? Per = null, Calendar? Time = null)
{
    public static AnswerUnit Unsaid { get; } = new();

    /// <summary>The unit of a result. A bare number has none.</summary>
    public static AnswerUnit Of(object? result) =>
        Values.Unwrap(result) switch
        {
            Estimate { PerUnit: { } unit } => new(unit.Multiple, unit.Calendar),
            Estimate estimate => new(estimate.PerPeople),
            RateAmount rate => new(rate.Basis.Multiple, rate.Basis.Calendar),
            TimeAmount { Basis.Multiple: 1 } time => new(null, time.Basis.Calendar),
            _ => Unsaid,
        };

    /// <summary>What to multiply a number in this unit by, to have it in the one that was asked for.</summary>
    public double FactorTo(AnswerUnit asked)
    {
        var longer = (Time, asked.Time) is ({ } own, { } wanted) ? new TimeUnit(own).Convert(1, new(wanted)) : 1;
        return Per is { } per ? (asked.Per ?? 1) / per / longer
            : asked.Per is null ? longer
            : 1;
    }
}
