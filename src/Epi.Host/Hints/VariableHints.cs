using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>Advice where a column is treated as a number or a name, as it can be in R and Stata.</summary>
internal static class VariableHints
{
    public static string? For(Diagnostic error, SyntaxNode node, SemanticModel model)
    {
        if (error.Id is not ("CS0019" or "CS0023" or "CS1503"))
            return null;
        var message = error.GetMessage(CultureInfo.InvariantCulture);
        var call = (node.Parent as ArgumentSyntax)?.Parent?.Parent as InvocationExpressionSyntax;
        return node switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: var sign } both
                when IsVariable(both.Left, model) && OfSign(sign) is { } advice => advice,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not when IsVariable(not.Operand, model) =>
                $"Write {not.Operand}.Not().",
            ExpressionSyntax value
                when IsVariable(value, model)
                    && call?.Expression
                        is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Math" } } =>
                "Math is for single numbers. A column has its own .Pow(2), .Log(), .Sqrt(), .Abs() and .Round(1), after a dot.",
            ExpressionSyntax value when IsVariable(value, model) && message.EndsWith("'string'", StringComparison.Ordinal) =>
                "A column's name is wanted here. Make the column first, with With(name, variable), and then give its name.",
            LiteralExpressionSyntax { Token.Value: int or double }
                when message.Contains(nameof(TimeAmount), StringComparison.Ordinal) =>
                $"A time needs its unit, as in Years({node}), Days({node}) or Hours({node}).",
            _ => null,
        };
    }

    private static string? OfSign(string sign) =>
        sign switch
        {
            "==" or "!=" => "To compare a column with a value, write Column(name).Is(value), and add .Not() for the rest.",
            "&" or "&&" or "|" or "||" => "Join conditions with AllOf(a, b) or AnyOf(a, b).",
            "^" => "For a power of a column, write .Pow(2) after it, as in (Column(\"height\") / 100).Pow(2).",
            _ => null,
        };

    private static bool IsVariable(ExpressionSyntax value, SemanticModel model)
    {
        var type = model.GetTypeInfo(value).Type;
        while (type is not null && type.Name != nameof(Variable))
            type = type.BaseType;
        return type is not null;
    }
}
