using Epi.Numerics;

namespace Epi;

/// <summary>The result of a test of no association.</summary>
public sealed record TestResult : Finding
{
    private double? chiSquare, z;
    private int? df;
    private (double Less, double Greater)? tails;

    private TestResult(string test, double p) => (Test, P) = (test, p);

    /// <summary>The test's name.</summary>
    public string Test { get; }

    /// <summary>The two-sided p-value.</summary>
    public double P { get; }

    /// <summary>The chi-square statistic, for a large-sample test.</summary>
    public Option<double> ChiSquare => chiSquare.ToOption();

    /// <summary>The degrees of freedom of <see cref="ChiSquare"/>.</summary>
    public Option<int> Df => df.ToOption();

    /// <summary>The signed root of a chi-square with one degree of freedom. Above 0 means more disease among the exposed.</summary>
    public Option<double> Z => z.ToOption();

    /// <summary>The one-sided p-value that is small when the exposed have less disease.</summary>
    public Option<double> PLess => (tails?.Less).ToOption();

    /// <summary>The one-sided p-value that is small when the exposed have more disease.</summary>
    public Option<double> PGreater => (tails?.Greater).ToOption();

    /// <summary>What to know before relying on this test.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>"χ² = 3.03, df = 1, p = 0.082".</summary>
    internal string Summary =>
        (chiSquare is { } value ? $"χ² = {Digits.Of(value)}, df = {Digits.Count(df ?? 1)}, " : "") + $"p {Digits.PIs(P)}";

    internal static TestResult OfZ(string test, double z) =>
        new(test, Normal.TwoSided(z)) { z = z + 0.0, chiSquare = z * z, df = 1, tails = (Normal.Above(-z), Normal.Above(z)) };

    internal static TestResult OfTails(string test, (double Less, double Greater) tails) =>
        new(test, ExactSolver.TwiceSmaller(tails)) { tails = tails };

    internal static TestResult OfP(string test, double p) => new(test, p);

    internal override IEnumerable<Block> Blocks() =>
    [
        new Paragraph($"{Test} test{Context.Subject}: {Summary}", Strong: true),
        .. tails is { } one
            ? [new Note(NoteKind.Remark, $"One-sided: p {Digits.PIs(one.Less)} for less, p {Digits.PIs(one.Greater)} for greater.")]
            : Array.Empty<Block>(),
        .. Warnings.Select(warning => warning.Note),
        .. Context.LeftOutNote,
    ];
}
