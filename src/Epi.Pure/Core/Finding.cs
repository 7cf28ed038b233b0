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

    /// <summary>What to know before relying on it, about the result itself or about the data that it was made from.</summary>
    public IReadOnlyList<Warning> Warnings =>
        Context.Cautions.Length == 0 ? OwnWarnings : [.. OwnWarnings.Union(Context.Cautions)];

    internal Context Context { get; init; } = Context.None;

    /// <summary>The warnings about this result alone. Those in <see cref="Context"/> pass on to whatever is made from it.</summary>
    internal IReadOnlyList<Warning> OwnWarnings { get; init; } = [];

    /// <summary>Every finding ends alike: with each warning that its body has not shown, and the rows that were left out.</summary>
    internal sealed override IEnumerable<Block> Blocks()
    {
        Block[] body = [.. Body()];
        var unshown = Warnings.Select(warning => warning.Note).Except(body.OfType<Note>());
        return [.. body, .. unshown, .. Context.LeftOutNote];
    }

    private protected virtual IEnumerable<Block> Body() => [];
}
