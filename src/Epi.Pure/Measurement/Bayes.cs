using System.Numerics;

namespace Epi;

/// <summary>How prevalence and a test's accuracy give what the test shows, and back.</summary>
internal static class Bayes
{
    private const double Rounding = 1e-12;

    private static readonly Grounds SameAccuracy = new(
        "The sensitivity and specificity hold in these people, as in those they were measured in.",
        "Bayes 1763"
    );

    public static Validation<Problem, Number> Predictive(
        bool positive,
        GivenNumber prevalence,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) =>
        (Check.Probability(prevalence), Accuracies(sensitivity, specificity)).Then<double, (Expr Se, Expr Sp), Number>(
            (share, test) =>
            {
                var (p, measure) = (
                    Expr.Input("P", "prevalence", share),
                    positive ? Measure.PositivePredictiveValue : Measure.NegativePredictiveValue
                );
                var (right, wrong) = positive
                    ? (
                        (p * test.Se).Called("TP", "share truly positive"),
                        ((1 - p) * (1 - test.Sp)).Called("FP", "share falsely positive")
                    )
                    : (
                        ((1 - p) * test.Sp).Called("TN", "share truly negative"),
                        (p * (1 - test.Se)).Called("FN", "share falsely negative")
                    );
                var value = (right / (right + wrong)).Called(measure);
                return right.Value + wrong.Value > 0
                    ? new Number(value, SameAccuracy) { About = WorseThanChance(test) }
                    : Problems
                        .NoInformation(
                            $"With these numbers nobody tests {(positive ? "positive" : "negative")}, so such a result has no "
                                + "predictive value.",
                            "Check the prevalence, sensitivity and specificity."
                        )
                        .At(value);
            }
        );

    public static Validation<Problem, Number> Apparent(
        GivenNumber prevalence,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) =>
        (Check.Probability(prevalence), Accuracies(sensitivity, specificity)).To(
            (p, test) =>
                new Number(
                    Correction(test).Back(Expr.Input("P", "true prevalence", p)).Called("A", "apparent prevalence"),
                    SameAccuracy
                )
        );

    public static Validation<Problem, Number> True(GivenNumber apparent, GivenNumber sensitivity, GivenNumber specificity) =>
        (Check.Probability(apparent), Accuracies(sensitivity, specificity).Then(Informative)).Then<
            double,
            (Expr Se, Expr Sp),
            Number
        >(
            (a, test) =>
            {
                var value = Correction(test).Forward(Expr.Input("A", "apparent prevalence", a));
                var (least, most) = (Math.Min(1 - test.Sp.Value, test.Se.Value), Math.Max(1 - test.Sp.Value, test.Se.Value));
                return a >= least - Rounding && a <= most + Rounding
                    ? new Number(
                        value.Exactly(Interval.Probabilities.Clip(value.Value) + 0.0).Called(Measure.TruePrevalence),
                        RoganGladen
                    )
                    : Problems
                        .OutOfRange(
                            nameof(apparent),
                            a,
                            $"from {Digits.Short(least)} to {Digits.Short(most)} with this test",
                            "Check the sensitivity and specificity. If the share comes from a sample, give Prevalence(cases, "
                                + "population), "
                                + "which allows for chance."
                        )
                        .At(value.Called(Measure.TruePrevalence));
            }
        );

    public static Validation<Problem, Estimate> True(
        Given<Estimate> apparent,
        GivenNumber sensitivity,
        GivenNumber specificity
    ) =>
        (
            apparent.Value.To(estimate => estimate.Among(people: 1)).Then(IsShare),
            Accuracies(sensitivity, specificity).Then(Informative)
        ).Then(
            (a, test) =>
            {
                var raw = a.As(Measure.TruePrevalence, Correction(test), "prevalence before any cutting");
                var point = Interval.Probabilities.Clip(((Expr.Named)raw.Point).Definition!).Called(Measure.TruePrevalence);
                return Estimate
                    .Of(
                        raw.Request,
                        point,
                        new Within(raw.Inference, Interval.Probabilities),
                        a.Context,
                        [.. a.Warnings.Where(warning => warning != Warnings.Clipped)]
                    )
                    .To(estimate => estimate with { AlsoAssumes = RoganGladen.Assumes });
            }
        );

    public static Validation<Problem, Number> After(GivenNumber preTest, GivenNumber likelihoodRatio) =>
        (Check.Probability(preTest), Check.NotNegative(likelihoodRatio)).Then<double, double, Number>(
            (p, ratio) =>
                p == 1 && ratio == 0
                    ? Problems.NoInformation(
                        "The disease is certain, and yet this result never occurs with it.",
                        "Give a probability below 1."
                    )
                    : new Number(
                        Updating(p).Forward(Expr.Input("LR", "likelihood ratio", ratio)).Called(Measure.PostTestProbability),
                        SameAccuracy
                    )
        );

    public static Validation<Problem, Estimate> After(GivenNumber preTest, Given<Estimate> likelihoodRatio) =>
        (Check.Uncertain(preTest), likelihoodRatio.Value).Then<double, Estimate, Estimate>(
            (p, ratio) =>
                ratio.Measure.IsRatio()
                    ? After(ratio, p, Measure.PostTestProbability)
                    : Problems.Unsupported(
                        $"This needs a likelihood ratio, and was given the {ratio.Measure.Name()}.",
                        "Give PositiveLikelihoodRatio() or NegativeLikelihoodRatio() of a Diagnostic table, or a number."
                    )
        );

    public static Estimate After(Estimate ratio, double before, Measure measure) =>
        ratio.As(measure, Updating(before)) with
        {
            AlsoAssumes = $"The probability before the test is {Digits.Short(before)}.",
        };

    public static Validation<Problem, (Expr Se, Expr Sp)> Accuracies(GivenNumber sensitivity, GivenNumber specificity) =>
        (Check.Probability(sensitivity), Check.Probability(specificity)).To(
            (se, sp) => (Expr.Input("Se", "sensitivity", se), Expr.Input("Sp", "specificity", sp))
        );

    public static Validation<Problem, (Expr Se, Expr Sp)> Informative((Expr Se, Expr Sp) test) =>
        Math.Abs(test.Se.Value + test.Sp.Value - 1) > Rounding
            ? test
            : Problems.NoInformation(
                $"With a sensitivity of {Digits.Short(test.Se.Value)} and a specificity of {Digits.Short(test.Sp.Value)}, "
                    + "the result is "
                    + "no better than a coin's, and says nothing of the truth.",
                "Give a sensitivity and a specificity that sum to more than 1."
            );

    /// <summary>The truly positive, from those who test so and those who would if nobody were.</summary>
    public static T Corrected<T>(T positives, T ifNone, T se, T sp, T one)
        where T : IAdditionOperators<T, T, T>,
            ISubtractionOperators<T, T, T>,
            IMultiplyOperators<T, T, T>,
            IDivisionOperators<T, T, T> => (positives - ifNone) / (se + sp - one);

    private static Context? WorseThanChance((Expr Se, Expr Sp) test) =>
        test.Se.Value + test.Sp.Value < 1 - Rounding ? Context.None.Warned(Warnings.WorseThanCoin) : null;

    private static Grounds RoganGladen => SameAccuracy with { Source = "Rogan and Gladen 1978" };

    private static Conversion Correction((Expr Se, Expr Sp) test) =>
        new(
            apparent => Corrected<Expr>(apparent, 1 - test.Sp, test.Se, test.Sp, 1),
            p => (p * test.Se) + ((1 - p) * (1 - test.Sp))
        );

    private static Conversion Updating(double before)
    {
        var odds = Conversion.OddsToProbability;
        var times = Conversion.Times(
            odds.Back(Expr.Input("P", "probability before the test", before)).Called("O", "odds before the test")
        );
        return new(ratio => odds.Forward(times.Forward(ratio)), after => times.Back(odds.Back(after)));
    }

    private static Validation<Problem, Estimate> IsShare(Estimate estimate) =>
        estimate.Inference.Range == Interval.Probabilities
            ? estimate
            : Problems.Unsupported(
                $"This needs a proportion, and was given the {estimate.Measure.Name()}.",
                "Give Prevalence(cases, population)."
            );
}
