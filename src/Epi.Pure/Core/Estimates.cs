namespace Epi;

/// <summary>What can be asked of any estimate.</summary>
internal static class Estimates
{
    public static Validation<Problem, double> PValue(Validation<Problem, Estimate> estimate, GivenNumber hypothesis) =>
        (estimate, Check.Finite(hypothesis)).Then<Estimate, double, double>(
            (e, h) =>
            {
                var range = e.Inference.Range;
                return range.Holds(h)
                    ? e.Inference.PValue(h)
                    : Problems.OutOfRange(
                        nameof(hypothesis),
                        h,
                        $"from {Digits.Short(range.Lower)} to {Digits.Short(range.Upper)}",
                        $"Give a value that the {e.Measure.Name()} can take."
                    );
            }
        );

    public static Validation<Problem, double> PValue(Validation<Problem, Estimate> estimate, Given<RateAmount> hypothesis) =>
        (estimate.Then(UnitOf), RateAmount.Check(hypothesis)).Then((unit, rate) => PValue(estimate, rate.Times(new(1, unit))));

    public static Validation<Problem, Estimate> Per(Validation<Problem, Estimate> estimate, Given<TimeAmount> unit) =>
        (estimate.Then(UnitOf), TimeAmount.CheckUnit(unit)).Then((from, to) => estimate.To(e => e.Per(from, to)));

    public static Validation<Problem, Estimate> Per(Validation<Problem, Estimate> estimate, double people) =>
        (estimate, Check.Finite(people)).Then<Estimate, double, Estimate>(
            (e, _) =>
            {
                if (people is < 1 or > Check.LargestCount)
                    return Problems.OutOfRange(nameof(people), people, "from 1 to 10^12", "Give a number such as 1000.");
                if (e.PerUnit is { } unit)
                {
                    return Problems.Unsupported(
                        $"The {e.Measure.Name()} is per person-time, and not per people.",
                        $"Give a time, as in Per({Words.Capital(unit.Single.Plural)}({Digits.Exact(people)}))."
                    );
                }

                return e.Measure.Definition().IsShare
                    ? e.Among(people)
                    : Problems.Unsupported(
                        $"The {e.Measure.Name()} is not a share of people.",
                        "Ask it of a proportion, such as a risk or a prevalence, or of a difference of two."
                    );
            }
        );

    private static Validation<Problem, TimeUnit> UnitOf(Estimate estimate) =>
        estimate.PerUnit is { } unit
            ? unit
            : Problems.Unsupported(
                $"The {estimate.Measure.Name()} has no unit of time.",
                "Only a rate or a difference of rates has one. For a proportion per so many people, write Per(1000)."
            );
}
