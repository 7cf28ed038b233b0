namespace Epi;

/// <summary>Why there is no answer, and what to do about it.</summary>
public sealed record Problem
{
    internal Problem(Code code, Phrase says, Phrase advice) => (Kind, Says, Advice) = (code, says, advice);

    /// <summary>A stable name for the kind of problem, such as <c>zero-cell</c>.</summary>
    public string Code => Kind.Name;

    /// <summary>What is wrong, with the offending value.</summary>
    public string Message => Says.ToString();

    /// <summary>What to do instead.</summary>
    public string Remedy => Advice.ToString();

    internal Code Kind { get; }

    internal Phrase Says { get; }

    internal Phrase Advice { get; }

    /// <summary>The method that the remedy names, when the same measure succeeds by it.</summary>
    internal Method? Instead { get; init; }

    /// <summary>The working up to the step that breaks, if the computation began.</summary>
    internal Expr[] Working { get; private init; } = [];

    internal Note Note => new(NoteKind.Problem, Says, Code, Advice);

    /// <summary>The note, after whatever leads up to it.</summary>
    internal Block[] Blocks => [.. Lead, Note];

    private Block[] Lead { get; init; } = [];

    /// <summary>Whether two problems have the same code and facts.</summary>
    public bool Equals(Problem? other) => other is not null && (Kind, Says, Advice) == (other.Kind, other.Says, other.Advice);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Says, Advice);

    internal Problem At(params Expr[] working) => this with { Working = working };

    /// <summary>The same problem with another remedy.</summary>
    internal Problem Advising(Phrase remedy) => new(Kind, Says, remedy);

    /// <summary>The same problem with some words before its message, and shown after these blocks.</summary>
    internal Problem After(Phrase words, params Block[] lead) => new(Kind, words.Then(Says), Advice) { Lead = lead };

    /// <inheritdoc/>
    public override string ToString() => TextLayout.Plain(Blocks);
}

/// <summary>Something to know about an answer before relying on it.</summary>
public sealed record Warning
{
    internal Warning(Code code, Phrase says, Phrase remedy = default) => (Kind, Says, Remedy) = (code, says, remedy);

    /// <summary>A stable name for the kind of warning, such as <c>sparse</c>.</summary>
    public string Code => Kind.Name;

    /// <summary>What to know, and what to use instead if anything.</summary>
    public string Message => Note.Text;

    internal Code Kind { get; }

    /// <summary>What was found. It holds no C#, and any <see cref="Place"/> is one of its facts.</summary>
    internal Phrase Says { get; }

    internal Phrase Remedy { get; }

    internal Note Note => new Warned(this);

    /// <summary>The same warning, as one of a whole that has it from these parts.</summary>
    internal Warning In(string parts) => new(Kind, $"In {parts}: {Says}", Remedy);

    /// <inheritdoc/>
    public override string ToString() => TextLayout.Plain([Note]);
}

/// <summary>A warning, where it stands among a result's blocks.</summary>
internal sealed record Warned(Warning Warning) : Note(NoteKind.Warning, Warning.Says, Warning.Code, Warning.Remedy);

/// <summary>A column of a source, or what is worked out from its columns. It starts a sentence: In oswego.csv, the column "age".</summary>
/// <param name="Source">What the rows are called.</param>
/// <param name="Name">The column's name, or else the variable's label.</param>
/// <param name="IsColumn">Which of the two that is.</param>
/// <param name="Code">How a remedy writes it. One column may be written in several ways, and is still one place.</param>
internal sealed record Place(string Source, string Name, bool IsColumn, string Code)
{
    public static implicit operator Phrase(Place place) => $"{place}";

    public bool Equals(Place? other) => (Source, Name, IsColumn) == (other?.Source, other?.Name, other?.IsColumn);

    public override int GetHashCode() => HashCode.Combine(Source, Name);

    public override string ToString() => $"In {Source}, {(IsColumn ? $"the column {Words.Quote(Name)}" : Name)}";
}

/// <summary>What <c>OrThrow()</c> throws when there is no value.</summary>
public sealed class ProblemException : Exception
{
    internal ProblemException(IReadOnlyList<Problem> problems)
        : base(string.Join(" ", problems.Select(problem => problem.Note.Text))) => Problems = problems;

    /// <summary>The problems that stood in the value's place.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
