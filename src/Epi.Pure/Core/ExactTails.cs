namespace Epi;

/// <summary>Exact or mid-P inference on the θ of a count.</summary>
internal sealed record ExactTails(CountModel Model, bool MidP, Expr Count) : Inference
{
    public override Grounds Grounds =>
        new(
            Model.Assumption + (MidP ? " Coverage is close to the level on average." : " Coverage is never below the level."),
            Model.Source + (MidP ? "; Lancaster 1961" : "")
        );

    /// <summary>The chance of each count, in symbols, and the steps that those symbols stand for.</summary>
    public (string Text, Func<Expr[]> Uses)? Law { get; init; }

    private string Described => $"X is {Model.Distribution}{(Law is { } law ? $": {law.Text}" : "")}.";

    public override Limits Limits(Level level) => Limits(level, theta => theta);

    /// <summary>The limits of a rising function of θ, with their equations written in terms of it.</summary>
    public Limits Limits(Level level, Func<double, double> of) => new(Limit(level, -1, of), Limit(level, 1, of));

    public override double PValue(double hypothesis) => ExactSolver.TwiceSmaller(ExactSolver.Tails(Model, hypothesis, MidP));

    /// <summary>The θ at which the expected count is the observed one.</summary>
    public Expr MostLikely()
    {
        var theta = Model.MostLikely();
        return new Expr.Solved(theta, symbol =>
            theta is 0 or double.PositiveInfinity
                ? AtTheEnd(symbol, theta)
                : new(
                    $"The value at which the mean of X is the observed count. {Described}",
                    $"E(X | {symbol}) = {ExprText.Symbols(Count)}",
                    $"E(X | {ExprText.Number(theta)}) = {ExprText.Number(Count.Value + ExactSolver.MeanExcess(Model, theta))}",
                    [Count, .. Law?.Uses() ?? []]
                )
        );
    }

    /// <summary>"P(X ≥ a | θ)" for the tail above (<paramref name="side"/> +1) or below (−1).</summary>
    public string Tail(int side, string count, string given) =>
        MidP
            ? $"P(X {(side > 0 ? ">" : "<")} {count} | {given}) + ½P(X = {count} | {given})"
            : $"P(X {(side > 0 ? "≥" : "≤")} {count} | {given})";

    private Expr.Solved Limit(Level level, int side, Func<double, double> of)
    {
        var theta = ExactSolver.Limit(Model, side, level.Value, level.Z, MidP);
        return new(of(theta), symbol =>
        {
            if (theta is 0 or double.PositiveInfinity)
                return AtTheEnd(symbol, of(theta));
            var (less, greater) = ExactSolver.Tails(Model, theta, MidP);
            return new(
                $"The value at which a count as {(side < 0 ? "high" : "low")} as the observed one just stops being likely "
                    + "enough. "
                    + (Law is null ? Described : "X is as above."),
                $"{Tail(-side, ExprText.Symbols(Count), symbol)} = α/2",
                $"{Tail(-side, ExprText.Number(Count.Value), ExprText.Number(of(theta)))} = "
                    + $"{ExprText.Number(side < 0 ? greater : less)}",
                Count,
                level.Alpha
            );
        });
    }
}
