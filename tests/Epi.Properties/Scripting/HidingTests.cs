using System.Reflection;
using System.Runtime.CompilerServices;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Scripting;

/// <summary>LanguageExt's global extension methods are found before Epi's and .NET's, whenever they can take the arguments.</summary>
public class HidingTests
{
    private static readonly string?[] Imported =
    [
        "Epi",
        "Epi.Script",
        "System",
        "System.IO",
        "System.Linq",
        "System.Collections.Generic",
        "System.Threading.Tasks",
    ];

    [Fact]
    public void Only_the_known_ones_can_hide_another()
    {
        var others = Extensions([typeof(Prelude), typeof(Effects), typeof(Enumerable), typeof(object)])
            .Where(method => Imported.Contains(method.DeclaringType!.Namespace))
            .ToLookup(method => method.Name);
        var hiders = Extensions([typeof(Unit)])
            .Where(method => method.DeclaringType!.Namespace is null && IsInferable(method))
            .Where(method => others[method.Name].Any(other => ShareReceiver(method, other) && ShareArguments(method, other)));
        Assert.Equal(["Append", "Distinct", "Head", "SkipLast", "Zip"], hiders.Select(method => method.Name).Distinct().Order());
    }

    [Fact]
    public void No_member_of_a_Validation_hides_a_chaining_method()
    {
        var own = typeof(Validation<Problem, LineList>).GetMethods().ToLookup(method => method.Name);
        var hidden = Extensions([typeof(Prelude), typeof(Effects)])
            .Where(method => Receiver(method).Name == typeof(Validation<,>).Name)
            .Where(method => own[method.Name].Any(member => member.GetParameters() is [] && Takes(method, 0)));
        Assert.Empty(hidden);
    }

    [Theory]
    [InlineData("Read(ExampleFile(\"oswego.csv\")).Head().OrThrow().Columns[0]", "id")]
    [InlineData("new[] { 1, 2 }.Zip(new[] { 3, 4 }).Select(p => p.First + p.Second + p.Item1 * p.Item2)", "[7, 14]")]
    [InlineData("new object[] { 1 }.Append(OddsOf(0.5))", "[1, 1]")]
    [InlineData("new[] { 1, 1, 2, 3 }.AsQueryable().Distinct().AsEnumerable().SkipLast(1).Append(4)", "[1, 2, 4]")]
    public void Each_of_them_does_what_its_writer_expects(string code, string shown) =>
        Assert.Equal((shown, ""), Sitting.Of(code));

    private static IEnumerable<MethodInfo> Extensions(Type[] samples) =>
        samples
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type is { IsAbstract: true, IsSealed: true })
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(ExtensionAttribute)));

    private static Type Receiver(MethodInfo method) => method.GetParameters()[0].ParameterType;

    private static bool IsInferable(MethodInfo method)
    {
        static bool Mentions(Type type, Type argument) =>
            type == argument
            || (type.HasElementType ? [type.GetElementType()!] : type.GenericTypeArguments).Any(part => Mentions(part, argument));
        return method
            .GetGenericArguments()
            .All(argument => method.GetParameters().Any(each => Mentions(each.ParameterType, argument)));
    }

    private static bool ShareReceiver(MethodInfo hider, MethodInfo other)
    {
        static bool IsKindOf(Type type, Type kind) =>
            kind.IsGenericParameter || type.GetInterfaces().Append(type).Any(each => each.Name == kind.Name);
        var isLanguageExts = Receiver(hider).Namespace == nameof(LanguageExt) && !Receiver(hider).IsGenericParameter;
        return IsKindOf(Receiver(other), Receiver(hider)) || (!isLanguageExts && IsKindOf(Receiver(hider), Receiver(other)));
    }

    // Both take so many, and a function for the one is a function for the other.
    private static bool ShareArguments(MethodInfo hider, MethodInfo other)
    {
        static bool IsFunction(MethodInfo method, int i) =>
            method.GetParameters().ElementAtOrDefault(i)?.ParameterType.IsSubclassOf(typeof(Delegate)) == true;
        return Enumerable
            .Range(0, 6)
            .Any(count =>
                Takes(hider, count)
                && Takes(other, count)
                && Enumerable.Range(1, count).All(i => IsFunction(hider, i) == IsFunction(other, i))
            );
    }

    private static bool Takes(MethodInfo method, int arguments)
    {
        var parameters = method.GetParameters()[1..];
        static bool IsRest(ParameterInfo each) =>
            each.IsDefined(typeof(ParamArrayAttribute)) || each.IsDefined(typeof(ParamCollectionAttribute));
        return parameters.Count(each => !each.IsOptional && !IsRest(each)) <= arguments
            && (arguments <= parameters.Length || parameters.Any(IsRest));
    }
}
