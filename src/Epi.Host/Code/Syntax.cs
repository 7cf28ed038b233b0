using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Code;

/// <summary>What can be told about code from its text alone.</summary>
internal static class Syntax
{
    public static CSharpParseOptions Options { get; } = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    public static CompilationUnitSyntax Parse(string code) =>
        SyntaxFactory.ParseSyntaxTree(code, Options).GetCompilationUnitRoot();

    /// <summary>Whether no more lines are needed: the code could be run, or is wrong already.</summary>
    public static bool IsComplete(string code) => SyntaxFactory.IsCompleteSubmission(Parse(Terminated(code)).SyntaxTree);

    public static bool IsWellFormed(string code) => !HasErrors(Parse(Terminated(code)));

    /// <summary>Whether it holds only spaces and comments.</summary>
    public static bool IsBlank(string code) =>
        Parse(code) is { ContainsDirectives: false, ContainsDiagnostics: false, Span.IsEmpty: true };

    /// <summary>The code with its last semicolon, if that is all it lacks.</summary>
    public static string Terminated(string code)
    {
        var root = Parse(code);
        if (!HasErrors(root))
            return code;
        var mended = code.Insert(root.GetLastToken().Span.End, ";");
        var whole = Parse(mended);
        return !HasErrors(whole) && !AwaitsBody(whole) ? mended : code;
    }

    /// <summary>Whether what <c>#r</c> names is a package, and not a file.</summary>
    public static bool IsPackage(string reference) =>
        reference.TrimStart().StartsWith("nuget:", StringComparison.OrdinalIgnoreCase);

    /// <summary>The last expression, if it has no semicolon and so is the code's value.</summary>
    public static ExpressionStatementSyntax? FinalExpression(CompilationUnitSyntax root) =>
        root.Members.LastOrDefault()
            is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken: var end } last }
        && (end.IsMissing || end.IsKind(SyntaxKind.None))
            ? last
            : null;

    private static bool HasErrors(SyntaxNode root) =>
        root.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    // A semicolon would make "while (more)" or "int Twice(int x)" parse, but what they lack is a body.
    private static bool AwaitsBody(CompilationUnitSyntax root)
    {
        var last = root.GetLastToken();
        return last.IsKind(SyntaxKind.SemicolonToken)
            && last.Parent switch
            {
                EmptyStatementSyntax { Parent: not GlobalStatementSyntax } => true,
                MethodDeclarationSyntax method => method.ExpressionBody is null
                    && !method.Modifiers.Any(SyntaxKind.ExternKeyword),
                BaseTypeDeclarationSyntax type => type is not RecordDeclarationSyntax,
                _ => false,
            };
    }
}
