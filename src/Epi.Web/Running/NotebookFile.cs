using Epi.Host.Code;
using Epi.Host.Compiling;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Web.Running;

/// <summary>A notebook as a script for <c>epi run</c>, with comments that mark its cells. docs/page.md describes the format.</summary>
internal static class NotebookFile
{
    private const string Header = "// Epi notebook, format ";
    private const string Version = "1";

    private const string Plain = "// %%";
    private const string EndsInValue = "// %% shown";
    private const string NotCode = "// %% not run";
    private const string Quote = "// ";

    public static string Write(string[] cells)
    {
        var submissions = new List<Submission>();
        foreach (var cell in cells)
        {
            var previous = submissions.LastOrDefault()?.Compilation;
            var code = Syntax.Terminated(cell);
            var mark = Syntax.FinalExpression(Syntax.Parse(code)) is null ? Plain : EndsInValue;
            var compiled = Pipeline.Sketch(new($"{mark}\n{code}"), previous, PageLoader.Instance);

            // A command such as #help, or a cell with an error, must not keep the rest from running.
            if (compiled.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
                compiled = Pipeline.Sketch(
                    new($"{NotCode}\n{Quote}{cell.ReplaceLineEndings("\n" + Quote)}"),
                    previous,
                    PageLoader.Instance
                );
            submissions.Add(new(compiled, null));
        }

        return $"{Header}{Version}\n{Transcript.Of(submissions, Environment.CurrentDirectory)}";
    }

    /// <summary>The cells. A script with no marks is one cell.</summary>
    public static string[] Read(string script)
    {
        script = script.ReplaceLineEndings("\n");
        if (script.StartsWith(Header, StringComparison.Ordinal))
        {
            var lines = script.Split('\n', 2);
            if (lines[0].Trim() != Header + Version)
                throw new InvalidDataException("It is from a newer Epi. Reload the page, or open it with epi run.");
            script = lines.ElementAtOrDefault(1) ?? "";
        }

        var marks = Syntax
            .Parse(script)
            .DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
            .Where(comment => comment.ToString().TrimEnd() is Plain or EndsInValue or NotCode);
        var (cells, start, mark) = (new List<string>(), 0, Plain);
        foreach (var next in marks)
        {
            cells.Add(Cell(script[start..next.SpanStart].Trim(), mark));
            (start, mark) = (next.Span.End, next.ToString().TrimEnd());
        }

        cells.Add(Cell(script[start..].Trim(), mark));
        return [.. cells.Where(cell => cell != "")];
    }

    private static string Cell(string text, string mark) =>
        mark switch
        {
            NotCode => string.Join('\n', text.Split('\n').Select(Unquoted)),
            EndsInValue => WithoutLastShow(text),
            _ => text,
        };

    private static string Unquoted(string line) =>
        $"{line} ".StartsWith(Quote, StringComparison.Ordinal) ? line[Math.Min(line.Length, Quote.Length)..] : line;

    private static string WithoutLastShow(string code)
    {
        var last = (Syntax.Parse(code).Members.LastOrDefault() as GlobalStatementSyntax)?.Statement;
        var call = (last as ExpressionStatementSyntax)?.Expression as InvocationExpressionSyntax;
        return call?.Expression.ToString() == "Show" && call.ArgumentList.Arguments is [var shown]
            ? $"{code[..last!.SpanStart]}{shown}{code[last.Span.End..]}"
            : code;
    }
}
