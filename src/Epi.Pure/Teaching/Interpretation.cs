namespace Epi;

/// <summary>What a result says, and does not say, in a few plain sentences.</summary>
public sealed record Interpretation : Printable
{
    internal Interpretation(IEnumerable<string?> sentences, IReadOnlyList<Warning> warnings, Context context) =>
        (Sentences, Warnings, Context) = ([.. sentences.OfType<string>()], warnings, context);

    /// <summary>Two to four sentences: the finding, its interval, and what to beware of.</summary>
    public IReadOnlyList<string> Sentences { get; }

    /// <summary>The sentences as one paragraph.</summary>
    public string Text => string.Join(' ', Sentences);

    /// <summary>The result's own warnings, which hold for the sentences too.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    private Context Context { get; }

    internal override IEnumerable<Block> Blocks() =>
        [new Paragraph(Text), .. Warnings.Select(warning => warning.Note), .. Context.LeftOut > 0 ? Context.LeftOutNote : []];
}
