using System.Text.RegularExpressions;

namespace Epi.Web.Calculating;

/// <summary>Problems and warnings for someone who fills in a form, and so sees neither arguments nor C#.</summary>
/// <param name="labels">What the form calls each argument.</param>
internal sealed partial class FormWording(Dictionary<string, string> labels)
{
    /// <summary>The methods and tests that the remedies name, which the form offers in their stead.</summary>
    public static IEnumerable<string> MethodsNamed(IEnumerable<Block> blocks) =>
        blocks
            .OfType<Note>()
            .SelectMany(note => NamedMethod().Matches(note.Remedy.ToString()))
            .Select(match => match.Groups[1].Value)
            .Distinct();

    public Block[] Of(Block[] blocks) => Array.ConvertAll(blocks, block => block is Note note ? Reworded(note) : block);

    // A remedy that is in plain words stays.
    private Note Reworded(Note note) =>
        note with
        {
            Says = Labeled(note.Says),
            Remedy = SpeaksOfCode().IsMatch(note.Remedy.ToString()) ? default : note.Remedy,
        };

    // An argument's name is a fact of its own, whereas the user's words are quoted.
    private Phrase Labeled(Phrase says)
    {
        var labeled = new Phrase(0, 0);
        foreach (var fact in says.Facts)
            labeled.AppendFormatted(fact is string name && labels.TryGetValue(name, out var label) ? $"“{label}”" : fact);
        return labeled;
    }

    [GeneratedRegex(@"\b(?:Method|Test)\.(\w+)")]
    private static partial Regex NamedMethod();

    // A call, a member of a type, or the word for what a function is given.
    [GeneratedRegex(@"\w\(|\b[A-Z]\w+\.[A-Z]|\bargument")]
    private static partial Regex SpeaksOfCode();
}
