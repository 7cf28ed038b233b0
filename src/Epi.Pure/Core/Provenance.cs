namespace Epi;

/// <summary>
/// Where some numbers came from, and what is in doubt about them. A source, a column, a list's rows, a design and a result each
/// have one, and whatever is made from them has theirs joined.
/// </summary>
internal sealed record Provenance
{
    public static Provenance None { get; } = new();

    public string? Source { get; init; }

    /// <summary>What the rows have in common, such as "age ≥ 18".</summary>
    public Items<string> Filters { get; init; } = new([]);

    /// <summary>How many rows were left out for a missing value. It is null for numbers that were typed in.</summary>
    public long? LeftOut { get; init; }

    /// <summary>Which they were, so that a result of two parts of one list counts each once.</summary>
    public RowSet? LeftOutRows { get; init; }

    public Items<Warning> Warnings { get; private init; } = new([]);

    /// <summary>The doubts about rows that the use of some column lays to rest, whichever was met first.</summary>
    public Code[] Settled { get; init; } = [];

    /// <summary>For each labeled column that was read as a question, the label that was taken for yes.</summary>
    public (string Variable, string Yes)[] Answers { get; init; } = [];

    public Block[] LeftOutNote =>
        LeftOut switch
        {
            null => [],
            0 => [new Remark("No row was left out for a missing value.", IsRoutine: true)],
            _ => [new Remark(LeftOutText)],
        };

    public string? LeftOutText => LeftOut > 0 ? $"{Words.Counted(LeftOut.Value, "row")} left out for a missing value." : null;

    /// <summary>As a result or a later step takes it over. Only split rows are warned of before it is known how they are used.</summary>
    public Provenance Concluded =>
        this with
        {
            Warnings = new(Warnings.Where(warning => warning.Kind != Code.SplitRows || !Settled.Contains(Code.SplitRows))),
            Settled = [],
            Answers = [],
        };

    public Provenance Warned(params IEnumerable<Warning?> warnings) =>
        warnings.OfType<Warning>().ToArray() is [_, ..] more ? this with { Warnings = new(Warnings.Union(more)) } : this;

    /// <summary>This, with what reading more of the same rows gave.</summary>
    public Provenance And(Provenance more) =>
        more is { Settled: [], Answers: [] }
            ? Warned(more.Warnings)
            : Warned(more.Warnings) with
            {
                Settled = [.. Settled, .. more.Settled],
                Answers = [.. Answers, .. more.Answers],
            };

    /// <summary>This, for numbers that draw on other rows too.</summary>
    public Provenance With(Provenance other)
    {
        if (other.LeftOut is null)
            return Warned(other.Warnings);
        var shared = LeftOut > 0 && other.LeftOut > 0 ? LeftOutRows?.SharedWith(other.LeftOutRows) ?? 0 : 0;
        return Warned(other.Warnings) with
        {
            LeftOut = (LeftOut ?? 0) + other.LeftOut - shared,
            LeftOutRows = LeftOutRows?.And(other.LeftOutRows) ?? other.LeftOutRows,
        };
    }

    /// <summary>Equal numbers are equal results, whichever file they came from.</summary>
    public bool Equals(Provenance? other) =>
        other is not null && (Filters, LeftOut, Warnings).Equals((other.Filters, other.LeftOut, other.Warnings));

    public override int GetHashCode() => HashCode.Combine(Filters, LeftOut, Warnings);
}
