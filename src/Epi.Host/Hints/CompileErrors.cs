using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>The compiler's errors, each with advice where Epi can tell what was meant.</summary>
internal static partial class CompileErrors
{
    private const int MostErrors = 10;

    public static string Text(Diagnostic[] errors, Compilation compilation)
    {
        var (tree, first) = (compilation.SyntaxTrees.Last(), errors.MinBy(error => error.Location.SourceSpan.Start)!);
        if (first.Location.SourceTree == tree && Mends.Of(Draft.Around(first, compilation)) is { } mended)
        {
            var code = string.Concat(mended.Lines.ReplaceLineEndings("\n").Split('\n').Select(line => $"\n  {line}"));
            var lead = mended.Compiles ? "Write:" : "This is nearer, but something else is wrong too:";
            return $"{string.Join(' ', mended.Sentences)} {lead}{code}\n{Line(first)}";
        }

        return IsSentence(tree) ? HelpCommand.ForSentence(tree.ToString()) : Each(errors, compilation);
    }

    // Two words alone, such as "no idea", parse as a variable of an unknown type.
    private static bool IsSentence(SyntaxTree tree)
    {
        var (text, start) = (tree.ToString().Trim(), tree.GetRoot().GetFirstToken());
        var declares = start.Text is "var" or "using" || start.Parent is PredefinedTypeSyntax;
        return !declares && char.IsLetter(text.FirstOrDefault()) && (Syntax.IsProse(text) || TwoWords().IsMatch(text));
    }

    private static string Each(Diagnostic[] errors, Compilation compilation)
    {
        var (given, lines) = (new HashSet<string>(), new List<string>());
        foreach (var error in errors.Take(MostErrors))
        {
            var advice =
                error.Location.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)
                    ? Advice.For(error, compilation.GetSemanticModel(tree))
                    : null;
            var under = advice is not null && given.Add(advice) ? ErrorText.Advice(advice) : "";
            lines.Add(Line(error) + under);
        }

        if (errors.Length > MostErrors)
            lines.Add($"… and {Words.Counted(errors.Length - MostErrors, "more error")}");
        return string.Join('\n', lines);
    }

    private static string Line(Diagnostic error) => $"{Syntax.Place(error.Location)}: error {error.Id}: {Message(error)}";

    // The talk of extension methods and assembly references only misleads. Where the wrapper is the trouble, it stays.
    private static string Message(Diagnostic error)
    {
        var message = Aside().Replace(error.GetMessage(CultureInfo.InvariantCulture), "");
        return (error.Id is "CS1061" or "CS1929" or "CS7036" ? Wrapper() : Given())
            .Replace(message, "$1")
            .Replace("LanguageExt.", "", StringComparison.Ordinal)
            .Replace("Epi.Given", "Given", StringComparison.Ordinal)
            .Replace(nameof(GivenNumber), "double", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^\p{L}+ +\p{L}+;?$")]
    private static partial Regex TwoWords();

    [GeneratedRegex(@" and (no accessible extension|the best extension).*| \(are you missing a using directive.*")]
    private static partial Regex Aside();

    [GeneratedRegex(@"(?:Given<|Validation<Problem, )([\w.]+)>")]
    private static partial Regex Wrapper();

    [GeneratedRegex(@"(?:Epi\.)?Given<([\w.]+)>")]
    private static partial Regex Given();
}
