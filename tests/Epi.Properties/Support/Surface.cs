using System.Reflection;
using Epi.Script.Display;

namespace Epi.Properties.Support;

/// <summary>The façade, found by reflection, so that a new function is tested unasked.</summary>
public static class Surface
{
    /// <summary>Every public function of the engine: static ones, and the methods of Epi's own values.</summary>
    public static MethodInfo[] Functions { get; } =
    [
        .. typeof(Prelude).Assembly.GetExportedTypes()
            .Where(type => !type.IsEnum && !type.ContainsGenericParameters && !type.IsSpecialName && !typeof(Exception).IsAssignableFrom(type))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            .SelectMany(Closed)
            .Where(method => !method.IsSpecialName && !method.ContainsGenericParameters)
            .Where(method => method.Name is not ("Equals" or "GetHashCode" or "ToString" or "Deconstruct" or "<Clone>$"))
            .OrderBy(method => $"{method.DeclaringType} {method}", StringComparer.Ordinal),
    ];

    // A function of any design is tried on each.
    private static IEnumerable<MethodInfo> Closed(MethodInfo method) =>
        method.GetGenericArguments() is [var only] && only.GetGenericParameterConstraints() is [var bound] && bound.Assembly == typeof(Prelude).Assembly
            ? bound.Assembly.GetExportedTypes().Where(type => type is { IsAbstract: false, ContainsGenericParameters: false } && bound.IsAssignableFrom(type)).Select(type => method.MakeGenericMethod(type))
            : [method];

    public static IReadOnlyList<Problem> ProblemsOf(object? result) => Values.Unwrap(result) is Failure failure ? failure.Problems : [];
}
