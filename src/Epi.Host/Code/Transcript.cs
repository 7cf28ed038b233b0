using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Code;

/// <summary>
/// A session's submissions as one script. A script is stricter than the prompt: directives and usings come first, a name
/// is declared once, and only <c>Show</c> prints. Loaded files are written out in their place, as they were when loaded.
/// </summary>
internal sealed class Transcript(string folder)
{
    private readonly List<string> references = [],
        usings = [];
    private readonly StringBuilder body = new();
    private readonly HashSet<string> declared = [],
        words = [];
    private readonly Dictionary<(string Owner, string Name), string> renamed = [];

    /// <summary>The text of a script to be kept in this folder.</summary>
    public static string Of(IReadOnlyList<Submission> submissions, string folder)
    {
        var transcript = new Transcript(folder);
        transcript.words.UnionWith(
            submissions
                .SelectMany(submission => submission.Compilation.SyntaxTrees)
                .SelectMany(tree => tree.GetRoot().DescendantTokens())
                .Select(token => token.ValueText)
        );
        foreach (var submission in submissions)
            transcript.Add(submission);
        var head = string.Concat(transcript.references.Concat(transcript.usings).Distinct().Select(line => line + "\n"));
        return $"{head}{(head == "" ? "" : "\n")}{transcript.body}";
    }

    private void Add(Submission submission)
    {
        var (compilation, script) = (submission.Compilation, submission.Compilation.ScriptClass!);
        var names = script.GetMembers().Where(member => member.CanBeReferencedByName).Select(member => member.Name).Distinct();
        foreach (var name in names.Where(name => !declared.Add(name)))
            renamed[(script.Name, name)] = Enumerable.InfiniteSequence(2, 1).Select(n => $"{name}_{n}").First(words.Add);

        foreach (var tree in compilation.SyntaxTrees)
        {
            // Of a submission that failed in a loaded file, there is no telling how much ran.
            if (submission.Statements == 0)
                return;
            var model = compilation.GetSemanticModel(tree);
            var shows =
                Syntax.FinalExpression(tree.GetCompilationUnitRoot()) is { } last
                && model.GetTypeInfo(last.Expression).Type?.SpecialType != SpecialType.System_Void;
            var code = Marks.Remove(
                tree.GetText()
                    .WithChanges(Renamings(model).Concat(DataPaths(tree)).OrderBy(change => change.Span.Start))
                    .ToString()
            );
            Add(Syntax.Parse(code), tree.FilePath, shows, tree == compilation.SyntaxTrees.Last() ? submission.Statements : null);
        }
    }

    private void Add(CompilationUnitSyntax root, string path, bool shows, int? statements)
    {
        references.AddRange(
            root.GetReferenceDirectives().Select(directive => $"#r \"{Relocated(directive.File.ValueText, path)}\"")
        );
        usings.AddRange(root.Usings.Select(directive => directive.ToString()));
        var changes = root.DescendantTrivia()
            .Where(trivia =>
                trivia.GetStructure()
                    is LoadDirectiveTriviaSyntax
                        or ReferenceDirectiveTriviaSyntax
                        or ShebangDirectiveTriviaSyntax
            )
            .Select(trivia => trivia.FullSpan)
            .Concat(root.Usings.Select(directive => directive.Span))
            .Select(span => new TextChange(span, ""))
            .ToList();
        if (statements is { } ran)
            changes.Add(new(TextSpan.FromBounds(root.Members[ran - 1].Span.End, root.FullSpan.End), ""));
        else if (Syntax.FinalExpression(root) is { Expression: var last })
            changes.Add(new(last.Span, shows ? $"Show({last});" : $"{last};"));

        var code = root.GetText().WithChanges(changes.OrderBy(change => change.Span.Start)).ToString().Trim();
        if (code != "")
            body.Append(code).Append('\n');
    }

    private string Relocated(string reference, string holder) =>
        !Syntax.IsPackage(reference)
        && !Path.IsPathRooted(reference)
        && LoadedFiles.Locate(reference, holder) is { } file
        && File.Exists(file)
            ? Path.GetRelativePath(folder, file).Replace('\\', '/')
            : reference;

    // A loaded script finds its data beside itself, and this copy of it will be elsewhere.
    private IEnumerable<TextChange> DataPaths(SyntaxTree tree) =>
        from call in tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        where tree.FilePath != "" && call.Expression is IdentifierNameSyntax { Identifier.Text: "Read" }
        let path = call.ArgumentList.Arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax
        where path is not null && !File.Exists(path.Token.ValueText)
        select new TextChange(
            path.Span,
            SymbolDisplay.FormatLiteral(Relocated(path.Token.ValueText, tree.FilePath), quote: true)
        );

    private IEnumerable<TextChange> Renamings(SemanticModel model)
    {
        foreach (var token in model.SyntaxTree.GetRoot().DescendantTokens())
        {
            if (
                !token.IsKind(SyntaxKind.IdentifierToken)
                || token.Parent is not { } node
                || !renamed.Keys.Any(key => key.Name == token.ValueText)
            )
                continue;
            var symbol = model.GetDeclaredSymbol(node) ?? model.GetSymbolInfo(node).Symbol;
            if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor })
                symbol = symbol.ContainingType;
            if (
                symbol?.ContainingType is not { IsScriptClass: true } owner
                || symbol is ILocalSymbol or IParameterSymbol
                || !renamed.TryGetValue((owner.Name, token.ValueText), out var name)
            )
                continue;

            // "new { x }" names its member after the variable.
            yield return new(
                token.Span,
                node.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } ? $"{token.Text} = {name}" : name
            );
        }
    }
}
