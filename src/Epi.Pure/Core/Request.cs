namespace Epi;

/// <summary>What a caller asked for: a measure, by a method that it supports, at a valid level.</summary>
internal sealed record Request(Measure Measure, Method Method, Level Level)
{
    public static Validation<Problem, Request> Of(Measure measure, Method method, double level, Method[] supported) =>
        (Check.MethodOf(measure, method, supported), Level.Of(level)).To((m, l) => new Request(measure, m, l));

    /// <summary>For a measure with only one method.</summary>
    public static Validation<Problem, Request> Of(Measure measure, Method method, double level) =>
        Level.Of(level).To(l => new Request(measure, method, l));
}
