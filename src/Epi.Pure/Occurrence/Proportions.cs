namespace Epi;

/// <summary>Every measure that is one count out of a total.</summary>
internal static class Proportions
{
    private static readonly Method[] Methods = [Method.Score, Method.Wald, Method.Exact, Method.MidP];

    public static Validation<Problem, Request> Ask(Measure measure, Method method, double level) => Request.Of(measure, method, level, Methods);

    public static Validation<Problem, Estimate> Of(Measure measure, Validation<Problem, Share> share, Method method, double level) =>
        (share, Ask(measure, method, level)).Then((s, request) => Of(s, request, Context.None));

    public static Validation<Problem, Estimate> Over(
        Measure measure, Validation<Problem, Share> share, Given<TimeAmount> over, Method method, double level) =>
        (share, TimeAmount.Check(over), Ask(measure, method, level)).Then((s, period, request) => Of(s, request, new(Period: period)));

    public static Validation<Problem, Share> EverIll(long existingCases, long newCases, long population) =>
        (Check.Count(existingCases), Check.Count(newCases), Check.Count(population))
            .Then((_, _, _) => Check.Part(existingCases + newCases, population));

    public static Validation<Problem, Estimate> Of(Share share, Request request, Context context)
    {
        if (share.Total == 0) return Problems.EmptyGroup($"The total is 0, so there is nobody to take the {request.Measure.Name()} of.");
        if (request.Method != Method.Wald)
        {
            var odds = Wilson.OddsBy(request.Method, share.Count, share.Rest);
            return Estimate.Of(request, share.Value, odds.Through(Conversion.OddsToProbability), context);
        }

        var fewer = Math.Min(share.Count, share.Rest);
        return fewer == 0
            ? Problems.ZeroCell(
                $"With {Digits.Count(share.Count)} of {Digits.Count(share.Total)} the standard error is 0, so a Wald interval would have no width.",
                request.Measure, Method.Score)
            : Estimate.Of(request, share.Value, Wald.Linear(share.Value, Variance(share.Count, share.Rest), Interval.Probabilities), context,
                Warnings.Sparse(fewer, () => request.Measure.Call(Method.Score)));
    }

    /// <summary>p(1 − p)/n, for x successes and y failures.</summary>
    public static double Variance(double x, double y) => x * y / Math.Pow(x + y, 3);
}
