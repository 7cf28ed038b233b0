using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Code;

/// <summary>A division of whole numbers whose author may not have meant to drop the fraction.</summary>
/// <param name="Node">The division, with / or /=.</param>
/// <param name="Left">The dividend.</param>
/// <param name="Right">The divisor.</param>
/// <param name="Type">The type that it is done in, such as "int".</param>
/// <param name="IsConstant">Whether the compiler works it out, so that it never runs.</param>
internal sealed record WholeDivision(
    ExpressionSyntax Node,
    ExpressionSyntax Left,
    ExpressionSyntax Right,
    string Type,
    bool IsConstant
)
{
    public DivisionSite Site
    {
        get
        {
            var first = Left.GetFirstToken();
            var startsWithNumber = first.Text.All(char.IsAsciiDigit) && first.GetNextToken().Text is "*" or "/";
            var left = startsWithNumber ? $"{Left}".Insert(first.Text.Length, ".0") : $"(double){Left}";
            var mended =
                Node is AssignmentExpressionSyntax
                    ? $"{left} / {(Right is BinaryExpressionSyntax ? $"({Right})" : Right)}, and keep it in a double"
                    : left + Node.ToString()[Left.Span.Length..];
            return new(Syntax.Place(Node.GetLocation()), OneLine(Node.ToString()), OneLine(mended));
        }
    }

    /// <summary>The division that this node is, or null if it is none, or if a whole result is plainly meant.</summary>
    public static WholeDivision? At(SyntaxNode node, Lazy<SemanticModel> lazy)
    {
        var (left, right) = node switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "/" } binary => (binary.Left, binary.Right),
            AssignmentExpressionSyntax { OperatorToken.Text: "/=" } assignment => (assignment.Left, assignment.Right),
            _ => (null, null),
        };
        if (left is null || right is null || IsPlainlyNotWhole(left) || IsPlainlyNotWhole(right))
            return null;

        var (model, division) = (lazy.Value, (ExpressionSyntax)node);
        if (model.GetSymbolInfo(division).Symbol is not IMethodSymbol { MethodKind: MethodKind.BuiltinOperator } operation)
            return null;
        if (!IsWhole(operation.ReturnType) || new WholeIntent(model).IsPlain(division, left, right))
            return null;

        // A divisor that may be null cannot be wrapped.
        if (model.GetTypeInfo(right).Type?.Name == "Nullable")
            return null;
        var type = Plain(operation.ReturnType).ToDisplayString();
        return new(division, left, right, type, model.GetConstantValue(division).HasValue);
    }

    public static bool IsWhole(ITypeSymbol? type) =>
        type is not null && Plain(type).SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    private static ITypeSymbol Plain(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var value] } ? value : type;

    // Most divisions are rates or have a decimal point, and asking the compiler about them would slow a script's start.
    private static bool IsPlainlyNotWhole(ExpressionSyntax operand) =>
        operand
            is LiteralExpressionSyntax { Token.Value: double }
                or InvocationExpressionSyntax
                {
                    Expression: IdentifierNameSyntax { Identifier.Text: "Years" or "Months" or "Weeks" or "Days" or "Hours" }
                };

    private static string OneLine(string code) =>
        string.Join(' ', code.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
