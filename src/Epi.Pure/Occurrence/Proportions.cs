namespace Epi;

/// <summary>Every measure that is one count out of a total.</summary>
internal static class Proportions
{
    private static readonly Method[] Methods = [Method.Score, Method.Wald, Method.Exact, Method.MidP];

    public static Validation<Problem, Request> Ask(Measure measure, Method method, double level) =>
        Request.Of(measure, method, level, Methods);

    public static Validation<Problem, Estimate> Of(
        Measure measure,
        Validation<Problem, Share> share,
        Method method,
        double level
    ) => (share, Ask(measure, method, level)).Then((s, request) => Of(s, request, Context.None));

    public static Validation<Problem, Estimate> Over(
        Measure measure,
        Validation<Problem, Share> share,
        Given<TimeAmount> over,
        Method method,
        double level
    ) =>
        (share, TimeAmount.Check(over), Ask(measure, method, level)).Then(
            (s, period, request) => Of(s, request, new(Period: period))
        );

    public static Validation<Problem, Share> EverIll(long existingCases, long newCases, long population) =>
        (Check.Count(existingCases), Check.Count(newCases), Check.Count(population)).Then(
            (_, _, _) => Check.Part(existingCases + newCases, population)
        );

    public static Validation<Problem, Estimate> Of(Share share, Request request, Context context) =>
        Uncounted(share, request, context).To(estimate => estimate with { Sizes = new(share.Count, share.Total) });

    private static Validation<Problem, Estimate> Uncounted(Share share, Request request, Context context)
    {
        if (share.Total == 0)
            return Problems.EmptyGroup($"The total is 0, so there is nobody to take the {request.Measure.Name()} of.");
        var (part, whole) = request.Measure.Definition().Counts;
        var (x, n) = (Expr.Input("x", part, share.Count), Expr.Input("n", whole, share.Total));
        var value = (x / n).Called(request.Measure);
        if (request.Method != Method.Wald)
            return Estimate.Of(request, value, new ShareOfTotal(Wilson.Odds(request.Method, x, n - x), value, n), context);

        var wald = Wald.Linear(value, Variance(value, n, share.Rest), Interval.Probabilities);
        return wald.Works
            ? Estimate.Of(
                request,
                value,
                wald,
                context,
                Warnings.Sparse(Math.Min(share.Count, share.Rest), () => request.Measure.Call(Method.Score))
            )
            : Problems
                .ZeroCell(
                    $"With {share.Count} of {share.Total} the standard error is 0, so a Wald " + "interval would have no width.",
                    request.Measure,
                    Method.Score
                )
                .At(value, wald.Error);
    }

    /// <summary>p(1 − p)/n, where <paramref name="rest"/> of the n lack the feature.</summary>
    public static Expr Variance(Expr p, Expr n, double rest) => p * (1 - p).Exactly(rest / n.Value) / n;
}
