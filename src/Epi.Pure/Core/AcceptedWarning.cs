namespace Epi;

/// <summary>A kind of warning that the user has looked into, and answered with <c>Accept</c>.</summary>
public sealed record AcceptedWarning
{
    internal AcceptedWarning(Code kind, string reason, IEnumerable<string> columns) =>
        (Kind, Reason, Columns) = (kind, reason, new Items<string>(columns));

    /// <summary>The warning's code.</summary>
    public string Code => Kind.Name;

    /// <summary>Why all is well, in the user's words.</summary>
    public string Reason { get; }

    /// <summary>The columns that it covers. With none, it covers all.</summary>
    public IReadOnlyList<string> Columns { get; internal init; }

    internal Code Kind { get; }

    internal Remark Note => new($"Accepted ({Code}): {Reason}");

    /// <inheritdoc/>
    public override string ToString() => TextLayout.Plain([Note]);
}
