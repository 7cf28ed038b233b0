namespace Epi;

/// <summary>
/// Checks of a simulation's settings. They keep clear of 0 and 1, so that every true value is a finite number.
/// </summary>
internal static class Chances
{
    public const double Least = 1e-12;

    public static bool IsInside(double chance) => chance is >= Least and <= 1 - Least;

    public static Validation<Problem, double> Inside(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Within(value, name, Least, 1 - Least, "above 0 and below 1");

    public static Validation<Problem, double> NotZero(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Within(value, name, Least, 1, "above 0");

    public static Validation<Problem, double> NotOne(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Within(value, name, 0, 1 - Least, "below 1");

    public static Validation<Problem, long> People(long count, [CallerArgumentExpression(nameof(count))] string name = "") =>
        Check
            .Count(count, name)
            .Then<long, long>(_ =>
                count > 0 ? count : Problems.OutOfRange(name, 0, "1 or more", "Give the number of people to draw.")
            );

    private static Validation<Problem, double> Within(GivenNumber value, string name, double least, double most, string range) =>
        Check
            .Probability(value, name)
            .Then<double, double>(x =>
                x >= least && x <= most ? x : Problems.OutOfRange(name, x, range, "Keep it at least 10^-12 from that end.")
            );
}
