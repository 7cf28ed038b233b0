using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Help;

/// <summary>A word that can be typed next. A lower rank is likelier, and the summary is made only when it is wanted.</summary>
internal sealed record Completion(string Word, int Rank, Func<string> Summary)
{
    private const int Ranks = 5;

    /// <summary>
    /// How well it fits what was typed, or -1 if not at all. Whatever starts with that is best, ours first; then ours that hold
    /// it, so that "ratio" finds RiskRatio.
    /// </summary>
    public int Priority(string typed)
    {
        if (Word == typed)
            return 4 * Ranks;
        if (Word.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            return (3 * Ranks) - (2 * Rank) + (Word.StartsWith(typed, StringComparison.Ordinal) ? 1 : 0);
        return Rank < 2 && typed.Length > 2 && Word.Contains(typed, StringComparison.OrdinalIgnoreCase) ? Ranks - Rank : -1;
    }
}

/// <summary>What can be typed next, with each item's summary.</summary>
internal static class Completions
{
    private static readonly string[] Keywords =
    [
        "var",
        "new",
        "true",
        "false",
        "null",
        "foreach",
        "for",
        "while",
        "if",
        "else",
        "in",
        "return",
        "double",
        "int",
        "string",
        "using",
        "await",
    ];

    public static TextSpan WordAt(string text, int caret)
    {
        var inCommand = text.StartsWith('#');
        bool IsPart(char letter) => char.IsLetterOrDigit(letter) || letter == '_' || (inCommand && letter is '#' or '-');
        var (start, end) = (caret, caret);
        while (start > 0 && IsPart(text[start - 1]))
            start--;
        while (end < text.Length && IsPart(text[end]))
            end++;
        return TextSpan.FromBounds(start, end);
    }

    /// <summary>The words for this place in the text. The probe tells what code would mean as the next submission.</summary>
    public static IReadOnlyList<Completion> At(Func<string, SemanticModel> probe, string text, int caret)
    {
        var start = WordAt(text, caret).Start;
        if (text.StartsWith('#') && start == 0)
            return [.. PromptText.Commands.Select(command => new Completion(command.Name.Split(' ')[0], 0, () => command.Text))];
        if (text.StartsWith("#help ", StringComparison.Ordinal))
            return
            [
                .. HelpPages.Subjects.Select(word => new Completion(word, 0, () =>
                    Reference.Named(word).FirstOrDefault()?.Doc.Summary ?? ""
                )),
            ];
        if (CommandText.IsCommand(text) || (start < text.Length && char.IsDigit(text[start])))
            return [];

        // With a stand-in for the word, even a trailing dot parses as it will once the word is there.
        var model = probe(text[..start] + "x" + text[start..]);
        var token = model.SyntaxTree.GetRoot().FindToken(start);
        if (!token.IsKind(SyntaxKind.IdentifierToken) || token.SpanStart != start || token.Parent is not SimpleNameSyntax name)
            return [];
        var before = token.GetPreviousToken();
        if (before.Text == ".")
            return Names.LeftOf(before.Parent) is { } left ? [.. Names.After(model, left).Select(Of)] : [];
        if (before.Span.End == start && before.IsKind(SyntaxKind.NumericLiteralToken))
            return [];

        var parameters = name.Parent is ArgumentSyntax { NameColon: null, Parent.Parent: InvocationExpressionSyntax call }
            ? Names.Overloads(model, call).SelectMany(Signatures.Parameters).DistinctBy(parameter => parameter.Name)
            : [];
        return
        [
            .. parameters.Select(parameter => new Completion($"{parameter.Name}:", 0, () => Signatures.Of(parameter))),
            .. Names.At(model, start).Select(Of),
            .. Keywords.Select(keyword => new Completion(keyword, 2, () => "")),
        ];
    }

    // The summary comes first, since a narrow window may show no more.
    private static Completion Of(ISymbol symbol) =>
        new Completion(symbol.Name, Names.Rank(symbol), () =>
            XmlDocs.Of(symbol) is { } doc
                ? $"{doc.Summary}{(symbol is IMethodSymbol method ? "\n" + Signatures.Brief(method) : "")}"
                : Signatures.Of(symbol)
        );
}
