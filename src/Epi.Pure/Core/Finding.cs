namespace Epi;

/// <summary>A table or result, with what is known of where its numbers came from.</summary>
public abstract record Finding : Printable
{
    private protected Finding() { }

    /// <summary>The exposure's label, if it has one.</summary>
    public Option<string> Exposure => Context.ExposureName;

    /// <summary>The outcome's label, if it has one.</summary>
    public Option<string> Outcome => Context.OutcomeName;

    /// <summary>The period over which cases were counted, if one was given.</summary>
    public Option<TimeAmount> Period => Context.Period.ToOption();

    /// <summary>From a line list: how many rows were left out for a missing value.</summary>
    public Option<long> LeftOut => Context.LeftOut.ToOption();

    /// <summary>What to know before relying on it, about the result itself, its parts or the data. These are the ones that it prints.</summary>
    public IReadOnlyList<Warning> Warnings => [.. PartWarnings.Where(IsOpen).Union(Concerns)];

    /// <summary>The warnings that its line list was told to <c>Accept</c>, with the reasons.</summary>
    public IReadOnlyList<AcceptedWarning> Accepted => Context.Provenance.Accepted;

    internal Context Context { get; init; } = Context.None;

    /// <summary>The warnings about the whole, which hold for a sentence or a picture of any one part too.</summary>
    internal IEnumerable<Warning> Concerns => Doubts.Where(IsOpen).Union(Context.Provenance.Warnings);

    /// <summary>What is doubtful in its method. Unlike its provenance, that does not pass to what is made of the same data.</summary>
    private protected virtual IEnumerable<Warning> Doubts => [];

    private protected virtual IEnumerable<Warning> PartWarnings => [];

    /// <summary>
    /// Every finding ends alike: with how its values were read, each warning that its body has not shown, those that were accepted,
    /// and the rows that were left out.
    /// </summary>
    internal sealed override IEnumerable<Block> Blocks()
    {
        const int MostReceipts = 3;
        var from = Context.Provenance;
        Block[] body = [.. Body().Where(block => block is not Warned note || IsOpen(note.Warning))];
        var receipts = from.Receipts.Where(receipt => !receipt.IsAside).Union(from.Receipts).Take(MostReceipts);
        var unshown = Warnings.Select(warning => warning.Note).Except(body.OfType<Note>());
        var answered = from.Accepted.Where(each =>
            PartWarnings.Concat(Doubts).Concat(from.Raised).Any(warning => warning.Kind == each.Kind && !IsOpen(warning))
        );
        return
        [
            .. body,
            .. receipts.Select(receipt => receipt.Note(from.Naming)),
            .. unshown,
            .. answered.Select(each => each.Note),
            .. Closing(),
        ];
    }

    private protected virtual IEnumerable<Block> Body() => [];

    private protected virtual IEnumerable<Block> Closing() => Context.Provenance.LeftOutNote;

    private bool IsOpen(Warning warning) => !Context.Provenance.Accepts(warning);
}
