namespace Epi;

/// <summary>Every measure that is a Poisson count over a known denominator.</summary>
internal static class Incidence
{
    private static readonly Method[] Methods = [Method.Exact, Method.Wald, Method.Score, Method.MidP];

    public static Validation<Problem, Request> Ask(Measure measure, Method method, double level) =>
        Request.Of(measure, method, level, Methods);

    public static Validation<Problem, Estimate> Rate(long cases, Given<TimeAmount> time, Method method, double level) =>
        (Check.Count(cases), TimeAmount.Check(time), Ask(Measure.Rate, method, level)).Then(
            (_, t, request) => Rate(cases, t, request, t.About)
        );

    public static Validation<Problem, Estimate> Rate(long cases, TimeAmount time, Request request, Context context) =>
        time.Value == 0
            ? Problems.EmptyGroup("There is no person-time to divide the cases by.")
            : Of(cases, time.Input("T", "person-time", time.Basis), request, context, time.Basis)
                .To(rate => rate with { Sizes = new(cases, Time: time.Value) });

    public static Validation<Problem, Estimate> Of(long cases, Expr denominator, Request request, Context context, TimeUnit? per)
    {
        var x = Expr.Input("x", "cases", cases);
        var value = (x / denominator).Called(request.Measure);
        if (request.Method != Method.Wald)
        {
            Inference mean =
                request.Method == Method.Score
                    ? new PoissonScore(x)
                    : new ExactTails(CountModel.Poisson(cases), request.Method == Method.MidP, x);
            return Estimate.Of(
                request,
                value,
                mean.Through(Conversion.Over(denominator), "μ", "expected count"),
                context,
                per: per
            );
        }

        var wald = Wald.Linear(value, x / denominator.Squared(), Interval.Ratios);
        return cases > 0
            ? Estimate.Of(request, value, wald, context, Warnings.Sparse(cases, () => request.Measure.Call(Method.Exact)), per)
            : Problems
                .ZeroCell(
                    "With no cases the standard error is 0, so a Wald interval would have no width.",
                    request.Measure,
                    Method.Exact
                )
                .At(value, wald.Error);
    }

    /// <summary>The score interval for a Poisson mean μ: the roots of (x − μ)² = z²μ.</summary>
    private sealed record PoissonScore(Expr X) : Inference
    {
        public override Grounds Grounds =>
            new("The count is Poisson. The normal approximation is taken at each limit.", "Wilson 1927");

        public override Limits Limits(Level level)
        {
            var (half, root) = (level.Deviate / 2, (X + (level.Deviate.Squared() / 4)).Sqrt());
            var upper = (root + half).Squared();
            return new((root - half).Squared().Exactly(Precise.ZeroOr(X.Value * X.Value, upper.Value)), upper);
        }

        public override double PValue(double hypothesis) =>
            double.IsInfinity(hypothesis) ? 0 : Normal.TwoSided(Precise.ZeroOr(X.Value - hypothesis, Math.Sqrt(hypothesis)));
    }
}
