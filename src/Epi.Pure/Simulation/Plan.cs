namespace Epi;

internal enum Sampling
{
    Cohort,
    RateCohort,
    Survey,
    CaseControl,
}

/// <summary>How often a yes is recorded as yes, and a no as no.</summary>
internal readonly record struct Accuracy(double Sensitivity, double Specificity)
{
    public static Accuracy Perfect => new(1, 1);

    public double ChanceOf(bool recorded, bool truth)
    {
        var right = truth ? Sensitivity : Specificity;
        return recorded == truth ? right : 1 - right;
    }

    public override string ToString() => $"sensitivity {Digits.Short(Sensitivity)} and specificity {Digits.Short(Specificity)}";
}

/// <summary>A study of any design.</summary>
/// <param name="Population">Whom it samples.</param>
/// <param name="Sampling">Its design.</param>
/// <param name="First">The exposed, or the cases; or everyone, if there is no second number.</param>
/// <param name="Second">The unexposed, or the controls.</param>
/// <param name="Controls">Where any controls come from.</param>
internal sealed record Plan(KnownPopulation Population, Sampling Sampling, long First, long? Second, Controls Controls = default)
{
    private static readonly Fourfold Everyone = new(1, 1, 1, 1);

    public Accuracy Diagnosis { get; init; } = Accuracy.Perfect;

    public Accuracy ExposureOfCases { get; init; } = Accuracy.Perfect;

    public Accuracy ExposureOfOthers { get; init; } = Accuracy.Perfect;

    /// <summary>Each cell's chance of taking part.</summary>
    public Fourfold Selection { get; init; } = Everyone;

    public (double Exposed, double Unexposed) Loss { get; init; }

    public string Description => string.Join("; ", Parts());

    private IEnumerable<string> Parts()
    {
        var people = Second is { } second
            ? $"{First} exposed and {second} unexposed"
            : $"{First} {(First == 1 ? "person" : "people")}";
        yield return Sampling switch
        {
            Sampling.Cohort => $"a cohort of {people}",
            Sampling.RateCohort => $"a person-time cohort of {people}",
            Sampling.Survey => $"a survey of {people}",
            _ => $"{Words.Counted(First, "case")} and {Words.Counted(Second ?? 0, "control")} from the "
                + Controls switch
                {
                    Controls.Survivors => "survivors",
                    Controls.Base => "base",
                    _ => "person-time",
                },
        };
        if (Loss != default)
            yield return $"losing {Digits.Percent(Loss.Exposed)} of the exposed and "
                + $"{Digits.Percent(Loss.Unexposed)} of the rest";
        if (Diagnosis != Accuracy.Perfect)
            yield return $"disease found with {Diagnosis}";
        var (a, b, c, d) = Selection;
        if (Selection != Everyone)
        {
            yield return $"taking part: {Digits.Percent(a)} of exposed and {Digits.Percent(c)} of unexposed cases, "
                + $"{Digits.Percent(b)} of exposed and {Digits.Percent(d)} of unexposed others";
        }

        if (ExposureOfCases != ExposureOfOthers)
            yield return $"exposure recorded with {ExposureOfCases} in cases, {ExposureOfOthers} in others";
        else if (ExposureOfCases != Accuracy.Perfect)
            yield return $"exposure recorded with {ExposureOfCases}";
    }
}
