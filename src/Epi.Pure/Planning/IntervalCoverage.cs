namespace Epi;

/// <summary>The exact chance that a proportion's interval holds the truth.</summary>
internal static class IntervalCoverage
{
    public static Validation<Problem, Number> Of(Method method, long total, GivenNumber probability, double level) =>
        (Proportions.Ask(Measure.Proportion, method, level), Check.Count(total), Check.Probability(probability)).Then(Of);

    private static Validation<Problem, Number> Of(Request request, long n, double p)
    {
        if (n == 0)
            return Problems.EmptyGroup("total is 0, so there is no interval.");

        // The limits rise with the count, so the counts that cover are one run. By every method its ends are near
        // np ± z√(npq).
        var (z, gap) = (request.Level.Z, request.Method == Method.Wald ? 1 : 0);
        long First(int side, Func<Estimate, bool> isPast)
        {
            var guess = (n * p) + (side * z * Math.Sqrt(n * p * (1 - p)));
            var (low, high) = (
                (long)Math.Clamp(guess - (z * z) - 3, gap, n + 1 - gap),
                (long)Math.Clamp(guess + (z * z) + 4, gap, n + 1 - gap)
            );
            while (low < high)
            {
                var middle = (low + high) / 2;
                if (isPast(Proportions.Of(new Share(middle, n), request, Context.None).Unwrap()))
                    high = middle;
                else
                    low = middle + 1;
            }

            return low;
        }

        var (least, most) = (First(-1, e => e.Upper >= p), First(1, e => e.Lower > p) - 1);

        return new Number(
            Expr.Call(
                    "P({0} ≤ X ≤ {1})",
                    Interval.Probabilities.Clip(ChanceBetween(least, most, n, p)),
                    Expr.Input("x₁", "least count whose interval holds the truth", least),
                    Expr.Input("x₂", "greatest such count", most)
                )
                .Called("C", "coverage"),
            new(
                $"X is binomial: {n} people, each with a chance of {Digits.Short(p)}. A count with no " + "interval is a miss.",
                "Brown, Cai and DasGupta 2001"
            )
        );
    }

    // It is read from the tail that the counts lie in, which keeps its digits.
    private static double ChanceBetween(long least, long most, long n, double p)
    {
        (double Less, double Greater) Tails(long x) => ExactSolver.Tails(CountModel.Binomial(x, n - x), p / (1 - p), midP: false);
        if (most < least)
            return 0;
        if (least > n * p)
            return Tails(least).Greater - (most < n ? Tails(most + 1).Greater : 0);
        return Tails(most).Less - (least > 0 ? Tails(least - 1).Less : 0);
    }
}
