namespace Epi;

/// <summary>How the count of exposed cases stands against its distribution when there is no association.</summary>
/// <param name="Observed">The count.</param>
/// <param name="Expected">Its mean.</param>
/// <param name="Excess">Observed less expected, with all its digits.</param>
/// <param name="Variance">Its variance.</param>
internal sealed record NullCount(Expr Observed, Expr Expected, double Excess, Expr Variance)
{
    public static NullCount Of(Symbols t, bool pearson = false) =>
        new(
            t.A,
            t.First * t.With / t.Total,
            t.Values.Cross / t.Total.Value,
            t.First * t.Second * t.With * t.Without / (t.Total.Squared() * (pearson ? t.Total : t.Total - 1))
        );

    public static NullCount Of(Split s) =>
        s.FirstTime is { } first && s.SecondTime is { } second
            ? new(
                s.X,
                s.Total * first / s.TotalTime,
                Precise.Cross(s.X.Value, second.Value, s.Y.Value, first.Value) / s.TotalTime.Value,
                s.Total * first * second / s.TotalTime.Squared()
            )
            : new(s.X, s.Total / 2, (s.X.Value - s.Y.Value) / 2, s.Total / 4);

    /// <summary>The sums over independent tables.</summary>
    public static NullCount Pooled<T>(IReadOnlyList<T> tables, Func<T, NullCount> count) =>
        new(
            Expr.Sum(tables, t => count(t).Observed).Called("O", "observed count"),
            Expr.Sum(tables, t => count(t).Expected),
            tables.Sum(t => count(t).Excess),
            Expr.Sum(tables, t => count(t).Variance)
        );

    /// <summary>The large-sample test. Yates's correction never carries the count past its expectation.</summary>
    public TestResult Test(string name, string source, bool yates = false)
    {
        var excess = (Observed - Expected.Called("E", "count expected with no association")).Exactly(Excess);
        if (yates)
            excess = Excess switch
            {
                > 0.5 => excess - 0.5,
                < -0.5 => excess + 0.5,
                _ => Expr.Call("max(0, {0})", 0, excess.Abs() - 0.5),
            };
        return TestResult.OfZ(name, excess / Variance.Called("V", "variance of the count").Sqrt(), source);
    }
}
