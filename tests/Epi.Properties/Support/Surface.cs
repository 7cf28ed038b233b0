using System.Reflection;
using Epi.Host.Display;

namespace Epi.Properties.Support;

/// <summary>The façade, found by reflection, so that a new function is tested unasked.</summary>
public static class Surface
{
    /// <summary>Every public function of the engine: static ones, and the methods of Epi's own values.</summary>
    public static MethodInfo[] Functions { get; } =
    [
        .. typeof(Prelude)
            .Assembly.GetExportedTypes()
            .Where(type =>
                !type.IsEnum
                && !type.ContainsGenericParameters
                && !type.IsSpecialName
                && !typeof(Exception).IsAssignableFrom(type)
            )
            .SelectMany(type =>
                type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            )
            .SelectMany(Closed)
            .Where(method => !method.IsSpecialName && !method.ContainsGenericParameters)
            .Where(method => method.Name is not ("Equals" or "GetHashCode" or "ToString" or "Deconstruct" or "<Clone>$"))
            .OrderBy(method => $"{method.DeclaringType} {method}", StringComparer.Ordinal),
    ];

    /// <summary>Every kind of result that a function gives.</summary>
    public static IEnumerable<Type> Results =>
        typeof(Prelude)
            .Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method =>
                method is { IsSpecialName: false, ReturnType.GenericTypeArguments: [var first, _] } && first == typeof(Problem)
            )
            .Select(method => method.ReturnType.GenericTypeArguments[1])
            .Where(type => !type.ContainsGenericParameters && !type.IsAbstract)
            .Distinct()
            .OrderBy(type => type.ToString(), StringComparer.Ordinal);

    // A function of any design is tried on each.
    private static IEnumerable<MethodInfo> Closed(MethodInfo method) =>
        method.GetGenericArguments() is [var only]
        && only.GetGenericParameterConstraints() is [var bound]
        && bound.Assembly == typeof(Prelude).Assembly
            ? Results.Where(bound.IsAssignableFrom).Select(type => method.MakeGenericMethod(type))
            : [method];

    public static IReadOnlyList<Problem> ProblemsOf(object? result) =>
        Values.Unwrap(result) is Failure failure ? failure.Problems : [];
}
