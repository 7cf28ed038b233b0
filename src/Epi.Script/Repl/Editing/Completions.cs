using Epi.Script.Help;
using Epi.Script.Scripting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PrettyPrompt.Completion;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace Epi.Script.Repl.Editing;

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

    public static IReadOnlyList<CompletionItem> At(Session session, string text, int caret)
    {
        var start = WordAt(text, caret).Start;
        if (text.StartsWith('#') && start == 0)
            return [.. PromptText.Commands.Select(command => new Item(command.Name.Split(' ')[0], 0, () => command.Text))];
        if (text.StartsWith("#help ", StringComparison.Ordinal))
            return
            [
                .. HelpPages.Subjects.Select(word => new Item(word, 0, () =>
                    Reference.Named(word).FirstOrDefault()?.Doc.Summary ?? ""
                )),
            ];
        if (PromptCommands.IsCommand(text) || (start < text.Length && char.IsDigit(text[start])))
            return [];

        // With a stand-in for the word, even a trailing dot parses as it will once the word is there.
        var model = session.Probe(text[..start] + "x" + text[start..]);
        var token = model.SyntaxTree.GetRoot().FindToken(start);
        if (!token.IsKind(SyntaxKind.IdentifierToken) || token.SpanStart != start || token.Parent is not SimpleNameSyntax name)
            return [];
        if (token.GetPreviousToken() is { Text: "." } dot)
            return Names.LeftOf(dot.Parent) is { } left ? [.. Names.After(model, left).Select(Of)] : [];
        if (token.GetPreviousToken() is var before && before.Span.End == start && before.IsKind(SyntaxKind.NumericLiteralToken))
            return [];

        var parameters = name.Parent is ArgumentSyntax { NameColon: null, Parent.Parent: InvocationExpressionSyntax call }
            ? Names.Overloads(model, call).SelectMany(Signatures.Parameters).DistinctBy(parameter => parameter.Name)
            : [];
        return
        [
            .. parameters.Select(parameter => new Item($"{parameter.Name}:", 0, () => Signatures.Of(parameter))),
            .. Names.At(model, start).Select(Of),
            .. Keywords.Select(keyword => new Item(keyword, 2, () => "")),
        ];
    }

    // The summary comes first, since a narrow window may show no more.
    private static CompletionItem Of(ISymbol symbol) =>
        new Item(symbol.Name, Names.Rank(symbol), () =>
            XmlDocs.Of(symbol) is { } doc
                ? $"{doc.Summary}{(symbol is IMethodSymbol method ? "\n" + Signatures.Brief(method) : "")}"
                : Signatures.Of(symbol)
        );

    private sealed class Item(string word, int rank, Func<string> describe)
        : CompletionItem(word, getExtendedDescription: _ => Task.FromResult<FormattedString>(describe()))
    {
        private const int Ranks = 5;

        // Whatever starts with what was typed, ours first; then ours that hold it, so that "ratio" finds RiskRatio.
        public override int GetCompletionItemPriority(string text, int caret, TextSpan spanToBeReplaced)
        {
            var typed = text.AsSpan(spanToBeReplaced.Start, spanToBeReplaced.Length);
            var name = ReplacementText.AsSpan();
            return name.SequenceEqual(typed) ? 4 * Ranks
                : name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
                    ? (3 * Ranks) - (2 * rank) + (name.StartsWith(typed) ? 1 : 0)
                : rank < 2 && typed.Length > 2 && name.Contains(typed, StringComparison.OrdinalIgnoreCase) ? Ranks - rank
                : -1;
        }
    }
}
