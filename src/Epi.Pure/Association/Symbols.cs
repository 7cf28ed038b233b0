namespace Epi;

/// <summary>A 2×2 table as it is written on the board, and the large-sample formulas in its letters.</summary>
internal sealed record Symbols(Expr A, Expr B, Expr C, Expr D, TableWords Words)
{
    public Expr First => field ??= (A + B).Called("n₁", Words.First);

    public Expr Second => field ??= (C + D).Called("n₀", Words.Second);

    public Expr With => (A + C).Called("m₁", Words.With);

    public Expr Without => (B + D).Called("m₀", Words.Without);

    public Expr Total => field ??= (First + Second).Called("N", "everyone");

    public Expr FirstShare => (A / First).Called(Words.Letter + "₁", Words.FirstShare);

    public Expr SecondShare => (C / Second).Called(Words.Letter + "₀", Words.SecondShare);

    public Expr Difference => (FirstShare - SecondShare).Exactly(Values.Difference);

    public Expr Ratio => (FirstShare / SecondShare).Exactly(Values.Ratio);

    public Expr OddsRatio => A * D / (B * C);

    public Expr DifferenceVariance =>
        Proportions.Variance(FirstShare, First, B.Value) + Proportions.Variance(SecondShare, Second, D.Value);

    public Expr LogRatioVariance => (B / (A * First)) + (D / (C * Second));

    public Expr LogOddsRatioVariance => (1 / A) + (1 / B) + (1 / C) + (1 / D);

    public Fourfold Values => new(A.Value, B.Value, C.Value, D.Value);

    public static Symbols Of(Fourfold t, TableWords words) =>
        new(
            Expr.Input("a", words.Cells[0], t.A),
            Expr.Input("b", words.Cells[1], t.B),
            Expr.Input("c", words.Cells[2], t.C),
            Expr.Input("d", words.Cells[3], t.D),
            words
        );

    /// <summary>Haldane's table.</summary>
    public Symbols PlusHalf() =>
        new(
            (A + 0.5).Called("a′", "a, with ½ added"),
            (B + 0.5).Called("b′", "b, with ½ added"),
            (C + 0.5).Called("c′", "c, with ½ added"),
            (D + 0.5).Called("d′", "d, with ½ added"),
            Words
        );
}

/// <summary>What a design calls the parts of its sampled table: the two groups, the feature counted in them, and so on.</summary>
internal sealed record TableWords(
    string First,
    string Second,
    string Feature,
    string[] Cells,
    string With,
    string Without,
    string Letter,
    string FirstShare,
    string SecondShare
)
{
    public static TableWords Cohort { get; } =
        new(
            "exposed people",
            "unexposed people",
            "a case",
            ["exposed cases", "exposed non-cases", "unexposed cases", "unexposed non-cases"],
            "cases",
            "non-cases",
            "R",
            "risk among the exposed",
            "risk among the unexposed"
        );

    public static TableWords Survey { get; } =
        Cohort with
        {
            Letter = "P",
            FirstShare = "prevalence among the exposed",
            SecondShare = "prevalence among the unexposed",
        };

    public static TableWords CaseControl { get; } =
        new(
            "cases",
            "controls",
            "exposed",
            ["exposed cases", "unexposed cases", "exposed controls", "unexposed controls"],
            "exposed people",
            "unexposed people",
            "p",
            "exposed share of the cases",
            "exposed share of the controls"
        );

    /// <summary>A case-control table with exposure as its rows, as a cohort's is.</summary>
    public static TableWords CaseControlByExposure { get; } =
        Cohort with
        {
            Cells = ["exposed cases", "exposed controls", "unexposed cases", "unexposed controls"],
            Without = "controls",
        };
}

/// <summary>
/// Cases split between two groups. Given their sum, X is binomial, with odds of <see cref="NullOdds"/> times the ratio:
/// rates and matched pairs are both analyzed this way.
/// </summary>
internal sealed record Split(Expr X, Expr Y, Expr? FirstTime = null, Expr? SecondTime = null)
{
    public Expr Total => (X + Y).Called("m", FirstTime is null ? "discordant pairs" : "cases");

    public Expr NullOdds => FirstTime is null ? 1 : FirstTime / SecondTime!;

    public Expr FirstRate => (X / FirstTime!).Called("ID₁", "rate among the exposed");

    public Expr SecondRate => (Y / SecondTime!).Called("ID₀", "rate among the unexposed");

    public Expr Ratio => FirstTime is null ? X / Y : FirstRate / SecondRate;

    public Expr TotalTime => (FirstTime! + SecondTime!).Called("T", "all person-time");

    public double LeastExpected => Total.Value * Math.Min(1, NullOdds.Value) / (1 + NullOdds.Value);
}
