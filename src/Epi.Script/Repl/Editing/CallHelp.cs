using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PrettyPrompt.Completion;
using PrettyPrompt.Highlighting;

namespace Epi.Script.Repl.Editing;

/// <summary>
/// The parameters of the call that is being typed, with the current one marked: four bare numbers are easy to swap.
/// </summary>
internal static class CallHelp
{
    public static (IReadOnlyList<OverloadItem> Overloads, int Argument) At(Session session, string text, int caret)
    {
        if (caret == 0 || CommandText.IsCommand(text) || Around(Syntax.Parse(text), caret) is null)
            return ([], 0);
        var model = session.Probe(text);
        if (Around(model.SyntaxTree.GetRoot(), caret) is not { Parent: ExpressionSyntax call } list)
            return ([], 0);

        var position = list.Arguments.GetSeparators().Count(comma => comma.SpanStart < caret);
        var named = list.Arguments.ElementAtOrDefault(position)?.NameColon?.Name.Identifier.ValueText;
        var overloads = Names
            .Overloads(model, call)
            .OrderBy(method => Current(method, position, named) is null)
            .Select(method => Of(method, Current(method, position, named)));
        return ([.. overloads], 0);
    }

    private static ArgumentListSyntax? Around(SyntaxNode root, int caret) =>
        root.FindToken(caret - 1)
            .Parent?.AncestorsAndSelf()
            .OfType<ArgumentListSyntax>()
            .FirstOrDefault(list =>
                list.SpanStart < caret && (list.CloseParenToken.IsMissing || caret <= list.CloseParenToken.SpanStart)
            );

    private static IParameterSymbol? Current(IMethodSymbol method, int position, string? named)
    {
        var all = Signatures.Parameters(method);
        if (named is not null)
            return all.FirstOrDefault(parameter => parameter.Name == named);
        return position >= all.Count && all is [.., { IsParams: true } rest] ? rest : all.ElementAtOrDefault(position);
    }

    private static OverloadItem Of(IMethodSymbol method, IParameterSymbol? current)
    {
        FormattedString signature =
            $"{(method.MethodKind == MethodKind.Constructor ? method.ContainingType.Name : method.Name)}(";
        foreach (var (i, parameter) in Signatures.Parameters(method).Index())
        {
            signature += i == 0 ? "" : ", ";
            signature +=
                parameter.Name == current?.Name
                    ? new FormattedString(parameter.Name, new ConsoleFormat(Bold: true, Underline: true))
                    : parameter.Name;
        }

        return new(
            signature + ")",
            XmlDocs.Of(method)?.Summary ?? "",
            FormattedString.Empty,
            current is null
                ? []
                : [new(current.Name, Signatures.Of(current).Replace($" {current.Name}", "", StringComparison.Ordinal))]
        );
    }
}
