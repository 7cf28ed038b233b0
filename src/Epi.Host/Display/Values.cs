using System.Reflection;
using LanguageExt;

namespace Epi.Host.Display;

/// <summary>A failed <c>Validation</c> of any type.</summary>
internal sealed record Failure(IReadOnlyList<Problem> Problems);

/// <summary>Looks inside the values that code hands back, for both text and JSON.</summary>
internal static class Values
{
    /// <summary>
    /// What a <c>Validation</c> or <c>Option</c> holds, however deep: a value, a <see cref="Failure"/>, or null for
    /// <c>None</c>.
    /// </summary>
    public static object? Unwrap(object? value)
    {
        var inner = Inside(value);
        return inner is Number number ? number.Value : inner;
    }

    /// <summary>The same, but a calculated <see cref="Number"/> keeps its working.</summary>
    public static object? Inside(object? value) =>
        value switch
        {
            IOptional option => option.IsSome ? Inside(option.MatchUntyped(some => some, () => new object())) : null,
            IUnchecked plain when plain.Faults() is [_, ..] problems => new Failure(problems),
            ValueType
                when value.GetType() is { IsGenericType: true } type
                    && type.GetGenericTypeDefinition() == typeof(Validation<,>)
                    && type.GenericTypeArguments[0] == typeof(Problem) => Inside(
                Opener.MakeGenericMethod(type.GenericTypeArguments[1]).Invoke(null, [value])
            ),
            _ => value,
        };

    /// <summary>An object's public properties and fields, its own type's before those that it inherits.</summary>
    public static IEnumerable<(string Name, object? Value)> Members(object value)
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        var members = new List<(string Name, object? Value)>();
        for (var type = value.GetType(); type is not null; type = type.BaseType)
        {
            members.AddRange(
                type.GetProperties(Own)
                    .Where(property =>
                        property is { GetMethod.IsPublic: true, PropertyType.IsByRefLike: false }
                        && property.GetIndexParameters() is []
                    )
                    .Select(property =>
                        (property.Name, property.GetValue(value, BindingFlags.DoNotWrapExceptions, null, null, null))
                    )
            );
            members.AddRange(type.GetFields(Own).Select(field => (field.Name, field.GetValue(value))));
        }

        return members.DistinctBy(member => member.Name);
    }

    private static MethodInfo Opener =>
        field ??= typeof(Values).GetMethod(nameof(Open), BindingFlags.NonPublic | BindingFlags.Static)!;

    private static object? Open<T>(Validation<Problem, T> result) =>
        result.IsSuccess ? result.Unwrap() : new Failure(result.Faults());
}
