using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Code;

/// <summary>
/// Edits to the user's code that can be taken out again, and that move none of it: after each, a <c>#line</c> directive
/// and spaces restore the line and column. Text is edited because a submission cannot be made from a syntax tree.
/// </summary>
internal static partial class Marks
{
    // In private-use characters, which no one's own comment starts with.
    private const string Opening = "/*\uE000";
    private const string Closing = "/*\uE001*/";

    /// <summary>Applies the edits. Of those at one place, the earlier comes first.</summary>
    public static string Apply(SyntaxTree tree, IEnumerable<TextChange> edits)
    {
        var (text, result, done) = (tree.GetText(), new StringBuilder(), 0);
        TextSpan[] strings = [.. tree.GetRoot().DescendantNodes().OfType<InterpolationSyntax>().Select(hole => hole.Span)];
        foreach (var edit in edits.OrderBy(edit => edit.Span.Start))
        {
            var after = tree.GetMappedLineSpan(edit.Span).EndLinePosition;

            // The space keeps a / before it from starting a comment.
            result.Append(text.ToString(TextSpan.FromBounds(done, edit.Span.Start)));
            result.Append(
                CultureInfo.InvariantCulture,
                $" {Opening}{after.Character} {text.ToString(edit.Span)}*/{edit.NewText}{Closing}"
            );

            // No directive may stand inside a string, so there the rest of the line moves to the right.
            if (!strings.Any(hole => hole.Contains(edit.Span.Start)))
                result.Append(CultureInfo.InvariantCulture, $"\n#line {after.Line + 1}\n").Append(' ', after.Character);
            done = edit.Span.End;
        }

        return result.Append(text.ToString(TextSpan.FromBounds(done, text.Length))).ToString();
    }

    /// <summary>The code as the user wrote it.</summary>
    public static string Remove(string code) =>
        Edit()
            .Replace(code, edit =>
            {
                var (spaces, added) = (
                    edit.Groups["spaces"],
                    int.Parse(edit.Groups["column"].Value, CultureInfo.InvariantCulture)
                );
                return edit.Groups["original"].Value + (spaces.Success ? spaces.Value[added..] : "");
            });

    /// <summary>Whether this statement is the whole of an edit.</summary>
    public static bool IsInserted(SyntaxNode statement) =>
        statement
            .GetLeadingTrivia()
            .Concat(statement.GetFirstToken().GetPreviousToken().TrailingTrivia)
            .Any(trivia => trivia.ToString().StartsWith(Opening, StringComparison.Ordinal))
        && statement.ToString().StartsWith(Guards.Prefix, StringComparison.Ordinal);

    [GeneratedRegex(@" /\*\uE000(?<column>\d+) (?<original>.*?)\*/.*?/\*\uE001\*/(\n#line \d+\n(?<spaces>( (?!/\*\uE000))*))?")]
    private static partial Regex Edit();
}
