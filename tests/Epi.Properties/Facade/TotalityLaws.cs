using System.Reflection;
using System.Runtime.CompilerServices;
using Epi.Host.Display;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Facade;

public class TotalityLaws
{
    public static TheoryData<string> Names => [.. Total.Select(method => method.Name).Distinct()];

    // A row for LINQ throws at a column that is not there, as OrThrow does.
    private static IEnumerable<MethodInfo> Total =>
        Surface.Functions.Where(method => method.DeclaringType != typeof(LineListRow));

    [Theory]
    [MemberData(nameof(Names))]
    public void Any_arguments_give_a_value_without_NaN_or_problems_with_remedies(string name)
    {
        foreach (var method in Total.Where(method => method.Name == name))
        {
            Arguments.Check(60, arguments =>
            {
                var result = arguments.Call(method);
                Assert.All(Surface.ProblemsOf(result), problem =>
                    Assert.True(
                        problem.Message.Length > 0 && problem.Remedy.Length > 0 && problem.Code != "no-convergence",
                        $"{method}: {problem}"
                    )
                );

                // A builder's plain value is checked where it is used.
                if (!IsValidation(method.ReturnType))
                    return;
                Assert.DoesNotContain("\"NaN\"", Effects.Json(result));
                Assert.All(ValueLines.Of(result, 80), line =>
                    Assert.True(Cells.Width(line.Text) <= 80 && !line.Text.Contains('\e'), line.Text)
                );
            });
        }
    }

    [Fact]
    public void Every_method_of_a_validation_also_works_on_its_plain_value()
    {
        static string Rest(MethodInfo method) =>
            string.Join(", ", method.GetParameters().Skip(1).Select(p => $"{p} = {p.DefaultValue}"));
        var chained = Surface.Functions.Where(method =>
            method.DeclaringType != typeof(Unhidden)
            && method.IsDefined(typeof(ExtensionAttribute))
            && IsValidation(method.GetParameters()[0].ParameterType)
        );
        Assert.All(chained, method =>
            Assert.Contains(Surface.Functions, twin =>
                twin.Name == method.Name
                && twin.ReturnType == method.ReturnType
                && twin.GetParameters().FirstOrDefault()?.ParameterType
                    == method.GetParameters()[0].ParameterType.GenericTypeArguments[1]
                && Rest(twin) == Rest(method)
            )
        );
    }

    [Fact]
    public void The_engine_references_no_compiler_and_no_console() =>
        Assert.DoesNotContain(typeof(Prelude).Assembly.GetReferencedAssemblies(), name =>
            name.Name!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) || name.Name == "System.Console"
        );

    private static bool IsValidation(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Validation<,>);
}
