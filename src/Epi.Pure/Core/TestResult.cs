using Epi.Numerics;

namespace Epi;

/// <summary>The result of a test of no association.</summary>
public sealed record TestResult : Finding
{
    private double? chiSquare,
        z;
    private int? df;
    private (double Less, double Greater)? tails;

    private TestResult(string test, Expr p, Grounds grounds) => (Test, Working) = (test, new(p.Called("p", "p-value"), grounds));

    /// <summary>The test's name.</summary>
    public string Test { get; }

    /// <summary>The two-sided p-value.</summary>
    public double P => Working.Formula.Value;

    /// <summary>The chi-square statistic, for a large-sample test.</summary>
    public Option<double> ChiSquare => chiSquare.ToOption();

    /// <summary>The degrees of freedom of <see cref="ChiSquare"/>.</summary>
    public Option<int> Df => df.ToOption();

    /// <summary>
    /// The signed root of a chi-square with one degree of freedom. Above 0 means more disease among the exposed.
    /// </summary>
    public Option<double> Z => z.ToOption();

    /// <summary>The one-sided p-value that is small when the exposed have less disease.</summary>
    public Option<double> PLess => (tails?.Less).ToOption();

    /// <summary>The one-sided p-value that is small when the exposed have more disease.</summary>
    public Option<double> PGreater => (tails?.Greater).ToOption();

    /// <summary>What to know before relying on this test.</summary>
    public IReadOnlyList<Warning> Warnings
    {
        get => [.. field.Union(Context.Cautions)];
        internal init;
    } = [];

    /// <summary>"χ² = 3.03, df = 1, p = 0.082".</summary>
    internal string Summary =>
        (chiSquare is { } value ? $"χ² = {Digits.Of(value)}, df = {Digits.Count(df ?? 1)}, " : "") + $"p {Digits.PIs(P)}";

    internal Working Working { get; }

    /// <summary>What the test puts to the test, to follow "the hypothesis of".</summary>
    internal string Hypothesis { get; init; } = "no association";

    internal static TestResult OfZ(string test, Expr statistic, string source)
    {
        var (z, square) = (statistic.Value, statistic.Called("z", "test statistic").Squared());
        return OfChiSquare(test, square, 1, source) with { z = z + 0.0, tails = (Normal.Above(-z), Normal.Above(z)) };
    }

    internal static TestResult OfChiSquare(string test, Expr statistic, int df, string source) =>
        new(
            test,
            Expr.Call(
                "P(chi-square on {1} df ≥ {0})",
                Gamma.ChiSquareAbove(statistic.Value, df),
                statistic.Called("χ²", "chi-square"),
                df
            ),
            new("The counts are large enough for the statistic to follow the chi-square distribution.", source)
        )
        {
            chiSquare = statistic.Value,
            df = df,
        };

    /// <summary>Twice the smaller tail of a count, at the θ of no association.</summary>
    internal static TestResult OfTails(ExactTails count, double theta, Context context)
    {
        var tails = ExactSolver.Tails(count.Model, theta, count.MidP);
        Expr Tail(int side, double p) => Expr.Call(count.Tail(side, "{0}", "no association"), p, count.Count);
        var twice = Expr.Call(
            "min(1, 2 × min({0}, {1}))",
            ExactSolver.TwiceSmaller(tails),
            Tail(-1, tails.Less).Called("p₋", "lower tail"),
            Tail(1, tails.Greater).Called("p₊", "upper tail")
        );
        return new(count.MidP ? "Mid-P" : "Exact", twice, Exactly(count.Model, count.MidP ? "Lancaster 1961" : "Fisher 1935"))
        {
            tails = tails,
            Context = context,
        };
    }

    internal static TestResult OfNoLikelier(SingleCount model, Expr count, double theta, Context context) =>
        new(
            "Fisher",
            Expr.Call("ΣP(X = k) over every k no likelier than {0}", model.NoLikelier(theta), count),
            Exactly(model, "Fisher 1935; Irwin 1935")
        )
        {
            Context = context,
        };

    internal override IEnumerable<Block> Blocks() =>
        [
            Line($"{Test} test{Context.Subject}") with
            {
                Strong = true,
            },
            .. tails is { } one
                ?
                [
                    new Note(
                        NoteKind.Remark,
                        $"One-sided: p {Digits.PIs(one.Less)} for less, p {Digits.PIs(one.Greater)} for greater."
                    ),
                ]
                : Array.Empty<Block>(),
            .. Warnings.Select(warning => warning.Note),
            .. Context.LeftOutNote,
        ];

    internal Paragraph Line(string title) =>
        new($"{title}: {Summary}")
        {
            AsTable = () =>
                new(
                    [GridColumn.Words("Measure"), new("Chi-square"), new("df"), new("p")],
                    [
                        [title, chiSquare is { } value ? Cell.Of(value) : Cell.Blank, df ?? Cell.Blank, Cell.P(P)],
                    ]
                ),
        };

    private static Grounds Exactly(CountModel model, string source) => new(model.Assumption, source);
}
