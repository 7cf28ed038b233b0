using Epi.Script.Scripting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Code;

/// <summary>
/// Writes calls to <see cref="Guard"/> into code, so that Ctrl+C can stop it, a runaway recursion is only an exception,
/// and a division that drops a remainder is told of.
/// </summary>
internal sealed class Guards
{
    public const string Prefix = $"global::Epi.Script.Scripting.{nameof(Guard)}.";

    private readonly List<TextChange> edits = [];
    private readonly Lazy<SemanticModel> model;
    private readonly bool atPrompt;
    private byte slot;

    private Guards(Compilation compilation, SyntaxTree tree, bool atPrompt) =>
        (model, this.atPrompt) = (new(() => compilation.GetSemanticModel(tree)), atPrompt);

    /// <summary>
    /// The guarded code, or null if it needs none. Away from the prompt Ctrl+C ends the process, so loops are left alone.
    /// </summary>
    public static string? Insert(Compilation compilation, SyntaxTree tree, bool atPrompt)
    {
        var (guards, root) = (new Guards(compilation, tree, atPrompt), tree.GetCompilationUnitRoot());
        if (root.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            return null;

        // A lesson's sheets need to know which statement showed what.
        var counts = tree == compilation.SyntaxTrees.Last() && (atPrompt || root.DescendantNodes().Any(Syntax.UsesLesson));
        for (var i = 0; i < root.Members.Count; i++)
        {
            if (counts && i > 0)
                guards.Put(root.Members[i - 1].Span.End, $"{Prefix}{nameof(Guard.Passed)}({i});");
            guards.Visit(root.Members[i]);
        }

        return guards.edits.Count == 0 ? null : Marks.Apply(tree, guards.edits);
    }

    private void Visit(SyntaxNode node)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return;

        // An expression tree can hold no statement.
        if (
            node is LambdaExpressionSyntax
            && model.Value.GetTypeInfo(node).ConvertedType is { Name: "Expression" or "LambdaExpression" }
        )
            return;

        var repeats =
            atPrompt
            && node is StatementSyntax
            && (
                node is GotoStatementSyntax
                || node.Parent is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax
            );
        if (repeats)
            Put(node.SpanStart, $"{{{Prefix}{nameof(Guard.Poll)}();");
        var closing = WholeDivision.At(node, model) is { IsConstant: false } division ? Watch(division) : Open(node);
        foreach (var child in node.ChildNodes())
            Visit(child);
        if (closing is { } edit)
            edits.Add(edit);
        if (repeats)
            Put(node.Span.End, "}");
    }

    // Wraps the divisor, whose end is returned. The outer brackets keep its colons from ending a hole in a string.
    private TextChange Watch(WholeDivision division)
    {
        var (divisor, type) = (division.Right.Span, $"global::Epi.Script.Scripting.{nameof(Divisor<>)}<{division.Type}>");
        var site = $"{slot++}, {SymbolDisplay.FormatLiteral(division.Site.Packed(), quote: true)}";
        Put(divisor.Start, $"(new {type}(");
        return new(new(divisor.End, 0), $", {site}))");
    }

    // Starts a function's body with a guard. An expression body becomes a block, whose end is returned.
    private TextChange? Open(SyntaxNode node)
    {
        switch (node)
        {
            case BlockSyntax { Parent: { } function } block
                when function
                    is BaseMethodDeclarationSyntax
                        or LocalFunctionStatementSyntax
                        or AccessorDeclarationSyntax
                        or AnonymousFunctionExpressionSyntax:
                Put(block.OpenBraceToken.Span.End, Enter(function));
                return null;
            case ArrowExpressionClauseSyntax { Parent: { } owner } arrow:
                var (open, close) = owner is BasePropertyDeclarationSyntax ? ("{get{", ";}}") : ("{", ";}");
                var start = open + Enter(owner) + Return(model.Value.GetDeclaredSymbol(owner), arrow.Expression);
                edits.Add(new(arrow.ArrowToken.Span, start));
                return new(owner.GetLastToken().Span, close);
            case LambdaExpressionSyntax { ExpressionBody: { } body } lambda
                when model.Value.GetSymbolInfo(lambda).Symbol is { } symbol:
                Put(lambda.ArrowToken.Span.End, "{" + Enter(lambda) + Return(symbol, body));
                return new(new(lambda.Span.End, 0), ";}");
            default:
                return null;
        }
    }

    private static string Return(ISymbol? function, ExpressionSyntax body) =>
        function switch
        {
            _ when body is ThrowExpressionSyntax => "",
            IMethodSymbol { ReturnsVoid: true } or IMethodSymbol { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } } =>
                "",
            _ => "return ",
        };

    private static string Enter(SyntaxNode function)
    {
        var name = (function is AccessorDeclarationSyntax ? function.Parent?.Parent : function) switch
        {
            MethodDeclarationSyntax method => method.Identifier.Text,
            LocalFunctionStatementSyntax local => local.Identifier.Text,
            PropertyDeclarationSyntax property => property.Identifier.Text,
            ConstructorDeclarationSyntax constructor => constructor.Identifier.Text,
            _ => "A function",
        };
        var start = function.GetLocation().GetMappedLineSpan().StartLinePosition;
        var guard = function.ChildTokens().Any(token => token.IsKind(SyntaxKind.AsyncKeyword))
            ? nameof(Guard.EnterAsync)
            : nameof(Guard.Enter);
        return $"{Prefix}{guard}(\"{name}\", {start.Line + 1}, {start.Character + 1});";
    }

    private void Put(int position, string code) => edits.Add(new(new(position, 0), code));
}
