namespace Epi;

/// <summary>A fact that each medium words in its own way.</summary>
internal interface IWorded
{
    string In(Medium medium);
}

/// <summary>
/// A sentence that is still its facts. Where one is wanted, <c>$"{place} has {count} rows"</c> keeps the place and the count as they
/// are, and they become text only when it is shown. Two are equal if their facts are.
/// </summary>
[InterpolatedStringHandler]
internal readonly record struct Phrase : IWorded
{
    // Plain text is kept as it is, since a table may have a million cells.
    private readonly string? text;
    private readonly List<object?>? pieces;

    public Phrase(int literalLength, int formattedCount) =>
        pieces = new(Math.Min(literalLength, formattedCount + 1) + formattedCount);

    private Phrase(string? text) => this.text = text;

    public bool IsEmpty => pieces is null && string.IsNullOrEmpty(text);

    public IEnumerable<object?> Facts =>
        pieces?.SelectMany(piece => piece is Phrase inner ? inner.Facts : [piece]) ?? [text ?? ""];

    public static implicit operator Phrase(string? text) => new(text);

    public void AppendLiteral(string literal) => pieces!.Add(literal);

    public void AppendFormatted(object? fact) => pieces!.Add(fact);

    /// <summary>This sentence, and then another if there is one.</summary>
    public Phrase Then(Phrase next) => next.IsEmpty ? this : (Phrase)$"{this} {next}";

    public string In(Medium medium) => pieces is null ? text ?? "" : string.Concat(pieces.Select(piece => Worded(piece, medium)));

    public bool Equals(Phrase other) => (pieces ?? other.pieces) is null ? text == other.text : Facts.SequenceEqual(other.Facts);

    public override int GetHashCode() => Facts.Aggregate(0, HashCode.Combine);

    public override string ToString() => In(Medium.Screen);

    private static string? Worded(object? fact, Medium medium) =>
        fact switch
        {
            IWorded worded => worded.In(medium),
            double number => Digits.Short(number),
            _ => Convert.ToString(fact, CultureInfo.InvariantCulture),
        };
}
