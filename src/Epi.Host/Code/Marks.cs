using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Code;

/// <summary>
/// Edits to the user's code that can be taken out again, and that move none of it: after each, a <c>#line</c> directive
/// and spaces restore the line and column. Text is edited because a submission cannot be made from a syntax tree.
/// </summary>
internal static partial class Marks
{
    // In a private-use character, which no one's own comment starts with.
    private const string Opening = "/*\uE000";

    /// <summary>Applies the edits. Of those at one place, the earlier comes first.</summary>
    public static string Apply(SyntaxTree tree, IEnumerable<TextChange> edits)
    {
        var (text, result, done) = (tree.GetText(), new StringBuilder(), 0);
        foreach (var edit in edits.OrderBy(edit => edit.Span.Start))
        {
            var after = tree.GetMappedLineSpan(edit.Span).EndLinePosition;
            result
                .Append(text.ToString(TextSpan.FromBounds(done, edit.Span.Start)))
                .Append(
                    CultureInfo.InvariantCulture,
                    $"{Opening}{after.Character} {text.ToString(edit.Span)}*/{edit.NewText}\n#line {after.Line + 1}\n"
                )
                .Append(' ', after.Character);
            done = edit.Span.End;
        }

        return result.Append(text.ToString(TextSpan.FromBounds(done, text.Length))).ToString();
    }

    /// <summary>The code as the user wrote it.</summary>
    public static string Remove(string code) =>
        Edit()
            .Replace(code, edit =>
                edit.Groups["original"].Value
                + edit.Groups["spaces"].Value[int.Parse(edit.Groups["column"].Value, CultureInfo.InvariantCulture)..]
            );

    /// <summary>Whether this statement is the whole of an edit.</summary>
    public static bool IsInserted(SyntaxNode statement) =>
        statement
            .GetLeadingTrivia()
            .Concat(statement.GetFirstToken().GetPreviousToken().TrailingTrivia)
            .Any(trivia => trivia.ToString().StartsWith(Opening, StringComparison.Ordinal))
        && statement.ToString().StartsWith(Guards.Prefix, StringComparison.Ordinal);

    [GeneratedRegex(@"/\*\uE000(?<column>\d+) (?<original>.*?)\*/.*\n#line \d+\n(?<spaces> *)")]
    private static partial Regex Edit();
}
