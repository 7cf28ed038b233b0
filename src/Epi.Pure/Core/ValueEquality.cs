using System.Reflection;

namespace Epi;

/// <summary>A result that holds data beyond what it shows, which later calls depend on.</summary>
internal interface IHasUnshown
{
    /// <summary>Numbers, and lists of them, that must be equal too.</summary>
    object?[] Unshown { get; }
}

/// <summary>
/// Two results are equal when they are of one type, are about the same thing, and have equal public properties. Their wording, and
/// the formulas and caches that they keep, play no part.
/// </summary>
internal static class ValueEquality
{
    public static bool Same(Printable one, Printable? other)
    {
        if (ReferenceEquals(one, other))
            return true;
        return one.GetType() == other?.GetType() && Alike(Parts(one), Parts(other));
    }

    public static int Hash(Printable result) =>
        PropertiesOf(result)
            .Where(property => property.PropertyType.IsPrimitive)
            .Aggregate(HashCode.Combine(result.GetType(), (result as Finding)?.Context), (hash, property) =>
                HashCode.Combine(hash, property.GetValue(result))
            );

    private static IEnumerable<PropertyInfo> PropertiesOf(Printable result) =>
        result
            .GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.GetIndexParameters() is []);

    private static IEnumerable<object?> Parts(Printable result)
    {
        yield return (result.OwnTitle, (result as Finding)?.Context);
        foreach (var property in PropertiesOf(result))
            yield return property.GetValue(result);
        yield return (result as IEnumerable)?.Cast<object>().ToArray();
        yield return (result as IHasUnshown)?.Unshown;
    }

    private static bool Alike(object? one, object? other)
    {
        (one, other) = (Checked.Inside(one), Checked.Inside(other));
        if (one is string or Printable || one is not IEnumerable first || other is not IEnumerable second)
            return Equals(one, other);
        var (left, right) = (first.Cast<object?>().ToArray(), second.Cast<object?>().ToArray());
        return left.Length == right.Length && left.Zip(right, Alike).All(same => same);
    }
}
