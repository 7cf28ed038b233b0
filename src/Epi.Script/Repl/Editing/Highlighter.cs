using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PrettyPrompt.Highlighting;

namespace Epi.Script.Repl.Editing;

/// <summary>Colors code by its tokens alone, in the terminal's own palette, which suits its background.</summary>
internal static class Highlighter
{
    public static List<FormatSpan> Spans(string text)
    {
        if (CommandText.IsCommand(text))
        {
            var command = text.TrimStart();
            var indent = text.Length - command.Length;
            return [new(0, indent + command.Split(' ', '\n')[0].Length, AnsiColor.Magenta)];
        }

        var spans = new List<FormatSpan>();
        foreach (var token in SyntaxFactory.ParseTokens(text, options: Syntax.Options))
        {
            AddTrivia(token.LeadingTrivia);
            if (ColorOf(token, text) is { } color)
                spans.Add(new(token.SpanStart, token.Span.Length, color));
            AddTrivia(token.TrailingTrivia);
        }

        return spans;

        void AddTrivia(SyntaxTriviaList list) =>
            spans.AddRange(
                list.Where(trivia => trivia.Kind() is not (SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia))
                    .Select(trivia => new FormatSpan(
                        trivia.SpanStart,
                        trivia.Span.Length,
                        trivia.IsDirective ? AnsiColor.Magenta : AnsiColor.BrightBlack
                    ))
            );
    }

    private static AnsiColor? ColorOf(SyntaxToken token, string text) =>
        token.Kind() switch
        {
            SyntaxKind.NumericLiteralToken => AnsiColor.Cyan,
            SyntaxKind.StringLiteralToken
            or SyntaxKind.CharacterLiteralToken
            or SyntaxKind.InterpolatedStringToken
            or SyntaxKind.SingleLineRawStringLiteralToken
            or SyntaxKind.MultiLineRawStringLiteralToken => AnsiColor.Green,
            SyntaxKind.IdentifierToken
                when token.Text is "var" or "await" or "async" or "record" or "from" or "select" or "where" => AnsiColor.Magenta,
            SyntaxKind.IdentifierToken when text.AsSpan(token.Span.End) is ['(', ..] => AnsiColor.BrightBlue,
            var kind when SyntaxFacts.IsReservedKeyword(kind) => AnsiColor.Magenta,
            _ => null,
        };
}
