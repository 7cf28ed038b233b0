namespace Epi;

/// <summary>Which values of a column fell on each side of a condition, with their counts.</summary>
/// <param name="Condition">What the condition is called.</param>
/// <param name="Yes">Such as "taken (12)".</param>
/// <param name="No">Such as "refused (6), forgot (3)".</param>
internal sealed record Receipt(string Condition, string Yes, string No)
{
    /// <summary>What the result calls the two sides, if not yes and no.</summary>
    public (string Yes, string No)? Sides { get; init; }

    /// <summary>Whether it is of a filter, or of a part of a condition, and so is the same under many results.</summary>
    public bool IsAside { get; init; }

    /// <summary>For a summary, which has no sides: how many missing values it passed over.</summary>
    public long PassedOver { get; init; }

    public Remark Note(Naming naming) =>
        new(
            PassedOver > 0 ? $"{Words.Counted(PassedOver, "missing value")} passed over in {naming.Labeled(Condition)}."
            : Sides is var (yes, no) ? $"{yes}: {Yes}. {no}: {No}."
            : $"For {naming.Labeled(Condition)}, yes: {Yes}. No: {No}."
        )
        {
            IsToldOnce = IsAside,
        };
}
