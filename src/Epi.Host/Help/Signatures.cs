using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Host.Help;

/// <summary>
/// Types and calls as a student needs them: what goes in and what comes out, without the wrappers that carry problems.
/// </summary>
internal static class Signatures
{
    public static bool IsEpis(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name is "Epi.Pure" or "Epi.Host" && symbol.ContainingNamespace?.IsGlobalNamespace != true;

    /// <summary>The T of a <c>Given&lt;T&gt;</c> or a <c>Validation&lt;Problem, T&gt;</c>; any other type as it is.</summary>
    public static ITypeSymbol Inner(ITypeSymbol type) =>
        type switch
        {
            INamedTypeSymbol { Name: "Given", TypeArguments: [var value] } => Inner(value),
            INamedTypeSymbol { Name: "Validation", TypeArguments: [{ Name: nameof(Problem) }, var value] } => Inner(value),
            _ => type,
        };

    /// <summary>Whether it is one of Epi's stand-ins for a <c>double</c>, which carry its problems or its steps.</summary>
    public static bool IsNumber(ITypeSymbol type) => type.Name is nameof(Number) or nameof(GivenNumber) && IsEpis(type);

    public static string Name(ITypeSymbol type) =>
        Inner(type) switch
        {
            var number when IsNumber(number) => "double",
            IArrayTypeSymbol array => $"{Name(array.ElementType)}[{new string(',', array.Rank - 1)}]",
            INamedTypeSymbol { IsAnonymousType: true } => "object",
            INamedTypeSymbol { IsTupleType: true } tuple => $"({string.Join(", ", tuple.TupleElements.Select(Part))})",
            INamedTypeSymbol { Name: "Nullable", TypeArguments: [var value] } => Name(value) + "?",
            INamedTypeSymbol { Arity: > 0 } generic => $"{generic.Name}<{string.Join(", ", generic.TypeArguments.Select(Name))}>",
            var plain => plain
                .WithNullableAnnotation(NullableAnnotation.None)
                .ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
        };

    /// <summary>What goes before the dot, or null for a free function.</summary>
    public static ITypeSymbol? Receiver(ISymbol member) =>
        member switch
        {
            IMethodSymbol { ReducedFrom: not null, ReceiverType: { } receiver } => Inner(receiver),
            IMethodSymbol { IsExtensionMethod: true } method => Inner(method.Parameters[0].Type),
            { ContainingType.ExtensionParameter.Type: { } receiver } => Inner(receiver),
            _ => member.IsStatic ? null : member.ContainingType,
        };

    /// <summary>What goes between the brackets.</summary>
    public static IReadOnlyList<IParameterSymbol> Parameters(IMethodSymbol method) =>
        [.. method.Parameters.Skip(method is { IsExtensionMethod: true, ReducedFrom: null } ? 1 : 0)];

    public static string Of(IParameterSymbol parameter) =>
        $"{(parameter.IsParams ? "params " : parameter.RefKind == RefKind.Out ? "out " : "")}{Name(parameter.Type)} "
        + $"{parameter.Name}"
        + (Default(parameter) is { } value ? $" = {value}" : "");

    /// <summary>The same for a chaining method and for its twin on the plain value.</summary>
    public static string Of(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol method => $"{Before(method)}{method.Name}({string.Join(", ", Parameters(method).Select(Of))})"
                + (method.ReturnsVoid ? "" : $" → {Name(method.ReturnType)}"),
            IPropertySymbol property => $"{Before(property)}{property.Name} → {Name(property.Type)}",
            IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } choice => $"{choice.ContainingType.Name}.{choice.Name}",
            IFieldSymbol field => $"{Name(field.Type)} {field.Name}",
            ILocalSymbol local => $"{Name(local.Type)} {local.Name}",
            IParameterSymbol parameter => Of(parameter),
            _ => symbol.Name,
        };

    /// <summary>The call with only its parameters' names.</summary>
    public static string Brief(IMethodSymbol method) =>
        $"{method.Name}({string.Join(", ", Parameters(method).Select(parameter => parameter.Name))})";

    private static string Part(IFieldSymbol part) =>
        Name(part.Type) + (part.IsExplicitlyNamedTupleElement ? $" {part.Name}" : "");

    private static string Before(ISymbol member) =>
        Receiver(member) is { } receiver and not INamedTypeSymbol { IsScriptClass: true } ? Name(receiver) + "." : "";

    private static string? Default(IParameterSymbol parameter)
    {
        if (!parameter.HasExplicitDefaultValue)
            return null;
        if (parameter.ExplicitDefaultValue is not { } value)
            return parameter.Type is { IsValueType: true, Name: not "Nullable" } ? "default" : "null";
        var choices = parameter.Type.TypeKind == TypeKind.Enum ? parameter.Type.GetMembers().OfType<IFieldSymbol>() : [];
        return choices.FirstOrDefault(choice => value.Equals(choice.ConstantValue)) is { } chosen
            ? Of(chosen)
            : SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false);
    }
}
