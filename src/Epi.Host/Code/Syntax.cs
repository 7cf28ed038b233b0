using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Code;

/// <summary>What can be told about code from its text alone.</summary>
internal static partial class Syntax
{
    public static CSharpParseOptions Options { get; } = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    /// <summary>What all code can use without a <c>using</c>. Not LanguageExt, whose HashSet and Range would clash with .NET's.</summary>
    public static string[] Imports =>
        [
            "System",
            "System.Collections.Generic",
            "System.IO",
            "System.Linq",
            "System.Threading.Tasks",
            "Epi",
            "Epi.Prelude",
            "Epi.Script",
            "Epi.Script.Effects",
            "Epi.Script.PictureMethods",
            "Epi.Script.ReportMethods",
        ];

    public static CompilationUnitSyntax Parse(string code) =>
        SyntaxFactory.ParseSyntaxTree(code, Options).GetCompilationUnitRoot();

    /// <summary>Whether no more lines are needed: the code could be run, or is wrong already.</summary>
    public static bool IsComplete(string code)
    {
        var root = Parse(Terminated(code));
        var hasStrangeCharacter = root.GetDiagnostics().Any(diagnostic => diagnostic.Id == "CS1056");
        return SyntaxFactory.IsCompleteSubmission(root.SyntaxTree)
            || hasStrangeCharacter
            || EndsInPercentage().IsMatch(code)
            || IsProse(code);
    }

    /// <summary>Whether this is one line of words, such as a question, which no further line could turn into code.</summary>
    public static bool IsProse(string text)
    {
        text = text.Trim();
        if (text.AsSpan().ContainsAny("\n={[<") || text.Contains("/*", StringComparison.Ordinal) || OpensLongString(text))
            return false;
        var errors = Parse(Terminated(text))
            .GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        if (Question().IsMatch(text))
            return errors.Any();
        return StartsWithWords().IsMatch(text) && errors.Any(error => error.Location.SourceSpan.Start < text.Length);
    }

    /// <summary>Whether it has the opening of a string that may run over several lines.</summary>
    public static bool OpensLongString(string text) =>
        text.Contains("@\"", StringComparison.Ordinal) || text.Contains("\"\"\"", StringComparison.Ordinal);

    public static bool UsesLesson(SyntaxNode node) =>
        node is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Lesson" } };

    /// <summary>The file, line and column, as a message starts with them.</summary>
    public static string Place(Location location)
    {
        var span = location.GetMappedLineSpan();
        return ErrorText.Place(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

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

    // To C# "6.7%" is half of a remainder, but it is far more likely a percentage.
    [GeneratedRegex(@"(\A[^\n""/]*[0-9]%|\A[-−+0-9., ]+%)\s*\z")]
    private static partial Regex EndsInPercentage();

    [GeneratedRegex(@"^\p{L}[^(]*[\p{L}\p{N}""'”]\?+$")]
    private static partial Regex Question();

    [GeneratedRegex(@"^[\p{L}\p{N}][\p{L}\p{M}\p{N}'’,.%-]*(\s+[\p{L}\p{N}""“]|['’]\p{L})")]
    private static partial Regex StartsWithWords();
}
