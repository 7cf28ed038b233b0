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
