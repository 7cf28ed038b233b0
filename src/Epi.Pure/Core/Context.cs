namespace Epi;

/// <summary>What the numbers are about. It passes from a line list to a table, and from a table to all of its results.</summary>
internal sealed record Context(
    string? Exposure = null,
    string? Outcome = null,
    TimeAmount? Period = null,
    long? LeftOut = null,
    string? Group = null
)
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

    /// <summary>Which rows were left out, so that a result of two parts of one list counts each once.</summary>
    public RowSet? LeftOutRows { get; init; }

    /// <summary>Warnings about the data themselves, which every result made from them repeats.</summary>
    public Warning[] Cautions { get; init; } = [];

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

    /// <summary>The <see cref="Group"/> of those among these people who have one value of a variable.</summary>
    public string Subgroup(string? variable, string value) =>
        $"{(Group is null ? "those with" : $"{Group} and")} {variable} = {value}";

    public Context Warned(params IEnumerable<Warning> warnings) => this with { Cautions = [.. Cautions.Union(warnings)] };

    /// <summary>Only what is known of the rows, for a result that may be about something else.</summary>
    public Context OfRows => new(LeftOut: LeftOut) { LeftOutRows = LeftOutRows, Cautions = Cautions };

    /// <summary>This, for a result that draws on other data too.</summary>
    public Context With(Context other)
    {
        if (other is { LeftOut: null, Cautions: [] })
            return this;
        var shared = LeftOut > 0 && other.LeftOut > 0 ? LeftOutRows?.SharedWith(other.LeftOutRows) ?? 0 : 0;
        return Warned(other.Cautions) with
        {
            LeftOut = LeftOut is null ? other.LeftOut : LeftOut + (other.LeftOut ?? 0) - shared,
            LeftOutRows = LeftOutRows?.And(other.LeftOutRows) ?? other.LeftOutRows,
        };
    }

    public IEnumerable<Block> LeftOutNote =>
        LeftOut switch
        {
            null => [],
            0 => [new Note(NoteKind.Remark, "No row was left out for a missing value.") { OnPaper = "" }],
            { } rows => [new Note(NoteKind.Remark, $"{Words.Counted(rows, "row")} left out for a missing value.")],
        };
}
