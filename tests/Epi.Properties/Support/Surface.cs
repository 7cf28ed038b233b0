using System.Reflection;
using Epi.Script.Display;

namespace Epi.Properties.Support;

/// <summary>The façade, found by reflection, so that a new function is tested unasked.</summary>
public static class Surface
{
    /// <summary>Every public function that needs no type argument: static ones, and the methods of Epi's own values.</summary>
    public static MethodInfo[] Functions { get; } =
    [
        .. typeof(Prelude).Assembly.GetExportedTypes()
            .Where(type => !type.IsEnum && !type.ContainsGenericParameters && !type.IsSpecialName && !typeof(Exception).IsAssignableFrom(type))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            .Where(method => !method.IsSpecialName && !method.ContainsGenericParameters)
            .Where(method => method.Name is not ("Equals" or "GetHashCode" or "ToString" or "Deconstruct" or "<Clone>$"))
            .OrderBy(method => $"{method.DeclaringType} {method}", StringComparer.Ordinal),
    ];

    public static IReadOnlyList<Problem> ProblemsOf(object? result) => Values.Unwrap(result) is Failure failure ? failure.Problems : [];
}
