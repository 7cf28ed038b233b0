using System.Collections;
using System.Reflection;

namespace Epi;

/// <summary>Marks a sealed, partial result whose equality is <see cref="ValueEquality"/>'s. The build writes the two members.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class EqualByValueAttribute : Attribute;

/// <summary>A result that holds data beyond what it shows, which later calls depend on.</summary>
internal interface IHasUnshown
{
    /// <summary>Numbers, and lists of them, that must be equal too.</summary>
    object?[] Unshown { get; }
}

/// <summary>
/// Two results are equal when they are of one type, print alike, and have equal public properties. The formulas and
/// caches that they keep play no part.
/// </summary>
internal static class ValueEquality
{
    public static bool Same(Printable one, Printable? other)
    {
        if (ReferenceEquals(one, other))
            return true;
        return one.GetType() == other?.GetType() && Alike(Parts(one), Parts(other)) && one.ToString() == other.ToString();
    }

    public static int Hash(Printable result) => result.ToString().GetHashCode(StringComparison.Ordinal);

    private static IEnumerable<object?> Parts(Printable result)
    {
        var properties = result.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var property in properties.Where(property => property.GetIndexParameters().Length == 0))
            yield return property.GetValue(result);
        yield return (result as IEnumerable)?.Cast<object>().ToArray();
        yield return (result as IHasUnshown)?.Unshown;
    }

    private static bool Alike(object? one, object? other)
    {
        (one, other) = (Inside(one), Inside(other));
        if (one is string or Printable || one is not IEnumerable first || other is not IEnumerable second)
            return Equals(one, other);
        var (left, right) = (first.Cast<object?>().ToArray(), second.Cast<object?>().ToArray());
        return left.Length == right.Length && left.Zip(right, Alike).All(same => same);
    }

    // A Validation's value, or else its problems.
    private static object? Inside(object? value)
    {
        var type = value?.GetType();
        var isValidation = type is { IsGenericType: true } && type.GetGenericTypeDefinition() == typeof(Validation<,>);
        return isValidation ? type!.GetProperty(nameof(Validation<,>.Case))!.GetValue(value) : value;
    }
}
