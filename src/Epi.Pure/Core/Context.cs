namespace Epi;

/// <summary>What the numbers are about. It passes from a line list to a table, and from a table to all of its results.</summary>
internal sealed record Context(string? Exposure = null, string? Outcome = null, TimeAmount? Period = null)
{
    public static Context None { get; } = new();

    /// <summary>What the comparison is adjusted for, if anything.</summary>
    public string? Adjusted { get; init; }

    /// <summary>What a ratio compares, to follow "as high", where that is not simply the exposed and the unexposed.</summary>
    public string? Contrast { get; init; }

    /// <summary>The same for a difference, to follow "higher".</summary>
    public string? Than { get; init; }

    /// <summary>Whether the numbers come from cases and controls, sampled apart.</summary>
    public bool OfCaseControl { get; init; }

    /// <summary>Whether the cases are those present at one time, and not new ones.</summary>
    public bool OfPrevalence { get; init; }

    /// <summary>For a diagnostic test: its label, and that of what it tests for.</summary>
    public (string Test, string? Truth)? Tested { get; init; }

    /// <summary>The bias that the numbers are corrected for, if any.</summary>
    public string? CorrectedFor { get; init; }

    /// <summary>Where people can have the outcome more than once: "first events" or "all events".</summary>
    public string? Events { get; init; }

    /// <summary>Whether events of another kind than the outcome end survival too.</summary>
    public bool Competes { get; init; }

    /// <summary>Where the numbers are about one side of a comparison: "the exposed".</summary>
    public string? Arm { get; init; }

    /// <summary>Where they are about what would have been: "everyone had smoking".</summary>
    public string? If { get; init; }

    /// <summary>The data behind the numbers. Every result that is made from them repeats their warnings.</summary>
    public Provenance Provenance { get; init; } = Provenance.None;

    public long? LeftOut
    {
        get => Provenance.LeftOut;
        init => Provenance = Provenance with { LeftOut = value };
    }

    /// <summary>Whom the numbers are about, to follow "among", unless that is everyone.</summary>
    public string? Group => Who("those with ");

    /// <summary>The same, for a result about people who have no filter in common.</summary>
    public Context Unfiltered => this with { Arm = null, If = null, Provenance = Provenance with { Filters = new([]) } };

    /// <summary>" of ill by vanilla over 2 days", to follow a measure's name.</summary>
    public string Subject =>
        (Outcome is null ? "" : $" of {Outcome}")
        + (Events is null ? "" : $" ({Events})")
        + (Exposure is null ? "" : $" by {Exposure}")
        + (Group is null ? "" : $" among {Group}")
        + (Period is { } time ? $" over {time}" : "")
        + (Adjusted is null ? "" : $", adjusted for {Adjusted}")
        + (CorrectedFor is null ? "" : $", corrected for {CorrectedFor}");

    /// <summary>" between "vanilla" and "ill"", if both have names.</summary>
    public string Between => Exposure is null || Outcome is null ? "" : $" between \"{Exposure}\" and \"{Outcome}\"";

    /// <summary>The subject as it follows this measure. Survival is not "of" its outcome, but ends at it.</summary>
    public string SubjectOf(Measure measure)
    {
        if (measure != Measure.Survival)
            return Subject;
        var named = Outcome is null ? "" : $" (event: {Outcome}{(Competes ? ", or a competing one" : "")})";
        return (Competes ? " free of any event" : "") + named + (this with { Outcome = null }).Subject;
    }

    /// <summary>The <see cref="Group"/>, with these words before its filters.</summary>
    public string? Who(string lead)
    {
        var those = Provenance.Filters.Count == 0 ? null : lead + string.Join(" and ", Provenance.Filters);
        var people = Arm is null || those is null ? Arm ?? those : $"{Arm} of {those}";
        return If is null ? people : $"{people ?? "these people"} if {If}";
    }

    /// <summary>The context of those among these people who have one value of a variable.</summary>
    public Context Subgroup(string? variable, string value) =>
        this with
        {
            Provenance = Provenance with { Filters = new([.. Provenance.Filters, $"{variable} = {value}"]) },
        };

    public Context Warned(params IEnumerable<Warning?> warnings) => this with { Provenance = Provenance.Warned(warnings) };

    /// <summary>Only what is known of the rows, for a result that may be about something else.</summary>
    public Context OfRows => new() { Provenance = Unfiltered.Provenance };

    /// <summary>This, for a result that draws on other data too.</summary>
    public Context With(Context other) => other == None ? this : this with { Provenance = Provenance.With(other.Provenance) };
}
