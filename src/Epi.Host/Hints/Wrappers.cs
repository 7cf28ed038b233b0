using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>
/// Code that acts on a result's <c>Validation</c> where its writer meant the value inside. It compiles, and no method of Epi's can
/// take its place.
/// </summary>
internal static class Wrappers
{
    /// <summary>A <c>Validation</c> is a sequence of one item, so its <c>Count()</c> is 1 however many rows it holds.</summary>
    public static (string What, string Advice)? Counted(MemberAccessExpressionSyntax access, Lazy<SemanticModel> model)
    {
        var name = access.Name.Identifier.ValueText;
        if (name is not ("Count" or "LongCount" or "Length" or "Any") || Held(access.Expression, model) is not { } held)
            return null;
        var advice = held.Name switch
        {
            nameof(LineList) => "For the number of rows, write .RowCount().",
            nameof(GroupedLineList) => "For the number of rows in each group, write .Tally().Head().",
            nameof(IReadOnlyList<>) => $"Take the list out first, as in .OrThrow().{(name == "Any" ? name : "Count")}().",
            _ => "Take the value out first, with .OrThrow(). To ask whether there is one, write .IsSuccess.",
        };
        return ($"{name} takes the whole result as one item, and not its rows.", advice);
    }

    /// <summary>In text it is written as Success(…), and any format is ignored.</summary>
    public static (string What, string Advice)? Written(ExpressionSyntax value, Lazy<SemanticModel> model)
    {
        // A lesson's text opens its results itself.
        var isInLesson = value.Ancestors().OfType<InvocationExpressionSyntax>().Any(call => Syntax.UsesLesson(call.Expression));
        return isInLesson || Held(value, model) is null
            ? null
            : ("In text, this result is written as Success(…).", "Add .OrThrow() to take the value out.");
    }

    /// <summary>Whether this is a value that + joins to a text.</summary>
    public static bool IsJoinedToText(ExpressionSyntax value) =>
        value.Parent is BinaryExpressionSyntax { OperatorToken.Text: "+" } sum
        && value is not (LiteralExpressionSyntax or BinaryExpressionSyntax or InterpolatedStringExpressionSyntax)
        && (
            sum.Left.GetLastToken().IsKind(SyntaxKind.StringLiteralToken) || sum.Right.IsKind(SyntaxKind.StringLiteralExpression)
        );

    private static ITypeSymbol? Held(ExpressionSyntax value, Lazy<SemanticModel> model) =>
        model.Value.GetTypeInfo(value).Type is INamedTypeSymbol { Name: "Validation", TypeArguments: [_, var held] }
            ? held
            : null;
}
