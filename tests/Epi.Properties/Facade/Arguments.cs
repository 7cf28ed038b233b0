using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using Epi.Host.Display;
using LanguageExt;

namespace Epi.Properties.Facade;

/// <summary>
/// Arguments of any type that the façade takes, hostile about a quarter of the time. A value of one of Epi's own types
/// comes from calling a function that returns it, so a new type needs no generator.
/// </summary>
internal sealed class Arguments(Dice dice)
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

    private static readonly double[] HostileNumbers =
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
    ];

    // Finding the functions that make a type takes far longer than calling one.
    private static readonly ConcurrentDictionary<(Type, bool), MethodInfo[]> Known = [];

    /// <summary>Checks a law of whatever is made from the arguments. If it fails, it shows the calls of a plain case.</summary>
    public static void Check(int cases, Action<Arguments> law) =>
        FsCheck.Check.One(Generators.Seeded(cases), FsCheck.Fluent.Prop.ForAll(Dice.Any(), dice => law(new(dice))));

    public object?[] For(MethodInfo method, int depth = 0)
    {
        var all = Array.ConvertAll(method.GetParameters(), parameter => Of(parameter.ParameterType, depth, parameter));
        dice.Notes.Add(() => $"{new string(' ', 2 * depth)}{method.Name}({string.Join(", ", all.Select(Written))})");
        return all;
    }

    /// <summary>A result of this type, or a failure.</summary>
    public object? Result(Type type) => Validated(type, 0);

    public object? Call(MethodInfo method, int depth = 0)
    {
        var receiver = method.IsStatic ? null : Plain(method.DeclaringType!, depth + 1);
        return receiver is null && !method.IsStatic
            ? null
            : method.Invoke(receiver, BindingFlags.DoNotWrapExceptions, null, For(method, depth), null);
    }

    // Another call's result is in the notes already.
    private static string Written(object? argument) =>
        argument switch
        {
            null => "null",
            string text => $"\"{text}\"",
            Array items => $"[{string.Join(", ", items.Cast<object?>().Select(Written))}]",
            ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Written(tuple[i])))})",
            GivenNumber number => number.Value.Match(x => Written(x), _ => "…"),
            IConvertible or TimeAmount => $"{argument}",
            Variable variable => variable.Code,
            _ => "…",
        };

    // The deeper in a chain, the tamer, or hardly any chain would reach its last call with a value.
    private object? Mostly<T>(int depth, T[] usual, T[] hostile) => dice.Pick(dice.OneIn(4 + (8 * depth)) ? hostile : usual);

    private object? Of(Type type, int depth, ParameterInfo? parameter = null)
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
            return dice.OneIn(2);
        if (type == typeof(double))
            return Mostly(
                depth,
                parameter?.DefaultValue is double usual ? [usual] : [0.02, 0.3, 0.5, 0.9, 0.9, 1, 2.5],
                HostileNumbers
            );
        if (type == typeof(string))
            return Mostly<string?>(depth, ["a", "b", "n", "n", "x", "kind"], [null, "", " ", "p", "\e[31m\n"]);
        if (type == typeof(object))
            return Mostly<object?>(depth, ["p", 1, true], [null, double.NaN, new[] { 1, 2 }]);
        if (type == typeof(System.Data.Common.DbDataReader))
            return Reader(dice.Next(10));
        if (type == typeof(LineListRow))
            return dice.Pick<object?>([.. Lists[0].Rows().OrThrow().Take(3), .. Lists[2].Rows().OrThrow(), null]);

        // Most are plain columns, or hardly any chain would get past its variables.
        if (type == typeof(Variable) || type == typeof(Condition))
            return dice.Next(4 + depth) < 2 + depth ? Column((string)Of(typeof(string), depth)!) : Plain(type, depth);
        if (type.IsEnum)
            return Mostly(depth, [.. Enum.GetValues(type).Cast<object>()], [Enum.ToObject(type, 99), Enum.ToObject(type, -1)]);
        if (shape == typeof(Nullable<>))
            return dice.OneIn(2) ? Of(parts[0], depth) : null;
        if (type == typeof(GivenNumber))
            return (GivenNumber)(Validation<Problem, double>)Of(typeof(Validation<Problem, double>), depth)!;
        if (type == typeof(EstimateColumn))
            return Call(dice.Pick(Array.FindAll(type.GetMethods(), IsConversion)), depth);
        if (type == typeof(BiasParameter))
            return dice.OneIn(5) ? Plain(type, depth) : (BiasParameter)(double)Of(typeof(double), depth)!;
        if (shape == typeof(Given<>))
            return type.GetMethod("op_Implicit", [ValidationOf(parts[0])])!.Invoke(null, [Of(ValidationOf(parts[0]), depth)]);
        if (shape == typeof(Validation<,>))
            return dice.OneIn(31) ? Default(type) : Validated(parts[1], depth);
        if (type.IsAssignableTo(typeof(ITuple)))
            return Activator.CreateInstance(type, Array.ConvertAll(parts, part => Of(part, depth + 1)));
        if (type.IsArray || shape == typeof(IEnumerable<>) || shape == typeof(IReadOnlyList<>))
            return ListOf(type.GetElementType() ?? parts[0], depth);
        return dice.OneIn(16) ? Default(type) : Plain(type, depth);
    }

    private static bool IsConversion(MethodInfo method) =>
        method.Name == "op_Implicit" && !method.GetParameters()[0].ParameterType.IsAbstract;

    private static System.Data.DataTableReader? Reader(int kind)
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

    private Array? ListOf(Type item, int depth)
    {
        var length = (int)Mostly(depth, [2, 2, 2, 4], [-1, 0, 1])!;
        var array = length < 0 ? null : Array.CreateInstance(item, length);
        for (var i = 0; i < length; i++)
            array!.SetValue(Of(item, depth + 1), i);
        return array;
    }

    private object? Plain(Type type, int depth) =>
        Values.Unwrap(Validated(type, depth)) is var value && type.IsInstanceOfType(value) ? value : Default(type);

    private object? Validated(Type type, int depth)
    {
        var value = Made(type, depth);
        return value?.GetType() == ValidationOf(type) ? value
            : (value?.GetType() == Optional(type) ? Values.Unwrap(value) : value) is { } plain && type.IsInstanceOfType(plain)
                ? ValidationOf(type).GetMethod("Success")!.Invoke(null, [plain])
            : Default(ValidationOf(type));
    }

    private object? Made(Type type, int depth)
    {
        if (
            type == typeof(LineListRow)
            || (type.Assembly != typeof(Prelude).Assembly && !typeof(IOptional).IsAssignableFrom(type))
        )
            return Of(type, depth);

        // A function of any design is tried on matched pairs too, of which there is no simulated study.
        if (type == typeof(Study<MatchedPairsTable>))
            return null;
        Func<object?>[] seeds =
            type == typeof(LineList) ? [() => dice.Pick([Lists[0], Lists[0], .. Lists])]
            : type == typeof(RateAmount) ? [() => (double)Of(typeof(double), depth)! / Years((double)Of(typeof(double), depth)!)]
            :
            [
                .. type.GetFields(BindingFlags.Public | BindingFlags.Static)
                    .Select(Func<object?> (field) => () => field.GetValue(null)),
                .. type.GetProperties(BindingFlags.Public | BindingFlags.Static)
                    .Select(Func<object?> (each) => () => each.GetValue(null)),
            ];
        var makers = depth > 2 && seeds.Length > 0 ? [] : Known.GetOrAdd((type, depth < 2), key => Makers(key.Item1, key.Item2));
        Assert.True(seeds.Length + makers.Length > 0, $"Nothing makes a {type}.");
        return dice.Pick(makers is [] ? seeds : [.. seeds, () => depth > 6 ? null : Call(dice.Pick(makers), depth + 1)])();
    }

    private static Type Optional(Type type) => ValidationOf(typeof(Option<>).MakeGenericType(type));

    private static MethodInfo[] Makers(Type type, bool mayRecur)
    {
        bool Takes(ParameterInfo p) => p.ParameterType == type || p.ParameterType.GenericTypeArguments.Contains(type);
        return Array.FindAll(Surface.Functions, f =>
            (f.ReturnType == ValidationOf(type) || f.ReturnType == Optional(type) || type.IsAssignableFrom(f.ReturnType))
            && (mayRecur || (f.IsStatic && !f.GetParameters().Any(Takes)))
        );
    }
}
