using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Code;

/// <summary>Tells from the code around a division whether its author wants a whole number.</summary>
internal sealed class WholeIntent(SemanticModel model)
{
    private SyntaxNode Root => model.SyntaxTree.GetRoot();

    public bool IsPlain(ExpressionSyntax division, ExpressionSyntax left, ExpressionSyntax right)
    {
        // n /= 10 peels off a digit, and sum /= count is a mean gone wrong.
        if (division is AssignmentExpressionSyntax)
            return model.GetConstantValue(right).HasValue;

        var roundsDown =
            Outside(division) is BinaryExpressionSyntax { OperatorToken.Text: "*" } product
            && (Same(product.Left, right) || Same(product.Right, right));
        var roundsUp =
            Inside(left) is BinaryExpressionSyntax { OperatorToken.Text: "-", Left: BinaryExpressionSyntax sum } less
            && $"{less.Right}" == "1"
            && Same(sum.Right, right);
        return roundsDown || roundsUp || TakesRemainderToo(left, right) || IsUsedAsWhole(division, followsVariable: true);
    }

    private bool TakesRemainderToo(ExpressionSyntax left, ExpressionSyntax right) =>
        Root.DescendantNodes()
            .OfType<BinaryExpressionSyntax>()
            .Any(other => other.IsKind(SyntaxKind.ModuloExpression) && Same(other.Left, left) && Same(other.Right, right));

    private bool IsUsedAsWhole(ExpressionSyntax value, bool followsVariable)
    {
        switch (value.Parent)
        {
            case BinaryExpressionSyntax { OperatorToken.Text: "%" or "<<" or ">>" or "&" or "|" }:
            case BinaryExpressionSyntax { Parent: ForStatementSyntax }:
            case RangeExpressionSyntax or ArrayRankSpecifierSyntax or PrefixUnaryExpressionSyntax { OperatorToken.Text: "^" }:
            case ArgumentSyntax { Parent: BracketedArgumentListSyntax }:
                return true;
            case ParenthesizedExpressionSyntax
            or BinaryExpressionSyntax
            or PrefixUnaryExpressionSyntax
            or ConditionalExpressionSyntax:
                var outer = (ExpressionSyntax)value.Parent;
                return WholeDivision.IsWhole(model.GetTypeInfo(outer).Type) && IsUsedAsWhole(outer, followsVariable);
            case CastExpressionSyntax cast:
                return WholeDivision.IsWhole(model.GetTypeInfo(cast).Type);
            case ArgumentSyntax { Parent: ArgumentListSyntax { Parent: { } call } list } argument:
                return TakesOnlyWhole(call, argument, list.Arguments.IndexOf(argument));
            case EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable }:
                return followsVariable && IsMeantWhole(model.GetDeclaredSymbol(variable));
            case AssignmentExpressionSyntax assignment when assignment.Right == value:
                return followsVariable && IsMeantWhole(model.GetSymbolInfo(assignment.Left).Symbol);
            case ReturnStatementSyntax or ArrowExpressionClauseSyntax:
                return model.GetEnclosingSymbol(value.SpanStart)
                        is IMethodSymbol { MethodKind: not MethodKind.AnonymousFunction } function
                    && WholeDivision.IsWhole(function.ReturnType);
            default:
                return false;
        }
    }

    // Console.WriteLine and Math.Max take a whole number too, but would have taken a fraction.
    private bool TakesOnlyWhole(SyntaxNode call, ArgumentSyntax argument, int position)
    {
        IParameterSymbol? ParameterOf(IMethodSymbol method) =>
            argument.NameColon is { Name.Identifier.ValueText: var name }
                ? method.Parameters.FirstOrDefault(parameter => parameter.Name == name)
                : method.Parameters.ElementAtOrDefault(position);

        var overloads = model.GetMemberGroup(call is InvocationExpressionSyntax invocation ? invocation.Expression : call);
        return model.GetSymbolInfo(call).Symbol is IMethodSymbol chosen
            && WholeDivision.IsWhole(ParameterOf(chosen.ConstructedFrom)?.Type)
            && !overloads.OfType<IMethodSymbol>().Any(other => ParameterOf(other)?.Type.SpecialType == SpecialType.System_Double);
    }

    // It is declared as int, and not left to var; or it serves somewhere as an index or a count.
    private bool IsMeantWhole(ISymbol? variable)
    {
        var type = (variable as ILocalSymbol)?.Type ?? (variable as IFieldSymbol)?.Type ?? (variable as IParameterSymbol)?.Type;
        if (variable is null || !WholeDivision.IsWhole(type))
            return false;
        var declared = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return declared is ParameterSyntax { Type: not null } or { Parent: VariableDeclarationSyntax { Type.IsVar: false } }
            || Root.DescendantNodes()
                .OfType<IdentifierNameSyntax>()
                .Where(name => name.Identifier.ValueText == variable.Name)
                .Where(name => variable.Equals(model.GetSymbolInfo(name).Symbol, SymbolEqualityComparer.Default))
                .Any(name => IsUsedAsWhole(name, followsVariable: false));
    }

    private static bool Same(ExpressionSyntax one, ExpressionSyntax other) =>
        SyntaxFactory.AreEquivalent(Inside(one), Inside(other));

    private static ExpressionSyntax Inside(ExpressionSyntax value) =>
        value is ParenthesizedExpressionSyntax brackets ? Inside(brackets.Expression) : value;

    private static SyntaxNode? Outside(SyntaxNode value) =>
        value.Parent is ParenthesizedExpressionSyntax brackets ? Outside(brackets) : value.Parent;
}
