namespace Epi;

/// <summary>
/// Exposure or outcome recorded with error: alike in both groups, or with a sensitivity and specificity for each.
/// </summary>
internal sealed record Misclassification(bool OfExposure, NamedBelief[] Parameters)
    : BiasModel(
        $"{(Parameters.Length == 2 ? "non-" : "")}differential misclassification of {(OfExposure ? "exposure" : "outcome")}",
        Parameters,
        new(
            $"The sensitivity and specificity are as given, and {(OfExposure ? "the outcome" : "exposure")} is recorded "
                + "without error.",
            "Barron 1977; Greenland 1988"
        )
    )
{
    public static Validation<Problem, BiasModel> Alike(bool ofExposure, BiasParameter? sensitivity, BiasParameter? specificity) =>
        new[]
        {
            Chance(sensitivity, nameof(sensitivity), "Se", "sensitivity"),
            Chance(specificity, nameof(specificity), "Sp", "specificity"),
        }
            .Every()
            .To(BiasModel (all) => new Misclassification(ofExposure, all));

    public static Validation<Problem, BiasModel> Differing(bool ofExposure, params BiasParameter?[] four)
    {
        var (first, second) = ofExposure ? ("case", "nonCase") : ("exposed", "unexposed");
        var (amongFirst, amongSecond) = ($"among the {Group(ofExposure, true)}", $"among the {Group(ofExposure, false)}");
        Validation<Problem, NamedBelief>[] beliefs =
        [
            Chance(four[0], first + "Sensitivity", "Se₁", $"sensitivity {amongFirst}"),
            Chance(four[1], first + "Specificity", "Sp₁", $"specificity {amongFirst}"),
            Chance(four[2], second + "Sensitivity", "Se₀", $"sensitivity {amongSecond}"),
            Chance(four[3], second + "Specificity", "Sp₀", $"specificity {amongSecond}"),
        ];
        return beliefs.Every().To(BiasModel (all) => new Misclassification(ofExposure, all));
    }

    public override T[] Correct<T>(T a, T b, T c, T d, T[] parameters, T one)
    {
        // Counting the negatives is the same sum with the two kinds of error changed round.
        (T, T) Split(T yes, T no, T se, T sp) =>
            (
                Bayes.Corrected(yes, (yes + no) * (one - sp), se, sp, one),
                Bayes.Corrected(no, (yes + no) * (one - se), sp, se, one)
            );
        var (first, firstRest) = Split(a, OfExposure ? c : b, parameters[0], parameters[1]);
        var (second, secondRest) = Split(OfExposure ? b : c, d, parameters[^2], parameters[^1]);
        return OfExposure ? [first, second, firstRest, secondRest] : [first, firstRest, second, secondRest];
    }

    public override Func<Problem>? Impossible(Fourfold observed, double[] values)
    {
        var t = OfExposure ? observed.Transposed : observed;
        var (first, second) = (t.First == 0 ? double.NaN : t.A / t.First, t.Second == 0 ? double.NaN : t.C / t.Second);
        bool Fits(double share, double se, double sp) =>
            se + sp > 1 + 1e-12 && !(share > se + Rounding) && !(share < 1 - sp - Rounding);
        return Fits(first, values[0], values[1]) && Fits(second, values[^2], values[^1])
            ? null
            : () => Why(first, second, values);
    }

    private static string Group(bool ofExposure, bool first)
    {
        var (with, without) = ofExposure ? ("cases", "non-cases") : ("exposed", "unexposed");
        return first ? with : without;
    }

    private Problem Why(double first, double second, double[] values)
    {
        foreach (var (se, sp) in new[] { (values[0], values[1]), (values[^2], values[^1]) })
        {
            if (Bayes.Informative((se, sp)).Faults() is [var useless])
                return useless;
            if (se + sp < 1)
                return Problems.OutOfRange(
                    "sensitivity + specificity",
                    Math.Round(se + sp, 12),
                    "above 1",
                    "Check that each is the share recorded rightly."
                );
        }

        static string Range(double most, double least) =>
            $"a sensitivity from {Bound(most, least: true)} to 1 and a specificity from {Bound(1 - least, least: true)} to 1";
        string Shown(double share) => double.IsNaN(share) ? "none" : Digits.Percent(share);
        return Problems.OutOfRange(
            $"These values imply a negative count. Recorded as {(OfExposure ? "exposed" : "cases")} were {Shown(first)} of the "
                + $"{Group(OfExposure, true)} and {Shown(second)} of the {Group(OfExposure, false)}; no share can be above the "
                + "sensitivity, "
                + "or below 1 − the specificity.",
            Parameters.Length == 2 || double.IsNaN(first + second)
                ? $"Give {Range(double.MaxNumber(first, second), double.MinNumber(first, second))}."
                : $"Give the {Group(OfExposure, true)} {Range(first, first)}, and the {Group(OfExposure, false)} "
                    + $"{Range(second, second)}."
        );
    }
}
