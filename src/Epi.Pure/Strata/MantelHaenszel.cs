namespace Epi;

/// <summary>One estimate from all strata: the Mantel-Haenszel weighted averages, and the exact common odds ratio.</summary>
internal static class MantelHaenszel
{
    private static readonly Method[] OddsRatioMethods = [Method.Wald, Method.Exact, Method.MidP];
    private static readonly Test[] Tests = [Epi.Test.MantelHaenszel, Epi.Test.Exact, Epi.Test.MidP];

    public static Validation<Problem, Estimate> Of<T>(
        Validation<Problem, Stratified<T>> strata,
        Measure measure,
        Method method,
        double level
    )
        where T : StudyTable =>
        (strata, Request.Of(measure, method, level, OddsRatioMethods)).Then((s, request) => Of(s, request));

    public static Validation<Problem, Estimate> Of<T>(Stratified<T> strata, Request request)
        where T : StudyTable
    {
        var isFraction = request.Measure is Measure.RelativeExcess or Measure.AttributableFraction or Measure.PreventedFraction;
        var measure = isFraction ? strata.Strata[0].RatioMeasure : request.Measure;
        return Informative
            .Of(strata, measure)
            .Then(used => Estimated(used, measure, request, strata.About).To(used.Noted))
            .To(estimate => isFraction ? Fractions.OfRatio(estimate, request.Measure) : estimate)
            .To(estimate => estimate with { From = () => InWords(strata) });
    }

    private static Validation<Problem, Estimate> Estimated(Informative used, Measure measure, Request request, Context context)
    {
        if (request.Method != Method.Wald)
            return CountMeasures.Conditional(used.Exact(request.Method == Method.MidP), request, context);
        var (value, wald, remedy) = measure switch
        {
            Measure.RateRatio => RateRatio(used.Splits()),
            Measure.RateDifference => RateDifference(used.Splits()),
            Measure.OddsRatio => OddsRatio(used.Symbols(), request.Measure),
            Measure.RiskRatio or Measure.PrevalenceRatio => Ratio(used.Symbols(), measure),
            _ => Difference(used.Symbols(sampled: true), measure),
        };
        if (wald.Works && double.IsFinite(wald.Center.Value))
        {
            var unit = measure == Measure.RateDifference ? (used.Tables[0] as RateCohortTable)?.ExposedTime.Basis : null;
            return Estimate.Of(
                request,
                value,
                wald,
                context,
                Warnings.Sparse(used.LeastExpected(), () => remedy.WhenSparse),
                unit
            );
        }

        var problem = Problems.ZeroCell(
            "Zero cells run through every stratum, so the pooled estimate has no Wald standard error.",
            $"Use {remedy.WhenZero}."
        );
        return problem.At(value, wald.Error) with { Instead = measure == Measure.OddsRatio ? Method.Exact : null };
    }

    private static string InWords<T>(Stratified<T> strata)
        where T : StudyTable
    {
        var count = strata.Strata.Count == 1 ? "1 stratum" : $"{strata.Strata.Count} strata";
        return Stratification.Crude(strata).Match(crude => $"{crude.InWords()}, in {count}", _ => count);
    }

    public static Validation<Problem, TestResult> Test<T>(Validation<Problem, Stratified<T>> strata, Test test)
        where T : StudyTable =>
        (strata, Check.OneOf(test, Tests, "strata")).Then(
            (s, _) => Informative.Of(s, Measure.OddsRatio).To(used => Test(used, test, s.About))
        );

    private static TestResult Test(Informative used, Test test, Context context)
    {
        if (test != Epi.Test.MantelHaenszel)
            return TestResult.OfTails(used.Exact(test == Epi.Test.MidP), 1, context) with { Warnings = used.Warnings };
        var ofRates = used.Tables[0] is RateCohortTable;
        var count = ofRates
            ? NullCount.Pooled(used.Splits(), NullCount.Of)
            : NullCount.Pooled(used.Symbols(), t => NullCount.Of(t));
        var sparse = Warnings.Sparse(used.LeastExpected(), () => ofRates ? "Crude().Test(Test.Exact)" : "Test(Test.Exact)");
        return count.Test("Cochran-Mantel-Haenszel", "Mantel and Haenszel 1959") with
        {
            Context = context,
            Warnings = [.. sparse, .. used.Warnings],
        };
    }

    /// <summary>The numerator and denominator of the pooled odds ratio.</summary>
    public static (Expr R, Expr S) OddsRatioSums(Symbols[] t) =>
        (
            Expr.Sum(t, x => x.A * x.D / x.Total).Called("R", "sum for the numerator"),
            Expr.Sum(t, x => x.B * x.C / x.Total).Called("S", "sum for the denominator")
        );

    private static Pooled OddsRatio(Symbols[] t, Measure asked)
    {
        var (r, s) = OddsRatioSums(t);
        var value = (r / s).Called(Measure.OddsRatio);
        var u = Expr.Sum(t, x => (x.A + x.D) * x.A * x.D / x.Total.Squared()).Called("U₁", "first sum of the variance");
        var v = Expr.Sum(t, x => (((x.A + x.D) * x.B * x.C) + ((x.B + x.C) * x.A * x.D)) / x.Total.Squared())
            .Called("U₂", "second sum of the variance");
        var w = Expr.Sum(t, x => (x.B + x.C) * x.B * x.C / x.Total.Squared()).Called("U₃", "third sum of the variance");
        return new(
            value,
            Wald.Log(
                value,
                (u / (2 * r.Squared())) + (v / (2 * r * s)) + (w / (2 * s.Squared())),
                "Mantel and Haenszel 1959; Robins, Breslow and Greenland 1986"
            ),
            new(asked.Call(Method.Exact), asked.Call(Method.Exact))
        );
    }

    private static Pooled Ratio(Symbols[] t, Measure measure) =>
        Ratio(
            measure,
            Expr.Sum(t, x => x.A * x.Second / x.Total),
            Expr.Sum(t, x => x.C * x.First / x.Total),
            Expr.Sum(t, x => ((x.First * x.A * x.D) + (x.Second * x.B * x.C)) / x.Total.Squared()),
            new(
                Measure.OddsRatio.Call(Method.Exact),
                t.All(x => x.Without.Value == 0) ? $"Crude().{measure.Call(Method.Score)}" : Measure.OddsRatio.Call(Method.Exact)
            )
        );

    private static Pooled RateRatio(Split[] t) =>
        Ratio(
            Measure.RateRatio,
            Expr.Sum(t, x => x.X * x.SecondTime! / x.TotalTime),
            Expr.Sum(t, x => x.Y * x.FirstTime! / x.TotalTime),
            Expr.Sum(t, x => x.Total * x.FirstTime! * x.SecondTime! / x.TotalTime.Squared()),
            new("Crude().RateRatio(Method.Exact)", "RateDifference()")
        );

    private static Pooled Ratio(Measure measure, Expr above, Expr below, Expr spread, Remedy remedy)
    {
        var (r, s) = (above.Called("R", "sum for the numerator"), below.Called("S", "sum for the denominator"));
        var value = (r / s).Called(measure);
        return new(
            value,
            Wald.Log(value, spread.Called("U", "sum for the variance") / (r * s), "Greenland and Robins 1985"),
            remedy
        );
    }

    private static Pooled Difference(Symbols[] t, Measure measure)
    {
        var weight = Expr.Sum(t, x => x.First * x.Second / x.Total).Called("W", "sum of the weights");
        var sum = Expr.Sum(t, x => (((x.A * x.D) - (x.B * x.C)).Exactly(x.Values.Cross)) / x.Total)
            .Called("D", "weighted sum of the differences");
        var value = (sum / weight).Called(measure);
        var p = Expr.Sum(t, x =>
            ((x.First.Squared() * x.C) - (x.Second.Squared() * x.A) + (x.First * x.Second * (x.Second - x.First) / 2))
            / x.Total.Squared()
        );
        var q = Expr.Sum(t, x => ((x.A * x.D) + (x.B * x.C)) / (2 * x.Total));
        var variance =
            ((value * p.Called("U₁", "first sum of the variance")) + q.Called("U₂", "second sum of the variance"))
            / weight.Squared();

        // At ±1 the two terms cancel, and rounding must not leave a width.
        var call = $"Crude().{measure.Call(Method.Score)}";
        return new(
            value,
            Wald.Linear(
                value,
                Math.Abs(value.Value) >= 1 ? variance.Exactly(0) : variance,
                Interval.Differences,
                "Greenland and Robins 1985; Sato 1989"
            ),
            new(call, call)
        );
    }

    private static Pooled RateDifference(Split[] t)
    {
        var weight = Expr.Sum(t, x => x.FirstTime! * x.SecondTime! / x.TotalTime).Called("W", "sum of the weights");
        var sum = Expr.Sum(t, x => ((x.X * x.SecondTime!) - (x.Y * x.FirstTime!)) / x.TotalTime)
            .Called("D", "weighted sum of the differences");
        var spread = Expr.Sum(t, x => ((x.X * x.SecondTime!.Squared()) + (x.Y * x.FirstTime!.Squared())) / x.TotalTime.Squared())
            .Called("U", "sum for the variance");
        var value = (sum / weight).Called(Measure.RateDifference);
        return new(
            value,
            Wald.Linear(value, spread / weight.Squared(), Interval.Anything, "Greenland and Robins 1985"),
            new("Crude().RateRatio(Method.Exact)", "Crude().ExposedRate(Method.Exact)")
        );
    }

    private sealed record Pooled(Expr Value, Wald Wald, Remedy Remedy);

    private sealed record Remedy(string WhenSparse, string WhenZero);
}
