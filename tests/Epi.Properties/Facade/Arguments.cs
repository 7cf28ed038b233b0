using System.Collections.Concurrent;
using System.Reflection;
using Epi.Host.Display;
using FsCheck;
using FsCheck.Fluent;
using LanguageExt;

namespace Epi.Properties.Facade;

/// <summary>
/// Arguments of any type that the façade takes, hostile about a quarter of the time. A value of one of Epi's own types
/// comes from calling a function that returns it, so a new type needs no generator.
/// </summary>
internal static class Arguments
{
    private static readonly Validation<Problem, LineList>[] Lists =
    [
        Scratch.ListOf(
            "a,b,n,x,kind\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 24)
                        .Select(i => $"{i % 2},{(i % 5 < 2 ? "y" : "n")},{i % 7},{i * 0.37 % 3},{"pqr"[i % 3]}\n")
                )
        ),
        Scratch.ListOf("a,b,n,x,kind\ny,,0,1e308,p\n,n,1000000000000,-1e308,\nn,y,,0,p\ny,y,1,1e-320,q\n"),
        Scratch.ListOf(
            "a,b,n,x,kind\ny,n,2001-01-01,2009-03-04,1950-02-02\nn,y,2001-01-01,2001-01-01,\n"
                + "y,y,2003-01-01,2020-01-01,1980-01-01\n"
        ),
        Scratch.ListOf("a,b,n,x,kind\n"),
        Scratch.ListOf("a,b,n,x,kind\n1,1,1,1,1\n"),
    ];

    // Finding the functions that make a type takes far longer than calling one.
    private static readonly ConcurrentDictionary<(Type, int), Gen<object?>> Known = [];

    public static Gen<object?[]> For(MethodInfo method, int depth = 0) =>
        All(method.GetParameters().Select(parameter => Of(parameter.ParameterType, depth, parameter)));

    /// <summary>A result of this type, or a failure.</summary>
    public static Gen<object?> Result(Type type) => Validated(type, 0);

    public static Gen<object?> Call(MethodInfo method, int depth) =>
        from receiver in method.IsStatic ? Gen.Constant<object?>(null) : Plain(method.DeclaringType!, depth + 1)
        from arguments in For(method, depth)
        select receiver is null && !method.IsStatic
            ? null
            : method.Invoke(receiver, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static Gen<object?[]> All(IEnumerable<Gen<object?>> parts) =>
        parts.Aggregate(Gen.Constant(Array.Empty<object?>()), (all, part) =>
            from first in all
            from next in part
            select (object?[])[.. first, next]
        );

    // The deeper in a chain, the tamer, or hardly any chain would reach its last call with a value.
    private static Gen<object?> Mostly<T>(int depth, T[] usual, T[] hostile) =>
        Gen.Frequency((3 + (8 * depth), Gen.Elements(usual)), (1, Gen.Elements(hostile))).Select(value => (object?)value);

    private static Gen<object?> Of(Type type, int depth, ParameterInfo? parameter = null)
    {
        var (shape, parts) = (type.IsGenericType ? type.GetGenericTypeDefinition() : type, type.GenericTypeArguments);
        if (type == typeof(long))
            return Mostly<long>(
                depth,
                parameter?.Name is { } name && IsTotal(name) ? [9, 40, 5000, 1_000_000_000_000] : [0, 1, 3, 9],
                [0, -1, long.MinValue, long.MaxValue, 1_000_000_000_000]
            );
        if (type == typeof(int))
            return Mostly(depth, [1, 2, 7, 30], [0, -1, int.MinValue, int.MaxValue]);
        if (type == typeof(bool))
            return Mostly(depth, [true, false], [false]);
        if (type == typeof(double))
        {
            return Mostly(
                depth,
                parameter is { HasDefaultValue: true, DefaultValue: double usual } ? [usual] : [0.02, 0.3, 0.5, 0.9, 0.9, 1, 2.5],
                [
                    0,
                    -0.0,
                    -1,
                    95,
                    double.NaN,
                    double.PositiveInfinity,
                    double.NegativeInfinity,
                    double.MaxValue,
                    double.Epsilon,
                    1e-60,
                    1e60,
                    1 - 1e-16,
                ]
            );
        }

        if (type == typeof(string))
            return Mostly<string?>(depth, ["a", "b", "n", "n", "x", "kind"], [null, "", " ", "p", "\e[31m\n"]);
        if (type == typeof(object))
            return Mostly<object?>(depth, ["p", 1, true], [null, double.NaN, new[] { 1, 2 }]);
        if (type == typeof(System.Data.Common.DbDataReader))
            return Gen.Choose(0, 9).Select(Reader);
        if (type == typeof(LineListRow))
            return Gen.Elements<object?>([.. Lists[0].Rows().OrThrow().Take(3), .. Lists[2].Rows().OrThrow(), null]);

        // Most are plain columns, or hardly any chain would get past its variables.
        if (type == typeof(Variable) || type == typeof(Condition))
            return Gen.Frequency(
                (2 + depth, Of(typeof(string), depth).Select(name => (object?)Column((string)name!))),
                (2, Plain(type, depth))
            );
        if (type.IsEnum)
            return Mostly(depth, [.. Enum.GetValues(type).Cast<object>()], [Enum.ToObject(type, 99), Enum.ToObject(type, -1)]);
        if (shape == typeof(Nullable<>))
            return Gen.OneOf(Gen.Constant<object?>(null), Of(parts[0], depth));
        if (type == typeof(GivenNumber))
            return Of(typeof(Validation<Problem, double>), depth)
                .Select(value => (object?)(GivenNumber)(Validation<Problem, double>)value!);
        if (type == typeof(EstimateColumn))
            return Gen.Elements(
                    type.GetMethods()
                        .Where(method => method.Name == "op_Implicit" && !method.GetParameters()[0].ParameterType.IsAbstract)
                )
                .SelectMany(method => Call(method, depth));
        if (type == typeof(BiasParameter))
            return Gen.Frequency(
                (4, Of(typeof(double), depth).Select(x => (object?)(BiasParameter)(double)x!)),
                (1, Plain(type, depth))
            );
        if (shape == typeof(Given<>))
            return Of(ValidationOf(parts[0]), depth)
                .Select(value => type.GetMethod("op_Implicit", [ValidationOf(parts[0])])!.Invoke(null, [value]));
        if (shape == typeof(Validation<,>))
            return Gen.Frequency((1, Gen.Constant(Activator.CreateInstance(type))), (30, Validated(parts[1], depth)));
        if (shape == typeof(ValueTuple<,>) || shape == typeof(ValueTuple<,,>) || shape == typeof(ValueTuple<,,,>))
            return All(parts.Select(part => Of(part, depth + 1))).Select(items => Activator.CreateInstance(type, items));
        if (type.IsArray || shape == typeof(IEnumerable<>) || shape == typeof(IReadOnlyList<>))
            return ListOf(type.GetElementType() ?? parts[0], depth);
        return Gen.Frequency((1, Gen.Constant(Default(type))), (15, Plain(type, depth)));
    }

    private static object? Reader(int kind)
    {
        var table = new System.Data.DataTable { Columns = { "a", "b", "n", { "x", typeof(double) }, "kind" } };
        for (var i = 0; i < 3 * (kind - 2); i++)
            table.Rows.Add(i % 2, i % 3 == 0 ? "y" : "n", i, i == 4 ? double.NaN : i / 3.0, i == 5 ? null : "p");
        var reader = table.CreateDataReader();
        if (kind == 1)
            reader.Close();
        return kind == 0 ? null : reader;
    }

    private static bool IsTotal(string name) =>
        name is "total" or "population" or "atRisk" || name.EndsWith("Total", StringComparison.Ordinal);

    private static object? Default(Type type) => type.IsValueType ? Activator.CreateInstance(type) : null;

    private static Type ValidationOf(Type type) => typeof(Validation<,>).MakeGenericType(typeof(Problem), type);

    private static Gen<object?> ListOf(Type item, int depth) =>
        from length in Mostly(depth, [2, 2, 2, 4], [-1, 0, 1])
        from items in Of(item, depth + 1).ArrayOf(Math.Max(0, (int)length!))
        select (int)length! < 0 ? null : (object?)Typed(item, items);

    private static Array Typed(Type item, object?[] items)
    {
        var array = Array.CreateInstance(item, items.Length);
        for (var i = 0; i < items.Length; i++)
            array.SetValue(items[i], i);
        return array;
    }

    private static Gen<object?> Plain(Type type, int depth) =>
        Validated(type, depth)
            .Select(result => Values.Unwrap(result) is var value && type.IsInstanceOfType(value) ? value : Default(type));

    private static Gen<object?> Validated(Type type, int depth) => Known.GetOrAdd((type, depth), _ => Making(type, depth));

    private static Gen<object?> Making(Type type, int depth)
    {
        var optional = ValidationOf(typeof(Option<>).MakeGenericType(type));
        object? Wrap(object? value) =>
            value?.GetType() == ValidationOf(type) ? value
            : (value?.GetType() == optional ? Values.Unwrap(value) : value) is { } plain && type.IsInstanceOfType(plain)
                ? ValidationOf(type).GetMethod("Success")!.Invoke(null, [plain])
            : Default(ValidationOf(type));

        if (
            type == typeof(LineListRow)
            || (type.Assembly != typeof(Prelude).Assembly && !typeof(IOptional).IsAssignableFrom(type))
        )
            return Of(type, depth).Select(Wrap);
        var makers = Surface
            .Functions.Where(f =>
                f.ReturnType == ValidationOf(type) || f.ReturnType == optional || type.IsAssignableFrom(f.ReturnType)
            )
            .Where(f =>
                depth < 2
                || (
                    f.IsStatic
                    && !f.GetParameters().Any(p => p.ParameterType == type || p.ParameterType.GenericTypeArguments.Contains(type))
                )
            )
            .ToArray();
        Gen<object?>[] seeds =
            type == typeof(LineList) ? [Gen.Elements([Lists[0], Lists[0], .. Lists]).Select(list => (object?)list)]
            : type == typeof(RateAmount)
                ?
                [
                    from x in Of(typeof(double), depth)
                    from t in Of(typeof(double), depth)
                    select (object?)((double)x / Years((double)t)),
                ]
            :
            [
                .. type.GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => Gen.Constant(field.GetValue(null))),
                .. type.GetProperties(BindingFlags.Public | BindingFlags.Static)
                    .Select(property => Gen.Constant(property.GetValue(null))),
            ];
        var made =
            makers is [] || (depth > 2 && seeds.Length > 0)
                ? []
                : new[]
                {
                    Gen.Elements(makers).SelectMany(maker => depth > 6 ? Gen.Constant<object?>(null) : Call(maker, depth + 1)),
                };

        // A function of any design is tried on matched pairs too, of which there is no simulated study.
        if (type == typeof(Study<MatchedPairsTable>))
            return Gen.Constant(Wrap(null));
        Assert.True(seeds.Length + made.Length > 0, $"Nothing makes a {type}.");
        return Gen.OneOf([.. seeds, .. made]).Select(Wrap);
    }
}
