using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Hints;

/// <summary>Code whose faulty lines are being mended, with a sentence for each kind of mend so far.</summary>
internal sealed class Draft
{
    private readonly Compilation original;
    private readonly string before;
    private readonly string after;

    private Draft(Compilation original, string before, string lines, string after, string[] sentences) =>
        (this.original, this.before, Lines, this.after, Sentences) = (original, before, lines, after, sentences);

    public string Lines { get; }

    public string[] Sentences { get; }

    public SemanticModel Model => field ??= original.ReplaceSyntaxTree(Typed, Tree).GetSemanticModel(Tree);

    public bool Compiles =>
        !Model
            .GetDiagnostics()
            .Any(error => error.Severity == DiagnosticSeverity.Error && Span.IntersectsWith(error.Location.SourceSpan));

    public IEnumerable<SyntaxNode> Nodes => Tree.GetRoot().DescendantNodes(Span).Where(node => Span.Contains(node.Span));

    private TextSpan Span => new(before.Length, Lines.Length);

    private SyntaxTree Typed => original.SyntaxTrees.Last();

    private SyntaxTree Tree =>
        field ??= SyntaxFactory.ParseSyntaxTree(Syntax.Terminated(before + Lines + after), Typed.Options, Typed.FilePath);

    /// <summary>Starts from the whole lines of the statement that has this error.</summary>
    public static Draft Around(Diagnostic error, Compilation compilation)
    {
        var (tree, place) = (error.Location.SourceTree!, error.Location.SourceSpan);
        var text = tree.GetText();
        var statement = tree.GetRoot()
            .FindToken(Math.Min(place.Start, text.Length))
            .Parent?.AncestorsAndSelf()
            .FirstOrDefault(node => node is StatementSyntax or MemberDeclarationSyntax);
        var start = text.Lines.GetLineFromPosition(Math.Min(place.Start, statement?.SpanStart ?? place.Start)).Start;
        var end = text.Lines.GetLineFromPosition(Math.Max(place.End, statement?.Span.End ?? place.End)).End;
        var code = text.ToString();
        return new(compilation, code[..start], code[start..end], code[end..], []);
    }

    /// <summary>With these changes, which are placed in the whole code. With none, it is the same draft.</summary>
    public Draft Changed(string sentence, IEnumerable<TextChange> changes)
    {
        TextChange[] own =
        [
            .. changes
                .Select(change => new TextChange(new(change.Span.Start - before.Length, change.Span.Length), change.NewText!))
                .OrderBy(change => change.Span.Start),
        ];
        return own is []
            ? this
            : new(original, before, SourceText.From(Lines).WithChanges(own).ToString(), after, [.. Sentences.Union([sentence])]);
    }

    public Draft Replaced(Regex pattern, Func<Match, string> replacement, string sentence) =>
        Changed(sentence, Matches(pattern).Select(found => new TextChange(found.Span, replacement(found.Match))));

    /// <summary>The matches that are in code, and not in a string or a comment.</summary>
    public IEnumerable<(TextSpan Span, Match Match)> Matches(Regex pattern) =>
        pattern
            .Matches(Lines)
            .Select(match => (Span: new TextSpan(before.Length + match.Index, match.Length), Match: match))
            .Where(found => IsCode(found.Span.Start));

    private bool IsCode(int position)
    {
        var root = Tree.GetRoot();
        if (root.FindTrivia(position).Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
            return false;

        // A string that lacks its end may have been closed with a curly quote.
        var token = root.FindToken(position, findInsideTrivia: true);
        var isText =
            token.Parent is InterpolatedStringTextSyntax
            || token.Parent?.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.CharacterLiteralExpression
            || token.IsKind(SyntaxKind.StringLiteralToken);
        return !isText || !token.Span.Contains(position) || token.ContainsDiagnostics;
    }
}
