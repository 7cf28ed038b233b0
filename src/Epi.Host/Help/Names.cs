using Epi.Script.Scripting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Help;

/// <summary>
/// The names that can stand at a place in code, the likeliest first, without LanguageExt's plumbing or the compiler's.
/// </summary>
internal static class Names
{
    private static readonly HashSet<string> WaysOut = ["Match", "ToOption", "IsSuccess", "IsFail", "IsSome", "IsNone", "IfNone"];
    private static readonly HashSet<string> Noise =
    [
        "Equals",
        "ReferenceEquals",
        "GetHashCode",
        "GetType",
        "Deconstruct",
        "MemberwiseClone",
        "Finalize",
        nameof(Guard),
    ];

    /// <summary>What may follow this expression and a dot.</summary>
    public static IEnumerable<ISymbol> After(SemanticModel model, ExpressionSyntax left)
    {
        var named = model.GetSymbolInfo(left).Symbol as INamespaceOrTypeSymbol;
        if ((named ?? model.GetTypeInfo(left).Type) is not { } owner)
            return [];

        // A Validation is a sequence too, of one odd item, but LINQ on it is never what a student means.
        var isWrapper = IsPlumbing(owner);
        bool Fits(ISymbol symbol)
        {
            var needsNoValue = symbol.IsStatic || symbol is INamespaceOrTypeSymbol;
            if (named is not null)
                return named is ITypeSymbol { TypeKind: TypeKind.Enum } ? symbol is IFieldSymbol && needsNoValue : needsNoValue;
            if (needsNoValue)
                return false;
            if (!isWrapper)
                return !IsPlumbing(symbol);
            return Signatures.IsEpis(symbol) || (WaysOut.Contains(symbol.Name) && symbol.ContainingType.Name == owner.Name);
        }

        return Sorted(model.LookupSymbols(left.SpanStart, owner, includeReducedExtensionMethods: named is null).Where(Fits));
    }

    /// <summary>What may stand alone here.</summary>
    public static IEnumerable<ISymbol> At(SemanticModel model, int position) =>
        Sorted(
            model
                .LookupSymbols(position)
                .Where(symbol => !IsPlumbing(symbol) && symbol.ContainingType?.SpecialType != SpecialType.System_Object)
                .Where(symbol =>
                    !(
                        Signatures.IsEpis(symbol)
                        && symbol is INamedTypeSymbol { IsStatic: true }
                        && symbol.Name.EndsWith("Methods", StringComparison.Ordinal)
                    )
                )
        );

    /// <summary>The user's own names, then Epi's functions, then its types, then the rest.</summary>
    public static int Rank(ISymbol symbol) =>
        symbol switch
        {
            INamespaceSymbol => 4,
            _ when symbol.Locations.Any(place => place.IsInSource) => 0,
            _ when Signatures.IsEpis(symbol) && !symbol.IsOverride => symbol is ITypeSymbol { TypeKind: not TypeKind.Enum }
                ? 2
                : 1,
            _ => 3,
        };

    /// <summary>What stands before the dot that this name follows, if it follows one.</summary>
    public static ExpressionSyntax? LeftOf(SyntaxNode? access) =>
        access switch
        {
            MemberAccessExpressionSyntax member => member.Expression,
            QualifiedNameSyntax qualified => qualified.Left,
            MemberBindingExpressionSyntax binding => binding.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
            _ => null,
        };

    /// <summary>The functions that a call may mean, the documented and the simplest first, each once.</summary>
    public static IMethodSymbol[] Overloads(SemanticModel model, ExpressionSyntax call)
    {
        var candidates = call is InvocationExpressionSyntax invocation
            ? model.GetMemberGroup(invocation.Expression)
            : model.GetMemberGroup(call);
        return
        [
            .. candidates
                .OfType<IMethodSymbol>()
                .Where(method => !IsPlumbing(method) || WaysOut.Contains(method.Name))
                .OrderBy(Rank)
                .DistinctBy(Signatures.Of),
        ];
    }

    private static bool IsPlumbing(ISymbol symbol) => symbol.ContainingAssembly?.Name == "LanguageExt.Core";

    private static IEnumerable<ISymbol> Sorted(IEnumerable<ISymbol> symbols) =>
        symbols
            .Where(symbol => symbol.CanBeReferencedByName && !Noise.Contains(symbol.Name))
            .OrderBy(Rank)
            .ThenBy(symbol => symbol is IMethodSymbol { IsExtensionMethod: true } && !Signatures.IsEpis(symbol))
            .ThenBy(symbol => symbol.Name, StringComparer.OrdinalIgnoreCase)
            .DistinctBy(symbol => symbol.Name);
}
