namespace Epi;

/// <summary>The area under a ROC curve: the chance that a case outscores a control, with a tie as half.</summary>
internal static class RocArea
{
    private static readonly Method[] Methods = [Method.Wald, Method.Score];

    public static Validation<Problem, Estimate> Of(Validation<Problem, RocCurve> curve, Method method, double level) =>
        (curve, Request.Of(Measure.Auc, method, level, Methods)).Then(Of);

    public static Validation<Problem, Estimate> Of(RocCurve curve, Request request)
    {
        var (m, n) = (Expr.Input("m", "cases", curve.Cases), Expr.Input("n", "controls", curve.Controls));
        var (withCases, withControls) = (
            Array.FindAll(curve.Levels, l => l.Cases > 0),
            Array.FindAll(curve.Levels, l => l.Controls > 0)
        );
        Expr Cases(RocLevel l) => Expr.Input("a", "cases with one score", l.Cases);
        Expr Beaten(RocLevel l) =>
            Expr.Input("u", "share of controls below it, ties as half", (l.ControlsBelow + (l.Controls / 2.0)) / n.Value);
        Expr Controls(RocLevel l) => Expr.Input("b", "controls with one score", l.Controls);
        Expr Beating(RocLevel l) =>
            Expr.Input("v", "share of cases above it, ties as half", (m.Value - l.CasesBelow - (l.Cases / 2.0)) / m.Value);
        var area = (Expr.Sum(withCases, l => Cases(l) * Beaten(l)) / m).Called(Measure.Auc);
        if (curve.Levels.Length == 1)
            return Problems
                .NoInformation("Everyone has the same score, so it tells nobody apart.", "Check the column of scores.")
                .At(area);

        var backward = curve.Backward;
        if (request.Method == Method.Score)
            return Estimate.Of(request, area, new HanleyMcNeil(area.Value, m, n), curve.Context, backward);
        var wald = Wald.Linear(
            area,
            (Expr.Sum(withCases, l => Cases(l) * (Beaten(l) - area).Squared()) / (m * (m - 1)))
                + (Expr.Sum(withControls, l => Controls(l) * (Beating(l) - area).Squared()) / (n * (n - 1))),
            Interval.Probabilities,
            "DeLong and others 1988"
        );
        var fewest = Math.Min(m.Value, n.Value);
        return fewest > 1 && wald.Works
            ? Estimate.Of(
                request,
                area,
                wald,
                curve.Context,
                [.. backward, .. Warnings.Sparse(fewest, () => Measure.Auc.Call(Method.Score))]
            )
            : Problems
                .ZeroCell(
                    fewest == 1
                        ? "A group of one person has no variance, which DeLong's standard error needs."
                        : $"The area is {Digits.Short(area.Value)}: the two groups do not overlap, so DeLong's "
                            + "standard error is 0.",
                    Measure.Auc,
                    Method.Score
                )
                .At(area, wald.Error);
    }

    /// <summary>
    /// Every area that its own variance, Hanley and McNeil's made symmetric in the two groups, does not rule out.
    /// </summary>
    private sealed record HanleyMcNeil(double Area, Expr M, Expr N) : Inference
    {
        public override Interval Range => Interval.Probabilities;

        public override Grounds Grounds =>
            new(
                "On some scale the scores of each group are roughly exponential, or normal with one variance.",
                "Hanley and McNeil 1982; Newcombe 2006"
            );

        public override Limits Limits(Level level) => new(Limit(0, level), Limit(1, level));

        public override double PValue(double hypothesis) => Normal.TwoSided(Deviate(hypothesis));

        private double Deviate(double h) =>
            Math.Abs(
                Precise.ZeroOr(
                    Area - h,
                    Math.Sqrt(
                        h
                            * (1 - h)
                            * (1 + ((((M.Value + N.Value) / 2) - 1) * (((1 - h) / (2 - h)) + (h / (1 + h)))))
                            / (M.Value * N.Value)
                    )
                )
            );

        private Expr.Solved Limit(double end, Level level)
        {
            var limit = Bisection.Last(Area, end, h => Deviate(h) <= level.Z);
            return new(limit, symbol =>
                limit == end
                    ? AtTheEnd(symbol, end)
                    : new(
                        "V(h) = h(1 − h)[1 + ((m + n)/2 − 1)((1 − h)/(2 − h) + h/(1 + h))]/(mn) is the variance if the "
                            + "true area is h.",
                        $"|AUC − {symbol}| / √V({symbol}) = z",
                        $"|{ExprText.Number(Area)} − {ExprText.Number(limit)}| / √V({ExprText.Number(limit)}) = "
                            + $"{ExprText.Number(Deviate(limit))}",
                        M,
                        N,
                        level.Deviate
                    )
            );
        }
    }
}
