using LanguageExt;

namespace Epi.Properties.Support;

public static class Expect
{
    /// <summary>Equal, or within a relative tolerance and an absolute allowance.</summary>
    public static void Close(double expected, double actual, double relative = 1e-10, double absolute = 0, string what = "") =>
        Assert.True(
            expected == actual
                || (double.IsFinite(expected) && Math.Abs(expected - actual) <= (relative * Math.Abs(expected)) + absolute),
            $"Expected {expected:R}, got {actual:R}. {what}"
        );

    public static void Close(Estimate expected, Estimate actual, double relative = 1e-10, double absolute = 0)
    {
        Close(expected.Value, actual.Value, relative, absolute, $"Value of {actual}");
        Close(expected.Lower, actual.Lower, relative, absolute, $"Lower limit of {actual}");
        Close(expected.Upper, actual.Upper, relative, absolute, $"Upper limit of {actual}");
    }

    /// <summary>The result fails with exactly these codes. Gives the text of its problems.</summary>
    public static string Fails<T>(Validation<Problem, T> result, params string[] codes)
    {
        Assert.Equal(codes, result.Problems.Select(problem => problem.Code));
        return string.Join(' ', result.Problems.Select(problem => $"{problem.Message} {problem.Remedy}"));
    }

    public static T Some<T>(Option<T> option) => Assert.Single(option.ToArray().AsEnumerable());

    public static void FitsScreen(string text) =>
        Assert.All(text.Split('\n'), line => Assert.True(Cells.Width(line) <= 80, line));
}
