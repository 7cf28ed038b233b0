namespace Epi;

/// <summary>Why there is no answer, and what to do about it.</summary>
public sealed record Problem
{
    internal Problem(string code, string message, string remedy) => (Code, Message, Remedy) = (code, message, remedy);

    /// <summary>A stable name for the kind of problem, such as <c>zero-cell</c>.</summary>
    public string Code { get; }

    /// <summary>What is wrong, with the offending value.</summary>
    public string Message { get; }

    /// <summary>What to do instead.</summary>
    public string Remedy { get; }

    /// <summary>The method that the remedy names, when the same measure succeeds by it.</summary>
    internal Method? Instead { get; init; }

    /// <summary>The working up to the step that breaks, if the computation began.</summary>
    internal Expr[] Working { get; private init; } = [];

    /// <summary>The message and then the remedy.</summary>
    internal string Text => $"{Message} {Remedy}";

    internal Note Note => new(NoteKind.Problem, Text, Code);

    /// <summary>The note, after whatever leads up to it.</summary>
    internal Block[] Blocks => [.. Lead, Note];

    private Block[] Lead { get; init; } = [];

    /// <summary>Whether two problems say the same.</summary>
    public bool Equals(Problem? other) =>
        other is not null && (Code, Message, Remedy) == (other.Code, other.Message, other.Remedy);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message, Remedy);

    internal Problem At(params Expr[] working) => this with { Working = working };

    /// <summary>The same problem with another remedy.</summary>
    internal Problem Advising(string remedy) => new(Code, Message, remedy);

    /// <summary>The same problem, shown after these blocks and with a sentence before its message.</summary>
    internal Problem After(Block[] lead, string sentence) => new(Code, $"{sentence} {Message}", Remedy) { Lead = lead };

    /// <inheritdoc/>
    public override string ToString() => TextLayout.Plain(Blocks);
}

/// <summary>Something to know about an answer before relying on it.</summary>
public sealed record Warning
{
    internal Warning(string code, string message) => (Code, Message) = (code, message);

    /// <summary>A stable name for the kind of warning, such as <c>sparse</c>.</summary>
    public string Code { get; }

    /// <summary>What to know, and what to use instead if anything.</summary>
    public string Message { get; }

    internal Note Note => new(NoteKind.Warning, Message, Code);

    /// <inheritdoc/>
    public override string ToString() => TextLayout.Plain([Note]);
}

/// <summary>What <c>OrThrow()</c> throws when there is no value.</summary>
public sealed class ProblemException : Exception
{
    internal ProblemException(IReadOnlyList<Problem> problems)
        : base(string.Join(" ", problems.Select(problem => problem.Text))) => Problems = problems;

    /// <summary>The problems that stood in the value's place.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
