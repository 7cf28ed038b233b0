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

    /// <summary>The warnings that the user has not accepted.</summary>
    public Items<Warning> Warnings => Accepted.Count == 0 ? Raised : new(Raised.Where(warning => !Accepts(warning)));

    public Items<Warning> Raised { get; private init; } = new([]);

    public Items<AcceptedWarning> Accepted { get; init; } = new([]);

    public Receipt[] Receipts { get; init; } = [];

    public Naming Naming { get; init; } = Naming.None;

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
            Raised = new(Raised.Where(warning => warning.Kind != Code.SplitRows || !Settled.Contains(Code.SplitRows))),
            Settled = [],
            Answers = [],
        };

    public Provenance Warned(params IEnumerable<Warning?> warnings) =>
        warnings.OfType<Warning>().ToArray() is [_, ..] more ? this with { Raised = new(Raised.Union(more)) } : this;

    /// <summary>Whether all of a warning's columns are accepted for its code, or the code is as a whole.</summary>
    public bool Accepts(Warning warning)
    {
        var same = Accepted.Where(each => each.Kind == warning.Kind).ToArray();
        var covered = same.SelectMany(each => each.Columns).Select(Plainly).ToArray();
        return same.Any(each => each.Columns.Count == 0)
            || (same is not [] && warning.Columns is [_, ..] own && own.Select(Plainly).All(covered.Contains));
    }

    /// <summary>This, with what reading more of the same rows gave.</summary>
    public Provenance And(Provenance more) =>
        ReferenceEquals(more, None)
            ? this
            : Warned(more.Raised) with
            {
                Settled = [.. Settled, .. more.Settled],
                Answers = [.. Answers, .. more.Answers],
                Accepted = new(Accepted.Union(more.Accepted)),
                Receipts = [.. Receipts.UnionBy(more.Receipts, receipt => receipt.Condition)],
                Naming = Naming.And(more.Naming),
            };

    /// <summary>This, for numbers that draw on other rows too.</summary>
    public Provenance With(Provenance other)
    {
        if (other.LeftOut is null)
            return And(other.Concluded);
        var shared = LeftOut > 0 && other.LeftOut > 0 ? LeftOutRows?.SharedWith(other.LeftOutRows) ?? 0 : 0;
        return And(other.Concluded) with
        {
            LeftOut = (LeftOut ?? 0) + other.LeftOut - shared,
            LeftOutRows = LeftOutRows?.And(other.LeftOutRows) ?? other.LeftOutRows,
        };
    }

    /// <summary>Equal numbers are equal results, whichever file they came from.</summary>
    public bool Equals(Provenance? other) =>
        other is not null
        && (Filters, LeftOut, Raised, Accepted).Equals((other.Filters, other.LeftOut, other.Raised, other.Accepted));

    public override int GetHashCode() => HashCode.Combine(Filters, LeftOut, Raised);

    // A column's name as any of the spellings that find it.
    private static string Plainly(string name) =>
        string.Concat(name.Normalize(NormalizationForm.FormD).Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
