using Epi.Host.Code;
using Epi.Host.Help;
using Epi.Host.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Hints;

/// <summary>Warnings about code that compiles, but does not do what someone who is new to C# would think.</summary>
internal static class Slips
{
    public static IEnumerable<string> In(Compilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees)
        {
            var (root, model) = (
                tree.GetCompilationUnitRoot(),
                new Lazy<SemanticModel>(() => compilation.GetSemanticModel(tree))
            );
            foreach (var operation in root.DescendantNodes().OfType<BinaryExpressionSyntax>())
            {
                if (operation.IsKind(SyntaxKind.DivideExpression) && DropsFraction(operation, model))
                    yield return Division(operation);
                if (
                    operation
                        is { OperatorToken.Text: "^", Left: LiteralExpressionSyntax left, Right: LiteralExpressionSyntax right }
                    && $"{left}{right}".All(char.IsAsciiDigit)
                )
                {
                    yield return Warning(operation, $"{operation} is not a power in C#.", $"Write Math.Pow({left}, {right}).");
                }
            }

            foreach (var statement in root.Members.OfType<GlobalStatementSyntax>().Select(global => global.Statement))
            {
                if (
                    statement is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
                    && statement.GetLastToken().Text == ";"
                    && $"{call.Expression.GetLastToken()}" is not ("Show" or "Save" or "WriteLine")
                    && model.Value.GetTypeInfo(call).Type?.Name == "Validation"
                )
                {
                    yield return Warning(
                        call,
                        "This result is worked out, but neither shown nor kept.",
                        "Write Show(…) around it, or var name = before it."
                    );
                }
            }

            if (
                Syntax.FinalExpression(root)?.Expression is { } last and (MemberAccessExpressionSyntax or IdentifierNameSyntax)
                && model.Value.GetMemberGroup(last) is [IMethodSymbol method, ..]
            )
            {
                yield return Warning(last, $"{method.Name} was named, but not called.", Brackets(method));
            }
        }
    }

    public static string Brackets(IMethodSymbol method) =>
        Signatures.Parameters(method).All(parameter => parameter.IsOptional)
            ? $"Add brackets: {method.Name}()"
            : $"Add brackets and its arguments: {Signatures.Brief(method)}";

    private static string Division(BinaryExpressionSyntax division)
    {
        var mended =
            division.Left is LiteralExpressionSyntax number && number.Token.Text.All(char.IsAsciiDigit) ? $"{number}.0"
            : division.Left is BinaryExpressionSyntax ? $"(double)({division.Left})"
            : $"(double){division.Left}";
        return Warning(
            division,
            $"{division} is integer division, which drops the fraction.",
            $"In C# one whole number over another is a whole number. Write {mended}/{division.Right}."
        );
    }

    // Where a fraction is wanted, or where the answer is a constant 0 that no one would write that way.
    private static bool DropsFraction(BinaryExpressionSyntax division, Lazy<SemanticModel> lazy)
    {
        // The commonest division is a rate, which needs no second look from the compiler.
        if (division.Right is InvocationExpressionSyntax call && $"{call.Expression}" is "Years" or "Months" or "Weeks" or "Days")
            return false;
        var model = lazy.Value;
        if (model.GetTypeInfo(division).Type?.SpecialType is not (SpecialType.System_Int32 or SpecialType.System_Int64))
            return false;
        if (Whole(division.Left) is { } top && Whole(division.Right) is { } bottom and not (0 or -1))
        {
            if (top % bottom == 0)
                return false;
            if (top / bottom == 0)
                return true;
        }

        // The fraction is lost as surely in 1 - a/b, or in a/b * 100.
        ExpressionSyntax whole = division;
        while (
            !IsFraction(whole)
            && whole.Parent is ParenthesizedExpressionSyntax or BinaryExpressionSyntax or PrefixUnaryExpressionSyntax
            && model.GetTypeInfo(whole.Parent).Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64
        )
        {
            whole = (ExpressionSyntax)whole.Parent;
        }

        return IsFraction(whole)
            || whole == Syntax.FinalExpression(model.SyntaxTree.GetCompilationUnitRoot())?.Expression
                && Whole(division) is not null;

        long? Whole(ExpressionSyntax operand) =>
            model.GetConstantValue(operand).Value switch
            {
                int small => small,
                long large => large,
                _ => null,
            };

        bool IsFraction(ExpressionSyntax value) =>
            model.GetTypeInfo(value).ConvertedType is { } wanted
            && Signatures.Name(wanted).TrimEnd('?') is "double" or "float" or "decimal";
    }

    private static string Warning(SyntaxNode node, string what, string advice) =>
        $"{CompileErrors.Place(node.GetLocation())}: warning: {what}{ErrorText.Advice(advice)}";
}
