using Epi.Host.Help;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>Warnings about code that compiles, but does not do what someone who is new to C# would think.</summary>
internal static class Slips
{
    public static IEnumerable<string> In(Compilation compilation) =>
        compilation.SyntaxTrees.SelectMany(tree =>
            In(tree.GetCompilationUnitRoot(), new(() => compilation.GetSemanticModel(tree)))
        );

    public static string Brackets(IMethodSymbol method) =>
        Signatures.Parameters(method).All(parameter => parameter.IsOptional)
            ? $"Add brackets: {method.Name}()"
            : $"Add brackets and its arguments: {Signatures.Brief(method)}";

    private static IEnumerable<string> In(CompilationUnitSyntax root, Lazy<SemanticModel> model)
    {
        foreach (var node in root.DescendantNodes())
        {
            var warning = node switch
            {
                LiteralExpressionSyntax { Token.Value: int or double } number => Thousands.Warning(number),
                BinaryExpressionSyntax { OperatorToken.Text: "/" } => ConstantDivision(node, model),
                BinaryExpressionSyntax { OperatorToken.Text: "^" } xor => Power(xor.OperatorToken),
                BinaryExpressionSyntax { OperatorToken.Text: "%" } remainder => Percentage(remainder),
                GlobalStatementSyntax { Statement: ExpressionStatementSyntax statement } => Unused(statement, model),
                MemberAccessExpressionSyntax access when Wrappers.Counted(access, model) is var (what, advice) => Warning(
                    access.Name,
                    what,
                    advice
                ),
                ExpressionSyntax value
                    when (value.Parent is InterpolationSyntax || Wrappers.IsJoinedToText(value))
                        && Wrappers.Written(value, model) is var (what, advice) => Warning(value, what, advice),
                _ => null,
            };
            if (warning is not null)
                yield return warning;
        }

        var last = Syntax.FinalExpression(root)?.Expression;
        if (
            last is MemberAccessExpressionSyntax or IdentifierNameSyntax
            && (last is not MemberAccessExpressionSyntax named || Wrappers.Counted(named, model) is null)
            && model.Value.GetMemberGroup(last) is [IMethodSymbol method, ..]
        )
            yield return Warning(last, $"{method.Name} was named, but not called.", Brackets(method));
    }

    // Any other division is watched as it runs: see Guards.
    private static string? ConstantDivision(SyntaxNode node, Lazy<SemanticModel> model)
    {
        if (WholeDivision.At(node, model) is not { IsConstant: true } division)
            return null;
        Int128 ValueOf(ExpressionSyntax operand) =>
            model.Value.GetConstantValue(operand).Value switch
            {
                char letter => letter,
                var number => (Int128)Convert.ToDecimal(number, CultureInfo.InvariantCulture),
            };
        var (dividend, divisor) = (ValueOf(division.Left), ValueOf(division.Right));
        return dividend % divisor == 0 ? null : division.Site.Warning(dividend, divisor);
    }

    // Those who mean an exclusive or write it with 1, a variable, or a number in hexadecimal.
    private static string? Power(SyntaxToken caret)
    {
        if (Mends.Operands(caret) is not var (left, right))
            return null;
        static bool IsDecimal(ExpressionSyntax operand) => $"{operand}".TrimStart('-').All(char.IsAsciiDigit);
        return IsDecimal(right) && $"{right}" is not ("0" or "1") || (IsDecimal(left) && $"{left}" != "1")
            ? Warning(left, $"{left}^{right} is not a power in C#.", $"Write Math.Pow({left}, {right}).")
            : null;
    }

    // 30% + 5 is the remainder of 30 over +5.
    private static string? Percentage(BinaryExpressionSyntax remainder)
    {
        var number = remainder.OperatorToken.GetPreviousToken();
        if (remainder.Right is not PrefixUnaryExpressionSyntax || number.Span.End != remainder.OperatorToken.SpanStart)
            return null;
        return number.Value is int or double
            ? Warning(number.Parent!, $"{number}% is not a percentage in C#, but a remainder.", $"Write {number} / 100.0.")
            : null;
    }

    private static string? Unused(ExpressionStatementSyntax statement, Lazy<SemanticModel> model) =>
        statement is { Expression: InvocationExpressionSyntax call, SemicolonToken.Text: ";" }
        && call.Expression.GetLastToken().Text is not ("Show" or "Save" or "WriteLine")
        && model.Value.GetTypeInfo(call).Type?.Name == "Validation"
            ? Warning(
                call,
                "This result is worked out, but neither shown nor kept.",
                "Write Show(…) around it, or var name = before it."
            )
            : null;

    private static string Warning(SyntaxNode node, string what, string advice) =>
        ErrorText.Warning(Syntax.Place(node.GetLocation()), what, advice);
}
