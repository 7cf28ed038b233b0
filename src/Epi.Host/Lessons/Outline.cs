using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Lessons;

/// <summary>One statement of a lesson.</summary>
/// <param name="Alone">It, at its own line and column.</param>
/// <param name="SoFar">The lesson up to its end.</param>
/// <param name="Shown">What a student would type for it, or null if it is the lesson's own business.</param>
/// <param name="Names">The variables and functions that it declares.</param>
internal sealed record Statement(Source Alone, Source SoFar, string? Shown, string[] Names);

/// <summary>Cuts a script into the statements that a lesson runs one at a time.</summary>
internal static class Outline
{
    public static IEnumerable<Statement> Of(Source source)
    {
        var root = Syntax.Parse(source.Code);
        foreach (var member in root.Members)
        {
            // The first brings the directives and usings above it.
            var isFirst = member == root.Members[0];
            var (start, end) = (isFirst ? 0 : member.FullSpan.Start, member.FullSpan.End);
            var at = root.SyntaxTree.GetText().Lines.GetLinePosition(start);
            yield return new(
                source with
                {
                    Code = new string('\n', at.Line) + new string(' ', at.Character) + source.Code[start..end],
                },
                source with
                {
                    Code = source.Code[..end],
                },
                member.DescendantNodes().Any(Syntax.UsesLesson)
                    ? null
                    : AsTyped(isFirst ? member.WithoutLeadingTrivia() : member),
                [.. Written(member).Distinct()]
            );
        }
    }

    /// <summary>The names that this code declares or assigns to, at the top level or not.</summary>
    public static IEnumerable<string> Written(SyntaxNode code) =>
        code.DescendantNodesAndSelf()
            .SelectMany(node =>
                node switch
                {
                    VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax } variable => [variable.Identifier],
                    MethodDeclarationSyntax method => [method.Identifier],
                    SingleVariableDesignationSyntax part when part.FirstAncestorOrSelf<BlockSyntax>() is null =>
                    [
                        part.Identifier,
                    ],
                    AssignmentExpressionSyntax assignment when assignment.Left is not DeclarationExpressionSyntax =>
                        assignment.Left.DescendantTokens(),
                    PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } =>
                        node.DescendantTokens(),
                    _ => [],
                }
            )
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.ValueText);

    // At the prompt a value needs no Show.
    private static string AsTyped(MemberDeclarationSyntax member) =>
        member is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } }
        && call is { Expression: IdentifierNameSyntax { Identifier.Text: "Show" }, ArgumentList.Arguments: [var one] }
            ? $"{member.GetLeadingTrivia()}{one.Expression}{member.GetTrailingTrivia()}".Trim()
            : member.ToFullString().Trim();
}
