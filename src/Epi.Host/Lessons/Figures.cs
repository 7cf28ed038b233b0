namespace Epi.Host.Lessons;

/// <summary>The one number that a result stands for, in a sentence or as an answer.</summary>
internal static class Figures
{
    /// <summary>Throws if there is none: a lesson must stop before it says something untrue.</summary>
    public static double Of(object? result) =>
        Within(result)
        ?? throw (
            Values.Unwrap(result) switch
            {
                Failure failure => new ProblemException(failure.Problems),
                double.NaN => new ArgumentException("This is not a number. Look for 0 divided by 0."),
                var other => (Exception)
                    new ArgumentException(
                        $"A number, an estimate or a test is needed here, and not {other?.GetType().Name ?? "nothing"}."
                    ),
            }
        );

    /// <summary>The same, or null if there is none.</summary>
    public static double? Within(object? result) =>
        Values.Unwrap(result) switch
        {
            null or Failure or double.NaN => null,
            TestResult test => test.P,
            var number and (double or float or decimal or int or long) => Convert.ToDouble(number, CultureInfo.InvariantCulture),
            var value => value.GetType().GetProperty("Value")?.GetValue(value) as double?,
        };

    /// <summary>As a result prints it, but with no zeros after a number that is exact.</summary>
    public static string Text(double value) =>
        Digits.Short(value).Length < Digits.Of(value).Length ? Digits.Short(value) : Digits.Of(value);

    public static string Percent(double share) =>
        (
            Math.Abs(share) < 0.1
                ? Digits.Short(double.Parse(Digits.Of(100 * share), CultureInfo.InvariantCulture))
                : Digits.Short(Math.Round(100 * share, 1))
        ) + "%";
}
