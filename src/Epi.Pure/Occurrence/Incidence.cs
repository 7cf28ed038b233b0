using Epi.Numerics;

namespace Epi;

/// <summary>Every measure that is a Poisson count over a known denominator.</summary>
internal static class Incidence
{
    private static readonly Method[] Methods = [Method.Exact, Method.Wald, Method.Score, Method.MidP];

    public static Validation<Problem, Request> Ask(Measure measure, Method method, double level) => Request.Of(measure, method, level, Methods);

    public static Validation<Problem, Estimate> Rate(long cases, Given<TimeAmount> time, Method method, double level) =>
        (Check.Count(cases), TimeAmount.Check(time), Ask(Measure.Rate, method, level)).Then((_, t, request) => Rate(cases, t, request, Context.None));

    public static Validation<Problem, Estimate> Rate(long cases, TimeAmount time, Request request, Context context) => time.Value == 0
        ? Problems.EmptyGroup("There is no person-time to divide the cases by.")
        : Of(cases, time.Value, request, context, time.Basis);

    public static Validation<Problem, Estimate> Of(long cases, double denominator, Request request, Context context, TimeUnit? per)
    {
        if (request.Method == Method.Wald && cases == 0)
            return Problems.ZeroCell("With no cases the standard error is 0, so a Wald interval would have no width.", request.Measure, Method.Exact);

        Inference mean = request.Method switch
        {
            Method.Wald => Wald.Linear(cases, cases, Interval.Ratios),
            Method.Score => new PoissonScore(cases),
            _ => new ExactTails(CountModel.Poisson(cases), request.Method == Method.MidP),
        };
        var warnings = request.Method == Method.Wald ? Warnings.Sparse(cases, () => request.Measure.Call(Method.Exact)) : [];
        return Estimate.Of(request, cases / denominator, mean.Through(Conversion.Over(denominator)), context, warnings, per);
    }

    /// <summary>The score interval for a Poisson mean μ: (x − μ)² = z²μ.</summary>
    private sealed record PoissonScore(double X) : Inference
    {
        public override Interval Limits(Level level)
        {
            var upper = Math.Pow((level.Z / 2) + Math.Sqrt(X + (level.Z * level.Z / 4)), 2);
            return new(Precise.ZeroOr(X * X, upper), upper);
        }

        public override double PValue(double hypothesis) =>
            double.IsInfinity(hypothesis) ? 0 : Normal.TwoSided(Precise.ZeroOr(X - hypothesis, Math.Sqrt(hypothesis)));
    }
}
