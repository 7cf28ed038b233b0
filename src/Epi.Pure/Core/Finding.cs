namespace Epi;

/// <summary>A table or result, with what is known of where its numbers came from.</summary>
public abstract record Finding : Printable
{
    private protected Finding() { }

    /// <summary>The exposure's label, if it has one.</summary>
    public Option<string> Exposure => Context.Exposure;

    /// <summary>The outcome's label, if it has one.</summary>
    public Option<string> Outcome => Context.Outcome;

    /// <summary>The period over which cases were counted, if one was given.</summary>
    public Option<TimeAmount> Period => Context.Period.ToOption();

    /// <summary>From a line list: how many rows were left out for a missing value.</summary>
    public Option<long> LeftOut => Context.LeftOut.ToOption();

    /// <summary>What to know before relying on it, about the result itself, its parts or the data. These are the ones that it prints.</summary>
    public IReadOnlyList<Warning> Warnings => [.. PartWarnings.Union(Concerns)];

    internal Context Context { get; init; } = Context.None;

    /// <summary>The warnings about the whole, which hold for a sentence or a picture of any one part too.</summary>
    internal IEnumerable<Warning> Concerns => Doubts.Union(Context.Provenance.Warnings);

    /// <summary>What is doubtful in its method. Unlike its provenance, that does not pass to what is made of the same data.</summary>
    private protected virtual IEnumerable<Warning> Doubts => [];

    private protected virtual IEnumerable<Warning> PartWarnings => [];

    /// <summary>Every finding ends alike: with each warning that its body has not shown, and the rows that were left out.</summary>
    internal sealed override IEnumerable<Block> Blocks()
    {
        Block[] body = [.. Body()];
        var unshown = Warnings.Select(warning => warning.Note).Except(body.OfType<Note>());
        return [.. body, .. unshown, .. Closing()];
    }

    private protected virtual IEnumerable<Block> Body() => [];

    private protected virtual IEnumerable<Block> Closing() => Context.Provenance.LeftOutNote;
}
