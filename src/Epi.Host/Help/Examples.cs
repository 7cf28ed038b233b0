using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Epi.Host.Help;

/// <summary>A function's example, for someone who does not yet know what its numbers are.</summary>
internal static class Examples
{
    private const string Before =
        "using Epi; using Epi.Script; using static Epi.Prelude; using static Epi.Script.Effects; class C { object F() => ";

    /// <summary>With each argument under its parameter's name, in the function's own call and in any call that has several.</summary>
    public static string WithNames(string example, string function)
    {
        var tree = CSharpSyntaxTree.ParseText($"{Before}{example}; }}");
        var model = Reference.Compilation.AddSyntaxTrees(tree).GetSemanticModel(tree);
        var names = new List<TextChange>();
        foreach (var call in tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>())
        {
            var arguments = call.ArgumentList.Arguments;
            if (model.GetSymbolInfo(call).Symbol is not IMethodSymbol method || !Signatures.IsEpis(method))
                continue;
            if (method.Parameters.Any(parameter => parameter.IsParams) || (arguments.Count < 2 && method.Name != function))
                continue;
            foreach (var (argument, parameter) in arguments.Zip(method.Parameters).Where(pair => pair.First.NameColon is null))
                names.Add(new(new(argument.SpanStart - Before.Length, 0), $"{parameter.Name}: "));
        }

        return SourceText.From(example).WithChanges(names.OrderBy(name => name.Span.Start)).ToString();
    }
}
