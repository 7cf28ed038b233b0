namespace Epi;

/// <summary>The result of a test of no association.</summary>
public sealed partial record TestResult : Finding, IHasDerivation, IHasSentences
{
    private readonly IReadOnlyList<Warning> flaws = [];
    private double? chiSquare,
        z;
    private double? f,
        residualDf;
    private int? df;
    private (double Less, double Greater)? tails;

    internal TestResult(string test, Expr p, Grounds grounds) => (Test, Working) = (test, new(p.Called("p", "p-value"), grounds));

    /// <summary>The test's name.</summary>
    public string Test { get; }

    /// <summary>The two-sided p-value.</summary>
    public double P => Working.Formula.Value;

    /// <summary>The chi-square statistic, for a large-sample test.</summary>
    public Option<double> ChiSquare => chiSquare.ToOption();

    /// <summary>The degrees of freedom of <see cref="ChiSquare"/>, or those above the line in <see cref="F"/>.</summary>
    public Option<int> Df => df.ToOption();

    /// <summary>The F statistic, for a test under a sample's design.</summary>
    public Option<double> F => f.ToOption();

    /// <summary>The design's degrees of freedom, below the line in <see cref="F"/>.</summary>
    public Option<double> DesignDf => residualDf.ToOption();

    /// <summary>
    /// The signed root of a chi-square with one degree of freedom. Above 0 means more disease among the exposed.
    /// </summary>
    public Option<double> Z => z.ToOption();

    /// <summary>The one-sided p-value that is small when the exposed have less disease.</summary>
    public Option<double> PLess => (tails?.Less).ToOption();

    /// <summary>The one-sided p-value that is small when the exposed have more disease.</summary>
    public Option<double> PGreater => (tails?.Greater).ToOption();

    /// <summary>For a trend: each row with its score. For proportional hazards: each term with its own p-value.</summary>
    public Option<IReadOnlyList<NamedValue>> RowValues => Rows?.Values;

    /// <summary>What to know before relying on this test.</summary>
    public new IReadOnlyList<Warning> Warnings
    {
        get => base.Warnings;
        internal init => flaws = value;
    }

    private protected override IEnumerable<Warning> Doubts => flaws;

    /// <summary>"χ² = 3.03, df = 1, ", to come before the p-value.</summary>
    private string Statistic =>
        (f is { } ratio ? $"F = {Digits.Of(ratio)}, df = {Digits.Count(df ?? 1)} and {Digits.Short(residualDf ?? 0)}, " : "")
        + (chiSquare is { } value ? $"χ² = {Digits.Of(value)}, df = {Digits.Count(df ?? 1)}, " : "");

    internal Working Working { get; }

    /// <summary>What is put to the test, to follow "the hypothesis of". With none, it is no association.</summary>
    internal string? Hypothesis { get; init; }

    /// <summary>The rows or terms behind it, to be shown below it.</summary>
    internal Pairing? Rows { get; init; }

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

    internal static TestResult OfF(string test, Expr statistic, int df, double residualDf, Grounds grounds) =>
        new(
            test,
            Expr.Call(
                $"P(F on {df} and {{1}} df ≥ {{0}})",
                Student.FAbove(statistic.Value, df, residualDf),
                statistic.Called("F", "F statistic"),
                residualDf
            ),
            grounds
        )
        {
            f = statistic.Value,
            df = df,
            residualDf = residualDf,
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

    Derivation IHasDerivation.Derivation =>
        new($"{Test} test{Context.Subject}", [Working.Formula], [Working.Grounds], [.. Blocks()]);

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            var hypothesis =
                (Hypothesis ?? "no association" + Context.Between) + (Context.Adjusted is { } by ? $", adjusted for {by}" : "");
            var often = P switch
            {
                < 0.001 => "fewer than 1 in 1000",
                >= 0.995 => "all or nearly all",
                _ => $"about {Digits.Percent(P)} of",
            };
            var verdict = P switch
            {
                < 0.01 => "The data fit that hypothesis badly, unless bias is at work.",
                < 0.1 => "The data sit a little uneasily with that hypothesis, but neither rule it out nor show it to be true.",
                _ => "The data are compatible with that hypothesis, which does not show it to be true: "
                    + "a small study can miss a large difference.",
            };
            return new Interpretation(
                $"Under the hypothesis of {hypothesis}, chance would give a result at least as extreme as this one in {often} "
                    + $"such studies ({Test} test, p {Digits.PIs(P, Medium.Paper)}).",
                verdict,
                "A p-value is not the chance that the hypothesis is true, and says nothing of size: for that, "
                    + "read an estimate and its interval."
            );
        }
    }

    private protected override IEnumerable<Block> Body()
    {
        yield return Line($"{Test} test{Context.Subject}", strong: true);
        if (tails is var (less, greater))
            yield return new Remark(
                $"One-sided: p {new Quantity(less, Rounding.PIs)} for less, p {new Quantity(greater, Rounding.PIs)} for greater."
            );
        if (Rows is not null)
            yield return Rows.Grid;
    }

    internal View Line(string title, string remark = "", bool strong = false) =>
        View.Statement(
            $"{title}: {Statistic}p {new Quantity(P, Rounding.PIs)}{remark}",
            () =>
                new(
                    [GridColumn.Measures, new(f is null ? "Chi-square" : "F"), new("df"), new("p")],
                    [
                        [title, (chiSquare ?? f) is { } value ? Cell.Of(value) : Cell.Blank, df ?? Cell.Blank, Cell.P(P)],
                    ]
                ),
            strong
        );

    private static Grounds Exactly(CountModel model, string source) => new(model.Assumption, source);
}
