using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Code;

/// <summary>A submission that left its mark: all of it, or only so many statements before it threw or was stopped.</summary>
internal sealed record Submission(CSharpCompilation Compilation, int? Statements)
{
    /// <summary>Whether it was one question, which set no variable and whose answer was a problem.</summary>
    public bool GaveOnlyAProblem(object? value) =>
        Values.Inside(value) is Failure
        && Compilation.SyntaxTrees is [var tree]
        && tree.GetCompilationUnitRoot() is { Usings: [], ContainsDirectives: false } root
        && root.Members.Count(member => !Marks.IsInserted(member)) == 1
        && !root.DescendantNodes().Any(node => node is AssignmentExpressionSyntax or VariableDesignationSyntax);

    /// <summary>What ran before any trouble is kept, unless a variable that never got its value would hide one of these.</summary>
    public bool IsWorthKeeping(IEnumerable<string> variables)
    {
        if (Statements is not { } passed)
            return true;
        var unset = Compilation
            .SyntaxTrees.Last()
            .GetCompilationUnitRoot()
            .Members.Where(member => !Marks.IsInserted(member))
            .Skip(passed)
            .OfType<FieldDeclarationSyntax>()
            .SelectMany(field => field.Declaration.Variables)
            .Select(variable => variable.Identifier.ValueText);
        return (passed > 0 || Compilation.SyntaxTrees.Length > 1) && !unset.Intersect(variables).Any();
    }
}
