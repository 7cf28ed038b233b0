namespace Epi;

/// <summary>
/// The labels of the columns that a result was made from. It works on what variables are called, such as "age ≥ 18 and sex = F", and
/// never on a sentence. Either way round, what is already as wanted stays so.
/// </summary>
internal sealed class Naming
{
    private readonly (string Name, string Label)[] given;
    private readonly (string Name, string Label)[] pairs;

    private Naming((string Name, string Label)[] given)
    {
        // A label must tell its column from the others, or it could not be turned back.
        string Apart((string Name, string Label) own) =>
            given.Any(other => other.Name != own.Name && (other.Label == own.Label || other.Name == own.Label))
                ? $"{own.Label} ({own.Name})"
                : own.Label;
        (this.given, pairs) = (
            given,
            given is [] ? given : Array.ConvertAll(given, own => own.Label == own.Name ? own : (own.Name, Apart(own)))
        );
    }

    public static Naming None { get; } = new([]);

    public static Naming Of(IEnumerable<(string Name, string Label)> pairs) =>
        pairs.Where(pair => pair.Name != "").DistinctBy(pair => pair.Name).ToArray() is var all
        && all.Any(pair => pair.Name != pair.Label)
            ? new(all)
            : None;

    public Naming And(Naming more) => more == None || more == this ? this : Of([.. given, .. more.given]);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
    public string? Labeled(string? text) => Swapped(text, pair => pair.Label);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
    public string? Named(string? text) => Swapped(text, pair => pair.Name);

    /// <summary>In a few words of prose, the names that are in quotes.</summary>
    public string? LabeledInQuotes(string? words) =>
        pairs is [] || words is null
            ? words
            : string.Join('"', words.Split('"').Select((part, i) => i % 2 == 1 ? Labeled(part) : part));

    private static bool IsInWord(string text, int at) =>
        at >= 0 && at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '_' or '.');

    private string? Swapped(string? text, Func<(string Name, string Label), string> wanted)
    {
        if (pairs is [] || text is null)
            return text;
        var spellings = pairs
            .SelectMany(pair => new[] { (Text: pair.Name, Pair: pair), (Text: pair.Label, Pair: pair) })
            .OrderByDescending(each => each.Text.Length)
            .ToArray();
        var swapped = new StringBuilder();
        for (var at = 0; at < text.Length; )
        {
            // What follows these is a value or a word of Epi's, though a column may have the same name.
            var mayStart = !IsInWord(text, at - 1) && !((string[])["= ", ": ", "competing "]).Any(text[..at].EndsWith);
            var found = Array.Find(spellings, each =>
                mayStart
                && text.AsSpan(at).StartsWith(each.Text, StringComparison.Ordinal)
                && !IsInWord(text, at + each.Text.Length)
            );
            swapped.Append(found.Text is null ? text[at..(at + 1)] : wanted(found.Pair));
            at += found.Text?.Length ?? 1;
        }

        return swapped.ToString();
    }
}
