namespace Epi;

/// <summary>Anything that Epi prints as text and tables. <c>ToString()</c> gives what the prompt shows.</summary>
public abstract record Printable
{
    private protected Printable() { }

    internal string? OwnTitle { get; private init; }

    /// <summary>Its estimates, each with its keys.</summary>
    internal virtual IEnumerable<EstimateRow> Keyed => [];

    /// <summary>The result as aligned plain text, within 80 columns, the same in every culture.</summary>
    public sealed override string ToString() => TextLayout.Plain(Described());

    /// <summary>The one description of this result, from which every medium draws it.</summary>
    internal abstract IEnumerable<Block> Blocks();

    /// <summary>Its blocks where it stands alone, under the user's title if it was given one.</summary>
    internal Block[] Described()
    {
        Block[] blocks = [.. Blocks()];
        return (OwnTitle, blocks) switch
        {
            (null, _) => blocks,
            (_, [Heading { HoldsFacts: true } own, .. var rest]) => [new Heading(OwnTitle), .. rest, new Remark($"{own.Text}.")],
            (_, [Heading, .. var rest]) => [new Heading(OwnTitle), .. rest],
            _ => [new Heading(OwnTitle), .. blocks],
        };
    }

    internal virtual Printable WithTitle(string title) => this with { OwnTitle = title };
}
