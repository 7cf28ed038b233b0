using System.Reflection;
using Epi.Script;
using LanguageExt;

namespace Epi.Web.Calculating;

/// <summary>A tuple whose type is not known until it meets a parameter.</summary>
internal sealed record TupleOf(object[] Parts);

/// <summary>Calls Epi's functions by name, choosing the overload and converting the arguments much as C# would.</summary>
internal static class Functions
{
    private static readonly Type[] Facade =
    [
        typeof(Prelude),
        typeof(PictureMethods),
        typeof(ReportMethods),
        .. typeof(Prelude).Assembly.GetExportedTypes().Where(type => type.Name.EndsWith("Methods", StringComparison.Ordinal)),
    ];

    private static readonly Dictionary<string, MethodInfo[]> Overloads = [];

    /// <summary>Such as <c>Method.Exact</c> or <c>Standard.Segi</c>.</summary>
    public static object Constant(string path)
    {
        var parts = path.Split('.');
        var owner = typeof(Prelude).Assembly.GetType($"Epi.{parts[0]}", throwOnError: true)!;
        return owner.IsEnum ? Enum.Parse(owner, parts[1]) : owner.GetProperty(parts[1])!.GetValue(null)!;
    }

    /// <summary>The result, or null if no overload fits. A method's receiver is its first argument.</summary>
    public static object? TryCall(string name, object[] given, Dictionary<string, object> named)
    {
        if (!Overloads.TryGetValue(name, out var overloads))
        {
            Overloads[name] = overloads = [
                .. Facade
                    .SelectMany(type => type.GetMember(name, MemberTypes.Method, BindingFlags.Public | BindingFlags.Static))
                    .Cast<MethodInfo>()
                    .OrderBy(method => method.IsGenericMethodDefinition),
            ];
        }

        foreach (var overload in overloads)
        {
            if (Closed(overload, given) is { } method && Arguments(method.GetParameters(), given, named) is { } arguments)
                return method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        }

        return null;
    }

    // A generic function's one type is that of the first result among its arguments.
    private static MethodInfo? Closed(MethodInfo method, object[] given)
    {
        if (!method.IsGenericMethodDefinition)
            return method;
        var result = given
            .SelectMany(value => value is TupleOf tuple ? tuple.Parts : [value])
            .Select(value => value.GetType())
            .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Validation<,>));
        if (result is null || method.GetGenericArguments() is not [var parameter])
            return null;
        var held = result.GenericTypeArguments[1];
        return parameter.GetGenericParameterConstraints().All(held.IsAssignableTo) ? method.MakeGenericMethod(held) : null;
    }

    private static object?[]? Arguments(ParameterInfo[] parameters, object[] given, Dictionary<string, object> named)
    {
        var last = parameters.Length - 1;
        if (last >= 0 && given.Length > last && given[last] is not object[] && IsParams(parameters[last]))
            given = [.. given[..last], given[last..]];
        if (given.Length > parameters.Length || !named.Keys.All(name => parameters.Any(parameter => parameter.Name == name)))
            return null;

        var arguments = new object?[parameters.Length];
        foreach (var (i, parameter) in parameters.Index())
        {
            var value = i < given.Length ? given[i] : named.GetValueOrDefault(parameter.Name!);
            arguments[i] = value is null ? parameter.DefaultValue : Converted(value, parameter.ParameterType);
            if (value is null ? !parameter.HasDefaultValue : arguments[i] is null)
                return null;
        }

        return arguments;
    }

    private static bool IsParams(ParameterInfo parameter) =>
        parameter.IsDefined(typeof(System.Runtime.CompilerServices.ParamCollectionAttribute));

    private static object? Converted(object value, Type wanted)
    {
        var type = Nullable.GetUnderlyingType(wanted) ?? wanted;
        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        switch (value)
        {
            case object[] items:
                return generic == typeof(IEnumerable<>) ? Sequence(items, type.GenericTypeArguments[0]) : null;
            case TupleOf { Parts: var parts }:
                if (!type.Name.StartsWith(nameof(ValueTuple), StringComparison.Ordinal))
                    return null;
                object?[] fields = [.. parts.Zip(type.GenericTypeArguments, Converted)];
                var fits = parts.Length == type.GenericTypeArguments.Length && !fields.Contains(null);
                return fits ? Activator.CreateInstance(type, fields) : null;
            case double number when type == typeof(long):
                return double.IsInteger(number) ? (long)number : null;
            case var _ when type.IsInstanceOfType(value):
                return value;
            default:
                var isGiven = generic == typeof(Given<>) || type == typeof(GivenNumber);
                return isGiven ? type.GetMethod("op_Implicit", [value.GetType()])?.Invoke(null, [value]) : null;
        }
    }

    private static Array? Sequence(object[] items, Type itemType)
    {
        var array = Array.CreateInstance(itemType, items.Length);
        foreach (var (i, item) in items.Index())
        {
            if (Converted(item, itemType) is not { } converted)
                return null;
            array.SetValue(converted, i);
        }

        return array;
    }
}
