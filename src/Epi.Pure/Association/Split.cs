namespace Epi;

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
